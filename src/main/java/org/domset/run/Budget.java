package org.domset.run;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * How long work may go on: a time, a number of steps, or both. The first limit reached wins.
 *
 * <p>A step is about a microsecond of a solver's search, counted and not timed. With one thread,
 * the same seed, step limit and heap size therefore give the same set. Reading and reducing end by
 * themselves and use no steps; time and interrupts stop them too.
 */
public final class Budget implements Option {
  private static final Budget UNLIMITED = new Budget(Double.POSITIVE_INFINITY, Long.MAX_VALUE);

  private final double seconds;
  private final long steps;

  private Budget(double seconds, long steps) {
    this.seconds = seconds;
    this.steps = steps;
  }

  /** A limit on the time by the clock. */
  public static Budget seconds(double seconds) {
    if (!(seconds > 0)) {
      throw new IllegalArgumentException(
          "The time limit is " + seconds + " seconds. Give a number above 0, such as 10.");
    }
    return new Budget(seconds, Long.MAX_VALUE);
  }

  /** A limit on the number of steps. */
  public static Budget steps(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException(
          "The step limit is " + steps + ". Give 0 or more; 1000000 steps take about a second.");
    }
    return new Budget(Double.POSITIVE_INFINITY, steps);
  }

  /** No limit: work goes on until it is done or interrupted. */
  public static Budget unlimited() {
    return UNLIMITED;
  }

  /** The budget that ends as soon as this one or the other does. */
  public Budget and(Budget other) {
    return new Budget(Math.min(seconds, other.seconds), Math.min(steps, other.steps));
  }

  /** The time limit in seconds, if there is one. */
  public OptionalDouble timeLimit() {
    return Double.isInfinite(seconds) ? OptionalDouble.empty() : OptionalDouble.of(seconds);
  }

  /** The step limit, if there is one. */
  public OptionalLong stepLimit() {
    return steps == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(steps);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Budget that && seconds == that.seconds && steps == that.steps;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(seconds) + Long.hashCode(steps);
  }

  @Override
  public String toString() {
    if (timeLimit().isEmpty()) {
      return stepLimit().isEmpty() ? "unlimited" : steps + " steps";
    }
    String time = BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s";
    return stepLimit().isEmpty() ? time : time + " or " + steps + " steps";
  }
}
