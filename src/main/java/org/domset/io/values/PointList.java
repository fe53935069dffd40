package org.domset.io.values;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.graph.Positions;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** One kind of position for each vertex, and the judgement whether a picture can use them. */
final class PointList {
  private static final int LONGEST_NUMBER = 100;

  /** Beyond this, the squares of distances would overflow. */
  private static final double LARGEST = 1e100;

  /** Latitudes of one region are so many times farther from the equator than from each other. */
  private static final int REGION = 4;

  private final DoubleArrayList xs = new DoubleArrayList();
  private final DoubleArrayList ys = new DoubleArrayList();
  private final boolean namedDegrees;
  private @Nullable Boolean declaredDegrees;
  private boolean downwards;
  private String firstFaulty = "";

  PointList(boolean namedDegrees) {
    this.namedDegrees = namedDegrees;
  }

  void setX(int vertex, String text) {
    set(xs, vertex, text);
  }

  void setY(int vertex, String text) {
    set(ys, vertex, text);
  }

  void growDownwards() {
    downwards = true;
  }

  void declareDegrees(boolean areDegrees) {
    declaredDegrees = areDegrees;
  }

  private void set(DoubleArrayList values, int vertex, String given) {
    while (values.size() <= vertex) {
      values.add(Double.NaN);
    }
    String text = given.strip().replace('\u2212', '-');
    values.set(vertex, parse(text));
    if (Double.isNaN(values.getDouble(vertex)) && firstFaulty.isEmpty()) {
      firstFaulty = Cells.isPlaceholder(text) ? "" : text;
    }
  }

  private static double parse(String text) {
    if (text.length() > LONGEST_NUMBER || !Cells.isNumber(text)) {
      return Double.NaN;
    }
    try {
      double value = Double.parseDouble(text.replace(',', '.'));
      return Math.abs(value) < LARGEST ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  boolean hasBothAxes() {
    return !xs.isEmpty() && !ys.isEmpty();
  }

  /** The vertices that have both coordinates. */
  private IntStream placed() {
    return IntStream.range(0, Math.min(xs.size(), ys.size()))
        .filter(v -> !Double.isNaN(xs.getDouble(v) + ys.getDouble(v)));
  }

  private DoubleSummaryStatistics range(DoubleArrayList values) {
    return placed().mapToDouble(values::getDouble).summaryStatistics();
  }

  /** How many vertices have a position; none if all are at one point. */
  int usable() {
    DoubleSummaryStatistics x = range(xs);
    DoubleSummaryStatistics y = range(ys);
    return x.getMin() < x.getMax() || y.getMin() < y.getMax() ? (int) x.getCount() : 0;
  }

  /** The graph with these positions, unless too few are of use. {@code origin} names them. */
  Graph addTo(Graph graph, String origin, List<String> notes) {
    int n = graph.vertexCount();
    if (namedDegrees) {
      dropStandIns();
    }
    int count = (int) placed().count();
    String faulty = firstFaulty.isEmpty() ? "" : "; " + Words.quote(firstFaulty) + " is no number";
    if (2L * count < n || usable() == 0) {
      String why =
          2L * count < n ? Words.fill("%d of %d vertices have one", count, n) : "all are equal";
      notes.add(Words.fill("Ignored the positions in %s, since %s%s.", origin, why, faulty));
      return graph;
    }
    boolean degrees = fitTheGlobe() && (namedDegrees || seemDegrees());
    String unit =
        degrees == namedDegrees
            ? ""
            : degrees ? ", as degrees" : ", which are too large for degrees";
    double[] x = new double[n];
    double[] y = new double[n];
    Arrays.fill(x, Double.NaN);
    placed()
        .forEach(
            v -> {
              x[v] = xs.getDouble(v);
              y[v] = downwards && !degrees ? -ys.getDouble(v) : ys.getDouble(v);
            });
    Positions positions = new Positions(x, y, degrees);
    String lacking = "";
    if (count < n) {
      int first = IntStream.range(0, n).filter(v -> !positions.has(v)).findFirst().orElseThrow();
      lacking =
          Words.fill(
              " There is no position for %s%s%s. Such a vertex is drawn near its neighbours.",
              Words.quote(graph.label(first)),
              n - count == 1 ? "" : " and " + (n - count - 1) + " more",
              faulty);
    }
    notes.add(Positions.NOTE + origin + unit + "." + lacking);
    return graph.withPositions(positions);
  }

  /** Tables write 0, 0 or -999 for an unknown place. Few networks lie in the Gulf of Guinea. */
  private void dropStandIns() {
    int[] odd = placed().filter(v -> isOrigin(v) || !isOnTheGlobe(v)).toArray();
    boolean nearOrigin =
        placed().anyMatch(v -> !isOrigin(v) && Math.hypot(xs.getDouble(v), ys.getDouble(v)) < 3);
    if (2L * odd.length < placed().count()) {
      Arrays.stream(odd)
          .filter(v -> !nearOrigin || !isOrigin(v))
          .forEach(v -> xs.set(v, Double.NaN));
    }
  }

  private boolean isOrigin(int v) {
    return xs.getDouble(v) == 0 && ys.getDouble(v) == 0;
  }

  private boolean isOnTheGlobe(int v) {
    return xs.getDouble(v) >= -180 && xs.getDouble(v) <= 360 && Math.abs(ys.getDouble(v)) <= 90;
  }

  private boolean fitTheGlobe() {
    return placed().allMatch(this::isOnTheGlobe);
  }

  /** osmnx and pandapower call degrees x and y. A layout is about as wide as it is far from 0. */
  private boolean seemDegrees() {
    if (declaredDegrees != null) {
      return declaredDegrees;
    }
    DoubleSummaryStatistics y = range(ys);
    boolean fine =
        placed().anyMatch(v -> Math.abs(Math.IEEEremainder(ys.getDouble(v), 0.1)) > 1e-6);
    return !downwards && fine && REGION * (y.getMax() - y.getMin()) < Math.abs(y.getAverage());
  }
}
