package org.domset.solve.search;

/** Arithmetic in place of branches that the processor could not predict. */
final class Bits {
  private Bits() {}

  /** 1 for zero, and 0 for a positive number. */
  static int isZero(int value) {
    return (value - 1) >>> 31;
  }

  /** The first value for a mask of all ones, and the second for a mask of zero. */
  static int choose(int mask, int first, int second) {
    return second ^ ((first ^ second) & mask);
  }
}
