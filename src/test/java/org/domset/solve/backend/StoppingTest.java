package org.domset.solve.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.domset.Solvers;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class StoppingTest {
  @Test
  void anInterruptEndsAnUnlimitedSearchAndKeepsItsBound() throws InterruptedException {
    for (Solver solver : List.of(Solvers.maxSat(), Solvers.ilp())) {
      Incumbent incumbent = Incumbent.of(Samples.hard());
      int packing = incumbent.lowerBound();
      AtomicBoolean flagKept = new AtomicBoolean();
      Thread thread =
          new Thread(
              () -> {
                solver.solve(incumbent, Run.start(Budget.unlimited()));
                flagKept.set(Thread.currentThread().isInterrupted());
              });
      thread.start();
      while (incumbent.lowerBound() == packing) {
        Thread.sleep(5);
      }
      thread.interrupt();
      thread.join();
      assertThat(flagKept).as(solver.name()).isTrue();
      assertThat(incumbent.lowerBound()).isGreaterThan(packing).isLessThan(incumbent.size());
    }
  }

  @Test
  void aHugeModelIsLeftOutWithANote() {
    CoverBuilder builder = Cover.builder(3000);
    int[] all = IntStream.range(0, 3000).toArray();
    IntStream.range(0, 1000).forEach(row -> builder.addRow(all));
    Run run = Run.start(Budget.unlimited());
    assertThat(Natives.admits(Samples.hard(), "ILP", run)).isTrue();
    assertThat(Natives.admits(builder.build(), "ILP", run)).isFalse();
    assertThat(run.notes()).singleElement().asString().startsWith("ILP left out a component");
  }
}
