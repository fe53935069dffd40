package org.domset.solve.conditions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.domset.run.Run;

/**
 * Simulated annealing among valid sets. A move adds a vertex and drops those that become spare. In
 * an independent set the newcomer evicts its neighbours, and their rows are hit anew. Each move
 * stays in one place, so it suits the largest graphs.
 */
final class Annealing extends Search {
  // Temperatures, in mean costs of a member.
  private static final double HOT = 0.25;
  private static final double WARM = 0.15;
  private static final double COLD = 0.08;

  /** With fewer steps for each vertex, it starts only warm, and so keeps more of the set. */
  private static final int STEPS_TO_MELT = 100;

  private static final int MOVES = 64;
  private static final int PATIENCE = 200;

  private final Paths paths = new Paths(set);
  private final int[] free = task.vertices(v -> task.allowed[v] && !task.fixed[v]);
  private final double scale;
  private final double hot;
  private final IntArrayList changed = new IntArrayList();
  private final IntArrayList suspects = new IntArrayList();
  private int next;

  Annealing(Best best, Run run) {
    super(best, run);
    hot =
        run.secondsLeft() * Run.STEPS_PER_SECOND < (double) STEPS_TO_MELT * free.length
            ? WARM
            : HOT;
    scale =
        Math.max(1e-3, (double) cover.costOf(set.loose.toArray()) / Math.max(1, set.loose.size()));
  }

  @Override
  void advance(double progress) {
    double temperature = scale * cooled(hot, COLD, progress);
    for (int i = 0; i < MOVES && free.length > 0; i++) {
      next = next + 1 == free.length ? 0 : next + 1;
      int v = free[next];
      set.work += 2;
      if (set.holds(v)) {
        dropIfSpare(v);
        changed.clear();
      } else if ((!task.isConnected || set.beside[v] > 0) && random.nextInt(4) > 0) {
        long before = set.cost();
        if (!bringIn(v) || !accepts(set.cost() - before, temperature)) {
          set.undo(changed);
        }
        changed.clear();
      }
      keep();
    }
  }

  /** Makes a move, and says whether the set is valid after it. */
  private boolean bringIn(int vertex) {
    suspects.clear();
    add(vertex);
    if (task.isIndependent) {
      set.evictAround(vertex, changed);
      while (!set.lacking.isEmpty()) {
        int helper = set.bestOf(set.lacking.get(random.nextInt(set.lacking.size())), task.allowed);
        if (helper < 0) {
          return false;
        }
        add(helper);
      }
    } else if (task.isConnected && set.beside[vertex] > 1) {
      suspectNeighbours(vertex);
    }
    while (!suspects.isEmpty()) {
      int at = random.nextInt(suspects.size());
      int v = suspects.set(at, suspects.topInt());
      suspects.popInt();
      if (v != vertex && dropIfSpare(v) && task.isConnected) {
        suspectNeighbours(v);
      }
    }
    return true;
  }

  private void add(int vertex) {
    set.add(vertex);
    changed.add(vertex);
    for (int i = 0, last = -1; i < set.relieved.size(); i++) {
      int v = set.relieved.getInt(i);
      if (v != last && set.isSpare(v)) {
        suspects.add(v);
        last = v;
      }
    }
  }

  /** Those that only held the set together may no longer be needed for that. */
  private void suspectNeighbours(int vertex) {
    for (int i = set.links.rowStart(vertex); i < set.links.rowStart(vertex + 1); i++) {
      if (set.isSpare(set.links.columnAt(i))) {
        suspects.add(set.links.columnAt(i));
      }
    }
  }

  private boolean dropIfSpare(int vertex) {
    boolean isSpare =
        set.isSpare(vertex) && (!task.isConnected || paths.canBypass(vertex, PATIENCE));
    if (isSpare) {
      set.remove(vertex);
      changed.add(vertex);
    }
    return isSpare;
  }
}
