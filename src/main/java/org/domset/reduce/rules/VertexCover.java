package org.domset.reduce.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.domset.reduce.State;
import org.domset.reduce.VertexMap;
import org.domset.reduce.shapes.Links;

/**
 * Let Q be the vertices that share a link with u. If every two of Q share a link too, and Q reaches
 * all of need(u), select Q.
 *
 * <p>Safe because a solution holds one end of every link, so it misses at most one vertex of Q and
 * u. If that one is in Q, it can be traded for u. The cost per u is the sum of the degrees in Q,
 * without the largest.
 */
final class VertexCover extends LibraryRule {
  @Override
  public void apply(State state) {
    state.forEach(state.changedVertices(2), u -> applyAt(state, u));
  }

  static void applyAt(State state, int u) {
    if (!state.isSelectable(u)) {
      return;
    }
    VertexMap inClique = state.scratch(0);
    IntArrayList partners = new IntArrayList();
    for (int i = 0; i < state.degree(u); i++) {
      int r = state.neighbour(u, i);
      if (Links.isLink(state, r) && inClique.add(Links.partner(state, r, u))) {
        partners.add(Links.partner(state, r, u));
      }
    }
    if (partners.isEmpty()) {
      return;
    }
    int[] clique = partners.toIntArray();
    if (reachesNeed(state, clique, u) && isClique(state, clique, inClique)) {
      state
          .because(
              "Let Q be the vertices linked to {u}: {Q}. A solution lacks at most one of them and {u}, and the need of {u} lies within the need of {Q}: select {Q}.",
              u)
          .role("Q", clique)
          .select(clique);
    }
  }

  private static boolean reachesNeed(State state, int[] clique, int u) {
    for (int w : state.need(u)) {
      boolean reached = w != u && Links.isLink(state, w);
      for (int i = 0; !reached && i < clique.length; i++) {
        reached = state.reaches(clique[i], w);
      }
      if (!reached) {
        return false;
      }
    }
    return true;
  }

  private static boolean isClique(State state, int[] clique, VertexMap inClique) {
    int hub = clique[0]; // need not be scanned: the others' lists show all its pairs
    for (int x : clique) {
      hub = state.degree(x) > state.degree(hub) ? x : hub;
    }
    for (int x : clique) {
      if (x != hub && partnersAmong(state, x, inClique) < clique.length - 1) {
        return false;
      }
    }
    return true;
  }

  private static int partnersAmong(State state, int x, VertexMap inClique) {
    VertexMap counted = state.scratch(1);
    int count = 0;
    for (int i = 0; i < state.degree(x); i++) {
      int r = state.neighbour(x, i);
      if (Links.isLink(state, r)) {
        int partner = Links.partner(state, r, x);
        count += inClique.contains(partner) && counted.add(partner) ? 1 : 0;
      }
    }
    return count;
  }
}
