package org.domset.solve.exact.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import org.domset.cover.Cover;
import org.jspecify.annotations.Nullable;

/**
 * The ways of choosing among the columns below a node that can still matter. A state is a mask of
 * the open rows that are hit, with the cost of the columns chosen; all closed rows are hit. A table
 * is never changed. It takes 24 bytes per state, of which the 8 of its trace outlive it.
 */
final class Table {
  /** The open rows, sorted; row i is bit i. */
  final int[] rows;

  final long[] masks;
  final long[] costs;
  final Trace trace;

  /** Where each state came from: a state of each child or, in a leaf, whether the column is in. */
  static final class Trace {
    private final @Nullable Trace left;
    private final @Nullable Trace right;
    private final int[] fromLeft;
    private final int[] fromRight;
    private final int column;

    Trace(
        @Nullable Trace left, @Nullable Trace right, int[] fromLeft, int[] fromRight, int column) {
      this.left = left;
      this.right = right;
      this.fromLeft = fromLeft;
      this.fromRight = fromRight;
      this.column = column;
    }
  }

  Table(int[] rows, long[] masks, long[] costs, Trace trace) {
    this.rows = rows;
    this.masks = masks;
    this.costs = costs;
    this.trace = trace;
  }

  /** The table of one column. It cannot be left out if it is the only column of a row. */
  static Table leaf(Cover cover, int column, int[] open) {
    long all = lowBits(open.length);
    boolean forced = open.length < cover.columnSize(column);
    int[] chosen = forced ? new int[] {1} : new int[] {0, 1};
    long[] costs = forced ? new long[] {cover.cost(column)} : new long[] {0, cover.cost(column)};
    long[] masks = forced ? new long[] {all} : new long[] {0, all};
    return new Table(open, masks, costs, new Trace(null, null, chosen, chosen, column));
  }

  static long lowBits(int count) {
    return count == Long.SIZE ? -1 : (1L << count) - 1;
  }

  int size() {
    return masks.length;
  }

  /** A table of some of the states. */
  Table select(int[] states) {
    int size = states.length;
    Trace part = new Trace(trace.left, trace.right, new int[size], new int[size], trace.column);
    Table table = new Table(rows, new long[size], new long[size], part);
    for (int i = 0; i < size; i++) {
      int state = states[i];
      table.masks[i] = masks[state];
      table.costs[i] = costs[state];
      part.fromLeft[i] = trace.fromLeft[state];
      part.fromRight[i] = trace.fromRight[state];
    }
    return table;
  }

  /** Adds the columns that a state has chosen. */
  void collect(int state, IntArrayList columns) {
    ArrayDeque<Trace> traces = new ArrayDeque<>();
    IntArrayList states = IntArrayList.of(state);
    traces.push(trace);
    while (!traces.isEmpty()) {
      Trace top = traces.pop();
      int at = states.popInt();
      if (top.left != null && top.right != null) {
        traces.push(top.left);
        states.push(top.fromLeft[at]);
        traces.push(top.right);
        states.push(top.fromRight[at]);
      } else if (top.fromLeft[at] == 1) {
        columns.add(top.column);
      }
    }
  }
}
