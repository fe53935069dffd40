package org.domset.solve.paper;

import org.domset.cover.Cover;

/**
 * For each member, its private rows in a balanced binary tree. An entry's <em>list</em> is its
 * row's columns, intersected with the lists of its children. The root's list is therefore the
 * member itself and exactly the columns that can replace it.
 *
 * <p>A tree is laid out like a binary heap: the children of slot i are 2i + 1 and 2i + 2. Inserting
 * or removing a row marks O(log Δ) slots as stale, and {@link #refresh} recomputes each in O(Δ). A
 * move thus pays once per slot, and nothing for the trees that it dissolves. A row is in at most
 * one tree, so all trees together take 9 bytes per entry of the cover.
 */
final class IntersectionTrees {
  private final Cover cover;
  private final int[] firstSlot;
  private final int[] size;
  private final int[] rowInSlot;
  private final boolean[] stale;
  private final int[] slotOfRow;
  private final int[] listStart;
  private final int[] listSize;
  private final int[] lists;
  private long work;

  IntersectionTrees(Cover cover) {
    this.cover = cover;
    firstSlot = new int[cover.columnCount()];
    for (int column = 1; column < firstSlot.length; column++) {
      firstSlot[column] = firstSlot[column - 1] + cover.columnSize(column - 1);
    }
    listStart = new int[cover.rowCount()];
    for (int row = 1; row < listStart.length; row++) {
      listStart[row] = listStart[row - 1] + cover.rowSize(row - 1);
    }
    size = new int[cover.columnCount()];
    rowInSlot = new int[cover.entryCount()];
    stale = new boolean[cover.entryCount()];
    slotOfRow = new int[cover.rowCount()];
    listSize = new int[cover.rowCount()];
    lists = new int[cover.entryCount()];
  }

  /** How many private rows a column has. */
  int size(int column) {
    return size[column];
  }

  /** The private row in a slot; slot 0 is the root. */
  int row(int member, int slot) {
    return rowInSlot[firstSlot[member] + slot];
  }

  int listSize(int row) {
    return listSize[row];
  }

  /** A column of a row's list, which is sorted. */
  int listed(int row, int index) {
    return lists[listStart[row] + index];
  }

  /** How many list elements have been read so far. */
  long work() {
    return work;
  }

  void insert(int member, int row) {
    place(member, size[member]++, row);
  }

  /** Removes a row; the tree's last row takes its slot. */
  void remove(int member, int row) {
    int last = --size[member];
    markStale(member, last);
    if (slotOfRow[row] != last) {
      place(member, slotOfRow[row], row(member, last));
    }
    stale[firstSlot[member] + last] = false;
  }

  /** Brings the lists of a tree up to date. */
  void refresh(int member) {
    if (size[member] > 0) {
      refresh(firstSlot[member], size[member], 0);
    }
  }

  /** Returns the slot's row. The recursion is as deep as the tree: at most 31 levels. */
  private int refresh(int first, int count, int slot) {
    int row = rowInSlot[first + slot];
    if (stale[first + slot]) {
      stale[first + slot] = false;
      listSize[row] = cover.rowSize(row);
      for (int i = 0; i < listSize[row]; i++) {
        lists[listStart[row] + i] = cover.columnOf(row, i);
      }
      work += listSize[row];
      for (int child = 2 * slot + 1; child <= 2 * slot + 2 && child < count; child++) {
        intersect(row, refresh(first, count, child));
      }
    }
    return row;
  }

  private void intersect(int row, int child) {
    int mine = listStart[row];
    int myEnd = mine + listSize[row];
    int theirs = listStart[child];
    int theirEnd = theirs + listSize[child];
    int kept = mine;
    work += listSize[row] + listSize[child];
    while (mine < myEnd && theirs < theirEnd) {
      int a = lists[mine];
      int b = lists[theirs];
      lists[kept] = a;
      kept += a == b ? 1 : 0;
      mine += a <= b ? 1 : 0;
      theirs += a >= b ? 1 : 0;
    }
    listSize[row] = kept - listStart[row];
  }

  private void place(int member, int slot, int row) {
    rowInSlot[firstSlot[member] + slot] = row;
    slotOfRow[row] = slot;
    markStale(member, slot);
  }

  /** Marks a slot and its ancestors. The ancestors of a stale slot are stale already. */
  private void markStale(int member, int slot) {
    for (int i = slot; i >= 0 && !stale[firstSlot[member] + i]; i = (i - 1) >> 1) {
      stale[firstSlot[member] + i] = true;
    }
  }
}
