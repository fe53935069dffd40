package org.domset.solve.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.domset.cover.Cover;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.testing.Covers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each method as a solver of its own. */
class SingleMethodsTest {
  static List<Solver> solvers() {
    return Portfolios.SINGLE_METHODS;
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void boundsAreTrueAndSomeProofsAreItsOwn(Solver solver) {
    SplittableRandom random = new SplittableRandom(1);
    int proved = 0;
    for (int i = 0; i < 300; i++) {
      Cover cover = Covers.random(random, 14, 20, 2, 2 + i % 2);
      Incumbent incumbent = Incumbent.of(cover);
      boolean open = !incumbent.isOptimal();
      solver.solve(incumbent, Run.start(Budget.steps(5000), i, 1));
      assertThat(Covers.optimum(cover)).isBetween(incumbent.lowerBound(), incumbent.size());
      proved += open && incumbent.isOptimal() ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(5);
  }
}
