package org.domset.solve.exact.branch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.domset.cover.bounds.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a cover after some decisions: a compact copy of the open rows and columns, with
 * their prices and fractions.
 */
final class Node {
  // The fate of a column.
  static final byte OPEN = 0;
  static final byte DROPPED = 1;
  static final byte SELECTED = 2;

  /** Making a child takes as long as so many sweeps. */
  static final int SWEEPS_TO_MAKE = 6;

  /** Longer columns are seldom dominated, and cost more to test. */
  private static final int SHORT = 3;

  final Relaxation rest;

  /** The cost of the columns that are selected. */
  final long spent;

  /** The number of each open column in the whole cover. */
  final int[] ids;

  private final Selected selected;

  /** A list that nodes share with their parents. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Selected(int[] ids, @Nullable Selected earlier) {}

  /** The node in which nothing is decided. */
  Node(Relaxation whole) {
    this(
        whole,
        0,
        IntStream.range(0, whole.columnCount()).toArray(),
        new Selected(new int[0], null));
  }

  private Node(Relaxation rest, long spent, int[] ids, Selected selected) {
    this.rest = rest;
    this.spent = spent;
    this.ids = ids;
    this.selected = selected;
  }

  /** The selected columns, as numbered in the whole cover. */
  int[] selected() {
    IntArrayList all = new IntArrayList();
    for (Selected some = selected; some != null; some = some.earlier()) {
      all.addElements(all.size(), some.ids());
    }
    return all.toIntArray();
  }

  /** About how much memory it takes. */
  long bytes() {
    return 4L * rest.entries.length + 12L * rest.rowCount() + 25L * rest.columnCount();
  }

  /**
   * The node in which each column has met its fate, and the simplest rules have drawn their
   * conclusions. It is null if a row has lost all its columns. The array is changed.
   */
  @Nullable Node child(byte[] fate) {
    Draft draft = new Draft(fate);
    do {
      if (!draft.strikeOut()) {
        return null;
      }
    } while (draft.hasSelected || draft.dropDominated());
    return draft.toNode();
  }

  /** The rows of a child, in the numbers of its parent. */
  private final class Draft {
    final byte[] fate;
    final int[] rows = new int[rest.rowCount()];
    final int[] start = new int[rows.length + 1];
    final int[] entries = new int[rest.entries.length + 1];
    final int[] sizes = new int[ids.length];

    /** For each column its first rows, and a slot that takes all others. */
    final int[] firstRows = new int[(SHORT + 1) * ids.length];

    int rowCount = -1;
    boolean hasSelected;

    Draft(byte[] fate) {
      this.fate = fate;
    }

    /** Removes hit rows and dropped columns, and selects the column of a unit row. */
    boolean strikeOut() {
      boolean isFirst = rowCount < 0;
      int[] oldStart = isFirst ? rest.rowStart : start;
      int[] oldEntries = isFirst ? rest.entries : entries;
      int oldCount = isFirst ? rows.length : rowCount;
      hasSelected = false;
      rowCount = 0;
      for (int row = 0, i = 0; row < oldCount; row++) {
        int end = start[rowCount];
        int fates = OPEN;
        for (int to = oldStart[row + 1]; i < to; i++) {
          int column = oldEntries[i];
          entries[end] = column;
          end += 1 - (fate[column] & DROPPED);
          fates |= fate[column];
        }
        int size = end - start[rowCount];
        if (size == 0) {
          return false;
        } else if (fates < SELECTED && size == 1) {
          fate[entries[end - 1]] = SELECTED;
          hasSelected = true;
        } else if (fates < SELECTED) {
          rows[rowCount] = isFirst ? row : rows[row];
          start[++rowCount] = end;
        }
      }
      return true;
    }

    /** Drops each short column whose rows all hold another one that costs no more. */
    boolean dropDominated() {
      Arrays.fill(sizes, 0);
      for (int row = 0; row < rowCount; row++) {
        for (int i = start[row]; i < start[row + 1]; i++) {
          int column = entries[i];
          firstRows[(SHORT + 1) * column + Math.min(SHORT, sizes[column]++)] = row;
        }
      }
      boolean any = false;
      for (int column = 0; column < sizes.length; column++) {
        if (sizes[column] > 0 && sizes[column] <= SHORT && isDominated(column)) {
          fate[column] = DROPPED;
          any = true;
        }
      }
      return any;
    }

    boolean isDominated(int column) {
      int at = (SHORT + 1) * column;
      for (int i = start[firstRows[at]]; i < start[firstRows[at] + 1]; i++) {
        int other = entries[i];
        boolean fits =
            other != column
                && fate[other] == OPEN
                && sizes[other] >= sizes[column]
                && rest.costs[other] <= rest.costs[column];
        for (int k = 1; fits && k < sizes[column]; k++) {
          int row = firstRows[at + k];
          fits = Arrays.binarySearch(entries, start[row], start[row + 1], other) >= 0;
        }
        if (fits) {
          return true;
        }
      }
      return false;
    }

    Node toNode() {
      IntArrayList open = new IntArrayList(ids.length);
      IntArrayList chosen = new IntArrayList();
      int[] renumbered = firstRows;
      long cost = spent;
      for (int column = 0; column < ids.length; column++) {
        renumbered[column] = open.size();
        if (sizes[column] > 0) {
          open.add(column);
        } else if (fate[column] == SELECTED) {
          chosen.add(ids[column]);
          cost += rest.costs[column];
        }
      }
      int[] kept = new int[start[rowCount]];
      for (int i = 0; i < kept.length; i++) {
        kept[i] = renumbered[entries[i]];
      }
      int[] columns = open.toIntArray();
      Relaxation part = rest.part(Arrays.copyOf(rows, rowCount), columns, start, kept);
      for (int i = 0; i < columns.length; i++) {
        columns[i] = ids[columns[i]];
      }
      return new Node(part, cost, columns, new Selected(chosen.toIntArray(), selected));
    }
  }
}
