package org.domset.experiment;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.domset.experiment.store.StoredRun;
import org.domset.experiment.store.StoredRun.Answer;
import org.jspecify.annotations.Nullable;

/**
 * Judges each run by the best {@link Answer#value value} that is known of its instance, from any
 * run or from a table.
 */
final class Scores {
  private final Map<String, BigDecimal> best = new HashMap<>();

  Scores(List<StoredRun> rows) {
    for (StoredRun row : rows) {
      Answer answer = row.outcome().answer();
      BigDecimal known = row.instance().known();
      if (answer != null) {
        offer(row, answer, answer.value());
      }
      if (answer != null && known != null) {
        offer(row, answer, known);
      }
    }
  }

  private void offer(StoredRun row, Answer answer, BigDecimal value) {
    best.merge(
        row.instance().key(), value, (one, other) -> answer.isWorse(one, other) ? other : one);
  }

  /** By how much the set is larger or dearer than the best one, or covers less. */
  @Nullable BigDecimal excess(StoredRun row) {
    Answer answer = row.outcome().answer();
    return answer == null ? null : answer.value().subtract(best(row, answer)).abs();
  }

  boolean isBest(StoredRun row) {
    BigDecimal excess = excess(row);
    return excess != null && excess.signum() == 0;
  }

  /** What lies between the value and the run's own bound, in percent of the larger one. */
  static @Nullable Double gap(StoredRun row) {
    Answer answer = row.outcome().answer();
    if (answer == null) {
      return null;
    }
    double open = answer.value().subtract(answer.bound()).abs().doubleValue();
    return open == 0 ? 0 : 100.0 * open / answer.value().max(answer.bound()).doubleValue();
  }

  /**
   * PACE 2025's ((u − k) / (u − k*))² with u = min(n, 2k*), in percent; 0 without a set. With costs
   * u is 2k*, and for best coverage it is 0.
   */
  double pace(StoredRun row) {
    Answer answer = row.outcome().answer();
    if (answer == null || isBest(row)) {
      return answer == null ? 0 : 100;
    }
    double ideal = best(row, answer).doubleValue();
    double value = answer.value().doubleValue();
    double useless = answer.cost() == null ? Math.min(answer.n(), 2 * ideal) : 2 * ideal;
    double share = value >= useless ? 0 : (useless - value) / (useless - ideal);
    return 100 * Math.pow(answer.covered() == null ? share : value / ideal, 2);
  }

  /** Whether a known value beats a bound, trusted or not, or the run's value beats an optimum. */
  boolean disagrees(StoredRun row) {
    Answer answer = row.outcome().answer();
    BigDecimal known = row.instance().known();
    return answer != null
        && (isBoundBeaten(row, answer)
            || (row.instance().knownOptimal()
                && known != null
                && answer.isWorse(known, answer.value())));
  }

  boolean isBoundBeaten(StoredRun row, Answer answer) {
    return answer.isWorse(row.outcome().boundIfSafe(), best(row, answer));
  }

  /** The best value that is known for the instance of a run. */
  BigDecimal best(StoredRun row, Answer answer) {
    return best.getOrDefault(row.instance().key(), answer.value());
  }
}
