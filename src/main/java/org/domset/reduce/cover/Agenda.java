package org.domset.reduce.cover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.domset.reduce.cover.CoverRule.Trigger;

/** For each rule, the rows or columns at which it has yet to look. */
final class Agenda {
  /** A list up to this long is looked at again after every change; a longer one less often. */
  static final int SHORT_LIST = 128;

  private final SparseLists rows;
  private final SparseLists columns;
  private final Map<CoverRule, WorkList> work = new HashMap<>();
  private final WorkList[] anyRow;
  private final WorkList[] rowOfOne;
  private final WorkList[] anyColumn;
  private final WorkList[] columnInTwoRows;
  private final WorkList[] columnOrItsPairs;

  Agenda(List<CoverRule> rules, SparseLists rows, SparseLists columns) {
    this.rows = rows;
    this.columns = columns;
    anyRow = open(rules, Trigger.ROW, rows, -1);
    rowOfOne = open(rules, Trigger.ROW_OF_ONE, rows, 1);
    anyColumn = open(rules, Trigger.COLUMN, columns, -1);
    columnInTwoRows = open(rules, Trigger.COLUMN_IN_TWO_ROWS, columns, 2);
    columnOrItsPairs = open(rules, Trigger.COLUMN_OR_ITS_PAIRS, columns, -1);
  }

  WorkList of(CoverRule rule) {
    return Objects.requireNonNull(work.get(rule));
  }

  void columnChanged(int column) {
    int size = columns.size(column);
    if (isDue(size)) {
      add(anyColumn, column);
      add(columnOrItsPairs, column);
    }
    if (size == 2) {
      add(columnInTwoRows, column);
    }
    // With fewer rows, this column may now be worth folding away with a partner.
    for (int i = size <= Folding.MOST_GROWTH + 1 ? columns.span(column) - 1 : -1; i >= 0; i--) {
      int row = columns.get(column, i);
      int partner = rows.isAlive(row) ? rows.other(row, column) : -1;
      if (partner >= 0 && columns.size(partner) == 2) {
        add(columnInTwoRows, partner);
      }
    }
  }

  void rowChanged(int row) {
    int size = rows.size(row);
    if (isDue(size)) {
      add(anyRow, row);
    }
    if (size == 1) {
      add(rowOfOne, row);
    }
    for (int i = size <= Folding.MOST_GROWTH + 2 ? rows.tidy(row) - 1 : -1; i >= 0; i--) {
      int column = rows.get(row, i);
      if (columns.size(column) == 2) {
        add(columnInTwoRows, column);
      } else if (size == 2) {
        add(columnOrItsPairs, column);
      }
    }
  }

  /** A list for each rule with the trigger. It holds the items of a size, or all for -1. */
  private WorkList[] open(List<CoverRule> rules, Trigger trigger, SparseLists items, int size) {
    List<WorkList> lists = new ArrayList<>();
    for (CoverRule rule : rules) {
      if (rule.trigger() == trigger) {
        lists.add(new WorkList(items, size));
        work.put(rule, lists.get(lists.size() - 1));
      }
    }
    return lists.toArray(new WorkList[0]);
  }

  private static void add(WorkList[] lists, int item) {
    for (WorkList list : lists) {
      list.add(item);
    }
  }

  /** A long list is due 32 times while it shrinks to half, which keeps a hub from costing n². */
  private static boolean isDue(int size) {
    return size <= SHORT_LIST || size % (Integer.highestOneBit(size) / 32) == 0;
  }
}
