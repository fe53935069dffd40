package org.domset.view.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.SplittableRandom;
import org.domset.graph.Graph;

/**
 * Removes what a person would not draw: vertices that touch, edges that pass through a vertex, and
 * needless crossings. It moves one vertex at a time under simulated annealing (Davidson and Harel,
 * 1996), with stress as part of the energy. A move takes O(Δ (n + m)) time, so the graph is small.
 */
final class Tidier {
  private static final double VERTEX_GAP = 0.8;
  private static final double EDGE_GAP = 0.42;
  private static final double CROWDING = 24;
  private static final double GRAZING = 20;
  private static final double CROSSING = 0.6;
  private static final double FIRST_HEAT = 0.12;

  private final Graph graph;
  private final int[][] distance;
  private final int[] ends;
  private final Points points;

  /** In a dense graph most crossings are needed, and chasing the others only distorts it. */
  private final boolean sparse;

  Tidier(Graph graph, int[][] distance, Points points) {
    this.graph = graph;
    this.distance = distance;
    this.points = points;
    IntArrayList list = new IntArrayList();
    graph.forEachEdge((u, v) -> list.addAll(IntList.of(u, v)));
    ends = list.toIntArray();
    sparse = graph.edgeCount() <= 3 * graph.vertexCount() - 6;
  }

  /** How bad the drawing is. */
  double energy() {
    double sum = 0;
    for (int v = 0; v < distance.length; v++) {
      sum += stress(v) + flaws(v);
    }
    return sum;
  }

  /** Anneals for about this many elementary tests, unless the drawing has no flaw. */
  void tidy(long work, SplittableRandom random) {
    int n = distance.length;
    double flaws = 0;
    for (int v = 0; v < n; v++) {
      flaws += flaws(v);
    }
    if (flaws < 0.01) {
      return;
    }
    long perMove = (long) (n + ends.length / 2) * (1 + ends.length / n);
    long moves = Math.min(500L * n, work / perMove);
    boolean thorough = moves >= 150L * n; // with fewer, heat would do more harm than is mended
    for (long move = 0; move < moves; move++) {
      double left = 1 - (double) move / moves;
      double heat = thorough ? FIRST_HEAT * left * left * left * left : 0;
      double reach = random.nextInt(4) == 0 ? 2.2 * left : 0.02 + 0.4 * left * left;
      tryMove((int) (move % n), reach, heat, random);
    }
  }

  private void tryMove(int v, double reach, double heat, SplittableRandom random) {
    double x = points.x[v];
    double y = points.y[v];
    double allowed = stress(v) + flaws(v) - heat * StrictMath.log(1 - random.nextDouble());
    points.x[v] += reach * (2 * random.nextDouble() - 1);
    points.y[v] += reach * (2 * random.nextDouble() - 1);
    double stress = stress(v);
    if (stress > allowed || stress + flaws(v) > allowed) {
      points.x[v] = x;
      points.y[v] = y;
    }
  }

  private double stress(int v) {
    double sum = 0;
    for (int u = 0; u < distance.length; u++) {
      sum += u == v ? 0 : square(points.distance(u, v) / distance[v][u] - 1);
    }
    return sum;
  }

  private double flaws(int v) {
    double sum = 0;
    for (int u = 0; u < distance.length; u++) {
      sum += u == v ? 0 : CROWDING * square(Math.max(0, VERTEX_GAP - points.distance(u, v)));
    }
    for (int e = 0; e < ends.length; e += 2) {
      sum += grazing(v, ends[e], ends[e + 1]);
    }
    for (int i = 0; i < graph.degree(v); i++) {
      int w = graph.neighbour(v, i);
      for (int u = 0; u < distance.length; u++) {
        sum += grazing(u, v, w);
      }
      for (int e = 0; sparse && e < ends.length; e += 2) {
        sum +=
            separates(v, w, ends[e], ends[e + 1]) && separates(ends[e], ends[e + 1], v, w)
                ? CROSSING
                : 0;
      }
    }
    return sum;
  }

  /** The penalty for the edge a-b passing close to v. */
  private double grazing(int v, int a, int b) {
    double dx = points.x[b] - points.x[a];
    double dy = points.y[b] - points.y[a];
    double along = (points.x[v] - points.x[a]) * dx + (points.y[v] - points.y[a]) * dy;
    double length = dx * dx + dy * dy;
    if (v == a || v == b || along <= 0 || along >= length) {
      return 0;
    }
    double gap = square(side(a, b, v)) / length;
    double weight = sparse ? GRAZING : GRAZING / 8;
    return gap >= EDGE_GAP * EDGE_GAP ? 0 : weight * square(EDGE_GAP - Math.sqrt(gap));
  }

  /** Whether c and d lie on different sides of the line through a and b. */
  private boolean separates(int a, int b, int c, int d) {
    return side(a, b, c) * side(a, b, d) < 0;
  }

  private double side(int a, int b, int c) {
    double[] x = points.x;
    double[] y = points.y;
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }

  private static double square(double value) {
    return value * value;
  }
}
