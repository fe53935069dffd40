package org.domset.solve.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.SplittableRandom;
import org.domset.Solvers;
import org.domset.cover.Cover;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class IlpSolverTest {
  @Test
  void agreesWithEnumeration() {
    assertThat(Highs.failure()).isEmpty();
    Samples.assertExact(30, Solvers.ilp()::solve);
  }

  @Test
  void agreesWithMaxSatBeyondEnumeration() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 4; trial++) {
      Cover cover = Covers.random(random, 90, 120, 2, 4);
      Incumbent ilp = Incumbent.of(cover);
      Incumbent maxSat = Incumbent.of(cover);
      Solvers.ilp().solve(ilp, Run.start(Budget.unlimited()));
      Solvers.maxSat().solve(maxSat, Run.start(Budget.unlimited()));
      assertThat(List.of(ilp.size(), ilp.lowerBound(), maxSat.lowerBound()))
          .containsOnly(maxSat.size());
    }
  }

  @Test
  void stepLimitRepeatsExactlyAndLeavesABetterBound() {
    Samples.assertRepeats(Solvers.ilp()::solve);
  }

  @Test
  void fallsBackAndSaysSo() {
    Incumbent incumbent = Incumbent.of(Samples.pentagon());
    Run run = Run.start(Budget.unlimited());
    System.setProperty(Natives.PROPERTY, "false");
    try {
      Solvers.ilp().solve(incumbent, run);
    } finally {
      System.clearProperty(Natives.PROPERTY);
    }
    assertThat(incumbent.lowerBound()).isEqualTo(3);
    assertThat(run.notes()).singleElement().asString().contains("HiGHS did not load");
  }

  @Test
  void nativeSolversWriteNothingToStandardOutput() throws Exception {
    Process jvm = Samples.forkJvm(Quiet.class, "").redirectError(Redirect.DISCARD).start();
    assertThat(jvm.getInputStream()).hasContent("3 3");
    assertThat(jvm.waitFor()).isZero();
  }

  /** Prints the bounds of both native solvers, and nothing else. */
  static final class Quiet {
    public static void main(String[] args) {
      Incumbent ilp = Incumbent.of(Samples.pentagon());
      Incumbent cpSat = Incumbent.of(Samples.pentagon());
      Solvers.ilp().solve(ilp, Run.start(Budget.unlimited()));
      Samples.cpSat(cpSat, Run.start(Budget.unlimited()));
      System.out.print(ilp.lowerBound() + " " + cpSat.lowerBound());
    }
  }
}
