package org.domset.solve.search;

import org.domset.solve.search.fast.FastRandom;

/**
 * Random thresholds for the Metropolis rule, drawn ahead and packed eight to a word, so that one
 * addition tests eight columns.
 *
 * <p>A column is worth its place if it alone hits {@code worth} rows. One that would newly hit g
 * rows is added with probability exp(β(g − worth)), and a member that alone hits l rows is removed
 * with probability exp(β(worth − l)), both at most 1.
 */
final class Thresholds {
  static final int WORDS = 512;

  /** The loss from which on a member is never removed. */
  static final int NEVER = 127;

  /** Adding a gain to a byte reaches 128 if the column is to be added. */
  final long[] forAdding = new long[WORDS];

  /** Subtracting a loss from a byte leaves 128 or more if the member is to be removed. */
  final long[] forRemoving = new long[WORDS];

  private final int[] addChance = new int[NEVER + 1];
  private final int[] removeChance = new int[NEVER + 1];
  private final FastRandom random;
  private int next;

  Thresholds(FastRandom random) {
    this.random = random;
  }

  /** Draws the oldest words anew, for the given worth of a column and β per row. */
  void redraw(int words, double worth, double beta) {
    double odds = Math.exp(-Math.min(beta * worth, 500));
    double factor = Math.exp(beta);
    for (int rows = 0; rows < NEVER; rows++) {
      addChance[rows] = FastRandom.threshold(odds);
      removeChance[rows] = FastRandom.threshold(1 / odds);
      odds *= factor;
    }
    addChance[NEVER] = Integer.MAX_VALUE;
    removeChance[NEVER] = -1;
    int middle = (int) Math.min(worth, NEVER - 1);
    for (int i = 0; i < words; i++) {
      long adding = 0;
      long removing = 0;
      for (int lane = 0; lane < Long.BYTES; lane++) {
        adding = (adding << 8) | (128 - leastGain(random.bits(), middle + 1));
        removing = (removing << 8) | (128 + mostLoss(random.bits(), middle));
      }
      forAdding[next] = adding;
      forRemoving[next] = removing;
      next = (next + 1) % WORDS;
    }
  }

  private int leastGain(int draw, int certain) {
    int gain = certain;
    while (gain > 0 && draw < addChance[gain - 1]) {
      gain--;
    }
    return gain;
  }

  private int mostLoss(int draw, int certain) {
    int loss = certain;
    while (draw < removeChance[loss + 1]) {
      loss++;
    }
    return loss;
  }
}
