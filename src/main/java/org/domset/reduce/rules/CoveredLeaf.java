package org.domset.reduce.rules;

import org.domset.reduce.State;

/**
 * If u is covered and selectable and can dominate only one vertex v, forbid u; but select u if it
 * is the last candidate of v.
 *
 * <p>Safe because any other candidate of v does all that u does. Leaves are judged one at a time:
 * two leaves of the same v would otherwise each count on the other. Constant time per vertex.
 */
final class CoveredLeaf extends LibraryRule {
  @Override
  public boolean followsEveryRule() {
    return true;
  }

  @Override
  public void apply(State state) {
    state.forEach(state.changedVertices(0), u -> applyAt(state, u));
  }

  static void applyAt(State state, int u) {
    // The deletion scheme has left a covered vertex only its edges to uncovered ones.
    if (!state.isCovered(u) || state.degree(u) != 1) {
      return;
    }
    int v = state.neighbour(u, 0);
    if (state.candidateCount(v) == 1) {
      state
          .because("The covered leaf {u} is the last candidate of {v}: select it.", u, v)
          .select(u);
    } else {
      state
          .because(
              "The need of {u} is just {v}, and the other candidates of {v} can do that job: forbid {u}.",
              u,
              v)
          .forbid(u);
    }
  }
}
