package org.domset.reduce.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** For each rule, the rows or columns at which it has yet to look. */
final class Agenda {
  /** A list up to this long is looked at again after every change; a longer one less often. */
  static final int SHORT_LIST = 128;

  /** Only lists up to this long can make a column in two rows worth folding. */
  private static final int FOLDABLE = 10;

  private final SparseLists rows;
  private final SparseLists columns;
  private final boolean hasCosts;

  /** The work list of each rule, in the order of the rules. */
  final WorkList[] lists;

  // The lists that each kind of change concerns.
  private final WorkList[] onRow;
  private final WorkList[] onRowOfOne;
  private final WorkList[] onColumn;
  private final WorkList[] onColumnInTwoRows;
  private final WorkList[] onPair;

  Agenda(List<CoverRule> rules, SparseLists rows, SparseLists columns, boolean hasCosts) {
    this.hasCosts = hasCosts;
    this.rows = rows;
    this.columns = columns;
    lists = new WorkList[rules.size()];
    Arrays.setAll(lists, i -> new WorkList(rules.get(i).trigger(), rows, columns));
    onRow = listsOf(Trigger.ROW, Trigger.EVERY_ROW);
    onRowOfOne = listsOf(Trigger.ROW_OF_ONE);
    onColumn = listsOf(Trigger.COLUMN, Trigger.EVERY_COLUMN, Trigger.COLUMN_OR_ITS_PAIRS);
    onColumnInTwoRows = listsOf(Trigger.COLUMN_IN_TWO_ROWS);
    onPair = listsOf(Trigger.COLUMN_OR_ITS_PAIRS);
    for (int column = 0; hasCosts && column < columns.count(); column++) {
      if (isFoldable(column)) {
        add(onColumnInTwoRows, column);
      }
    }
  }

  /** Without costs, a column in one row is dominated, and needs no folding. */
  private boolean isFoldable(int column) {
    return columns.size(column) == 2 || (hasCosts && columns.size(column) == 1);
  }

  private WorkList[] listsOf(Trigger... triggers) {
    List<WorkList> found = new ArrayList<>();
    for (WorkList list : lists) {
      if (Arrays.asList(triggers).contains(list.trigger)) {
        found.add(list);
      }
    }
    return found.toArray(new WorkList[0]);
  }

  void columnChanged(int column) {
    int size = columns.size(column);
    if (isDue(size)) {
      add(onColumn, column);
    }
    if (isFoldable(column)) {
      add(onColumnInTwoRows, column);
    }
    // With fewer rows, this column may now be worth folding away with a partner.
    for (int i = size <= FOLDABLE - 1 ? columns.span(column) - 1 : -1; i >= 0; i--) {
      int row = columns.get(column, i);
      int partner = rows.isAlive(row) ? rows.other(row, column) : -1;
      if (partner >= 0 && columns.size(partner) == 2) {
        add(onColumnInTwoRows, partner);
      }
    }
  }

  void rowChanged(int row) {
    int size = rows.size(row);
    if (isDue(size)) {
      add(onRow, row);
    }
    if (size == 1) {
      add(onRowOfOne, row);
    }
    for (int i = size <= FOLDABLE ? rows.tidy(row) - 1 : -1; i >= 0; i--) {
      int column = rows.get(row, i);
      if (isFoldable(column)) {
        add(onColumnInTwoRows, column);
      } else if (size == 2) {
        add(onPair, column);
      }
    }
  }

  private static void add(WorkList[] concerned, int item) {
    for (WorkList list : concerned) {
      list.add(item);
    }
  }

  /** A long list is due 32 times while it shrinks to half, which keeps a hub from costing n². */
  private static boolean isDue(int size) {
    return size <= SHORT_LIST || size % (Integer.highestOneBit(size) / 32) == 0;
  }
}
