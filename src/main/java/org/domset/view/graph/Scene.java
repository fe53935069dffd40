package org.domset.view.graph;

import java.util.function.IntFunction;
import org.domset.graph.Graph;

/**
 * What one panel shows, in the vertices of the whole graph.
 *
 * @param graph the graph at that moment, whose edges out of the excerpt become stubs
 */
public record Scene(Graph graph, IntFunction<Mark> marks, Strokes strokes, Givens givens) {
  /** A scene without costs, demands, directions and lengths. */
  public Scene(Graph graph, IntFunction<Mark> marks, Strokes strokes) {
    this(graph, marks, strokes, Givens.NONE);
  }

  /** How each edge looks. */
  @FunctionalInterface
  public interface Strokes {
    Stroke of(int u, int v);
  }
}
