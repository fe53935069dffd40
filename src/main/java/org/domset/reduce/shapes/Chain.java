package org.domset.reduce.shapes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Optional;
import org.domset.reduce.State;

/** Finds chains of vertices of degree 2, and dominates them greedily. */
public final class Chain {
  private Chain() {}

  /**
   * The longest chain s, u₁, …, uₖ, t through a vertex of degree 1 or 2, in which all uᵢ have
   * degree 2. If an end has degree 1, then s has. On a bare cycle, s and t are the given vertex.
   */
  public static int[] through(State state, int vertex) {
    IntArrayList chain = IntArrayList.of(vertex);
    extend(state, chain, state.neighbour(vertex, 0));
    if (state.degree(vertex) == 2 && chain.topInt() != vertex) {
      IntArrays.reverse(chain.elements(), 0, chain.size());
      extend(state, chain, state.neighbour(vertex, 1));
    }
    int[] vertices = chain.toIntArray();
    return state.degree(vertices[0]) == 1 ? vertices : IntArrays.reverse(vertices);
  }

  private static void extend(State state, IntArrayList chain, int first) {
    int origin = chain.topInt();
    int previous = origin;
    int current = first;
    chain.add(current);
    while (current != origin && state.degree(current) == 2) {
      int next = state.neighbour(current, state.neighbour(current, 0) == previous ? 1 : 0);
      previous = current;
      current = next;
      chain.add(current);
    }
  }

  /**
   * Walks over the positions {@code from..to} of a chain and dominates each uncovered vertex with
   * its candidate that lies farthest ahead. It changes nothing in the state.
   *
   * @param last the last position that may be picked; the first is {@code from}
   * @param given the positions that count as picked from the start; they are not in the result
   * @return the picked vertices, unless some vertex has no candidate in the range
   */
  public static Optional<IntArrayList> scan(
      State state, int[] chain, int from, int to, int last, int... given) {
    IntArrayList picks = new IntArrayList();
    for (int i = from; i <= to; i++) {
      if (state.isCovered(chain[i]) || isNextTo(i, given)) {
        continue;
      }
      int pick = Math.min(i + 1, last);
      int first = Math.max(i - 1, from);
      while (pick >= first && state.isRedundant(chain[pick])) {
        pick--;
      }
      if (pick < first) {
        return Optional.empty();
      }
      picks.add(chain[pick]);
      i = pick + 1;
    }
    return Optional.of(picks);
  }

  private static boolean isNextTo(int position, int[] given) {
    for (int other : given) {
      if (Math.abs(position - other) <= 1) {
        return true;
      }
    }
    return false;
  }
}
