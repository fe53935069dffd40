package org.domset.reduce.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * A key that is equal for shapes that differ only in their numbering. Open columns that lie in the
 * same rows count as one, since a proof for one of them holds for any number.
 */
final class Likeness {
  private enum Kind {
    COLUMN,
    OPEN_COLUMN,
    ENCLOSED_ROW,
    OUTER_ROW
  }

  private record Node(int number, Kind kind, boolean target) {}

  private static final Comparator<Node> BY_ROLE =
      Comparator.comparing(Node::kind).thenComparing(Node::target);

  private final Graph<Node, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
  private final int hash;

  Likeness(Shape shape) {
    List<Node> rows = new ArrayList<>();
    for (Shape.Row row : shape.rows()) {
      Kind kind = row.enclosed() ? Kind.ENCLOSED_ROW : Kind.OUTER_ROW;
      rows.add(new Node(rows.size(), kind, rows.size() == shape.target()));
    }
    Graphs.addAllVertices(graph, rows);
    Set<List<Node>> rowsOfOpenColumns = new HashSet<>();
    for (int column = 0; column < shape.columnCount(); column++) {
      List<Node> own = rowsOf(shape, column).mapToObj(rows::get).toList();
      boolean open = shape.isOpen(column);
      if (!open || rowsOfOpenColumns.add(own)) {
        Node node =
            new Node(
                column, open ? Kind.OPEN_COLUMN : Kind.COLUMN, column == 0 && shape.dropsColumn());
        own.forEach(row -> Graphs.addEdgeWithVertices(graph, node, row));
      }
    }
    hash = graph.vertexSet().stream().map(this::surroundings).sorted().toList().hashCode();
  }

  private static IntStream rowsOf(Shape shape, int column) {
    return IntStream.range(0, shape.rows().size()).filter(r -> shape.rows().get(r).holds(column));
  }

  private String surroundings(Node node) {
    return role(node)
        + Graphs.neighborListOf(graph, node).stream().map(this::role).sorted().toList();
  }

  private String role(Node node) {
    return node.kind() + " " + node.target() + " " + graph.degreeOf(node);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Likeness that
        && hash == that.hash
        && new VF2GraphIsomorphismInspector<>(graph, that.graph, BY_ROLE, null).isomorphismExists();
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
