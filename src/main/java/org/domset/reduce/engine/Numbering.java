package org.domset.reduce.engine;

import java.util.Arrays;
import org.domset.graph.Graph;

/**
 * How a state numbers the vertices of its input. A large graph is numbered in breadth-first order,
 * so that neighbours lie close in memory; that makes the rules several times faster. All that
 * leaves the state is translated back.
 */
public final class Numbering {
  /** A graph below this size fits in the processor's cache, and keeps its own numbers. */
  static final int LARGE = 10_000;

  private final int[] outer;
  private final int[] inner;

  /** A cover keeps its order: an earlier stage has chosen it, and ties depend on it. */
  Numbering(Graph graph, boolean keepOrder) {
    int n = graph.vertexCount();
    outer = new int[n];
    inner = new int[n];
    Arrays.fill(inner, -1);
    int count = 0;
    for (int seed = 0; seed < n; seed++) {
      int head = count;
      count = append(seed, count);
      for (; n >= LARGE && !keepOrder && head < count; head++) {
        for (int i = 0; i < graph.degree(outer[head]); i++) {
          count = append(graph.neighbour(outer[head], i), count);
        }
      }
    }
  }

  /** The input's index for a vertex of the state. One that was added keeps its own. */
  int outer(int vertex) {
    return vertex < outer.length ? outer[vertex] : vertex;
  }

  /** The same for all vertices of the start. */
  int[] outer() {
    return outer;
  }

  /** The state's index for a vertex of the input. */
  int inner(int vertex) {
    return inner[vertex];
  }

  private int append(int vertex, int count) {
    if (inner[vertex] >= 0) {
      return count;
    }
    inner[vertex] = count;
    outer[count] = vertex;
    return count + 1;
  }
}
