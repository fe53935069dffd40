package org.domset.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.domset.run.Internal;

/** The graph on the columns whose edges are the rows of exactly two columns. */
@Internal
public final class PairGraph {
  private static final int[] NONE = {};

  private PairGraph() {}

  /** The sorted neighbours of each column, without repeats. */
  public static int[][] of(Cover cover) {
    int[][] neighbours = new int[cover.columnCount()][];
    int[] found = NONE;
    for (int column = 0; column < neighbours.length; column++) {
      if (found.length < cover.columnSize(column)) {
        found = new int[2 * cover.columnSize(column)];
      }
      int count = 0;
      for (int i = 0; i < cover.columnSize(column); i++) {
        int row = cover.rowOf(column, i);
        if (cover.rowSize(row) == 2) {
          found[count++] = cover.columnOf(row, 0) ^ cover.columnOf(row, 1) ^ column;
        }
      }
      Arrays.sort(found, 0, count);
      int distinct = 0;
      for (int i = 0; i < count; i++) {
        if (i == 0 || found[i] != found[i - 1]) {
          found[distinct++] = found[i];
        }
      }
      neighbours[column] = distinct == 0 ? NONE : Arrays.copyOf(found, distinct);
    }
    return neighbours;
  }

  /** How many rows have exactly two columns. */
  public static int edgeCount(Cover cover) {
    return (int) IntStream.range(0, cover.rowCount()).filter(r -> cover.rowSize(r) == 2).count();
  }
}
