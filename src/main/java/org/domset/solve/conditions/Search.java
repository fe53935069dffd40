package org.domset.solve.conditions;

import java.util.SplittableRandom;
import org.domset.cover.Cover;
import org.domset.question.Task;
import org.domset.run.Run;

/**
 * One shift of a local search. It starts from the best set, and hands in the best that it meets.
 */
abstract class Search {
  final Best best;
  final Task task;
  final Cover cover;
  final Selection set;
  final Run run;
  final SplittableRandom random;

  /** The value of the best set that was seen. */
  long record;

  private int[] kept;
  private long keptValue;
  private long nextCopy;

  /** The run must have a limit. */
  Search(Best best, Run run) {
    this.best = best;
    this.run = run;
    task = best.task;
    cover = task.cover;
    random = run.random();
    kept = best.standing().set();
    set = new Selection(task, kept);
    record = best.standing().value();
    keptValue = record;
  }

  /** Makes a few moves, at some point from 0 to 1 of the shift. */
  abstract void advance(double progress);

  final void search() {
    long bound = best.standing().bound();
    long before = record;
    while (record > bound && run.tick(1 + set.takeSteps())) {
      advance(run.fractionUsed());
    }
    boolean isValid = task.isCoverage || set.lacking.isEmpty();
    if (isValid) {
      best.offer(set.loose.toArray());
    }
    if (keptValue < Math.min(before, best.standing().value())) {
      best.offer(kept);
    }
  }

  /** Takes note of a valid set. A large one is copied only now and then. */
  final void keep() {
    long value = set.value();
    if (value < keptValue) {
      record = Math.min(record, value);
      if (run.steps() >= nextCopy) {
        kept = set.loose.toArray();
        keptValue = value;
        nextCopy = run.steps() + kept.length / 200;
      }
    }
  }

  /** The Metropolis rule: whether to accept that the value rises by so much. */
  final boolean accepts(long rise, double temperature) {
    return rise <= 0
        || (rise < 16 * temperature && random.nextDouble() < Math.exp(-rise / temperature));
  }

  /** The temperature on a way from hot to cold, along which its inverse rises evenly. */
  static double cooled(double hot, double cold, double progress) {
    return 1 / ((1 - progress) / hot + progress / cold);
  }
}
