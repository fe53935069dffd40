package org.domset.reduce.cover.rules;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.domset.reduce.CoverState;

/** What follows if a column is out. See {@link Unconfined} for the reasoning. */
final class Supposition {
  /** How many entries are read for one column at most. */
  private static final int MOST_WORK = 50_000;

  /** A column in more rows is not followed, since each of its neighbours would read them all. */
  private static final int HUB = 1000;

  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  final IntArrayList out = new IntArrayList();
  final IntArrayList forced = new IntArrayList();

  /** For each forced column, the row that forced it. */
  private final IntArrayList causes = new IntArrayList();

  private final IntArrayList countedRows = new IntArrayList();
  private boolean[] isOut = new boolean[0];

  // For each row: how many of its columns are out, and how many are forced.
  private int[] outIn = new int[0];
  private int[] forcedIn = new int[0];

  /** The forced column whose swap was tried last. */
  int swapped;

  int work;

  /** Whether it leads to a contradiction that v is out. */
  boolean fails(CoverState cover, int v) {
    clear();
    ruleOut(cover, v);
    for (boolean grown = true; grown && work < MOST_WORK; ) {
      grown = false;
      for (int i = 0; i < forced.size() && work < MOST_WORK; i++) {
        swapped = forced.getInt(i);
        int cause = causes.getInt(i);
        for (int j = 0; j < cover.rowSize(cause); j++) {
          int s = cover.columnOf(cause, j);
          int obstacle = s == swapped ? SEVERAL : obstacle(cover, swapped, s);
          if (obstacle == NONE) {
            return true;
          } else if (obstacle != SEVERAL) {
            grown |= ruleOutAllBut(cover, obstacle, swapped);
          }
        }
      }
    }
    return false;
  }

  /** The one row of u that is hit neither by s nor by another forced column. */
  private int obstacle(CoverState cover, int u, int s) {
    int obstacle = NONE;
    for (int i = 0; i < cover.columnSize(u); i++, work++) {
      int row = cover.rowOf(u, i);
      if (forcedIn[row] == 1 && !cover.holds(row, s)) {
        if (obstacle != NONE) {
          return SEVERAL;
        }
        obstacle = row;
      }
    }
    return obstacle;
  }

  private boolean ruleOutAllBut(CoverState cover, int row, int u) {
    int before = out.size();
    for (int i = 0; i < cover.rowSize(row) && work < MOST_WORK; i++, work++) {
      int column = cover.columnOf(row, i);
      if (column != u && !isOut(column) && forcedIn[row] == 1) {
        ruleOut(cover, column);
      }
    }
    return out.size() > before;
  }

  /** Rules a column out, and forces the last column of each row that has just one left. */
  private void ruleOut(CoverState cover, int column) {
    out.add(column);
    isOut = BooleanArrays.grow(isOut, column + 1);
    isOut[column] = true;
    for (int i = 0; i < cover.columnSize(column) && work < MOST_WORK; i++, work++) {
      int row = counted(cover.rowOf(column, i));
      if (++outIn[row] == cover.rowSize(row) - 1 && forcedIn[row] == 0) {
        forceLastOf(cover, row);
      }
    }
  }

  private void forceLastOf(CoverState cover, int row) {
    for (int i = 0; i < cover.rowSize(row); i++) {
      int u = cover.columnOf(row, i);
      if (!isOut(u) && cover.columnSize(u) <= HUB) {
        forced.add(u);
        causes.add(row);
        for (int j = 0; j < cover.columnSize(u); j++, work++) {
          int hit = counted(cover.rowOf(u, j));
          forcedIn[hit]++;
        }
      }
    }
  }

  private boolean isOut(int column) {
    return column < isOut.length && isOut[column];
  }

  private int counted(int row) {
    outIn = IntArrays.grow(outIn, row + 1);
    forcedIn = IntArrays.grow(forcedIn, row + 1);
    countedRows.add(row);
    return row;
  }

  private void clear() {
    for (int i = 0; i < countedRows.size(); i++) {
      outIn[countedRows.getInt(i)] = 0;
      forcedIn[countedRows.getInt(i)] = 0;
    }
    for (int i = 0; i < out.size(); i++) {
      isOut[out.getInt(i)] = false;
    }
    countedRows.clear();
    out.clear();
    forced.clear();
    causes.clear();
    work = 0;
  }
}
