package org.domset.cover.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.cover.PairGraph;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class LowerBoundsTest {
  @Test
  void noBoundExceedsTheOptimumAndMostMeetIt() {
    SplittableRandom random = new SplittableRandom(1);
    int tight = 0;
    for (int i = 0; i < 800; i++) {
      Cover cover = Covers.small(random);
      int optimum = Covers.optimum(cover);
      assertThat(LowerBounds.packing(cover)).isBetween(0, optimum);
      assertThat(CliquePacking.of(cover, run()).bound()).isBetween(0, optimum);
      assertThat(LowerBounds.lagrangian(cover, run())).isBetween(0, optimum);
      assertThat(LowerBounds.best(cover, Run.start(Budget.steps(i % 9)))).isBetween(0, optimum);
      tight += LowerBounds.best(cover, run()) == optimum ? 1 : 0;
    }
    assertThat(tight).isGreaterThan(750);
  }

  @Test
  void theGroupsOfAPackingAreDisjointCliques() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 200; i++) {
      Cover cover = Covers.random(random, 60, 40 + 2 * i, 2, 2 + i % 2);
      CliquePacking packing = CliquePacking.of(cover, run());
      assertThat(
              Stream.concat(packing.cliques().stream(), packing.rows().stream())
                  .flatMapToInt(Arrays::stream)
                  .toArray())
          .doesNotHaveDuplicates();
      int[][] neighbours = PairGraph.of(cover);
      for (int[] clique : packing.cliques()) {
        for (int k = 1; k < clique.length; k++) {
          assertThat(neighbours[clique[k]]).contains(Arrays.copyOf(clique, k));
        }
      }
    }
  }

  @Test
  void cliquesSeeWhatTheLinearProgramCannot() {
    CoverBuilder complete = Cover.builder(10);
    for (int u = 0; u < 10; u++) {
      for (int v = 0; v < u; v++) {
        complete.addRow(u, v);
      }
    }
    assertThat(CliquePacking.of(complete.build(), run()).bound()).isEqualTo(9);
    assertThat(LowerBounds.lagrangian(complete.build(), run())).isEqualTo(5);
  }

  @Test
  void theLagrangianBoundReachesTheLinearProgramOnACycle() {
    CoverBuilder cycle = Cover.builder(100);
    for (int v = 0; v < 100; v++) {
      cycle.addRow(v, (v + 1) % 100, (v + 2) % 100);
    }
    assertThat(LowerBounds.lagrangian(cycle.build(), run())).isEqualTo(34);
  }

  private static Run run() {
    return Run.start(Budget.unlimited());
  }
}
