package org.domset.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.domset.run.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the components of a cover, in linear time. Rows and columns are renumbered in
 * breadth-first order, which keeps neighbours close in memory. A column in no row is in no part.
 * Several threads may draw from one splitter.
 */
@Internal
public final class Splitter {
  /** The lists of so many rows are fetched from memory at once, and then read from the cache. */
  private static final int WAVE = 64;

  /** One giant component is common, so the buffer grows in few steps. */
  private static final long GROWTH = 4;

  private final Cover whole;
  private final BitSet rowSeen;

  /** For each column that was seen, its number in its part plus 1. */
  private final int[] local;

  private int seed;

  /** A sum of first entries. Its loops have no branch, so their reads from memory overlap. */
  @SuppressWarnings("UnusedVariable") // it keeps the compiler from dropping those reads
  private int fetched;

  // The part under construction.
  private final int[] rows;
  private final int[] columns;
  private int rowCount;
  private int columnCount;
  private final IntArrayList rowStart = new IntArrayList();
  private int[] entries = new int[0];
  private int entryCount;

  /** A splitter for what is left of a cover without some of its rows. */
  public Splitter(Cover whole, BitSet rowsLeftOut) {
    this.whole = whole;
    rowSeen = (BitSet) rowsLeftOut.clone();
    local = new int[whole.columnCount()];
    rows = new int[whole.rowCount() - rowsLeftOut.cardinality()];
    columns = new int[whole.columnCount()];
  }

  /** The next components, until they have so many entries or none is left; null at the end. */
  public synchronized @Nullable Part next(int leastEntries) {
    rowCount = 0;
    columnCount = 0;
    entryCount = 0;
    rowStart.clear();
    while (entryCount < leastEntries && (seed = rowSeen.nextClearBit(seed)) < whole.rowCount()) {
      reach(seed);
      while (rowStart.size() < rowCount) {
        takeWave();
      }
    }
    if (rowCount == 0) {
      return null;
    }
    rowStart.add(entryCount);
    int[] originals = Arrays.copyOf(columns, columnCount);
    Cover part =
        Cover.ofUnsorted(columnCount, rowStart.toIntArray(), Arrays.copyOf(entries, entryCount));
    return new Part(part.withCostsOf(whole, originals), originals, Arrays.copyOf(rows, rowCount));
  }

  /** Whether a part so far has held this column. */
  public boolean hasSeen(int column) {
    return local[column] > 0;
  }

  /** Copies the next rows that were reached, and reaches the rows of their new columns. */
  private void takeWave() {
    int firstRow = rowStart.size();
    int endOfRows = Math.min(rowCount, firstRow + WAVE);
    int firstColumn = columnCount;
    for (int i = firstRow; i < endOfRows; i++) {
      fetched += whole.columnAt(whole.rowStart(rows[i]));
    }
    for (int i = firstRow; i < endOfRows; i++) {
      copy(rows[i]);
    }
    for (int i = firstColumn; i < columnCount; i++) {
      fetched += whole.rowAt(whole.columnStart(columns[i]));
    }
    for (int i = firstColumn; i < columnCount; i++) {
      reachRowsOf(columns[i]);
    }
  }

  private void copy(int row) {
    rowStart.add(entryCount);
    int from = whole.rowStart(row);
    int end = whole.rowStart(row + 1);
    if (entryCount + end - from > entries.length) {
      long ample = GROWTH * (entryCount + end - from);
      entries = Arrays.copyOf(entries, (int) Math.min(ample, whole.entryCount()));
    }
    for (int i = from; i < end; i++) {
      int column = whole.columnAt(i);
      if (local[column] == 0) {
        columns[columnCount++] = column;
        local[column] = columnCount;
      }
      entries[entryCount++] = local[column] - 1;
    }
  }

  private void reachRowsOf(int column) {
    for (int i = whole.columnStart(column), end = whole.columnStart(column + 1); i < end; i++) {
      if (!rowSeen.get(whole.rowAt(i))) {
        reach(whole.rowAt(i));
      }
    }
  }

  private void reach(int row) {
    rowSeen.set(row);
    rows[rowCount++] = row;
  }
}
