package org.domset.solve.schedule;

import org.domset.run.Run;

/**
 * Anything that can improve the set or the bound of one component in turns. It is made for that
 * component, and may keep its work from one turn to the next.
 */
public interface Method {
  /** What a method expects of more time. */
  enum Outlook {
    /** The structure of the component suits it. */
    PROMISING,
    /** It will not finish, but has lately narrowed the gap, or is about to. */
    GAINING,
    /** It could help, but that would be luck. */
    LONG_SHOT,
    /** It has nothing to try, at least with the bounds as they are. */
    IDLE
  }

  /** Whether a method uses one thread, lets several take turns at once, or splits its own work. */
  enum Threads {
    ONE,
    SHARED,
    SPLIT
  }

  /**
   * How a method is treated among others.
   *
   * @param sideShare its share of the time as a long shot, where a promising method has 1
   */
  record Terms(double sideShare, Threads threads) {
    /** Five long shots then cost a promising method a fifth of its time, yet each gets some. */
    public static final Terms USUAL = new Terms(0.04, Threads.ONE);
  }

  Outlook outlook();

  /**
   * How long it expects to need for a proof, from its progress so far; NaN if it cannot tell. Such
   * an estimate decides whether a method that is not idle counts as promising.
   */
  default double secondsNeeded() {
    return Double.NaN;
  }

  /** Works until the component is solved, the run is over or the outlook changes. */
  void advance(Run run);

  default Terms terms() {
    return Terms.USUAL;
  }

  /** Frees what it holds if that is more than so many bytes, as other components need the heap. */
  default void trim(long bytes) {}
}
