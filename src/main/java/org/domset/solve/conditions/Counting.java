package org.domset.solve.conditions;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.question.Task;

/** Bounds that take next to no time: they count what each vertex could do at best. */
final class Counting {
  /** What all rows ask for together. */
  final long demand;

  final int dearest;

  private final Task task;
  private final Knapsack byCost;
  private final Knapsack bySize;

  Counting(Task task) {
    this.task = task;
    Cover cover = task.cover;
    demand = task.times * IntStream.of(task.demands).asLongStream().sum();
    dearest = cover.dearest();
    long[] gains = new long[task.vertexCount()];
    long given = 0;
    for (int row = 0; row < cover.rowCount(); row++) {
      int hits = 0;
      for (int i = cover.rowStart(row); i < cover.rowStart(row + 1); i++) {
        hits += task.fixed[cover.columnAt(i)] ? 1 : 0;
      }
      given += (long) Math.min(hits, task.times) * task.demands[row];
      for (int i = cover.rowStart(row); hits < task.times && i < cover.rowStart(row + 1); i++) {
        gains[cover.columnAt(i)] += task.demands[row];
      }
    }
    byCost = new Knapsack(task, cover, gains, given);
    bySize = cover.hasCosts() ? new Knapsack(task, cover.withoutCosts(), gains, given) : byCost;
  }

  /** A value that no set beats. */
  long bound(long limit) {
    if (task.isCoverage) {
      return Math.max(0, demand - byCost.mostGain(limit));
    }
    return Math.max(cheapest(demand), task.isConnected ? treeBound() : 0);
  }

  /** The least that a set costs which meets so much demand. */
  long cheapest(long met) {
    return byCost.leastCost(met);
  }

  /** The same for its size. */
  long fewest(long met) {
    return bySize.leastCost(met);
  }

  /**
   * A tree on s members takes up 2(s - 1) ends of their edges, and each other vertex that needs a
   * neighbour takes up one more. So in each component the members' shares add up to at least the
   * number of those vertices, less 2.
   */
  static int treeShare(Task task, int vertex) {
    return task.links.rowSize(vertex) - 3 + (task.needsANeighbour(vertex) ? 1 : 0);
  }

  private long treeBound() {
    long[] shares = new long[task.vertexCount()];
    long given = 0;
    long needed = 0;
    for (int v = 0; v < shares.length; v++) {
      if (task.links.rowSize(v) > 1) {
        shares[v] = treeShare(task, v);
        given += task.fixed[v] ? shares[v] : 0;
        needed += (task.needsANeighbour(v) ? 1 : 0) - (task.islands.componentOf(v) == v ? 2 : 0);
      }
    }
    return new Knapsack(task, task.cover, shares, given).leastCost(needed);
  }

  /** Vertices with gains, of which any fraction may be bought. The fixed ones are bought first. */
  private static final class Knapsack {
    /** What the fixed vertices and the first so many others gain and cost, the best buys first. */
    private final long[] gain;

    private final long[] cost;

    Knapsack(Task task, Cover prices, long[] gains, long fixedGain) {
      int[] order = task.vertices(v -> task.allowed[v] && !task.fixed[v] && gains[v] > 0);
      IntArrays.unstableSort(
          order, (a, b) -> compareProducts(gains[b], prices.cost(a), gains[a], prices.cost(b)));
      gain = new long[order.length + 1];
      cost = new long[order.length + 1];
      gain[0] = fixedGain;
      cost[0] = prices.costOf(task.vertices(v -> task.fixed[v]));
      for (int i = 0; i < order.length; i++) {
        gain[i + 1] = Math.min(Long.MAX_VALUE / 2, gain[i] + gains[order[i]]);
        cost[i + 1] = cost[i] + prices.cost(order[i]);
      }
    }

    long leastCost(long wanted) {
      int last = lastAtMost(gain, wanted);
      return last < 0 ? cost[0] : between(gain, cost, last, wanted, true);
    }

    long mostGain(long limit) {
      return between(cost, gain, lastAtMost(cost, limit), limit, false);
    }

    private static int lastAtMost(long[] rising, long value) {
      int found = Arrays.binarySearch(rising, value);
      int last = found < 0 ? -found - 2 : found;
      while (last + 1 < rising.length && rising[last + 1] <= value) {
        last++;
      }
      return last;
    }

    /** The y at an x, on the line from a point to the next. */
    private static long between(long[] xs, long[] ys, int point, long x, boolean roundsUp) {
      if (point == xs.length - 1) {
        return ys[point];
      }
      BigInteger[] rise =
          BigInteger.valueOf(x - xs[point])
              .multiply(BigInteger.valueOf(ys[point + 1] - ys[point]))
              .divideAndRemainder(BigInteger.valueOf(xs[point + 1] - xs[point]));
      return ys[point] + rise[0].longValue() + (roundsUp ? rise[1].signum() : 0);
    }

    /** Compares a b with c d, for numbers of at least 0. */
    private static int compareProducts(long a, long b, long c, long d) {
      int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
      return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }
  }
}
