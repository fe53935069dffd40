package org.domset.solve.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.domset.run.Run;
import org.domset.solve.Incumbent;

/**
 * Shares time, threads and memory among components, in rounds over those that are still open, the
 * smallest first. A {@link Schedule} shares each component's turn among its methods.
 */
public final class Scheduler {
  private final Phase phase;

  /** What all tables may take together. */
  private final long bytes;

  private List<Schedule> open;
  private double round;

  /** Prepares a phase on some components. The threads that will work at once share the bytes. */
  public Scheduler(Phase phase, List<Incumbent> components, long bytes, Run run) {
    this.phase = phase;
    this.bytes = bytes;
    List<Incumbent> unproved = components.stream().filter(c -> !c.isOptimal()).toList();
    long each = bytes / workers(unproved.size(), run);
    open =
        unproved.stream()
            .sorted(Comparator.comparingInt(component -> component.cover().entryCount()))
            .map(component -> new Schedule(component, phase, each))
            .toList();
    round = phase.pace().firstRound(entries(unproved), run);
  }

  /** The size by which time is shared out. */
  static long entries(List<Incumbent> components) {
    return components.stream().mapToLong(component -> component.cover().entryCount()).sum();
  }

  /** Works until no component is open or the run is over. A later call goes on from there. */
  public void work(Run run) {
    while (!open.isEmpty() && run.tick() && !run.isOver()) {
      if (!phase.title().isEmpty()) {
        run.phase(
            phase.title() + " " + open.size() + (open.size() == 1 ? " component" : " components"));
      }
      playRound(phase.pace().round(round, run));
      open = open.stream().filter(Schedule::isOpen).toList();
      round = run.isOver() ? round : phase.pace().nextRound(round, run);
    }
  }

  private void playRound(Run run) {
    long[] waiting = new long[open.size() + 1];
    for (int i = open.size() - 1; i >= 0; i--) {
      waiting[i] = waiting[i + 1] + open.get(i).cover().entryCount();
    }
    AtomicInteger next = new AtomicInteger();
    int workers = workers(open.size(), run);
    if (workers == 1) {
      giveTurns(next, waiting, 1, run); // each turn then has all threads
    } else {
      run.inParallel(workers, (worker, index) -> giveTurns(next, waiting, workers, worker));
    }
  }

  private void giveTurns(AtomicInteger next, long[] waiting, int workers, Run run) {
    boolean othersAreDone = workers == 1;
    for (int i = next.getAndIncrement();
        i < open.size() && !run.isOver();
        i = next.getAndIncrement()) {
      Schedule schedule = open.get(i);
      long left = (long) open.size() - i;
      if (othersAreDone && left == 1) {
        schedule.work(run.slice(1), run.secondsLeft());
      } else {
        double share = (double) workers * schedule.cover().entryCount() / waiting[i];
        schedule.work(phase.pace().turn(round, schedule.cover(), share, run), run.secondsLeft());
        // While it waits, the k-th largest may keep 1/k² of half the bytes; the sum is bounded.
        schedule.trim(bytes / 2 / Math.min(open.size(), left * left + 1));
      }
      othersAreDone &= !schedule.isOpen();
    }
  }

  private int workers(int components, Run run) {
    return phase.pace() == Pace.FILLING ? 1 : Math.max(1, Math.min(run.threads(), components));
  }
}
