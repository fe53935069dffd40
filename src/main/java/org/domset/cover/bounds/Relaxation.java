package org.domset.cover.bounds;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.domset.cover.Cover;
import org.domset.run.Run;

/**
 * The linear relaxation of a cover with costs, solved by the augmented Lagrangian method.
 *
 * <p>Each row has a <em>price</em> of at least 0, and each column a <em>fraction</em>. The
 * <em>surplus</em> of a column is the sum of its rows' prices, less its cost. Whatever the prices
 * are, no set costs less than their sum less all positive surpluses. A {@link #sweep} moves prices
 * and fractions towards the optimum, in one pass over the entries.
 *
 * <p>All numbers are integers, so the bound is exact. A fraction counts in {@code 1/ONE}, and money
 * in {@code 1/unit} of a cost. The ratio {@code unit/ONE} is the method's one parameter, ρ: how
 * strongly a surplus pulls on a fraction.
 */
public final class Relaxation {
  /** The fraction of a column that is wholly selected. */
  public static final long ONE = 1L << 24;

  /** A first ρ, for each column of a mean row. It suits most, and {@link #round} adapts it. */
  private static final double FIRST_STIFFNESS = 0.15;

  private static final int BITS_OF_USUAL_COSTS = 16;
  private static final long MOST_UNIT = ONE << 12;
  private static final long MOST_MONEY = 1L << 60;

  private static final int LONG_ROW = 100;
  private static final int SWEEPS_PER_ROUND = 10;
  private static final int ENTRIES_PER_STEP = 400;

  /** Rows are shuffled among so many, which still share the processor's cache. */
  private static final int BLOCK = 4096;

  /**
   * Row r holds the columns from {@code entries[rowStart[r]]} to the next row's, in rising order.
   */
  public final int[] rowStart;

  public final int[] entries;
  public final int[] costs;
  private final long[] price;

  /** The fractions before the last sweep. */
  private final long[] anchor;

  /** Anchor plus surplus. Where that is positive, it is the column's fraction. */
  private final long[] pull;

  /** With large costs, fractions are held so many bits finer, or ρ could not be small enough. */
  private final int extraBits;

  private long unit;

  private Relaxation(
      int[] rowStart, int[] entries, int[] costs, long[] price, long[] anchor, int extraBits) {
    this.extraBits = extraBits;
    this.rowStart = rowStart;
    this.entries = entries;
    this.costs = costs;
    this.price = price;
    this.anchor = anchor;
    pull = new long[costs.length];
  }

  /**
   * Starts from even fractions, and prices that leave no surplus. On a regular graph both are
   * optimal.
   */
  public static Relaxation of(Cover cover) {
    int[] costs = cover.costs();
    int[] rowStart = new int[cover.rowCount() + 1];
    int[] entries = new int[cover.entryCount()];
    int[] order = rowOrder(cover);
    for (int i = 0; i < order.length; i++) {
      rowStart[i + 1] = rowStart[i] + cover.rowSize(order[i]);
      for (int j = rowStart[i]; j < rowStart[i + 1]; j++) {
        entries[j] = cover.columnOf(order[i], j - rowStart[i]);
      }
    }
    double meanRow = (double) cover.entryCount() / Math.max(1, cover.rowCount());
    double meanCost = Math.max(1, Arrays.stream(costs).average().orElse(1));
    int extraBits = Math.max(0, Math.getExponent(meanCost) - BITS_OF_USUAL_COSTS);
    Relaxation whole =
        new Relaxation(
            rowStart,
            entries,
            costs,
            new long[cover.rowCount()],
            new long[costs.length],
            extraBits);
    long unit = whole.allowedUnit(FIRST_STIFFNESS * (ONE << extraBits) * meanRow / meanCost);
    for (int row = 0; row < order.length; row++) {
      long least = Long.MAX_VALUE;
      long even = (ONE << extraBits) / (rowStart[row + 1] - rowStart[row]);
      for (int i = rowStart[row]; i < rowStart[row + 1]; i++) {
        int size = cover.columnSize(entries[i]);
        least = Math.min(least, costs[entries[i]] * unit / size);
        whole.anchor[entries[i]] += even / size;
      }
      whole.price[row] = least;
    }
    whole.setUnit(unit);
    return whole;
  }

  /**
   * The relaxation of a part, which goes on from these prices and fractions.
   *
   * @param rows for each row of the part, its number here
   * @param columns the same for its columns
   */
  public Relaxation part(int[] rows, int[] columns, int[] partStart, int[] partEntries) {
    long[] partPrice = new long[rows.length];
    long[] partAnchor = new long[columns.length];
    int[] partCosts = new int[columns.length];
    for (int row = 0; row < rows.length; row++) {
      partPrice[row] = price[rows[row]];
    }
    for (int column = 0; column < columns.length; column++) {
      partAnchor[column] = anchor[columns[column]];
      partCosts[column] = costs[columns[column]];
    }
    Relaxation part =
        new Relaxation(partStart, partEntries, partCosts, partPrice, partAnchor, extraBits);
    part.setUnit(unit);
    return part;
  }

  public int rowCount() {
    return price.length;
  }

  public int columnCount() {
    return costs.length;
  }

  /** The money that a cost of 1 stands for. */
  public long unit() {
    return unit;
  }

  public long price(int row) {
    return price[row];
  }

  /** A set with this column costs at least the bound less its surplus, if that is negative. */
  public long surplus(int column) {
    return pull[column] - anchor[column];
  }

  public long fraction(int column) {
    return positive(pull[column]) >> extraBits;
  }

  /** The money below which there is no set. */
  public long bound() {
    long bound = 0;
    for (long each : price) {
      bound += each;
    }
    for (int column = 0; column < pull.length; column++) {
      bound -= positive(surplus(column));
    }
    return bound;
  }

  /** The bound as a cost, rounded up. */
  public long leastCost() {
    return -Math.floorDiv(-bound(), unit);
  }

  /** What the fractions cost. It nears the bound, but proves nothing. */
  public double fractionalCost() {
    double sum = 0;
    for (int column = 0; column < pull.length; column++) {
      sum += (double) fraction(column) * costs[column];
    }
    return sum / ONE;
  }

  /** Changes the price of each row in turn, so that the fractions of its columns add up to 1. */
  public void sweep() {
    for (int column = 0; column < pull.length; column++) {
      long surplus = surplus(column);
      anchor[column] = positive(pull[column]);
      pull[column] = anchor[column] + surplus;
    }
    for (int row = 0; row < price.length; row++) {
      int from = rowStart[row];
      int to = rowStart[row + 1];
      long lack = ONE << extraBits;
      long movers = 1;
      for (int i = from; i < to; i++) {
        long each = pull[entries[i]];
        lack -= positive(each);
        movers += -each >>> 63;
      }
      long rise = lack / movers;
      raise(row, rise > 0 && to - from > LONG_ROW ? tempered(from, to, rise) : rise);
    }
  }

  /** In a long row, a rise may give very many columns a fraction at once. This takes that back. */
  private long tempered(int from, int to, long rise) {
    long excess = -(ONE << extraBits);
    long movers = 1;
    for (int i = from; i < to; i++) {
      long each = pull[entries[i]] + rise;
      excess += positive(each);
      movers += -each >>> 63;
    }
    return rise - positive(excess) / movers;
  }

  /**
   * Sets each price to one that is best for the bound, given the others: midway between those at
   * which a first and a second column have a surplus. It gains about as much as twice the sweeps
   * would, but leads into a dead end, so it comes last.
   */
  public void polish() {
    for (int row = 0; row < price.length; row++) {
      long first = surplus(entries[rowStart[row]]);
      long second = Long.MIN_VALUE;
      for (int i = rowStart[row] + 1; i < rowStart[row + 1]; i++) {
        long each = surplus(entries[i]);
        second = Math.max(second, Math.min(first, each));
        first = Math.max(first, each);
      }
      raise(row, second == Long.MIN_VALUE ? -first : -(first + second) / 2);
    }
  }

  /** Changes a price, but not to below 0. */
  private void raise(int row, long wanted) {
    long rise = Math.max(wanted, -price[row]);
    price[row] += rise;
    for (int i = rowStart[row], end = rowStart[row + 1]; i < end; i++) {
      pull[entries[i]] += rise;
    }
  }

  /** About how many steps a sweep takes. */
  public long sweepSteps() {
    return 1L + entries.length / ENTRIES_PER_STEP;
  }

  /**
   * Sweeps a few times, and adapts ρ. Fractions that cost less than the bound lag behind the
   * prices, so ρ is too high. Where they cost a little more, a higher ρ squeezes out the last
   * surpluses.
   */
  public void round(Run run) {
    for (int i = 0; i < SWEEPS_PER_ROUND && run.tick(sweepSteps()); i++) {
      sweep();
    }
    double money = fractionalCost() * unit;
    if (money < bound()) {
      stiffen(0.7);
    } else if (money < Arrays.stream(price).sum()) {
      stiffen(1.2);
    }
  }

  /**
   * The row of the cover that each row here stands for. Sweeps in the order of a map would send
   * waves through the prices, and converge several times slower than in a random order. Rows of one
   * size come together, so that the processor predicts the loops.
   */
  public static int[] rowOrder(Cover cover) {
    return rowOrder(cover.rowCount(), cover::rowSize);
  }

  /** The same for any rows with these sizes. */
  public static int[] rowOrder(int rowCount, IntUnaryOperator rowSize) {
    int[] order = new int[rowCount];
    for (int from = 0; from < order.length; from += BLOCK) {
      int to = Math.min(order.length, from + BLOCK);
      for (int row = from; row < to; row++) {
        int chance = HashCommon.murmurHash3(row) & (BLOCK - 1);
        order[row] = (Math.min(rowSize.applyAsInt(row), 32) * BLOCK + chance) * BLOCK + row - from;
      }
      Arrays.sort(order, from, to);
      for (int i = from; i < to; i++) {
        order[i] = from + order[i] % BLOCK;
      }
    }
    return order;
  }

  private void stiffen(double factor) {
    long next = allowedUnit(unit * factor);
    double ratio = (double) next / unit;
    for (int row = 0; row < price.length; row++) {
      price[row] = (long) (price[row] * ratio);
    }
    setUnit(next);
  }

  /**
   * Keeps all sums within a long. A price rises only while the pulls of its row are below ONE, so
   * the prices add up to little more than the money for all columns.
   */
  private long allowedUnit(double wanted) {
    long total = 1;
    for (int cost : costs) {
      total += cost;
    }
    return Math.max(1, Math.min((long) wanted, Math.min(MOST_UNIT, MOST_MONEY / total)));
  }

  private void setUnit(long money) {
    unit = money;
    for (int column = 0; column < pull.length; column++) {
      pull[column] = anchor[column] - costs[column] * unit;
    }
    for (int row = 0; row < price.length; row++) {
      long each = price[row];
      for (int i = rowStart[row]; each > 0 && i < rowStart[row + 1]; i++) {
        pull[entries[i]] += each;
      }
    }
  }

  /** The larger of a value and 0, without a branch. */
  private static long positive(long value) {
    return value & ~(value >> 63);
  }
}
