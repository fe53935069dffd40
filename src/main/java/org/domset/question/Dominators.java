package org.domset.question;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.domset.graph.Graph;

/**
 * Who dominates whom, found on the input graph alone by one search from all selected vertices. It
 * shares no search with the cover, the reductions and the solvers whose answers it checks.
 */
public final class Dominators {
  private static final int NONE = -1;

  private record Visit(int vertex, int source, int edges, long steps) {}

  private final Reach reach;
  private final boolean total;
  private final int times;

  /** How many sources each vertex remembers. With total domination, one of them may be itself. */
  private final int slots;

  // For each slot: the selected vertex, and the edges and steps of a shortest path from there.
  private final int[] source;
  private final int[] edges;
  private final long[] steps;

  public Dominators(Question question, int[] selected) {
    reach = new Reach(question);
    total = question.isTotal();
    times = question.times();
    slots = Math.min(times, selected.length) + (total ? 1 : 0);
    source = new int[Math.multiplyExact(slots, reach.graph.vertexCount())];
    edges = new int[source.length];
    steps = new long[reach.countsEdges ? 0 : source.length];
    Arrays.fill(source, NONE);
    if (reach.countsEdges) {
      searchByEdges(selected);
    } else {
      searchByLength(selected);
    }
  }

  /** The vertices that have enough dominators. One bit for each stays in the cache. */
  static BitSet reachedBy(Question question, int[] selected) {
    Graph graph = question.graph();
    BitSet reached = new BitSet(graph.vertexCount());
    if (question.isByNeighbours()) {
      for (int v : selected) {
        reached.set(v);
        for (int i = 0; i < graph.degree(v); i++) {
          reached.set(graph.neighbour(v, i));
        }
      }
    } else {
      Dominators dominators = new Dominators(question, selected);
      for (int v = 0; v < graph.vertexCount(); v++) {
        reached.set(v, dominators.slotOf(v, question.times() - 1) != NONE);
      }
    }
    return reached;
  }

  /** The nearest selected vertex that dominates v, or a negative number. */
  public int dominator(int v) {
    return slotOf(v, 0) == NONE ? NONE : source[slotOf(v, 0)];
  }

  /** As many selected vertices that dominate v as it needs and has, the nearest first. */
  public int[] dominators(int v) {
    return IntStream.range(0, Math.min(slots, times))
        .map(rank -> slotOf(v, rank))
        .filter(slot -> slot != NONE)
        .map(slot -> source[slot])
        .toArray();
  }

  /** How many edges away the nearest one is, which must exist. */
  public int distance(int v) {
    return edges[slotOf(v, 0)];
  }

  /**
   * How far away the one at a place in that list is: in lengths with a radius, or else in edges.
   */
  public double length(int v, int rank) {
    return reach.countsEdges ? edges[slotOf(v, rank)] : reach.length(steps[slotOf(v, rank)]);
  }

  private int slotOf(int v, int rank) {
    int left = rank;
    for (int slot = slots * v; slot < slots * (v + 1) && source[slot] != NONE; slot++) {
      if (!(total && source[slot] == v) && left-- == 0) {
        return slot;
      }
    }
    return NONE;
  }

  private void searchByEdges(int[] selected) {
    IntArrayList queue = new IntArrayList();
    for (int v : selected) {
      queue.add(settle(v, v, 0));
    }
    for (int head = 0; head < queue.size(); head++) {
      int slot = queue.getInt(head);
      int v = slot / slots;
      for (int i = 0; i < reach.graph.degree(v); i++) {
        if (reach.out(v, i) != Reach.BLOCKED) {
          int next = settle(reach.graph.neighbour(v, i), source[slot], edges[slot] + 1);
          if (next != NONE && edges[next] < reach.limit) {
            queue.add(next);
          }
        }
      }
    }
  }

  private void searchByLength(int[] selected) {
    PriorityQueue<Visit> queue =
        new PriorityQueue<>(Comparator.comparingLong(Visit::steps).thenComparingInt(Visit::edges));
    Arrays.stream(selected).forEach(v -> queue.add(new Visit(v, v, 0, 0)));
    for (Visit next = queue.poll(); next != null; next = queue.poll()) {
      int v = next.vertex();
      int slot = settle(v, next.source(), next.edges());
      if (slot != NONE) {
        steps[slot] = next.steps();
        for (int i = 0; i < reach.graph.degree(v); i++) {
          long far = next.steps() + reach.out(v, i);
          if (far <= reach.limit) {
            queue.add(new Visit(reach.graph.neighbour(v, i), next.source(), next.edges() + 1, far));
          }
        }
      }
    }
  }

  /** Gives a source the next free slot of a vertex, unless it has one. Returns that slot. */
  private int settle(int v, int from, int edgeCount) {
    for (int slot = slots * v; slot < slots * (v + 1) && source[slot] != from; slot++) {
      if (source[slot] == NONE) {
        source[slot] = from;
        edges[slot] = edgeCount;
        return slot;
      }
    }
    return NONE;
  }
}
