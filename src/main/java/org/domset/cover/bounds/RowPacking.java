package org.domset.cover.bounds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.domset.cover.Cover;

/** The cheapest lower bound: rows that share no column each need a column of their own. */
public final class RowPacking {
  private RowPacking() {}

  /** Pairwise disjoint rows, taken greedily, first those that meet the fewest other rows. */
  public static int[] greedy(Cover cover) {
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
    IntArrayList packed = new IntArrayList();
    for (long key : order) {
      int row = (int) key;
      if (!blocked[row]) {
        packed.add(row);
        for (int i = 0; i < cover.rowSize(row); i++) {
          int column = cover.columnOf(row, i);
          for (int j = 0; j < cover.columnSize(column); j++) {
            blocked[cover.rowOf(column, j)] = true;
          }
        }
      }
    }
    return packed.toIntArray();
  }
}
