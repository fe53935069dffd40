package org.domset.solve.conditions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.domset.run.Run;

/**
 * Simulated annealing for best coverage. A move adds a vertex, and removes those that lose least
 * for their cost until the limit holds again. They lie near the newcomer, or anywhere.
 */
final class Relocation extends Search {
  // Temperatures, in mean losses of a member.
  private static final double HOT = 0.08;
  private static final double COLD = 0.015;

  private static final int MOVES = 64;

  private final int[] free =
      task.vertices(
          v -> !task.fixed[v] && cover.columnSize(v) > 0 && cover.cost(v) <= best.limit());
  private final double scale;
  private final IntArrayList changed = new IntArrayList();
  private int next;

  /** The member that loses least of those that were drawn lately; negative if there is none. */
  private int weakest = -1;

  Relocation(Best best, Run run) {
    super(best, run);
    double losses = 1;
    for (int v : set.loose.toArray()) {
      losses += (double) set.loss[v];
    }
    scale = losses / Math.max(1, set.loose.size());
  }

  @Override
  void advance(double progress) {
    double temperature = scale * cooled(HOT, COLD, progress);
    drawWeakest(-1);
    for (int i = 0; i < MOVES && free.length > 0; i++) {
      next = next + 1 == free.length ? 0 : next + 1;
      int v = free[next];
      set.work += 2;
      if (!set.holds(v) && random.nextInt(4) > 0) {
        long before = set.value();
        changed.clear();
        if (!bringIn(v, before + (long) (16 * temperature))
            || !accepts(set.value() - before, temperature)) {
          set.undo(changed);
        }
        keep();
      }
    }
  }

  /** Makes a move, unless it misses more than so much. Says whether the limit holds after it. */
  private boolean bringIn(int vertex, long most) {
    set.add(vertex);
    changed.add(vertex);
    while (set.cost() > best.limit()) {
      if (weakest < 0 || weakest == vertex || !set.holds(weakest) || changed.size() > 1) {
        drawWeakest(vertex);
      }
      int leaver = weakest;
      for (int i = 0; i < set.relieved.size(); i++) {
        leaver = weaker(leaver, set.relieved.getInt(i));
      }
      if (leaver < 0 || set.value() + set.loss[leaver] > most) {
        return false;
      }
      set.remove(leaver);
      changed.add(leaver);
    }
    return true;
  }

  private void drawWeakest(int newcomer) {
    weakest = weakest < 0 || weakest == newcomer || !set.holds(weakest) ? -1 : weakest;
    for (int i = 0; i < 4 && !set.loose.isEmpty(); i++) {
      int v = set.loose.get(random.nextInt(set.loose.size()));
      weakest = v == newcomer ? weakest : weaker(weakest, v);
    }
    set.work += 16;
  }

  /** Of a member, or none, and another vertex, the one that is better removed. */
  private int weaker(int one, int other) {
    if (!set.holds(other) || task.fixed[other] || cover.cost(other) == 0) {
      return one;
    }
    return one < 0
            || (double) set.loss[other] * cover.cost(one)
                <= (double) set.loss[one] * cover.cost(other)
        ? other
        : one;
  }
}
