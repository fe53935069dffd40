package org.domset.solve.exact.bitset;

import java.util.Arrays;
import org.domset.cover.Cover;

/**
 * A node of the {@link GainSearch}: the unhit rows, and the allowed columns at the positions {@code
 * from..to} by falling gain. Word w of the column at position i is {@code bits[w][i]}, so that
 * counting reads memory in order.
 */
final class GainNode {
  /** The largest weight of a row; the least is 1. */
  static final int HEAVIEST = 15;

  private static final int PLANES = 4;
  private static final int LEAST_WORDS = 2;
  private static final int DIGITS = 8;

  final int[] columns;

  /** The weight of the unhit rows that each column hits. */
  final int[] gains;

  /** The weight of all unhit rows. */
  int total;

  int from;
  int to;
  int words;

  /** The row whose columns are the branches, or -1 for all columns. */
  int row;

  /** The position of the next branch. */
  int next;

  private final long[] unhit;
  private final long[][] bits;

  /** Binary digit p of the weights of the rows of word w is at {@code w * PLANES + p}. */
  private final long[] planes;

  /** False while every row weighs 1; the planes are then not used. */
  private boolean weighted;

  private final long[] digits = new long[DIGITS];

  GainNode(Cover cover) {
    words = Math.max(LEAST_WORDS, (cover.rowCount() + 63) / 64);
    unhit = new long[words];
    planes = new long[words * PLANES];
    bits = new long[words][cover.columnCount()];
    columns = new int[cover.columnCount()];
    gains = new int[cover.columnCount()];
  }

  /** A node with all rows and all columns, whose gains are not yet counted. */
  static GainNode whole(Cover cover) {
    GainNode node = new GainNode(cover);
    node.to = cover.columnCount();
    node.total = cover.rowCount();
    Arrays.setAll(node.columns, column -> column);
    Arrays.fill(node.gains, cover.rowCount());
    for (int row = 0; row < cover.rowCount(); row++) {
      node.unhit[row >> 6] |= 1L << row;
      for (int i = 0; i < cover.rowSize(row); i++) {
        node.bits[row >> 6][cover.columnOf(row, i)] |= 1L << row;
      }
    }
    return node;
  }

  /** Takes the parent's unhit rows, less those of its column at a position, if that is not -1. */
  void inherit(GainNode parent, int position) {
    words = parent.words;
    weighted = parent.weighted;
    total = 0;
    for (int w = 0; w < words; w++) {
      long rows = position < 0 ? parent.unhit[w] : parent.unhit[w] & ~parent.bits[w][position];
      unhit[w] = rows;
      if (weighted) {
        for (int p = 0; p < PLANES; p++) {
          planes[w * PLANES + p] = parent.planes[w * PLANES + p] & rows;
          total += Long.bitCount(planes[w * PLANES + p]) << p;
        }
      } else {
        total += Long.bitCount(rows);
      }
    }
  }

  /** Writes down the unhit rows, and returns how many there are. */
  int listUnhit(int[] rows) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      for (long left = unhit[w]; left != 0; left &= left - 1) {
        rows[count++] = (w << 6) + Long.numberOfTrailingZeros(left);
      }
    }
    return count;
  }

  int weightOf(int row) {
    int weight = 0;
    for (int p = 0; p < PLANES; p++) {
      weight |= (int) ((planes[(row >> 6) * PLANES + p] >>> row) & 1) << p;
    }
    return weighted ? weight : 1;
  }

  /** Gives every row the weight 1, which is three times as quick to count. */
  void weighAlike() {
    weighted = false;
    inherit(this, -1);
  }

  /** Sets the weights of all unhit rows. */
  void weigh(int[] rows, int[] weights, int count) {
    weighted = true;
    total = 0;
    Arrays.fill(planes, 0);
    for (int i = 0; i < count; i++) {
      total += weights[i];
      for (int p = 0; p < PLANES; p++) {
        planes[(rows[i] >> 6) * PLANES + p] |= (long) ((weights[i] >> p) & 1) << rows[i];
      }
    }
  }

  /** Adds an amount to the sum of each unhit row of the column at a position. */
  void addToRows(int position, int amount, int[] sums) {
    for (int w = 0; w < words; w++) {
      for (long left = bits[w][position] & unhit[w]; left != 0; left &= left - 1) {
        sums[(w << 6) + Long.numberOfTrailingZeros(left)] += amount;
      }
    }
  }

  /** Counts the gain here of the parent's columns at {@code start..end}; returns the largest. */
  int count(GainNode parent, int start, int end, int[] counted) {
    if (weighted) {
      Arrays.fill(counted, start, end, 0);
      int most = 0;
      for (int w = 0; w < words; w++) {
        most = countPlanes(parent.bits[w], w * PLANES, start, end, counted);
      }
      return most;
    }
    int most =
        words == 2
            ? countTwo(parent.bits, start, end, counted)
            : countThree(parent.bits, start, end, counted);
    for (int w = 3; w < words; w++) {
      most = countWord(parent.bits[w], unhit[w], start, end, counted);
    }
    return most;
  }

  private int countPlanes(long[] word, int at, int start, int end, int[] counted) {
    long ones = planes[at];
    long twos = planes[at + 1];
    long fours = planes[at + 2];
    long eights = planes[at + 3];
    int most = 0;
    for (int i = start; i < end; i++) {
      long rows = word[i];
      int low = Long.bitCount(rows & ones) + 2 * Long.bitCount(rows & twos);
      counted[i] += low + 4 * (Long.bitCount(rows & fours) + 2 * Long.bitCount(rows & eights));
      most = Math.max(most, counted[i]);
    }
    return most;
  }

  private int countTwo(long[][] source, int start, int end, int[] counted) {
    long[] first = source[0];
    long[] second = source[1];
    long a = unhit[0];
    long b = unhit[1];
    int most = 0;
    for (int i = start; i < end; i++) {
      counted[i] = Long.bitCount(first[i] & a) + Long.bitCount(second[i] & b);
      most = Math.max(most, counted[i]);
    }
    return most;
  }

  private int countThree(long[][] source, int start, int end, int[] counted) {
    long[] first = source[0];
    long[] second = source[1];
    long[] third = source[2];
    long a = unhit[0];
    long b = unhit[1];
    long c = unhit[2];
    int most = 0;
    for (int i = start; i < end; i++) {
      counted[i] =
          Long.bitCount(first[i] & a) + Long.bitCount(second[i] & b) + Long.bitCount(third[i] & c);
      most = Math.max(most, counted[i]);
    }
    return most;
  }

  private static int countWord(long[] word, long rows, int start, int end, int[] counted) {
    int most = 0;
    for (int i = start; i < end; i++) {
      counted[i] += Long.bitCount(word[i] & rows);
      most = Math.max(most, counted[i]);
    }
    return most;
  }

  /**
   * The position of a column of the source, before an end, that hits all rows of a node that the
   * column at a position misses; or -1. This node serves as scratch space.
   */
  int findLast(GainNode node, GainNode source, int position, int end) {
    for (int w = 0; w < node.words; w++) {
      unhit[w] = node.unhit[w] & ~source.bits[w][position];
    }
    long[] first = source.bits[0];
    long rows = unhit[0];
    for (int i = source.from; i < end; i++) {
      if ((rows & ~first[i]) == 0 && source.hitsAll(i, unhit)) {
        return i;
      }
    }
    return -1;
  }

  private boolean hitsAll(int position, long[] rows) {
    long missed = 0;
    for (int w = 0; w < words; w++) {
      missed |= rows[w] & ~bits[w][position];
    }
    return missed == 0;
  }

  /** Copies the parent's columns at the given positions, for {@code from..to}. */
  void fetch(GainNode parent, int[] positions) {
    for (int i = 0; i < to; i++) {
      columns[i] = parent.columns[positions[i]];
    }
    for (int w = 0; w < words; w++) {
      long[] source = parent.bits[w];
      long[] target = bits[w];
      for (int i = 0; i < to; i++) {
        target[i] = source[positions[i]];
      }
    }
  }

  /** Moves the unhit rows of the last words into the gaps of the first, to have fewer words. */
  void pack() {
    int count = 0;
    for (int w = 0; w < words; w++) {
      count += Long.bitCount(unhit[w]);
    }
    int fewer = Math.max(LEAST_WORDS, (count + 63) / 64);
    int gapWord = 0;
    for (int w = fewer; w < words; w++) {
      for (long rows = unhit[w]; rows != 0; rows &= rows - 1) {
        while (unhit[gapWord] == -1) {
          gapWord++;
        }
        int gap = Long.numberOfTrailingZeros(~unhit[gapWord]);
        int bit = Long.numberOfTrailingZeros(rows);
        unhit[gapWord] |= 1L << gap;
        for (int p = 0; p < PLANES; p++) {
          planes[gapWord * PLANES + p] |= ((planes[w * PLANES + p] >>> bit) & 1) << gap;
        }
        long[] source = bits[w];
        long[] target = bits[gapWord];
        for (int i = 0; i < to; i++) {
          target[i] = (target[i] & ~(1L << gap)) | (((source[i] >>> bit) & 1) << gap);
        }
      }
    }
    words = fewer;
  }

  /** The unhit row with the fewest allowed columns, or -1 if none has fewer than a limit. */
  int shortestRow(int limit) {
    int best = -1;
    int least = limit;
    for (int w = 0; w < words && least > 0; w++) {
      long rows = unhit[w] & ~addUp(bits[w]);
      int size = 0;
      for (int digit = DIGITS - 1; digit >= 0; digit--) {
        long zeros = rows & ~digits[digit];
        rows = zeros != 0 ? zeros : rows;
        size = 2 * size + (zeros != 0 ? 0 : 1);
      }
      if (rows != 0 && size < least) {
        least = size;
        best = (w << 6) + Long.numberOfTrailingZeros(rows);
      }
    }
    return best;
  }

  /** Counts the columns of 64 rows at once, in binary digits. Returns the rows that overflow. */
  private long addUp(long[] word) {
    long ones = 0;
    long twos = 0;
    long overflow = 0;
    Arrays.fill(digits, 0);
    for (int i = 0; i < to; i += 4) {
      long a = word[i];
      long b = i + 1 < to ? word[i + 1] : 0;
      long c = i + 2 < to ? word[i + 2] : 0;
      long d = i + 3 < to ? word[i + 3] : 0;
      long first = majority(ones, a, b);
      ones ^= a ^ b;
      long second = majority(ones, c, d);
      ones ^= c ^ d;
      long carry = majority(twos, first, second);
      twos ^= first ^ second;
      for (int digit = 2; digit < DIGITS; digit++) {
        long next = digits[digit] & carry;
        digits[digit] ^= carry;
        carry = next;
      }
      overflow |= carry;
    }
    digits[0] = ones;
    digits[1] = twos;
    return overflow;
  }

  private static long majority(long a, long b, long c) {
    return (a & b) | (c & (a ^ b));
  }

  boolean holds(int row, int position) {
    return (bits[row >> 6][position] & (1L << row)) != 0;
  }

  /** Bans the column at a position, keeping the order of the others. */
  void ban(int position) {
    if (position > from) {
      System.arraycopy(columns, from, columns, from + 1, position - from);
      System.arraycopy(gains, from, gains, from + 1, position - from);
      for (int w = 0; w < words; w++) {
        System.arraycopy(bits[w], from, bits[w], from + 1, position - from);
      }
    }
    from++;
  }

  /** Takes all of a node in which no column is banned. */
  void copy(GainNode other) {
    inherit(other, -1);
    to = other.to;
    System.arraycopy(other.columns, 0, columns, 0, to);
    for (int w = 0; w < words; w++) {
      System.arraycopy(other.bits[w], 0, bits[w], 0, to);
    }
  }

  long costOfCounting() {
    return weighted ? 3L * words : words;
  }

  /** The position after the last column with at least this gain. */
  int endOfGains(int least) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      boolean enough = gains[middle] >= least;
      low = enough ? middle + 1 : low;
      high = enough ? high : middle;
    }
    return low;
  }

  /** How many columns, by falling gain, can be the best one of a set of so many. */
  int branches(int left) {
    int branches = 0;
    while (canReach(branches, left)) {
      branches++;
    }
    return branches;
  }

  /** Whether so many of the best gains from a position on add up to the unhit rows. */
  boolean canReach(int start, int count) {
    int sum = 0;
    for (int i = start; i < Math.min(start + count, to); i++) {
      sum += gains[i];
    }
    return sum >= total;
  }
}
