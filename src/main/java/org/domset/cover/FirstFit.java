package org.domset.cover;

import java.util.BitSet;
import org.domset.run.Internal;

/**
 * A set and a lower bound for a cover of millions of rows, in two sweeps that read it in order and
 * keep two bits for each column. Pairs go first, since they leave the least choice.
 */
@Internal
public final class FirstFit {
  private final Cover cover;
  private final BitSet chosen;

  /** The columns of the disjoint rows. */
  private final BitSet packed;

  private int bound;

  /** Gives each row that is not hit its longest column, and packs that row if it still fits. */
  public FirstFit(Cover cover) {
    this.cover = cover;
    chosen = new BitSet(cover.columnCount());
    packed = new BitSet(cover.columnCount());
    sweep(2);
    sweep(Integer.MAX_VALUE);
  }

  /** A sorted set that hits every row. It need not be minimal. */
  public int[] columns() {
    return Flags.listed(chosen);
  }

  /** The size of a set of disjoint rows. */
  public int bound() {
    return bound;
  }

  private void sweep(int longestRow) {
    for (int row = 0; row < cover.rowCount(); row++) {
      if (cover.rowSize(row) <= longestRow && !meets(row, chosen)) {
        take(row);
      }
    }
  }

  private void take(int row) {
    boolean fits = !meets(row, packed);
    long best = 0; // the size of a column, then its number
    for (int i = cover.rowStart(row); i < cover.rowStart(row + 1); i++) {
      int column = cover.columnAt(i);
      best = Math.max(best, ((long) cover.columnSize(column) << 32) | column);
      if (fits) {
        packed.set(column);
      }
    }
    chosen.set((int) best);
    bound += fits ? 1 : 0;
  }

  private boolean meets(int row, BitSet columns) {
    for (int i = cover.rowStart(row); i < cover.rowStart(row + 1); i++) {
      if (columns.get(cover.columnAt(i))) {
        return true;
      }
    }
    return false;
  }
}
