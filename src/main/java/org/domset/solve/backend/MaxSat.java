package org.domset.solve.backend;

import java.util.List;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;
import org.domset.solve.schedule.Phase;

/**
 * Solves the paper's MaxSAT formula of a component with an embedded core-guided solver.
 *
 * <p>Given enough time it proves the optimum; stopped earlier, it leaves a lower bound and a valid
 * set that may be far from the best. The time is exponential at worst, and CP-SAT's memory lies
 * outside the Java heap. The formula is that of Geis et al., PaceYourself (PACE 2025).
 */
public final class MaxSat implements Method {
  /** The phase of this method alone. */
  public static final Phase ALONE = Phase.proving((c, bytes, run) -> List.of(new MaxSat(c)));

  /** Up to this many columns, pure Java is usually done before CP-SAT has started. */
  private static final int TINY_COLUMNS = 60;

  private static final int TINY_STEPS = 5_000;

  private final Incumbent component;
  private boolean isTooLarge;
  private int turns;

  public MaxSat(Incumbent component) {
    this.component = component;
  }

  @Override
  public Outlook outlook() {
    return isTooLarge ? Outlook.IDLE : Outlook.LONG_SHOT;
  }

  @Override
  public void advance(Run run) {
    isTooLarge = !Natives.admits(component.cover(), "MaxSAT", run);
    if (!isTooLarge) {
      if (component.cover().columnCount() <= TINY_COLUMNS) {
        JavaMaxSat.solve(component, run.sliceOfSteps(TINY_STEPS));
      }
      CpSatSearch.solve(
          component, run, turns++ % 2 == 0 ? CpSatSearch.CORE : CpSatSearch.QUICK_CORE);
      isTooLarge =
          !JavaMaxSat.fits(component.cover()) && !run.isOver() && Natives.failure().isPresent();
    }
  }
}
