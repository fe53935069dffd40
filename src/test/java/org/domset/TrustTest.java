package org.domset;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.domset.experiment.Experiment;
import org.domset.experiment.Results;
import org.domset.graph.Generators;
import org.domset.question.Question;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.ComponentReport;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Whose word makes a proof. */
class TrustTest {
  private static final Instance HARD = Instance.of("hard", Generators.nearRegular(2000, 10, 1));
  private static final Instance GRID = Instance.of("grid", Generators.grid(8, 8));
  private static final int OPTIMUM_OF_GRID = 16;
  private static final Settings PLAIN = Settings.of(Rules.none(), Budget.steps(20_000_000));
  private static final Solver BOASTER =
      new Own((best, run) -> best.raiseLowerBound(best.size(), "boast"));

  private record Own(BiConsumer<Incumbent, Run> body) implements Solver {
    @Override
    public String name() {
      return "own";
    }

    @Override
    public void solve(Incumbent incumbent, Run run) {
      body.accept(incumbent, run);
    }
  }

  @Test
  void aBareClaimIsNoProofAndTheResultSaysWhy() {
    Solver byComponent =
        new Own((best, run) -> best.components().forEach(c -> BOASTER.solve(c, run)));
    for (Solver solver : List.of(BOASTER, byComponent)) {
      Solution solution = Pipeline.solve(HARD, solver, Budget.unlimited());
      assertThat(solution.status()).isEqualTo(Solution.Status.UNPROVED);
      assertThat(solution.lowerBound()).isBetween(182, 255);
      assertThat(solution.history()).allMatch(progress -> progress.lowerBound() <= 255);
      assertThat(solution.components()).isNotEmpty().noneMatch(ComponentReport::isOptimal);
      assertThat(solution.notes())
          .singleElement()
          .asString()
          .contains("boast claims the lower bound", "solver own", "solver.trusted()");
    }
  }

  @Test
  void theUserCanVouchForASolver() {
    Solver honest =
        new Own(
            (best, run) -> {
              Solvers.localSearch().solve(best, run.slice(0.01));
              best.raiseLowerBound(OPTIMUM_OF_GRID, "the literature");
            });
    assertThat(Pipeline.solve(GRID, PLAIN, honest).isOptimal()).isFalse();
    Solution trusted = Pipeline.solve(GRID, PLAIN, honest.trusted());
    assertThat(trusted.isOptimal()).isTrue();
    assertThat(trusted.notes()).isEmpty();
    assertThat(trusted.components()).singleElement().matches(ComponentReport::isOptimal);
  }

  @Test
  void aProofByOneOfOurSolversCountsWhoeverCallsIt() {
    assertThat(Pipeline.solve(GRID, PLAIN, new Own(Solvers.exact()::solve)).isOptimal()).isTrue();
    assertThat(Solvers.names())
        .contains("cascade")
        .allMatch(name -> Solvers.named(name).isTrusted());
    assertThat(Solvers.externalMaxSat("clasp").isTrusted()).isFalse();
  }

  @Test
  void aProofThatMayBuildOnAClaimIsAClaim() {
    Solver laundering =
        new Own(
            (best, run) -> {
              best.raiseLowerBound(OPTIMUM_OF_GRID - 1, "Pareto tables");
              Solvers.exact().solve(best, run);
            });
    Solution solution = Pipeline.solve(GRID, PLAIN, laundering);
    assertThat(solution.size()).isEqualTo(OPTIMUM_OF_GRID);
    assertThat(solution.lowerBound()).isLessThan(OPTIMUM_OF_GRID - 1);
  }

  @Test
  void aClaimThatTheAnswerRefutesIsCalledFalse() {
    // The kernel's first fit is not always as good as that of the whole graph.
    assertThat(
            IntStream.range(0, 30)
                .mapToObj(seed -> Instance.of("sparse", Generators.random(300, 900, seed)))
                .flatMap(
                    graph -> Pipeline.solve(graph, BOASTER, Budget.unlimited()).notes().stream()))
        .anyMatch(note -> note.contains("which is false"));
  }

  @Test
  void anExperimentCountsOnlyProofs(@TempDir Path folder) {
    Results results =
        Experiment.of(folder, List.of(HARD), BOASTER, BOASTER.trusted(), Budget.steps(1000)).run();
    Table runs = results.table();
    assertThat(runs.stringColumn("status")).containsExactly("unproved", "optimal");
    assertThat(runs.getString(0, "note")).contains("solver.trusted()");
    assertThat(results.summary().intColumn("proved")).containsExactly(0, 1);
  }

  @Test
  void aSolverSitsOutAQuestionThatItDoesNotSupport() {
    Solver choosy =
        new Solver() {
          @Override
          public String name() {
            return "choosy";
          }

          @Override
          public void solve(Incumbent incumbent, Run run) {
            throw new AssertionError("It was run.");
          }

          @Override
          public boolean supports(Question question) {
            return question.isPlainDomination();
          }
        };
    assertThat(Pipeline.solve(GRID.total().withinDistance(2), PLAIN, choosy.trusted()).notes())
        .containsExactly(
            "The solver choosy was left out: it is not written for total domination and domination at a distance above 1.");
  }
}
