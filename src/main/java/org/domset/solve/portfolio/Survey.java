package org.domset.solve.portfolio;

import org.domset.cover.PairGraph;
import org.domset.cover.bounds.CliquePacking;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.branch.LinearBound;
import org.domset.solve.exact.tables.ParetoTables;
import org.domset.solve.exact.tables.ParetoTables.Limits;
import org.domset.solve.schedule.Method;
import org.domset.solve.search.ComponentSearch;

/**
 * A first look at a component, in one turn. It gives each a linear bound and a fair set, and solves
 * a narrow one.
 */
final class Survey implements Method {
  /** The linear bound ends by itself, or after this share of the turn. */
  private static final double SHARE_OF_LINEAR_BOUND = 0.8;

  /** Tables are far quicker from the set that swaps find in this time. */
  private static final double WARM_UP_SECONDS_PER_COLUMN = 1e-5;

  /** Up to this many columns, tables are tried even without short borders, if the width is low. */
  private static final int FEW_COLUMNS = 1000;

  private static final int LOW_WIDTH = 40;

  /** Tables that are too wide to finish get only this share of the turn, unless there are costs. */
  private static final double SHARE_FOR_A_BOUND = 0.3;

  /** What planning takes for a column of four rows; it grows with the cube of that number. */
  private static final double TABLE_SECONDS_PER_COLUMN = 5e-5;

  private final Incumbent component;
  private final long bytes;
  private boolean done;

  Survey(Incumbent component, long bytes) {
    this.component = component;
    this.bytes = bytes;
  }

  @Override
  public Outlook outlook() {
    return done ? Outlook.IDLE : Outlook.PROMISING;
  }

  @Override
  public void advance(Run run) {
    done = true;
    int columns = component.cover().columnCount();
    new LinearBound(component).advance(run.slice(SHARE_OF_LINEAR_BOUND));
    if (component.isOptimal()) {
      return;
    }
    ComponentSearch search = new ComponentSearch(component, run);
    search.advance(run.slice(0.2, WARM_UP_SECONDS_PER_COLUMN * columns));
    double bulk = Math.pow(component.cover().entryCount() / 4.0 / columns, 3);
    double planning = TABLE_SECONDS_PER_COLUMN * bulk * columns;
    if (search.isLikeAMap()
        && run.secondsLeft() >= planning * (component.cover().hasCosts() ? 0.3 : 1)) {
      boundOrSolve(run);
    } else if (columns <= FEW_COLUMNS) {
      ParetoTables.solve(component, new Limits(LOW_WIDTH, Limits.NONE, bytes), run.slice(0.5));
    }
    if (!component.isOptimal()
        && !component.cover().hasCosts()
        && 2 * PairGraph.edgeCount(component.cover()) > columns) {
      int bound = CliquePacking.of(component.cover(), run.slice(0.1)).bound();
      component.raiseLowerBound(bound, "clique packing");
    }
  }

  private void boundOrSolve(Run run) {
    double share = component.cover().hasCosts() ? 1 : SHARE_FOR_A_BOUND;
    ParetoTables full = ParetoTables.solve(component, Limits.of(bytes), run.slice(share));
    if (full.canFinish()) {
      full.advance(run);
    }
  }
}
