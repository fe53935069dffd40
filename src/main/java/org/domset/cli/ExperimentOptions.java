package org.domset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.domset.Options;
import org.domset.Rules;
import org.domset.Solvers;
import org.domset.cli.options.InputOptions;
import org.domset.cli.options.QuestionOptions;
import org.domset.cli.process.Signals;
import org.domset.cli.process.Terminal;
import org.domset.experiment.Experiment;
import org.domset.experiment.Results;
import org.domset.experiment.worker.Assignment;
import org.domset.graph.InputException;
import org.domset.io.text.Places;
import org.domset.run.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that the commands experiment and benchmark share, and the work that they ask for. */
final class ExperimentOptions {
  /** The exit status when the work was stopped with runs still missing. */
  static final int UNFINISHED = 3;

  @Parameters(paramLabel = "FILE", description = "Instances, or folders of them.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--table",
      paramLabel = "CSV",
      description =
          "Instances in a table with the column path, and perhaps family, optimum, best_known, costs and connected.")
  private List<String> tables = new ArrayList<>();

  @Option(
      names = "--family",
      split = ",",
      paramLabel = "NAME",
      description = "Only these families.")
  private List<String> families = new ArrayList<>();

  @Option(names = "--only", paramLabel = "REGEX", description = "Only names that hold a match.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = {"--solvers", "--solver"},
      split = ",",
      paramLabel = "NAME",
      description = "The solvers to compare. Default: auto.")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "SET",
      description = "As for solve. Repeat it to compare.")
  private List<String> ruleSets = new ArrayList<>();

  @Option(names = "--time", paramLabel = "SECONDS", description = "For each run. Default: 10.")
  @Nullable Double time;

  @Option(names = "--steps", paramLabel = "N", description = "A step limit for each run.")
  private @Nullable Long steps;

  @Option(names = "--threads", paramLabel = "N", description = "For each run. Default: 1.")
  int threads = 1;

  @Option(names = "--seeds", paramLabel = "N", description = "How many seeds. Default: 1.")
  private int seeds = 1;

  @Option(names = "--seed", paramLabel = "N", description = "The first seed. Default: 0.")
  private long seed;

  @Option(names = "--heap", paramLabel = "SIZE", description = "Of each child JVM, such as 2g.")
  @Nullable String heap;

  @Option(names = "--relabel", description = "Solve copies that are shuffled by the run's seed.")
  private boolean relabel;

  @Option(names = "--retry", description = "Make failed runs again.")
  private boolean retry;

  @Option(names = "--redo", description = "Make runs of other versions of domset again.")
  private boolean redo;

  @Option(
      names = "--stop-after",
      paramLabel = "SECONDS",
      description = "Start no run after this time, and exit with 3 if some are missing.")
  private double stopAfter = Double.POSITIVE_INFINITY;

  @Option(names = "--report", description = "Run nothing. Without FILE, report the whole folder.")
  boolean report;

  @Mixin private QuestionOptions question = new QuestionOptions();

  @Mixin private InputOptions input = new InputOptions();

  /** Makes the missing runs of one share of the experiment, unless only a report is asked for. */
  Results work(Terminal terminal, Path folder, boolean children, int task, int tasks) {
    if (report) {
      return files.isEmpty() && tables.isEmpty()
          ? Results.read(folder)
          : plan(folder, children).results();
    }
    Experiment experiment = plan(folder, children);
    Signals.interruptThisThread(terminal);
    return experiment.run(
        new Assignment(task, tasks, stopAfter, retry, redo, line -> {}, terminal::say));
  }

  /** The exit status after the work. */
  int status(Results results) {
    return results.missing() > 0 && !report ? UNFINISHED : 0;
  }

  Experiment plan(Path folder, boolean children) {
    if (files.isEmpty() && tables.isEmpty()) {
      throw new InputException("No instance is named. Give files, a folder or a --table.");
    } else if (time != null && !(time > 0)) {
      throw new InputException("--time is " + time + ". Give a number of seconds above 0.");
    } else if (steps != null && steps < 0) {
      throw new InputException("--steps is " + steps + ". Give 0 or more.");
    } else if (!children && (heap != null || relabel)) {
      throw new InputException("--heap and --relabel need child JVMs. Leave out --same-jvm.");
    }
    return Experiment.ofChoice(
        folder,
        files.stream().map(Places::of).toList(),
        tables.stream().map(Places::of).toList(),
        (name, family) ->
            only.matcher(name).find() && (families.isEmpty() || families.contains(family)),
        question.variant(input),
        options(children));
  }

  private org.domset.run.Option[] options(boolean children) {
    List<org.domset.run.Option> options =
        new ArrayList<>(
            List.of(Options.threads(threads), Options.seed(seed), Experiment.seeds(seeds)));
    solvers.forEach(name -> options.add(Solvers.named(name)));
    ruleSets.forEach(name -> options.add(Rules.named(name)));
    if (time != null) {
      options.add(Budget.seconds(time));
    }
    if (steps != null) {
      options.add(Budget.steps(steps));
    }
    if (children) {
      options.add(heap == null ? Experiment.childJvms() : Experiment.childJvms(heap));
    }
    if (relabel) {
      options.add(Experiment.relabelled());
    }
    return options.toArray(org.domset.run.Option[]::new);
  }
}
