package org.domset.view.layout;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;

/**
 * Places a large connected graph so that its branches lie beside each other, where {@link Stress}
 * would let them overlap. Edges pull, and vertices that are close push each other away.
 *
 * <p>Neighbours are merged until the graph is small. That one is drawn, and the drawing is refined
 * level by level (Walshaw, 2003). There are at most log n levels, each in O(n + m) time.
 */
final class Springs {
  private static final int SMALL = 320;
  private static final double REACH = 3;
  private static final double PUSH = 0.6;
  private static final double ELBOW_ROOM = 1.08;
  private static final int LEAST_ROUNDS = 24;
  private static final int MOST_ROUNDS = 300;
  private static final int MOVES = 600_000;

  private Springs() {}

  /** Whether a graph is wide enough to lie in the plane. In a random one, all is close to all. */
  static boolean suit(Graph graph) {
    long depth = Arrays.stream(Pivots.distances(graph, 0)).max().orElse(0);
    return 16 * depth * depth >= graph.vertexCount();
  }

  /** Places a graph, given a way to place a small one. */
  static Points place(Graph graph, Function<Graph, Points> small) {
    int n = graph.vertexCount();
    if (n <= SMALL) {
      return small.apply(graph);
    }
    int[] group = groups(graph);
    GraphBuilder merged = Graph.builder(1);
    graph.forEachEdge((u, v) -> merged.addEdge(group[u], group[v]));
    Points coarse = place(merged.build(), small);
    double growth = ELBOW_ROOM * Math.sqrt((double) n / coarse.x.length);
    SplittableRandom random = new SplittableRandom(1);
    Points points = new Points(n);
    Arrays.setAll(points.x, v -> growth * (coarse.x[group[v]] + 0.3 * random.nextDouble()));
    Arrays.setAll(points.y, v -> growth * (coarse.y[group[v]] + 0.3 * random.nextDouble()));
    relax(graph, points, Math.max(LEAST_ROUNDS, Math.min(MOST_ROUNDS, MOVES / n)));
    return points;
  }

  /** Pairs neighbours. A vertex that finds no partner joins the smallest group beside it. */
  private static int[] groups(Graph graph) {
    int[] group = new int[graph.vertexCount()];
    int[] size = new int[group.length];
    Arrays.fill(group, -1);
    int count = 0;
    for (int v : IntArrays.shuffle(IntStream.range(0, group.length).toArray(), new Random(1))) {
      if (group[v] < 0) {
        int partner = graph.neighbour(v, 0);
        for (int u : graph.neighbours(v)) {
          int taken = group[u] < 0 ? 0 : size[group[u]];
          int best = group[partner] < 0 ? 0 : size[group[partner]];
          if (taken < best || (taken == best && graph.degree(u) < graph.degree(partner))) {
            partner = u;
          }
        }
        if (group[partner] < 0) {
          size[count] = 1;
          group[partner] = count++;
        }
        group[v] = group[partner];
        size[group[v]]++;
      }
    }
    return group;
  }

  /** Each round moves every vertex along the force on it, by a step that shrinks. */
  private static void relax(Graph graph, Points points, int rounds) {
    Grid grid = new Grid(points, REACH);
    for (int round = 0; round < rounds; round++) {
      Points force = new Points(graph.vertexCount());
      grid.forEachPair(
          (u, v, dx, dy, distance) ->
              force.part(u, v, dx, dy, PUSH * (1 - distance / REACH) / (distance * distance)));
      graph.forEachEdge(
          (u, v) -> {
            double dx = points.x[u] - points.x[v];
            double dy = points.y[u] - points.y[v];
            force.part(u, v, dx, dy, -points.distance(u, v));
          });
      double step = 0.8 * StrictMath.pow(0.04, (double) round / rounds);
      for (int v = 0; v < force.x.length; v++) {
        double strength = Math.sqrt(force.x[v] * force.x[v] + force.y[v] * force.y[v]) + 1e-9;
        points.x[v] += step * force.x[v] / strength;
        points.y[v] += step * force.y[v] / strength;
      }
    }
  }
}
