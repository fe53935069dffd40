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

  static void spread(Points points) {
    int[] crowds = new Grid(points, SIDE).crowds();
    Arrays.sort(crowds);
    int crowd = crowds.length == 0 ? 0 : crowds[3 * crowds.length / 4];
    double growth = Math.sqrt(Math.max(1, crowd / CROWD));
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(points.x, v -> growth * points.x[v] + 0.02 * random.nextDouble());
    Arrays.setAll(points.y, v -> growth * points.y[v] + 0.02 * random.nextDouble());
    Grid grid = new Grid(points, GAP);
    for (int round = 0; round < ROUNDS; round++) {
      grid.forEachPair(
          (u, v, dx, dy, distance) -> points.part(u, v, dx, dy, (GAP / distance - 1) / 2));
    }
  }
}
