package org.domset.solve.exact.clique;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.cover.PairGraph;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class IndependentSetsTest {
  @Test
  void listsEachLargeSetOnceAsEnumerationDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 400; i++) {
      int[][] graph = PairGraph.of(Covers.random(random, 20, 25 + i % 60, 2, 2));
      List<Integer> all = enumerate(graph);
      int least = all.stream().mapToInt(Integer::bitCount).max().orElseThrow() - i % 2;
      List<Integer> listed = new ArrayList<>();
      new IndependentSets(graph)
          .list(
              least,
              set -> {
                listed.add(mask(set));
                return least;
              },
              Run.start(Budget.unlimited()));
      assertThat(listed.stream().sorted().toList())
          .isEqualTo(all.stream().filter(set -> Integer.bitCount(set) >= least).sorted().toList());
    }
  }

  private static List<Integer> enumerate(int[][] graph) {
    List<Integer> sets = new ArrayList<>(List.of(0));
    for (int v = 0; v < graph.length; v++) {
      int neighbours = mask(graph[v]);
      for (int i = sets.size() - 1; i >= 0; i--) {
        if ((sets.get(i) & neighbours) == 0) {
          sets.add(sets.get(i) | (1 << v));
        }
      }
    }
    return sets;
  }

  private static int mask(int[] vertices) {
    return IntStream.of(vertices).map(v -> 1 << v).sum();
  }
}
