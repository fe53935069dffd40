package org.domset.solve.exact.tables;

import java.util.Arrays;
import org.domset.cover.Cover;

/**
 * Says whether a few more columns can hit the open rows that a cheaper state misses, so that a
 * dearer state is not needed.
 *
 * <p>If the repaired state is strictly cheaper, any column may be used. If it only ties, the column
 * must come <em>later</em> in the post-order of the tree than all columns of the table. Otherwise
 * two tables could each drop a state by counting on a column that the other has dropped, and a row
 * {x, y} would end up unhit. {@link Frontier} proves that this suffices.
 */
final class Repairs {
  /** How many columns of each open row are considered. */
  private static final int MOST = 8;

  private final Cover cover;
  private final int[] position;
  private final Money money;

  /** For each open row, the cost of its cheapest column. */
  private final int[] cheapest = new int[Long.SIZE];

  private final long[] bitOfRow;
  private final Choice later = new Choice();
  private final Choice any = new Choice();

  /** For each open row, the masks of some of its columns, and their union. */
  private final class Choice {
    final long[] masks = new long[Long.SIZE * MOST];
    final int[] costs = new int[Long.SIZE * MOST];
    final int[] count = new int[Long.SIZE];
    final long[] reach = new long[Long.SIZE];

    void add(int bit, long mask, int cost) {
      if (count[bit] < MOST) {
        costs[bit * MOST + count[bit]] = cost;
        masks[bit * MOST + count[bit]++] = mask;
        reach[bit] |= mask;
      }
    }

    /** Whether greedy finds columns that hit the rows and cost at most so much. */
    boolean hits(long rows, long budget) {
      long missing = rows;
      long left = budget;
      while (missing != 0) {
        int bit = Long.numberOfTrailingZeros(missing);
        if (left < cheapest[bit]) {
          return false;
        }
        int best = -1;
        long gain = 0;
        for (int i = bit * MOST; i < bit * MOST + count[bit]; i++) {
          long own = Long.bitCount(missing & masks[i]);
          if (costs[i] <= left && (best < 0 || own * costs[best] > gain * costs[i])) {
            best = i;
            gain = own;
          }
        }
        if (best < 0) {
          return false;
        }
        missing &= ~masks[best];
        left -= costs[best];
      }
      return left >= 0;
    }
  }

  /** Repairs for a cover whose nodes have the given positions in post-order. */
  Repairs(Cover cover, int[] position, Money money) {
    this.money = money;
    this.cover = cover;
    this.position = position;
    this.bitOfRow = new long[cover.rowCount()];
  }

  /** Gets ready for the table of a node. */
  void prepare(int node, int[] open) {
    for (int bit = 0; bit < open.length; bit++) {
      bitOfRow[open[bit]] = 1L << bit;
      cheapest[bit] = money.cheapest[open[bit]];
    }
    for (Choice choice : new Choice[] {later, any}) {
      Arrays.fill(choice.count, 0, open.length, 0);
      Arrays.fill(choice.reach, 0, open.length, 0);
    }
    for (int bit = 0; bit < open.length; bit++) {
      for (int i = Math.min(cover.rowSize(open[bit]), 4 * MOST) - 1; i >= 0; i--) {
        int column = cover.columnOf(open[bit], i);
        long mask = 1L << bit;
        for (int j = Math.min(cover.columnSize(column), Long.SIZE) - 1; j >= 0; j--) {
          mask |= bitOfRow[cover.rowOf(column, j)];
        }
        any.add(bit, mask, cover.cost(column));
        if (position[column] > position[node]) {
          later.add(bit, mask, cover.cost(column));
        }
      }
    }
    for (int row : open) {
      bitOfRow[row] = 0;
    }
  }

  /** An open row, and those that share a column with it. */
  long reach(int bit) {
    return any.reach[bit];
  }

  /** What it costs at least to hit an open row. */
  int cheapest(int bit) {
    return cheapest[bit];
  }

  /** A quick test that holds whenever {@link #mends} holds, for these rows or more. */
  boolean mayMend(long missing, long saving) {
    long rest = missing;
    if (money.hasCosts) {
      long left = saving;
      for (; rest != 0 && left >= 0; rest &= ~any.reach[Long.numberOfTrailingZeros(rest)]) {
        left -= cheapest[Long.numberOfTrailingZeros(rest)];
      }
      return left >= 0;
    } else if (saving == 1) {
      return (rest & ~later.reach[Long.numberOfTrailingZeros(rest) & 63]) == 0;
    }
    for (int used = 0; used < (int) saving && rest != 0; used++) {
      rest &= ~any.reach[Long.numberOfTrailingZeros(rest)];
    }
    return rest == 0;
  }

  /** Whether a state that saves so much and misses these rows is as good. */
  boolean mends(long missing, long saving) {
    return later.hits(missing, saving) || any.hits(missing, saving - 1);
  }
}
