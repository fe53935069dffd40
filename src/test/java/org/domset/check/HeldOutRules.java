package org.domset.check;

import static java.util.Arrays.stream;
import static org.domset.check.WrongCoverRules.isLinked;
import static org.domset.check.WrongCoverRules.paired;
import static org.domset.check.WrongCoverRules.partners;

import java.util.Arrays;
import java.util.List;
import org.domset.reduce.CoverState;
import org.domset.reduce.Rule;
import org.domset.reduce.State;

/** Wrong rules that the checker was not tuned on. They show what it does with a new fault. */
public final class HeldOutRules {
  private static final int HUB = 12;

  private HeldOutRules() {}

  /** Three on the cover, and one on the graph. */
  public static List<Rule> all() {
    return List.of(
        Rule.atEachColumn("FunnelWithALongRow", HeldOutRules::funnelWithALongRow),
        Rule.atEachColumn("CrownOfFive", HeldOutRules::crownOfFive),
        Rule.atEachRow("TriangleWithoutLifting", HeldOutRules::triangleWithoutLifting),
        Rule.atEachVertex("HubsLookAfterThemselves", HeldOutRules::hubsLookAfterThemselves));
  }

  /** The funnel of vertex cover, which forgets that its mouth u may lie in longer rows too. */
  private static void funnelWithALongRow(CoverState c, int v) {
    int[] around = partners(c, v);
    for (int u : around) {
      int[] clique = stream(around).filter(w -> w != u).toArray();
      int[] beyond = stream(paired(c, u)).filter(w -> w != v).toArray();
      if (clique.length >= 2
          && stream(clique).noneMatch(a -> isLinked(c, a, u))
          && stream(clique)
              .allMatch(a -> stream(clique).allMatch(b -> a == b || isLinked(c, a, b)))) {
        c.dropRow(c.rowsOf(v)).dropRow(c.rowsOf(u)).dropColumn(u, v);
        stream(clique).forEach(a -> stream(beyond).forEach(b -> c.addRow(a, b)));
        c.lift(1, set -> set.add(stream(clique).allMatch(set::contains) ? u : v));
        return;
      }
    }
  }

  /** As many twins as they have partners force those. From five partners on, it allows one less. */
  private static void crownOfFive(CoverState c, int v) {
    int[] p = partners(c, v);
    if (p.length > 0) {
      long twins = stream(paired(c, p[0])).filter(u -> Arrays.equals(p, partners(c, u))).count();
      if (twins >= Math.min(p.length, 4)) {
        c.select(p);
      }
    }
  }

  /** A column in just two rows of three can be exchanged to hit this row, but nobody does so. */
  private static void triangleWithoutLifting(CoverState c, int row) {
    for (int a : c.columnsOf(row)) {
      for (int first : c.rowsOf(a)) {
        int[] outside = stream(c.columnsOf(first)).filter(u -> !c.holds(row, u)).toArray();
        if (c.rowSize(first) == 3
            && outside.length == 1
            && c.columnSize(outside[0]) == 2
            && stream(c.rowsOf(outside[0])).allMatch(r -> c.holds(r, a))) {
          c.dropRow(row);
          return;
        }
      }
    }
  }

  /** SubsetRule, which takes for granted that a vertex with many neighbours gets dominated. */
  private static void hubsLookAfterThemselves(State state, int u) {
    int[] need = stream(state.need(u)).filter(w -> state.candidateCount(w) <= HUB).toArray();
    if (state.isSelectable(u)
        && need.length > 0
        && stream(state.neighbours(u))
            .anyMatch(v -> state.isSelectable(v) && state.reachesAll(v, need))) {
      state.forbid(u);
    }
  }
}
