package org.domset.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.domset.Instance;
import org.domset.Verdict;
import org.domset.cli.options.InputOptions;
import org.domset.cli.options.QuestionOptions;
import org.domset.cli.process.CompilerHints;
import org.domset.cli.process.Terminal;
import org.domset.graph.InputException;
import org.domset.io.Inputs;
import org.domset.io.read.LabelReader;
import org.domset.io.write.SolutionWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a solution file against an instance. */
@Command(
    name = "verify",
    header = "Checks that a set dominates a graph.",
    description =
        "It does not check that the set is smallest. One of the files may be - for stdin.",
    footer = "%nExit status: 0 if the set is valid; 1 if it is not; 2 for bad input or usage.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class VerifyCommand implements Callable<Integer> {
  private static final int NOT_VALID = 1;

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = "A graph or hitting set problem.")
  private String file = "";

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "The set in any form that solve writes.")
  private String solution = "";

  @Option(names = "--json", description = "Print one JSON object, which lists every fault.")
  private boolean json;

  @Mixin private QuestionOptions question = new QuestionOptions();
  @Mixin private InputOptions input = new InputOptions();

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean piped = solution.equals(InputOptions.STANDARD_INPUT);
    if (piped && file.equals(solution)) {
      throw new InputException("FILE and SOLUTION are both standard input. Name a file for one.");
    }
    CompilerHints.giveForReducing(terminal);
    Instance instance = question.read(input, file, terminal);
    List<String> labels =
        piped
            ? LabelReader.solution(instance.graph(), terminal.in(), "stdin")
            : Inputs.readSolution(instance, solution);
    Verdict verdict = instance.verify(labels);
    if (json) {
      printJson(instance, verdict);
    } else {
      terminal.out().println(verdict);
    }
    terminal.out().flush();
    terminal.sumUp(instance, List.of(), instance.toString());
    return verdict.isValid() ? 0 : NOT_VALID;
  }

  private void printJson(Instance instance, Verdict verdict) throws IOException {
    JsonWriter object = SolutionWriter.beginJson(instance, List.of(), terminal.out());
    object.name("valid").value(verdict.isValid());
    object.name("size").value(verdict.size());
    SolutionWriter.exact(object, "cost", verdict.exactCost());
    SolutionWriter.exact(object, "covered", verdict.exactCovered());
    SolutionWriter.list(object, "undominated", verdict.undominated());
    SolutionWriter.list(object, "forbidden", verdict.forbidden());
    SolutionWriter.list(object, "missing", verdict.missing());
    SolutionWriter.list(object, "adjacent", verdict.adjacent());
    SolutionWriter.list(object, "disconnected", verdict.disconnected());
    SolutionWriter.exact(object, "overLimit", verdict.overLimit());
    object.endObject();
    terminal.out().write('\n');
  }
}
