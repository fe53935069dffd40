package org.domset.io.kernel;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.Rules;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.Inputs;
import org.domset.io.Outputs;
import org.domset.io.Samples;
import org.domset.reduce.Lifting;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kernels in format 1, which must lift for ever: never write those files anew. And refusals. */
class StoredKernelsTest {
  private static final Instance VILLAGES = Inputs.read(stored("villages.csv"));
  private static final String KERNEL = stored("villages-1.hgr");
  private static final List<Integer> ANSWER = List.of(2, 9, 10, 11);
  private static final List<String> LIFTED =
      List.of("Birch", "Ivy", "Juniper", "1", "4", "7", "Mill");

  @TempDir Path folder;

  private static String stored(String name) {
    return Samples.FOLDER.resolve("kernels").resolve(name).toString();
  }

  private static String kernelText() throws IOException {
    return Files.readString(Path.of(KERNEL));
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }

  @Test
  void formatOneLifts() {
    assertThat(Inputs.lift(VILLAGES, KERNEL, ANSWER)).isEqualTo(LIFTED);
    assertThat(Inputs.lift(Inputs.read(stored("sets.hgr")), stored("sets-1.hgr"), List.of(3, 4, 6)))
        .containsExactly("2", "3", "4", "7", "8");
    Instance asked =
        VILLAGES
            .total()
            .withinDistance(2)
            .dominateOnly("Ash", "Elm", "Pond", "Weir", 4, 5, "Gorse")
            .selectOnly("Ash", "Birch", "Cedar", "Mill", 2, 3, 6, 7, "Ivy", "Hazel")
            .withSelected("Dün");
    assertThat(Inputs.lift(asked, stored("villages-asked-1.wcnf"), List.of(12, 18)))
        .containsExactly("Dün", "3", "Mill");
  }

  @Test
  void lineEndsEncodingsPackingAndFurtherCommentsDoNotMatter() throws IOException {
    String text = "\ufeffc my note\n" + kernelText().replace(" ", " \t").replace("\n", " \r\n");
    Path packed = folder.resolve("kernel.hgr.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(text.getBytes(UTF_8));
    }
    Path wide = Files.writeString(folder.resolve("wide.hgr"), kernelText().strip(), UTF_16);
    assertThat(Inputs.lift(VILLAGES, packed.toString(), ANSWER)).isEqualTo(LIFTED);
    assertThat(Inputs.lift(VILLAGES, wide.toString(), ANSWER)).isEqualTo(LIFTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c found by my solver/4/11/10/9/2/",
        "\ufeff4\r/2\r/9\r/10\r/11",
        "vertex/2/9/10/11",
        "c a log/o 5/v 11000000111000/o 4/s OPTIMUM FOUND/v 01000000111000/",
        "s SATISFIABLE/v -1 2 -3 -4 -5 -6 -7/v -8 9 10 11 -12 -13 -14 0/c done"
      })
  void anAnswerComesInAnyForm(String lines) throws IOException {
    assertThat(Inputs.lift(VILLAGES, KERNEL, file("answer", lines.replace('/', '\n'))))
        .isEqualTo(LIFTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3/2/9/10|misses row 10 of|columns 1 (\"Ash\"), 11 (\"1\"), 12 (\"8\")",
        "2/2/15|line 3: \"15\" is not among the columns|numbered 1..14",
        "1/0|\"0\" is not among the columns|counts from 1",
        "4/2/9/10|the size is given as 4|cut off",
        "4/Birch/Ivy/Juniper/1|\"Birch\" is not among|give --labels",
        "p ds 2 1/1 2|line 1|one number a line",
        "s UNKNOWN|printed no model|more time",
        "v 1 2 15|'15' is neither a literal|1..14",
        "v 0100000011|is neither a literal|14 bits"
      })
  void aFaultyAnswerIsRefused(String lines, String fault, String detail) throws IOException {
    String answer = file("answer.sol", lines.replace('/', '\n'));
    assertRefused(() -> Inputs.lift(VILLAGES, KERNEL, answer), "answer.sol", fault, detail);
  }

  @Test
  void labelsAreNeverTakenForNumbers() {
    Instance path =
        Instance.of("path", Graph.parse("1-2 2-3 3-4").withLabels(List.of("2", "1", "3", "4")));
    String kernel = folder.resolve("kernel.hgr").toString();
    Outputs.save(Pipeline.reduce(path.total(), Rules.none()), kernel);
    assertRefused(
        () -> Inputs.lift(path.total(), kernel, List.of("1", "3")), "misses row", "As labels");
    assertRefused(
        () -> Inputs.lift(path.total(), kernel, List.of(5)), "\"5\" is not among the columns");
    Outputs.save(Pipeline.reduce(path, Rules.none()), kernel);
    assertRefused(() -> Inputs.lift(path, kernel, List.of("1", "3")), "both as numbers and as");
    assertThat(Inputs.lift(path, kernel, List.of(1, 3))).containsExactly("2", "3");
    assertRefused(() -> Inputs.lift(path, kernel, Pipeline.solve(path)), "of another problem");
  }

  @Test
  void theKernelOfAnotherInputOrQuestionIsRefused() throws IOException {
    String edges = Files.readString(Path.of(stored("villages.csv")));
    for (String other : List.of(edges.replace("Weir,Ivy", "Weir,Elm"), edges.replace("Po", "Bo"))) {
      Instance changed = Inputs.read(file("other.csv", other));
      assertRefused(
          () -> Inputs.lift(changed, KERNEL, ANSWER),
          "does not belong to \"other\" (22 vertices, 28 edges",
          "made of \"villages\"");
    }
    for (Instance asked :
        List.of(
            VILLAGES.total(),
            VILLAGES.withinDistance(2),
            VILLAGES.withCovered("Ash"),
            VILLAGES.withRedundant("Ash"),
            VILLAGES.withSelected("Ivy"))) {
      assertRefused(() -> Inputs.lift(asked, KERNEL, ANSWER), "another question: \"plain\", and");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "offset 3|offset 2|edited or cut off",
        "+14|+15|edited or cut off",
        "2 13 14|2 13|edited or cut off",
        "p hs 14|p hs 15|edited or cut off",
        "c check|c|edited or cut off",
        "c domset|c|lacks the comments that lead back",
        "kernel 1|kernel 3|a newer domset wrote this kernel, in format 3",
        "kernel 1|kernel one|the format of this kernel is \"one\""
      })
  void anEditedKernelIsRefused(String old, String edited, String message) throws IOException {
    String kernel = file("kernel.hgr", kernelText().replace(old, edited));
    assertRefused(() -> Inputs.lift(VILLAGES, kernel, ANSWER), "kernel.hgr", message);
  }

  @Test
  void aKernelThatIsCutOffAnywhereIsRefused() throws IOException {
    String text = kernelText();
    for (int length = 0; length < text.length() - 1; length++) {
      String kernel = file("kernel.hgr", text.substring(0, length));
      assertRefused(
          () -> Inputs.lift(VILLAGES, kernel, ANSWER),
          length < "c domset kernel 1".length() ? "not a kernel" : "cut off");
    }
  }

  @Test
  void aFileThatIsNoKernelIsRefused() {
    for (String name : List.of("sets.hgr", "villages.csv")) {
      assertRefused(() -> Inputs.lift(VILLAGES, stored(name), ANSWER), "not a kernel", "The order");
    }
  }

  /** Drops the last row of "a-b c", and leaves it to a lifting to hit that. */
  private Reduction savedWith(Lifting lifting) {
    Rule rule =
        Rule.atEachRow(
            "Mine",
            (cover, row) -> {
              if (cover.rowSize(row) == 1) {
                cover.dropRow(row).lift(1, lifting);
              }
            });
    Reduction reduction =
        Pipeline.reduce(
            Instance.of("g", Graph.parse("a-b c")), RuleSet.of(rule), Options.recording(true));
    Outputs.save(reduction, folder.resolve("kernel.hgr"));
    return reduction;
  }

  @Test
  void aLiftingThatIsNoDataLeavesAKernelThatCanStillBeSolved() {
    Reduction reduction = savedWith(set -> set.add(set.isEmpty() ? 0 : 2));
    String kernel = folder.resolve("kernel.hgr").toString();
    assertRefused(
        () -> Inputs.lift(reduction.instance(), kernel, List.of(1)),
        "a lifting of Mine asks for the size",
        "reduction.lift");
    assertThat(reduction.lift(Pipeline.solve(Inputs.read(kernel)))).hasSize(2);
  }

  @Test
  void aWrongRuleNeverGivesAWrongSet() {
    Instance instance = savedWith(set -> set.add(1)).instance();
    assertRefused(
        () -> Inputs.lift(instance, folder.resolve("kernel.hgr").toString(), List.of(1)),
        "a wrong answer",
        "Not dominated (1): c");
  }
}
