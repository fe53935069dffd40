package org.domset.solve.exact.bitset;

import java.util.Arrays;

/**
 * Weighs the unhit rows of a {@link GainNode} so that its best gains add up to as little of the
 * whole as they can. That takes the bound of the search from counting towards the linear program's.
 *
 * <p>Each round moves weight away from the rows that the leading columns hit. Any weights give a
 * true bound, so the floating point in here can cost time but never an answer.
 */
final class RowWeights {
  private static final int ROUNDS = 16;
  private static final float FIRST_STEP = 0.08f;
  private static final float DECAY = 0.9f;
  private static final float MOMENTUM = 0.75f;

  /** The leading columns are those within this share of the best gain. */
  private static final float BAND = 0.12f;

  private static final float MEAN_WEIGHT = 3.3f;

  private final int[] rows;
  private final float[] weight;
  private final float[] direction;
  private final int[] hits;
  private final int[] rounded;
  private final int[] best;
  private final int[] gains;
  private int count;

  RowWeights(int rowCount, int columnCount) {
    int room = rowCount + 2 * Long.SIZE;
    rows = new int[room];
    weight = new float[room];
    direction = new float[room];
    hits = new int[room];
    rounded = new int[room];
    best = new int[room];
    gains = new int[columnCount];
  }

  /**
   * Gives the node better weights, and returns the rounds that it took. It stops as soon as {@code
   * left} columns fall short. The node's gains are then out of date.
   */
  int improve(GainNode node, int left) {
    count = node.listUnhit(rows);
    for (int i = 0; i < count; i++) {
      rounded[i] = node.weightOf(rows[i]);
      weight[i] = rounded[i];
      direction[i] = 0;
    }
    System.arraycopy(node.gains, 0, gains, 0, node.to);
    int most = gains[0];
    double leastShare = Double.MAX_VALUE;
    float step = FIRST_STEP;
    int round = 0;
    for (; ; round++) {
      double share = (double) most / node.total;
      if (share < leastShare) {
        leastShare = share;
        System.arraycopy(rounded, 0, best, 0, count);
      }
      if (round == ROUNDS || share * left < 1) {
        break;
      }
      move(node, most, step);
      step *= DECAY;
      node.weigh(rows, rounded, count);
      most = node.count(node, 0, node.to, gains);
    }
    node.weigh(rows, best, count);
    return round;
  }

  /** Steps against a blend of the leading columns, far enough to cut their gain by a share. */
  private void move(GainNode node, int most, float step) {
    Arrays.fill(hits, 0, node.words * Long.SIZE, 0);
    int threshold = (int) (most * (1 - BAND));
    for (int i = 0; i < node.to; i++) {
      if (gains[i] > threshold) {
        node.addToRows(i, gains[i] - threshold, hits);
      }
    }
    float gain = 0;
    float total = 0;
    for (int i = 0; i < count; i++) {
      gain += weight[i] * hits[rows[i]];
      total += weight[i];
    }
    float mean = gain / total;
    float scale = MEAN_WEIGHT * count / total;
    float norm = 1e-3f;
    for (int i = 0; i < count; i++) {
      float lack = mean - hits[rows[i]];
      norm += lack * lack;
    }
    float length = step * gain / norm;
    for (int i = 0; i < count; i++) {
      direction[i] = scale * (MOMENTUM * direction[i] + length * (mean - hits[rows[i]]));
      float next = scale * weight[i] + direction[i];
      weight[i] = next < 1 ? 1 : next > GainNode.HEAVIEST ? GainNode.HEAVIEST : next;
      rounded[i] = (int) (weight[i] + 0.5f);
    }
  }
}
