package org.domset.reduce.engine;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.domset.graph.Graph;

/**
 * A graph whose edges can be removed and added in constant time. Each entry of a neighbour list
 * knows where its mirror entry lies. It takes 12 bytes per vertex and 16 per edge.
 */
public final class Adjacency {
  /** Up to this degree, an adjacency test scans the list. */
  private static final int SHORT_LIST = 16;

  private final Graph original;
  private final Numbering numbering;
  private int[] start;
  private int[] degree;
  private int[] capacity;
  private int[] neighbour;
  private int[] mirror;
  private int used;
  private int edgeCount;

  /** The pairs of hubs whose adjacency differs from the original graph. */
  private final LongOpenHashSet flipped = new LongOpenHashSet(0);

  Adjacency(Graph graph, Numbering numbering) {
    this.numbering = numbering;
    int n = graph.vertexCount();
    original = graph;
    edgeCount = graph.edgeCount();
    start = new int[n];
    degree = new int[n];
    capacity = new int[n];
    for (int v = 0; v < n; v++) {
      start[v] = used;
      capacity[v] = graph.degree(numbering.outer(v));
      used += capacity[v];
    }
    neighbour = new int[used];
    mirror = new int[used];
    for (int u = 0; u < n; u++) {
      for (int i = 0; degree[u] < capacity[u]; i++) {
        int v = numbering.inner(graph.neighbour(numbering.outer(u), i));
        if (u < v) {
          link(u, v);
        }
      }
    }
  }

  int edgeCount() {
    return edgeCount;
  }

  public int degree(int v) {
    return degree[v];
  }

  public int neighbour(int v, int position) {
    return neighbour[start[v] + position];
  }

  public boolean hasEdge(int u, int v) {
    if (Math.min(degree[u], degree[v]) > SHORT_LIST && areHubs(u, v)) {
      return original.hasEdge(numbering.outer(u), numbering.outer(v))
          != flipped.contains(pair(u, v));
    }
    return (degree[u] <= degree[v] ? positionOf(u, v) : positionOf(v, u)) >= 0;
  }

  /** Where v stands in the list of u, or -1. */
  public int positionOf(int u, int v) {
    for (int i = 0; i < degree[u]; i++) {
      if (neighbour[start[u] + i] == v) {
        return i;
      }
    }
    return -1;
  }

  void makeRoomFor(int vertex) {
    start = IntArrays.grow(start, vertex + 1);
    degree = IntArrays.grow(degree, vertex + 1);
    capacity = IntArrays.grow(capacity, vertex + 1);
  }

  /** Removes an edge. In both lists, the last entry moves into its place. */
  void removeAt(int u, int position) {
    int slot = start[u] + position;
    int v = neighbour[slot];
    int mirrorSlot = mirror[slot];
    move(start[u] + --degree[u], slot);
    move(start[v] + --degree[v], mirrorSlot);
    edgeCount--;
    flip(u, v);
  }

  void add(int u, int v) {
    makeRoom(u);
    makeRoom(v);
    link(u, v);
    edgeCount++;
    flip(u, v);
  }

  private void link(int u, int v) {
    int slot = start[u] + degree[u]++;
    int mirrorSlot = start[v] + degree[v]++;
    neighbour[slot] = v;
    neighbour[mirrorSlot] = u;
    mirror[slot] = mirrorSlot;
    mirror[mirrorSlot] = slot;
  }

  private void move(int from, int to) {
    if (from != to) {
      neighbour[to] = neighbour[from];
      mirror[to] = mirror[from];
      mirror[mirror[to]] = to;
    }
  }

  private void makeRoom(int v) {
    if (degree[v] < capacity[v]) {
      return;
    }
    capacity[v] = 2 * degree[v] + 1;
    neighbour = IntArrays.grow(neighbour, used + capacity[v]);
    mirror = IntArrays.grow(mirror, used + capacity[v]);
    for (int i = 0; i < degree[v]; i++) {
      move(start[v] + i, used + i);
    }
    start[v] = used;
    used += capacity[v];
  }

  private void flip(int u, int v) {
    if (areHubs(u, v) && !flipped.remove(pair(u, v))) {
      flipped.add(pair(u, v));
    }
  }

  private boolean areHubs(int u, int v) {
    return capacity[u] > SHORT_LIST
        && Math.max(u, v) < original.vertexCount()
        && original.degree(numbering.outer(u)) > SHORT_LIST
        && original.degree(numbering.outer(v)) > SHORT_LIST;
  }

  public static long pair(int u, int v) {
    return ((long) Math.min(u, v) << 32) | Math.max(u, v);
  }
}
