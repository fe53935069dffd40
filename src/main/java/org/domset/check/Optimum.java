package org.domset.check;

import java.util.OptionalInt;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.run.Budget;
import org.domset.run.Option;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.SmallSolver;

/** What is known of an optimum: the best set of a cover, and bounds that include an offset. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Optimum(int[] set, int least, int most) {
  /** Up to this many entries, the solver for small covers is asked first. */
  private static final int SMALL = 2000;

  private static final long STEPS_IF_SMALL = 50_000;

  /** By brute force if the cover is tiny, and otherwise by a short exact search. */
  static Optimum ofSmall(Cover cover) {
    if (BruteForce.canSolve(cover)) {
      int[] set = new BruteForce(cover).smallest();
      return new Optimum(set, set.length, set.length);
    }
    Incumbent best = Incumbent.of(cover);
    new SmallSolver().solve(best, Run.start(Budget.steps(STEPS_IF_SMALL)));
    return new Optimum(best.columns(), best.lowerBound(), best.size());
  }

  /** Of any cover, by a solve with these options if it takes one. */
  static Optimum of(Cover cover, Option... options) {
    if (cover.entryCount() <= SMALL) {
      Optimum quick = ofSmall(cover);
      if (quick.isProved()) {
        return quick;
      }
    }
    Solution solution = Pipeline.solve(Instance.hittingSet("kernel", cover), options);
    return new Optimum(solution.vertices(), solution.lowerBound(), solution.size());
  }

  Optimum plus(int offset) {
    return new Optimum(set, least + offset, most + offset);
  }

  boolean isProved() {
    return least == most;
  }

  OptionalInt value() {
    return isProved() ? OptionalInt.of(most) : OptionalInt.empty();
  }

  /** Whether the two are known to differ, which the bounds may show without a proof of either. */
  boolean contradicts(Optimum other) {
    return least > other.most || other.least > most;
  }

  @Override
  public String toString() {
    return isProved() ? Integer.toString(most) : least + ".." + most;
  }
}
