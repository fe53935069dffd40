package org.domset.reduce.cover.rules;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import org.domset.reduce.CoverState;

/**
 * A few columns of a cover, and the rows that they touch. Here both are numbered from 0 in the
 * order of arrival, so that a set of columns is an int and a set of rows is a long.
 */
public final class Window {
  public static final int MOST_COLUMNS = 30;
  private static final int MOST_ROWS = Long.SIZE;

  /** The cover's index for each column, and for each row. */
  public final int[] columns = new int[MOST_COLUMNS];

  public final int[] rows = new int[MOST_ROWS];

  /** For each row, its columns in the window. */
  public final int[] columnsOf = new int[MOST_ROWS];

  /** For each column, all its rows. */
  public final long[] rowsOf = new long[MOST_COLUMNS];

  /** The cost of each column, if they have costs. */
  private final int[] costs = new int[MOST_COLUMNS];

  private boolean hasCosts;
  public int columnCount;
  public int rowCount;

  /** The rows all of whose columns lie in the window. */
  public long enclosed;

  /**
   * The columns that may lie in further rows, and so cannot be given up. Only patterns have any.
   */
  public int open;

  /** For each row, how many of its columns lie outside. */
  private final int[] missing = new int[MOST_ROWS];

  /** For each row and column of the cover, a guess at its number here. */
  private byte[] rowNumber = new byte[0];

  private byte[] columnNumber = new byte[0];

  /** Starts with one column, which becomes column 0. False if its rows do not fit. */
  public boolean start(CoverState cover, int column) {
    columnCount = 0;
    rowCount = 0;
    enclosed = 0;
    hasCosts = cover.hasCosts();
    return add(cover, column);
  }

  /**
   * Grows up to a number of columns, and says whether it did. It completes the rows of column 0,
   * and then always the row that lacks the fewest columns.
   */
  public boolean grow(CoverState cover, int limit) {
    int before = columnCount;
    completeRows(cover, rowsOf[0], limit);
    completeRows(cover, -1, limit);
    return columnCount > before;
  }

  /** A number that is equal for windows of the same shape and order, and hardly ever otherwise. */
  long shape() {
    long hash = enclosed;
    for (int column = 0; column < columnCount; column++) {
      hash = HashCommon.murmurHash3(hash) + rowsOf[column];
      hash = hasCosts ? HashCommon.murmurHash3(hash) + costs[column] : hash;
    }
    return HashCommon.murmurHash3(hash);
  }

  /** What a set of columns costs. */
  long costOf(int set) {
    long sum = hasCosts ? 0 : Integer.bitCount(set);
    for (int rest = set; hasCosts && rest != 0; rest &= rest - 1) {
      sum += costs[Integer.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  /** The least cost in a set of columns that is not empty. */
  int cheapestOf(int set) {
    int least = hasCosts ? Integer.MAX_VALUE : 1;
    for (int rest = set; hasCosts && rest != 0; rest &= rest - 1) {
      least = Math.min(least, costs[Integer.numberOfTrailingZeros(rest)]);
    }
    return least;
  }

  /** The cover's indices for a set of columns. */
  public int[] columnsIn(int set) {
    int[] result = new int[Integer.bitCount(set)];
    for (int i = 0, rest = set; rest != 0; rest &= rest - 1) {
      result[i++] = columns[Integer.numberOfTrailingZeros(rest)];
    }
    return result;
  }

  private void completeRows(CoverState cover, long among, int limit) {
    while (true) {
      int best = -1;
      int fewest = limit - columnCount + 1;
      long touched = rowCount == MOST_ROWS ? -1 : (1L << rowCount) - 1;
      for (long rest = touched & among & ~enclosed; rest != 0 && fewest > 1; rest &= rest - 1) {
        int row = Long.numberOfTrailingZeros(rest);
        if (missing[row] < fewest) {
          fewest = missing[row];
          best = row;
        }
      }
      if (best < 0 || !complete(cover, best)) {
        return;
      }
    }
  }

  private boolean complete(CoverState cover, int row) {
    for (int i = 0; missing[row] > 0; i++) {
      int column = cover.columnOf(rows[row], i);
      if (!holds(column) && !add(cover, column)) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(int column) {
    return column < columnNumber.length
        && columnNumber[column] < columnCount
        && columns[columnNumber[column]] == column;
  }

  /** Adds a column, unless its rows might not fit. */
  private boolean add(CoverState cover, int column) {
    int size = cover.columnSize(column);
    if (rowCount + size > MOST_ROWS) {
      return false;
    }
    long own = 0;
    for (int i = 0; i < size; i++) {
      int row = numberOf(cover, cover.rowOf(column, i));
      own |= 1L << row;
      columnsOf[row] |= 1 << columnCount;
      if (--missing[row] == 0) {
        enclosed |= 1L << row;
      }
    }
    columnNumber = ByteArrays.grow(columnNumber, column + 1);
    columnNumber[column] = (byte) columnCount;
    columns[columnCount] = column;
    costs[columnCount] = cover.cost(column);
    rowsOf[columnCount++] = own;
    return true;
  }

  /** The number of a row here. A row that is new gets the next one. */
  private int numberOf(CoverState cover, int row) {
    rowNumber = ByteArrays.grow(rowNumber, row + 1);
    if (rowNumber[row] >= rowCount || rows[rowNumber[row]] != row) {
      rowNumber[row] = (byte) rowCount;
      rows[rowCount] = row;
      columnsOf[rowCount] = 0;
      missing[rowCount++] = cover.rowSize(row);
    }
    return rowNumber[row];
  }
}
