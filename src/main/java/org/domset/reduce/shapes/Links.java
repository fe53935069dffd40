package org.domset.reduce.shapes;

import org.domset.reduce.State;

/**
 * A <em>link</em> is an uncovered redundant vertex with exactly two candidates, so every solution
 * holds one of them. If these are adjacent, the three form a <em>redundant triangle</em> and the
 * two candidates are its <em>base</em>.
 */
public final class Links {
  private Links() {}

  /** Whether r is a link. After the deletion scheme, its neighbours are just its candidates. */
  public static boolean isLink(State state, int r) {
    return state.isRedundant(r) && !state.isCovered(r) && state.degree(r) == 2;
  }

  /** The candidate of a link that is not u. */
  public static int partner(State state, int link, int u) {
    return state.neighbour(link, state.neighbour(link, 0) == u ? 1 : 0);
  }

  /** Whether r is the link of a redundant triangle. */
  public static boolean isTriangle(State state, int r) {
    return isLink(state, r) && state.hasEdge(state.neighbour(r, 0), state.neighbour(r, 1));
  }

  /** Whether u is in the base of a redundant triangle whose link is not {@code ignored}. */
  public static boolean isBase(State state, int u, int ignored) {
    for (int i = 0; i < state.degree(u); i++) {
      int r = state.neighbour(u, i);
      if (r != ignored && isTriangle(state, r)) {
        return true;
      }
    }
    return false;
  }
}
