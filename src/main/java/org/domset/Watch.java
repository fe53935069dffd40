package org.domset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.domset.run.Progress;

/** Keeps the history of a solve, and tells a listener of it a few times a second. */
final class Watch {
  private static final double SECONDS_BETWEEN_REPORTS = 0.2;

  private final Consumer<Progress> listener;
  private final List<Progress> history = new ArrayList<>();
  private double nextReport;

  Watch(Consumer<Progress> listener) {
    this.listener = listener;
  }

  /** Takes note of where the work stands. */
  void see(Progress progress) {
    Progress last = history.isEmpty() ? null : history.get(history.size() - 1);
    if (last == null
        || last.objective() != progress.objective()
        || last.objectiveBound() != progress.objectiveBound()) {
      history.add(progress);
    }
    if (progress.seconds() >= nextReport) {
      nextReport = progress.seconds() + SECONDS_BETWEEN_REPORTS;
      listener.accept(progress);
    }
  }

  /** The history, with its last entry. */
  List<Progress> endingIn(Progress end) {
    List<Progress> all = new ArrayList<>(history);
    all.add(end);
    return List.copyOf(all);
  }
}
