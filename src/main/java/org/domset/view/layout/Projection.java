package org.domset.view.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.graph.Positions;

/**
 * Puts a graph on its own positions, in O(m + n log n) time: north is up, both axes have one scale,
 * and the usual distance from a vertex to the nearest other is 1.
 */
final class Projection {
  private static final int SAMPLED = 200;
  private static final int SMOOTHING_ROUNDS = 20;
  private static final double WIDEST = 1e6;
  private static final double RADIUS_OF_A_HEAP = 0.4;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private final Graph graph;
  private final int[] given;
  private final Points points;

  private Projection(Graph graph, int[] given) {
    this.graph = graph;
    this.given = given;
    points = new Points(graph.vertexCount());
  }

  /** Empty if most vertices of the input have no position, or all have the same. */
  static Optional<Points> of(Graph graph) {
    Positions positions = graph.positions();
    int count = Math.min(graph.vertexCount(), positions.count());
    int[] given = IntStream.range(0, count).filter(positions::has).toArray();
    if (given.length < 2 || 2 * given.length < count) {
      return Optional.empty();
    }
    return new Projection(graph, given).project(positions);
  }

  private Optional<Points> project(Positions positions) {
    for (int v : given) {
      points.x[v] = positions.x(v);
      points.y[v] = -positions.y(v);
    }
    if (positions.areDegrees()) {
      flatten();
    }
    if (!rescale(given)) {
      return Optional.empty();
    }
    placeTheRest();
    fanOutHeaps();
    rescale(IntStream.range(0, graph.vertexCount()).toArray());
    points.moveToOrigin();
    return Optional.of(points);
  }

  /** Away from the equator, a degree of longitude is shorter than one of latitude. */
  private void flatten() {
    DoubleSummaryStatistics latitudes = range(points.y, given);
    double shrink = StrictMath.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2));
    double west = westernEdge();
    for (int v : given) {
      points.x[v] = shrink * eastOf(west, points.x[v]);
    }
  }

  /** The globe is cut at the date line, unless the network leaves far more room elsewhere. */
  private double westernEdge() {
    double[] east = Arrays.stream(given).mapToDouble(v -> eastOf(-180, points.x[v])).toArray();
    Arrays.sort(east);
    double widest = Math.max(30, 2 * (360 + east[0] - east[east.length - 1]));
    double edge = -180;
    for (int i = 1; i < east.length; i++) {
      if (east[i] - east[i - 1] > widest) {
        widest = east[i] - east[i - 1];
        edge = -180 + (east[i] + east[i - 1]) / 2;
      }
    }
    return edge;
  }

  private static double eastOf(double meridian, double longitude) {
    return (longitude - meridian + 720) % 360;
  }

  /** Makes the usual distance among some vertices 1, and says whether they have any. */
  private boolean rescale(int[] vertices) {
    DoubleSummaryStatistics x = range(points.x, vertices);
    DoubleSummaryStatistics y = range(points.y, vertices);
    double span = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    if (span < 1e-100) {
      return false;
    }
    int count = Math.min(SAMPLED, vertices.length);
    double[] nearest = new double[count];
    Arrays.setAll(
        nearest, i -> nearest(vertices[(int) ((long) i * vertices.length / count)], vertices));
    Arrays.sort(nearest);
    double unit = Math.max(span / WIDEST, nearest[count / 2]);
    for (int v : vertices) {
      points.x[v] = (points.x[v] - x.getMin()) / unit;
      points.y[v] = (points.y[v] - y.getMin()) / unit;
    }
    return true;
  }

  /** How far the nearest vertex at another point is. */
  private double nearest(int v, int[] vertices) {
    double least = Double.POSITIVE_INFINITY;
    for (int u : vertices) {
      double distance = points.distance(u, v);
      least = distance > 0 && distance < least ? distance : least;
    }
    return least;
  }

  /** A vertex without a position goes amid its neighbours. */
  private void placeTheRest() {
    BitSet placed = new BitSet();
    Arrays.stream(given).forEach(placed::set);
    IntArrayList queue = new IntArrayList(given);
    for (int head = 0; head < queue.size() && queue.size() < graph.vertexCount(); head++) {
      int u = queue.getInt(head);
      for (int v : graph.neighbours(u)) {
        if (!placed.get(v)) {
          placed.set(v);
          queue.add(v);
          points.move(v, points.x[u], points.y[u], 1);
        }
      }
    }
    for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
      for (int i = given.length; i < queue.size(); i++) {
        int v = queue.getInt(i);
        int[] neighbours = graph.neighbours(v);
        points.x[v] = range(points.x, neighbours).getAverage();
        points.y[v] = range(points.y, neighbours).getAverage();
      }
    }
    lineUp(IntStream.range(0, graph.vertexCount()).filter(v -> !placed.get(v)).toArray());
  }

  /** Vertices from which no path leads to a position stand in rows below the map. */
  private void lineUp(int[] strays) {
    double width = range(points.x, given).getMax();
    double height = range(points.y, given).getMax();
    int across = (int) Math.max(12, 3 * Math.sqrt(strays.length));
    double step = Math.max(1, Math.max(width, height) / across);
    for (int i = 0; i < strays.length; i++) {
      int row = i / across;
      points.move(strays[i], step * (i % across), height + step * (1 + row), 1);
    }
  }

  /** Vertices at one point wind around it, as the seeds of a sunflower do. One keeps the point. */
  private void fanOutHeaps() {
    double[] x = points.x.clone();
    double[] y = points.y.clone();
    Positions positions = graph.positions();
    int[] order = IntStream.range(0, x.length).toArray();
    IntArrays.mergeSort(order, (u, v) -> Boolean.compare(positions.has(v), positions.has(u)));
    IntArrays.mergeSort(
        order, (u, v) -> x[u] != x[v] ? Double.compare(x[u], x[v]) : Double.compare(y[u], y[v]));
    for (int first = 0, end = 0; first < order.length; first = end) {
      int centre = order[first];
      while (end < order.length && x[order[end]] == x[centre] && y[order[end]] == y[centre]) {
        end++;
      }
      for (int i = 1; i < end - first; i++) {
        double radius = RADIUS_OF_A_HEAP * Math.sqrt(i / (end - first - 1.0));
        double angle = i * GOLDEN_ANGLE;
        points.move(order[first + i], StrictMath.cos(angle), StrictMath.sin(angle), radius);
      }
    }
  }

  private static DoubleSummaryStatistics range(double[] values, int[] vertices) {
    return Arrays.stream(vertices).mapToDouble(v -> values[v]).summaryStatistics();
  }
}
