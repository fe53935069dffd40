package org.domset.solve.exact.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.domset.cover.Cover;
import org.domset.graph.Generators;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.tables.ParetoTables.Limits;
import org.domset.solve.schedule.Method.Outlook;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class ParetoTablesTest {
  private static final Limits AMPLE = new Limits(64, Integer.MAX_VALUE, 1L << 28);

  @Test
  void agreesWithBruteForce() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 800; i++) {
      Cover cover = Covers.small(random);
      Incumbent incumbent = Incumbent.of(cover);
      ParetoTables.solve(incumbent, AMPLE, Run.start(Budget.unlimited(), i, 1));
      assertThat(incumbent.size())
          .isEqualTo(Covers.optimum(cover))
          .isEqualTo(incumbent.lowerBound());
    }
  }

  /**
   * The columns of the row {0, 1} lie in two finished tables. If each table could count on the
   * column of the other, both would drop their own, and the row would end up unhit.
   */
  @Test
  void twoTablesDoNotCountOnEachOthersColumn() {
    Cover cover = Cover.of(2, new int[] {0, 1});
    Repairs repairs = new Repairs(cover, new int[] {0, 1, 2}, new Money(cover));
    repairs.prepare(0, new int[] {0});
    assertThat(repairs.mends(1, 1)).as("the first table may count on the second").isTrue();
    repairs.prepare(1, new int[] {0});
    assertThat(repairs.mends(1, 1)).as("the second may not count on the first").isFalse();
    assertThat(repairs.mends(1, 2)).as("unless that is strictly cheaper").isTrue();
  }

  /** Graphs are full of such rows. No set and no price is known here that could hide a loss. */
  @Test
  void theJoinsAloneKeepTheOptimumOfGraphs() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 500; i++) {
      Cover cover = Covers.random(random, 12, random.nextInt(6, 30), 2, 2 + i % 2);
      Run run = Run.start(Budget.steps(1_000_000), i, 1);
      Frontier frontier = new Frontier(new Planner(cover, 64, 1000).plan(run));
      frontier.advance(12, 1 + i % 4, new Joiner.Limits(1000, 0), Long.MAX_VALUE, run);
      frontier.advance(12, 1000, new Joiner.Limits(10_000, 0), Long.MAX_VALUE, run);
      assertThat(frontier.isFinished()).isTrue();
      assertThat(cover.isCoveredBy(frontier.columns())).isTrue();
      assertThat(frontier.columns()).hasSize(Covers.optimum(cover));
    }
  }

  @Test
  void theJoinsAloneKeepTheLeastCost() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 500; i++) {
      Cover rows = Covers.random(random, 12, random.nextInt(6, 30), 2, 2 + i % 3);
      Cover cover =
          rows.withCosts(random.ints(12, 0, i % 2 == 0 ? 4 : Integer.MAX_VALUE).toArray());
      Run run = Run.start(Budget.steps(1_000_000), i, 1);
      Frontier frontier = new Frontier(new Planner(cover, 64, 1000).plan(run));
      frontier.advance(0, 1 + i % 4, new Joiner.Limits(1000, 0), Long.MAX_VALUE, run);
      frontier.advance(0, 10_000, new Joiner.Limits(100_000, 0), Long.MAX_VALUE, run);
      assertThat(frontier.isFinished()).isTrue();
      assertThat(cover.isCoveredBy(frontier.columns())).isTrue();
      assertThat(cover.costOf(frontier.columns())).isEqualTo(Covers.optimum(cover, cover.costs()));
    }
  }

  @Test
  void tinyTablesGiveATrueBound() {
    SplittableRandom random = new SplittableRandom(3);
    int open = 0;
    for (int i = 0; i < 60; i++) {
      Cover cover = Covers.random(random, 14, 40, 2, 4);
      Incumbent incumbent = Incumbent.of(cover);
      ParetoTables.solve(
          incumbent, new Limits(64, 1 + i % 8, 1L << 28), Run.start(Budget.unlimited()));
      assertThat(Covers.optimum(cover)).isBetween(incumbent.lowerBound(), incumbent.size());
      open += incumbent.isOptimal() ? 0 : 1;
    }
    assertThat(open).isPositive();
  }

  @Test
  void outOfMemoryTheyGiveUpWithATrueBound() {
    Cover grid = Covers.of(Generators.grid(12, 12));
    Incumbent incumbent = Incumbent.of(grid);
    int packing = incumbent.lowerBound();
    ParetoTables tables =
        new ParetoTables(incumbent, new Limits(64, Integer.MAX_VALUE, 200_000), false);
    tables.advance(Run.start(Budget.unlimited()));
    assertThat(tables.outlook()).isEqualTo(Outlook.IDLE);
    assertThat(incumbent.isOptimal()).isFalse();
    assertThat(grid.isCoveredBy(incumbent.columns())).isTrue();
    Incumbent ample = Incumbent.of(grid);
    ParetoTables.solve(ample, AMPLE, Run.start(Budget.unlimited()));
    assertThat(ample.isOptimal()).isTrue();
    assertThat(incumbent.lowerBound()).isBetween(packing + 1, ample.size());
  }
}
