package org.domset.cover.bounds;

import java.util.Arrays;
import org.domset.cover.Cover;
import org.domset.cover.PairGraph;
import org.domset.run.Run;

/**
 * Sizes below which a cover has no set. Each bound ends by itself, and is true, only weaker, if the
 * run ends first. On covers of low width the Pareto tables give a much tighter one.
 */
public final class LowerBounds {
  private static final int MOST_ROUNDS = 2000;
  private static final int ROUNDS_PER_CHECK = 20;

  /** Prices are rounded down to multiples of 1/SCALE, so that the bound is summed in integers. */
  private static final long SCALE = 1L << 24;

  private LowerBounds() {}

  /** The best of a row packing, a clique packing and the linear relaxation. */
  public static int best(Cover cover, Run run) {
    int bound = packing(cover);
    if (PairGraph.edgeCount(cover) >= 3) {
      bound = Math.max(bound, CliquePacking.of(cover, run.slice(0.5)).bound());
    }
    return Math.max(bound, lagrangian(cover, run));
  }

  /** The cheapest bound: disjoint rows, taken greedily, first those that meet the fewest others. */
  public static int packing(Cover cover) {
    long[] order = new long[cover.rowCount()];
    for (int row = 0; row < order.length; row++) {
      long conflicts = 0;
      for (int i = 0; i < cover.rowSize(row); i++) {
        conflicts += cover.columnSize(cover.columnOf(row, i));
      }
      order[row] = (conflicts << 32) | row;
    }
    Arrays.sort(order);
    boolean[] blocked = new boolean[cover.rowCount()];
    int packed = 0;
    for (long key : order) {
      int row = (int) key;
      if (!blocked[row]) {
        packed++;
        for (int i = 0; i < cover.rowSize(row); i++) {
          int column = cover.columnOf(row, i);
          for (int j = 0; j < cover.columnSize(column); j++) {
            blocked[cover.rowOf(column, j)] = true;
          }
        }
      }
    }
    return packed;
  }

  /**
   * Nearly the optimum of the linear relaxation, rounded up.
   *
   * <p>With any prices on the rows, a set costs at least their sum, less what each column earns
   * beyond its cost of 1. The prices come from the primal-dual method of Chambolle and Pock with
   * diagonal step sizes, which takes a few hundred passes over the entries.
   */
  public static int lagrangian(Cover cover, Run run) {
    float[] price = new float[cover.rowCount()];
    float[] share = new float[cover.columnCount()];
    float[] ahead = new float[cover.columnCount()];
    Arrays.fill(share, (float) cover.rowCount() / Math.max(1, cover.entryCount()));
    for (int row = 0; row < price.length; row++) {
      price[row] = (float) cover.columnCount() / cover.entryCount();
    }
    double best = 0;
    int stalls = 0;
    boolean going = true;
    for (int round = 1; round <= MOST_ROUNDS && stalls < 3 && going; round++) {
      moveShares(cover, price, share, ahead);
      movePrices(cover, ahead, price);
      going = run.tick(1 + cover.entryCount() / 150);
      if (round % ROUNDS_PER_CHECK == 0 || !going) {
        double bound = (double) evaluate(cover, price) / SCALE;
        stalls = bound > best + Math.max(0.01, best * 1e-4) ? 0 : stalls + 1;
        best = Math.max(best, bound);
      }
    }
    return (int) Math.ceil(best);
  }

  private static void moveShares(Cover cover, float[] price, float[] share, float[] ahead) {
    for (int column = 0; column < share.length; column++) {
      int size = cover.columnSize(column);
      float profit = -1;
      for (int i = 0; i < size; i++) {
        profit += price[cover.rowOf(column, i)];
      }
      float next = share[column] + profit / Math.max(1, size);
      next = (next + Math.abs(next)) / 2;
      ahead[column] = 2 * next - share[column];
      share[column] = next;
    }
  }

  private static void movePrices(Cover cover, float[] ahead, float[] price) {
    for (int row = 0; row < price.length; row++) {
      int size = cover.rowSize(row);
      float lack = 1;
      for (int i = 0; i < size; i++) {
        lack -= ahead[cover.columnOf(row, i)];
      }
      float next = price[row] + lack / size;
      price[row] = (next + Math.abs(next)) / 2;
    }
  }

  /** The bound times SCALE, after scaling each price down until no column earns more than 1. */
  private static long evaluate(Cover cover, float[] price) {
    float[] earned = new float[cover.columnCount()];
    for (int row = 0; row < price.length; row++) {
      for (int i = 0; i < cover.rowSize(row); i++) {
        earned[cover.columnOf(row, i)] += price[row];
      }
    }
    long[] exact = new long[cover.columnCount()];
    long bound = 0;
    for (int row = 0; row < price.length; row++) {
      float most = 1;
      for (int i = 0; i < cover.rowSize(row); i++) {
        most = Math.max(most, earned[cover.columnOf(row, i)]);
      }
      long scaled = (long) (price[row] / most * SCALE);
      bound += scaled;
      for (int i = 0; i < cover.rowSize(row); i++) {
        exact[cover.columnOf(row, i)] += scaled;
      }
    }
    for (long sum : exact) {
      bound -= Math.max(0, sum - SCALE);
    }
    return bound;
  }
}
