package org.domset.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.domset.experiment.store.StoredRun;
import org.domset.experiment.store.StoredRun.Answer;
import org.jspecify.annotations.Nullable;

/** Judges each run by the best that is known of its instance, from any run or from a table. */
final class Scores {
  private final Map<String, Integer> best = new HashMap<>();

  Scores(List<StoredRun> rows) {
    for (StoredRun row : rows) {
      Answer answer = row.outcome().answer();
      if (answer != null) {
        best.merge(row.instance().key(), answer.size(), Math::min);
      }
      if (row.instance().known() != null) {
        best.merge(row.instance().key(), row.instance().known(), Math::min);
      }
    }
  }

  /** By how many vertices the set is larger than the best one. */
  @Nullable Integer excess(StoredRun row) {
    Answer answer = row.outcome().answer();
    return answer == null ? null : answer.size() - best(row, answer);
  }

  /** The part of the size, in percent, that the run's own lower bound leaves open. */
  static @Nullable Double gap(StoredRun row) {
    Answer answer = row.outcome().answer();
    return answer == null
        ? null
        : 100.0 * (answer.size() - answer.lowerBound()) / Math.max(1, answer.size());
  }

  /** PACE 2025's ((u − k) / (u − k*))² with u = min(n, 2k*), in percent; 0 without a set. */
  double pace(StoredRun row) {
    Answer answer = row.outcome().answer();
    if (answer == null) {
      return 0;
    }
    int smallest = best(row, answer);
    if (answer.size() == smallest) {
      return 100;
    }
    double useless = Math.min(answer.n(), 2.0 * smallest);
    double share = answer.size() >= useless ? 0 : (useless - answer.size()) / (useless - smallest);
    return 100 * share * share;
  }

  /**
   * Whether a lower bound, trusted or not, exceeds a known size, or the size undercuts an optimum.
   */
  boolean disagrees(StoredRun row) {
    Answer answer = row.outcome().answer();
    Integer known = row.instance().known();
    return answer != null
        && (row.outcome().boundIfSafe() > best(row, answer)
            || (row.instance().knownOptimal() && known != null && answer.size() < known));
  }

  /** The smallest size that is known for the instance of a run. */
  int best(StoredRun row, Answer answer) {
    return best.getOrDefault(row.instance().key(), answer.size());
  }
}
