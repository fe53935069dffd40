package org.domset.solve.backend;

import java.util.Optional;
import org.domset.run.Run;
import org.domset.run.Watchdog;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;

/**
 * Solves a component as an integer linear program with HiGHS: a 0-1 variable per column, a sum of
 * at least 1 per row, and the sum of all variables to be minimised.
 *
 * <p>Given enough time it proves the optimum, within the tolerances of floating-point arithmetic;
 * stopped earlier, it leaves a valid set and a lower bound. The time is exponential at worst, and
 * the memory of HiGHS lies outside the Java heap.
 *
 * <p>Geis et al., PaceYourself (PACE 2025), use this program for small pieces of a graph. It suits
 * covers whose linear relaxation is nearly tight; on the others {@link MaxSat} is faster.
 */
public final class Ilp implements Method {
  private final Incumbent component;
  private boolean isTooLarge;

  public Ilp(Incumbent component) {
    this.component = component;
  }

  @Override
  public Outlook outlook() {
    return isTooLarge ? Outlook.IDLE : Outlook.LONG_SHOT;
  }

  @Override
  public void advance(Run run) {
    isTooLarge = !Natives.admits(component.cover(), "ILP", run);
    Optional<String> failure =
        Watchdog.awaitNative(Highs::failure, run::isOver, () -> {}).flatMap(why -> why);
    if (isTooLarge || run.isOver()) {
      return;
    } else if (failure.isPresent()) {
      run.note("HiGHS did not load (" + failure.get() + "), so maxsat ran instead of ilp.");
      new MaxSat(component).advance(run);
    } else {
      new HighsSearch(component, run).solve();
    }
  }
}
