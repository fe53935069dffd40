package org.domset.solve.backend;

import com.sun.jna.Pointer;
import java.util.Arrays;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.run.Watchdog;
import org.domset.solve.Incumbent;

/** One call of HiGHS on one component. The library must be loaded. */
final class HighsSearch {
  /** What a call costs before the search begins, and what each event stands for. */
  private static final int STEPS_TO_START = 1000;

  private static final int STEPS_PER_EVENT = 50;

  private final Cover cover;
  private final Run run;
  private final Findings findings;
  private final int[] start;
  private final int seed;
  private final double secondsLeft;
  private final boolean pacedBySteps;
  private long events;
  private volatile long steps;
  private volatile boolean stopRequested;

  HighsSearch(Incumbent incumbent, Run run) {
    this.cover = incumbent.cover();
    this.run = run;
    this.findings = new Findings(incumbent, "ilp");
    this.start = incumbent.columns();
    this.seed = run.random().nextInt(Integer.MAX_VALUE);
    this.secondsLeft = run.secondsLeft();
    this.pacedBySteps = run.isPacedBySteps();
  }

  void solve() {
    Watchdog.awaitNative(this::search, run::isOver, () -> stopRequested = true);
    findings.close();
    run.tick(STEPS_TO_START + cover.entryCount() + steps);
  }

  private boolean search() {
    try (Highs highs = new Highs()) {
      highs.set("threads", 1);
      highs.set("random_seed", seed);
      highs.set("mip_rel_gap", 0.0); // by default, "optimal" means within 0.01 %
      if (!pacedBySteps) {
        highs.set("time_limit", secondsLeft); // it also ends the phases that send no events
      }
      highs.setModel(cover);
      double[] values = new double[cover.columnCount()];
      Arrays.stream(start).forEach(column -> values[column] = 1);
      highs.setStart(values);
      boolean optimal = highs.run((event, message, out, in, unused) -> on(highs, event, out, in));
      if (optimal) {
        offer(highs.solution(cover.columnCount()));
        findings.bound(highs.info("mip_dual_bound"));
      }
      return optimal;
    }
  }

  private void on(Highs highs, int event, Pointer out, Pointer in) {
    if (event == Highs.IMPROVED) {
      offer(highs.item(out, "mip_solution").getDoubleArray(0, cover.columnCount()));
    } else if (event == Highs.MAY_STOP) {
      findings.bound(highs.item(out, "mip_dual_bound").getDouble(0));
      long pivots = Math.max(0, highs.item(out, "mip_total_lp_iterations").getLong(0));
      events++;
      steps = events * STEPS_PER_EVENT + pivots * (30 + cover.entryCount() / 40);
      boolean spent = pacedBySteps && steps >= secondsLeft * Run.STEPS_PER_SECOND;
      Highs.setInterrupt(in, spent || stopRequested || findings.isSettled());
    }
  }

  private void offer(double[] values) {
    findings.model(column -> values[column] > 0.5);
  }
}
