package org.domset.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RunTest {
  private static long spend(Run run) {
    while (run.tick()) {
      Thread.onSpinWait();
    }
    return run.steps();
  }

  @Test
  void slicesShareTheSteps() {
    Run run = Run.start(Budget.steps(1000));
    assertThat(spend(run.slice(0.25))).isEqualTo(250);
    assertThat(spend(run.slice(1, 1e-4))).isEqualTo(100);
    assertThat(spend(run.aside(5000))).isEqualTo(5000);
    assertThat(run.fractionUsed()).isEqualTo(0.35);
    assertThat(spend(run)).isEqualTo(1000);
  }

  @Test
  void theStepsOfASliceCountAtOnce() {
    Run run = Run.start(Budget.steps(1000));
    run.slice(0.5).slice(0.5).tick(7);
    assertThat(run.steps()).isEqualTo(7);
  }

  @Test
  void workAsideWithAStepLimitNeverFollowsTheClock() {
    Run aside = Run.start(Budget.seconds(600)).aside(1000);
    assertThat(spend(aside.slice(0.25))).isEqualTo(250);
    assertThat(aside.secondsUsed()).isEqualTo(250e-6);
  }

  @Test
  void theTighterLimitSetsThePace() {
    assertThat(Run.start(Budget.steps(1000).and(Budget.seconds(60))).isPacedBySteps()).isTrue();
    assertThat(Run.start(Budget.steps(1L << 40).and(Budget.seconds(60))).isPacedBySteps())
        .isFalse();
  }

  @Test
  void aStopReachesSlicesButNotParents() {
    Run run = Run.start(Budget.unlimited());
    Run slice = run.slice(0.5);
    Run inner = slice.aside(100);
    slice.stop();
    assertThat(inner.isOver()).isTrue();
    assertThat(run.isOver()).isFalse();
  }

  @Test
  void workersShareTheStepsAndPassFailuresOn() {
    Run run = Run.start(Budget.steps(900));
    run.inParallel(3, (worker, index) -> assertThat(spend(worker)).isEqualTo(300));
    assertThat(run.steps()).isEqualTo(900);
    assertThatThrownBy(
            () ->
                Run.start(Budget.unlimited())
                    .inParallel(
                        2,
                        (worker, index) -> {
                          if (index == 1) {
                            throw new IllegalStateException("broken");
                          }
                          spend(worker);
                        }))
        .hasMessage("broken");
  }

  @Test
  void badLimitsAreRefused() {
    assertThatThrownBy(() -> Budget.seconds(Double.NaN)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> Budget.steps(-1)).hasMessageContaining("-1");
  }
}
