package org.domset.check;

import org.domset.run.Budget;

/** A budget for several solves: they share its time, and each has all its steps. */
final class Allowance {
  /** Even after the time is up, a solve must be given some. */
  private static final double LEAST_SECONDS = 1e-3;

  private final long startNanos = System.nanoTime();
  private final Budget budget;

  Allowance(Budget budget) {
    this.budget = budget;
  }

  /** The budget of one piece of work, with a fraction of the time that is left. */
  Budget share(double fraction) {
    return budget.and(timeShare(fraction));
  }

  /** The same without the step limit, for rules: reducing uses no steps. */
  Budget timeShare(double fraction) {
    return Budget.seconds(Math.max(LEAST_SECONDS, fraction * secondsLeft()));
  }

  /** It is infinite without a time limit, and negative after the limit. */
  double secondsLeft() {
    return budget.timeLimit().orElse(Double.POSITIVE_INFINITY)
        - (System.nanoTime() - startNanos) / 1e9;
  }

  /** Whether the time is up, or the thread is interrupted. */
  boolean isSpent() {
    return secondsLeft() <= 0 || Thread.currentThread().isInterrupted();
  }
}
