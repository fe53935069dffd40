package org.domset.solve.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Solution;
import org.domset.Solvers;
import org.domset.cover.Cover;
import org.domset.cover.PairGraph;
import org.domset.graph.Generators;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.backend.Samples;
import org.domset.solve.exact.RowGeneration;
import org.domset.solve.exact.SmallSolver;
import org.domset.solve.exact.WordSearch;
import org.domset.solve.exact.bitset.BitsetSearch;
import org.domset.solve.exact.branch.Branching;
import org.domset.solve.exact.branch.Hubs;
import org.domset.solve.exact.clique.CliqueSearch;
import org.domset.solve.exact.tables.ParetoTables;
import org.domset.solve.exact.tables.ParetoTables.Limits;
import org.domset.solve.exact.tight.PackingHunt;
import org.domset.solve.schedule.Method;
import org.domset.solve.schedule.Pace;
import org.domset.solve.schedule.Phase;
import org.domset.solve.schedule.Portfolio;
import org.domset.testing.Covers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each exact method against HiGHS, on covers of 50 to 200 columns. HiGHS gets the plain cover, and
 * shares no reduction, bound or search with them. No method is helped by a search for sets, and
 * each must close the gap on every cover of the shapes that it is meant for.
 */
class AgainstHighsTest {
  private static final int SEEDS = 4;
  private static final Map<Shape, List<Case>> CASES = new EnumMap<>(Shape.class);

  private record Case(int seed, Cover cover, int optimum) {}

  @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
  enum Shape {
    SMALL(r -> Covers.random(r, r.nextInt(50, 65), 70, 2, 4)),
    STREETS(r -> Covers.of(Generators.roadLike(r.nextInt(120, 201), r.nextLong()))),
    GRID(r -> Covers.strip(r, 6, r.nextInt(15, 34), 1)),
    LONG_ROWS(r -> Covers.strip(r, 4, r.nextInt(15, 24), 2)),
    DENSE(r -> Covers.of(Generators.random(r.nextInt(50, 70), 350, r.nextLong()))),
    VERTEX_COVER(r -> Covers.random(r, r.nextInt(50, 70), 160, 2, 2)),
    LINKED_CORE(r -> Covers.linkedCore(r, 26, r.nextInt(24, 30))),
    HUBS(r -> Covers.withHubs(r, Covers.strip(r, 4, r.nextInt(20, 30), 1), 3, 25)),
    FORMULA(r -> Covers.formula(r, r.nextInt(30, 60), 110));

    final Function<SplittableRandom, Cover> make;

    Shape(Function<SplittableRandom, Cover> make) {
      this.make = make;
    }
  }

  static Stream<Arguments> methodsAndShapes() {
    Solver words =
        alone(
            "words",
            (c, bytes, run) -> {
              WordSearch.solve(c, run);
              return List.of();
            });
    Solver tables =
        alone("tables", (c, bytes, run) -> List.of(new ParetoTables(c, Limits.of(bytes), true)));
    Solver bitsets = advancing("bitsets", BitsetSearch::new);
    Solver rows =
        advancing("rows", c -> new RowGeneration(c, Unaided::search, Unaided.SUBPROBLEMS));
    Solver cliques = advancing("cliques", AgainstHighsTest::cliquesOnColumnsInPairs);
    Solver packing = alone("packing", (c, bytes, run) -> List.of(new PackingHunt(c)));
    Solver prices = alone("prices", (c, bytes, run) -> List.of(new Branching(c, bytes)));
    Solver hubs =
        alone("hubs", (c, bytes, run) -> List.of(Hubs.of(c, Unaided.SUBPROBLEMS).orElseThrow()));
    return Stream.of(
            on(prices, Shape.SMALL, Shape.STREETS, Shape.LONG_ROWS, Shape.DENSE, Shape.HUBS),
            on(hubs, Shape.HUBS),
            on(words, Shape.SMALL),
            on(tables, Shape.SMALL, Shape.STREETS, Shape.GRID, Shape.LONG_ROWS, Shape.VERTEX_COVER),
            on(bitsets, Shape.DENSE, Shape.LONG_ROWS),
            on(rows, Shape.LONG_ROWS, Shape.GRID),
            on(cliques, Shape.VERTEX_COVER, Shape.LINKED_CORE),
            on(packing, Shape.FORMULA),
            on(new SmallSolver(), Shape.SMALL, Shape.STREETS, Shape.GRID),
            on(Solvers.maxSat(), Shape.SMALL, Shape.STREETS, Shape.VERTEX_COVER, Shape.FORMULA),
            on(alone("exact", Unaided.METHODS), Shape.values()))
        .flatMap(arguments -> arguments);
  }

  @ParameterizedTest(name = "{0} on {2}")
  @MethodSource("methodsAndShapes")
  void provesTheSameOptimum(String name, Solver solver, Shape shape) {
    int open = 0;
    for (Case known : casesOf(shape)) {
      Incumbent incumbent = Incumbent.of(known.cover());
      open += incumbent.isOptimal() ? 0 : 1;
      solver.solve(incumbent, Run.start(Budget.steps(50_000_000), known.seed(), 1));
      assertThat(List.of(incumbent.lowerBound(), incumbent.size()))
          .as("%s, seed %d", name, known.seed())
          .containsOnly(known.optimum());
    }
    assertThat(open).as("covers that need a proof").isGreaterThan(SEEDS / 2);
  }

  @ParameterizedTest
  @EnumSource
  void theRulesAndTheDefaultSolverAgreeToo(Shape shape) {
    for (Case known : casesOf(shape)) {
      Solution solution =
          Pipeline.solve(Instance.hittingSet("sets", known.cover()), Budget.steps(50_000_000));
      assertThat(List.of(solution.lowerBound(), solution.size())).containsOnly(known.optimum());
    }
  }

  /** Any core is right; this one takes in all of a graph, and the dense part of a linked core. */
  private static Method cliquesOnColumnsInPairs(Incumbent component) {
    int[][] partners = PairGraph.of(component.cover());
    int least = component.cover().entryCount() > 2 * component.cover().rowCount() ? 5 : 1;
    int[] core =
        IntStream.range(0, partners.length).filter(c -> partners[c].length >= least).toArray();
    return CliqueSearch.on(component, core, Unaided.SUBPROBLEMS);
  }

  private static List<Case> casesOf(Shape shape) {
    return CASES.computeIfAbsent(
        shape, s -> IntStream.range(0, SEEDS).mapToObj(seed -> solved(s, seed)).toList());
  }

  private static Case solved(Shape shape, int seed) {
    Cover cover = shape.make.apply(new SplittableRandom(seed));
    assertThat(cover.columnCount()).isBetween(50, 200);
    return new Case(seed, cover, Samples.optimumByHighs(cover));
  }

  private static Stream<Arguments> on(Solver solver, Shape... shapes) {
    return Stream.of(shapes).map(shape -> Arguments.of(solver.name(), solver, shape));
  }

  private static Solver alone(String name, Phase.Methods methods) {
    return Portfolio.of(name, new Phase("", Pace.UNTIL_PROVED, methods));
  }

  /** Runs a method even where it does not expect to succeed. */
  private static Solver advancing(String name, Function<Incumbent, Method> method) {
    return alone(
        name,
        (c, bytes, run) -> {
          method.apply(c).advance(run);
          return List.of();
        });
  }
}
