package org.domset.solve.exact;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.Incumbent;

/**
 * Branch and bound for a cover of at most 64 columns, with each row in one machine word.
 *
 * <p>It branches on a shortest row and bounds by a packing of disjoint rows. If it ends before the
 * run does, the incumbent is optimal. Time is exponential, but setting up costs next to nothing,
 * which makes it the method for tiny covers.
 */
public final class WordSearch {
  static final String NAME = "branch and bound";
  public static final int MOST_COLUMNS = Long.SIZE;

  private final Run run;
  private final long[][] levels;

  /** The column that each bit stands for, and its cost. They are sorted, the cheapest first. */
  private final int[] columns;

  private final int[] costs;
  private final long lowerBound;
  private long bestCost;
  private long best;
  private int work;
  private boolean stopped;

  private WordSearch(Incumbent incumbent, Run run) {
    Cover cover = incumbent.cover();
    this.run = run;
    bestCost = incumbent.cost();
    lowerBound = incumbent.costBound();
    levels = new long[cover.columnCount() + 1][];
    columns = IntStream.range(0, cover.columnCount()).toArray();
    costs = cover.costs();
    if (cover.hasCosts()) {
      IntArrays.quickSort(costs, columns);
    }
  }

  public static void solve(Incumbent incumbent, Run run) {
    Cover cover = incumbent.cover();
    WordSearch search = new WordSearch(incumbent, run);
    long[] rows = new long[cover.rowCount()];
    for (int bit = 0; bit < cover.columnCount(); bit++) {
      for (int i = 0; i < cover.columnSize(search.columns[bit]); i++) {
        rows[cover.rowOf(search.columns[bit], i)] |= 1L << bit;
      }
    }
    search.branch(rows, rows.length, 0, 0);
    if (search.best != 0) {
      int[] set = new int[Long.bitCount(search.best)];
      long left = search.best;
      for (int i = 0; left != 0; left &= left - 1) {
        set[i++] = search.columns[Long.numberOfTrailingZeros(left)];
      }
      incumbent.offer(set, NAME);
    }
    if (!search.stopped) {
      incumbent.raiseCostBound(search.bestCost, NAME);
    }
  }

  private void branch(long[] rows, int count, long chosen, long spent) {
    if (spent >= bestCost) {
      return;
    } else if (count == 0) {
      best = chosen;
      bestCost = spent;
      return;
    }
    int depth = Long.bitCount(chosen);
    work += 3 * count + 16;
    stopped |= !run.tick(work >> 9);
    work &= 511;
    long shortest = rows[0];
    for (int i = 1; i < count; i++) {
      shortest = Long.bitCount(rows[i]) < Long.bitCount(shortest) ? rows[i] : shortest;
    }
    long bound = Math.max(lowerBound, spent + packing(rows, count, shortest));
    long allowed = -1;
    for (long left = shortest; left != 0 && bound < bestCost && !stopped; left &= left - 1) {
      long column = Long.lowestOneBit(left);
      if (levels[depth] == null) {
        levels[depth] = new long[depth > 0 ? levels[0].length : count];
      }
      long[] next = levels[depth];
      int kept = 0;
      for (int i = 0; i < count; i++) {
        next[kept] = rows[i] & allowed;
        kept += (rows[i] & column) == 0 ? 1 : 0;
      }
      // No row became empty: it would have been shorter than the shortest.
      branch(next, kept, chosen | column, spent + cheapest(column));
      allowed &= ~column;
    }
  }

  /** The least cost of some disjoint rows, taking those of two columns first. */
  private long packing(long[] rows, int count, long first) {
    long used = first;
    long packed = cheapest(first);
    for (int longest = 2; longest <= MOST_COLUMNS; longest *= MOST_COLUMNS / 2) {
      for (int i = 0; i < count; i++) {
        if ((rows[i] & used) == 0 && Long.bitCount(rows[i]) <= longest) {
          used |= rows[i];
          packed += cheapest(rows[i]);
        }
      }
    }
    return packed;
  }

  private int cheapest(long row) {
    return costs[Long.numberOfTrailingZeros(row)];
  }
}
