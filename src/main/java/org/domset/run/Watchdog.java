package org.domset.run;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Does work on a thread of its own while the calling thread watches it. So the caller can report
 * progress, and gets control back soon after a stop even if the work is stuck in native code, in a
 * user's rule or on a silent pipe. What the work throws is thrown to the caller.
 */
@Internal
public final class Watchdog {
  private static final long POLL_MILLIS = 10;
  private static final double NATIVE_GRACE_SECONDS = 0.2;
  private static final long NATIVE_STACK_BYTES = 64L << 20;

  private Watchdog() {}

  /**
   * Waits for work. An interrupt of the calling thread counts as enough, and stays set.
   *
   * @param enough is asked at each poll whether the work should stop
   * @param stop is then given the work's thread at each poll
   * @param graceSeconds how much longer it waits, before it interrupts the work and leaves
   * @return the result; empty if the work was left behind
   */
  public static <T> Optional<T> await(
      Callable<T> work, BooleanSupplier enough, Consumer<Thread> stop, double graceSeconds) {
    FutureTask<T> task = new FutureTask<>(work);
    try {
      return watch(task, 0, enough, stop, graceSeconds);
    } finally {
      task.cancel(true);
    }
  }

  /** The same for native code. It is never interrupted, which could break a library's loading. */
  public static <T> Optional<T> awaitNative(
      Callable<T> work, BooleanSupplier enough, Runnable stop) {
    FutureTask<T> task = new FutureTask<>(work);
    return watch(task, NATIVE_STACK_BYTES, enough, worker -> stop.run(), NATIVE_GRACE_SECONDS);
  }

  private static <T> Optional<T> watch(
      FutureTask<T> task, long stack, BooleanSupplier enough, Consumer<Thread> stop, double grace) {
    Thread worker = new Thread(null, task, "domset", stack);
    worker.setDaemon(true);
    worker.start();
    Run clock = Run.start(Budget.unlimited());
    double end = Double.POSITIVE_INFINITY;
    boolean interrupted = false;
    try {
      while (clock.elapsedSeconds() < end) {
        try {
          if (enough.getAsBoolean() || interrupted) {
            end = Math.min(end, clock.elapsedSeconds() + grace);
            stop.accept(worker);
          }
          return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException | TimeoutException | OutOfMemoryError e) {
          interrupted |= e instanceof InterruptedException; // a full heap is the work's to mend
        }
      }
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      if (!task.isDone()) {
        stop.accept(worker);
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
