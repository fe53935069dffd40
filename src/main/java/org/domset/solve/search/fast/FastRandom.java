package org.domset.solve.search.fast;

import org.domset.run.Run;

/** Random numbers for inner loops: one multiplication each, and no division. Seeded by a run. */
public final class FastRandom {
  private long state;

  public FastRandom(Run run) {
    state = run.random().nextLong();
  }

  /** 31 random bits: the top of a 64-bit linear congruential generator. */
  public int bits() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) (state >>> 33);
  }

  /** A number in {@code 0..bound-1}. */
  public int below(int bound) {
    return (int) (((long) bits() * bound) >>> 31);
  }

  /** The value that {@link #bits} stays below with the given probability. */
  public static int threshold(double probability) {
    return (int) (probability * 0x1p31); // the cast saturates at probabilities of 1 and more
  }
}
