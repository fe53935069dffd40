package org.domset.view.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.cover.Cover;
import org.domset.graph.InputException;
import org.domset.view.Picture;
import org.domset.view.Structure;
import org.domset.view.Tables;
import org.domset.view.svg.Svg;
import org.domset.view.svg.Text;

/** Plots of instances and reductions, and of any series of numbers. */
public final class Plots {
  private static final int MOST_BARS = 60;
  private static final int MOST_COMPONENTS = 12;

  private Plots() {}

  /**
   * One axis of a plot.
   *
   * @param title what it measures
   * @param isLog whether it is logarithmic; then a value of 0 or less is put at its low end
   */
  public record Axis(String title, boolean isLog) {
    /** An axis on which equal differences are equally long. */
    public static Axis linear(String title) {
      return new Axis(title, false);
    }

    /** An axis on which equal ratios are equally long. */
    public static Axis log(String title) {
      return new Axis(title, true);
    }
  }

  /** Named points, in order. It is immutable. */
  public static final class Series {
    private final String name;
    private final double[] x;
    private final double[] y;

    private Series(String name, double[] x, double[] y) {
      this.name = name;
      this.x = x;
      this.y = y;
    }

    /** The points (x[i], y[i]), without those that hold a NaN. An empty name gets no legend. */
    public static Series of(String name, double[] x, double[] y) {
      if (x.length != y.length) {
        throw new InputException(
            "The series \"%s\" has %s values of x and %s of y. Give as many of each."
                .formatted(name, x.length, y.length));
      }
      int[] known =
          IntStream.range(0, x.length)
              .filter(i -> !Double.isNaN(x[i]) && !Double.isNaN(y[i]))
              .toArray();
      return new Series(
          name,
          IntStream.of(known).mapToDouble(i -> x[i]).toArray(),
          IntStream.of(known).mapToDouble(i -> y[i]).toArray());
    }

    String name() {
      return name;
    }

    int size() {
      return x.length;
    }

    double x(int index) {
      return x[index];
    }

    double y(int index) {
      return y[index];
    }

    DoubleStream xs() {
      return Arrays.stream(x);
    }

    DoubleStream ys() {
      return Arrays.stream(y);
    }

    /** The points whose y passes a test. */
    Series where(DoublePredicate test) {
      return of(name, x, ys().map(value -> test.test(value) ? value : Double.NaN).toArray());
    }
  }

  /** Each series as a line through its points. */
  public static Picture lines(String title, Axis x, Axis y, List<Series> series) {
    return joined(title, x, y, series, false);
  }

  /** Each series as a staircase: a value holds until the next point. */
  public static Picture steps(String title, Axis x, Axis y, List<Series> series) {
    return joined(title, x, y, series, true);
  }

  /** Each series as markers of its own shape and colour. */
  public static Picture scatter(String title, Axis x, Axis y, List<Series> series) {
    Chart chart = chart(x, y, series);
    return chart.draw(title, x.title(), y.title(), "", svg -> points(svg, chart, series));
  }

  /** A square scatter plot with the same range on both axes, and the diagonal. */
  public static Picture versus(String title, Axis x, Axis y, List<Series> series) {
    Scale both =
        new Scale(
            DoubleStream.concat(values(series, s -> s.x), values(series, s -> s.y)),
            x.isLog() || y.isLog());
    Chart chart = new Chart(both, both, true);
    return chart.draw(
        title,
        x.title(),
        y.title(),
        "",
        svg -> {
          chart.diagonal(svg);
          points(svg, chart, series);
        });
  }

  /** How many vertices have each degree: as bars, or on logarithmic axes if degrees vary widely. */
  public static Picture degrees(Instance instance) {
    Structure structure = new Structure(instance);
    int[] count = new int[structure.maxDegree() + 1];
    structure.eachDegree().forEach(degree -> count[degree]++);
    String title = "Degrees of " + instance.name();
    String counted = structure.ofSets ? "elements" : "vertices";
    int[] degrees = IntStream.range(0, count.length).filter(degree -> count[degree] > 0).toArray();
    if (structure.maxDegree() - structure.minDegree() > MOST_BARS
        && structure.maxDegree() > 4 * structure.minDegree()) {
      int[] positive = IntStream.of(degrees).filter(degree -> degree > 0).toArray();
      List<Series> series =
          List.of(
              Series.of(
                  "",
                  IntStream.of(positive).asDoubleStream().toArray(),
                  IntStream.of(positive).mapToDouble(d -> count[d]).toArray()));
      Chart chart = chart(Axis.log(""), Axis.log(""), series);
      String note =
          "Both axes are logarithmic."
              + (count[0] > 0 ? " Not shown: " + Text.count(count[0]) + " of degree 0." : "");
      return chart.draw(title, "degree", counted, note, svg -> points(svg, chart, series));
    }
    Chart chart =
        new Chart(
            new Scale(DoubleStream.of(structure.minDegree() - 1, structure.maxDegree() + 1), false),
            new Scale(
                DoubleStream.of(0, Math.ceil(1.05 * Arrays.stream(count).max().orElse(0))), false),
            false);
    return chart.draw(
        title,
        "degree",
        counted,
        "",
        svg -> IntStream.of(degrees).forEach(d -> chart.bar(svg, d, count[d])));
  }

  /** The columns and rows that each rule removed, and those that are left. */
  public static Picture effects(Reduction reduction) {
    Bars bars = new Bars();
    reduction.effects().stream()
        .filter(effect -> effect.hits() > 0 || reduction.rules().names().contains(effect.rule()))
        .forEach(effect -> bars.add(effect.rule(), effect.columns(), effect.rows()));
    bars.add("left in the kernel", reduction.kernel().columnCount(), reduction.kernel().rowCount());
    return bars.draw("What each rule removed from " + reduction.instance().name(), "");
  }

  /** The sizes of the largest components of the kernel. */
  public static Picture components(Reduction reduction) {
    List<Cover> parts = Tables.parts(reduction);
    int shown = parts.size() <= MOST_COMPONENTS + 1 ? parts.size() : MOST_COMPONENTS;
    Bars bars = new Bars();
    for (int i = 0; i < shown; i++) {
      bars.add("component " + (i + 1), parts.get(i).columnCount(), parts.get(i).rowCount());
    }
    List<Cover> rest = parts.subList(shown, parts.size());
    if (!rest.isEmpty()) {
      bars.add(
          "the other " + Text.count(rest.size()) + " together",
          rest.stream().mapToLong(Cover::columnCount).sum(),
          rest.stream().mapToLong(Cover::rowCount).sum());
    }
    return bars.draw(
        "Components of the kernel of " + reduction.instance().name(),
        parts.isEmpty() ? "The kernel is empty." : "");
  }

  private static Picture joined(String title, Axis x, Axis y, List<Series> series, boolean steps) {
    Chart chart = chart(x, y, series);
    return chart.draw(
        title,
        x.title(),
        y.title(),
        "",
        svg ->
            IntStream.range(0, series.size())
                .forEach(i -> chart.line(svg, series.get(i), i, steps, false)));
  }

  private static void points(Svg svg, Chart chart, List<Series> series) {
    IntStream.range(0, series.size()).forEach(i -> chart.points(svg, series.get(i), i));
  }

  private static Chart chart(Axis x, Axis y, List<Series> series) {
    return new Chart(
        new Scale(values(series, s -> s.x), x.isLog()),
        new Scale(values(series, s -> s.y), y.isLog()),
        false);
  }

  private static DoubleStream values(List<Series> series, Function<Series, double[]> coordinate) {
    return series.stream().map(coordinate).flatMapToDouble(Arrays::stream);
  }
}
