package org.domset.reduce.rules;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.domset.reduce.State;

/**
 * If two uncovered redundant vertices have the same candidates, exempt one of them.
 *
 * <p>Safe because both impose the same constraint and neither can be selected. Twins are found by
 * hashing, at any degree, in expected O(n + m) time.
 */
final class RedundantTwins extends LibraryRule {
  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public void apply(State state) {
    Long2IntOpenHashMap firstByHash = new Long2IntOpenHashMap();
    firstByHash.defaultReturnValue(-1);
    state.forEach(
        state.changedVertices(2),
        u -> {
          if (!state.isRedundant(u)) {
            return;
          }
          // The deletion scheme has left a redundant vertex only the edges to its candidates.
          int twin = firstByHash.putIfAbsent(hash(state, u), u);
          if (twin >= 0
              && state.degree(twin) == state.degree(u)
              && state.reachesAll(twin, state.neighbours(u))) {
            state
                .because(
                    "The candidates of {u} are those of its twin {twin}, so whoever dominates {twin} dominates {u}: exempt {u}.",
                    u,
                    twin)
                .exempt(u);
          }
        });
  }

  private static long hash(State state, int u) {
    long sum = 0;
    for (int i = 0; i < state.degree(u); i++) {
      sum += HashCommon.murmurHash3(state.neighbour(u, i) + 1L);
    }
    return sum;
  }
}
