package org.domset.cover.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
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
      assertThat(linear(cover)).isBetween(0, optimum);
      tight += Math.max(linear(cover), CliquePacking.of(cover, run()).bound()) == optimum ? 1 : 0;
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
    assertThat(linear(complete.build())).isEqualTo(5);
  }

  @Test
  void theLagrangianBoundReachesTheLinearProgramOnACycle() {
    CoverBuilder cycle = Cover.builder(100);
    for (int v = 0; v < 100; v++) {
      cycle.addRow(v, (v + 1) % 100, (v + 2) % 100);
    }
    assertThat(linear(cycle.build())).isEqualTo(34);
  }

  /** The bound is summed anew from the prices alone, in numbers that cannot overflow. */
  @Test
  void theLinearBoundIsExactAfterEverySweepWhateverTheCosts() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 120; i++) {
      Cover cover = Covers.random(random, 12, 20, 1, 6);
      int most = new int[] {2, 200, Integer.MAX_VALUE}[i % 3];
      int[] costs = random.ints(12, 0, most).toArray();
      long optimum = Covers.optimum(cover, costs);
      Relaxation relaxation = Relaxation.of(cover.withCosts(costs));
      for (int sweeps = 1; sweeps < 25; sweeps++) {
        relaxation.round(Run.start(Budget.steps(sweeps % 12)));
        if (sweeps % 5 == 0) {
          relaxation.polish();
        }
        assertThat(recount(cover, relaxation)).isEqualTo(BigInteger.valueOf(relaxation.bound()));
        assertThat(relaxation.leastCost()).isLessThanOrEqualTo(optimum);
      }
    }
  }

  private static BigInteger recount(Cover cover, Relaxation relaxation) {
    BigInteger unit = BigInteger.valueOf(relaxation.unit());
    BigInteger[] surplus = new BigInteger[cover.columnCount()];
    Arrays.setAll(surplus, c -> unit.multiply(BigInteger.valueOf(-relaxation.costs[c])));
    BigInteger bound = BigInteger.ZERO;
    int[] order = Relaxation.rowOrder(cover);
    for (int row = 0; row < order.length; row++) {
      BigInteger price = BigInteger.valueOf(relaxation.price(row));
      assertThat(price).isNotNegative();
      bound = bound.add(price);
      for (int column : cover.columnsOf(order[row])) {
        surplus[column] = surplus[column].add(price);
      }
    }
    return Stream.of(surplus).map(BigInteger.ZERO::max).reduce(bound, BigInteger::subtract);
  }

  private static int linear(Cover cover) {
    Relaxation relaxation = Relaxation.of(cover);
    for (int i = 0; i < 10; i++) {
      relaxation.round(run());
    }
    return (int) relaxation.leastCost();
  }

  private static Run run() {
    return Run.start(Budget.unlimited());
  }
}
