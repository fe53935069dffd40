package org.domset.notebook;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Settings;
import org.domset.experiment.Experiment;
import org.domset.experiment.Exports;
import org.domset.experiment.Results;
import org.domset.io.text.Places;
import org.domset.reduce.RuleSet;
import org.domset.run.Internal;
import org.domset.run.Option;
import org.domset.view.ExperimentPlots;
import org.domset.view.Picture;
import tech.tablesaw.api.Table;

/** The part of {@link Domset} that runs experiments and reads their results. */
@Internal
public abstract class ExperimentCalls extends RuleCalls {
  private static final String STOPPED =
      "Stopped. The finished runs are stored; run the cell again for the rest.";

  ExperimentCalls() {}

  /**
   * Like {@code compare}, but each run is stored in a folder as soon as it ends, and only missing
   * runs are made. Each solver given meets each rule set and each {@link #settings}; see also
   * {@link #seeds} and {@link #childJvms()}.
   *
   * <pre>{@code
   * var graphs = List.of(grid(4, 4), grid(5, 5));
   * var runs = experiment("out/solvers", graphs, greedy(), exact());
   * table(runs);
   * }</pre>
   */
  public static Results experiment(String folder, List<Instance> instances, Option... options) {
    return run(() -> Experiment.of(Places.of(folder), instances, options));
  }

  /** An experiment in which each item of a list, such as {@link #leaveOneOut}, is a setting. */
  public static Results experiment(
      String folder, List<Instance> instances, List<? extends Option> settings, Option... options) {
    return experiment(folder, instances, join(settings, options));
  }

  /** An experiment on a file, or on all files below a folder. Each is read when its turn comes. */
  public static Results experiment(String folder, String files, Option... options) {
    return run(() -> Experiment.ofFiles(Places.of(folder), List.of(Places.of(files)), options));
  }

  /** An experiment on files in which each item of a list is a setting. */
  public static Results experiment(
      String folder, String files, List<? extends Option> settings, Option... options) {
    return experiment(folder, files, join(settings, options));
  }

  /**
   * All runs that are stored in a folder, also by the command line or by Slurm.
   *
   * <pre>{@code
   * experiment("out/first", List.of(grid(4, 4)), greedy());
   * results("out/first");
   * }</pre>
   */
  public static Results results(String folder) {
    return Results.read(Places.of(folder));
  }

  /**
   * A rule set, and then that set without each of its rules in turn.
   *
   * <pre>{@code
   * experiment("out/ablation", List.of(roadLike(50, 1)), leaveOneOut(paperRules()));
   * }</pre>
   */
  public static List<RuleSet> leaveOneOut(RuleSet rules) {
    return Stream.concat(Stream.of(rules), rules.names().stream().map(rules::minus)).toList();
  }

  /**
   * Makes each run of an experiment with this many seeds.
   *
   * <pre>{@code
   * experiment("out/seeds", List.of(grid(5, 5)), greedy(), seeds(3));
   * }</pre>
   */
  public static Option seeds(int count) {
    return Experiment.seeds(count);
  }

  /**
   * Gives each run of an experiment a JVM of its own. Rules from a cell cannot go there.
   *
   * <pre>{@code
   * experiment("out/apart", List.of(grid(5, 5)), childJvms());
   * }</pre>
   */
  public static Option childJvms() {
    return Experiment.childJvms();
  }

  /** Like {@link #childJvms()}, with a limit on each heap, such as "512m" or "4g". */
  public static Option childJvms(String heap) {
    return Experiment.childJvms(heap);
  }

  /**
   * Gives each run of an experiment a copy that is shuffled by its seed. The runs go to child JVMs,
   * unless a setting has code of your own.
   *
   * <pre>{@code
   * experiment("out/shuffled", List.of(grid(5, 5)), relabelled(), seeds(3));
   * }</pre>
   */
  public static Option relabelled() {
    return Experiment.relabelled();
  }

  /** A row for each run. {@link Results} has the summaries. */
  public static Table table(Results results) {
    return results.table();
  }

  /**
   * For each setting, how many runs were proved optimal within a time.
   *
   * <pre>{@code
   * var graphs = List.of(grid(4, 4), grid(5, 5));
   * var runs = experiment("out/solvers", graphs, greedy(), exact());
   * plotCactus(runs);
   * }</pre>
   */
  public static Picture plotCactus(Results results) {
    return ExperimentPlots.cactus(results);
  }

  /**
   * The times of two settings against each other, a point for each instance.
   *
   * <pre>{@code
   * var graphs = List.of(grid(4, 4), grid(5, 5));
   * var runs = experiment("out/solvers", graphs, greedy(), exact());
   * plotScatter(runs, "greedy", "exact");
   * }</pre>
   */
  public static Picture plotScatter(Results results, String x, String y) {
    return plotScatter(results, x, y, "seconds");
  }

  /** Two settings against each other in a column such as "size", "cost" or "kernel_columns". */
  public static Picture plotScatter(Results results, String x, String y, String column) {
    return ExperimentPlots.scatter(results, x, y, column);
  }

  /**
   * Any table as Markdown.
   *
   * <pre>{@code
   * markdown(structure(grid(4, 4)));
   * }</pre>
   */
  public static String markdown(Table table) {
    return Exports.markdown(table);
  }

  /**
   * Any table as a LaTeX {@code tabular}.
   *
   * <pre>{@code
   * latex(structure(grid(4, 4)));
   * }</pre>
   */
  public static String latex(Table table) {
    return Exports.latex(table);
  }

  private static Results run(Supplier<Experiment> plan) {
    return Work.run(Jupyter.screen(), "planning", STOPPED, line -> plan.get().run(line::set));
  }

  private static Option[] join(List<? extends Option> settings, Option... options) {
    return Stream.concat(Stream.of(options), settings.stream().map(Settings::of))
        .toArray(Option[]::new);
  }
}
