package org.domset.solve.paper;

import java.util.SplittableRandom;

/** The move that adds one column and removes between 1 and k members. It never enlarges the set. */
final class Swap {
  /** What {@link #choose} returns if no sample can replace a member. */
  static final int NONE = -1;

  private static final int SAMPLES = 5;
  private static final double WORKING_SET_SHARE = 0.8;

  private final Selection selection;
  private final SplittableRandom random;

  Swap(Selection selection, SplittableRandom random) {
    this.selection = selection;
    this.random = random;
  }

  /** Among five samples, the column with the highest clamped k, then the oldest. */
  int choose() {
    ColumnSet workingSet = selection.workingSet;
    Sampler sampler = selection.sampler;
    int best = NONE;
    if (workingSet.size() > 0 && random.nextDouble() < WORKING_SET_SHARE) {
      for (int i = 0; i < SAMPLES && workingSet.size() > 0; i++) {
        int column = workingSet.sample(random);
        if (sampler.k(column) == 0) {
          workingSet.remove(column);
        } else {
          best = better(best, column);
        }
      }
    } else if (sampler.totalWeight() > 0) {
      for (int i = 0; i < SAMPLES; i++) {
        best = better(best, sampler.draw(random));
      }
    }
    return best;
  }

  /** Brings in a column with k ≥ 1. */
  void perform(int column) {
    selection.add(column);
    selection.finishMove();
  }

  private int better(int best, int column) {
    if (best == NONE) {
      return column;
    }
    int lead = selection.sampler.level(column) - selection.sampler.level(best);
    return lead > 0 || (lead == 0 && selection.compareAge(column, best) < 0) ? column : best;
  }
}
