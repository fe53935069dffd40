package org.domset.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Collects the rows of a {@link Cover}. Rows are numbered in the order in which they are added. */
public final class CoverBuilder {
  private final int columnCount;
  private final IntArrayList rowStart = IntArrayList.of(0);
  private final IntArrayList entries = new IntArrayList();

  CoverBuilder(int columnCount) {
    this.columnCount = columnCount;
  }

  /** Adds a whole row. Its columns may come in any order, and repeats are dropped. */
  public CoverBuilder addRow(int... columns) {
    for (int column : columns) {
      add(column);
    }
    return endRow();
  }

  /** Adds a column to the row under construction. */
  public CoverBuilder add(int column) {
    if (column < 0 || column >= columnCount) {
      throw new IllegalArgumentException(
          "Row %d holds column %d. Use columns in 0..%d."
              .formatted(rowStart.size() - 1, column, columnCount - 1));
    }
    entries.add(column);
    return this;
  }

  /** Ends the row under construction, which must not be empty. */
  public CoverBuilder endRow() {
    int from = rowStart.topInt();
    int to = entries.size();
    if (from == to) {
      throw new IllegalArgumentException(
          "Row " + (rowStart.size() - 1) + " is empty, so nothing can hit it. Give it a column.");
    }
    int[] columns = entries.elements();
    Arrays.sort(columns, from, to);
    int kept = from + 1;
    for (int i = from + 1; i < to; i++) {
      if (columns[i] != columns[kept - 1]) {
        columns[kept++] = columns[i];
      }
    }
    entries.size(kept);
    rowStart.add(kept);
    return this;
  }

  /** The cover of all rows that were ended. */
  public Cover build() {
    return Cover.ofSorted(
        columnCount, rowStart.toIntArray(), Arrays.copyOf(entries.elements(), rowStart.topInt()));
  }
}
