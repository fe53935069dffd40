package org.domset.reduce.cover;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.domset.run.Run;

/**
 * Finds the rows that contain a row, and a column that contains a column. To stay near-linear, it
 * passes over long lists once it has read some 50 entries for each one of the cover.
 */
public final class Supersets {
  /** A column in more rows is a hub. Below this, a pass for each pair is cheaper than hashing. */
  private static final int HUB = 24;

  private final SparseLists rows;
  private final SparseLists columns;
  private final IntUnaryOperator cost;
  private final Run run;
  private final IntArrayList found = new IntArrayList();

  /** The pairs that their hub has settled since they last changed. */
  private final BitSet settled = new BitSet();

  /** For each long row that was asked about, the column that was then its cheapest. */
  private final Int2IntOpenHashMap cheapest = new Int2IntOpenHashMap();

  private long allowance;

  Supersets(SparseLists rows, SparseLists columns, IntUnaryOperator cost, int entries, Run run) {
    this.cost = cost;
    this.rows = rows;
    this.columns = columns;
    this.run = run;
    allowance = 100_000_000 + 50L * entries;
  }

  void rowChanged(int row) {
    if (settled.get(row)) {
      settled.clear(row);
    }
  }

  /**
   * Rows that contain this one, or another that stays, each followed by the row that it contains.
   * The next call reuses the list.
   */
  public IntList ofRow(int row) {
    found.clear();
    if (settled.get(row)) {
      return found;
    }
    int a = rows.tidy(row) == 2 ? rows.get(row, 0) : -1;
    int hub = a < 0 || columns.size(a) <= columns.size(rows.get(row, 1)) ? a : rows.get(row, 1);
    if (hub >= 0 && columns.size(hub) > HUB && allowance >= 0) {
      scanHub(hub);
    } else {
      scan(rows, columns, row, Integer.MAX_VALUE);
    }
    return found;
  }

  /** Another column that is no dearer and lies in all rows of this one, which has some; or -1. */
  public int ofColumn(int column) {
    found.clear();
    scan(columns, rows, column, 1);
    return found.isEmpty() ? -1 : found.getInt(0);
  }

  /** A cheapest column of a row beside a given one, or -1. In a long row it may be outdated. */
  public int cheapestBeside(int row, int column) {
    boolean isLong = rows.size(row) > HUB;
    int best = isLong ? cheapest.getOrDefault(row, -1) : -1;
    if (best >= 0 && best != column && columns.isAlive(best)) {
      return best;
    }
    best = -1;
    for (int i = rows.tidy(row) - 1; i >= 0; i--) {
      int other = rows.get(row, i);
      if (other != column && (best < 0 || cost.applyAsInt(other) < cost.applyAsInt(best))) {
        best = other;
      }
    }
    if (isLong) {
      cheapest.put(
          row, best >= 0 && cost.applyAsInt(best) <= cost.applyAsInt(column) ? best : column);
    }
    run.tick(rows.size(row) >> 6);
    return best;
  }

  /** All items that contain the given one share its entry with the shortest list. */
  private void scan(SparseLists side, SparseLists opposite, int item, int most) {
    int pivot = side.rarestEntry(item, opposite);
    int span = opposite.span(pivot);
    if (allowance < 0 && span > Agenda.SHORT_LIST) {
      return;
    }
    int i = 0;
    while (i < span && found.size() < most) {
      i = side.nextSuperset(item, opposite, pivot, i, span);
      if (i < span) {
        int other = opposite.get(pivot, i++);
        if (side == rows || cost.applyAsInt(other) <= cost.applyAsInt(item)) {
          found.add(other);
          found.add(item);
        }
      }
    }
    allowance -= i;
    run.tick(i >> 6);
  }

  /** Settles all pairs of a hub at once. In a dense vertex cover, a scan for each is quadratic. */
  private void scanHub(int hub) {
    int[] ofHub = columns.entries(hub);
    int work = ofHub.length;
    Int2IntOpenHashMap pairOf = new Int2IntOpenHashMap(ofHub.length);
    pairOf.defaultReturnValue(-1);
    for (int row : ofHub) {
      if (rows.tidy(row) == 2) {
        settled.set(row);
        int same = pairOf.putIfAbsent(rows.other(row, hub), row);
        if (same >= 0) {
          found.add(row);
          found.add(same);
        }
      }
    }
    for (int row : ofHub) {
      for (int j = rows.size(row) > 2 ? rows.size(row) - 1 : -1; j >= 0; j--) {
        work++;
        int pair = pairOf.get(rows.get(row, j));
        if (pair >= 0) {
          found.add(row);
          found.add(pair);
          break;
        }
      }
    }
    allowance -= work;
    run.tick(work >> 6);
  }
}
