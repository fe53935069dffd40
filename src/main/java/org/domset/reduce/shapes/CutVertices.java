package org.domset.reduce.shapes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.domset.reduce.State;
import org.domset.reduce.VertexMap;

/**
 * Finds the pieces that hang on a single vertex, by the depth-first search of Hopcroft and Tarjan
 * with an explicit stack. O(n + m) time; it uses scratch slot 0.
 */
public final class CutVertices {
  /**
   * A component of the graph without {@code cutVertex}.
   *
   * @param entry a neighbour of the cut vertex in the piece
   * @param size its number of vertices, or a lower bound on that
   * @param firstNested the pieces from this index up to this one lie inside it
   */
  public record Piece(int cutVertex, int entry, int size, int firstNested) {}

  private final State state;
  private final int smallSize;
  private final VertexMap order;
  private final List<Piece> pieces = new ArrayList<>();
  private final IntArrayList path = new IntArrayList();
  private final IntArrayList nextPosition = new IntArrayList();
  private final IntArrayList low = new IntArrayList();
  private final IntArrayList firstNested = new IntArrayList();
  private int visited;

  private CutVertices(State state, int smallSize) {
    this.state = state;
    this.smallSize = smallSize;
    this.order = state.scratch(0);
  }

  /**
   * All pieces in the components of some vertices, inner ones first; but of those that hold the
   * root of the search, only the ones that may have at most {@code smallSize} vertices.
   */
  public static List<Piece> pieces(State state, int[] vertices, int smallSize) {
    CutVertices search = new CutVertices(state, smallSize);
    for (int root : vertices) {
      if (!search.order.contains(root) && state.run().tick()) {
        search.explore(root);
      }
    }
    return search.pieces;
  }

  private void explore(int root) {
    int rootOrder = visited;
    List<Piece> nearRoot = new ArrayList<>();
    enter(root);
    while (!path.isEmpty() && state.run().tick()) {
      int top = path.size() - 1;
      int v = path.getInt(top);
      int position = nextPosition.set(top, nextPosition.getInt(top) + 1);
      if (position >= state.degree(v)) {
        leave(nearRoot);
      } else if (order.contains(state.neighbour(v, position))) {
        low.set(top, Math.min(low.getInt(top), order.get(state.neighbour(v, position), 0)));
      } else {
        enter(state.neighbour(v, position));
      }
    }
    int total = visited - rootOrder;
    if (!pieces.isEmpty() && pieces.get(pieces.size() - 1).size() == total - 1) {
      pieces.remove(pieces.size() - 1); // a root with one child is no cut vertex
    }
    for (Piece below : nearRoot) {
      if (total - below.size() <= smallSize) {
        pieces.add(new Piece(below.cutVertex(), below.entry(), 0, pieces.size()));
      }
    }
  }

  private void enter(int v) {
    order.put(v, visited);
    path.add(v);
    nextPosition.add(0);
    low.add(visited++);
    firstNested.add(pieces.size());
  }

  private void leave(List<Piece> nearRoot) {
    int child = path.popInt();
    nextPosition.popInt();
    int childLow = low.popInt();
    int nested = firstNested.popInt();
    int top = path.size() - 1;
    if (top < 0) {
      return;
    }
    int parent = path.getInt(top);
    low.set(top, Math.min(low.getInt(top), childLow));
    if (childLow >= order.get(parent, 0)) {
      pieces.add(new Piece(parent, child, visited - order.get(child, 0), nested));
      if (top > 0 && top <= smallSize) {
        nearRoot.add(new Piece(parent, path.getInt(top - 1), visited - order.get(parent, 0), 0));
      }
    }
  }
}
