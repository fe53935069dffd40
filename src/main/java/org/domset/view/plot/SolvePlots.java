package org.domset.view.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.domset.Solution;
import org.domset.graph.InputException;
import org.domset.run.Progress;
import org.domset.view.Asked;
import org.domset.view.Objective;
import org.domset.view.Picture;
import org.domset.view.plot.Plots.Series;
import org.domset.view.svg.Text;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** Plots of what solves reached, beside their bounds. */
public final class SolvePlots {
  private SolvePlots() {}

  /** The size, the cost or what is covered in each solve over time, with its bound. */
  public static Picture progress(List<Solution> solutions) {
    Objective objective = objectiveOf(solutions);
    List<String> names = namesOf(solutions);
    List<Series> values = new ArrayList<>();
    List<Series> bounds = new ArrayList<>();
    for (int i = 0; i < solutions.size(); i++) {
      List<Progress> history = solutions.get(i).history();
      String name = names.get(i) + ": ";
      values.add(overTime(name + objective.word, history, Progress::objective));
      bounds.add(overTime(name + objective.boundWords, history, Progress::objectiveBound));
    }
    // With this sign, less is better.
    double sign = objective == Objective.COVERED ? -1 : 1;
    DoubleSummaryStatistics results =
        solutions.stream()
            .mapToDouble(s -> sign * objective.value(s).doubleValue())
            .summaryStatistics();
    double best = results.getMin();
    double worst = results.getMax();
    double bound =
        solutions.stream()
            .mapToDouble(s -> sign * objective.bound(s).doubleValue())
            .max()
            .orElseThrow();
    // The first sets and bounds are crude, and would squeeze all that follows into one line.
    double unit = objective.unit(solutions.get(0).instance());
    double margin = Math.max(5 * unit, Math.max(2 * (worst - best), 0.1 * Math.abs(best)));
    double first = heights(values, sign).max().orElse(worst);
    double top = Math.min(first, unit * Math.ceil((worst + margin) / unit));
    double bottom = heights(bounds, sign).filter(b -> b >= best - margin).min().orElse(best);
    Chart chart =
        new Chart(
            new Scale(
                DoubleStream.concat(
                    DoubleStream.of(0), values.stream().flatMapToDouble(Series::xs)),
                false),
            new Scale(
                DoubleStream.of(Math.min(bottom, best) - unit, top + unit)
                    .map(end -> Math.max(0, sign * end)),
                false),
            false);
    String cut =
        sign < 0
            ? "Smaller values run along the bottom. "
            : "Larger " + objective.word + "s run along the top. ";
    String note =
        "%sBest %s %s, best %s %s."
            .formatted(
                first > top ? cut : "",
                sign < 0 ? "coverage" : objective.word,
                inFull(sign * best),
                objective.boundWords,
                inFull(sign * bound));
    boolean oneInstance = solutions.stream().map(s -> s.instance().name()).distinct().count() == 1;
    return chart.draw(
        "Progress" + (oneInstance ? " on " + solutions.get(0).instance().name() : ""),
        "seconds",
        objective == Objective.SIZE ? "vertices" : objective.word,
        oneInstance && !askDifferently(solutions) ? note : "",
        svg -> {
          for (int i = 0; i < values.size(); i++) {
            chart.line(svg, values.get(i), i, true, false);
            Series visible = bounds.get(i).where(b -> sign * b >= bottom);
            if (visible.size() > 0) {
              chart.line(svg, visible, i, true, true);
            }
          }
        });
  }

  /** What each number of vertices covers, and the bound on that, from the table of a curve. */
  public static Picture coverage(Table curve) {
    double[] k = numbers(curve, "k");
    Series covered = Series.of("covered by the best set found", k, numbers(curve, "covered"));
    Series bound = Series.of("upper bound", k, numbers(curve, "covered_bound"));
    long open = IntStream.range(0, covered.size()).filter(i -> covered.y(i) < bound.y(i)).count();
    Chart chart =
        new Chart(
            new Scale(DoubleStream.concat(DoubleStream.of(0), covered.xs()), false),
            new Scale(DoubleStream.concat(DoubleStream.of(0), bound.ys()), false),
            false);
    return chart.draw(
        curve.name() == null ? "Best coverage" : curve.name(),
        "k: the most vertices that may be selected",
        "covered",
        open == 0
            ? "The two lines are one: each set is optimal."
            : "For %d of the %d values of k, the optimum lies between the lines."
                .formatted(open, covered.size()),
        svg -> {
          chart.line(svg, covered, 0, false, false);
          chart.points(svg, covered, 0);
          chart.line(svg, bound, 1, false, true);
        });
  }

  private static double[] numbers(Table curve, String name) {
    if (curve.containsColumn(name)
        && curve.column(name) instanceof NumericColumn<?> column
        && column.countMissing() == 0) {
      return column.asDoubleArray();
    }
    throw new InputException(
        "The table has no column \"%s\" full of numbers. Give the table of coverageCurve(g, k)."
            .formatted(name));
  }

  private static Objective objectiveOf(List<Solution> solutions) {
    List<Objective> all =
        solutions.stream().map(s -> Objective.of(s.instance())).distinct().toList();
    if (all.isEmpty()) {
      throw new InputException("There is no solution to plot. Give at least one.");
    } else if (all.size() > 1) {
      throw new InputException(
          "One axis cannot show both \"%s\" and \"%s\". Plot these solutions one by one."
              .formatted(all.get(0).word, all.get(1).word));
    }
    return all.get(0);
  }

  /** If so, the bound of one says nothing about another. */
  private static boolean askDifferently(List<Solution> solutions) {
    return solutions.stream().map(Solution::instance).anyMatch(Asked::isFurtherQuestion)
        && solutions.stream().map(s -> Asked.inWords(s.instance())).distinct().count() > 1;
  }

  private static String inFull(double value) {
    return value == Math.rint(value) ? Text.count((long) value) : Text.plain(value);
  }

  private static DoubleStream heights(List<Series> series, double sign) {
    return series.stream().flatMapToDouble(Series::ys).map(y -> sign * y);
  }

  /** The shortest kind of name that tells the solves apart. */
  private static List<String> namesOf(List<Solution> solutions) {
    List<Function<Solution, String>> namings =
        List.of(
            s -> s.settings().solver().name(),
            s -> s.instance().name(),
            s -> "rules " + s.settings().rules().name(),
            s -> s.settings().toString(),
            s -> askDifferently(solutions) ? s.instance().question().toString() : "");
    for (Function<Solution, String> naming : namings) {
      if (solutions.stream().map(naming).distinct().count() == solutions.size()) {
        return solutions.stream().map(naming).toList();
      }
    }
    return IntStream.range(0, solutions.size())
        .mapToObj(i -> solutions.get(i).settings().solver().name() + " (" + (i + 1) + ")")
        .toList();
  }

  private static Series overTime(
      String name, List<Progress> history, ToDoubleFunction<Progress> value) {
    return Series.of(
        name,
        history.stream().mapToDouble(Progress::seconds).toArray(),
        history.stream().mapToDouble(value).toArray());
  }
}
