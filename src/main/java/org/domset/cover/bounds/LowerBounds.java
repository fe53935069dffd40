package org.domset.cover.bounds;

import java.util.Arrays;
import org.domset.cover.Cover;

/** Bounds that take next to no time. */
public final class LowerBounds {
  private LowerBounds() {}

  /** A size below which there is no set: disjoint rows, first those that meet the fewest others. */
  public static int packing(Cover cover) {
    return (int) ofCost(cover.withoutCosts());
  }

  /**
   * The same for the cost. Each row in turn gets the highest price that all its columns can still
   * pay. Without costs that is 1 or 0, and the rows that get 1 are disjoint.
   */
  public static long ofCost(Cover cover) {
    long[] order = new long[cover.rowCount()];
    for (int row = 0; row < order.length; row++) {
      long conflicts = 0;
      for (int i = 0; i < cover.rowSize(row); i++) {
        conflicts += cover.columnSize(cover.columnOf(row, i));
      }
      order[row] = (conflicts << 32) | row;
    }
    Arrays.sort(order);
    int[] left = cover.costs();
    long sum = 0;
    for (long key : order) {
      int from = cover.rowStart((int) key);
      int to = cover.rowStart((int) key + 1);
      int price = Integer.MAX_VALUE;
      for (int i = from; i < to && price > 0; i++) {
        price = Math.min(price, left[cover.columnAt(i)]);
      }
      for (int i = from; i < to && price > 0; i++) {
        left[cover.columnAt(i)] -= price;
      }
      sum += price;
    }
    return sum;
  }
}
