package org.domset.io.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.Rules;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.io.Inputs;
import org.domset.io.Outputs;
import org.domset.io.ReadOption;
import org.domset.run.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No saved file loses the costs, the arcs or a condition. */
class QuestionKernelsTest {
  private static final Instance GRID = Instance.of("grid", Generators.grid(3, 3));

  @TempDir private Path folder;

  @Test
  void aFormulaWithCostsLiftsToACheapestSet() throws IOException {
    Random random = new Random(5);
    String file = folder.resolve("kernel.wcnf").toString();
    int folded = 0;
    for (int round = 0; round < 60; round++) {
      int n = 6 + random.nextInt(7);
      GraphBuilder graph = Graph.builder(n);
      random.ints(n + random.nextInt(n), 0, n).forEach(u -> graph.addEdge(u, random.nextInt(n)));
      Instance plain = Instance.of("g", graph.build());
      Instance instance = plain.withCosts(v -> random.nextInt(8) / 4.0);
      Reduction reduction =
          Pipeline.reduce(
              instance, Rules.named(round % 3 == 0 ? "all" : "UnitRow,RowDominance,Folding"));
      folded += reduction.chain().repairs().isEmpty() ? 0 : 1;
      Outputs.save(reduction, file);
      List<String> lines = Files.readAllLines(Path.of(file));
      Cover formula = formula(lines, reduction.kernel().columnCount());
      int[] best = cheapest(formula);
      List<String> set =
          Inputs.lift(instance, file, IntStream.of(best).mapToObj(c -> c + 1).toList());

      Cover whole = instance.cover();
      long least = whole.costOf(cheapest(whole));
      assertThat(lines.get(0)).isEqualTo("c offset " + (least - formula.costOf(best)));
      assertThat(instance.verify(set).cost()).isEqualTo(instance.question().costs().value(least));
    }
    assertThat(folded).isPositive();
  }

  /** The problem that a MaxSAT solver sees. */
  private static Cover formula(List<String> lines, int variables) {
    CoverBuilder rows = Cover.builder(variables);
    int[] costs = new int[variables];
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      if (words[0].equals("h")) {
        rows.addRow(
            IntStream.range(1, words.length - 1)
                .map(i -> Integer.parseInt(words[i]) - 1)
                .toArray());
      } else if (!words[0].equals("c")) {
        costs[-Integer.parseInt(words[1]) - 1] = Integer.parseInt(words[0]);
      }
    }
    return rows.build().withCosts(costs);
  }

  private static int[] cheapest(Cover cover) {
    int[] best = IntStream.range(0, cover.columnCount()).toArray();
    for (int bits = 0; bits < 1 << cover.columnCount(); bits++) {
      int chosen = bits;
      int[] set =
          IntStream.range(0, cover.columnCount()).filter(c -> (chosen >> c & 1) == 1).toArray();
      best = cover.costOf(set) < cover.costOf(best) && cover.isCoveredBy(set) ? set : best;
    }
    return best;
  }

  private static Instance roads(String rows, ReadOption... options) {
    byte[] text = ("from,to,km " + rows).replace(' ', '\n').getBytes(UTF_8);
    return Inputs.read(new ByteArrayInputStream(text), "roads", options);
  }

  @Test
  void aKernelBelongsToOneQuestion() {
    String rows = "a,b,1 b,c,2";
    ReadOption km = ReadOption.lengths("km");
    List<Instance> covers =
        List.of(
            roads(rows),
            roads(rows, ReadOption.directed()),
            roads("b,a,1 b,c,2", ReadOption.directed()),
            roads(rows, km).withinRadius(1),
            roads(rows, km).withinRadius(2),
            roads("a,b,2 b,c,1", km).withinRadius(1),
            roads(rows).withCosts(v -> v.equals("a") ? 2 : 1),
            roads(rows).withCosts(v -> v.equals("a") ? 4 : 2),
            roads(rows).withCosts(v -> v.equals("b") ? 2 : 1));
    List<Instance> all = new ArrayList<>(covers);
    all.addAll(List.of(roads(rows).connected(), roads(rows).atMost(1)));
    String file = folder.resolve("kernel.wcnf").toString();
    for (Instance made : covers) {
      Reduction reduction = Pipeline.reduce(made);
      Outputs.save(reduction, file);
      Solution solved = Pipeline.solve(Instance.of(reduction.kernel()), Budget.steps(1000));
      assertThat(made.verify(Inputs.lift(made, file, solved)).isValid()).isTrue();
      all.stream()
          .filter(other -> !other.equals(made))
          .forEach(
              other ->
                  assertThatThrownBy(() -> Inputs.lift(other, file, solved))
                      .hasMessageContaining("another question"));
    }
  }

  @Test
  void theOrderOfTheRowsDoesNotMatter() {
    String file = folder.resolve("kernel.hgr").toString();
    ReadOption[] options = {ReadOption.directed(), ReadOption.lengths("km")};
    Outputs.save(Pipeline.reduce(roads("a,b,1 b,c,2", options).withinRadius(3)), file);
    assertThat(Inputs.lift(roads("b,c,2 a,b,1", options).withinRadius(3), file, List.of()))
        .containsExactly("a");
  }

  @Test
  void aFileThatCannotHoldTheQuestionIsRefused() {
    Instance priced = GRID.withCosts(Integer::parseInt);
    for (String name : List.of("g.gr", "g.hgr", "g.csv")) {
      Path file = folder.resolve(name);
      assertThatThrownBy(() -> Outputs.save(priced, file)).hasMessageContaining("costs");
      for (Instance asked :
          List.of(GRID.connected(), GRID.independent(), GRID.dominatedTimes(2), GRID.atMost(1))) {
        assertThatThrownBy(() -> Outputs.save(asked, file))
            .hasMessageContaining(asked.question().toString());
      }
    }
    Path sets = folder.resolve("g.hgr");
    assertThatThrownBy(() -> Outputs.save(priced.cover(), sets)).hasMessageContaining(".wcnf");
    assertThatThrownBy(() -> Outputs.save(Pipeline.reduce(priced), sets))
        .hasMessageContaining(".wcnf");
    assertThatThrownBy(
            () -> Outputs.save(roads("a,b,1", ReadOption.directed()), folder.resolve("g.csv")))
        .hasMessageContaining(".hgr");
    assertThat(folder).isEmptyDirectory();
  }
}
