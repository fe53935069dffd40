package org.domset.solve.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import org.domset.Solvers;
import org.domset.cover.Cover;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class MaxSatSolverTest {
  @Test
  void agreesWithEnumeration() {
    Samples.assertExact(100, Solvers.maxSat()::solve);
  }

  @Test
  void cpSatAgreesWithEnumeration() {
    assertThat(Natives.failure()).isEmpty();
    Samples.assertExact(30, Samples::cpSat);
    Samples.assertExact(
        10, (incumbent, run) -> CpSatSearch.solve(incumbent, run, CpSatSearch.QUICK_CORE));
  }

  @Test
  void pureJavaAgreesWithEnumeration() {
    Samples.assertExact(200, JavaMaxSat::solve);
  }

  @Test
  void fallsBackToPureJavaAndSaysSo() {
    Incumbent incumbent = Incumbent.of(Samples.pentagon());
    Run run = Run.start(Budget.unlimited());
    System.setProperty(Natives.PROPERTY, "false");
    try {
      Samples.cpSat(incumbent, run);
    } finally {
      System.clearProperty(Natives.PROPERTY);
    }
    assertThat(incumbent.lowerBound()).isEqualTo(3);
    assertThat(run.notes()).singleElement().asString().contains("pure Java");
  }

  @Test
  void stepLimitRepeatsExactlyAndLeavesABetterBound() {
    Samples.assertRepeats(Samples::cpSat);
  }

  @Test
  void solvesThousandsOfTinyComponentsWithinFewSteps() {
    Cover cover =
        Covers.beside(Collections.nCopies(3000, Samples.pentagon()).toArray(Cover[]::new));
    Incumbent incumbent = Incumbent.of(cover);
    Solvers.maxSat().solve(incumbent, Run.start(Budget.steps(2_000_000), 0, 2));
    assertThat(incumbent.lowerBound()).isEqualTo(9000).isEqualTo(incumbent.size());
  }

  @Test
  void namesBadParameters() {
    Incumbent incumbent = Incumbent.of(Samples.pentagon());
    assertThatThrownBy(
            () -> CpSatSearch.solve(incumbent, Run.start(Budget.unlimited()), "speed:11"))
        .hasMessageContaining("speed:11");
  }
}
