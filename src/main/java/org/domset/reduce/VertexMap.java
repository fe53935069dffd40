package org.domset.reduce;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A map from vertices to integers that is emptied in constant time; it serves as a set too. Rules
 * get one from {@link State#scratch}. It takes 8 bytes per vertex.
 */
public final class VertexMap {
  private int[] cells; // for each vertex: the generation of its entry, then the value
  private int generation = 1;

  VertexMap(int vertexCount) {
    cells = new int[2 * vertexCount];
  }

  void makeRoomFor(int vertex) {
    cells = IntArrays.grow(cells, 2 * vertex + 2);
  }

  /** Whether a vertex has an entry. */
  public boolean contains(int vertex) {
    return cells[2 * vertex] == generation;
  }

  /** The value of a vertex, or {@code otherwise} if it has no entry. */
  public int get(int vertex, int otherwise) {
    return contains(vertex) ? cells[2 * vertex + 1] : otherwise;
  }

  /** Sets the value of a vertex. */
  public void put(int vertex, int value) {
    cells[2 * vertex] = generation;
    cells[2 * vertex + 1] = value;
  }

  /** Gives a vertex the value 0 unless it has an entry, and says whether it was new. */
  public boolean add(int vertex) {
    if (contains(vertex)) {
      return false;
    }
    put(vertex, 0);
    return true;
  }

  /** Removes all entries. */
  public void clear() {
    if (generation == Integer.MAX_VALUE) {
      Arrays.fill(cells, 0);
      generation = 0;
    }
    generation++;
  }
}
