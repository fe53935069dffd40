package org.domset.reduce.cover.rules;

import java.util.BitSet;
import org.domset.reduce.CoverState;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.domset.reduce.cover.Trigger;
/**
 * Supposes that no smallest set holds column v, and selects v if that leads to a contradiction.
 * This is the rule of Xiao and Nagamochi for vertex cover, extended to rows of any size.
 *
 * <p>Columns that no smallest set holds are <em>out</em>; at first that is v. If all columns of a
 * row but u are out, u is <em>forced</em>. Try to swap u for a column s of that row. If s and the
 * other forced columns hit all rows of u, the swap gives a smallest set with s: a contradiction. If
 * they hit all but one, then u alone must hit that one, so its other columns are out too.
 */
public final class Unconfined extends LibraryRule {
  /** How many entries are read for one column at most. */
  private static final int MOST_WORK = 2000;

  @Override
  public Trigger trigger() {
    return Trigger.EVERY_COLUMN;
  }

  @Override
  public boolean yields() {
    return true;
  }

  @Override
  public void applyAt(CoverState cover, int v) {
    Supposition supposition = cover.memory(Supposition.class, Supposition::new);
    boolean fails = supposition.fails(cover, v);
    cover.run().tick(supposition.work >> 6);
    if (fails) {
      int[] others = supposition.out.subList(1, supposition.out.size()).toIntArray();
      String also = others.length == 0 ? "" : " It would lack {out} too.";
      cover.because(
          "Suppose that every smallest set lacks {v}." + also
              + " It would hold {forced}, and could swap {u} for a column that it lacks. So select {v}.",
          v, supposition.swapped);
      cover.role("forced", supposition.forced.toIntArray());
      if (others.length > 0) {
        cover.role("out", others);
      }
      cover.select(v);
    }
  }

  /** What follows if a column is out. The counts are all 0 between two calls. */
  private static final class Supposition {
    final IntArrayList out = new IntArrayList();
    final IntArrayList forced = new IntArrayList();

    /** For each forced column, the row that forced it. */
    private final IntArrayList causes = new IntArrayList();

    private final IntArrayList countedRows = new IntArrayList();
    private final BitSet isOut = new BitSet();
    private final BitSet isForced = new BitSet();
    private int[] outIn = new int[0];
    private int[] forcedIn = new int[0];
    int swapped;
    int work;

    boolean fails(CoverState cover, int v) {
      clear();
      rule(cover, v);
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

    private static final int NONE = -1;
    private static final int SEVERAL = -2;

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
        if (column != u && !isOut.get(column) && !isForced.get(column)) {
          rule(cover, column);
        }
      }
      return out.size() > before;
    }

    /** Rules a column out, and forces the last column of each row that has just one left. */
    private void rule(CoverState cover, int column) {
      out.add(column);
      isOut.set(column);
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
        if (!isOut.get(u) && cover.columnSize(u) < MOST_WORK) {
          forced.add(u);
          causes.add(row);
          isForced.set(u);
          for (int j = 0; j < cover.columnSize(u); j++, work++) {
            int hit = counted(cover.rowOf(u, j));
            forcedIn[hit]++;
          }
        }
      }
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
      out.forEach(isOut::clear);
      forced.forEach(isForced::clear);
      countedRows.clear();
      out.clear();
      forced.clear();
      causes.clear();
      work = 0;
    }
  }
}
