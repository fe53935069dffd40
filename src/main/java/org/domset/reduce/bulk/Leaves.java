package org.domset.reduce.bulk;

import java.util.BitSet;
import org.domset.cover.Cover;
import org.domset.cover.Flags;

/**
 * Selects the neighbour of each leaf, in one sweep that copies nothing. That alone settles most of
 * a social network and half of a road map.
 *
 * <p>A <em>leaf</em> is a column that lies in a pair and in at most one more row, which also holds
 * its partner, and that is no cheaper than the partner. Safe because ColumnDominance would drop the
 * leaf, and UnitRow select the partner.
 */
final class Leaves {
  final BitSet selected;

  /** The rows that the selected columns hit. */
  final BitSet hit;

  final long nanos;
  private final Cover cover;

  Leaves(Cover cover) {
    long begin = System.nanoTime();
    this.cover = cover;
    selected = new BitSet(cover.columnCount());
    hit = new BitSet(cover.rowCount());
    for (int row = 0; row < cover.rowCount(); row++) {
      if (cover.rowSize(row) == 2) {
        lookAt(row, cover.columnOf(row, 0), cover.columnOf(row, 1));
      }
    }
    for (int column : Flags.listed(selected)) {
      markRows(column);
    }
    nanos = System.nanoTime() - begin;
  }

  private void lookAt(int pair, int a, int b) {
    if (selected.get(a) || selected.get(b)) {
      return;
    }
    if (isLeaf(a, pair, b)) {
      selected.set(b);
    } else if (isLeaf(b, pair, a)) {
      selected.set(a);
    }
  }

  private boolean isLeaf(int column, int pair, int partner) {
    int size = cover.columnSize(column);
    return cover.cost(partner) <= cover.cost(column)
        && (size == 1
            || (size == 2
                && cover.holds(cover.rowOf(column, 0) ^ cover.rowOf(column, 1) ^ pair, partner)));
  }

  private void markRows(int column) {
    for (int i = cover.columnStart(column); i < cover.columnStart(column + 1); i++) {
      hit.set(cover.rowAt(i));
    }
  }
}
