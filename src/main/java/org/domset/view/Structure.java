package org.domset.view;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Components;
import org.domset.graph.Graph;
import org.domset.run.Internal;
import org.domset.view.graph.Drawable;

/**
 * The degrees and components of an instance. A hitting set problem is read as a hypergraph: its
 * sets are the edges, and the degree of an element is the number of sets that hold it.
 */
@Internal
public final class Structure {
  final Instance instance;
  public final boolean ofSets;
  public final int vertices;
  public final int edges;
  public final Components components;
  public final IntSummaryStatistics degrees;
  private final Graph graph;

  public Structure(Instance instance) {
    this.instance = instance;
    ofSets = instance.question().sets().isPresent();
    graph = instance.question().sets().map(Drawable::incidence).orElse(instance.graph());
    vertices = instance.graph().vertexCount();
    edges = instance.question().m();
    components = Components.of(graph);
    degrees = eachDegree().summaryStatistics();
  }

  int degree(int vertex) {
    return graph.degree(vertex);
  }

  public IntStream eachDegree() {
    return IntStream.range(0, vertices).map(graph::degree);
  }

  public int minDegree() {
    return vertices == 0 ? 0 : degrees.getMin();
  }

  public int maxDegree() {
    return vertices == 0 ? 0 : degrees.getMax();
  }

  int leaves() {
    return (int) eachDegree().filter(degree -> degree == 1).count();
  }

  /** The number of vertices in the largest component. */
  int largest() {
    int[] sizes = new int[components.count()];
    for (int v = 0; v < vertices; v++) {
      sizes[components.componentOf(v)]++;
    }
    return IntStream.of(sizes).max().orElse(0);
  }
}
