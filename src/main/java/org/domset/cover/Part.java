package org.domset.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.domset.run.Internal;

/** One connected component as a cover of its own, with the columns of the whole that it has. */
@Internal
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Part(Cover cover, int[] originals) {
  /**
   * Splits a cover into its components, in linear time. Rows and columns are renumbered in
   * breadth-first order, which keeps neighbours close in memory. A column in no row is in no part.
   */
  public static List<Part> split(Cover whole) {
    int[] local = new int[whole.columnCount()];
    Arrays.fill(local, -1);
    boolean[] rowSeen = new boolean[whole.rowCount()];
    int[] columns = new int[whole.columnCount()];
    int[] rows = new int[whole.rowCount()];
    List<Part> parts = new ArrayList<>();
    for (int seed = 0; seed < whole.rowCount(); seed++) {
      if (rowSeen[seed]) {
        continue;
      }
      rowSeen[seed] = true;
      rows[0] = seed;
      int rowCount = 1;
      int columnCount = 0;
      for (int head = 0; head < rowCount; head++) {
        for (int i = 0; i < whole.rowSize(rows[head]); i++) {
          int column = whole.columnOf(rows[head], i);
          if (local[column] < 0) {
            local[column] = columnCount;
            columns[columnCount++] = column;
            for (int j = 0; j < whole.columnSize(column); j++) {
              int row = whole.rowOf(column, j);
              if (!rowSeen[row]) {
                rowSeen[row] = true;
                rows[rowCount++] = row;
              }
            }
          }
        }
      }
      CoverBuilder builder = Cover.builder(columnCount);
      for (int r = 0; r < rowCount; r++) {
        for (int i = 0; i < whole.rowSize(rows[r]); i++) {
          builder.add(local[whole.columnOf(rows[r], i)]);
        }
        builder.endRow();
      }
      parts.add(new Part(builder.build(), Arrays.copyOf(columns, columnCount)));
    }
    return parts;
  }
}
