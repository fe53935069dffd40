package org.domset.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.domset.Instance;
import org.domset.cli.options.InputOptions;
import org.domset.cli.options.QuestionOptions;
import org.domset.cli.process.CompilerHints;
import org.domset.cli.process.Terminal;
import org.domset.graph.InputException;
import org.domset.io.kernel.Answer;
import org.domset.io.kernel.KernelFile;
import org.domset.io.kernel.KernelReader;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.write.AtomicFile;
import org.domset.io.write.SolutionWriter;
import org.domset.question.Amounts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns a solution of a saved kernel into a verified set of the input, and prints it. */
@Command(
    name = "lift",
    header = "Turns any solver's answer for a kernel into a verified set.",
    description =
        "Prints the size, then one vertex a line. Give it the read options and the question that"
            + " reduce had. One of the files may be - for stdin.",
    footer =
        "%nExit status: 0 with a valid set; 2 for bad input or usage, or a set that misses a row.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class LiftCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = "The input that was reduced.")
  private String file = "";

  @Parameters(index = "1", paramLabel = "KERNEL", description = "What reduce --out saved.")
  private String kernelFile = "";

  @Parameters(
      index = "2",
      paramLabel = "SOLUTION",
      description =
          "The numbers of the chosen columns, in any form that solve writes; or the output of a"
              + " MaxSAT solver.")
  private String solution = "";

  @Option(
      names = "--labels",
      description = "SOLUTION names columns by their labels, and not by their numbers.")
  private boolean labels;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(names = "--out", paramLabel = "FILE", description = SolveCommand.OUT)
  private @Nullable String out;

  @Mixin private QuestionOptions question = new QuestionOptions();
  @Mixin private InputOptions input = new InputOptions();

  LiftCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<String> files = List.of(file, kernelFile, solution);
    if (files.stream().filter(InputOptions.STANDARD_INPUT::equals).count() > 1) {
      throw new InputException(
          "Only one of FILE, KERNEL and SOLUTION can be standard input. Name files for the others.");
    }
    if (out != null) {
      for (String read : files) {
        question.requireNoInput(read, "--out", out);
      }
      SolutionWriter.requireKnownForm(Places.of(out));
    }
    CompilerHints.giveForReducing(terminal);
    // These two come first, since they can tell when the files are in the wrong order.
    KernelFile kernel = read(kernelFile, KernelReader::read);
    Answer answer =
        read(
            solution,
            (in, name) ->
                labels ? Answer.byLabel(kernel, in, name) : Answer.byNumber(kernel, in, name));
    Instance instance = question.read(input, file, terminal);
    report(instance, kernel, answer, kernel.lift(instance, answer));
    return 0;
  }

  private <T> T read(String name, BiFunction<InputStream, String, T> reader) {
    return name.equals(InputOptions.STANDARD_INPUT)
        ? reader.apply(terminal.in(), "stdin")
        : Places.read(Places.of(name), in -> reader.apply(in, name));
  }

  private void report(Instance instance, KernelFile kernel, Answer answer, List<String> set)
      throws IOException {
    Amounts costs = instance.question().costs();
    long cost = costs.sum(set.stream().mapToInt(instance.graph()::vertex).toArray());
    AtomicFile.Content asJson =
        text -> {
          JsonWriter object = SolutionWriter.beginJson(instance, List.of(), text);
          object.name("size").value(set.size());
          object.name("offset").value(kernel.offset());
          SolutionWriter.exact(object, "cost", costs.exact(cost));
          SolutionWriter.exact(object, "costOffset", kernel.costOffset());
          object.name("seconds").value(terminal.seconds());
          SolutionWriter.list(object, "vertices", set);
          object.endObject();
          text.write('\n');
        };
    if (json) {
      asJson.writeTo(terminal.out());
    } else {
      SolutionWriter.text(set, terminal.out());
    }
    terminal.out().flush();
    if (out != null) {
      SolutionWriter.save(set, asJson, Places.of(out));
    }
    terminal.sumUp(
        instance,
        List.of(),
        Words.fill(
            "%s: %s, verified; lifted from %s by %s and an offset of %s",
            instance.name(),
            instance.hasCosts() ? "cost " + costs.text(cost) : set.size(),
            Words.count(answer.size(), "column"),
            labels ? "label" : "number",
            kernel.costOffset().toPlainString()));
  }
}
