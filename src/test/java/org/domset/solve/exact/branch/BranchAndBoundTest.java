package org.domset.solve.exact.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.bounds.Relaxation;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.backend.Samples;
import org.domset.solve.schedule.Method.Outlook;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each search starts from the set of all columns, so it must find the optimum and prove it. */
class BranchAndBoundTest {
  private static final long AMPLE_BYTES = 1L << 30;

  enum Costs {
    UNIT(1, 1, 1),
    SOME_FREE(0, 3, 1),
    NEARLY_EQUAL(20, 25, 1),
    MULTIPLES(1, 200, 6),
    HUGE(1, Integer.MAX_VALUE, 1);

    private final long least;
    private final long most;
    private final int factor;

    Costs(long least, long most, int factor) {
      this.least = least;
      this.most = most;
      this.factor = factor;
    }

    int[] of(Cover cover, SplittableRandom random) {
      return random
          .longs(cover.columnCount(), least, most + 1)
          .mapToInt(c -> (int) c * factor)
          .toArray();
    }
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithBruteForceAndStaysTrueWhenCutShort(Costs kind) {
    SplittableRandom random = new SplittableRandom(1);
    int branched = 0;
    for (int i = 0; i < 200; i++) {
      Cover cover =
          Covers.random(random, 12, random.nextInt(10, 50), i % 9 == 0 ? 1 : 2, 2 + i % 4);
      int[] costs = kind.of(cover, random);
      long optimum = Covers.optimum(cover, costs);
      BranchAndBound search = fromAllColumns(cover, costs);
      for (int turn = 0; !search.isOptimal() && turn < 10_000; turn++) {
        search.advance(AMPLE_BYTES, Run.start(Budget.steps(i % 2 == 0 ? 1 + turn : 1_000_000)));
        assertThat(optimum).isBetween(search.lowerBound(), costOfBest(search, cover, costs));
      }
      assertThat(search.isOptimal()).isTrue();
      branched += search.nodes() > 3 ? 1 : 0;
    }
    assertThat(branched).isGreaterThan(20);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HUGE") // beyond the tolerances of HiGHS
  void agreesWithHighsOnAnyNumberOfThreads(Costs kind) {
    SplittableRandom random = new SplittableRandom(2);
    for (int threads = 1; threads <= 3; threads++) {
      Cover cover = Covers.random(random, 30 + 20 * threads, 80, 3, 6);
      int[] costs = kind.of(cover, random);
      BranchAndBound search = fromAllColumns(cover, costs);
      Run run = Run.start(Budget.steps(50_000_000), 0, threads);
      while (!search.isOptimal() && !run.isOver()) {
        search.advance(AMPLE_BYTES, run);
      }
      assertThat(costOfBest(search, cover, costs))
          .isEqualTo(search.lowerBound())
          .isEqualTo(Samples.optimumByHighs(cover, costs));
    }
  }

  @Test
  void aTreeThatOutgrowsItsMemoryIsGivenUpWithoutAClaim() {
    Incumbent incumbent = Incumbent.of(Covers.random(new SplittableRandom(3), 60, 200, 3, 4));
    Branching branching = new Branching(incumbent, 1000);
    branching.advance(Run.start(Budget.steps(1_000_000)));
    assertThat(branching.outlook()).isEqualTo(Outlook.IDLE);
    assertThat(incumbent.isOptimal()).isFalse();
  }

  @Test
  void aDiveEndsInAValidSetHoweverShortItsRun() {
    SplittableRandom random = new SplittableRandom(4);
    int optimal = 0;
    for (int i = 0; i < 200; i++) {
      Cover cover = Covers.random(random, 12, 25, 1, 5);
      Relaxation prices = Relaxation.of(cover);
      assertThat(cover.isCoveredBy(Dive.from(cover, prices, Run.start(Budget.steps(i % 20)))))
          .isTrue();
      Run run = Run.start(Budget.unlimited());
      prices.round(run);
      optimal += Dive.from(cover, prices, run).length == Covers.optimum(cover) ? 1 : 0;
    }
    assertThat(optimal).isGreaterThan(180);
  }

  private static BranchAndBound fromAllColumns(Cover cover, int[] costs) {
    return new BranchAndBound(cover.withCosts(costs), IntStream.range(0, costs.length).toArray());
  }

  private static long costOfBest(BranchAndBound search, Cover cover, int[] costs) {
    assertThat(cover.isCoveredBy(search.best())).isTrue();
    return IntStream.of(search.best()).mapToLong(column -> costs[column]).sum();
  }
}
