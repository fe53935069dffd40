package org.domset.view.layout;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Parts points that lie on top of each other, so that zooming in shows each, in O(n) time. */
final class Spreader {
  private static final double GAP = 0.55;
  private static final int ROUNDS = 16;

  /** Where more points than this share a square of this side, pushing alone cannot part them. */
  private static final double CROWD = 10;

  private static final double SIDE = 4 * GAP;

  private Spreader() {}

  /** Enlarges a crowded drawing, and then pushes its points apart. */
  static void spread(Points points) {
    int[] crowds = new Grid(points, SIDE).crowds();
    Arrays.sort(crowds);
    int crowd = crowds.length == 0 ? 0 : crowds[3 * crowds.length / 4];
    double growth = Math.sqrt(Math.max(1, crowd / CROWD));
    Arrays.setAll(points.x, v -> growth * points.x[v]);
    Arrays.setAll(points.y, v -> growth * points.y[v]);
    push(points, 0);
  }

  /** Moves only the points from a number on, and each only a little. */
  static void push(Points points, int first) {
    push(points, first, GAP);
  }

  /** The same until they are a gap apart. */
  static void push(Points points, int first, double gap) {
    SplittableRandom random = new SplittableRandom(1);
    for (int v = first; v < points.x.length; v++) {
      points.x[v] += 0.02 * (random.nextDouble() - 0.5);
      points.y[v] += 0.02 * (random.nextDouble() - 0.5);
    }
    Grid grid = new Grid(points, gap);
    for (int round = 0; round < ROUNDS && first < points.x.length; round++) {
      grid.forEachPair(
          (u, v, dx, dy, distance) -> {
            double half = (gap / distance - 1) / 2;
            points.move(u, dx, dy, u < first ? 0 : half);
            points.move(v, dx, dy, v < first ? 0 : -half);
          });
    }
  }
}
