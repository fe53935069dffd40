package org.domset.experiment.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Verdict;
import org.domset.cli.options.InputOptions;
import org.domset.cli.options.QuestionOptions;
import org.domset.cli.process.Terminal;
import org.domset.experiment.QuestionsTest;
import org.domset.graph.Generators;
import org.domset.io.Inputs;
import org.domset.run.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

class CopyTest {
  private static final Instance GRID = Instance.of("grid", Generators.grid(4, 4));
  private static final Budget STEPS = Budget.steps(2000);

  @TempDir private Path folder;

  @Test
  void aRelabelledCopyDiffersAndItsSetsMapBack() throws IOException {
    for (Instance instance : List.of(GRID, GRID.total().withSelected(3))) {
      List<String> texts = new ArrayList<>();
      for (long seed : new long[] {1, 2, 1}) {
        Copy copy = new Copy(instance, true, seed);
        Path file =
            Path.of(
                new CopyFiles(end -> folder.resolve("copy" + end)).write(copy.instance()).get(0));
        texts.add(Files.readString(file));
        List<String> set = copy.restore(Pipeline.solve(Inputs.read(file), STEPS).labels());
        assertThat(instance.verify(set).isValid()).isTrue();
      }
      assertThat(texts.get(0)).isEqualTo(texts.get(2)).isNotEqualTo(texts.get(1));
    }
  }

  /** What the child JVM does with its arguments, but in this one. */
  @Test
  void theFilesAndFlagsOfACopyAskTheSameQuestion() throws IOException {
    for (Instance instance : QuestionsTest.questions()) {
      Copy copy = new Copy(instance, true, 7);
      try (CopyFiles files = new CopyFiles(end -> folder.resolve("copy" + end))) {
        List<String> words = files.write(copy.instance());
        Flags flags = CommandLine.populateCommand(new Flags(), words.toArray(String[]::new));
        Terminal unused =
            new Terminal(
                InputStream.nullInputStream(),
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(Writer.nullWriter()),
                false);
        Instance read = flags.question.read(flags.input, flags.file, unused);
        int n = instance.graph().vertexCount();
        for (int bits = 0; bits < 1 << n; bits++) {
          int chosen = bits;
          List<String> set =
              IntStream.range(0, n)
                  .filter(v -> (chosen >> v & 1) == 1)
                  .mapToObj(read.graph()::label)
                  .toList();
          Verdict there = read.verify(set);
          Verdict here = instance.verify(copy.restore(set));
          assertThat(there.isValid()).as("%s %s", words, set).isEqualTo(here.isValid());
          assertThat(there.cost()).isEqualTo(here.cost());
          if (instance.question().limit().isPresent()) {
            assertThat(there.covered()).isEqualTo(here.covered());
          }
        }
      }
      assertThat(folder).isEmptyDirectory();
    }
  }

  private static final class Flags {
    @Parameters String file = "";
    @Mixin QuestionOptions question = new QuestionOptions();
    @Mixin InputOptions input = new InputOptions();
  }
}
