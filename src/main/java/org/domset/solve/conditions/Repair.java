package org.domset.solve.conditions;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.stream.IntStream;
import org.domset.question.Task;

/**
 * Turns any vertices into a set that meets the conditions and has no spare vertex, greedily and in
 * near-linear time. A valid set gets no worse. Only an independent set may still lack some rows.
 */
final class Repair {
  /** With more vertices, an interrupt cannot wait for the whole repair. */
  private static final int LARGE = 200_000;

  private Repair() {}

  /** In a hurry it takes any vertices, and a connected set may keep some spare ones. */
  static boolean isHurried(Task task) {
    return task.vertexCount() > LARGE && Thread.currentThread().isInterrupted();
  }

  static Selection of(Task task, long limit, int[] vertices) {
    Selection set = new Selection(task);
    boolean[] usable = task.isConnected ? Connection.oneIslandEach(task, vertices) : task.allowed;
    for (int v : vertices) {
      if (usable[v] && !set.holds(v) && !(task.isIndependent && set.beside[v] > 0)) {
        set.add(v);
      }
    }
    if (task.isCoverage) {
      shrinkTo(set, limit);
      dropSpare(set);
    }
    fill(set, usable, limit);
    if (task.isConnected) {
      Connection.join(set, usable);
      Connection.thin(set);
    } else {
      dropSpare(set);
    }
    return set;
  }

  /** Adds the vertex that gains most for its cost, while one gains anything and fits in. */
  private static void fill(Selection set, boolean[] usable, long limit) {
    if (set.lacking.isEmpty()) {
      return;
    }
    long[] keys =
        IntStream.range(0, usable.length)
            .filter(v -> usable[v] && fits(set, v, limit))
            .mapToLong(v -> key(set, v))
            .filter(key -> key < 0)
            .toArray();
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue(keys);
    while (!queue.isEmpty()
        && !set.lacking.isEmpty()
        && (set.cost() < limit || set.cover.hasCosts())) {
      long old = queue.dequeueLong();
      int v = (int) old;
      long key = fits(set, v, limit) ? key(set, v) : 0;
      if (key == old || (key < 0 && isHurried(set.task))) {
        set.add(v);
      } else if (key < 0) {
        queue.enqueue(key); // gains only fall, so the others need not be looked at
      }
    }
  }

  private static boolean fits(Selection set, int vertex, long limit) {
    return !set.holds(vertex)
        && set.cover.cost(vertex) <= limit - set.cost()
        && !(set.task.isIndependent && set.beside[vertex] > 0);
  }

  /** The lower, the more the vertex gains for its cost; negative if it gains anything. */
  private static long key(Selection set, int vertex) {
    float worth = (float) set.perCost(set.gain(vertex), vertex);
    return (long) -Float.floatToIntBits(worth) << Integer.SIZE | vertex;
  }

  private static void shrinkTo(Selection set, long limit) {
    if (set.cost() > limit) {
      int[] members = set.loose.toArray();
      IntArrays.unstableSort(
          members,
          (a, b) -> Double.compare(set.perCost(set.loss[a], a), set.perCost(set.loss[b], b)));
      for (int i = 0; set.cost() > limit; i++) {
        set.remove(members[i]);
      }
    }
  }

  private static void dropSpare(Selection set) {
    int[] spare = IntStream.of(set.loose.toArray()).filter(set::isSpare).toArray();
    IntArrays.stableSort(spare, (a, b) -> Integer.compare(set.cover.cost(b), set.cover.cost(a)));
    for (int v : spare) {
      if (set.isSpare(v)) {
        set.remove(v);
      }
    }
  }
}
