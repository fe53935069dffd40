package org.domset.solve.portfolio;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiFunction;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.bitset.BitsetSearch;
import org.domset.solve.exact.tables.ParetoTables;
import org.domset.solve.schedule.Method;

/**
 * The search for sets beside the exact methods. It is promising where the bound will hardly rise.
 */
final class SetSearch implements Method {
  /** A search that has not closed the gap in so many seconds is no longer promising. */
  private static final double PATIENCE = 10;

  /** It is gaining for so many seconds, and for twice the time that its last gain took. */
  private static final double FIRST_PATIENCE = 0.3;

  private final Incumbent component;
  private final BiFunction<Incumbent, Run, Method> searches;
  private final ParetoTables tables;
  private final BitsetSearch bitsets;
  private final boolean nested;

  /** One search for each thread that has worked here. */
  private final Queue<Method> idle = new ConcurrentLinkedQueue<>();

  private final DoubleAdder seconds = new DoubleAdder();

  /** How many of those had passed at the last gain. */
  private volatile double lastGain;

  SetSearch(Incumbent component, ExactMethods methods, ParetoTables tables, BitsetSearch bitsets) {
    this.component = component;
    this.searches = methods.searches();
    this.nested = methods.nested();
    this.tables = tables;
    this.bitsets = bitsets;
  }

  @Override
  public Outlook outlook() {
    boolean hasItsBound = nested && tables.outlook() == Outlook.IDLE && !tables.canFinish();
    // The bitset search can hardly ever refute two more sizes, so only a smaller set would help.
    boolean isTooFar = bitsets.outlook() == Outlook.PROMISING && component.gap() > 1;
    if ((hasItsBound || isTooFar) && seconds.sum() < PATIENCE) {
      return Outlook.PROMISING;
    }
    return seconds.sum() < FIRST_PATIENCE + 2 * lastGain ? Outlook.GAINING : Outlook.LONG_SHOT;
  }

  /**
   * Each proof is quicker from a good set, but a set of a few columns is found at once. With costs,
   * many sets lie just above the best, and the last units take longer.
   */
  @Override
  public Terms terms() {
    double share = bitsets.outlook() == Outlook.IDLE ? 0.08 : 0.03;
    return new Terms(component.cover().hasCosts() ? 0.25 : share, Threads.SHARED);
  }

  @Override
  public void advance(Run run) {
    Method known = idle.poll();
    Method search = known == null ? searches.apply(component, run) : known;
    long before = component.cost();
    search.advance(run);
    idle.add(search);
    seconds.add(run.secondsUsed());
    lastGain = component.cost() < before ? seconds.sum() : lastGain;
  }
}
