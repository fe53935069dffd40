package org.domset.solve.exact.clique;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.domset.run.Run;

/**
 * Lists the large independent sets of a small graph, by branch and bound on bit sets.
 *
 * <p>At each node the candidates are split greedily into cliques. An independent set has at most
 * one vertex of each, so only the vertices beyond the first few cliques need a branch. This is the
 * colouring bound of maximum clique search, on the complement. Memory is n² bits.
 */
final class IndependentSets {
  private final int words;

  /** The vertices in the order of the search, in which those of high degree come last. */
  private final int[] vertices;

  private final long[][] adjacent;
  private final int[] chosen;
  private final long[] unsplit;
  private final long[] joinable;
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
    unsplit = new long[words];
    joinable = new long[words];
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
    work += 32 + (long) count * (4 + words);
    if (!run.tick(work >> 9)) {
      return false;
    }
    work &= 511;
    if (depth + count < least) {
      return true;
    }
    int[] branches = new int[count];
    long[] next = new long[words];
    for (int i = split(candidates, least - depth, branches) - 1; i >= 0; i--) {
      int v = branches[i] & 0xFFFF;
      if (depth + (branches[i] >> 16) < least) {
        break;
      }
      candidates[v >> 6] &= ~(1L << v);
      for (int w = 0; w < words; w++) {
        next[w] = candidates[w] & ~adjacent[v][w];
      }
      chosen[depth] = v;
      if (!expand(next, depth + 1, visitor, run)) {
        return false;
      }
    }
    return true;
  }

  /** Lists the vertices of clique number {@code first} and later, each with that number. */
  private int split(long[] candidates, int first, int[] branches) {
    System.arraycopy(candidates, 0, unsplit, 0, words);
    int count = 0;
    int clique = 0;
    for (int start = 0; start < words; ) {
      if (unsplit[start] == 0) {
        start++;
        continue;
      }
      clique++;
      System.arraycopy(unsplit, 0, joinable, 0, words);
      for (int w = start; w < words; w++) {
        while (joinable[w] != 0) {
          int v = (w << 6) + Long.numberOfTrailingZeros(joinable[w]);
          unsplit[w] &= ~(1L << v);
          for (int x = w; x < words; x++) {
            joinable[x] &= adjacent[v][x];
          }
          if (clique >= first) {
            branches[count++] = (clique << 16) | v;
          }
        }
      }
    }
    return count;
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
