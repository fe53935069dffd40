package org.domset.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.domset.run.Internal;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Converts graphs to and from JGraphT. */
public final class JGraphT {
  private JGraphT() {}

  /**
   * Copies a JGraphT graph, without its directions, weights, loops and repeated edges. Vertex i is
   * the i-th of {@code vertexSet()}, and its label is its text. Where two vertices have the same
   * text, the later one gets a number after it.
   */
  public static <V, E> Graph toGraph(org.jgrapht.Graph<V, E> source) {
    Object2IntOpenHashMap<V> index = new Object2IntOpenHashMap<>(source.vertexSet().size());
    List<String> labels = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (V vertex : source.vertexSet()) {
      index.put(vertex, labels.size());
      String label = String.valueOf(vertex);
      while (!taken.add(label)) {
        label += " #" + (labels.size() + 1);
      }
      labels.add(label);
    }
    GraphBuilder builder = Graph.builder(labels.size());
    for (E edge : source.edgeSet()) {
      builder.addEdge(
          index.getInt(source.getEdgeSource(edge)), index.getInt(source.getEdgeTarget(edge)));
    }
    return builder.build().withLabels(labels);
  }

  /** Copies a graph into a JGraphT graph whose vertices are the labels. */
  public static org.jgrapht.Graph<String, DefaultEdge> fromGraph(Graph graph) {
    org.jgrapht.Graph<String, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    for (int u = 0; u < graph.vertexCount(); u++) {
      copy.addVertex(graph.label(u));
      for (int v : graph.neighbours(u)) {
        if (v < u) {
          copy.addEdge(graph.label(v), graph.label(u));
        }
      }
    }
    return copy;
  }

  /** The graph's own vertices for some of its copy. */
  @Internal
  public static <V> Set<V> verticesOf(org.jgrapht.Graph<V, ?> source, int[] indices) {
    List<V> all = new ArrayList<>(source.vertexSet());
    return new LinkedHashSet<>(Arrays.stream(indices).mapToObj(all::get).toList());
  }
}
