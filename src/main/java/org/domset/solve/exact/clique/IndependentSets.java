package org.domset.solve.exact.clique;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.domset.run.Run;

/**
 * Lists the large independent sets of a small graph, by branch and bound on bit sets.
 *
 * <p>At each node, a {@link CliqueCover} shows that most candidates together hold no set that is
 * large enough, so only the others need a branch. Memory is n² bits.
 */
final class IndependentSets {
  private final int words;

  /** The vertices in the order of the search, in which those of high degree come last. */
  private final int[] vertices;

  private final long[][] adjacent;
  private final int[] chosen;
  private final CliqueCover cliques;
  private int least;
  private long work;

  IndependentSets(int[][] neighbours) {
    int n = neighbours.length;
    words = (n + 63) / 64;
    vertices = order(neighbours);
    int[] position = new int[n];
    for (int i = 0; i < n; i++) {
      position[vertices[i]] = i;
    }
    adjacent = new long[n][words];
    for (int v = 0; v < n; v++) {
      for (int other : neighbours[v]) {
        adjacent[position[v]][position[other] >> 6] |= 1L << position[other];
      }
    }
    chosen = new int[n];
    cliques = new CliqueCover(adjacent);
  }

  /**
   * Shows the visitor every independent set of at least {@code size} vertices. The visitor answers
   * with the least size that it still wants. Returns false if the run ended first.
   */
  boolean list(int size, ToIntFunction<int[]> visitor, Run run) {
    least = size;
    long[] all = new long[words];
    for (int v = 0; v < vertices.length; v++) {
      all[v >> 6] |= 1L << v;
    }
    return expand(all, 0, visitor, run);
  }

  private boolean expand(long[] candidates, int depth, ToIntFunction<int[]> visitor, Run run) {
    if (depth >= least) {
      least = visitor.applyAsInt(Arrays.stream(chosen, 0, depth).map(v -> vertices[v]).toArray());
    }
    int count = 0;
    for (long word : candidates) {
      count += Long.bitCount(word);
    }
    work += 32 + (long) count * (4 + words) + cliques.takeWork();
    if (!run.tick(work >> 9)) {
      return false;
    }
    work &= 511;
    if (depth + count < least) {
      return true;
    }
    int[] branches = new int[count];
    long[] next = new long[words];
    for (int i = cliques.outsiders(candidates, least - depth - 1, branches) - 1; i >= 0; i--) {
      int v = branches[i];
      candidates[v >> 6] &= ~(1L << v);
      for (int w = 0; w < words; w++) {
        next[w] = candidates[w] & ~adjacent[v][w];
      }
      chosen[depth] = v;
      if (!expand(next, depth + 1, visitor, run)) {
        return false;
      } else if (depth + --count < least) {
        break;
      }
    }
    return true;
  }

  /** Fills the order from its end, each time with a vertex of the highest remaining degree. */
  private static int[] order(int[][] neighbours) {
    int[] degree = Arrays.stream(neighbours).mapToInt(list -> list.length).toArray();
    int[] order = new int[degree.length];
    for (int at = order.length - 1; at >= 0; at--) {
      int best = 0;
      for (int v = 1; v < degree.length; v++) {
        best = degree[v] > degree[best] ? v : best;
      }
      order[at] = best;
      degree[best] = -1;
      for (int other : neighbours[best]) {
        degree[other]--;
      }
    }
    return order;
  }
}
