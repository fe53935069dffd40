package org.domset.view.layout;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Finds the pairs of points that are close, in O(n) time, through the cells of a square grid. */
final class Grid {
  /** In a crowd, a point meets only so many of each cell. */
  private static final int MOST_MET = 16;

  /** What happens to two close points, of which u lies at (dx, dy) from v. */
  @FunctionalInterface
  interface Meeting {
    void of(int u, int v, double dx, double dy, double distance);
  }

  private final Points points;
  private final double reach;

  // The points of each cell are a linked list. Cells with the same hash share one.
  private final int[] first;
  private final int[] next;

  Grid(Points points, double reach) {
    this.points = points;
    this.reach = reach;
    first = new int[HashCommon.nextPowerOfTwo(4 * points.x.length + 64)];
    next = new int[points.x.length];
  }

  /** Visits once each pair that is less than the reach apart. */
  void forEachPair(Meeting meeting) {
    Arrays.fill(first, -1);
    for (int u = 0; u < next.length; u++) {
      for (int right = -1; right <= 1; right++) {
        for (int down = -1; down <= 1; down++) {
          meet(u, cell(u, right, down), meeting);
        }
      }
      next[u] = first[cell(u, 0, 0)];
      first[cell(u, 0, 0)] = u;
    }
  }

  /** For each point, how many others are in its cell. */
  int[] crowds() {
    int[] inCell = new int[first.length];
    for (int v = 0; v < next.length; v++) {
      inCell[cell(v, 0, 0)]++;
    }
    int[] crowds = new int[next.length];
    Arrays.setAll(crowds, v -> inCell[cell(v, 0, 0)] - 1);
    return crowds;
  }

  private void meet(int u, int cell, Meeting meeting) {
    for (int v = first[cell], met = 0; v >= 0 && met < MOST_MET; v = next[v], met++) {
      double dx = points.x[u] - points.x[v];
      double dy = points.y[u] - points.y[v];
      if (dx * dx + dy * dy < reach * reach) {
        meeting.of(u, v, dx, dy, Math.sqrt(dx * dx + dy * dy) + 1e-9);
      }
    }
  }

  private int cell(int v, int right, int down) {
    int column = (int) Math.floor(points.x[v] / reach) + right;
    int row = (int) Math.floor(points.y[v] / reach) + down;
    return (HashCommon.mix(column) + row) & (first.length - 1);
  }
}
