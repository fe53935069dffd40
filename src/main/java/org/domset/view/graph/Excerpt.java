package org.domset.view.graph;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;

/** The vertices of a graph that a picture shows. Within it they are numbered anew, from 0. */
public final class Excerpt {
  private final int[] vertices;
  private final Int2IntOpenHashMap index = new Int2IntOpenHashMap();
  private final Graph graph;

  /**
   * These vertices, with the edges that any of some graphs on the same vertices has among them. The
   * first graph gives the positions.
   */
  public Excerpt(int[] vertices, Graph... wholes) {
    this.vertices = Arrays.stream(vertices).sorted().toArray();
    index.defaultReturnValue(-1);
    for (int v = 0; v < vertices.length; v++) {
      index.put(this.vertices[v], v);
    }
    GraphBuilder builder = Graph.builder(vertices.length);
    for (Graph whole : wholes) {
      for (int u = 0; u < vertices.length; u++) {
        for (int i = 0; i < whole.degree(this.vertices[u]); i++) {
          int v = index.get(whole.neighbour(this.vertices[u], i));
          if (u < v) {
            builder.addEdge(u, v);
          }
        }
      }
    }
    graph = builder.build().withPositions(wholes[0].positions().of(this.vertices));
  }

  public static Excerpt all(Graph... wholes) {
    return new Excerpt(IntStream.range(0, wholes[0].vertexCount()).toArray(), wholes);
  }

  /** The admitted vertices within a radius of some sources, nearest first, up to a number. */
  public static int[] nearest(
      Graph graph, int[] sources, int radius, int most, IntPredicate admitted) {
    IntLinkedOpenHashSet seen = new IntLinkedOpenHashSet(sources);
    IntArrayList queue = new IntArrayList(seen);
    for (int step = 0, head = 0; step < radius && head < queue.size(); step++) {
      for (int end = queue.size(); head < end; head++) {
        int u = queue.getInt(head);
        for (int i = 0; i < graph.degree(u) && queue.size() < most; i++) {
          int v = graph.neighbour(u, i);
          if (admitted.test(v) && seen.add(v)) {
            queue.add(v);
          }
        }
      }
    }
    return queue.toIntArray();
  }

  public int size() {
    return vertices.length;
  }

  /** The excerpt as a graph of its own. */
  public Graph graph() {
    return graph;
  }

  /** The vertex of the whole graph that has this number here. */
  public int original(int v) {
    return vertices[v];
  }

  public boolean shows(int original) {
    return index.containsKey(original);
  }

  /** How many edges of a whole graph lead from the vertex with this number out of the excerpt. */
  int edgesOut(Graph whole, int v) {
    return (int) Arrays.stream(whole.neighbours(vertices[v])).filter(w -> !shows(w)).count();
  }
}
