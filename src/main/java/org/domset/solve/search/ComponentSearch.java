package org.domset.solve.search;

import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;
import org.jspecify.annotations.Nullable;

/**
 * The search on one component, and the choice of its method.
 *
 * <p>A cover with short borders goes to {@link WindowSearch}. On any other, {@link Annealing} finds
 * a good arrangement and {@link SwapSearch} polishes it; the longer the rows, the more of the time
 * goes to annealing. Each thread searches with random numbers of its own, and all share the best
 * set.
 */
public final class ComponentSearch implements Method {

  /** Below this many columns, swaps do as well as annealing however long the rows are. */
  private static final int LEAST_COLUMNS_TO_FAVOUR_ANNEALING = 2000;

  private static final double LEAST_ANNEALING = 0.35;
  private static final double MOST_ANNEALING = 0.97;
  private static final double ANNEALING_PER_ROW_ENTRY = 0.11;

  private final Incumbent incumbent;
  private final BestSet best;
  private final @Nullable WindowSearch windows;

  public ComponentSearch(Incumbent incumbent, Run run) {
    this.incumbent = incumbent;
    Cover cover = incumbent.cover();
    best = new BestSet(cover, incumbent.columns(), this::goal, incumbent::offer);
    windows = Regions.isLikeAMap(cover, run) ? new WindowSearch(best, run) : null;
    run.tick(2 * best.absorbSteps());
  }

  public boolean isLikeAMap() {
    return windows != null;
  }

  @Override
  public Outlook outlook() {
    return Outlook.PROMISING;
  }

  /** Searches until the run is over, which must have a limit, or the set is optimal. */
  @Override
  public void advance(Run run) {
    if (incumbent.size() < best.size()) {
      best.absorb(Flags.of(best.cover.columnCount(), incumbent.columns()), SwapSearch.METHOD, run);
    }
    run.inParallel(run.threads(), (worker, index) -> search(worker));
  }

  private void search(Run run) {
    if (windows != null) {
      windows.search(run);
    } else if (!best.isOptimal()) {
      boolean[] annealed = Annealing.run(best, run.slice(shareOfAnnealing()));
      SwapSearch.run(best, annealed, run.slice(0.7));
      SwapSearch.run(best, best.members(), run);
    }
  }

  private double shareOfAnnealing() {
    double share = ANNEALING_PER_ROW_ENTRY * best.cover.entryCount() / best.cover.rowCount();
    return best.cover.columnCount() < LEAST_COLUMNS_TO_FAVOUR_ANNEALING
        ? LEAST_ANNEALING
        : Math.max(LEAST_ANNEALING, Math.min(MOST_ANNEALING, share));
  }

  /** The size at which there is nothing left to gain. */
  private int goal() {
    return incumbent.isOptimal() ? Integer.MAX_VALUE : incumbent.lowerBound();
  }
}
