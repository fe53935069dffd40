package org.domset.experiment.worker;

import java.util.List;
import org.domset.experiment.store.StoredRun.Outcome;

/** How a run ended, with the labels of its set. */
record Attempt(Outcome outcome, List<String> labels) {
  private static final int LONGEST_NOTE = 500;

  static Attempt failed(String why, double seconds) {
    return without("failed", why, seconds);
  }

  /** A run that ended without a set. */
  static Attempt without(String status, String why, double seconds) {
    String line = why.strip().replaceAll("\\s+", " ");
    String note = line.length() > LONGEST_NOTE ? line.substring(0, LONGEST_NOTE) + "..." : line;
    return new Attempt(new Outcome(status, seconds, null, null, note), List.of());
  }
}
