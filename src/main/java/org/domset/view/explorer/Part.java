package org.domset.view.explorer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.domset.graph.Components;
import org.domset.graph.Graph;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.Excerpt;
import org.domset.view.svg.Text;

/**
 * The vertices of the input that a page has.
 *
 * @param note names the part; it is empty if the part is the whole
 */
record Part(Excerpt excerpt, String note) {
  static final int MOST_VERTICES = 100_000;
  static final int MOST_AROUND_A_VERTEX = 5_000;
  private static final int MOST_EDGES = 1_000_000;

  /** What is nearest to a centre if one is given, or else as much as a page can have. */
  static Part of(Drawable input, OptionalInt centre) {
    Graph graph = input.scene().graph();
    int n = graph.vertexCount();
    int most = centre.isPresent() ? MOST_AROUND_A_VERTEX : MOST_VERTICES;
    if (n <= most && graph.edgeCount() <= MOST_EDGES) {
      return new Part(Excerpt.all(graph), "");
    }
    int[] sources = centre.isPresent() ? centre.stream().toArray() : largestFirst(graph);
    IntArrayList vertices = new IntArrayList();
    int used = 0;
    while (used < sources.length && vertices.size() < most) {
      int[] source = {sources[used++]};
      int[] near = Excerpt.nearest(graph, source, n, most - vertices.size(), v -> true);
      vertices.addElements(vertices.size(), near);
    }
    int[] kept = withFewEdges(graph, vertices.toIntArray());
    String note =
        "This is a part: %s of the %s, those nearest to %s%s. To see another, give explore a label."
            .formatted(
                Text.count(kept.length),
                Text.count(n, "vertex"),
                input.labels().apply(sources[0]),
                used > 1 ? " and then the largest other components" : "");
    return new Part(new Excerpt(kept, graph), note);
  }

  /** The first vertex of each component. */
  private static int[] largestFirst(Graph graph) {
    Components components = Components.of(graph);
    int[] first = new int[components.count()];
    for (int v = graph.vertexCount() - 1; v >= 0; v--) {
      first[components.componentOf(v)] = v;
    }
    return IntStream.range(0, first.length)
        .boxed()
        .sorted(Comparator.comparingInt(component -> -components.size(component)))
        .mapToInt(component -> first[component])
        .toArray();
  }

  /** As many of the first vertices as have no more than {@code MOST_EDGES} edges among them. */
  private static int[] withFewEdges(Graph graph, int[] vertices) {
    boolean[] taken = new boolean[graph.vertexCount()];
    long edges = 0;
    for (int i = 0; i < vertices.length; i++) {
      edges += Arrays.stream(graph.neighbours(vertices[i])).filter(v -> taken[v]).count();
      if (edges > MOST_EDGES) {
        return Arrays.copyOf(vertices, i);
      }
      taken[vertices[i]] = true;
    }
    return vertices;
  }
}
