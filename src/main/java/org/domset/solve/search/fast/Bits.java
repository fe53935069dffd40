package org.domset.solve.search.fast;

/** Arithmetic in place of branches that the processor could not predict. */
public final class Bits {
  private Bits() {}

  /** 1 for zero, and 0 for a positive number. */
  public static int isZero(int value) {
    return (value - 1) >>> 31;
  }

  /** The first value for a mask of all ones, and the second for a mask of zero. */
  public static int choose(int mask, int first, int second) {
    return second ^ ((first ^ second) & mask);
  }
}
