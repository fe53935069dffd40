package org.domset.solve.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Solution;
import org.domset.Verdict;
import org.domset.graph.InputException;
import org.domset.question.Question;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.backend.ProgramSearch.Style;
import org.domset.solve.conditions.Puzzle.Twist;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** All questions, and each of their methods alone, against brute force. */
class BruteForceTest {
  private static final Budget AMPLE = Budget.steps(20_000_000);

  @Test
  void eachPairOfTwistsIsSolvedOrRefused() {
    SplittableRandom random = new SplittableRandom(1);
    for (Twist one : Twist.values()) {
      for (Twist other : EnumSet.range(one, Twist.SELECTED)) {
        for (int i = 0; i < 4 && !Puzzle.clash(one, other); i++) {
          assertSolved(new Puzzle(EnumSet.of(one, other), random.nextInt(5, 10), random));
        }
        if (Puzzle.clash(one, other) && one != Twist.SETS) {
          assertThatThrownBy(new Puzzle(EnumSet.of(one, other), 5, random)::instance)
              .isInstanceOf(InputException.class)
              .hasMessageContainingAll("cannot be combined with", words(one), words(other));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BACKUP", "CONNECTED", "INDEPENDENT", "COVERAGE"})
  void manyTwistsAreSolvedTogether(Twist condition) {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 60; i++) {
      assertSolved(Puzzle.around(condition, random.nextInt(1, 11), random));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BACKUP", "CONNECTED", "INDEPENDENT", "COVERAGE"})
  void aFewStepsFromAnyStartGiveAValidSetAndTrueBounds(Twist condition) {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 80; i++) {
      Puzzle puzzle = Puzzle.around(condition, random.nextInt(6, 11), random);
      int start = random.nextInt(1 << puzzle.n);
      Budget budget = Budget.steps(random.nextBoolean() ? 0 : random.nextInt(300));
      try {
        Solution solution =
            Pipeline.solve(puzzle.instance(), budget, Options.startFrom(puzzle.labels(start)));
        assertSound(puzzle, solution);
        if (puzzle.isValid(start)) {
          assertThat(puzzle.value(Puzzle.maskOf(solution.vertices())))
              .isLessThanOrEqualTo(puzzle.value(start));
        }
      } catch (InputException e) {
        boolean hasGivenUp =
            condition == Twist.INDEPENDENT && String.valueOf(e.getMessage()).contains("the budget");
        assertThat(hasGivenUp || puzzle.optimum() == Puzzle.NONE).as("%s: %s", puzzle, e).isTrue();
      }
    }
  }

  /** In a solve, a search has mostly found the optimum already, and would hide a false bound. */
  @ParameterizedTest
  @EnumSource(names = {"BACKUP", "CONNECTED", "INDEPENDENT", "COVERAGE"})
  void theModelAloneFindsTheOptimum(Twist condition) {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 60; i++) {
      Puzzle puzzle = Puzzle.around(condition, random.nextInt(7, 12), random);
      long optimum = puzzle.optimum();
      if (optimum == Puzzle.NONE) {
        continue;
      }
      Question question = puzzle.instance().question();
      Best best = new Best(question.task("puzzle"), question.limit().orElse(Long.MAX_VALUE));
      Model model = new Model(best.task, best.limit());
      Prices prices = new Prices(model.program);
      Run run = Run.start(AMPLE);
      long linear = 0;
      while (!prices.hasStalled()) {
        linear = Math.max(linear, model.offset + prices.round(run));
      }
      new Proof(best, model).advance(i % 2 == 0 ? Style.CORES : Style.LINEAR, run);
      Best.Standing end = best.standing();
      assertThat(puzzle.value(Puzzle.maskOf(best.task.toGraph(end.set()))))
          .as("%s", puzzle)
          .isEqualTo(optimum);
      assertThat(end.bound()).as("%s", puzzle).isEqualTo(end.value());
      assertThat(linear).as("%s", puzzle).isLessThanOrEqualTo(end.value());
    }
  }

  @Test
  void verifyAgreesWithTheDefinitions() {
    SplittableRandom random = new SplittableRandom(5);
    List<Twist> twists = List.of(Twist.values());
    for (int i = 0; i < 260; i++) {
      Puzzle puzzle = Puzzle.around(twists.get(i % twists.size()), 6, random);
      Instance instance = puzzle.instance();
      for (int set = 0; set < 1 << puzzle.n; set++) {
        Verdict verdict = instance.verify(puzzle.labels(set));
        if (verdict.isValid() != puzzle.isValid(set) || verdict.covered() != puzzle.covered(set)) {
          throw new AssertionError(puzzle + ", " + puzzle.labels(set) + ": " + verdict);
        }
      }
    }
  }

  @Test
  void theCurveHasTheOptimumForEachLimit() {
    SplittableRandom random = new SplittableRandom(6);
    for (int i = 0; i < 15; i++) {
      Puzzle puzzle = new Puzzle(EnumSet.of(Twist.DIRECTED), 10, random);
      List<Solution> curve = Pipeline.coverageCurve(puzzle.instance(), 5, AMPLE);
      assertThat(curve).hasSize(5).allMatch(Solution::isOptimal);
      for (int k = 1; k <= 5; k++) {
        int most = k;
        IntStream sets = IntStream.range(0, 1 << 10).filter(set -> Integer.bitCount(set) <= most);
        assertThat(curve.get(k - 1).size()).isLessThanOrEqualTo(k);
        assertThat(curve.get(k - 1).covered())
            .isEqualTo((double) sets.mapToLong(puzzle::covered).max().orElseThrow());
      }
    }
  }

  private static void assertSolved(Puzzle puzzle) {
    Instance instance = puzzle.instance();
    if (puzzle.optimum() == Puzzle.NONE) {
      assertThatThrownBy(() -> Pipeline.solve(instance, AMPLE), "%s", puzzle)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("has no solution");
    } else {
      Solution solution = Pipeline.solve(instance, AMPLE);
      assertThat(solution.isOptimal()).as("%s: %s", puzzle, solution).isTrue();
      assertSound(puzzle, solution);
    }
  }

  private static void assertSound(Puzzle puzzle, Solution solution) {
    int set = Puzzle.maskOf(solution.vertices());
    String what = puzzle + ": " + solution;
    assertThat(puzzle.isValid(set)).as(what).isTrue();
    assertThat(puzzle.hasSpare(set)).as(what).isFalse();
    double bound = puzzle.has(Twist.COVERAGE) ? -solution.coveredBound() : solution.costBound();
    assertThat(bound).as(what).isLessThanOrEqualTo((double) puzzle.optimum());
    assertThat(solution.isOptimal()).as(what).isEqualTo(bound == puzzle.value(set));
    int[] rivals =
        puzzle.validSets().filter(v -> puzzle.covered(v) >= puzzle.covered(set)).toArray();
    assertThat(IntStream.of(rivals).map(Integer::bitCount).min().orElseThrow())
        .as(what)
        .isGreaterThanOrEqualTo(solution.lowerBound());
    assertThat((double) IntStream.of(rivals).mapToLong(puzzle::cost).min().orElseThrow())
        .as(what)
        .isGreaterThanOrEqualTo(solution.costBound());
    for (int v = 0; v < puzzle.n && !puzzle.has(Twist.SETS); v++) {
      int servers = puzzle.servers[v] & set;
      int named =
          solution.dominator(v + 1).map(label -> 1 << (Integer.parseInt(label) - 1)).orElse(0);
      assertThat(servers == 0 ? named == 0 : (named & servers) != 0).as(what).isTrue();
    }
  }

  private static String words(Twist twist) {
    return switch (twist) {
      case SETS -> "hitting set";
      case DIRECTED -> "direction";
      default -> twist.name().toLowerCase(Locale.ROOT);
    };
  }
}
