package org.domset.solve.search;

import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.run.Run;

/**
 * The best set of one cover, as the searches on it share it. It is always valid and never gets
 * dearer. Whatever a search hands in is completed and recombined with it, and gains go on to a
 * listener. All methods are thread-safe.
 */
final class BestSet {
  private static final int ENTRIES_PER_STEP = 50;

  final Cover cover;
  private final BiConsumer<int[], String> listener;
  private final LongSupplier goal;
  private final boolean[] best;

  /** What one row alone costs. */
  private final int floor;

  private volatile long cost;
  private long costReported;

  /**
   * Starts from a valid set.
   *
   * @param goal a cost at which the search may stop, such as a lower bound
   * @param listener gets each cheaper set, with the name of its finder
   */
  BestSet(Cover cover, int[] start, LongSupplier goal, BiConsumer<int[], String> listener) {
    this.cover = cover;
    this.goal = goal;
    this.listener = listener;
    floor = cover.rowCount() == 0 ? 0 : cover.cheapestOf(0);
    best = Flags.of(cover.columnCount(), start);
    cost = cover.costOf(Flags.listed(best));
    costReported = cost;
  }

  long cost() {
    return cost;
  }

  /** The cost at which a search may stop. */
  long goal() {
    return Math.max(goal.getAsLong(), floor);
  }

  boolean isOptimal() {
    return cost <= goal();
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
      cost -= Recombination.merge(cover, best, other);
      report(method);
    }
    return other;
  }

  /** The given columns as a cover of their own, with the best set fixed outside. */
  synchronized Window cut(int[] columns) {
    return new Window(cover, best, columns);
  }

  /**
   * Puts a set into a window, in time linear in the window. It is dropped if it is dearer, or if it
   * no longer fits because another thread changed the surroundings. Call {@link #report} later.
   */
  synchronized void patch(Window window, boolean[] inside) {
    boolean[] before = exchange(window.columns, inside);
    long saved =
        window.cover.costOf(Flags.listed(before)) - window.cover.costOf(Flags.listed(inside));
    boolean fits = saved >= 0;
    for (int i = 0; fits && i < before.length; i++) {
      fits = inside[i] || !before[i] || rowsAreHit(window.columns[i]);
    }
    if (fits) {
      cost -= saved;
    } else {
      exchange(window.columns, before);
    }
  }

  /** Tells the listener of the best set, if it is cheaper than the last time. */
  synchronized void report(String method) {
    if (cost < costReported) {
      costReported = cost;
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
