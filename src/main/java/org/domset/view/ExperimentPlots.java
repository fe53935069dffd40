package org.domset.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.domset.experiment.Results;
import org.domset.graph.InputException;
import org.domset.view.plot.Plots;
import org.domset.view.plot.Plots.Axis;
import org.domset.view.plot.Plots.Series;
import tech.tablesaw.api.Table;

/** Plots of the results of an experiment. */
public final class ExperimentPlots {
  /** Values that differ by more than this factor get logarithmic axes. */
  private static final double WIDE = 30;

  /** Times are kept in milliseconds, and a logarithmic axis has no 0. */
  private static final double LEAST_SECONDS = 0.001;

  private ExperimentPlots() {}

  /** For each setting, how many runs were proved optimal within a time. Higher is better. */
  public static Picture cactus(Results results) {
    Table runs = results.table();
    if (runs.isEmpty()) {
      throw new InputException(results.folder() + ": no run is finished, so there is no plot.");
    }
    Table proved = runs.where(runs.booleanColumn("optimal").isTrue());
    double first = Math.max(LEAST_SECONDS, runs.doubleColumn("seconds").min());
    double last = Math.max(LEAST_SECONDS, runs.doubleColumn("seconds").max());
    List<Series> series = new ArrayList<>();
    for (String setting : results.settings()) {
      double[] times =
          proved
              .where(proved.stringColumn("setting").isEqualTo(setting))
              .doubleColumn("seconds")
              .asDoubleArray();
      DoubleStream x =
          DoubleStream.concat(DoubleStream.of(first, last), DoubleStream.of(times))
              .map(time -> Math.max(LEAST_SECONDS, time))
              .sorted();
      DoubleStream y =
          IntStream.rangeClosed(0, times.length + 1).mapToDouble(i -> Math.min(i, times.length));
      series.add(Series.of(setting + " (" + times.length + ")", x.toArray(), y.toArray()));
    }
    return Plots.steps(
        "Runs proved optimal within a time", Axis.log("seconds"), Axis.linear("runs"), series);
  }

  /**
   * Two settings against each other in a column of {@link Results#table}, such as "seconds" or
   * "size". Each instance is a point, marked by its family, at the means over its seeds.
   */
  public static Picture scatter(Results results, String x, String y, String column) {
    for (String setting : List.of(x, y)) {
      if (!results.settings().contains(setting)) {
        throw new InputException(
            "No setting is named \"%s\". Use one of \"%s\"."
                .formatted(setting, String.join("\", \"", results.settings())));
      }
    }
    Table means = results.byInstance(column);
    int xAt = 2 + results.settings().indexOf(x);
    int yAt = 2 + results.settings().indexOf(y);
    List<Series> series = new ArrayList<>();
    for (String family : means.stringColumn("family").asList().stream().distinct().toList()) {
      Table some = means.where(means.stringColumn("family").isEqualTo(family));
      series.add(
          Series.of(
              some.rowCount() == means.rowCount() ? "" : family,
              some.doubleColumn(xAt).asDoubleArray(),
              some.doubleColumn(yAt).asDoubleArray()));
    }
    double[] positive =
        IntStream.of(xAt, yAt)
            .mapToObj(at -> means.doubleColumn(at).asDoubleArray())
            .flatMapToDouble(DoubleStream::of)
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    boolean log = positive.length > 0 && positive[positive.length - 1] > WIDE * positive[0];
    return Plots.versus(
        "Each instance, by " + column,
        new Axis(x + ": " + column, log),
        new Axis(y + ": " + column, log),
        series);
  }
}
