package org.domset.solve.conditions;

import java.util.function.Consumer;
import org.domset.run.Run;

/** Shares the budget among the searches and the bounds. */
public final class Plan {
  private final Best best;
  private final Consumer<Run> plain;

  public Plan(Best best, String solver, Consumer<Run> plain) {
    this.best = best;
    this.plain = plain;
  }

  public void follow(Run run) {
    if (!best.task.isCoverage) {
      plain.accept(run.slice(0.2, 5));
    }
    for (double seconds = 0.01; !best.isSettled() && !run.isOver(); seconds *= 2) {
      if (best.task.isCoverage) {
        new Relocation(best, run.slice(1, seconds)).search();
      } else {
        new Weighting(best, run.slice(1, seconds)).search();
        if (best.standing().hasSet()) {
          new Annealing(best, run.slice(1, seconds)).search();
        }
      }
    }
  }
}
