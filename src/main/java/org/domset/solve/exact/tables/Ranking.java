package org.domset.solve.exact.tables;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Orders indices by small keys, with a stable radix sort. It is here because the library sorts take
 * the compiler longer than most joins take.
 */
final class Ranking {
  private static final int SHORT = 16;
  private static final int BITS = 7;
  private static final int MASK = (1 << BITS) - 1;

  private final int[] next = new int[MASK + 2];
  private int[] spare = new int[64];

  /** Sorts the first indices by rising key. No key may be negative. */
  void sort(int[] indices, int size, long[] keys) {
    if (size <= SHORT) {
      insert(indices, size, keys);
      return;
    }
    spare = IntArrays.grow(spare, size, 0);
    long more = 1;
    for (int shift = 0; more != 0; shift += BITS) {
      more = count(indices, size, keys, shift) >>> shift >>> BITS;
      for (int i = 0; i < size; i++) {
        spare[next[(int) (keys[indices[i]] >>> shift) & MASK]++] = indices[i];
      }
      System.arraycopy(spare, 0, indices, 0, size);
    }
  }

  private static void insert(int[] indices, int size, long[] keys) {
    for (int i = 1; i < size; i++) {
      int index = indices[i];
      int at = i;
      for (; at > 0 && keys[indices[at - 1]] > keys[index]; at--) {
        indices[at] = indices[at - 1];
      }
      indices[at] = index;
    }
  }

  /** Finds where each digit starts, and returns the union of the bits of all keys. */
  private long count(int[] indices, int size, long[] keys, int shift) {
    Arrays.fill(next, 0);
    long union = 0;
    for (int i = 0; i < size; i++) {
      long key = keys[indices[i]];
      union |= key;
      next[((int) (key >>> shift) & MASK) + 1]++;
    }
    for (int digit = 1; digit <= MASK; digit++) {
      next[digit] += next[digit - 1];
    }
    return union;
  }
}
