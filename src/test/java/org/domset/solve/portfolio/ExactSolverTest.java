package org.domset.solve.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.domset.Solvers;
import org.domset.cover.Cover;
import org.domset.graph.Generators;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.ComponentReport;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.schedule.Pace;
import org.domset.solve.schedule.Phase;
import org.domset.solve.schedule.Scheduler;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class ExactSolverTest {
  private static final Solver EXACT = Solvers.exact();

  @Test
  void agreesWithBruteForce() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 300; i++) {
      Cover cover = Covers.small(random);
      Incumbent incumbent = Incumbent.of(cover);
      EXACT.solve(incumbent, Run.start(Budget.steps(10_000_000), i, 1));
      assertThat(incumbent.size())
          .isEqualTo(Covers.optimum(cover))
          .isEqualTo(incumbent.lowerBound());
    }
  }

  @Test
  void eachComponentGetsItsOwnMethodOnAnyNumberOfThreads() {
    SplittableRandom random = new SplittableRandom(2);
    Cover cover =
        Covers.beside(
            Covers.of(Generators.grid(6, 30)),
            Covers.of(Generators.random(90, 900, 1)),
            Covers.random(random, 80, 2000, 2, 2));
    List<List<Integer>> sizes = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      Incumbent incumbent = Incumbent.of(cover);
      Unaided.solver(Pace.UNTIL_PROVED, Unaided.METHODS)
          .solve(incumbent, Run.start(Budget.steps(50_000_000), 0, threads));
      assertThat(incumbent.isOptimal()).isTrue();
      List<ComponentReport> reports = incumbent.reports();
      assertThat(reports)
          .extracting(ComponentReport::method)
          .containsExactly("Pareto tables", "bitset search", "clique search");
      assertThat(reports).extracting(ComponentReport::columns).containsExactly(180, 90, 80);
      assertThat(reports).allMatch(report -> report.seconds() > 0);
      assertThat(reports.get(0).width().orElseThrow()).isBetween(6, 20);
      sizes.add(reports.stream().map(ComponentReport::size).toList());
    }
    assertThat(sizes.get(0)).isEqualTo(sizes.get(1));
  }

  @Test
  void tablesThatRunOutOfMemoryHandOverToTheOtherMethods() {
    Cover grid = Covers.of(Generators.grid(9, 9));
    Incumbent incumbent = Incumbent.of(grid);
    Run run = Run.start(Budget.steps(200_000_000));
    new Scheduler(
            new Phase("", Pace.UNTIL_PROVED, new ExactMethods(Unaided.METHODS.searches(), true)),
            incumbent.components(),
            1000,
            run)
        .work(run);
    assertThat(incumbent.size()).isEqualTo(incumbent.lowerBound()).isEqualTo(solved(grid).size());
  }

  @Test
  void outOfStepsTheBoundsAreTrueAndRepeat() {
    Cover grid = Covers.of(Generators.grid(10, 14));
    int optimum = solved(grid).size();
    for (int steps = 1; steps < 5000; steps *= 3) {
      Incumbent first = Incumbent.of(grid);
      Incumbent second = Incumbent.of(grid);
      EXACT.solve(first, Run.start(Budget.steps(steps)));
      EXACT.solve(second, Run.start(Budget.steps(steps)));
      assertThat(first.isOptimal()).isFalse();
      assertThat(optimum).isBetween(first.lowerBound(), first.size());
      assertThat(grid.isCoveredBy(first.columns())).isTrue();
      assertThat(first.columns()).isEqualTo(second.columns());
    }
  }

  @Test
  void anInterruptEndsAnUnlimitedRunWithoutAProof() throws InterruptedException {
    Incumbent incumbent = Incumbent.of(Covers.of(Generators.nearRegular(600, 10, 1)));
    int packing = incumbent.lowerBound();
    Thread solving = new Thread(() -> EXACT.solve(incumbent, Run.start(Budget.unlimited(), 0, 2)));
    solving.start();
    while (incumbent.lowerBound() == packing && solving.isAlive()) {
      Thread.sleep(5);
    }
    solving.interrupt();
    solving.join(60_000);
    assertThat(solving.isAlive()).isFalse();
    assertThat(incumbent.lowerBound()).isBetween(packing + 1, incumbent.size() - 1);
    assertThat(incumbent.cover().isCoveredBy(incumbent.columns())).isTrue();
  }

  @Test
  void aHopelessComponentIsLeftEarlyOnRequest() {
    Incumbent incumbent = Incumbent.of(Covers.of(Generators.nearRegular(3000, 20, 1)));
    int packing = incumbent.lowerBound();
    Run run = Run.start(Budget.steps(100_000_000));
    Unaided.solver(Pace.WHILE_PROMISING, Unaided.METHODS).solve(incumbent, run);
    assertThat(run.fractionUsed()).isLessThan(0.02);
    assertThat(incumbent.lowerBound()).isGreaterThan(packing);
  }

  private static Incumbent solved(Cover cover) {
    Incumbent incumbent = Incumbent.of(cover);
    EXACT.solve(incumbent, Run.start(Budget.steps(100_000_000)));
    assertThat(incumbent.isOptimal()).isTrue();
    return incumbent;
  }
}
