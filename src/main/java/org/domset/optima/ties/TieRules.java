package org.domset.optima.ties;

import java.util.List;
import org.domset.reduce.CoverState;
import org.domset.reduce.Rule;
import org.domset.reduce.cover.SimpleCoverRule;
import org.domset.reduce.cover.Trigger;
import org.domset.reduce.cover.rules.ColumnDominance;
import org.domset.reduce.cover.rules.RowDominance;
import org.domset.reduce.cover.rules.UnitRow;

/**
 * Rules that keep every optimum, where the usual ones keep only some. They select a column only if
 * all optima hold it, and drop it only if none does.
 */
final class TieRules {
  static final List<Rule> ALL =
      List.of(
          new UnitRow(),
          new RowDominance(),
          new SimpleCoverRule("Outdone", Trigger.COLUMN, TieRules::outdone, true).forCosts(),
          new SimpleCoverRule("DearLeaves", Trigger.COLUMN, TieRules::dearLeaves, true).forCosts());

  /** Each leaf looks at so many rows of its hub, or the work could be quadratic. */
  private static final int MOST_ROWS = 1000;

  private TieRules() {}

  /** If other columns hit all rows of a column for strictly less, drop it. */
  private static void outdone(CoverState cover, int u) {
    if (cover.cost(u) > 0
        && (cover.columnSize(u) == 0 || (cover.hasCosts() && hasCheaperStandIns(cover, u)))) {
      cover.because("Others hit the rows of {u} for less: drop it.", u).dropColumn(u);
    }
  }

  private static boolean hasCheaperStandIns(CoverState cover, int u) {
    if (ColumnDominance.standIns(cover, u, cover.cost(u) - 1L).length > 0) {
      return true;
    }
    int single = cover.supersets().ofColumn(u);
    return single >= 0 && cover.cost(single) < cover.cost(u);
  }

  /**
   * A <em>leaf</em> lies in one row only, with one other column, its hub. If the leaves of a hub
   * cost strictly more than it, select it: a set without it holds them all.
   */
  private static void dearLeaves(CoverState cover, int leaf) {
    int hub = cover.columnSize(leaf) == 1 ? cover.partner(cover.rowOf(leaf, 0), leaf) : -1;
    if (hub < 0) {
      return;
    }
    long sum = 0;
    for (int i = 0; i < Math.min(MOST_ROWS, cover.columnSize(hub)); i++) {
      int other = cover.partner(cover.rowOf(hub, i), hub);
      sum += other >= 0 && cover.columnSize(other) == 1 ? cover.cost(other) : 0;
    }
    if (sum > cover.cost(hub)) {
      cover.because("The leaves of {hub} cost more than it: select it.", hub).select(hub);
    }
  }
}
