package org.domset.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.domset.run.Internal;
import org.domset.run.Parallel;

/**
 * Collects edges between the vertices {@code 0..n-1} and builds a {@link Graph} in O(n + m log Δ)
 * time. Loops and repeated edges are dropped. At its peak it holds up to 24 bytes per added edge.
 */
public final class GraphBuilder {
  /** Fewer edges are not worth a thread. */
  private static final int LEAST_SHARE = 100_000;

  /** Each share takes 4 bytes per vertex, and more threads only wait for memory. */
  private static final int MOST_SHARES = 4;

  private int shares = 1;
  private final IntArrayList ends = new IntArrayList();
  private int vertexCount;

  GraphBuilder(int vertexCount) {
    if (vertexCount < 0) {
      throw new InputException("A graph cannot have " + vertexCount + " vertices. Use 0 or more.");
    }
    this.vertexCount = vertexCount;
  }

  /** Adds the edge u-v. The graph grows to hold both ends. */
  public GraphBuilder addEdge(int u, int v) {
    if ((u | v) < 0) {
      throw new InputException("The edge " + u + ", " + v + " has a negative end. Count from 0.");
    }
    vertexCount = Math.max(vertexCount, Math.max(u, v) + 1);
    if (u != v) {
      ends.add(u);
      ends.add(v);
    }
    return this;
  }

  /** Adds a vertex without edges and returns it. */
  public int addVertex() {
    return vertexCount++;
  }

  /** Adds so many edges between vertices that exist, given as pairs of different ends. */
  @Internal
  public void addEdges(int[] pairs, int count) {
    ends.addElements(ends.size(), pairs, 0, 2 * count);
  }

  /** Makes room for so many edges, and lets so many threads build the graph if it is large. */
  @Internal
  public void expect(int edges, int threads) {
    ends.ensureCapacity(2 * edges);
    shares = Math.max(1, Math.min(Math.min(threads, MOST_SHARES), edges / LEAST_SHARE));
  }

  /** The graph, with labels that count from 1. */
  public Graph build() {
    // For each share of the edges and each vertex: first a count, then where to write.
    int[][] next = new int[shares][];
    Parallel.each(shares, share -> next[share] = degreesIn(share));
    int[] start = new int[vertexCount + 1];
    for (int v = 0, sum = 0; v < vertexCount; v++) {
      for (int[] ofShare : next) {
        int degree = ofShare[v];
        ofShare[v] = sum;
        sum += degree;
      }
      start[v + 1] = sum;
    }
    int[] neighbours = new int[ends.size()];
    Parallel.each(shares, share -> write(share, next[share], neighbours));
    AtomicBoolean repeats = new AtomicBoolean();
    Parallel.each(shares, share -> sort(share, start, neighbours, repeats));
    return new Graph(
        start,
        repeats.get() ? withoutRepeats(start, neighbours) : neighbours,
        Labels.numbered(vertexCount, 1),
        Positions.NONE);
  }

  private int firstEnd(int share) {
    return 2 * Parallel.border(ends.size() / 2, share, shares);
  }

  private int[] degreesIn(int share) {
    int[] pairs = ends.elements();
    int[] degree = new int[vertexCount];
    for (int i = firstEnd(share), end = firstEnd(share + 1); i < end; i++) {
      degree[pairs[i]]++;
    }
    return degree;
  }

  private void write(int share, int[] next, int[] neighbours) {
    int[] pairs = ends.elements();
    for (int i = firstEnd(share), end = firstEnd(share + 1); i < end; i++) {
      neighbours[next[pairs[i]]++] = pairs[i ^ 1];
    }
  }

  /** Sorts the lists of a share of the vertices. Most files have them in order already. */
  private void sort(int share, int[] start, int[] neighbours, AtomicBoolean repeats) {
    int end = Parallel.border(vertexCount, share + 1, shares);
    for (int v = Parallel.border(vertexCount, share, shares); v < end; v++) {
      if (!isRising(neighbours, start[v], start[v + 1])) {
        Arrays.sort(neighbours, start[v], start[v + 1]);
        if (!isRising(neighbours, start[v], start[v + 1])) {
          repeats.setPlain(true);
        }
      }
    }
  }

  private static boolean isRising(int[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (values[i - 1] >= values[i]) {
        return false;
      }
    }
    return true;
  }

  private int[] withoutRepeats(int[] start, int[] neighbours) {
    int kept = 0;
    for (int v = 0; v < vertexCount; v++) {
      int from = start[v];
      start[v] = kept;
      int previous = -1;
      for (int i = from; i < start[v + 1]; i++) {
        if (neighbours[i] != previous) {
          previous = neighbours[i];
          neighbours[kept++] = previous;
        }
      }
    }
    start[vertexCount] = kept;
    return Arrays.copyOf(neighbours, kept);
  }
}
