package org.domset.solve.search;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.domset.cover.Cover;
import org.domset.solve.search.fast.Bits;

/**
 * A set of columns that may miss rows, with the Metropolis sweep that annealing runs on it.
 *
 * <p>Each column has a <em>gain</em>, the unhit rows that it would hit, and each member a
 * <em>loss</em>, the rows that only it hits. Both are kept in one byte, modulo 256, so that a sweep
 * tests eight columns at a time and spends its time on the few that flip. Large scores can only
 * misguide the search, never spoil a result. Memory is 8 bytes per row and about 3 per column.
 */
final class SoftSet {
  /** A sweep goes through the columns in blocks of this many. */
  static final int BLOCK = Long.SIZE;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long TOP_BITS = 0x8080808080808080L;
  private static final long ONE_HIT = 1L << 32;

  // What the parts of a sweep take, in nanoseconds; they turn work into steps.
  private static final int BLOCK_NANOS = 24;
  private static final int FLIP_NANOS = 90;
  private static final int ROW_NANOS = 3;
  private static final int SPREAD_NANOS = 30;

  private final Cover cover;
  private final boolean[] member;
  private final byte[] gain;
  private final byte[] loss; // Thresholds.NEVER for a column outside the set
  private final long[] rows; // the number of members in the upper half, their XOR in the lower
  private final int[] changed;
  private long nanos;

  /** Starts from any set of columns, given as flags. */
  SoftSet(Cover cover, boolean[] start) {
    this.cover = cover;
    member = start.clone();
    gain = new byte[blockCount() * BLOCK];
    loss = new byte[Integer.highestOneBit(Math.max(BLOCK, gain.length) - 1) * 2]; // any XOR fits
    rows = new long[cover.rowCount()];
    Arrays.fill(loss, (byte) Thresholds.NEVER);
    for (int column = 0; column < cover.columnCount(); column++) {
      loss[column] = member[column] ? 0 : loss[column];
    }
    changed = new int[cover.longestColumn() + 1];
    for (int row = 0; row < cover.rowCount(); row++) {
      for (int j = cover.rowStart(row); j < cover.rowStart(row + 1); j++) {
        int column = cover.columnAt(j);
        rows[row] = member[column] ? (rows[row] ^ column) + ONE_HIT : rows[row];
      }
      if (hits(row) == 0) {
        changed[0] = row;
        spread(1, 1);
      } else if (hits(row) == 1) {
        loss[(int) rows[row]]++;
      }
    }
  }

  int blockCount() {
    return (cover.columnCount() + BLOCK - 1) / BLOCK;
  }

  /** The current set. The array is live. */
  boolean[] members() {
    return member;
  }

  int hits(int row) {
    return (int) (rows[row] >>> 32);
  }

  /** A member's loss or another column's gain, modulo 256. */
  int score(int column) {
    return Byte.toUnsignedInt(member[column] ? loss[column] : gain[column]);
  }

  /** The steps done since the last call. */
  long takeSteps() {
    long steps = nanos / 1000;
    nanos %= 1000;
    return steps;
  }

  /** Offers a flip to each column of some blocks; {@code shift} picks the thresholds. */
  void sweep(int fromBlock, int toBlock, Thresholds thresholds, int shift) {
    for (int block = fromBlock; block < toBlock; block++) {
      int first = (shift + block * 8) & (Thresholds.WORDS - 1);
      first = Math.min(first, Thresholds.WORDS - 8);
      long adding = 0;
      long removing = 0;
      for (int word = 0; word < 8; word++) {
        int at = block * BLOCK + word * 8;
        long up = thresholds.forAdding[first + word] + (long) WORD.get(gain, at);
        long down = thresholds.forRemoving[first + word] - (long) WORD.get(loss, at);
        adding |= (up & TOP_BITS) >>> word;
        removing |= (down & TOP_BITS) >>> word;
      }
      if ((adding | removing) != 0) {
        flip(block, adding | removing, thresholds, first);
      }
    }
    nanos += (long) (toBlock - fromBlock) * BLOCK_NANOS;
  }

  /**
   * Tests the flagged columns of a block again, as each flip changes the scores, and flips them.
   */
  private void flip(int block, long flagged, Thresholds thresholds, int first) {
    for (long left = flagged; left != 0; left &= left - 1) {
      int bit = Long.numberOfTrailingZeros(left);
      int word = 7 - (bit & 7);
      int column = block * BLOCK + word * 8 + (bit >> 3);
      if (column >= cover.columnCount()) {
        continue;
      }
      if (member[column]) {
        int limit = (int) (thresholds.forRemoving[first + word] >>> (bit & 56)) & 127;
        if ((loss[column] & 255) <= limit && !lossOverflows(column)) {
          remove(column);
        }
      } else {
        int head = (int) (thresholds.forAdding[first + word] >>> (bit & 56)) & 255;
        if ((gain[column] & 255) + head >= 128) {
          add(column);
        }
      }
    }
  }

  private boolean lossOverflows(int column) {
    int from = cover.columnStart(column);
    int to = cover.columnStart(column + 1);
    if (to - from < 256) {
      return false;
    }
    int own = 0;
    for (int i = from; i < to; i++) {
      own += hits(cover.rowAt(i)) == 1 ? 1 : 0;
    }
    nanos += to - from;
    return own > 255;
  }

  private void add(int column) {
    int count = 0;
    int from = cover.columnStart(column);
    int to = cover.columnStart(column + 1);
    for (int i = from; i < to; i++) {
      int row = cover.rowAt(i);
      long before = rows[row];
      int hits = (int) (before >>> 32);
      changed[count] = row;
      count += Bits.isZero(hits);
      loss[(int) before] -= (byte) Bits.isZero(hits ^ 1);
      rows[row] = (before ^ column) + ONE_HIT;
    }
    member[column] = true;
    loss[column] = (byte) count;
    spread(count, -1);
    nanos += FLIP_NANOS + (long) (to - from) * ROW_NANOS;
  }

  private void remove(int column) {
    int count = 0;
    int from = cover.columnStart(column);
    int to = cover.columnStart(column + 1);
    for (int i = from; i < to; i++) {
      int row = cover.rowAt(i);
      long after = (rows[row] ^ column) - ONE_HIT;
      int hits = (int) (after >>> 32);
      changed[count] = row;
      count += Bits.isZero(hits);
      loss[(int) after] += (byte) Bits.isZero(hits ^ 1);
      rows[row] = after;
    }
    member[column] = false;
    loss[column] = Thresholds.NEVER;
    spread(count, 1);
    nanos += FLIP_NANOS + (long) (to - from) * ROW_NANOS;
  }

  /** Changes the gain of all columns of the first {@code count} changed rows. */
  private void spread(int count, int change) {
    for (int i = 0; i < count; i++) {
      int from = cover.rowStart(changed[i]);
      int to = cover.rowStart(changed[i] + 1);
      for (int j = from; j < to; j++) {
        gain[cover.columnAt(j)] += (byte) change;
      }
      nanos += SPREAD_NANOS + to - from;
    }
  }
}
