package org.domset.question;

import java.util.Arrays;
import org.domset.graph.Graph;

/**
 * The directions and lengths of the edges of a graph. Each edge is up to two <em>arcs</em>, and
 * each arc has a length. They take 16 bytes per edge, and must not change once a question has them.
 */
public final class Arcs {
  /** The length of an arc that does not exist. */
  public static final double NONE = Double.POSITIVE_INFINITY;

  private final Graph graph;
  private final int[] start;

  /** For each vertex and each of its neighbours in turn, the length of the arc to it. */
  private final double[] lengths;

  /** No arcs yet. */
  public Arcs(Graph graph) {
    this.graph = graph;
    start = new int[graph.vertexCount() + 1];
    for (int v = 0; v < graph.vertexCount(); v++) {
      start[v + 1] = start[v] + graph.degree(v);
    }
    lengths = new double[start[graph.vertexCount()]];
    Arrays.fill(lengths, NONE);
  }

  private Arcs(Graph graph, int[] start, double[] lengths) {
    this.graph = graph;
    this.start = start;
    this.lengths = lengths;
  }

  /** The same arcs in a graph with the same edges, and perhaps further vertices. */
  Arcs on(Graph other) {
    int[] longer = Arrays.copyOf(start, other.vertexCount() + 1);
    Arrays.fill(longer, start.length, longer.length, lengths.length);
    return new Arcs(other, longer, lengths);
  }

  /** Adds an arc along an edge of the graph. Of two with the same ends, the shorter one counts. */
  public void add(int from, int to, double length) {
    int place = start[from] + position(from, to);
    lengths[place] = Math.min(lengths[place], length);
  }

  /** The length of the arc from a vertex to its neighbour at a position. */
  public double out(int vertex, int position) {
    return lengths[start[vertex] + position];
  }

  /** The same for the arc from that neighbour to the vertex. */
  public double in(int vertex, int position) {
    int other = graph.neighbour(vertex, position);
    return out(other, position(other, vertex));
  }

  private int position(int vertex, int neighbour) {
    int position = graph.positionOf(vertex, neighbour);
    if (position < 0) {
      throw new IllegalArgumentException("No edge joins " + vertex + " and " + neighbour + ".");
    }
    return position;
  }
}
