package org.domset.experiment.worker;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.domset.experiment.plan.Job;
import org.domset.experiment.store.StoredRun.Setup;
import org.domset.run.Run;

/**
 * Counts finished runs and estimates the time left. A run is expected to take the mean time of
 * those with its settings, or its whole budget while none is finished.
 */
final class Forecast {
  private final int total;
  private final Map<Setup, Integer> open = new HashMap<>();
  private final Map<Setup, DoubleSummaryStatistics> times = new HashMap<>();
  private int finished;

  Forecast(List<Job> jobs) {
    total = jobs.size();
    jobs.forEach(job -> open.merge(job.setup(), 1, Integer::sum));
  }

  void count(Job job, double seconds) {
    finished++;
    open.merge(job.setup(), -1, Integer::sum);
    times.computeIfAbsent(job.setup(), setup -> new DoubleSummaryStatistics()).accept(seconds);
  }

  private double expected(Setup setup) {
    DoubleSummaryStatistics seen = times.get(setup);
    if (seen != null) {
      return seen.getAverage();
    }
    double none = Double.POSITIVE_INFINITY;
    return Math.min(
        setup.timeLimit() == null ? none : setup.timeLimit(),
        setup.stepLimit() == null ? none : (double) setup.stepLimit() / Run.STEPS_PER_SECOND);
  }

  private static String duration(double seconds) {
    if (seconds < 100) {
      return (long) Math.ceil(seconds) + " s";
    }
    return seconds < 6000
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }

  @Override
  public String toString() {
    double left =
        open.entrySet().stream().mapToDouble(e -> e.getValue() * expected(e.getKey())).sum();
    String count = finished + " of " + total + " done";
    return finished == total || !Double.isFinite(left)
        ? count
        : count + ", about " + duration(left) + " left";
  }
}
