package org.domset.solve.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.domset.Solvers;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.RowGeneration;
import org.domset.solve.exact.Subproblem;
import org.domset.solve.exact.WordSearch;
import org.domset.solve.exact.bitset.BitsetSearch;
import org.domset.solve.exact.branch.Hubs;
import org.domset.solve.exact.clique.CliqueSearch;
import org.domset.solve.exact.tables.ParetoTables;
import org.domset.solve.exact.tables.ParetoTables.Limits;
import org.domset.solve.search.ComponentSearch;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each method against brute force, and against another one where that cannot reach. */
class MethodsTest {

  @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
  enum Kind {
    WORDS(in -> run -> WordSearch.solve(in, run)),
    TABLES(in -> new ParetoTables(in, new Limits(64, Limits.NONE, 1L << 28), false)::advance),
    BITSETS(in -> new BitsetSearch(in)::advance),
    CLIQUES(
        in ->
            CliqueSearch.on(in, firstColumns(in.cover().columnCount() * 2 / 3), Unaided.SUBPROBLEMS)
                ::advance),
    ROWS(in -> new RowGeneration(in, Unaided::search, Unaided.SUBPROBLEMS)::advance);

    final Function<Incumbent, Consumer<Run>> on;

    Kind(Function<Incumbent, Consumer<Run>> on) {
      this.on = on;
    }
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithBruteForce(Kind kind) {
    SplittableRandom random = new SplittableRandom(1);
    int searched = 0;
    for (int i = 0; i < 120; i++) {
      Cover cover = Covers.random(random, 12, random.nextInt(10, 40), 2, 2 + i % 4);
      searched += Incumbent.of(cover).isOptimal() ? 0 : 1;
      assertThat(optimum(kind, cover, 1)).isEqualTo(Covers.optimum(cover));
    }
    assertThat(searched).isGreaterThan(80);
  }

  @ParameterizedTest
  @EnumSource
  void staysTrueWhenCutShortAndThenGoesOn(Kind kind) {
    SplittableRandom random = new SplittableRandom(2);
    int cuts = 0;
    for (int i = 0; i < 10; i++) {
      Cover cover = Covers.random(random, 15, 40, 2, 4);
      int optimum = optimum(Kind.WORDS, cover, 1);
      Incumbent incumbent = Incumbent.of(cover);
      Consumer<Run> method = kind.on.apply(incumbent);
      for (long steps = 1; !incumbent.isOptimal() && steps < 1e7; steps += 1 + steps / 2) {
        method.accept(Run.start(Budget.steps(steps)));
        assertThat(optimum).isBetween(incumbent.lowerBound(), incumbent.size());
        cuts += incumbent.isOptimal() ? 0 : 1;
      }
      assertThat(incumbent.isOptimal()).isTrue();
    }
    assertThat(cuts).isGreaterThan(3);
  }

  @Test
  void tablesAgreeWithMaxSatOnGrids() {
    for (int seed = 0; seed < 3; seed++) {
      Cover cover = Covers.strip(new SplittableRandom(seed), 7, 12, 1);
      assertThat(optimum(Kind.TABLES, cover, 1)).isEqualTo(byMaxSat(cover));
    }
  }

  @Test
  void bitsetsOnAnyNumberOfThreadsAgreeWithTheWordSearch() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 12; i++) {
      Cover cover = Covers.random(random, 26, 80 + 12 * i, 6, 11);
      assertThat(optimum(Kind.BITSETS, cover, 1 + i % 3)).isEqualTo(optimum(Kind.WORDS, cover, 1));
    }
  }

  @Test
  void bitsetsAndRowGenerationAgreeWithTablesWhereWeightsPay() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 4; i++) {
      Cover cover = Covers.strip(random, 4, 22, 2);
      int optimum = optimum(Kind.TABLES, cover, 1);
      assertThat(optimum(Kind.BITSETS, cover, 1)).isEqualTo(optimum);
      assertThat(optimum(Kind.ROWS, cover, 1)).isEqualTo(optimum);
    }
  }

  @Test
  void cliquesAgreeWithMaxSatOnGraphs() {
    SplittableRandom random = new SplittableRandom(5);
    for (int edges : new int[] {150, 200, 300, 600, 1500}) {
      Incumbent incumbent = Incumbent.of(Covers.random(random, 70, edges, 2, 2));
      CliqueSearch.on(incumbent, firstColumns(70), Unaided.SUBPROBLEMS)
          .advance(Run.start(Budget.unlimited()));
      assertThat(incumbent.size())
          .isEqualTo(incumbent.lowerBound())
          .isEqualTo(byMaxSat(incumbent.cover()));
    }
  }

  @Test
  void hubsAgreeWithBruteForceAlsoWhereARowHasOnlyHubs() {
    SplittableRandom random = new SplittableRandom(7);
    int open = 0;
    for (int i = 0; i < 60; i++) {
      Cover wide = Covers.withHubs(random, Covers.random(random, 13, 12, 1, 2), 3, 8);
      CoverBuilder builder = Cover.builder(16).addRow(13, 14 + i % 2);
      IntStream.range(0, wide.rowCount()).forEach(row -> builder.addRow(wide.columnsOf(row)));
      Incumbent incumbent = Incumbent.of(Covers.beside(builder.build(), Covers.cycle(3)));
      Hubs hubs = Hubs.of(incumbent, Unaided.SUBPROBLEMS).orElse(null);
      if (hubs != null) {
        open += incumbent.isOptimal() ? 0 : 1;
        for (long steps = 1; !incumbent.isOptimal() && steps < 1e7; steps *= 2) {
          hubs.advance(Run.start(Budget.steps(steps)));
        }
        assertThat(List.of(incumbent.lowerBound(), incumbent.size()))
            .containsOnly(Covers.optimum(incumbent.cover()));
      }
    }
    assertThat(open).isGreaterThan(15);
  }

  @Test
  void cliquesFindADenseCoreThatIsLinkedToOtherRows() {
    SplittableRandom random = new SplittableRandom(6);
    Subproblem.Maker subproblems =
        new ExactMethods(ComponentSearch::new, false).subproblems(1L << 26);
    for (int i = 0; i < 10; i++) {
      Incumbent incumbent = Incumbent.of(Covers.linkedCore(random, 32, 24));
      CliqueSearch.of(incumbent, subproblems, true)
          .orElseThrow()
          .advance(Run.start(Budget.steps(50_000_000)));
      assertThat(incumbent.size())
          .isEqualTo(incumbent.lowerBound())
          .isEqualTo(optimum(Kind.WORDS, incumbent.cover(), 1));
    }
  }

  private static int[] firstColumns(int count) {
    return IntStream.range(0, count).toArray();
  }

  private static int optimum(Kind kind, Cover cover, int threads) {
    Incumbent incumbent = Incumbent.of(cover);
    kind.on.apply(incumbent).accept(Run.start(Budget.steps(100_000_000), 0, threads));
    assertThat(incumbent.isOptimal()).as("%s proves it", kind).isTrue();
    return incumbent.size();
  }

  private static int byMaxSat(Cover cover) {
    Incumbent incumbent = Incumbent.of(cover);
    Solvers.maxSat().solve(incumbent, Run.start(Budget.unlimited()));
    assertThat(incumbent.isOptimal()).isTrue();
    return incumbent.size();
  }
}
