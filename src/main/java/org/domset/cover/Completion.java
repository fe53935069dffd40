package org.domset.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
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
   * Adds, for each row that is not hit, its column that hits the most new rows for its cost; then
   * drops columns that are not needed, the dearest and latest first. The result is sorted.
   */
  public static int[] complete(Cover cover, int... columns) {
    int[] hits = new int[cover.rowCount()];
    int missing = cover.rowCount();
    for (int column : columns) {
      missing -= count(cover, column, hits);
    }
    IntArrayList chosen = new IntArrayList(columns);
    if (missing > 0) {
      addUntilAllAreHit(cover, hits, chosen);
    }
    if (cover.hasCosts()) {
      chosen.sort((a, b) -> Integer.compare(cover.cost(a), cover.cost(b)));
    }
    BitSet kept = new BitSet(cover.columnCount());
    for (int i = chosen.size() - 1; i >= 0; i--) {
      if (!dropIfSpare(cover, chosen.getInt(i), hits)) {
        kept.set(chosen.getInt(i));
      }
    }
    return Flags.listed(kept);
  }

  /** Whether each of these distinct columns is the only one in some row. It needs little memory. */
  public static boolean isMinimal(Cover cover, int[] columns) {
    long[] once = new long[cover.rowCount() / Long.SIZE + 1];
    long[] twice = new long[once.length];
    for (int column : columns) {
      for (int i = cover.columnStart(column); i < cover.columnStart(column + 1); i++) {
        int row = cover.rowAt(i);
        twice[row >> 6] |= once[row >> 6] & (1L << row);
        once[row >> 6] |= 1L << row;
      }
    }
    for (int column : columns) {
      if (Flags.countRows(cover, column, twice) == cover.columnSize(column)) {
        return false;
      }
    }
    return true;
  }

  /** Counts a column in its rows, and says in how many it is the first. */
  private static int count(Cover cover, int column, int[] hits) {
    int first = 0;
    for (int i = cover.columnStart(column); i < cover.columnStart(column + 1); i++) {
      first += (hits[cover.rowAt(i)]++ - 1) >>> 31; // no branch, so that the reads overlap
    }
    return first;
  }

  private static void addUntilAllAreHit(Cover cover, int[] hits, IntArrayList chosen) {
    int[] gain = new int[cover.columnCount()];
    for (int row = 0; row < cover.rowCount(); row++) {
      if (hits[row] == 0) {
        changeGains(cover, row, gain, 1);
      }
    }
    for (int row = 0; row < cover.rowCount(); row++) {
      if (hits[row] == 0) {
        chosen.add(takeBestOf(cover, row, hits, gain));
      }
    }
  }

  private static int takeBestOf(Cover cover, int row, int[] hits, int[] gain) {
    int best = cover.columnOf(row, 0);
    for (int i = 1; i < cover.rowSize(row); i++) {
      int column = cover.columnOf(row, i);
      best =
          (long) gain[column] * cover.cost(best) > (long) gain[best] * cover.cost(column)
              ? column
              : best;
    }
    for (int i = 0; i < cover.columnSize(best); i++) {
      if (hits[cover.rowOf(best, i)]++ == 0) {
        changeGains(cover, cover.rowOf(best, i), gain, -1);
      }
    }
    return best;
  }

  private static void changeGains(Cover cover, int row, int[] gain, int change) {
    for (int i = cover.rowStart(row); i < cover.rowStart(row + 1); i++) {
      gain[cover.columnAt(i)] += change;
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
