package org.domset.view.layout;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Parts points that lie on top of each other, so that zooming in shows each of them. A round takes
 * O(n) time, since a point is compared only with some in the cells of a grid round it.
 */
final class Spreader {
  private static final double GAP = 0.55;
  private static final double MOST_PER_CELL = 0.6;
  private static final int MOST_COMPARED = 12;
  private static final int ROUNDS = 16;

  private final double[] x;
  private final double[] y;

  // The points of each cell are a linked list. Cells with the same hash share one.
  private final int[] first;
  private final int[] next;

  Spreader(Points points) {
    x = points.x;
    y = points.y;
    first = new int[HashCommon.nextPowerOfTwo(4 * x.length + 64)];
    next = new int[x.length];
  }

  void spread() {
    SplittableRandom random = new SplittableRandom(1);
    for (int v = 0; v < x.length; v++) {
      x[v] += 0.02 * random.nextDouble();
      y[v] += 0.02 * random.nextDouble();
    }
    double growth = Math.sqrt(Math.max(1, crowding() / MOST_PER_CELL));
    Arrays.setAll(x, v -> growth * x[v]);
    Arrays.setAll(y, v -> growth * y[v]);
    for (int round = 0; round < ROUNDS; round++) {
      Arrays.fill(first, -1);
      for (int i = 0; i < x.length; i++) {
        int v = round % 2 == 0 ? i : x.length - 1 - i;
        for (int near = 0; near < 9; near++) {
          repel(v, cell(x[v] / GAP + near % 3 - 1, y[v] / GAP + Math.floorDiv(near, 3) - 1));
        }
        int home = cell(x[v] / GAP, y[v] / GAP);
        next[v] = first[home];
        first[home] = v;
      }
    }
  }

  /** How many others share a cell with a typical point. It is counted in cells of 4 by 4. */
  private double crowding() {
    int[] cells = new int[x.length];
    Arrays.setAll(cells, v -> cell(x[v] / (4 * GAP), y[v] / (4 * GAP)));
    int[] inCell = new int[first.length];
    Arrays.stream(cells).forEach(cell -> inCell[cell]++);
    int[] crowds = Arrays.stream(cells).map(cell -> inCell[cell] - 1).sorted().toArray();
    return crowds.length == 0 ? 0 : crowds[3 * crowds.length / 4] / 16.0;
  }

  private void repel(int v, int cell) {
    for (int u = first[cell], seen = 0; u >= 0 && seen < MOST_COMPARED; u = next[u], seen++) {
      double dx = x[v] - x[u];
      double dy = y[v] - y[u];
      double distance = Math.sqrt(dx * dx + dy * dy) + 1e-9;
      if (distance < GAP) {
        double push = (GAP - distance) / (2 * distance);
        x[v] += push * dx;
        y[v] += push * dy;
        x[u] -= push * dx;
        y[u] -= push * dy;
      }
    }
  }

  private int cell(double column, double row) {
    long key = (long) Math.floor(column) * 1_000_003 + (long) Math.floor(row);
    return (int) HashCommon.mix(key) & (first.length - 1);
  }
}
