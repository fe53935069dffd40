package org.domset.solve.exact.tables;

import java.util.Arrays;
import java.util.List;
import org.domset.run.Run;

/**
 * A Lagrangian bound over tables that together hold all columns. Each open row has a price, its
 * Lagrangian multiplier, which a state earns by hitting it; the <em>value</em> of a state is its
 * cost less what it earns. Every row is hit at least once, so no set is cheaper than the sum of the
 * prices plus each table's least value. A state whose value exceeds its table's least lifts that
 * bound by the excess.
 *
 * <p>The bound is far tighter than the linear program's, since only the rows between tables are
 * relaxed. Prices are whole amounts of {@link Money}, so there is no rounding.
 */
final class Prices {

  private static final int REFRESH = 20;
  private static final double MOMENTUM = 0.7;
  private static final double NEAR = 8;

  private final Money money;
  private final long[] price;
  private final long[] best;
  private final float[] direction;
  private final int[] hits;
  private final long[] byByte = new long[8 * 256];

  Prices(Money money) {
    this.money = money;
    int rows = money.cheapest.length;
    price = new long[rows];
    best = new long[rows];
    direction = new float[rows];
    hits = new int[rows];
    Arrays.setAll(price, row -> money.highestPrice(row) / 4);
  }

  Prices copy() {
    Prices copy = new Prices(money);
    System.arraycopy(price, 0, copy.price, 0, price.length);
    return copy;
  }

  long of(int row) {
    return price[row];
  }

  /** Writes by how much the value of each state exceeds the least, and returns the least. */
  long excess(Table table, long[] excess) {
    long least = Long.MAX_VALUE;
    boolean large = table.size() > 64;
    if (large) {
      tabulate(table.rows);
    }
    for (int i = 0; i < table.size(); i++) {
      long earned =
          large ? lookUp(table.masks[i], table.rows.length) : sum(table.masks[i], table.rows);
      excess[i] = table.costs[i] * money.unit - earned;
      least = Math.min(least, excess[i]);
    }
    for (int i = 0; i < table.size(); i++) {
      excess[i] -= least;
    }
    return least;
  }

  /** The sum of the prices of the rows of a mask. */
  long sum(long mask, int[] rows) {
    long sum = 0;
    for (long left = mask; left != 0; left &= left - 1) {
      sum += price[rows[Long.numberOfTrailingZeros(left)]];
    }
    return sum;
  }

  /**
   * Raises the bound by subgradient steps with momentum, which shrink from {@code first} to {@code
   * last} (as fractions of a row's cheapest column). Between full passes, only the states of low
   * excess are read.
   */
  void improve(List<Table> tables, int[] openRows, int rounds, double first, double last, Run run) {
    long[] excess = new long[tables.stream().mapToInt(Table::size).max().orElse(0)];
    int[][] near = new int[tables.size()][];
    long bestBound = Long.MIN_VALUE;
    for (int round = 0; round <= rounds; round++) {
      double step = first * Math.pow(last / first, (double) round / rounds);
      boolean full = round % REFRESH == 0 || round == rounds;
      long bound = 0;
      long work = 2L * openRows.length;
      for (int t = 0; t < near.length; t++) {
        Table table = tables.get(t);
        if (full) {
          bound += excess(table, excess);
          near[t] =
              statesUpTo(
                  excess, table.size(), (long) (NEAR * step * money.usual) + money.usual / 8);
          work += 2L * table.size();
        }
        countHits(table, near[t]);
        work += 8 + 3L * near[t].length;
      }
      for (int row : openRows) {
        bound += price[row];
      }
      if (full && bound > bestBound) {
        bestBound = bound;
        copy(price, best, openRows);
      }
      move(openRows, step);
      if (!run.tick(work >> 8)) {
        break;
      }
    }
    copy(best, price, openRows);
  }

  private void move(int[] openRows, double step) {
    for (int row : openRows) {
      direction[row] = (float) (MOMENTUM * direction[row] + (1 - MOMENTUM) * (1 - hits[row]));
      long most = money.highestPrice(row);
      price[row] =
          Math.max(0, Math.min(most, price[row] + Math.round(most * step * direction[row])));
      hits[row] = 0;
    }
  }

  /** Counts the rows of the best of some states as hit. */
  private void countHits(Table table, int[] states) {
    boolean large = states.length > 64;
    if (large) {
      tabulate(table.rows);
    }
    long least = Long.MAX_VALUE;
    long leastMask = 0;
    for (int state : states) {
      long mask = table.masks[state];
      long earned = large ? lookUp(mask, table.rows.length) : sum(mask, table.rows);
      long value = table.costs[state] * money.unit - earned;
      if (value < least) {
        least = value;
        leastMask = mask;
      }
    }
    for (long left = leastMask; left != 0; left &= left - 1) {
      hits[table.rows[Long.numberOfTrailingZeros(left)]]++;
    }
  }

  /** The indices whose excess is at most a limit. */
  static int[] statesUpTo(long[] excess, int size, long limit) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      count += excess[i] <= limit ? 1 : 0;
    }
    int[] states = new int[count];
    for (int i = 0, at = 0; at < count; i++) {
      states[at] = i;
      at += excess[i] <= limit ? 1 : 0;
    }
    return states;
  }

  /** Lists the sum of the prices for every value of each byte of a mask. */
  private void tabulate(int[] rows) {
    for (int bit = 0; bit < rows.length; bit++) {
      int from = (bit >> 3) << 8;
      int half = 1 << (bit & 7);
      long add = price[rows[bit]];
      for (int i = 0; i < half; i++) {
        byByte[from + half + i] = byByte[from + i] + add;
      }
    }
  }

  private long lookUp(long mask, int width) {
    long sum = byByte[(int) mask & 255] + byByte[256 + ((int) (mask >>> 8) & 255)];
    sum += byByte[512 + ((int) (mask >>> 16) & 255)] + byByte[768 + ((int) (mask >>> 24) & 255)];
    for (int shift = 32; shift < width; shift += 8) {
      sum += byByte[(shift << 5) + ((int) (mask >>> shift) & 255)];
    }
    return sum;
  }

  private static void copy(long[] from, long[] to, int[] rows) {
    for (int row : rows) {
      to[row] = from[row];
    }
  }
}
