package org.domset.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Budget} being spent: the clock, the step count, the random numbers and the stop signal
 * of one piece of work. Every long loop calls {@link #tick} and leaves when it returns false.
 *
 * <p>A run is paced either by the clock or, if its step limit is the tighter one, by steps at
 * {@link #STEPS_PER_SECOND}. {@link #slice}, {@link #fractionUsed} and {@link #secondsLeft} follow
 * that pace, so code that uses only these repeats exactly under a step limit.
 *
 * <p>A run belongs to one thread. {@link #stop}, {@link #phase()} and {@link #elapsedSeconds} may
 * be called from any thread; {@link #inParallel} gives other threads runs of their own.
 */
public final class Run {
  /** The rate at which steps stand in for time. */
  public static final long STEPS_PER_SECOND = 1_000_000;

  private static final int STEPS_BETWEEN_POLLS = 128;

  /** The first run, which keeps the phase for all its slices. */
  private final Run root;

  private final @Nullable Run parent;

  /** The run in which the steps of this one count too. */
  private final @Nullable Run payer;

  private final boolean pacedBySteps;
  private final long startNanos = System.nanoTime();
  private final double seconds;
  private final long stepLimit;
  private final int threads;
  private final SplittableRandom random;
  private final Set<String> notes;
  private long steps;

  private long nextPoll;
  private boolean over;
  private volatile boolean stopRequested;
  private volatile String phase = "starting";

  private enum Kind {
    SLICE,
    ASIDE,
    WORKER
  }

  private Run(Budget budget, long seed, int threads) {
    this.seconds = budget.timeLimit().orElse(Double.POSITIVE_INFINITY);
    this.stepLimit = budget.stepLimit().orElse(Long.MAX_VALUE);
    this.pacedBySteps = stepLimit < Long.MAX_VALUE && stepLimit <= seconds * STEPS_PER_SECOND;
    this.root = this;
    this.notes = ConcurrentHashMap.newKeySet();
    this.parent = null;
    this.payer = null;
    this.threads = threads;
    this.random = new SplittableRandom(seed);
  }

  private Run(Run parent, double seconds, long stepLimit, int threads, Kind kind) {
    this.root = parent.root;
    this.notes = parent.notes;
    this.parent = parent;
    this.payer = kind == Kind.SLICE ? parent : null;
    this.pacedBySteps = parent.pacedBySteps || (kind == Kind.ASIDE && stepLimit < Long.MAX_VALUE);
    this.seconds = seconds;
    this.stepLimit = stepLimit;
    this.threads = threads;
    this.random = parent.random.split();
  }

  /** Starts spending a budget now, with one thread and the seed 0. */
  public static Run start(Budget budget) {
    return start(budget, 0, 1);
  }

  /** Starts spending a budget now. */
  public static Run start(Budget budget, long seed, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException(
          "The number of threads is " + threads + ". Use 1 or more.");
    }
    return new Run(budget, seed, threads);
  }

  /** Counts one step, and says whether work may go on. It takes a few nanoseconds. */
  public boolean tick() {
    return tick(1);
  }

  /** Counts a number of steps, and says whether work may go on. */
  public boolean tick(long count) {
    for (Run run = this; count != 0 && run != null; run = run.payer) {
      run.steps += count;
    }
    return steps < nextPoll || !isOver();
  }

  /** Whether a limit is reached, a stop was requested or the thread is interrupted. */
  public boolean isOver() {

    over = over || steps >= stepLimit || elapsedSeconds() >= seconds || isStopped();
    nextPoll = over ? 0 : Math.min(stepLimit, steps + STEPS_BETWEEN_POLLS);
    return over;
  }

  /** Whether a stop was requested or the thread is interrupted, whatever is left of the budget. */
  @Internal
  public boolean isStopped() {
    for (Run run = this; run != null; run = run.parent) {
      if (run.stopRequested) {
        return true;
      }
    }
    return Thread.currentThread().isInterrupted();
  }

  /** Asks this run and its slices to end soon. */
  public void stop() {
    stopRequested = true;
  }

  /** A run that may spend a fraction of what is left of this one. Its steps count here too. */
  public Run slice(double fraction) {
    return slice(fraction, Double.POSITIVE_INFINITY);
  }

  /** Like {@link #slice(double)}, but for at most {@code maxSeconds} at this run's pace. */
  public Run slice(double fraction, double maxSeconds) {
    double share = Math.min(fraction, 1);
    if (pacedBySteps) {
      double limit = Math.ceil(Math.min(share * stepsLeft(), maxSeconds * STEPS_PER_SECOND));
      return new Run(this, clockLeft(), Math.min((long) limit, stepsLeft()), threads, Kind.SLICE);
    }
    double limit = share > 0 ? Math.min(share * clockLeft(), maxSeconds) : 0;
    return new Run(this, limit, stepsLeft(), threads, Kind.SLICE);
  }

  /** A run that ends after a number of steps, or with this one. Its steps count here too. */
  public Run sliceOfSteps(long maxSteps) {
    return new Run(this, clockLeft(), Math.min(maxSteps, stepsLeft()), threads, Kind.SLICE);
  }

  /**
   * A run with a step limit of its own that does not count here. It shares only the clock and the
   * stop signal, and serves work that ends by itself, such as reducing. With a limit, it is paced
   * by steps, so it repeats exactly unless the clock ends it.
   */
  @Internal
  public Run aside(long maxSteps) {
    return new Run(this, clockLeft(), maxSteps, 1, Kind.ASIDE);
  }

  /**
   * Does work on {@code workers} threads, this one among them, and waits for all. Each gets its
   * index and a run of its own, with all the time that is left and an equal share of the steps. If
   * one fails, the others are stopped and its failure is thrown here.
   */
  public void inParallel(int workers, ObjIntConsumer<Run> work) {
    Run team = slice(1);
    long share = stepLimit == Long.MAX_VALUE ? stepLimit : (stepsLeft() + workers - 1) / workers;
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<Run> runs = new ArrayList<>();
    List<Thread> others = new ArrayList<>();
    for (int i = 0; i < workers; i++) {
      runs.add(new Run(team, clockLeft(), share, 1, Kind.WORKER));
    }
    for (int i = workers - 1; i >= 0; i--) {
      int index = i;
      Runnable task =
          () -> {
            try {
              work.accept(runs.get(index), index);
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
              team.stop();
            }
          };
      if (index == 0) {
        task.run();
      } else {
        Thread thread = new Thread(task, "domset-worker-" + index);
        thread.setDaemon(true);
        thread.start();
        others.add(thread);
      }
    }
    others.forEach(team::await);
    tick(runs.stream().mapToLong(Run::steps).sum());
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    } else if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  /** How much of the budget is spent, from 0 to 1. It stays 0 if there is no limit. */
  public double fractionUsed() {
    double used = pacedBySteps ? (double) steps / stepLimit : elapsedSeconds() / seconds;
    return used < 1 ? used : 1;
  }

  /** What is left at this run's pace, in seconds; infinite if there is no limit. */
  public double secondsLeft() {
    return pacedBySteps ? (double) stepsLeft() / STEPS_PER_SECOND : clockLeft();
  }

  /** What is spent at this run's pace, in seconds. */
  @Internal
  public double secondsUsed() {
    return pacedBySteps ? (double) steps / STEPS_PER_SECOND : elapsedSeconds();
  }

  /** Whether steps, not the clock, set the pace. Decisions must then not depend on the clock. */
  @Internal
  public boolean isPacedBySteps() {
    return pacedBySteps;
  }

  /** The time by the clock since this run began. It is for reports, not for decisions. */
  public double elapsedSeconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** The steps counted so far, those of its slices included. */
  public long steps() {
    return steps;
  }

  /** How many threads the work may use. */
  public int threads() {
    return threads;
  }

  /** This run's random numbers, which follow from the seed. */
  public SplittableRandom random() {
    return random;
  }

  /** Says in a few words what is being done, for the progress line. */
  public void phase(String phase) {
    root.phase = phase;
  }

  /** What is being done. */
  @Internal
  public String phase() {
    return root.phase;
  }

  /** Leaves a sentence for the user in the result, such as why a method was not available. */
  public void note(String note) {
    notes.add(note);
  }

  /** The notes left so far, sorted and without repeats. */
  @Internal
  public List<String> notes() {
    return notes.stream().sorted().toList();
  }

  private long stepsLeft() {
    return stepLimit == Long.MAX_VALUE ? stepLimit : Math.max(0, stepLimit - steps);
  }

  private double clockLeft() {
    return Math.max(0, seconds - elapsedSeconds());
  }

  /** Waits for a worker. An interrupt stops this run, and is kept for the caller. */
  private void await(Thread worker) {
    boolean interrupted = false;
    while (worker.isAlive()) {
      try {
        worker.join();
      } catch (InterruptedException e) {
        interrupted = true;
        stop();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
