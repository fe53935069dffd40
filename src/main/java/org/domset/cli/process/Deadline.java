package org.domset.cli.process;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.io.text.Words;
import org.domset.run.Budget;
import org.domset.run.Watchdog;
import org.jspecify.annotations.Nullable;

/** The limit of {@code --time}. It counts from the start of the process, and so covers reading. */
public final class Deadline {
  /** Without a graph there is no answer at all, so reading may run a little over. */
  private static final double READING_GRACE_SECONDS = 1;

  private static final double LEAST_READING_SECONDS = 5;
  private static final double SECONDS_TO_STOP = 0.6;

  /** A stopped solver may take a quarter of a second to return. */
  private static final double EXIT_SECONDS = 0.3;

  /** For printing. The solve keeps back its own time for lifting and verifying. */
  private static final double ENDING_SECONDS_PER_VERTEX = 5e-8;

  private static final double LARGEST_SHARE_OF_ENDING = 0.15;
  private static final double LEAST_WORKING_SECONDS = 1e-3;

  private final Terminal terminal;
  private final double limit;

  /** The limit that the option's text gives; none if it is null. */
  public Deadline(Terminal terminal, @Nullable String seconds) {
    this.terminal = terminal;
    this.limit = seconds == null ? Double.POSITIVE_INFINITY : parse(seconds);
  }

  /** The time for the work on an instance, less what it takes to print and exit. */
  public Budget left(Instance instance) {
    double ending = EXIT_SECONDS + ENDING_SECONDS_PER_VERTEX * instance.graph().vertexCount();
    double end = limit - Math.min(ending, LARGEST_SHARE_OF_ENDING * limit);
    return Budget.seconds(Math.max(LEAST_WORKING_SECONDS, end - terminal.seconds()));
  }

  /**
   * Reads under a watchdog, since an interrupt does not end the wait for a silent pipe. An
   * interrupt stays set, so that a graph that arrives just after it is answered at once.
   */
  public <T> T read(Callable<T> reading) {
    double end = Math.max(limit + READING_GRACE_SECONDS, LEAST_READING_SECONDS) - SECONDS_TO_STOP;
    Optional<T> input =
        Watchdog.await(reading, () -> terminal.seconds() >= end, reader -> {}, SECONDS_TO_STOP);
    if (input.isEmpty()) {
      throw new InputException(
          Thread.currentThread().isInterrupted()
              ? "Stopped before the input was read, so there is no answer."
              : "The time ran out before the input was read, so there is no answer. Raise --time.");
    }
    return input.get();
  }

  private static double parse(String text) {
    if (text.equalsIgnoreCase("unlimited")) {
      return Double.POSITIVE_INFINITY;
    }
    double seconds = text.matches("\\d*\\.?\\d+([eE][-+]?\\d+)?") ? Double.parseDouble(text) : 0;
    if (seconds == 0) {
      throw new InputException(
          "--time is "
              + Words.quote(text)
              + ". Give seconds above 0, such as 10 or 0.5, or \"unlimited\".");
    }
    return seconds;
  }

  /** The limit that --steps gives, if any. */
  public static Budget ofSteps(@Nullable Long steps) {
    if (steps != null && steps < 0) {
      throw new InputException("--steps is " + steps + ". Give 0 or more.");
    }
    return steps == null ? Budget.unlimited() : Budget.steps(steps);
  }
}
