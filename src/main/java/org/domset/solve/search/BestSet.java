package org.domset.solve.search;

import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.run.Run;

/**
 * The best set of one cover, as the searches on it share it. It is always valid and never grows.
 * Whatever a search hands in is completed and recombined with it, and gains go on to a listener.
 * All methods are thread-safe.
 */
final class BestSet {
  private static final int ENTRIES_PER_STEP = 50;

  final Cover cover;
  private final BiConsumer<int[], String> listener;
  private final IntSupplier goal;
  private final boolean[] best;
  private volatile int size;
  private int sizeReported;

  /**
   * Starts from a valid set.
   *
   * @param goal a size at which the search may stop, such as a lower bound
   * @param listener gets each smaller set, with the name of its finder
   */
  BestSet(Cover cover, int[] start, IntSupplier goal, BiConsumer<int[], String> listener) {
    this.cover = cover;
    this.goal = goal;
    this.listener = listener;
    best = Flags.of(cover.columnCount(), start);
    size = Flags.listed(best).length;
    sizeReported = size;
  }

  int size() {
    return size;
  }

  /** The size at which a search may stop. */
  int goal() {
    return Math.max(goal.getAsInt(), Math.min(1, cover.rowCount()));
  }

  boolean isOptimal() {
    return size <= goal();
  }

  /** A copy of the best set, one flag per column. */
  synchronized boolean[] members() {
    return best.clone();
  }

  /** About how many steps {@link #absorb} takes. */
  long absorbSteps() {
    return 1L + cover.entryCount() / ENTRIES_PER_STEP;
  }

  /** Takes what is better in a set that may miss rows, and returns that set completed. */
  boolean[] absorb(boolean[] member, String method, Run run) {
    boolean[] other =
        Flags.of(cover.columnCount(), Completion.complete(cover, Flags.listed(member)));
    run.tick(absorbSteps());
    synchronized (this) {
      size -= Recombination.merge(cover, best, other);
      report(method);
    }
    return other;
  }

  /** The given columns as a cover of their own, with the best set fixed outside. */
  synchronized Window cut(int[] columns) {
    return new Window(cover, best, columns);
  }

  /**
   * Puts a set into a window, in time linear in the window. It is dropped if it is larger, or if it
   * no longer fits because another thread changed the surroundings. Call {@link #report} later.
   */
  synchronized void patch(Window window, boolean[] inside) {
    boolean[] before = exchange(window.columns, inside);
    int saved = Flags.listed(before).length - Flags.listed(inside).length;
    boolean fits = saved >= 0;
    for (int i = 0; fits && i < before.length; i++) {
      fits = inside[i] || !before[i] || rowsAreHit(window.columns[i]);
    }
    if (fits) {
      size -= saved;
    } else {
      exchange(window.columns, before);
    }
  }

  /** Tells the listener of the best set, if it is smaller than the last time. */
  synchronized void report(String method) {
    if (size < sizeReported) {
      sizeReported = size;
      listener.accept(Flags.listed(best), method);
    }
  }

  private boolean[] exchange(int[] columns, boolean[] flags) {
    boolean[] before = new boolean[columns.length];
    for (int i = 0; i < columns.length; i++) {
      before[i] = best[columns[i]];
      best[columns[i]] = flags[i];
    }
    return before;
  }

  private boolean rowsAreHit(int column) {
    for (int i = cover.columnStart(column); i < cover.columnStart(column + 1); i++) {
      int row = cover.rowAt(i);
      boolean hit = false;
      for (int j = cover.rowStart(row); j < cover.rowStart(row + 1); j++) {
        hit |= best[cover.columnAt(j)];
      }
      if (!hit) {
        return false;
      }
    }
    return true;
  }
}
