package org.domset.solve.search;

import org.domset.run.Run;
import org.domset.solve.search.fast.FastRandom;

/**
 * Improves a cover with short borders one {@link Window} at a time: first by swaps, then by an
 * exact {@link Crossover}.
 *
 * <p>A window fits the processor's cache, each gets fresh weights and its own attempts to save a
 * column, and threads work on different windows. In a short run the windows get so little time that
 * it still goes round the whole cover. Each pass draws other borders and other strangers, so a long
 * run does not freeze. The set never gets larger.
 */
final class WindowSearch {
  static final String METHOD = "windows";

  private static final int COLUMNS = 8000;
  private static final int LEGS = 3;

  /** While swaps gain more than so many columns in a window, they are the cheaper way. */
  private static final int MOST_GAIN_BEFORE_CROSSING = 1;

  private static final int WORK_PER_REPORT = 20;

  private final BestSet best;
  private final Regions regions;

  WindowSearch(BestSet best, Run run) {
    this.best = best;
    regions = new Regions(best.cover, new FastRandom(run));
  }

  /** Works until the run is over or the set is optimal. Each of the threads calls this. */
  void search(Run run) {
    double secondsPerColumn = run.secondsLeft() / best.cover.columnCount();
    long nextReport = 0;
    while (!run.isOver() && !best.isOptimal()) {
      Window window = best.cut(regions.next(COLUMNS));
      run.tick(window.columns.length / 2 + 1L);
      improve(window, run.slice(1, secondsPerColumn * window.columns.length));
      if (run.steps() >= nextReport) {
        best.report(METHOD);
        nextReport = run.steps() + WORK_PER_REPORT * best.absorbSteps();
      }
    }
    best.report(METHOD);
  }

  private void improve(Window window, Run run) {
    long before = window.cover.costOf(window.start);
    long outside = best.cost() - before;
    BestSet local =
        new BestSet(window.cover, window.start, () -> best.goal() - outside, (s, by) -> {});
    SwapSearch.runLegs(local, LEGS, run);
    if (!local.isOptimal()
        && before - local.cost()
            <= MOST_GAIN_BEFORE_CROSSING * before / Math.max(1, window.start.length)) {
      Crossover.run(local, run);
    }
    best.patch(window, local.members());
  }
}
