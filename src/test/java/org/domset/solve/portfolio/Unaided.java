package org.domset.solve.portfolio;

import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.exact.Subproblem;
import org.domset.solve.schedule.Method;
import org.domset.solve.schedule.Pace;
import org.domset.solve.schedule.Phase;
import org.domset.solve.schedule.Portfolio;

/** The exact methods with a search that finds nothing, so that none can lean on a good set. */
final class Unaided {
  static final ExactMethods METHODS = new ExactMethods(Idler::new, false);
  static final Subproblem.Maker SUBPROBLEMS = METHODS.subproblems(1L << 26);

  private Unaided() {}

  private record Idler(Incumbent incumbent, Run first) implements Method {
    @Override
    public Outlook outlook() {
      return Outlook.PROMISING;
    }

    @Override
    public void advance(Run run) {
      search(incumbent, run);
    }
  }

  static void search(Incumbent incumbent, Run run) {
    run.tick((long) (run.secondsLeft() * Run.STEPS_PER_SECOND));
  }

  static Solver solver(Pace pace, Phase.Methods methods) {
    return Portfolio.of("unaided", new Phase("proving", pace, methods));
  }
}
