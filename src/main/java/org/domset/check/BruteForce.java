package org.domset.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.domset.cover.Cover;

/**
 * Solves a tiny cover by trying everything, with sets of columns as the bits of an int. It is kept
 * too simple to be wrong, and shares no code with the rules and solvers.
 */
final class BruteForce {
  static final int MAX_COLUMNS = 30;

  /** Up to this many columns, every subset of them is tried. */
  private static final int MOST_FOR_ALL_SUBSETS = 8;

  private static final int MAX_SOLUTIONS = 300;

  /** The column that each bit stands for. Those in no row have none. */
  private final int[] columns;

  private final Cover cover;

  /** The short rows come first, which keeps the search narrow. */
  private final int[] rows;

  private record Priced(int set, long cost) {}

  BruteForce(Cover cover) {
    this.cover = cover;
    columns = usefulColumns(cover);
    long[] bySize = new long[cover.rowCount()];
    for (int bit = 0; bit < columns.length; bit++) {
      for (int i = 0; i < cover.columnSize(columns[bit]); i++) {
        bySize[cover.rowOf(columns[bit], i)] += (1L << Integer.SIZE) + (1L << bit);
      }
    }
    Arrays.sort(bySize);
    rows = new int[bySize.length];
    Arrays.setAll(rows, row -> (int) bySize[row]);
  }

  static boolean canSolve(Cover cover) {
    return usefulColumns(cover).length <= MAX_COLUMNS;
  }

  /** A smallest solution or, with costs, a cheapest one. */
  int[] best() {
    if (cover.hasCosts()) {
      int all = (1 << columns.length) - 1;
      return columnsIn(cheapest(0, 0, 0, 0, new Priced(all, cover.costOf(columns) + 1)).set());
    }
    List<int[]> found = new ArrayList<>(1);
    for (int size = 0; found.isEmpty(); size++) {
      branch(0, 0, 0, size, 1, found);
    }
    return found.get(0);
  }

  /**
   * All solutions of a very small cover, wasteful ones too. Of another, solutions with all minimal
   * ones among them, unless there are more than a few hundred.
   */
  List<int[]> solutions() {
    List<int[]> found = new ArrayList<>();
    if (columns.length > MOST_FOR_ALL_SUBSETS) {
      branch(0, 0, 0, MAX_COLUMNS, MAX_SOLUTIONS, found);
      return found;
    }
    for (int set = 0; set < 1 << columns.length; set++) {
      if (firstMissed(set, 0) == rows.length) {
        found.add(columnsIn(set));
      }
    }
    return found;
  }

  /** Tries each column of the first row that is missed, and bans it in the later branches. */
  private void branch(int set, int banned, int from, int room, int limit, List<int[]> found) {
    int row = firstMissed(set, from);
    if (row == rows.length) {
      found.add(columnsIn(set));
      return;
    }
    int all = rows[row] & ~banned;
    for (int rest = all; rest != 0 && room > 0 && found.size() < limit; rest &= rest - 1) {
      branch(set | Integer.lowestOneBit(rest), banned | (all & ~rest), row, room - 1, limit, found);
    }
  }

  /** Branches in the same way, for as long as a set is cheaper than the best. */
  private Priced cheapest(int set, long cost, int banned, int from, Priced known) {
    if (cost >= known.cost()) {
      return known;
    }
    int row = firstMissed(set, from);
    if (row == rows.length) {
      return new Priced(set, cost);
    }
    Priced best = known;
    int all = rows[row] & ~banned;
    for (int rest = all; rest != 0; rest &= rest - 1) {
      long more = cost + cover.cost(columns[Integer.numberOfTrailingZeros(rest)]);
      best = cheapest(set | Integer.lowestOneBit(rest), more, banned | (all & ~rest), row, best);
    }
    return best;
  }

  private int firstMissed(int set, int from) {
    int row = from;
    while (row < rows.length && (rows[row] & set) != 0) {
      row++;
    }
    return row;
  }

  private int[] columnsIn(int set) {
    int[] members = new int[Integer.bitCount(set)];
    for (int i = 0, rest = set; rest != 0; i++, rest &= rest - 1) {
      members[i] = columns[Integer.numberOfTrailingZeros(rest)];
    }
    return members;
  }

  private static int[] usefulColumns(Cover cover) {
    IntArrayList useful = new IntArrayList();
    for (int column = 0; column < cover.columnCount(); column++) {
      if (cover.columnSize(column) > 0) {
        useful.add(column);
      }
    }
    return useful.toIntArray();
  }
}
