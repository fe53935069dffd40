package org.domset.io.kernel;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.domset.graph.Graph;

/**
 * The ids of a kernel file. The vertices are counted in the order of their labels, shorter ones
 * first, so that it does not matter in which order a file lists them. Added ids stay as they are.
 */
final class LabelOrder {
  private static final Comparator<String> SHORTER_FIRST =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final int[] vertices;
  private final int[] ids;

  LabelOrder(Graph graph) {
    vertices = IntStream.range(0, graph.vertexCount()).toArray();
    String[] labels = Arrays.stream(vertices).mapToObj(graph::label).toArray(String[]::new);
    IntArrays.mergeSort(vertices, (u, v) -> SHORTER_FIRST.compare(labels[u], labels[v]));
    ids = new int[vertices.length];
    for (int id = 0; id < ids.length; id++) {
      ids[vertices[id]] = id;
    }
  }

  int id(int vertex) {
    return vertex < ids.length ? ids[vertex] : vertex;
  }

  int vertex(int id) {
    return vertices[id];
  }
}
