package org.domset.reduce.rules;

import org.domset.reduce.State;

/**
 * If u and v are selectable and need(u) ⊆ need(v), forbid u, unless v is dearer.
 *
 * <p>Safe because v can replace u in any solution. Vertices are judged one at a time, so of two
 * with the same need only the first goes. Any v must be a candidate of every w in need(u), so only
 * the candidates of the w with the fewest are tried: O(m Δ log Δ) at worst, near-linear when
 * sparse.
 */
final class SubsetRule extends LibraryRule {
  static final String REASON =
      "The need of {u} lies within the need of {v}, which can take its place: forbid {u}.";

  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public void apply(State state) {
    state.forEach(state.changedVertices(0), u -> applyAt(state, u));
  }

  static void applyAt(State state, int u) {
    if (!state.isSelectable(u)) {
      return;
    }
    int[] need = state.need(u);
    int rarest = need[0];
    for (int w : need) {
      rarest = state.candidateCount(w) < state.candidateCount(rarest) ? w : rarest;
    }
    for (int i = -1; i < state.degree(rarest); i++) {
      int v = i < 0 ? rarest : state.neighbour(rarest, i);
      if (v != u
          && state.isSelectable(v)
          && state.cost(v) <= state.cost(u)
          && state.needCount(v) >= need.length
          && state.reachesAll(v, need)) {
        state.because(REASON, u, v).forbid(u);
        return;
      }
    }
  }
}
