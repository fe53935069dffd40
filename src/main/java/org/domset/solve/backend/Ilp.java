package org.domset.solve.backend;

import java.util.Optional;
import org.domset.run.Run;
import org.domset.run.Watchdog;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;

/**
 * Solves a component as an integer linear program with HiGHS: a 0-1 variable per column, a sum of
 * at least 1 per row, and their total cost to be minimised.
 *
 * <p>Given enough time it proves the optimum, within the tolerances of floating-point arithmetic;
 * stopped earlier, it leaves a valid set and a lower bound. The time is exponential at worst, and
 * the memory of HiGHS lies outside the Java heap.
 *
 * <p>Geis et al., PaceYourself (PACE 2025), use this program for small pieces of a graph. It suits
 * covers whose linear relaxation is nearly tight; on the others {@link MaxSat} is faster.
 */
public final class Ilp implements Method {
  /** Beyond this, one unit of cost is lost in the tolerances. */
  private static final int MOST_COST = 1_000_000;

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
    } else if (component.cover().dearest() > MOST_COST) {
      run.note("The costs have more digits than HiGHS tells apart, so maxsat ran instead of ilp.");
      new MaxSat(component).advance(run);
    } else {
      new HighsSearch(component, run).solve();
    }
  }
}
