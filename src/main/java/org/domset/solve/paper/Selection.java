package org.domset.solve.paper;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import org.domset.cover.Cover;

/**
 * The current set of the local search, with all that is derived from it.
 *
 * <p>A move is some calls of {@link #add} and {@link #remove}, then one of {@link #finishMove}.
 * Counts and private rows are right at all times; lists, k and the working set are right between
 * moves, when the set is also valid and minimal.
 */
final class Selection {
  private static final byte UNTOUCHED = 0;
  private static final byte TOUCHED = 1;
  private static final byte LOST_A_ROW = 2;

  final Cover cover;
  final IntersectionTrees trees;
  final Sampler sampler;
  final ColumnSet members;

  /** Columns that could replace a member after it lost a private row. Swaps prefer them. */
  final ColumnSet workingSet;

  /** The columns that entered or left the set since the owner last cleared this. */
  final ColumnSet changed;

  /** Per row, the number of members in it and the XOR of their numbers. */
  private final int[] count;

  private final int[] signature;

  /** Per column, the last move in which it entered or left, and how often it has left. */
  private final long[] age;

  private final int[] departures;
  private final byte[] treeState;
  private final IntArrayList touched = new IntArrayList();
  private final IntArrayList maybeSpare = new IntArrayList();
  private final IntComparator oldestFirst = this::compareAge;
  private long move;
  private long work;

  /** Starts from distinct columns that hit every row, less those that are not needed. */
  Selection(Cover cover, int[] start) {
    this.cover = cover;
    trees = new IntersectionTrees(cover);
    sampler = new Sampler(cover.columnCount());
    members = new ColumnSet(cover.columnCount());
    workingSet = new ColumnSet(cover.columnCount());
    changed = new ColumnSet(cover.columnCount());
    count = new int[cover.rowCount()];
    signature = new int[cover.rowCount()];
    age = new long[cover.columnCount()];
    departures = new int[cover.columnCount()];
    treeState = new byte[cover.columnCount()];
    for (int column : start) {
      add(column);
    }
    finishMove();
    workingSet.clear();
  }

  int count(int row) {
    return count[row];
  }

  boolean isPrivate(int row, int member) {
    return count[row] == 1 && signature[row] == member;
  }

  int departures(int column) {
    return departures[column];
  }

  /** Negative if {@code a} entered or left before {@code b} did. */
  int compareAge(int a, int b) {
    return Long.compare(age[a], age[b]);
  }

  /** Whether no single column can replace a member. */
  boolean isIrreplaceable(int member) {
    return trees.listSize(trees.row(member, 0)) == 1;
  }

  /** How many array elements have been visited so far, roughly. */
  long work() {
    return work + trees.work();
  }

  void add(int column) {
    members.add(column);
    workingSet.remove(column);
    record(column);
    for (int i = 0; i < cover.columnSize(column); i++) {
      int row = cover.rowOf(column, i);
      if (count[row] == 0) {
        gainRow(column, row);
      } else if (count[row] == 1) {
        loseRow(signature[row], row);
      }
      count[row]++;
      signature[row] ^= column;
    }
    maybeSpare.add(column);
  }

  /** Removes a member that has no private row. */
  void remove(int member) {
    members.remove(member);
    departures[member]++;
    record(member);
    for (int i = 0; i < cover.columnSize(member); i++) {
      int row = cover.rowOf(member, i);
      count[row]--;
      signature[row] ^= member;
      if (count[row] == 1) {
        gainRow(signature[row], row);
      }
    }
  }

  /**
   * Removes the members without a private row, oldest first. Each is looked at only in its turn,
   * because an earlier removal may have left it a row. A column that has just entered is the
   * youngest and comes last, so a swap cannot undo itself.
   */
  void finishMove() {
    IntArrays.unstableSort(maybeSpare.elements(), 0, maybeSpare.size(), oldestFirst);
    for (int i = 0; i < maybeSpare.size(); i++) {
      int column = maybeSpare.getInt(i);
      if (trees.size(column) == 0 && members.contains(column)) {
        remove(column);
      }
    }
    maybeSpare.clear();
    for (int i = 0; i < touched.size(); i++) {
      int column = touched.getInt(i);
      trees.refresh(column);
      countRoot(column, 1, treeState[column] == LOST_A_ROW);
      treeState[column] = UNTOUCHED;
    }
    touched.clear();
    move++;
  }

  private void record(int column) {
    age[column] = move;
    changed.add(column);
    work += cover.columnSize(column);
  }

  private void gainRow(int member, int row) {
    touch(member);
    trees.insert(member, row);
  }

  private void loseRow(int member, int row) {
    touch(member);
    treeState[member] = LOST_A_ROW;
    trees.remove(member, row);
    if (trees.size(member) == 0) {
      maybeSpare.add(member);
    }
  }

  /** Before a tree first changes in a move, its root stops counting towards k. */
  private void touch(int member) {
    if (treeState[member] == UNTOUCHED) {
      treeState[member] = TOUCHED;
      touched.add(member);
      countRoot(member, -1, false);
    }
  }

  private void countRoot(int member, int difference, boolean joinWorkingSet) {
    if (trees.size(member) == 0) {
      return;
    }
    int root = trees.row(member, 0);
    work += trees.listSize(root);
    for (int i = 0; i < trees.listSize(root); i++) {
      int column = trees.listed(root, i);
      if (column != member) {
        sampler.change(column, difference);
        if (joinWorkingSet) {
          workingSet.add(column);
        }
      }
    }
  }
}
