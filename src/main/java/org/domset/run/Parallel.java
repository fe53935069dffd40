package org.domset.run;

import java.util.function.IntConsumer;

/** Shares short work that has no budget, such as reading, among threads. */
@Internal
public final class Parallel {
  private Parallel() {}

  /** Calls the work once for each of so many threads, this one among them, and waits for all. */
  public static void each(int threads, IntConsumer work) {
    if (threads == 1) {
      work.accept(0);
    } else {
      Run.start(Budget.unlimited()).inParallel(threads, (run, index) -> work.accept(index));
    }
  }

  /** Where a share begins, and the one before it ends, if so many items are divided evenly. */
  public static int border(int items, int share, int shares) {
    return (int) ((long) items * share / shares);
  }
}
