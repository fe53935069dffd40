package org.domset.solve.paper;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Holds k, the number of members that a column could replace, and draws the columns with k ≥ 1 with
 * weight 2^min(k, 5). There is one bucket per weight, so updates and draws take constant time.
 */
final class Sampler {
  static final int CLAMP = 5;

  private final int[] k;
  private final int[] position;
  private final IntArrayList[] buckets = new IntArrayList[CLAMP + 1];
  private long totalWeight;

  Sampler(int columnCount) {
    k = new int[columnCount];
    position = new int[columnCount];
    Arrays.setAll(buckets, level -> new IntArrayList());
  }

  int k(int column) {
    return k[column];
  }

  /** The exponent of a column's weight; 0 if it cannot be drawn. */
  int level(int column) {
    return Math.min(k[column], CLAMP);
  }

  void change(int column, int difference) {
    int from = level(column);
    k[column] += difference;
    int to = level(column);
    if (from != to && from > 0) {
      int last = buckets[from].popInt();
      if (last != column) {
        buckets[from].set(position[column], last);
        position[last] = position[column];
      }
      totalWeight -= 1L << from;
    }
    if (from != to && to > 0) {
      position[column] = buckets[to].size();
      buckets[to].add(column);
      totalWeight += 1L << to;
    }
  }

  long totalWeight() {
    return totalWeight;
  }

  /** A random column. The total weight must not be 0. */
  int draw(SplittableRandom random) {
    return holderOf((long) (random.nextDouble() * totalWeight));
  }

  /** Each column holds as many of the tickets {@code 0..totalWeight-1} as it weighs. */
  int holderOf(long ticket) {
    int level = 1;
    long rest = ticket;
    while (rest >> level >= buckets[level].size()) {
      rest -= (long) buckets[level].size() << level;
      level++;
    }
    return buckets[level].getInt((int) (rest >> level));
  }
}
