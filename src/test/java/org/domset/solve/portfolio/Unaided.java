package org.domset.solve.portfolio;

import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.exact.Subproblem;
import org.domset.solve.schedule.Pace;
import org.domset.solve.schedule.Phase;
import org.domset.solve.schedule.Portfolio;

/** The exact methods with a search that finds nothing, so that none can lean on a good set. */
final class Unaided {
  static final ExactMethods METHODS = new ExactMethods(Unaided::search, false);
  static final Subproblem.Maker SUBPROBLEMS = METHODS.subproblems(1L << 26);

  private Unaided() {}

  static void search(Incumbent incumbent, Run run) {
    run.tick((long) (run.secondsLeft() * Run.STEPS_PER_SECOND));
  }

  static Solver solver(Pace pace, Phase.Methods methods) {
    return Portfolio.of("unaided", new Phase("proving", pace, methods));
  }
}
