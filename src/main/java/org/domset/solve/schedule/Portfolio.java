package org.domset.solve.schedule;

import java.util.List;
import java.util.function.Function;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;

/**
 * A solver that is a list of phases, which may depend on the kernel. Their tables take about half
 * of the heap at most, whatever the number of threads.
 */
public record Portfolio(String name, boolean takesCosts, Function<Incumbent, List<Phase>> phases)
    implements Solver {
  /** A solver with the same phases for every kernel. */
  public static Portfolio of(String name, Phase... phases) {
    return new Portfolio(name, true, kernel -> List.of(phases));
  }

  /** The same for methods that only count columns. */
  public Portfolio withoutCosts() {
    return new Portfolio(name, false, phases);
  }

  @Override
  public void solve(Incumbent incumbent, Run run) {
    for (Phase phase : phases.apply(incumbent)) {
      if (incumbent.isOptimal() || run.isOver()) {
        return;
      }
      List<Incumbent> open = incumbent.components().stream().filter(c -> !c.isOptimal()).toList();
      List<Incumbent> taken = open.stream().filter(c -> phase.takes().test(c, run)).toList();
      if (!taken.isEmpty()) {
        Run share = run.slice((double) Scheduler.entries(taken) / Scheduler.entries(open));
        Run time = phase.time().apply(taken, share);
        new Scheduler(phase, taken, Runtime.getRuntime().maxMemory() / 2, time).work(time);
      }
    }
  }
}
