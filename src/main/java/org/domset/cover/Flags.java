package org.domset.cover;

import java.util.Arrays;
import java.util.BitSet;
import org.domset.run.Internal;

/** Converts between a list of indices and an array with one flag for each. */
@Internal
public final class Flags {
  private Flags() {}

  /** So many flags, of which the listed ones are set. */
  public static boolean[] of(int count, int[] listed) {
    boolean[] flags = new boolean[count];
    for (int index : listed) {
      flags[index] = true;
    }
    return flags;
  }

  /** The positions of the flags that are set, in rising order. */
  public static int[] listed(boolean[] flags) {
    int[] listed = new int[flags.length];
    int count = 0;
    for (int index = 0; index < flags.length; index++) {
      listed[count] = index;
      count += flags[index] ? 1 : 0;
    }
    return Arrays.copyOf(listed, count);
  }

  /** The same for bits. */
  public static int[] listed(BitSet flags) {
    int[] listed = new int[flags.cardinality()];
    for (int i = 0, index = -1; i < listed.length; i++) {
      index = flags.nextSetBit(index + 1);
      listed[i] = index;
    }
    return listed;
  }

  /** How many rows of a column have their bit set. It has no branch, so its reads overlap. */
  static int countRows(Cover cover, int column, long[] bits) {
    int count = 0;
    for (int i = cover.columnStart(column); i < cover.columnStart(column + 1); i++) {
      count += (int) (bits[cover.rowAt(i) >> 6] >>> cover.rowAt(i)) & 1;
    }
    return count;
  }
}
