package org.domset.graph;

import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.domset.run.Internal;

/**
 * An immutable, simple, undirected graph.
 *
 * <p>A <em>vertex</em> is an index in {@code 0..n-1}; its <em>label</em> is what the user calls it.
 * Unless other labels are given they count from 1, as in PACE files. Neighbours are sorted. A graph
 * takes 4 bytes per vertex and 8 per edge, plus any labels that are texts.
 */
public final class Graph {
  private final int[] start;
  private final int[] neighbours;
  private final Labels labels;
  private final Positions positions;

  Graph(int[] start, int[] neighbours, Labels labels, Positions positions) {
    this.positions = positions;
    this.start = start;
    this.neighbours = neighbours;
    this.labels = labels;
  }

  /** A builder for a graph with at least this many vertices. */
  public static GraphBuilder builder(int vertexCount) {
    return new GraphBuilder(vertexCount);
  }

  /**
   * A small graph from text such as {@code "0-1 1-2 2-0 5"}; a label that stands alone is a vertex
   * without edges. If all labels are numbers the vertices are in numeric order, otherwise in order
   * of appearance.
   */
  public static Graph parse(String edges) {
    return EdgeText.parse(edges);
  }

  /** The number of vertices, n. */
  public int vertexCount() {
    return start.length - 1;
  }

  /** The number of edges, m. */
  public int edgeCount() {
    return start[start.length - 1] / 2;
  }

  /** The number of neighbours of a vertex. */
  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  /** The neighbour at a position in {@code 0..degree-1}. Unlike the list, it copies nothing. */
  public int neighbour(int vertex, int position) {
    return neighbours[start[vertex] + Objects.checkIndex(position, degree(vertex))];
  }

  /** A sorted copy of the neighbours of a vertex. */
  public int[] neighbours(int vertex) {
    return Arrays.copyOfRange(neighbours, start[vertex], start[vertex + 1]);
  }

  /** Writes a vertex and its neighbours in rising order, and returns the position after them. */
  @Internal
  public int copyClosedNeighbourhood(int vertex, int[] target, int position) {
    int next = position;
    int smaller = 0;
    for (int i = start[vertex]; i < start[vertex + 1]; i++) {
      int isLarger = (vertex - neighbours[i]) >>> 31; // no branch: it would be mispredicted
      target[next++ + isLarger] = neighbours[i];
      smaller += 1 - isLarger;
    }
    target[position + smaller] = vertex;
    return next + 1;
  }

  /** Visits each edge once, with its smaller end first, in rising order. */
  @Internal
  public void forEachEdge(IntIntBiConsumer visit) {
    for (int u = 0; u < vertexCount(); u++) {
      for (int i = start[u]; i < start[u + 1]; i++) {
        if (u < neighbours[i]) {
          visit.accept(u, neighbours[i]);
        }
      }
    }
  }

  /** Whether an edge joins two vertices, in O(log Δ) time. */
  public boolean hasEdge(int u, int v) {
    return Arrays.binarySearch(neighbours, start[u], start[u + 1], v) >= 0;
  }

  /** The position of a neighbour in the list of a vertex; negative if it is none. */
  @Internal
  public int positionOf(int vertex, int neighbour) {
    return Arrays.binarySearch(neighbours, start[vertex], start[vertex + 1], neighbour)
        - start[vertex];
  }

  /** The user's name for a vertex. */
  public String label(int vertex) {
    return labels.label(Objects.checkIndex(vertex, vertexCount()));
  }

  /** Whether some vertex has this label. A number or other object stands for its text. */
  public boolean hasLabel(Object label) {
    return labels.find(String.valueOf(label)) >= 0;
  }

  /**
   * The vertex with a label. A number or other object stands for its text.
   *
   * @throws InputException if there is none
   */
  public int vertex(Object label) {
    int vertex = labels.find(String.valueOf(label));
    if (vertex < 0) {
      throw new InputException("No vertex has the label \"" + label + "\". " + labels.hint());
    }
    return vertex;
  }

  /** The vertex with a label, or -1. */
  @Internal
  public int find(String label) {
    return labels.find(label);
  }

  /** The vertex whose label is this number, or -1. */
  @Internal
  public int find(int number) {
    return labels.find(number);
  }

  /** What the labels look like, as a sentence for error messages. */
  @Internal
  public String labelHint() {
    return labels.hint();
  }

  /** The same graph under other labels, one for each vertex and all different. */
  public Graph withLabels(List<String> names) {
    if (names.size() != vertexCount()) {
      throw new InputException(
          names.size() + " labels were given for " + vertexCount() + " vertices. Give one each.");
    }
    return new Graph(start, neighbours, Labels.named(names), positions);
  }

  /** The same graph under the labels of another one with as many vertices. */
  public Graph withLabelsOf(Graph other) {
    if (other.vertexCount() != vertexCount()) {
      throw new InputException(
          "The labels of a " + other + " do not fit a " + this + ". The counts must be equal.");
    }
    return new Graph(start, neighbours, other.labels, positions);
  }

  /** The same edges under these labels. Those beyond the last vertex add vertices without edges. */
  @Internal
  public Graph withMoreVertices(List<String> names) {
    int[] longer = Arrays.copyOf(start, names.size() + 1);
    Arrays.fill(longer, start.length, longer.length, start[vertexCount()]);
    return new Graph(longer, neighbours, Labels.named(names), positions);
  }

  /** Where its file has put the vertices. */
  @Internal
  public Positions positions() {
    return positions;
  }

  /** The same graph with its vertices at other places. */
  @Internal
  public Graph withPositions(Positions others) {
    return new Graph(start, neighbours, labels, others);
  }

  @Override
  public String toString() {
    return "graph with " + vertexCount() + " vertices and " + edgeCount() + " edges";
  }
}
