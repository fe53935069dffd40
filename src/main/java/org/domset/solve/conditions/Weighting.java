package org.domset.solve.conditions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.domset.run.Run;

/**
 * A search among sets that are cheaper than the best, and lack some rows. A move adds a vertex for
 * a lacking row, and removes those that lose least. Rows that stay lacking gain weight. The set is
 * always connected, or independent, if it has to be.
 */
final class Weighting extends Search {
  private static final int MOVES = 8;
  private static final int SAMPLE = 64;
  private static final int PATIENCE = 300;

  private final Paths paths = new Paths(set);

  /** The move in which each vertex last came or went. */
  private final long[] changedAt = new long[task.vertexCount()];

  /** How many members each component has, if the set must be connected. */
  private final int[] population = new int[task.isConnected ? task.vertexCount() : 0];

  private final IntArrayList evicted = new IntArrayList();
  private final int[] sample = new int[SAMPLE];
  private final double[] losses = new double[SAMPLE];
  private long move = 10;

  Weighting(Best best, Run run) {
    super(best, run);
    for (int v = 0; v < population.length; v++) {
      population[task.islands.componentOf(v)] += set.holds(v) ? 1 : 0;
    }
  }

  @Override
  void advance(double progress) {
    for (int i = 0; i < MOVES; i++) {
      move++;
      if (set.lacking.isEmpty()) {
        keep();
        removeOne(-1);
        continue;
      }
      int newcomer = choose(set.lacking.get(random.nextInt(set.lacking.size())));
      set.add(newcomer);
      note(newcomer, 1);
      if (task.isIndependent) {
        evicted.clear();
        set.evictAround(newcomer, evicted);
        evicted.forEach(v -> note(v, -1));
      }
      boolean canShrink = true;
      while (canShrink && set.cost() >= record) {
        canShrink = removeOne(newcomer);
      }
      set.stressLacking();
      if (record == Best.NONE && !set.lacking.isEmpty() && move > cover.rowCount()) {
        best.noteTry(set);
      }
    }
  }

  /** The best vertex for a row. One that has just left comes back only if no other can. */
  private int choose(int row) {
    boolean mustTouch =
        task.isConnected && population[task.islands.componentOf(task.subjectOf(row))] > 0;
    long recent = move - 1 - random.nextInt(3);
    int chosen = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = cover.rowStart(row); i < cover.rowStart(row + 1); i++) {
      int v = cover.columnAt(i);
      if (!set.holds(v) && !(mustTouch && set.beside[v] == 0)) {
        double worth =
            changedAt[v] >= recent
                ? -Double.MAX_VALUE
                : set.perCost(task.isIndependent ? set.gainAlone(v) : set.gain(v), v);
        if (worth > most || (worth == most && changedAt[v] < changedAt[chosen])) {
          most = worth;
          chosen = v;
        }
      }
    }
    return chosen < 0 ? paths.towards(row) : chosen;
  }

  /** Removes the member of a sample that loses least and may go, and says whether one did. */
  private boolean removeOne(int newcomer) {
    int size = set.loose.size();
    int count = Math.min(size, SAMPLE);
    for (int i = 0; i < count; i++) {
      int v = set.loose.get(size > SAMPLE ? random.nextInt(size) : i);
      sample[i] = v;
      losses[i] =
          v == newcomer ? Double.MAX_VALUE : set.perCost(set.loss[v], v) + set.perCost(1, v) / 1024;
    }
    for (; count > 0; count--) {
      int least = 0;
      for (int i = 1; i < count; i++) {
        if (losses[i] < losses[least]
            || (losses[i] == losses[least] && changedAt[sample[i]] < changedAt[sample[least]])) {
          least = i;
        }
      }
      set.work += count;
      int v = sample[least];
      if (!task.isConnected || paths.canBypass(v, PATIENCE)) {
        set.remove(v);
        note(v, -1);
        return true;
      }
      sample[least] = sample[count - 1];
      losses[least] = losses[count - 1];
    }
    return false;
  }

  private void note(int vertex, int change) {
    changedAt[vertex] = move;
    if (task.isConnected) {
      population[task.islands.componentOf(vertex)] += change;
    }
  }
}
