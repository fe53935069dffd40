package org.domset.solve.exact.tables;

import org.domset.cover.Cover;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Finds a narrow {@link JoinTree}, with more effort the more the tables are going to cost. Trees
 * from different {@link MinFill} orders differ in cost by a factor of up to 30, even after {@link
 * Rotations}, so on a wide cover it tries several.
 */
final class Planner {
  private static final int MOST_SWEEPS = 500;
  private static final int SWEEPS_FOR_A_BOUND = 30;

  /** About an eighth of the time that the tables take, for each unit of a tree's cost. */
  private static final double SECONDS_PER_COST = 7e-7;

  private static final double SECONDS_PER_STATE = 2e-5;
  private static final double SECONDS_PER_COLUMN = 12e-4;
  private static final double MOST_SECONDS = 6;

  /** Another try hardly ever narrows a tree by more than this. */
  private static final int HOPE = 6;

  private final Cover cover;
  private final int width;
  private final int states;
  private @Nullable JoinTree best;
  private double leastCost = Double.POSITIVE_INFINITY;
  private double seconds;

  /** A planner for tables of at most this width and so many states. */
  Planner(Cover cover, int width, int states) {
    this.cover = cover;
    this.width = width;
    this.states = states;
  }

  /**
   * A tree that is complete if the cover is not much wider than the width. If the run ends first,
   * the answer is null and the next call goes on.
   */
  @Nullable JoinTree plan(Run run) {
    while (best == null || isWorthAnotherTry(best)) {
      double start = run.secondsUsed();
      JoinTree tree = attempt(run);
      if (run.isOver()) {
        return null;
      }
      seconds += run.secondsUsed() - start;
      if (best == null || (tree.isComplete() && tree.cost() < leastCost)) {
        best = tree;
        leastCost = tree.cost();
      }
    }
    best.arrange();
    return best;
  }

  private boolean isWorthAnotherTry(JoinTree tree) {
    double worth = Math.min(leastCost * SECONDS_PER_COST, states * SECONDS_PER_STATE);
    double most = Math.min(MOST_SECONDS, cover.columnCount() * SECONDS_PER_COLUMN);
    return tree.isComplete() && tree.width() <= width + HOPE && seconds < Math.min(worth, most);
  }

  private JoinTree attempt(Run run) {
    int neighbours = width * 3 / 2 + 4;
    JoinTree tree = new JoinTree(cover, MinFill.order(cover, neighbours, run));
    run.tick(1 + cover.columnCount());
    double sweeps = Math.min(MOST_SWEEPS, Math.sqrt(tree.cost() / cover.columnCount()) * 10);
    Rotations.anneal(tree, tree.isComplete() ? (int) sweeps : SWEEPS_FOR_A_BOUND, run);
    return tree;
  }
}
