package org.domset.reduce.shapes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.reduce.State;
import org.domset.reduce.VertexMap;

/**
 * Part of a state as a cover: a column for each selectable vertex, a row for each uncovered one.
 *
 * <p>The base vertices of a redundant triangle get no row, provided that the triangle's link has
 * one: whichever base vertex dominates the link dominates both. Building a model uses scratch slot
 * 0.
 *
 * @param vertexOf the vertex of each column
 * @param vertexOfRow the vertex of each row
 * @param impliedRows how many uncovered vertices got no row, being such a base
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Model(Cover cover, int[] vertexOf, int[] vertexOfRow, int impliedRows) {
  /** The model of a union of components. */
  public static Model of(State state, int[] vertices) {
    return of(state, vertices, -1);
  }

  /**
   * The model of a component of the graph without {@code border}. The border vertex gets a column
   * if it is selectable, and never a row.
   */
  public static Model of(State state, int[] vertices, int border) {
    VertexMap columnOf = state.scratch(0);
    IntArrayList columns = new IntArrayList();
    for (int i = border < 0 ? 0 : -1; i < vertices.length; i++) {
      int v = i < 0 ? border : vertices[i];
      if (state.isSelectable(v)) {
        columnOf.put(v, columns.size());
        columns.add(v);
      }
    }
    CoverBuilder builder = Cover.builder(columns.size());
    IntArrayList rows = new IntArrayList();
    int impliedRows = 0;
    for (int w : vertices) {
      if (state.isCovered(w)) {
        continue;
      }
      if (Links.isBase(state, w, border)) {
        impliedRows++;
        continue;
      }
      for (int candidate : state.candidates(w)) {
        builder.add(columnOf.get(candidate, -1));
      }
      builder.endRow();
      rows.add(w);
    }
    Cover cover = builder.build();
    if (state.hasCosts()) {
      cover = cover.withCosts(columns.intStream().map(state::cost).toArray());
    }
    return new Model(cover, columns.toIntArray(), rows.toIntArray(), impliedRows);
  }

  /** The vertex that a column stands for. */
  public int vertex(int column) {
    return vertexOf[column];
  }

  /** The vertices that some columns stand for. */
  public int[] vertices(int[] columns) {
    return Arrays.stream(columns).map(this::vertex).toArray();
  }
}
