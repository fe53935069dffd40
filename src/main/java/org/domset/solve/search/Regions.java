package org.domset.solve.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.search.fast.FastRandom;

/**
 * Deals out the columns of a cover in compact regions, pass after pass. A pass holds each column
 * once, and the next one draws its borders elsewhere. It takes linear time, and is thread-safe.
 */
public final class Regions {
  /** A smaller cover is searched as a whole, whatever its shape. */
  private static final int LEAST_COLUMNS_OF_A_MAP = 1000;

  private static final int PROBES = 5;
  private static final int PROBE_SIZE = 2000;

  /** The share of a region's rows that lie wholly inside it is near 0 in a random graph. */
  private static final double LEAST_INNER_SHARE = 0.4;

  private final Cover cover;
  private final FastRandom random;
  private final BitSet dealt = new BitSet();
  private final BitSet rowSeen = new BitSet();
  private int left;

  Regions(Cover cover, FastRandom random) {
    this.cover = cover;
    this.random = random;
  }

  /**
   * Whether the cover is like a map: regions have short borders, so they can be improved one at a
   * time.
   */
  public static boolean isLikeAMap(Cover cover, Run run) {
    return cover.columnCount() >= LEAST_COLUMNS_OF_A_MAP
        && innerShare(cover, run) >= LEAST_INNER_SHARE;
  }

  /** Whether the cover is large enough to tell, and not like a map. */
  public static boolean hasLongBorders(Cover cover, Run run) {
    return cover.columnCount() >= LEAST_COLUMNS_OF_A_MAP && !isLikeAMap(cover, run);
  }

  /** The median over a few regions. */
  private static double innerShare(Cover cover, Run run) {
    FastRandom random = new FastRandom(run);
    double[] shares = new double[PROBES];
    for (int i = 0; i < PROBES; i++) {
      int size = Math.min(PROBE_SIZE, 1 + cover.columnCount() / 4);
      shares[i] = innerShare(cover, new Regions(cover, random).next(size));
    }
    Arrays.sort(shares);
    return shares[PROBES / 2];
  }

  /** About {@code size} columns, found breadth-first among those that this pass has not dealt. */
  synchronized int[] next(int size) {
    if (left == 0) {
      dealt.clear();
      left = cover.columnCount();
    }
    int wanted = left <= size + size / 2 ? left : size;
    IntArrayList found = new IntArrayList(wanted);
    rowSeen.clear();
    int seed = random.below(cover.columnCount());
    for (int head = 0; found.size() < wanted; head++) {
      if (head == found.size()) {
        seed = dealt.nextClearBit(seed);
        seed = seed < cover.columnCount() ? seed : dealt.nextClearBit(0);
        dealt.set(seed);
        found.add(seed);
      }
      addNeighbours(found.getInt(head), found, wanted);
    }
    left -= wanted;
    return found.toIntArray();
  }

  private void addNeighbours(int column, IntArrayList found, int wanted) {
    for (int i = cover.columnStart(column); i < cover.columnStart(column + 1); i++) {
      int row = cover.rowAt(i);
      if (!rowSeen.get(row)) {
        rowSeen.set(row);
        for (int j = cover.rowStart(row); j < cover.rowStart(row + 1); j++) {
          if (found.size() < wanted && !dealt.get(cover.columnAt(j))) {
            dealt.set(cover.columnAt(j));
            found.add(cover.columnAt(j));
          }
        }
      }
    }
  }

  private static double innerShare(Cover cover, int[] region) {
    int[] inside = new int[cover.rowCount()];
    int touched = 0;
    int inner = 0;
    for (int column : region) {
      for (int i = cover.columnStart(column); i < cover.columnStart(column + 1); i++) {
        int row = cover.rowAt(i);
        inside[row]++;
        touched += inside[row] == 1 ? 1 : 0;
        inner += inside[row] == cover.rowSize(row) ? 1 : 0;
      }
    }
    return (double) inner / Math.max(1, touched);
  }
}
