package org.domset.cover.bounds;

import java.util.Arrays;
import org.domset.cover.Cover;

/** A size below which a cover has no set, at next to no cost. */
public final class LowerBounds {
  private LowerBounds() {}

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
}
