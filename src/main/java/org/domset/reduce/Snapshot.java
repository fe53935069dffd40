package org.domset.reduce;

import static org.domset.reduce.engine.Workbench.COVERED;
import static org.domset.reduce.engine.Workbench.REDUNDANT;
import static org.domset.reduce.engine.Workbench.SELECTED;

import java.util.function.IntPredicate;
import org.domset.graph.Graph;
import org.domset.run.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A {@link State} at one moment, which never changes. Its graph has all vertices of the input under
 * their labels; those that are dealt with have no edges. Vertices that rules added follow. In the
 * state of a cover the rows follow too, as redundant vertices, and the columns are covered.
 */
public final class Snapshot {
  private final Graph graph;
  private final byte[] classes;
  private final boolean cover;

  /** Null if each vertex costs 1. A vertex beyond its end does too. */
  private final int @Nullable [] costs;

  @Internal
  public Snapshot(Graph graph, byte[] classes, boolean cover) {
    this(graph, classes, cover, null);
  }

  private Snapshot(Graph graph, byte[] classes, boolean cover, int @Nullable [] costs) {
    this.costs = costs;
    this.cover = cover;
    this.graph = graph;
    this.classes = classes;
  }

  /** A graph with classes. The selected vertices cover themselves and their neighbours. */
  @Internal
  public static Snapshot of(
      Graph graph, IntPredicate covered, IntPredicate redundant, IntPredicate selected) {
    byte[] classes = new byte[graph.vertexCount()];
    for (int v = 0; v < classes.length; v++) {
      classes[v] |= (byte) ((covered.test(v) ? COVERED : 0) | (redundant.test(v) ? REDUNDANT : 0));
      if (selected.test(v)) {
        classes[v] |= SELECTED | COVERED;
        for (int neighbour : graph.neighbours(v)) {
          classes[neighbour] |= COVERED;
        }
      }
    }
    return new Snapshot(graph, classes, false);
  }

  /** The same with a cost for each vertex. It keeps the array. */
  @Internal
  public Snapshot withCosts(int[] each) {
    return new Snapshot(graph, classes, cover, each);
  }

  /** A later state of the same vertices, which keep their costs. */
  @Internal
  public Snapshot changedTo(Graph later, byte[] laterClasses) {
    return new Snapshot(later, laterClasses, cover, costs);
  }

  /** Whether the vertices have costs. */
  @Internal
  public boolean hasCosts() {
    return costs != null;
  }

  /** The cost of a vertex, in whole units, when its stage began. */
  @Internal
  public int cost(int vertex) {
    return costs == null || vertex >= costs.length ? 1 : costs[vertex];
  }

  /** The graph at that moment. */
  public Graph graph() {
    return graph;
  }

  /** Whether a vertex is in C: it no longer has to be dominated. */
  public boolean isCovered(int vertex) {
    return (classes[vertex] & COVERED) != 0;
  }

  /** Whether a vertex is in R: it must not be selected. */
  public boolean isRedundant(int vertex) {
    return (classes[vertex] & REDUNDANT) != 0;
  }

  /** Whether a vertex is in D: it is part of the answer. */
  public boolean isSelected(int vertex) {
    return (classes[vertex] & SELECTED) != 0;
  }

  /** Whether the vertices are the columns and rows of a cover. */
  @Internal
  public boolean isCover() {
    return cover;
  }

  /** The classes of each vertex, as bits. */
  @Internal
  public byte[] copyOfClasses() {
    return classes.clone();
  }

  @Override
  public String toString() {
    return "snapshot of a " + graph;
  }
}
