package org.domset.solve.exact;

import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Phase;
import org.domset.solve.schedule.Scheduler;

/** A cover that a method has derived from its own, and solves with all the others, turn by turn. */
public final class Subproblem {
  /** Makes subproblems for a method, which need not know what solves them. */
  @FunctionalInterface
  public interface Maker {
    Subproblem of(Incumbent incumbent, Run run);
  }

  private static final double FIRST_TURN = 0.5;

  private final Incumbent incumbent;
  private final ReducedIncumbent kernel;
  private final Scheduler scheduler;
  private double seconds;

  public Subproblem(Incumbent incumbent, Phase phase, long bytes, Run run) {
    this.incumbent = incumbent;
    // A kernel that was cut short would stay, so the reduction may overrun the turn's steps.
    kernel = new ReducedIncumbent(incumbent, "subproblem", run.aside(Long.MAX_VALUE));
    scheduler = new Scheduler(phase, kernel.reduced.components(), bytes, run);
    run.tick(incumbent.cover().entryCount() / 8);
  }

  public Incumbent incumbent() {
    return incumbent;
  }

  /**
   * Works until the subproblem is solved or its lower bound is high enough, which it then reports,
   * or until the run is over.
   */
  public boolean solve(long enough, Run run) {
    while (incumbent.costBound() < Math.min(enough, incumbent.cost())) {
      if (run.isOver()) {
        return false;
      }
      double start = run.secondsUsed();
      scheduler.work(run.slice(1, Math.max(FIRST_TURN, seconds)));
      kernel.lift();
      run.tick(1 + incumbent.cover().entryCount() / 64);
      seconds += run.secondsUsed() - start;
    }
    return true;
  }
}
