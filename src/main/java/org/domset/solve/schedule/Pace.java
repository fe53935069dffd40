package org.domset.solve.schedule;

import org.domset.cover.Cover;
import org.domset.run.Run;

/** How long the rounds of a {@link Scheduler} are, and when a component leaves them. */
public enum Pace {
  /** Each component gets its whole share in one turn. */
  AT_ONCE,

  /**
   * Each round is three times as long as the last, so a hard component delays the others only
   * briefly, and a method that starts afresh loses little. The last component gets the rest.
   */
  UNTIL_PROVED,

  /**
   * The same, but a component leaves once each method has had a try and none is promising or
   * gaining.
   */
  WHILE_PROMISING,

  /**
   * For searches, which use all the time that they get. Annealing must know its length in advance,
   * yet a good set should exist early. So each round is twelve times as long as the last, and they
   * are laid out to end with the budget. All threads work on one component at a time.
   */
  FILLING;

  private static final int SEARCH_GROWTH = 12;

  /** A search that is shorter than this, for each entry, would end before it has got going. */
  private static final double LEAST_SECONDS_PER_ENTRY = 4e-7;

  private static final double LEAST_SECONDS = 2e-3;

  /** A first turn lasts a second and this much per column, in which tables prove most streets. */
  private static final double SECONDS_PER_COLUMN = 3e-4;

  /** Estimates of the time for a proof are often too high by this factor. */
  private static final double BENEFIT_OF_DOUBT = 2;

  /**
   * A proof that needs this long, or ten times what was spent, is in sight even without a limit.
   */
  private static final double LEAST_HORIZON = 100;

  /** The longest that a method may need to count as promising, after so many seconds of work. */
  double horizon(double spent, double secondsLeft) {
    double inSight = Math.max(LEAST_HORIZON, 10 * spent);
    return this == WHILE_PROMISING ? Math.min(inSight, BENEFIT_OF_DOUBT * secondsLeft) : inSight;
  }

  /** The seconds of the first round of a search, or 1. */
  double firstRound(long entries, Run run) {
    if (this != FILLING) {
      return 1;
    }
    double shortest = Math.max(LEAST_SECONDS, LEAST_SECONDS_PER_ENTRY * entries);
    double seconds = Double.isInfinite(run.secondsLeft()) ? shortest : run.secondsLeft();
    while (seconds / SEARCH_GROWTH >= shortest) {
      seconds /= SEARCH_GROWTH;
    }
    return seconds;
  }

  /** A search without a limit only doubles, as an interrupt loses most of the round under way. */
  double nextRound(double round, Run run) {
    boolean endless = Double.isInfinite(run.secondsLeft()) && round > 1;
    return round * (this != FILLING ? 3 : endless ? 2 : SEARCH_GROWTH);
  }

  /** The run of a round of a search, or else the run itself. */
  Run round(double round, Run run) {
    return this == FILLING && 2 * round < run.secondsLeft() ? run.slice(1, round) : run;
  }

  /** The turn of a component that makes up a share of those that still wait in the round. */
  Run turn(double round, Cover cover, double share, Run run) {
    double ample = share + 0.05; // most end early, so even a small one may take a twentieth
    return switch (this) {
      case FILLING -> run.slice(share);
      case AT_ONCE -> run.slice(ample);
      case UNTIL_PROVED, WHILE_PROMISING ->
          run.slice(ample, round * (1 + SECONDS_PER_COLUMN * cover.columnCount()));
    };
  }
}
