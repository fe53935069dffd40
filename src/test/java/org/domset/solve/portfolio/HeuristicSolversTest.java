package org.domset.solve.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Rules;
import org.domset.Settings;
import org.domset.Solution;
import org.domset.Solvers;
import org.domset.cover.Cover;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.run.Budget;
import org.domset.run.Option;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

/** The solvers as a whole. The pipeline verifies every set that they return. */
class HeuristicSolversTest {
  private static final List<Solver> SOLVERS = List.of(Solvers.heuristic(), Solvers.auto());

  /** One graph for each method: annealing, windows, and swaps on a vertex cover. */
  private static final List<Graph> GRAPHS =
      List.of(
          Generators.nearRegular(2500, 12, 1),
          Generators.grid(115, 115),
          Generators.vertexCoverGadget(Generators.random(500, 2000, 1)));

  @Test
  void proveTheOptimumOfSmallCoversAndStopWithoutALimit() {
    for (int seed = 0; seed < 300; seed++) {
      Cover cover = Covers.small(new SplittableRandom(seed));
      int optimum = Covers.optimum(cover);
      for (Solver solver : SOLVERS) {
        Incumbent incumbent = Incumbent.of(cover);
        solver.solve(incumbent, Run.start(Budget.unlimited(), seed, 1 + seed % 3));
        assertThat(incumbent.size()).as("%s, seed %d", solver.name(), seed).isEqualTo(optimum);
        assertThat(incumbent.lowerBound()).isEqualTo(optimum);
      }
    }
  }

  @Test
  void aSeedAndAStepLimitRepeatExactly() {
    for (Graph graph : GRAPHS) {
      for (Solver solver : SOLVERS) {
        Solution first = solve(graph, solver, Budget.steps(30_000), Options.seed(1));
        Solution again = solve(graph, solver, Budget.steps(30_000), Options.seed(1));
        assertThat(again.vertices()).isEqualTo(first.vertices());
        assertThat(again.lowerBound()).isEqualTo(first.lowerBound());
      }
    }
  }

  @Test
  void anotherSeedGivesAnotherSet() {
    Graph graph = GRAPHS.get(0);
    assertThat(solve(graph, Budget.steps(20_000), Options.seed(1)).vertices())
        .isNotEqualTo(solve(graph, Budget.steps(20_000), Options.seed(2)).vertices());
  }

  @Test
  void moreStepsGiveSmallerSetsOnAnyNumberOfThreads() {
    for (Graph graph : GRAPHS) {
      int quick = solve(graph, Budget.steps(500)).size();
      for (int threads : new int[] {1, 3}) {
        assertThat(solve(graph, Budget.steps(100_000), Options.threads(threads)).size())
            .isLessThan(quick);
      }
    }
  }

  @Test
  void continuingIsNeverWorseThanTheStart() {
    for (Graph graph : GRAPHS) {
      Solution start = solve(graph, Budget.steps(60_000));
      for (long steps : new long[] {0, 5000}) {
        Solution next = solve(graph, Budget.steps(steps), Options.startFrom(start.labels()));
        assertThat(next.size()).isLessThanOrEqualTo(start.size());
      }
    }
  }

  @Test
  void continuingAddsToEarlierWork() {
    Graph grid = GRAPHS.get(1);
    Solution start = solve(grid, Budget.steps(60_000));
    assertThat(solve(grid, Budget.steps(60_000), Options.startFrom(start.labels())).size())
        .isLessThan(start.size());
  }

  @Test
  void theSearchBeatsThePapersLocalSearchAtEqualSteps() {
    Graph graph = GRAPHS.get(0);
    assertThat(solve(graph, Budget.steps(100_000)).size())
        .isLessThan(solve(graph, Budget.steps(100_000), Solvers.localSearch()).size());
  }

  private static Solution solve(Graph graph, Option... options) {
    Settings settings =
        Settings.of(Solvers.heuristic(), Rules.named("RowDominance", "ColumnDominance"));
    return Pipeline.solve(Instance.of("test", graph), settings.with(options));
  }
}
