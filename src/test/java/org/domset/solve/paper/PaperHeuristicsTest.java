package org.domset.solve.paper;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class PaperHeuristicsTest {
  private static final Cover LARGE = Covers.random(new SplittableRandom(1), 1000, 1500, 2, 5);

  @Test
  void greedySetsAreValidAndMinimal() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 300; trial++) {
      Cover cover = Covers.small(random);
      for (Greedy score : Greedy.values()) {
        int[] set = score.select(cover, Run.start(Budget.steps(trial % 2 * 1000L), trial, 1));
        assertThat(cover.isCoveredBy(set)).isTrue();
        for (int member : set) {
          assertThat(cover.isCoveredBy(Arrays.stream(set).filter(v -> v != member).toArray()))
              .isFalse();
        }
      }
    }
  }

  @Test
  void heapMatchesAGreedyThatRecomputesEverything() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 40; trial++) {
      Cover cover = Covers.random(random, 30, 200, 2, 8);
      Greedy score = trial % 2 == 0 ? Greedy.UNIT : Greedy.DEGREE;
      SplittableRandom sameAsRun = new SplittableRandom(trial);
      long[] value = score.rowValues(cover, sameAsRun);
      int[] byRank = Greedy.shuffled(cover.columnCount(), sameAsRun);
      assertThat(score.select(cover, Run.start(Budget.unlimited(), trial, 1)))
          .as("trial %d", trial)
          .isEqualTo(plainGreedy(cover, value, byRank));
    }
  }

  private static int[] plainGreedy(Cover cover, long[] value, int[] byRank) {
    IntArrayList chosen = new IntArrayList();
    while (!cover.isCoveredBy(chosen.toIntArray())) {
      Comparator<Integer> byScore =
          Comparator.comparingLong(
              u -> Arrays.stream(cover.rowsOf(u)).mapToLong(r -> value[r]).sum());
      int best =
          Arrays.stream(byRank).reduce((a, b) -> byScore.compare(a, b) > 0 ? a : b).orElseThrow();
      chosen.add(best);
      Arrays.stream(cover.rowsOf(best)).forEach(row -> value[row] = 0);
    }
    return Completion.complete(cover, chosen.toIntArray());
  }

  @Test
  void degreeScoreFavoursRowsWithFewColumns() {
    Cover cover = Cover.of(3, new int[][] {{0}, {0, 1, 2}});
    long scale = (1L << 31) - 1 - 64;
    long[] value = Greedy.DEGREE.rowValues(cover, new SplittableRandom(0));
    assertThat(value[0]).isBetween(scale / 2, scale / 2 + 63);
    assertThat(value[1]).isBetween(scale / 4, scale / 4 + 63);
    assertThat(Greedy.UNIT.rowValues(cover, new SplittableRandom(0))).containsExactly(1, 1);
  }

  @Test
  void greedyKeepsTheBetterOfBothScores() {
    int unit = solve(GreedySolver.unitScore(), LARGE, 1_000_000, 0).size();
    int degree = solve(GreedySolver.degreeScore(), LARGE, 1_000_000, 0).size();
    assertThat(Math.max(unit, degree)).isLessThan(Incumbent.of(LARGE).size());
    Run run = Run.start(Budget.unlimited());
    int both =
        Math.min(Greedy.UNIT.select(LARGE, run).length, Greedy.DEGREE.select(LARGE, run).length);
    assertThat(solve(new GreedySolver(), LARGE, 1_000_000, 0).size()).isEqualTo(both);
  }

  @Test
  void localSearchReachesTheOptimumOfSmallCovers() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 60; trial++) {
      Cover cover = trial % 2 == 0 ? Covers.small(random) : Covers.random(random, 15, 40, 2, 4);
      assertThat(solve(new LocalSearchSolver(), cover, 5000, trial).size())
          .as("trial %d", trial)
          .isEqualTo(Covers.optimum(cover));
    }
  }

  @Test
  void localSearchBeatsGreedyAndRepeatsExactly() {
    Incumbent first = solve(new LocalSearchSolver(), LARGE, 60_000, 5);
    assertThat(first.size()).isLessThan(solve(new GreedySolver(), LARGE, 60_000, 5).size() - 5);
    assertThat(solve(new LocalSearchSolver(), LARGE, 60_000, 5).columns())
        .isEqualTo(first.columns());
    assertThat(solve(new LocalSearchSolver(), LARGE, 60_000, 6).columns())
        .isNotEqualTo(first.columns());
  }

  @Test
  void localSearchSpendsItsStepsAndLittleMore() {
    for (long steps : new long[] {0, 1, 700, 30_000}) {
      Run run = Run.start(Budget.steps(steps));
      new LocalSearchSolver().solve(Incumbent.of(LARGE), run);
      assertThat(run.steps()).isBetween(steps, steps + 500);
    }
  }

  private static Incumbent solve(Solver solver, Cover cover, long steps, long seed) {
    Incumbent incumbent = Incumbent.of(cover);
    solver.solve(incumbent, Run.start(Budget.steps(steps), seed, 1));
    assertThat(cover.isCoveredBy(incumbent.columns())).isTrue();
    return incumbent;
  }
}
