package org.domset.solve.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.cover.bounds.Relaxation;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.branch.Dive;
import org.domset.solve.schedule.Method;
import org.domset.solve.search.SwapSearch.Style;

/**
 * The search on one component, and the choice among its tactics.
 *
 * <p>The tactics take <em>shifts</em>, first in the order that the structure suggests. After that,
 * the next shift goes to the one that gained most per second in its last. If none gained, they take
 * turns, and the shifts grow. Each thread searches with random numbers of its own, and all share
 * the best set.
 */
public final class ComponentSearch implements Method {
  /** In a first shift, for each entry, swaps have time to cool. */
  private static final double SECONDS_PER_ENTRY = 25e-6;

  private static final double GROWTH = 1.2;

  // From these mean sizes on, a shortlist saves most of the time that trying each column takes.
  private static final int LONG_ROW = 100;
  private static final int LONG_COLUMN = 16;

  /** Annealing beats swaps on large sets without short borders from this mean size of a row on. */
  private static final int ROW_FOR_ANNEALING = 10;

  private static final int LARGE_SET = 500;

  /** With so many rows for each column, as in vertex cover, heat melts more than it mends. */
  private static final int MANY_ROWS = 2;

  /** Fractions are a good guide where the set is no more than so many times the bound. */
  private static final double NEAR_THE_BOUND = 1.04;

  private static final int ROUNDS_PER_DIVE = 3;

  // The share of annealing in its shift grows with the rows. Swaps then polish its set.
  private static final double LEAST_ANNEALING = 0.35;
  private static final double MOST_ANNEALING = 0.97;
  private static final double ANNEALING_PER_ROW_ENTRY = 0.11;

  private final Incumbent incumbent;
  private final BestSet best;
  private final boolean isLikeAMap;

  /** The one at work comes first, and the others in the order in which they have waited. */
  private final List<Tactic> tactics = new ArrayList<>();

  private final AtomicInteger starts = new AtomicInteger();
  private double shift;
  private double seconds;
  private long gain;

  private static final class Tactic {
    final Consumer<Run> work;
    double gainPerSecond = Double.POSITIVE_INFINITY;

    Tactic(Consumer<Run> work) {
      this.work = work;
    }
  }

  public ComponentSearch(Incumbent incumbent, Run run) {
    this.incumbent = incumbent;
    Cover cover = incumbent.cover();
    best = new BestSet(cover, incumbent.columns(), this::goal, incumbent::offer);
    isLikeAMap = Regions.isLikeAMap(cover, run);
    shift = SECONDS_PER_ENTRY * cover.entryCount();
    if (cover.hasCosts()) {
      tactics.add(new Tactic(new Core(best)::search));
      tactics.add(incumbent.size() >= LARGE_SET ? 0 : 1, new Tactic(this::dive));
    } else {
      addTacticsWithoutCosts(cover, run);
    }
    run.tick(2 * best.absorbSteps());
  }

  private void addTacticsWithoutCosts(Cover cover, Run run) {
    double meanRow = (double) cover.entryCount() / cover.rowCount();
    if (meanRow >= LONG_ROW && cover.entryCount() >= (long) LONG_COLUMN * cover.columnCount()) {
      tactics.add(swaps(Style.SHORTLIST));
    }
    if (!isLikeAMap && best.cost() <= NEAR_THE_BOUND * incumbent.costBound()) {
      tactics.add(new Tactic(this::dive));
    }
    if (cover.rowCount() >= MANY_ROWS * cover.columnCount()) {
      tactics.add(swaps(Style.WEIGHTS));
    }
    tactics.add(swaps(Style.HEAT));
    if (isLikeAMap) {
      tactics.add(new Tactic(new WindowSearch(best, run)::search));
    } else {
      boolean first = meanRow >= ROW_FOR_ANNEALING && incumbent.size() >= LARGE_SET;
      tactics.add(first ? 0 : tactics.size(), new Tactic(turn -> anneal(meanRow, turn)));
    }
    tactics.add(new Tactic(this::startAfresh));
  }

  public boolean isLikeAMap() {
    return isLikeAMap;
  }

  @Override
  public Outlook outlook() {
    return Outlook.PROMISING;
  }

  /** Searches until the run is over or the set is optimal. */
  @Override
  public void advance(Run run) {
    if (incumbent.cost() < best.cost()) {
      best.absorb(Flags.of(best.cover.columnCount(), incumbent.columns()), SwapSearch.METHOD, run);
    }
    while (!best.isOptimal() && run.tick() && !run.isOver()) {
      // A shift takes along a rest that would be too short for the next.
      Run turn = run.secondsLeft() < 1.5 * shift ? run.slice(1) : run.slice(1, shift);
      long before = best.cost();
      turn.inParallel(run.threads(), (worker, index) -> tactics.get(0).work.accept(worker));
      gain += before - best.cost();
      seconds += turn.secondsUsed();
      if (seconds >= shift) {
        changeShift();
      }
    }
  }

  private void changeShift() {
    tactics.get(0).gainPerSecond = gain / seconds;
    gain = 0;
    seconds = 0;
    Collections.rotate(tactics, -1);
    Tactic next = Collections.max(tactics, Comparator.comparingDouble(t -> t.gainPerSecond));
    tactics.remove(next);
    tactics.add(0, next);
    shift *= next.gainPerSecond == 0 ? GROWTH : 1;
  }

  private Tactic swaps(Style style) {
    return new Tactic(run -> SwapSearch.run(best, best.members(), style, run));
  }

  /**
   * Where sets lock into a pattern, only a new start finds a better one. The first is the first
   * fit, which grows one pattern from a corner.
   */
  private void startAfresh(Run run) {
    int[] start =
        starts.getAndIncrement() == 0
            ? Completion.complete(best.cover)
            : Crossover.randomSet(best.cover, run);
    SwapSearch.run(best, Flags.of(best.cover.columnCount(), start), Style.WEIGHTS, run);
  }

  /** Each dive has its flaws elsewhere, and recombination keeps the best of all. */
  private void dive(Run run) {
    Relaxation prices = Relaxation.of(best.cover);
    while (!best.isOptimal() && !run.isOver()) {
      for (int i = 0; i < ROUNDS_PER_DIVE; i++) {
        prices.round(run);
      }
      int[] set = Dive.from(best.cover, prices, run);
      best.absorb(Flags.of(best.cover.columnCount(), set), Dive.NAME, run);
    }
  }

  private void anneal(double meanRow, Run run) {
    double share = Math.max(LEAST_ANNEALING, ANNEALING_PER_ROW_ENTRY * meanRow);
    boolean[] annealed = Annealing.run(best, run.slice(Math.min(MOST_ANNEALING, share)));
    SwapSearch.run(best, annealed, Style.WEIGHTS, run);
  }

  /** The cost at which there is nothing left to gain. */
  private long goal() {
    return incumbent.isOptimal() ? Long.MAX_VALUE : incumbent.costBound();
  }
}
