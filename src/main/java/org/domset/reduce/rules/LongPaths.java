package org.domset.reduce.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Set;
import org.domset.reduce.State;
import org.domset.reduce.VertexMap;
import org.domset.reduce.shapes.Chain;

/**
 * Solves or shortens chains s, u₁, …, uₖ, t whose inner vertices have degree 2, in O(n + m) time.
 *
 * <ul>
 *   <li>A <b>pendant path</b> is dominated greedily from its loose end. All behind the scan is
 *       covered, so the candidate farthest ahead is the most useful.
 *   <li>A <b>cycle</b> (s = t) is solved as in {@link ArticulationPoint}: of the smallest sets,
 *       prefer one that holds s, then one that dominates s.
 *   <li>Three uncovered vertices <b>enclosed</b> by two covered ones: select the middle one, which
 *       is its own witness in {@link RuleOne}.
 *   <li>A stretch of five or more free vertices is <b>shortened</b> by a multiple of three, 3ℓ. Any
 *       solution spends at least ℓ vertices on the part removed, and with exactly ℓ it passes
 *       domination along just as one edge does. Lifting puts back every third vertex.
 * </ul>
 *
 * <p>A chain between two branching ends is not solved by a scan, even if it holds a covered or
 * redundant vertex: its best solution can depend on both sides.
 */
final class LongPaths extends LibraryRule {
  @Override
  public void apply(State state) {
    VertexMap visited = state.scratch(0);
    state.forEach(
        state.changedVertices(0),
        u -> {
          if (state.degree(u) <= 2 && !visited.contains(u)) {
            int[] chain = Chain.through(state, u);
            for (int i = 1; i < chain.length - 1; i++) {
              visited.add(chain[i]);
            }
            applyTo(state, chain);
          }
        });
  }

  static void applyTo(State state, int[] chain) {
    if (state.degree(chain[0]) == 1) {
      solvePendant(state, chain);
    } else if (chain[0] == chain[chain.length - 1]) {
      solveCycle(state, chain);
    } else if (!selectEnclosed(state, chain)) {
      shortenFreeStretches(state, chain);
    }
  }

  private static void solvePendant(State state, int[] chain) {
    int last = chain.length - 1;
    int to = state.degree(chain[last]) == 1 ? last : last - 1;
    int[] picks = Chain.scan(state, chain, 0, to, last).orElseThrow().toIntArray();
    if (picks.length > 0) {
      state
          .because(
              "The path from the leaf {s} to {t} is best dominated from its loose end, always by the candidate farthest ahead: select {pick}.",
              chain[0],
              chain[last])
          .role("pick", picks)
          .select(picks);
    }
  }

  private static void solveCycle(State state, int[] chain) {
    int k = chain.length - 2;
    int[][] trials = {{0, k + 1}, {1}, {k}, {}}; // s stands at both ends of the chain
    int[] best = {};
    for (int[] given : trials) {
      if (given.length > 0 && state.isRedundant(chain[given[0]])) {
        continue;
      }
      IntArrayList picks = Chain.scan(state, chain, 1, k, k, given).orElse(null);
      if (picks != null && given.length > 0) {
        picks.add(0, chain[given[0]]);
      }
      if (picks != null && (best.length == 0 || picks.size() < best.length)) {
        best = picks.toIntArray();
      }
    }
    state
        .because(
            "The cycle hangs on {s} alone. Of the smallest sets that dominate the rest of it, this one does the most for {s}: select {pick}.",
            chain[0])
        .role("pick", best)
        .select(best);
  }

  static boolean selectEnclosed(State state, int[] chain) {
    for (int i = 3; i < chain.length - 3; i++) {
      if (state.isFree(chain[i])
          && state.needCount(chain[i]) == 3
          && state.isCovered(chain[i - 2])
          && state.isCovered(chain[i + 2])) {
        state
            .because(
                "{x}, {y} and {z} lie between two covered vertices, so no candidate of {y} does more than {y} itself: select it.",
                chain[i - 1],
                chain[i],
                chain[i + 1])
            .select(chain[i]);
        return true;
      }
    }
    return false;
  }

  private static void shortenFreeStretches(State state, int[] chain) {
    int start = 1;
    for (int i = 1; i < chain.length; i++) {
      if (i == chain.length - 1 || !state.isFree(chain[i])) {
        int triples = (i - start - 2) / 3;
        if (triples > 0) {
          shorten(state, Arrays.copyOfRange(chain, start, start + 3 * triples + 2));
        }
        start = i + 1;
      }
    }
  }

  /** Removes all but the ends of a stretch of 3ℓ + 2 free vertices. */
  static void shorten(State state, int[] stretch) {
    int p = stretch[0];
    int q = stretch[stretch.length - 1];
    int[] removed = Arrays.copyOfRange(stretch, 1, stretch.length - 1);
    state
        .because(
            "Every three free vertices of a chain cost exactly one. Take out {removed}, join {p} to {q}, and pay for them when lifting.",
            p,
            q)
        .role("removed", removed)
        .addEdge(p, q)
        .remove(removed)
        .lift(removed.length / 3, solution -> putBack(p, q, removed, solution));
  }

  private static void putBack(int p, int q, int[] removed, Set<Integer> solution) {
    // A selected end dominated the other through the new edge; a vertex next to that one does now.
    int first = solution.contains(p) ? 2 : solution.contains(q) ? 0 : 1;
    for (int i = first; i < removed.length; i += 3) {
      solution.add(removed[i]);
    }
  }
}
