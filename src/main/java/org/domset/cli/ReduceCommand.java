package org.domset.cli;

import com.google.gson.Gson;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.Rules;
import org.domset.cli.options.InputOptions;
import org.domset.cli.options.QuestionOptions;
import org.domset.cli.process.CompilerHints;
import org.domset.cli.process.Deadline;
import org.domset.cli.process.Signals;
import org.domset.cli.process.Terminal;
import org.domset.io.Outputs;
import org.domset.io.kernel.KernelWriter;
import org.domset.io.text.Places;
import org.domset.io.write.SolutionWriter;
import org.domset.question.Amounts;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.RuleSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reduces one instance and prints what each rule achieved. */
@Command(
    name = "reduce",
    header = "Applies the rules, and prints what each achieved.",
    description = "The optimum of the input is the offset plus the optimum of the kernel.",
    footer = "%nExit status: 0, or 2 for bad input or usage.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class ReduceCommand implements Callable<Integer> {
  /** The help text of --rules. */
  static final String RULES =
      "all, paper, none, or rule names with commas between. A minus sign means without: paper-RuleOne. Default: all.";

  private static final String ROW = "%-20s %9s %9s %9s %9s %9s %9s %8s%n";

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A graph or hitting set problem, compressed or not. Default: standard input.")
  private String file = InputOptions.STANDARD_INPUT;

  @Option(names = "--rules", paramLabel = "SET", description = RULES)
  private String rules = "all";

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "Stop this long after the start of the process. Default: when no rule applies.")
  private @Nullable String time;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Save the kernel as .hgr for a hitting set solver, or as .wcnf for a MaxSAT solver."
              + " Only .wcnf holds costs. The command lift takes their answer back.")
  private @Nullable String out;

  @Mixin private QuestionOptions question = new QuestionOptions();
  @Mixin private InputOptions input = new InputOptions();

  ReduceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Signals.interruptThisThread(terminal);
    Deadline deadline = new Deadline(terminal, time);
    RuleSet chosen = Rules.named(rules);
    if (out != null) {
      question.requireNoInput(file, "--out", out);
      KernelWriter.requireKnownForm(Places.of(out));
    }
    CompilerHints.giveForReducing(terminal);
    Instance instance = deadline.read(() -> question.read(input, file, terminal));
    if (out != null) {
      KernelWriter.requireFit(instance.question(), Places.of(out));
    }
    Reduction reduction = Pipeline.reduce(instance, chosen, deadline.left(instance));
    if (out != null) {
      Outputs.save(reduction, out);
    }
    if (json) {
      printJson(reduction);
    } else {
      printTable(reduction);
    }
    terminal.out().flush();
    terminal.sumUp(instance, reduction.notes(), reduction.toString());
    return 0;
  }

  private void printTable(Reduction reduction) {
    PrintWriter text = terminal.out();
    text.printf(ROW, "rule", "hits", "offset", "vertices", "edges", "columns", "rows", "seconds");
    for (RuleEffect e : reduction.effects()) {
      String seconds = String.format(Locale.ROOT, "%.3f", e.seconds());
      text.printf(
          ROW,
          e.rule(),
          e.hits(),
          e.offset(),
          e.vertices(),
          e.edges(),
          e.columns(),
          e.rows(),
          seconds);
    }
  }

  private void printJson(Reduction reduction) throws IOException {
    JsonWriter object =
        SolutionWriter.beginJson(reduction.instance(), reduction.notes(), terminal.out());
    object.name("offset").value(reduction.offset());
    object.name("columns").value(reduction.kernel().columnCount());
    object.name("rows").value(reduction.kernel().rowCount());
    object.name("complete").value(reduction.isComplete());
    Amounts costs = reduction.instance().question().costs();
    SolutionWriter.exact(object, "costOffset", costs.exact(reduction.chain().costOffset()));
    object.name("seconds").value(terminal.seconds());
    new Gson().toJson(reduction.effects(), List.class, object.name("rules"));
    object.endObject();
    terminal.out().write('\n');
  }
}
