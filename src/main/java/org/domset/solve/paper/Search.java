package org.domset.solve.paper;

import java.util.SplittableRandom;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.Incumbent;

/** One local search from one start set. It can be paused and resumed with its state intact. */
final class Search {
  static final String METHOD = "local-search";

  private static final int MOVES_BETWEEN_EVICTIONS = 10_000;

  /** A move costs this much work besides what {@link Selection#work} counts. */
  private static final int WORK_PER_MOVE = 30;

  private static final int WORK_PER_STEP = 100;
  private static final int MOVES_PER_BATCH = 16;

  /** Offering a set takes linear time, so offers are this many steps apart or more. */
  private static final int STEPS_BETWEEN_OFFERS = 100_000;

  private final Selection selection;
  private final Swap swap;
  private final Eviction eviction;
  private final SplittableRandom random;
  private final ColumnSet best;
  private long moves;
  private long lastShrink;
  private long stepsCharged;

  Search(Cover cover, int[] start, SplittableRandom random) {
    this.random = random;
    selection = new Selection(cover, start);
    swap = new Swap(selection, random);
    eviction = new Eviction(selection, random);
    best = new ColumnSet(cover.columnCount());
    saveBest();
  }

  /** The size of the smallest set that this search has seen. */
  int bestSize() {
    return best.size();
  }

  /**
   * Moves until the run is over, the lower bound is met, or {@code patience} seconds at the run's
   * pace pass without a new best. The best set is offered now and then, and at the end.
   */
  void advance(Incumbent incumbent, Run run, double patience) {
    long interval = STEPS_BETWEEN_OFFERS + selection.cover.entryCount() / 8L;
    long nextOffer = run.steps() + interval;
    double lastGain = run.secondsUsed();
    while (best.size() > incumbent.lowerBound() && run.tick(newSteps())) {
      int before = best.size();
      for (int i = 0; i < MOVES_PER_BATCH; i++) {
        move();
      }
      if (best.size() < before) {
        lastGain = run.secondsUsed();
      } else if (run.secondsUsed() - lastGain > patience) {
        break;
      }
      if (run.steps() >= nextOffer) {
        offer(incumbent);
        nextOffer = run.steps() + interval;
      }
    }
    offer(incumbent);
  }

  private void move() {
    int before = selection.members.size();
    moves++;
    int column = isEvictionDue() ? Swap.NONE : swap.choose();
    if (column == Swap.NONE) {
      eviction.perform(eviction.choose());
    } else {
      swap.perform(column);
    }
    if (selection.members.size() < before) {
      lastShrink = moves;
      if (selection.members.size() < best.size()) {
        saveBest();
      }
    }
  }

  /** The further the set has drifted above the best, the less likely it is disturbed again. */
  private boolean isEvictionDue() {
    return (moves - lastShrink) % MOVES_BETWEEN_EVICTIONS == 0
        && random.nextInt(1 + selection.members.size() - best.size()) == 0;
  }

  /** Copies only what changed since the last best, so that a run of gains stays linear. */
  private void saveBest() {
    for (int i = 0; i < selection.changed.size(); i++) {
      int column = selection.changed.get(i);
      if (selection.members.contains(column)) {
        best.add(column);
      } else {
        best.remove(column);
      }
    }
    selection.changed.clear();
  }

  private void offer(Incumbent incumbent) {
    if (best.size() < incumbent.size()) {
      incumbent.offer(best.toArray(), METHOD);
    }
  }

  private long newSteps() {
    long before = stepsCharged;
    stepsCharged = (selection.work() + moves * WORK_PER_MOVE) / WORK_PER_STEP;
    return stepsCharged - before;
  }
}
