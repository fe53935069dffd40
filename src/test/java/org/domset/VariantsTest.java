package org.domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.run.Budget;
import org.domset.solve.exact.SmallSolver;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each variant against a brute force that works from its definition, on a table of distances. */
class VariantsTest {
  private static final int FAR = 99;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "targets",
        "sites",
        "given",
        "distance",
        "total",
        "targets sites given distance total"
      })
  void theVariantIsSolvedOptimally(String variant) {
    SplittableRandom random = new SplittableRandom(variant.length());
    int solved = 0;
    for (int i = 0; i < 150; i++) {
      int n = random.nextInt(5, 11);
      Graph graph = Generators.random(n, random.nextInt(n - 1, 2 * n), i);
      int all = (1 << n) - 1;
      int targets = variant.contains("targets") ? random.nextInt(all) : all;
      int sites =
          variant.contains("sites") ? random.ints(2, 0, all).reduce(0, (a, b) -> a | b) : all;
      int given =
          variant.contains("given") ? random.ints(2, 0, all).reduce(all, (a, b) -> a & b) : 0;
      int distance = variant.contains("distance") ? random.nextInt(1, 4) : 1;
      boolean total = variant.equals("total") || (variant.contains("total") && i % 2 == 0);
      Instance plain =
          Instance.of("g", graph)
              .dominateOnly(labels(targets))
              .selectOnly(labels(sites))
              .withSelected(labels(given))
              .withinDistance(distance);
      Instance instance = total ? plain.total() : plain;
      int[] reach = reach(graph, distance, total);
      int optimum = FAR;
      for (int set = 0; set <= all; set++) {
        boolean valid =
            (set & given) == given
                && (set & ~(sites | given)) == 0
                && dominates(set, targets, reach);
        optimum = valid ? Math.min(optimum, Integer.bitCount(set)) : optimum;
        if (set % 37 == i % 37) {
          assertThat(instance.verify(labels(set)).isValid()).isEqualTo(valid);
        }
      }
      if (optimum == FAR) {
        assertThatThrownBy(() -> Pipeline.solve(instance)).isInstanceOf(InputException.class);
      } else {
        Solution solution =
            Pipeline.solve(
                instance,
                Rules.all().minus("SmallExact"),
                new SmallSolver().trusted(),
                Budget.steps(1_000_000));
        assertThat(solution.isOptimal()).isTrue();
        assertThat(solution.size()).isEqualTo(optimum);
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(60);
  }

  @Test
  void hittingSetsAreSolvedOptimally() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 150; i++) {
      Cover sets = Covers.small(random);
      Solution solution =
          Pipeline.solve(
              Instance.hittingSet("sets", sets),
              new SmallSolver().trusted(),
              Budget.steps(1_000_000));
      assertThat(solution.isOptimal()).isTrue();
      assertThat(solution.size()).isEqualTo(Covers.optimum(sets));
    }
  }

  @Test
  void anImpossibleRequestNamesTheVertices() {
    Instance towns = Instance.of("towns", Graph.parse("Ash-Birch Birch-Cedar Cedar-Elm Fir"));
    assertThatThrownBy(() -> Pipeline.solve(towns.selectOnly("Ash")))
        .hasMessageContaining("Cedar, Elm, Fir cannot be dominated");
    assertThatThrownBy(() -> Pipeline.solve(towns.total()))
        .hasMessageContaining(": Fir cannot be dominated");
    assertThatThrownBy(() -> towns.selectOnly("Oak"))
        .hasMessageContaining("No vertex has the label \"Oak\"");
  }

  @Test
  void theNearestDominatorIsReported() {
    Solution solution =
        Pipeline.solve(Instance.of("line", Graph.parse("a-b b-c c-d d-e")).withinDistance(2));
    assertThat(solution.labels()).containsExactly("c");
    assertThat(solution.dominator("e")).contains("c");
    assertThat(solution.distanceToDominator("e")).hasValue(2);
    assertThat(solution.notes()).singleElement().asString().contains("graph rules were left out");
  }

  private static List<Integer> labels(int set) {
    return IntStream.range(0, 31)
        .filter(v -> ((set >> v) & 1) != 0)
        .map(v -> v + 1)
        .boxed()
        .toList();
  }

  private static boolean dominates(int set, int targets, int[] reach) {
    return IntStream.range(0, reach.length)
        .allMatch(v -> ((targets >> v) & 1) == 0 || (reach[v] & set) != 0);
  }

  private static int[] reach(Graph graph, int distance, boolean total) {
    int[] reach = IntStream.range(0, graph.vertexCount()).map(v -> 1 << v).toArray();
    for (int step = 0; step < distance; step++) {
      int[] before = reach.clone();
      Arrays.setAll(
          reach,
          v -> Arrays.stream(graph.neighbours(v)).reduce(before[v], (set, u) -> set | before[u]));
    }
    Arrays.setAll(reach, v -> total ? reach[v] & ~(1 << v) : reach[v]);
    return reach;
  }
}
