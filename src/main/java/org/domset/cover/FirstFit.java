package org.domset.cover;

import java.util.Arrays;
import java.util.BitSet;
import org.domset.run.Internal;

/**
 * A set and a lower bound for a cover of millions of rows, in two sweeps that read it in order and
 * keep ten bits for each column.
 */
@Internal
public final class FirstFit {
  private final Cover cover;
  private final BitSet chosen;

  /** The columns of the disjoint rows. */
  private final BitSet packed;

  /** For each column, how many of its rows the start leaves to hit. Bytes stay in the cache. */
  private final byte[] gain;

  private long bound;

  /**
   * Goes on from some columns. It gives each row that is not hit its column of the most gain for
   * its cost, and packs that row if it still fits.
   *
   * @param hit the rows that those columns hit
   */
  public FirstFit(Cover cover, BitSet start, BitSet hit) {
    this.cover = cover;
    chosen = (BitSet) start.clone();
    packed = new BitSet(cover.columnCount());
    gain = new byte[cover.columnCount()];
    long[] words = Arrays.copyOf(hit.toLongArray(), cover.rowCount() / Long.SIZE + 1);
    for (int column = 0; column < gain.length; column++) {
      int open = cover.columnSize(column) - Flags.countRows(cover, column, words);
      gain[column] = (byte) Math.min(Byte.MAX_VALUE, open);
    }
    for (int row = hit.nextClearBit(0); row < cover.rowCount(); row = hit.nextClearBit(row + 1)) {
      if (!meets(row, chosen)) {
        take(row);
      }
    }
  }

  /** A sorted set that hits every row. It need not be minimal. */
  public int[] columns() {
    return Flags.listed(chosen);
  }

  /** What it costs at least to hit some disjoint rows that the start does not hit. */
  public long bound() {
    return bound;
  }

  private void take(int row) {
    boolean fits = !meets(row, packed);
    long best = 0; // the worth of a column, then its number
    for (int i = cover.rowStart(row); i < cover.rowStart(row + 1); i++) {
      int column = cover.columnAt(i);
      best = Math.max(best, (worth(column) << 32) | column);
      if (fits) {
        packed.set(column);
      }
    }
    chosen.set((int) best);
    bound += fits ? cover.cheapestOf(row) : 0;
  }

  /** The gain for each unit of cost, as a number that sorts alike. */
  private long worth(int column) {
    return cover.hasCosts()
        ? Float.floatToIntBits(gain[column] / (cover.cost(column) + 1e-3f))
        : gain[column];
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
