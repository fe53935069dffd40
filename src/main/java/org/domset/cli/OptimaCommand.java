package org.domset.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Settings;
import org.domset.cli.options.InputOptions;
import org.domset.cli.options.QuestionOptions;
import org.domset.cli.process.CompilerHints;
import org.domset.cli.process.Deadline;
import org.domset.cli.process.Signals;
import org.domset.cli.process.Terminal;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.write.CsvWriter;
import org.domset.io.write.SolutionWriter;
import org.domset.optima.Optima;
import org.domset.optima.Optima.Membership;
import org.domset.run.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Classifies the vertices of one instance by its optima, and counts and lists those. */
@Command(
    name = "optima",
    header = "Says which vertices are in every smallest set, in some or in none.",
    description =
        "Prints a CSV table with a row for each vertex: always, sometimes, never or undecided. A"
            + " summary with the number of optima goes to standard error. On SIGTERM or SIGINT it"
            + " prints what is known so far.",
    footer = "%nExit status: 0, even if something is undecided; 2 for bad input or usage.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class OptimaCommand implements Callable<Integer> {
  /** This share of a time limit is kept back for a list. */
  private static final double SHARE_OF_A_LIST = 0.2;

  /** In so short a time, the optimising compiler takes more of a lone core than it saves. */
  private static final double SHORT_SECONDS = 10;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A graph or hitting set problem, compressed or not. Default: standard input.")
  private String file = InputOptions.STANDARD_INPUT;

  @Option(
      names = "--list",
      paramLabel = "N",
      description = "Also give up to N optima, each as a column of 1 and 0.")
  private @Nullable Integer list;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description =
          "Stop this long after the start of the process, or \"unlimited\". Default, unless"
              + " --steps is given: 10 seconds after reading, and 10 more for a list.")
  private @Nullable String time;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "Give N steps each to the first optimum, to the classes and the count, and to a list.")
  private @Nullable Long steps;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  private long seed;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private QuestionOptions question = new QuestionOptions();
  @Mixin private InputOptions input = new InputOptions();

  OptimaCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Signals.interruptThisThread(terminal);
    Deadline deadline = new Deadline(terminal, time);
    int wanted = list == null ? 0 : list;
    if (wanted < 0) {
      throw new InputException("--list is " + wanted + ". Give 0 or more.");
    }
    Budget stepLimit = Deadline.ofSteps(steps);
    CompilerHints.giveForSolving(terminal);
    Instance instance = deadline.read(() -> question.read(input, file, terminal));
    Budget budget = budget(deadline, instance, wanted > 1 ? 1 - SHARE_OF_A_LIST : 1);
    if (budget.timeLimit().orElse(Double.POSITIVE_INFINITY) <= SHORT_SECONDS
        && Runtime.getRuntime().availableProcessors() == 1) {
      CompilerHints.giveForReducing(terminal);
    }
    Optima optima = Optima.of(instance, budget.and(stepLimit), Options.seed(seed));
    List<List<String>> sets = optima.list(wanted, budget(deadline, instance, 1).and(stepLimit));
    if (json) {
      printJson(optima, sets);
    } else {
      printTable(optima, sets);
    }
    terminal.out().flush();
    List<String> notes = new ArrayList<>(optima.notes());
    if (sets.size() < wanted
        && !optima.count().equals(Optional.of(BigInteger.valueOf(sets.size())))) {
      notes.add("The list has only %d of the %d sets asked for.".formatted(sets.size(), wanted));
    }
    terminal.sumUp(instance, notes, optima.toString());
    return 0;
  }

  /** A share of the time that is left, or else the default. */
  private Budget budget(Deadline deadline, Instance instance, double share) {
    if (time == null && steps == null) {
      return Settings.of().budget();
    }
    return Budget.seconds(
        share * deadline.left(instance).timeLimit().orElse(Double.POSITIVE_INFINITY));
  }

  private void printTable(Optima optima, List<List<String>> sets) {
    List<String> header = new ArrayList<>(List.of("vertex", "membership"));
    IntStream.rangeClosed(1, sets.size()).forEach(number -> header.add("set" + number));
    terminal.out().write(CsvWriter.row(header) + "\n");
    List<Set<String>> members = sets.stream().<Set<String>>map(HashSet::new).toList();
    Graph graph = optima.instance().graph();
    for (int v = 0; v < graph.vertexCount(); v++) {
      String label = graph.label(v);
      List<String> cells = new ArrayList<>(List.of(label, optima.membershipAt(v).describe()));
      members.forEach(set -> cells.add(set.contains(label) ? "1" : "0"));
      terminal.out().write(CsvWriter.row(cells) + "\n");
    }
  }

  private void printJson(Optima optima, List<List<String>> sets) throws IOException {
    JsonWriter out = new JsonWriter(terminal.out());
    out.setHtmlSafe(true);
    out.beginObject();
    out.name("size").value(optima.solution().size());
    SolutionWriter.exact(out, "cost", optima.solution().exactCost());
    out.name("count").value(optima.count().map(BigInteger::toString).orElse(null));
    out.name("unique").value(optima.unique().orElse(null));
    for (Membership membership : Membership.values()) {
      SolutionWriter.list(out, membership.describe(), optima.labels(membership));
    }
    if (list != null) {
      out.name("sets").beginArray();
      for (List<String> set : sets) {
        out.beginArray();
        for (String label : set) {
          out.value(label);
        }
        out.endArray();
      }
      out.endArray();
    }
    out.endObject();
    terminal.out().write('\n');
  }
}
