package org.domset.reduce.patterns;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A few columns and rows, and the proof that one of them can be dropped. Sets of columns are masks.
 *
 * <p>An enclosed row holds just the given columns. An outer row stands for any number of rows that
 * hold at least those. An open column may lie in any further rows; the others lie in no more.
 *
 * @param target the row that can be dropped, or {@link #COLUMN} if column 0 can
 * @param exchanges sets of columns, each followed by what it is exchanged for
 */
public record Shape(int columnCount, int open, List<Row> rows, int target, IntList exchanges) {
  public static final int COLUMN = -1;

  /** A row with its columns. */
  public record Row(int columns, boolean enclosed) {
    public boolean holds(int column) {
      return has(columns, column);
    }
  }

  public static boolean has(int set, int column) {
    return (set >> column & 1) != 0;
  }

  /** The columns in a set. */
  public IntStream members(int set) {
    return IntStream.range(0, columnCount).filter(column -> has(set, column));
  }

  public boolean dropsColumn() {
    return target == COLUMN;
  }

  public boolean isOpen(int column) {
    return has(open, column);
  }

  /** Its columns and rows together. */
  public int size() {
    return columnCount + rows.size();
  }
}
