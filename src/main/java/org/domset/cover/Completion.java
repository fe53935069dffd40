package org.domset.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.domset.run.Internal;

/**
 * Turns any columns into a minimal set that hits every row, in near-linear time. It gives no
 * guarantee on the size: it is the first answer that solvers improve, and the repair of a set that
 * misses a few rows.
 */
@Internal
public final class Completion {
  private Completion() {}

  /**
   * Adds, for each row that is not hit, its column that hits the most new rows; then drops columns
   * that are not needed, the latest first. The result is sorted.
   */
  public static int[] complete(Cover cover, int... columns) {
    int[] hits = new int[cover.rowCount()];
    int[] gain = new int[cover.columnCount()];
    Arrays.setAll(gain, cover::columnSize);
    IntArrayList chosen = new IntArrayList();
    for (int column : columns) {
      take(cover, column, hits, gain, chosen);
    }
    for (int row = 0; row < cover.rowCount(); row++) {
      if (hits[row] == 0) {
        int best = cover.columnOf(row, 0);
        for (int i = 1; i < cover.rowSize(row); i++) {
          int column = cover.columnOf(row, i);
          best = gain[column] > gain[best] ? column : best;
        }
        take(cover, best, hits, gain, chosen);
      }
    }
    IntArrayList kept = new IntArrayList(chosen.size());
    for (int i = chosen.size() - 1; i >= 0; i--) {
      if (!dropIfSpare(cover, chosen.getInt(i), hits)) {
        kept.add(chosen.getInt(i));
      }
    }
    int[] result = kept.toIntArray();
    Arrays.sort(result);
    return result;
  }

  private static void take(Cover cover, int column, int[] hits, int[] gain, IntArrayList chosen) {
    chosen.add(column);
    for (int i = 0; i < cover.columnSize(column); i++) {
      int row = cover.rowOf(column, i);
      if (hits[row]++ == 0) {
        for (int j = 0; j < cover.rowSize(row); j++) {
          gain[cover.columnOf(row, j)]--;
        }
      }
    }
  }

  private static boolean dropIfSpare(Cover cover, int column, int[] hits) {
    for (int i = 0; i < cover.columnSize(column); i++) {
      if (hits[cover.rowOf(column, i)] == 1) {
        return false;
      }
    }
    for (int i = 0; i < cover.columnSize(column); i++) {
      hits[cover.rowOf(column, i)]--;
    }
    return true;
  }
}
