package org.domset.reduce.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.domset.reduce.State;
import org.domset.reduce.VertexMap;

/**
 * If u is selectable and some uncovered <em>witness</em> w in N[u] has only candidates x with
 * need(x) ⊆ need(u), select u.
 *
 * <p>Safe because every solution holds a candidate of w, and u can replace it. This is Rule 1 of
 * Alber, Fellows and Niedermeier (2004), in the O(n + m) form of Geis et al., which compares each
 * vertex with just one other. Vertices are ranked by the size of their need, then by index:
 *
 * <ul>
 *   <li>top(w) is the highest candidate of w;
 *   <li>ref(x) is the lowest top(w) over the w in need(x);
 *   <li>x is <em>good</em> if ref(x) reaches all of need(x).
 * </ul>
 *
 * <p>w is a witness for top(w) exactly if all its candidates are good and refer to top(w). As a
 * by-product, a good x other than ref(x) is forbidden; ranks rise along references, so some
 * replacement always stays selectable.
 */
final class RuleOne extends LibraryRule {
  @Override
  public void apply(State state) {
    new Pass(state).run();
  }

  /** One pass. All is decided on the state at its start, and only then carried out. */
  private static final class Pass {
    private static final int NONE = -1;

    private final State state;
    private final VertexMap top;
    private final VertexMap goodRef;
    private final VertexMap groupHead;
    private final IntArrayList members = new IntArrayList();
    private final IntArrayList nextInGroup = new IntArrayList();
    private final IntArrayList refs = new IntArrayList();

    Pass(State state) {
      this.state = state;
      this.top = state.scratch(0);
      this.goodRef = state.scratch(1);
      this.groupHead = state.scratch(2);
    }

    void run() {
      int[] region = state.changedVertices(1);
      state.forEach(region, this::groupCandidates);
      state.forEach(refs.toIntArray(), this::judgeGroup);
      IntArrayList witnesses = new IntArrayList();
      state.forEach(
          region,
          w -> {
            if (isWitness(w)) {
              witnesses.add(w);
            }
          });
      state.forEach(witnesses.toIntArray(), this::selectFor);
      state.forEach(members.toIntArray(), this::forbidIfGood);
    }

    private void groupCandidates(int w) {
      for (int i = -1; i < state.degree(w) && !state.isCovered(w); i++) {
        int x = closed(w, i);
        if (!state.isRedundant(x) && !goodRef.contains(x)) {
          goodRef.put(x, NONE);
          int ref = ref(x);
          if (!groupHead.contains(ref)) {
            refs.add(ref);
          }
          nextInGroup.add(groupHead.get(ref, NONE));
          groupHead.put(ref, members.size());
          members.add(x);
        }
      }
    }

    private void judgeGroup(int ref) {
      VertexMap reached = state.scratch(3);
      for (int i = -1; i < state.degree(ref); i++) {
        reached.add(closed(ref, i));
      }
      for (int at = groupHead.get(ref, NONE); at != NONE; at = nextInGroup.getInt(at)) {
        int x = members.getInt(at);
        boolean good = true;
        for (int i = -1; good && i < state.degree(x); i++) {
          good = state.isCovered(closed(x, i)) || reached.contains(closed(x, i));
        }
        goodRef.put(x, good ? ref : NONE);
      }
    }

    private boolean isWitness(int w) {
      boolean witness = !state.isCovered(w);
      for (int i = -1; witness && i < state.degree(w); i++) {
        int x = closed(w, i);
        witness = state.isRedundant(x) || goodRef.get(x, NONE) == top(w);
      }
      return witness;
    }

    private void selectFor(int w) {
      if (!state.isCovered(w)) {
        int u = top(w);
        state
            .because(
                "One of the candidates of {witness} must be selected, and each has its need within the need of {u}: select {u}.",
                w,
                u)
            .select(u);
      }
    }

    private void forbidIfGood(int x) {
      int v = goodRef.get(x, NONE);
      if (v == NONE || v == x) {
        return;
      }
      while (state.isRedundant(v)) {
        v = goodRef.get(v, NONE); // forbidden in this pass, so it has a reference of its own
      }
      state.because(SubsetRule.REASON, x, v).forbid(x);
    }

    private int ref(int x) {
      int lowest = NONE;
      for (int i = -1; i < state.degree(x); i++) {
        int w = closed(x, i);
        if (!state.isCovered(w) && (lowest == NONE || rank(top(w)) < rank(lowest))) {
          lowest = top(w);
        }
      }
      return lowest;
    }

    private int top(int w) {
      int highest = top.get(w, NONE);
      if (highest == NONE) {
        for (int i = -1; i < state.degree(w); i++) {
          int x = closed(w, i);
          if (!state.isRedundant(x) && (highest == NONE || rank(x) > rank(highest))) {
            highest = x;
          }
        }
        top.put(w, highest);
      }
      return highest;
    }

    private long rank(int x) {
      return ((long) state.needCount(x) << 32) | x;
    }

    /** The closed neighbourhood by position; -1 is the vertex itself. */
    private int closed(int v, int position) {
      return position < 0 ? v : state.neighbour(v, position);
    }
  }
}
