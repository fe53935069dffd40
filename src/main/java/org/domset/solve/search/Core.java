package org.domset.solve.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.cover.bounds.Relaxation;
import org.domset.run.Run;

/**
 * Searches a cover with costs among its <em>core</em>: the best set, and for each row the few
 * columns that the prices of the {@link Relaxation} favour. Where rows are long, most columns are
 * far too dear for what they hit, and a move is many times quicker without them.
 */
final class Core {
  // Each core has another number of columns for a row, within these limits.
  private static final int FEWEST = 4;
  private static final int MOST = 12;

  private static final int ROUNDS = 20;

  /** The prices get at most this share of a turn, and go on from there for the next core. */
  private static final double SHARE_OF_PRICES = 0.25;

  private final BestSet best;
  private final Relaxation prices;
  private int rounds;

  Core(BestSet best) {
    this.best = best;
    prices = Relaxation.of(best.cover);
  }

  /** Works until the run is over or the set is optimal. Each of the threads calls this. */
  void search(Run run) {
    while (!best.isOptimal() && !run.isOver()) {
      searchOnce(run);
    }
  }

  private void searchOnce(Run run) {
    Window core = best.cut(columns(run));
    run.tick(best.absorbSteps());
    BestSet local =
        new BestSet(
            core.cover,
            core.start,
            best::goal,
            (set, by) -> {
              best.patch(core, Flags.of(core.columns.length, set));
              best.report(by);
            });
    CostSearch.run(local, run);
  }

  private synchronized int[] columns(Run run) {
    Run forPrices = run.slice(SHARE_OF_PRICES);
    for (; rounds < ROUNDS && !forPrices.isOver(); rounds++) {
      prices.round(forPrices);
    }
    Cover cover = best.cover;
    int count = run.random().nextInt(FEWEST, MOST + 1);
    boolean[] inCore = best.members();
    for (int row = 0; row < cover.rowCount(); row++) {
      int[] columns = cover.columnsOf(row);
      IntArrays.quickSort(columns, (a, b) -> Long.compare(prices.surplus(b), prices.surplus(a)));
      for (int i = 0; i < Math.min(columns.length, count); i++) {
        inCore[columns[i]] = true;
      }
    }
    return Flags.listed(inCore);
  }
}
