package org.domset.check;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.question.Amounts;
import org.domset.question.Question;
import org.domset.run.Budget;
import org.domset.run.Option;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.SmallSolver;

/**
 * What is known of an optimum: the best set of a cover, and bounds that include an offset. With
 * costs they are on the cost, in whole units.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Optimum(int[] set, long least, long most) {
  /** Up to this many entries, the solver for small covers is asked first. */
  private static final int SMALL = 2000;

  private static final long STEPS_IF_SMALL = 50_000;

  /** By brute force if the cover is tiny, and otherwise by a short exact search. */
  static Optimum ofSmall(Cover cover) {
    if (BruteForce.canSolve(cover)) {
      int[] set = new BruteForce(cover).best();
      return new Optimum(set, cover.costOf(set), cover.costOf(set));
    }
    Incumbent best = Incumbent.of(cover);
    new SmallSolver().solve(best, Run.start(Budget.steps(STEPS_IF_SMALL)));
    return new Optimum(best.columns(), best.costBound(), best.cost());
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
    int[] set = solution.vertices();
    return new Optimum(set, solution.exactCostBound().longValueExact(), cover.costOf(set));
  }

  Optimum plus(long offset) {
    return new Optimum(set, least + offset, most + offset);
  }

  boolean isProved() {
    return least == most;
  }

  /** The least size, if it is proved and the question has no costs. */
  OptionalInt size(Question question) {
    return isProved() && !question.hasCosts() ? OptionalInt.of((int) most) : OptionalInt.empty();
  }

  /** The least cost as the user counts it, if it is proved. */
  OptionalDouble cost(Question question) {
    return isProved() ? OptionalDouble.of(question.costs().value(most)) : OptionalDouble.empty();
  }

  /** Whether the two are known to differ, which the bounds may show without a proof of either. */
  boolean contradicts(Optimum other) {
    return least > other.most || other.least > most;
  }

  /** What it is called. */
  static String noun(Question question) {
    return question.hasCosts() ? "least cost" : "optimum";
  }

  /** The value as the user counts it, or its range. */
  String text(Question question) {
    Amounts costs = question.costs();
    return (isProved() ? "" : costs.text(least) + "..") + costs.text(most);
  }
}
