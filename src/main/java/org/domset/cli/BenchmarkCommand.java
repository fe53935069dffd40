package org.domset.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.domset.cli.process.Terminal;
import org.domset.experiment.Exports;
import org.domset.experiment.Results;
import org.domset.graph.InputException;
import org.domset.io.text.Places;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tech.tablesaw.api.Table;

/** An experiment in child JVMs that is reported by instance and by family. */
@Command(
    name = "benchmark",
    abbreviateSynopsis = true,
    sortOptions = false,
    header = "Times whole solve processes, and prints tables by instance and by family.",
    footer = "%nExit status: as for experiment, or 1 if a run disagrees with a known value.")
final class BenchmarkCommand implements Callable<Integer> {
  private static final int DISAGREES = 1;
  private static final String COLUMNS =
      "instance family question setting seed size lower_bound cost cost_bound covered covered_bound best_known status seconds pace_score";

  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where runs are kept, so that it can resume. Default: a temporary folder.")
  private @Nullable String out;

  @Mixin private ExperimentOptions options = new ExperimentOptions();

  BenchmarkCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (out == null && options.report) {
      throw new InputException("--report needs the folder of the runs. Give it with --out.");
    }
    Path folder = out == null ? Files.createTempDirectory("domset-benchmark") : Places.of(out);
    Results results = options.work(terminal, folder, true, 0, 1);
    Table runs = results.table();
    String[] columns =
        Stream.of(COLUMNS.split(" ", -1)).filter(runs::containsColumn).toArray(String[]::new);
    terminal.out().println(Exports.markdown(runs.selectColumns(columns)));
    terminal.out().println(Exports.markdown(results.byFamily()));
    terminal.out().print(Exports.markdown(results.summary()));
    terminal.out().flush();
    results.warnings().forEach(terminal::say);
    terminal.say(results.toString());
    int status = options.status(results);
    return status == 0 && runs.booleanColumn("disagrees").any() ? DISAGREES : status;
  }
}
