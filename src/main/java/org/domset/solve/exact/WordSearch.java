package org.domset.solve.exact;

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
  private final int lowerBound;
  private int bestSize;
  private long best;
  private int work;
  private boolean stopped;

  private WordSearch(Incumbent incumbent, Run run) {
    this.run = run;
    this.bestSize = incumbent.size();
    this.lowerBound = incumbent.lowerBound();
    this.levels = new long[bestSize + 1][];
  }

  public static void solve(Incumbent incumbent, Run run) {
    Cover cover = incumbent.cover();
    long[] rows = new long[cover.rowCount()];
    for (int row = 0; row < rows.length; row++) {
      for (int i = 0; i < cover.rowSize(row); i++) {
        rows[row] |= 1L << cover.columnOf(row, i);
      }
    }
    WordSearch search = new WordSearch(incumbent, run);
    search.branch(rows, rows.length, 0, 0);
    if (search.best != 0) {
      int[] columns = new int[search.bestSize];
      long left = search.best;
      for (int i = 0; left != 0; left &= left - 1) {
        columns[i++] = Long.numberOfTrailingZeros(left);
      }
      incumbent.offer(columns, NAME);
    }
    if (!search.stopped) {
      incumbent.raiseLowerBound(search.bestSize, NAME);
    }
  }

  private void branch(long[] rows, int count, long chosen, int depth) {
    if (count == 0) {
      best = chosen;
      bestSize = depth;
      return;
    }
    work += 3 * count + 16;
    stopped |= !run.tick(work >> 9);
    work &= 511;
    long shortest = rows[0];
    for (int i = 1; i < count; i++) {
      shortest = Long.bitCount(rows[i]) < Long.bitCount(shortest) ? rows[i] : shortest;
    }
    int bound = Math.max(lowerBound, depth + packing(rows, count, shortest));
    long allowed = -1;
    for (long left = shortest; left != 0 && bound < bestSize && !stopped; left &= left - 1) {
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
      branch(next, kept, chosen | column, depth + 1);
      allowed &= ~column;
    }
  }

  /** Counts disjoint rows, taking those of two columns first. */
  private static int packing(long[] rows, int count, long first) {
    long used = first;
    int packed = 1;
    for (int longest = 2; longest <= MOST_COLUMNS; longest *= MOST_COLUMNS / 2) {
      for (int i = 0; i < count; i++) {
        if ((rows[i] & used) == 0 && Long.bitCount(rows[i]) <= longest) {
          used |= rows[i];
          packed++;
        }
      }
    }
    return packed;
  }
}
