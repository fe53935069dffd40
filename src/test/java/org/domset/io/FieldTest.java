package org.domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Solution;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.run.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** A small file for each kind of fault that was met in the field, and other people's own files. */
class FieldTest {
  /** The files that are refused, with the cause that is named. */
  private static final Map<String, String> CAUSES =
      Map.of(
          "node_layer_node_layer.edges", "not clear which two cells",
          "cover_matrix_2x3.csv", "rows are not its 3 columns",
          "users_items.csv", "two kinds of vertex",
          "from_km.csv", "\"km\" holds measures",
          "labels_differ_in_blanks.csv", "line 3");

  @ParameterizedTest
  @CsvFileSource(resources = "field/expected.csv", numLinesToSkip = 1)
  void eachFileIsReadRightlyAtOnceOrByTheFirstAdvice(
      String file, String flags, Integer n, Integer m, Integer optimum, String mayRefuse) {
    Path path = Samples.FOLDER.resolve("field").resolve(file);
    String given = flags == null ? "" : flags.replace('"', '\'');
    if (CAUSES.containsKey(file)) {
      assertThat(mayRefuse).isEqualTo("yes");
      String message =
          assertThatThrownBy(() -> Inputs.read(path))
              .isInstanceOf(InputException.class)
              .hasMessageContaining(CAUSES.get(file))
              .actual()
              .getMessage();
      if (n == null) {
        return;
      }
      given = Advice.offers(message).get(0);
    }
    Instance instance = Inputs.read(path, Advice.options(given));
    Solution solution = Pipeline.solve(instance, Budget.steps(100_000));
    assertThat(instance.graph().vertexCount()).isEqualTo(n);
    assertThat(instance.graph().edgeCount()).isEqualTo(m);
    assertThat(solution.size()).isEqualTo(optimum);
    assertThat(solution.isOptimal()).isTrue();
    if (file.startsWith("node_weights")) {
      assertThat(Samples.notes(instance)).contains("Ignored 6 vertex weights");
    }
  }

  /** The folder has an expected.csv with the columns file, n and m. */
  @Test
  void eachRealFileGivesItsSizeWithoutOptions() throws IOException {
    String folder = System.getenv().getOrDefault("DOMSET_REAL_INPUTS", "");
    assumeTrue(!folder.isEmpty() && Files.isDirectory(Path.of(folder)), "needs DOMSET_REAL_INPUTS");
    List<String> rows = Files.readAllLines(Path.of(folder, "expected.csv"));
    assertThat(rows).hasSizeGreaterThan(1);
    SoftAssertions.assertSoftly(
        softly -> {
          for (String row : rows.subList(1, rows.size())) {
            String file = row.substring(0, row.indexOf(','));
            Graph graph = Inputs.read(Path.of(folder, file)).graph();
            softly
                .assertThat(row)
                .startsWith(file + "," + graph.vertexCount() + "," + graph.edgeCount() + ",");
          }
        });
  }
}
