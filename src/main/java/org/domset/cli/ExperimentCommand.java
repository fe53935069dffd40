package org.domset.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.domset.cli.process.Terminal;
import org.domset.experiment.Experiment;
import org.domset.experiment.Exports;
import org.domset.experiment.Results;
import org.domset.graph.InputException;
import org.domset.io.text.Places;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs or resumes an experiment, or writes the job array that does so. */
@Command(
    name = "experiment",
    abbreviateSynopsis = true,
    sortOptions = false,
    header = "Runs or resumes instances x settings x seeds.",
    description = "Each run has a child JVM, and then a row in DIR/results.csv. Prints a summary.",
    footer = "%nExit status: 0 once each run has a row; 2 for bad usage; 3 if runs are missing.")
final class ExperimentCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where runs are kept.")
  private String out = "";

  @Mixin private ExperimentOptions options = new ExperimentOptions();

  @Option(names = "--same-jvm", description = "Start no child JVMs. A crash then ends the work.")
  private boolean sameJvm;

  @Option(
      names = "--slurm",
      paramLabel = "TASKS",
      description = "Run nothing, but write a job array for sbatch and print its path.")
  private @Nullable Integer tasks;

  @Option(names = "--task", paramLabel = "I", description = "With --slurm: run share I, from 0.")
  private @Nullable Integer task;

  ExperimentCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Path folder = Places.of(out);
    if (tasks != null && tasks < 1) {
      throw new InputException("--slurm is " + tasks + ". Give 1 or more tasks.");
    } else if (task != null && (tasks == null || task < 0 || task >= tasks)) {
      throw new InputException(
          "--task is " + task + ". Give --slurm TASKS too, and a task from 0 to TASKS - 1.");
    }
    if (tasks == null || options.report) {
      Results results = options.work(terminal, folder, !sameJvm, 0, 1);
      terminal.out().print(Exports.markdown(results.summary()));
      results.warnings().forEach(terminal::say);
      return options.status(results);
    } else if (task != null) {
      options.work(terminal, folder, !sameJvm, task, tasks);
      return Thread.currentThread().isInterrupted() ? ExperimentOptions.UNFINISHED : 0;
    }
    Experiment experiment = options.plan(folder, !sameJvm);
    experiment.prepare();
    List<String> words =
        Objects.requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
    ExperimentArray array = new ExperimentArray(folder, experiment.size(), tasks, options);
    terminal.out().println(array.write(words));
    terminal.say("Submit this " + experiment + " with sbatch. --report shows how far it is.");
    array.warning().ifPresent(terminal::say);
    return 0;
  }
}
