package org.domset.reduce.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.domset.reduce.State;
import org.domset.reduce.VertexMap;

/**
 * RuleOne for a pair of selectable vertices u and v, after Rule 2 of Alber, Fellows and
 * Niedermeier.
 *
 * <p>A selectable x is <em>inner</em> if u and v together reach all of need(x). A <em>witness</em>
 * is an uncovered neighbour of the pair whose candidates are all inner, u or v. If there are two or
 * more witnesses and no inner vertex reaches them all: forbid the inner vertices, select u if v
 * misses a witness, and select v if u does.
 *
 * <p>Safe because two or more inner vertices can be traded for the pair, and a single vertex that
 * serves all witnesses must be u or v. Pairs come from the neighbours x of u that have at most one
 * uncovered neighbour beyond N[u]. That takes O(Σ deg²) time, so vertices of degree above {@value
 * #MAX_DEGREE} are left out and the rule runs only when the others are stuck.
 */
final class SubsetRuleTwo extends LibraryRule {
  private static final int MAX_DEGREE = 100;

  /**
   * In a cover's graph, a row pairs all its columns. On long rows that costs much and finds little.
   */
  private static final int LONGEST_ROW = 4;

  private static final int INNER = 1;

  @Override
  public Turn turn() {
    return Turn.WHEN_STUCK;
  }

  @Override
  public void apply(State state) {
    state.forEach(
        state.changedVertices(3),
        u -> {
          if (mayPair(state, u)) {
            for (int v : partners(state, u)) {
              if (applyAt(state, u, v)) {
                return;
              }
            }
          }
        });
  }

  private static boolean mayPair(State state, int v) {
    return state.isSelectable(v) && state.degree(v) <= MAX_DEGREE;
  }

  private static int[] partners(State state, int u) {
    VertexMap near = state.scratch(0);
    VertexMap listed = state.scratch(1);
    int[] neighbours = state.neighbours(u);
    near.add(u);
    for (int x : neighbours) {
      near.add(x);
    }
    IntArrayList partners = new IntArrayList();
    for (int x : neighbours) {
      int degree = state.degree(x) <= MAX_DEGREE ? state.degree(x) : 0;
      int uncovered = 0;
      for (int i = 0; i < degree && uncovered < 2; i++) {
        int v = state.neighbour(x, i);
        uncovered += near.contains(v) || state.isCovered(v) ? 0 : 1;
      }
      if (state.isCovered(u) && state.isRedundant(x) && uncovered == 0 && degree > LONGEST_ROW) {
        continue;
      }
      for (int i = 0; i < degree && uncovered < 2; i++) {
        int v = state.neighbour(x, i);
        boolean fits = !near.contains(v) && (uncovered == 0 || !state.isCovered(v));
        if (fits && mayPair(state, v) && listed.add(v)) {
          partners.add(v);
        }
      }
    }
    return partners.toIntArray();
  }

  /** Tries one pair, and says whether that changed anything. */
  static boolean applyAt(State state, int u, int v) {
    Pair pair = new Pair(state, u, v);
    int[] witnesses = pair.witnesses();
    if (witnesses.length < 2) {
      return false;
    }
    for (int x : state.candidates(witnesses[0])) {
      if (x != u && x != v && state.reachesAll(x, witnesses)) {
        return false;
      }
    }
    int[] inner = pair.inner();
    boolean takeU = !state.reachesAll(v, witnesses);
    boolean takeV = !state.reachesAll(u, witnesses);
    int[] forced = Arrays.stream(new int[] {u, v}).filter(x -> x == u ? takeU : takeV).toArray();
    if (inner.length + forced.length == 0) {
      return false;
    }
    state
        .because(
            "Only {u}, {v} and inner vertices can dominate the witnesses, {witness}. No inner vertex dominates them all."
                + (inner.length == 0 ? "" : " So forbid the inner vertices, {inner}.")
                + (takeU ? " As {v} misses a witness, select {u}." : "")
                + (takeV ? " As {u} misses a witness, select {v}." : ""),
            u,
            v)
        .role("witness", witnesses)
        .role("inner", inner);
    if (forced.length > 0) {
      state.role("forced", forced);
    }
    state.forbid(inner).select(forced);
    return true;
  }

  /** The surroundings of one pair. */
  private static final class Pair {
    private final State state;
    private final int u;
    private final int v;
    private final IntArrayList need = new IntArrayList();
    private final VertexMap inNeed;
    private final VertexMap kind;

    Pair(State state, int u, int v) {
      this.state = state;
      this.u = u;
      this.v = v;
      this.inNeed = state.scratch(0);
      this.kind = state.scratch(1);
      addNeed(u);
      addNeed(v);
    }

    int[] witnesses() {
      IntArrayList witnesses = new IntArrayList();
      for (int k = 0; k < need.size(); k++) {
        int w = need.getInt(k);
        boolean witness = w != u && w != v;
        for (int i = -1; witness && i < state.degree(w); i++) {
          int x = i < 0 ? w : state.neighbour(w, i);
          witness = state.isRedundant(x) || isReplaceable(x);
        }
        if (witness) {
          witnesses.add(w);
        }
      }
      return witnesses.toIntArray();
    }

    int[] inner() {
      return need.intStream()
          .flatMap(w -> Arrays.stream(state.candidates(w)))
          .filter(x -> x != u && x != v && isReplaceable(x))
          .distinct()
          .toArray();
    }

    private void addNeed(int x) {
      for (int w : state.need(x)) {
        if (inNeed.add(w)) {
          need.add(w);
        }
      }
    }

    private boolean isReplaceable(int x) {
      if (kind.add(x)) {
        boolean inside = state.needCount(x) <= need.size();
        for (int i = -1; inside && i < state.degree(x); i++) {
          int w = i < 0 ? x : state.neighbour(x, i);
          inside = state.isCovered(w) || inNeed.contains(w);
        }
        kind.put(x, inside ? INNER : 0);
      }
      return kind.get(x, 0) == INNER;
    }
  }
}
