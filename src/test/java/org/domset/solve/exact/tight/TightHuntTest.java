package org.domset.solve.exact.tight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.bounds.CliquePacking;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.SmallSolver;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.logicng.datastructures.Tristate;

class TightHuntTest {
  @Test
  void meetsTheBoundOrRaisesItAsBruteForceSays() {
    SplittableRandom random = new SplittableRandom(1);
    int[] outcomes = new int[2];
    for (int i = 0; i < 400; i++) {
      Cover cover =
          i % 2 == 0
              ? Covers.formula(random, 6, random.nextInt(10, 30))
              : Covers.random(random, 14, random.nextInt(4, 24), 2, i % 4 == 1 ? 3 : 12);
      check(cover, Covers.optimum(cover), outcomes);
    }
    assertThat(outcomes[0]).as("met").isGreaterThan(20);
    assertThat(outcomes[1]).as("refuted").isGreaterThan(20);
  }

  @Test
  void agreesWithTheSmallSolverOnLargerFormulas() {
    SplittableRandom random = new SplittableRandom(2);
    int[] outcomes = new int[2];
    for (int i = 0; i < 20; i++) {
      Cover cover = Covers.formula(random, 18, 70);
      Incumbent other = Incumbent.of(cover);
      new SmallSolver().solve(other, Run.start(Budget.unlimited()));
      check(cover, other.size(), outcomes);
    }
    assertThat(outcomes).doesNotContain(0);
  }

  /** The walk is first and usually wins, so the models of the SAT solver are checked apart. */
  @Test
  void theSatSolverFindsAModelExactlyIfTheBoundIsTight() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 200; i++) {
      Cover cover = Covers.formula(random, 6, random.nextInt(10, 30));
      Run run = Run.start(Budget.unlimited());
      CliquePacking packing = CliquePacking.of(cover, run);
      Formula formula = Formula.of(cover, packing);
      if (formula.clauses().stream().allMatch(clause -> clause.length > 0)) {
        Learner learner = new Learner(formula);
        boolean tight = Covers.optimum(cover) == packing.bound();
        assertThat(learner.search(run)).isEqualTo(Tristate.fromBool(tight));
        for (int c = 0; tight && c < formula.clauses().size(); c++) {
          assertThat(IntStream.of(formula.clauses().get(c)))
              .anyMatch(l -> Formula.holds(l, learner.values()));
        }
      }
    }
  }

  private static void check(Cover cover, int optimum, int[] outcomes) {
    Run run = Run.start(Budget.unlimited());
    Incumbent incumbent = Incumbent.of(cover);
    CliquePacking packing = CliquePacking.of(cover, run);
    TightHunt hunt = new TightHunt(incumbent, packing);
    boolean tight = packing.bound() == optimum;
    outcomes[tight ? 0 : 1] += hunt.isOpen() ? 1 : 0;
    for (int turn = 0; turn < 1000 && hunt.isOpen(); turn++) {
      hunt.hunt(run.sliceOfSteps(500));
    }
    assertThat(incumbent.lowerBound()).isBetween(Math.min(optimum, packing.bound() + 1), optimum);
    assertThat(!tight || incumbent.isOptimal()).isTrue();
  }
}
