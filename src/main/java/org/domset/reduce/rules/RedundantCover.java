package org.domset.reduce.rules;

import org.domset.reduce.State;
import org.domset.reduce.VertexMap;
import org.domset.reduce.shapes.Links;

/**
 * If u is in the base of a redundant triangle, remove its edges to covered vertices that are in no
 * such base.
 *
 * <p>Safe because every solution holds a base vertex, which dominates u through the base edge; the
 * set of solutions stays the same. All bases are spared, or two triangles could remove each other's
 * base edges. O(n + m) time and one adjacency test per link.
 */
final class RedundantCover extends LibraryRule {
  private static final int BASE = 1;

  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public void apply(State state) {
    VertexMap done = state.scratch(0);
    VertexMap kind = state.scratch(1);
    state.forEach(
        state.changedVertices(2),
        link -> {
          if (Links.isTriangle(state, link)) {
            for (int u : state.neighbours(link)) {
              if (done.add(u)) {
                trim(state, link, u, kind);
              }
            }
          }
        });
  }

  private static void trim(State state, int link, int u, VertexMap kind) {
    for (int c : state.neighbours(u)) {
      if (state.isCovered(c) && !isBase(state, c, kind)) {
        state
            .because(
                "The candidates of {link} are {u} and {v}. One must be selected, and either dominates {u}. So {u} can do without the covered vertex {c}: remove their edge.",
                link,
                u,
                Links.partner(state, link, u),
                c)
            .removeEdge(u, c);
      }
    }
  }

  private static boolean isBase(State state, int c, VertexMap kind) {
    if (kind.add(c) && Links.isBase(state, c, -1)) {
      kind.put(c, BASE);
    }
    return kind.get(c, 0) == BASE;
  }
}
