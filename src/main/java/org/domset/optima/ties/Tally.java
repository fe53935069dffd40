package org.domset.optima.ties;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.run.Run;

/**
 * A table that keeps ties. For a group of columns it has one <em>state</em> for each choice of the
 * open rows that are hit, as the bits of a long: the least cost, and how many sets have it.
 */
final class Tally {
  private static final int MOST_STATES = 100_000;
  private static final long MOST_PAIRS = 50_000_000;

  /** A state is compared with so many of the cheapest. */
  private static final int MOST_RIVALS = 400;

  private final LongArrayList hits = new LongArrayList();
  private final LongArrayList costs = new LongArrayList();
  private final List<BigInteger> counts = new ArrayList<>();

  private Tally() {}

  /** The table of no column. */
  static Tally ofNothing() {
    Tally table = new Tally();
    table.add(0, 0, BigInteger.ONE);
    return table;
  }

  /** The table of one column, whose rows are the lowest bits. */
  static Tally ofColumn(int rows, int cost) {
    Tally table = ofNothing();
    table.add(-1L >>> (Long.SIZE - rows), cost, BigInteger.ONE);
    return table;
  }

  int size() {
    return hits.size();
  }

  /** In a table without open rows, the least cost. */
  long cost() {
    return costs.getLong(0);
  }

  /** In such a table, the number of sets that have it. */
  BigInteger count() {
    return counts.get(0);
  }

  /** Moves each bit to another place. */
  void move(int[] places) {
    for (int state = 0; state < size(); state++) {
      long moved = 0;
      for (long rest = hits.getLong(state); rest != 0; rest &= rest - 1) {
        moved |= 1L << places[Long.numberOfTrailingZeros(rest)];
      }
      hits.set(state, moved);
    }
  }

  /** The table of two groups, in which the rows that close must be hit; unless it is too large. */
  Optional<Tally> join(Tally other, long closing, Run run) {
    if ((long) size() * other.size() > MOST_PAIRS) {
      return Optional.empty();
    }
    Tally both = new Tally();
    Long2IntOpenHashMap places = new Long2IntOpenHashMap();
    for (int a = 0; a < size(); a++) {
      int pairs = 0;
      for (int b = 0; b < other.size(); b++) {
        long hit = hits.getLong(a) | other.hits.getLong(b);
        if ((hit & closing) == closing) {
          pairs++;
          long cost = costs.getLong(a) + other.costs.getLong(b);
          int state = places.getOrDefault(hit, -1);
          if (state < 0) {
            places.put(hit, both.size());
            both.add(hit & ~closing, cost, counts.get(a).multiply(other.counts.get(b)));
          } else if (cost <= both.costs.getLong(state)) {
            BigInteger count = counts.get(a).multiply(other.counts.get(b));
            boolean isTie = both.costs.set(state, cost) == cost;
            both.counts.set(state, isTie ? count.add(both.counts.get(state)) : count);
          }
        }
      }
      if (both.size() > MOST_STATES || !run.tick(1 + other.size() / 256 + pairs / 8)) {
        return Optional.empty();
      }
    }
    return Optional.of(both);
  }

  /**
   * The table without the states that lead to no optimum: another state, with columns for the rows
   * that it lacks, is strictly cheaper.
   *
   * @param price for each bit, the cost of some column in its row
   * @param reach the bits of that column
   */
  Tally pruned(long[] price, long[] reach, Run run) {
    int[] order = IntStream.range(0, size()).toArray();
    IntArrays.quickSort(order, this::compare);
    Tally kept = new Tally();
    for (int state : order) {
      long hit = hits.getLong(state);
      long cost = costs.getLong(state);
      int rivals = Math.min(MOST_RIVALS, kept.size());
      long saving = 0;
      int rival = 0;
      for (; rival < rivals && saving <= 0 && kept.costs.getLong(rival) < cost; rival++) {
        saving = cost - kept.costs.getLong(rival);
        for (long lack = hit & ~kept.hits.getLong(rival); lack != 0 && saving > 0; ) {
          int bit = Long.numberOfTrailingZeros(lack);
          saving -= price[bit];
          lack &= ~reach[bit];
        }
      }
      run.tick(1 + rival / 32);
      if (saving <= 0) {
        kept.add(hit, cost, counts.get(state));
      }
    }
    return kept;
  }

  /** The cheaper state comes first, and then the one that hits more. */
  private int compare(int a, int b) {
    int byCost = Long.compare(costs.getLong(a), costs.getLong(b));
    return byCost != 0 ? byCost : Long.bitCount(hits.getLong(b)) - Long.bitCount(hits.getLong(a));
  }

  private void add(long hit, long cost, BigInteger count) {
    hits.add(hit);
    costs.add(cost);
    counts.add(count);
  }
}
