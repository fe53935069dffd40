package org.domset.solve.conditions;

import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.question.Task;

/**
 * The best set and bound of a task so far. Both are about a <em>value</em> that is to be small: the
 * cost or, in best coverage, the demand that is missed. One thread at a time may change it.
 */
public final class Best {
  /** The value while no set is known, and the bound once it is proved that there is none. */
  static final long NONE = Long.MAX_VALUE;

  /** A sorted set without spare vertices, its value, and a value that no set beats. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Standing(int[] set, long value, long bound) {
    public boolean hasSet() {
      return value != NONE;
    }
  }

  public final Task task;
  private final long limit;
  private final Counting counting;
  private volatile Standing standing = new Standing(new int[0], NONE, 0);

  /** While there is no set, the rows that the best try has missed. */
  private volatile int[] missed;

  /** Nothing is known yet. Only best coverage has a limit. */
  public Best(Task task, long limit) {
    this(task, limit, new Counting(fixWhatIsForced(task)));
  }

  private Best(Task task, long limit, Counting counting) {
    this.task = task;
    this.limit = limit;
    this.counting = counting;
    missed = new int[0];
  }

  /** A fresh one for the same task. */
  public Best withLimit(long other) {
    return new Best(task, other, counting);
  }

  public long limit() {
    return limit;
  }

  public Standing standing() {
    return standing;
  }

  /** Whether the set is proved optimal, or it is proved that there is none. */
  public boolean isSettled() {
    Standing now = standing;
    return now.bound >= now.value;
  }

  /** Makes a first set out of any vertices, and a first bound. */
  public void start(int[] vertices) {
    offer(vertices);
    if (!standing.hasSet() && vertices.length > 0) {
      offer(new int[0]);
    }
    raise(counting.bound(limit));
  }

  /** Repairs any vertices into a set, and keeps that unless it is worse. */
  public void offer(int[] vertices) {
    Selection set = Repair.of(task, limit, vertices);
    if (task.isCoverage || set.lacking.isEmpty()) {
      long value = set.value();
      if (value <= standing.value) {
        standing = new Standing(task.vertices(set::holds), value, standing.bound);
      }
    } else {
      noteTry(set);
    }
  }

  /** Takes note of a set that misses some rows. */
  void noteTry(Selection set) {
    if (missed.length == 0 || set.lacking.size() < missed.length) {
      missed = IntStream.of(set.lacking.toArray()).sorted().toArray();
    }
  }

  /** Takes a proved bound. */
  public void raise(long bound) {
    if (bound > standing.bound) {
      boolean isHopeless =
          task.isIndependent
              && !standing.hasSet()
              && bound > task.cover.costOf(task.vertices(v -> true));
      standing = new Standing(standing.set, standing.value, isHopeless ? NONE : bound);
    }
  }

  /** Why there is no set. */
  public RuntimeException failure() {
    return task.failure(missed, standing.bound == NONE);
  }

  /** A value as the user sees it: the cost, or the demand that is covered. */
  public long objective(long value) {
    return task.isCoverage ? counting.demand - value : value;
  }

  /** A size below which no set exists; in best coverage, none that covers as much. */
  public int sizeBound(Standing now) {
    long cost = costBound(now);
    long fewest = counting.fewest(task.isCoverage ? objective(now.value) : counting.demand);
    return (int) Math.max(fewest, (cost + counting.dearest - 1) / counting.dearest);
  }

  /** The same for the cost. */
  public long costBound(Standing now) {
    if (!task.isCoverage) {
      return now.bound;
    }
    // If fewer vertices covered as much, one more would cover more than the optimum.
    boolean needsAll = !task.cover.hasCosts() && now.value == now.bound && now.value > 0;
    return needsAll ? limit : counting.cheapest(objective(now.value));
  }

  /** Fixes the columns of rows that need them all, and the cut vertices of a connected set. */
  private static Task fixWhatIsForced(Task task) {
    Cover cover = task.cover;
    for (int row = 0; row < cover.rowCount() && !task.isCoverage && !task.isIndependent; row++) {
      for (int i = 0; cover.rowSize(row) == task.times && i < task.times; i++) {
        task.fixed[cover.columnOf(row, i)] = true;
      }
    }
    if (task.isConnected) {
      boolean[] cuts =
          Connection.cutVertices(
              task.links, task.allowed, v -> task.fixed[v] || task.needsANeighbour(v));
      for (int v = 0; v < cuts.length; v++) {
        task.fixed[v] |= cuts[v];
      }
    }
    return task;
  }
}
