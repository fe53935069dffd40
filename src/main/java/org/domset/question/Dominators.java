package org.domset.question;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.domset.graph.Graph;

/**
 * Who dominates whom, found on the input graph alone by one breadth-first search from the selected
 * vertices. It shares no code with the reductions and solvers whose answers it checks.
 */
public final class Dominators {
  private static final int NONE = -1;

  /** How many sources each vertex remembers: two for total domination, as one may be itself. */
  private final int slots;

  private final int[] source;
  private final int[] distance;

  public Dominators(Question question, int[] selected) {
    Graph graph = question.graph();
    slots = question.isTotal() ? 2 : 1;
    source = new int[slots * graph.vertexCount()];
    distance = new int[source.length];
    Arrays.fill(source, NONE);
    IntArrayList queue = new IntArrayList();
    for (int v : selected) {
      reach(v, v, 0, queue, question.distance());
    }
    for (int head = 0; head < queue.size(); head++) {
      int slot = queue.getInt(head);
      int v = slot / slots;
      for (int i = 0; i < graph.degree(v); i++) {
        reach(graph.neighbour(v, i), source[slot], distance[slot] + 1, queue, question.distance());
      }
    }
  }

  /** The vertices that have a dominator. It takes one bit for each, and so stays in the cache. */
  static BitSet reachedBy(Question question, int[] selected) {
    Graph graph = question.graph();
    BitSet reached = new BitSet(graph.vertexCount());
    if (question.isPlainDomination()) {
      for (int v : selected) {
        reached.set(v);
        for (int i = 0; i < graph.degree(v); i++) {
          reached.set(graph.neighbour(v, i));
        }
      }
    } else {
      Dominators dominators = new Dominators(question, selected);
      for (int v = 0; v < graph.vertexCount(); v++) {
        reached.set(v, dominators.dominator(v) >= 0);
      }
    }
    return reached;
  }

  /** The nearest selected vertex that dominates v, or a negative number. */
  public int dominator(int v) {
    return source[slotOf(v)];
  }

  /** How many edges away that vertex is. */
  public int distance(int v) {
    return distance[slotOf(v)];
  }

  private int slotOf(int v) {
    return slots == 2 && source[2 * v] == v ? 2 * v + 1 : slots * v;
  }

  private void reach(int v, int from, int steps, IntArrayList queue, int limit) {
    for (int slot = slots * v; slot < slots * (v + 1) && source[slot] != from; slot++) {
      if (source[slot] == NONE) {
        source[slot] = from;
        distance[slot] = steps;
        if (steps < limit) {
          queue.add(slot);
        }
        return;
      }
    }
  }
}
