package org.domset.solve.exact.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Joins two tables: masks are united and costs added, for each pair of states that hits all rows
 * that close and stays within the slack that {@link Prices} leave.
 *
 * <p>Both sides are sorted by excess, so the slack cuts off a tail. The larger side is stored as
 * one bit set for each closing row, so the partners of a state are found 64 at a time.
 */
final class Joiner {
  private static final int FORCED = 8;

  private final Repairs repairs;
  private final Pruner pruner;
  private final Money money;
  private final Candidates candidates = new Candidates();
  private final Operand small = new Operand();
  private final Operand large = new Operand();
  private final int[] closingRows = new int[Long.SIZE];
  private final Ranking ranking = new Ranking();
  private int closing;
  private long[] slices = new long[64];
  private long slack;
  private long lift;

  /**
   * What a join may produce.
   *
   * @param candidates how many states it may hold before pruning
   * @param beam how many states it keeps, those of least excess; 0 to keep all or else give up
   */
  record Limits(int candidates, int beam) {}

  /** One side's states within the slack, by rising excess, in the bit layout of the result. */
  private static final class Operand {
    final long[] openBit = new long[Long.SIZE];
    final long[] closingBit = new long[Long.SIZE];
    final Ranking ranking = new Ranking();
    int[] order = new int[8];
    long[] unsorted = new long[8];
    long[] open = new long[8];
    long[] closed = new long[8];
    long[] costs = new long[8];
    long[] excess = new long[8];
    int size;

    void load(Table table, @Nullable Prices prices, long slack) {
      if (order.length < table.size()) {
        int room = table.size() * 3 / 2;
        order = new int[room];
        unsorted = new long[room];
        open = new long[room];
        closed = new long[room];
        costs = new long[room];
        excess = new long[room];
      }
      if (prices != null) {
        prices.excess(table, unsorted);
      }
      size = 0;
      for (int i = 0; i < table.size(); i++) {
        order[size] = i;
        size += prices == null || unsorted[i] <= slack ? 1 : 0;
      }
      if (prices != null) {
        ranking.sort(order, size, unsorted);
      }
      for (int i = 0; i < size; i++) {
        translate(i, table.masks[order[i]]);
        costs[i] = table.costs[order[i]];
        excess[i] = prices == null ? 0 : unsorted[order[i]];
      }
    }

    private void translate(int state, long mask) {
      long openMask = 0;
      long closedMask = 0;
      for (long left = mask; left != 0; left &= left - 1) {
        openMask |= openBit[Long.numberOfTrailingZeros(left)];
        closedMask |= closingBit[Long.numberOfTrailingZeros(left)];
      }
      open[state] = openMask;
      closed[state] = closedMask;
    }

    /** Places the table's rows, and returns how many of them close. Both sides share those. */
    int place(int[] rows, int[] result, int[] closingRows) {
      int closing = 0;
      int at = 0;
      for (int bit = 0; bit < rows.length; bit++) {
        while (at < result.length && result[at] < rows[bit]) {
          at++;
        }
        boolean stays = at < result.length && result[at] == rows[bit];
        openBit[bit] = stays ? 1L << at : 0;
        closingBit[bit] = stays ? 0 : 1L << closing;
        if (!stays) {
          closingRows[closing++] = rows[bit];
        }
      }
      return closing;
    }
  }

  Joiner(Repairs repairs, Money money) {
    this.money = money;
    this.repairs = repairs;
    this.pruner = new Pruner(repairs, money);
  }

  /** By how much the last join raised the bound. */
  long lift() {
    return lift;
  }

  /** The table of a node, or null if the limits are exceeded or the run has ended. */
  @Nullable Table join(
      int node,
      int[] rows,
      Table a,
      Table b,
      @Nullable Prices prices,
      long room,
      Limits limits,
      Run run) {
    Table first = a.size() <= b.size() ? a : b;
    Table second = a.size() <= b.size() ? b : a;
    slack = room;
    closing = small.place(first.rows, rows, closingRows);
    large.place(second.rows, rows, closingRows);
    small.load(first, prices, slack);
    large.load(second, prices, slack);
    slice();
    candidates.clear();
    if (!run.tick(1 + (a.size() + b.size()) / 16) || !multiply(rows, prices, limits, run)) {
      return null;
    }
    if (limits.beam() > 0) {
      force(rows, prices);
    }
    repairs.prepare(node, rows);
    IntArrayList kept = pruner.prune(candidates, rows.length, run);
    if (!run.tick(0)) {
      return null;
    }
    int size = kept.size();
    if (limits.beam() > 0 && size > limits.beam()) {
      ranking.sort(kept.elements(), size, candidates.excess);
      size = limits.beam();
    }
    return gather(rows, kept.elements(), size, first, second);
  }

  private void slice() {
    int length = ((large.size + 63) >> 6) * closing;
    slices = LongArrays.grow(slices, length, 0);
    Arrays.fill(slices, 0, length, 0);
    for (int j = 0; j < large.size; j++) {
      for (long left = large.closed[j]; left != 0; left &= left - 1) {
        slices[(j >> 6) * closing + Long.numberOfTrailingZeros(left)] |= 1L << j;
      }
    }
  }

  private boolean multiply(int[] rows, @Nullable Prices prices, Limits limits, Run run) {
    int end = large.size;
    long work = 0;
    for (int i = 0; i < small.size && run.tick(work >> 8); i++) {
      while (end > 0 && small.excess[i] + large.excess[end - 1] > slack) {
        end--;
      }
      candidates.reserve(end);
      work = (work & 255) + pairAll(i, end, rows, prices);
      while (candidates.size() > limits.candidates()) {
        if (limits.beam() == 0) {
          return false;
        }
        slack = candidates.halve(ranking) - 1;
      }
    }
    return run.tick(work >> 8);
  }

  /** Pairs a small state with its partners before an end, and returns the work that it took. */
  private long pairAll(int i, int end, int[] rows, @Nullable Prices prices) {
    long needed = ~small.closed[i] & Table.lowBits(closing);
    long work = 0;
    for (int first = 0; first < end; first += Long.SIZE) {
      long partners = Table.lowBits(Math.min(Long.SIZE, end - first));
      for (long left = needed; left != 0; left &= left - 1) {
        partners &= slices[(first >> 6) * closing + Long.numberOfTrailingZeros(left)];
      }
      work += 2 + 5L * Long.bitCount(partners);
      for (; partners != 0; partners &= partners - 1) {
        pair(i, first + Long.numberOfTrailingZeros(partners), 0, rows, prices);
      }
    }
    return work;
  }

  /**
   * Pairs the best states even if they leave closing rows unhit, at its cheapest column for each
   * such row. This keeps a beam from dying out; the set is completed at the end.
   */
  private void force(int[] rows, @Nullable Prices prices) {
    int most = candidates.size() == 0 ? 16 * FORCED : FORCED;
    for (int i = 0; i < Math.min(most, small.size); i++) {
      candidates.reserve(most);
      for (int j = 0; j < Math.min(most, large.size); j++) {
        long unhit = Table.lowBits(closing) & ~(small.closed[i] | large.closed[j]);
        pair(i, j, unhit, rows, prices);
      }
    }
  }

  private void pair(int i, int j, long unhit, int[] rows, @Nullable Prices prices) {
    long fine = money.cheapestOf(unhit, closingRows);
    long excess = small.excess[i] + large.excess[j] + fine * money.unit;
    if (prices != null) {
      // A row that both sides hit has been paid for twice.
      excess += prices.sum(small.closed[i] & large.closed[j], closingRows);
      excess += prices.sum(small.open[i] & large.open[j], rows);
      excess -= prices.sum(unhit, closingRows);
    }
    if (excess <= slack) {
      long cost = small.costs[i] + large.costs[j] + fine;
      candidates.offer(small.open[i] | large.open[j], cost, i, j, excess);
    }
  }

  private Table gather(int[] rows, int[] kept, int size, Table first, Table second) {
    long[] masks = new long[size];
    long[] costs = new long[size];
    int[] fromFirst = new int[size];
    int[] fromSecond = new int[size];
    lift = Long.MAX_VALUE;
    for (int i = 0; i < size; i++) {
      masks[i] = candidates.masks[kept[i]];
      costs[i] = candidates.costs[kept[i]];
      fromFirst[i] = small.order[candidates.fromLeft[kept[i]]];
      fromSecond[i] = large.order[candidates.fromRight[kept[i]]];
      lift = Math.min(lift, candidates.excess[kept[i]]);
    }
    return new Table(
        rows, masks, costs, new Table.Trace(first.trace, second.trace, fromFirst, fromSecond, -1));
  }
}
