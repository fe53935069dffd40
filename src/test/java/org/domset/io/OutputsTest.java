package org.domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Rules;
import org.domset.Solution;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.graph.InputException;
import org.domset.io.write.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class OutputsTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "<b>&\"",
          "a,b",
          "007",
          "7",
          "-5",
          "@x",
          "'=2",
          "two\nlines",
          " padded ",
          "c",
          "c d",
          "#tag",
          "NA",
          "\"q\"",
          "{}",
          "(open",
          "shut)",
          "vertex",
          "Zürich",
          "7.0",
          "7;",
          "1.5E+20");

  @TempDir Path folder;

  /** Without edges, every vertex is selected. */
  private static Solution allOf(List<String> labels) {
    return Pipeline.solve(
        Instance.of("odd", Graph.builder(labels.size()).build().withLabels(labels)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"set.sol", "set.txt", "set.csv", "new/folder/set.json"})
  void everyLabelIsReadBackFromASolution(String name) {
    Solution solution = allOf(AWKWARD);
    Outputs.save(solution, folder.resolve(name));
    assertThat(Inputs.readSolution(solution.instance(), folder.resolve(name))).isEqualTo(AWKWARD);
  }

  @Test
  void everyLabelIsReadBackFromAGraph() {
    GraphBuilder path = Graph.builder(AWKWARD.size());
    for (int v = 2; v < AWKWARD.size(); v++) {
      path.addEdge(v - 1, v);
    }
    Instance instance = Instance.of("odd", path.build().withLabels(AWKWARD));
    Outputs.save(instance, folder.resolve("odd.csv"));
    assertThat(Samples.edges(Inputs.read(folder.resolve("odd.csv"))))
        .isEqualTo(Samples.edges(instance));
  }

  @Test
  void labelsStayTextInCsvAndJson() throws IOException {
    List<String> labels = List.of("=1+1", "<b>&\"", "a,b");
    Outputs.save(allOf(labels), folder.resolve("set.csv"));
    Outputs.save(allOf(labels), folder.resolve("set.json"));
    Outputs.save(
        Table.create(StringColumn.create("=x", labels), DoubleColumn.create("y", -1.5, 2, 3)),
        folder.resolve("table.csv"));
    assertThat(folder.resolve("set.csv")).hasContent("vertex\n'=1+1\n\"<b>&\"\"\"\n\"a,b\"");
    assertThat(folder.resolve("table.csv"))
        .hasContent("'=x,y\n'=1+1,-1.5\n\"<b>&\"\"\",2\n\"a,b\",3");
    String json = Files.readString(folder.resolve("set.json"));
    assertThat(json).doesNotContain("<b>");
    assertThat(JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("vertices"))
        .map(JsonElement::getAsString)
        .isEqualTo(labels);
  }

  @Test
  void graphsVariantsAndKernelsAreSavedForOtherSolvers() {
    Instance path = Instance.of("path", Graph.parse("1-2 2-3 4"));
    Outputs.save(path, folder.resolve("a.gr"));
    Outputs.save(path.dominateOnly(1, 2).total(), folder.resolve("a.hgr"));
    Outputs.save(Pipeline.reduce(path, Rules.none()), folder.resolve("a.wcnf"));
    assertThat(folder.resolve("a.gr")).hasContent("p ds 4 2\n1 2\n2 3");
    assertThat(folder.resolve("a.hgr")).hasContent("p hs 4 2\n2\n1 3");
    assertThat(folder.resolve("a.wcnf")).content().startsWith("c offset 0\nh 1 2 0\n");
    assertThatThrownBy(() -> Outputs.save(path.total(), folder.resolve("b.gr")))
        .hasMessageContaining(".hgr");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3/1/2|the size is given as 3, but the file lists 2",
        "2/1/9|line 3: No vertex has the label \"9\"",
        "2/1/1|line 3: \"1\" is listed twice",
        "{\"version\":99}|a newer domset",
        "''|the file is empty"
      })
  void aFaultySolutionFileIsRefused(String lines, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("set.sol"), lines.replace('/', '\n'));
    assertThatThrownBy(() -> Inputs.readSolution(Instance.of("g", Graph.parse("1-2")), file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWriteThatFailsHalfwayLeavesNoTraceAndHarmsNothing() throws IOException {
    Path old = Files.writeString(folder.resolve("old.sol"), "precious");
    for (Path file : List.of(old, folder.resolve("new.sol"))) {
      assertThatThrownBy(
              () ->
                  AtomicFile.write(
                      file,
                      out -> {
                        out.write("x".repeat(100_000));
                        throw new IOException("No space left on device");
                      }))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("No space left", "nothing was changed");
    }
    assertThat(old).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactly("old.sol");
  }
}
