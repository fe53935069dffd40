package org.domset.reduce.rules;

import org.domset.reduce.State;

/**
 * If u is uncovered and all its neighbours are redundant, select u.
 *
 * <p>Safe because no other vertex may dominate u. Constant time per vertex.
 */
final class Isolated extends LibraryRule {
  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public void apply(State state) {
    state.forEach(
        state.changedVertices(0),
        u -> {
          if (state.isFree(u) && state.candidateCount(u) == 1) {
            state.because("The only candidate of {u} is {u} itself: select it.", u).select(u);
          }
        });
  }
}
