package org.domset.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Rules;
import org.domset.Settings;
import org.domset.Solution;
import org.domset.Solvers;
import org.domset.cli.options.InputOptions;
import org.domset.cli.options.QuestionOptions;
import org.domset.cli.process.CompilerHints;
import org.domset.cli.process.Deadline;
import org.domset.cli.process.Signals;
import org.domset.cli.process.Terminal;
import org.domset.graph.InputException;
import org.domset.io.Inputs;
import org.domset.io.Outputs;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.write.DominatorWriter;
import org.domset.io.write.SolutionWriter;
import org.domset.run.Budget;
import org.domset.solve.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves one instance and prints the set. */
@Command(
    name = "solve",
    header = "Finds a small dominating set, and proves it smallest if it can.",
    description =
        "Prints the size, then one vertex a line; a summary goes to standard error. On SIGTERM or"
            + " SIGINT it prints the best set so far.",
    footer = "%nExit status: 0 with a valid set, proved or not; 2 for bad input or usage.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class SolveCommand implements Callable<Integer> {
  /** The help text of --out. */
  static final String OUT = "Also save the set as .sol, .txt, .csv or .json.";

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A graph or hitting set problem, compressed or not. Default: standard input.")
  private String file = InputOptions.STANDARD_INPUT;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      completionCandidates = SolverNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
  private @Nullable String solver;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description =
          "Stop this long after the start of the process, or \"unlimited\". Default, unless"
              + " --steps is given: 10 seconds after reading.")
  private @Nullable String time;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "Stop after N steps, about a million a second. With one thread and the same heap, the result then repeats.")
  private @Nullable Long steps;

  @Option(names = "--threads", paramLabel = "N", description = "Default: 1.")
  private int threads = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  private long seed;

  @Option(names = "--rules", paramLabel = "SET", description = ReduceCommand.RULES)
  private String rules = "all";

  @Option(
      names = "--start",
      paramLabel = "SOLUTION",
      description = "Continue from the set in this file. The result is never worse.")
  private @Nullable String start;

  @Option(
      names = "--external",
      paramLabel = "COMMAND",
      description =
          "Solve the kernel with this MaxSAT program. The formula's file replaces {} or is added"
              + " at the end.")
  private @Nullable String external;

  @Option(names = "--old-wcnf", description = "That program needs the header \"p wcnf\".")
  private boolean oldWcnf;

  @Option(names = "--trusted", description = "Take that program's word for an optimum.")
  private boolean trusted;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(names = "--out", paramLabel = "FILE", description = OUT)
  private @Nullable String out;

  @Option(
      names = "--serves",
      paramLabel = "FILE",
      description =
          "Also save who serves whom as .csv: each vertex, its dominator and their distance.")
  private @Nullable String serves;

  @Mixin private QuestionOptions question = new QuestionOptions();
  @Mixin private InputOptions input = new InputOptions();

  /** The names for the help text. They are looked up only when it is shown. */
  static final class SolverNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Solvers.names().iterator();
    }
  }

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Signals.interruptThisThread(terminal);
    Deadline deadline = new Deadline(terminal, time);
    Budget stepLimit = Deadline.ofSteps(steps);
    Settings settings =
        Settings.of(solver(), Rules.named(rules), Options.threads(threads), Options.seed(seed));
    if (out != null) {
      question.requireNoInput(file, "--out", out);
      SolutionWriter.requireKnownForm(Places.of(out));
    }
    if (serves != null) {
      requireOwnFile(serves);
    }
    CompilerHints.giveForSolving(terminal);
    Instance instance = deadline.read(() -> question.read(input, file, terminal, threads));
    String earlier = start;
    if (earlier != null) {
      settings =
          settings.with(
              Options.startFrom(deadline.read(() -> Inputs.readSolution(instance, earlier))));
    }
    if (time != null || steps != null) {
      settings = settings.with(deadline.left(instance).and(stepLimit));
    }
    CompilerHints.giveForSearch(terminal, file, settings);
    report(Pipeline.solve(instance, settings));
    return 0;
  }

  private void requireOwnFile(String table) throws IOException {
    Path path = Places.of(InputOptions.named("--serves", table));
    question.requireNoInput(file, "--serves", table);
    for (String list : question.listFiles()) {
      InputOptions.requireDistinct(list, "--serves", table);
    }
    if (start != null) {
      InputOptions.requireDistinct(start, "--serves", table);
    }
    if (out != null && Places.areSame(Places.of(out), path)) {
      throw Words.error(table, "--out and --serves both name this file. Give each its own.");
    }
    DominatorWriter.requireKnownForm(path);
  }

  private void report(Solution solution) throws IOException {
    if (json) {
      SolutionWriter.json(solution, terminal.seconds(), terminal.out());
    } else {
      SolutionWriter.text(solution.labels(), terminal.out());
    }
    terminal.out().flush();
    if (out != null) {
      Outputs.save(solution, out);
    }
    if (serves != null) {
      Outputs.saveDominators(solution, serves);
    }
    terminal.sumUp(solution.instance(), solution.notes(), solution.toString());
  }

  private Solver solver() {
    if (external == null) {
      if (oldWcnf || trusted) {
        String flag = oldWcnf ? "--old-wcnf" : "--trusted";
        throw new InputException(flag + " describes a MaxSAT program. Name it with --external.");
      }
      return solver == null ? Solvers.auto() : Solvers.named(solver);
    } else if (solver != null) {
      throw new InputException("--solver and --external both name a solver. Give one of them.");
    }
    String[] command = words(external);
    if (command.length == 0 || command[0].isBlank()) {
      throw new InputException("--external is empty. Give a MaxSAT program and its arguments.");
    }
    Solver program =
        oldWcnf ? Solvers.externalMaxSatOldFormat(command) : Solvers.externalMaxSat(command);
    return trusted ? program.trusted() : program;
  }

  /** Blanks separate words, except between double quotes. No shell reads the command. */
  private static String[] words(String command) {
    return Pattern.compile("\"([^\"]*)\"|\\S+")
        .matcher(command)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toArray(String[]::new);
  }
}
