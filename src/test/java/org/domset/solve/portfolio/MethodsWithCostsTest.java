package org.domset.solve.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.domset.cover.Cover;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.RowGeneration;
import org.domset.solve.exact.WordSearch;
import org.domset.solve.exact.branch.Branching;
import org.domset.solve.exact.branch.Hubs;
import org.domset.solve.exact.branch.LinearBound;
import org.domset.solve.exact.tables.ParetoTables;
import org.domset.solve.exact.tables.ParetoTables.Limits;
import org.domset.solve.search.ComponentSearch;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each method that takes costs against brute force. */
class MethodsWithCostsTest {
  @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
  enum Kind {
    WORDS(in -> run -> WordSearch.solve(in, run)),
    TABLES(in -> new ParetoTables(in, new Limits(64, Limits.NONE, 1L << 28), false)::advance),
    PRICES(in -> new Branching(in, 1L << 28)::advance),
    ROWS(in -> new RowGeneration(in, Unaided::search, Unaided.SUBPROBLEMS)::advance);

    final Function<Incumbent, Consumer<Run>> on;

    Kind(Function<Incumbent, Consumer<Run>> on) {
      this.on = on;
    }
  }

  @ParameterizedTest
  @EnumSource
  void staysTrueWhenCutShortAndEndsInTheOptimum(Kind kind) {
    SplittableRandom random = new SplittableRandom(1);
    int searched = 0;
    for (int i = 0; i < 260; i++) {
      Cover cover =
          Covers.withCosts(random, Covers.random(random, 12, random.nextInt(10, 40), 2, 2 + i % 4));
      Incumbent incumbent = Incumbent.of(cover);
      searched += incumbent.isOptimal() ? 0 : 1;
      requireProof(incumbent, kind.on.apply(incumbent));
    }
    assertThat(searched).isGreaterThan(120);
  }

  @Test
  void hubsEndInTheOptimum() {
    SplittableRandom random = new SplittableRandom(2);
    int searched = 0;
    for (int i = 0; i < 200; i++) {
      Cover wide = Covers.withHubs(random, Covers.random(random, 12, 12, 2, 2), 3, 9);
      Incumbent incumbent = Incumbent.of(Covers.withCosts(random, wide));
      Hubs hubs = Hubs.of(incumbent, Unaided.SUBPROBLEMS).orElse(null);
      if (hubs != null) {
        searched += incumbent.isOptimal() ? 0 : 1;
        requireProof(incumbent, hubs::advance);
      }
    }
    assertThat(searched).isGreaterThan(15);
  }

  @Test
  void theLinearBoundIsTrueAndTheSearchFindsTheOptimum() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Cover cover = Covers.withCosts(random, Covers.small(random));
      long optimum = Covers.optimum(cover, cover.costs());
      Incumbent searched = Incumbent.of(cover);
      Run run = Run.start(Budget.steps(3000), seed, 1);
      new ComponentSearch(searched, run).advance(run);
      assertThat(searched.cost()).as(cover.code()).isEqualTo(optimum);
      Incumbent bounded = Incumbent.of(cover);
      new LinearBound(bounded).advance(Run.start(Budget.steps(3000)));
      assertThat(optimum).isBetween(bounded.costBound(), bounded.cost());
    }
  }

  /** Rows this long get the second look in each sweep. */
  @Test
  void theLinearBoundSettlesOnLongRowsOfEqualColumns() {
    SplittableRandom random = new SplittableRandom(3);
    Cover cover = Covers.random(random, 3000, 40, 200, 400);
    Incumbent incumbent = Incumbent.of(cover.withCosts(random.ints(3000, 10, 12).toArray()));
    long packing = incumbent.costBound();
    new LinearBound(incumbent).advance(Run.start(Budget.steps(100_000)));
    assertThat(incumbent.costBound()).isBetween(2 * packing, incumbent.cost());
  }

  private static void requireProof(Incumbent incumbent, Consumer<Run> method) {
    Cover cover = incumbent.cover();
    long optimum = Covers.optimum(cover, cover.costs());
    for (long steps = 1; !incumbent.isOptimal() && steps < 1e8; steps *= 2) {
      method.accept(Run.start(Budget.steps(steps)));
      assertThat(optimum).as(cover.code()).isBetween(incumbent.costBound(), incumbent.cost());
    }
    assertThat(incumbent.isOptimal()).as(cover.code()).isTrue();
  }
}
