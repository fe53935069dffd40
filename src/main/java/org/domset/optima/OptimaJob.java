package org.domset.optima;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Settings;
import org.domset.Solution;
import org.domset.Solvers;
import org.domset.optima.ties.Classifier;
import org.domset.optima.ties.Counter;
import org.domset.optima.ties.Evidence;
import org.domset.optima.ties.Piece;
import org.domset.run.Budget;
import org.domset.run.Option;
import org.domset.run.Progress;
import org.domset.run.Run;
import org.domset.run.Watchdog;
import org.jspecify.annotations.Nullable;

/** One call of optima: a solve, then the classes of the vertices, then the count. */
final class OptimaJob {
  static final double GRACE_SECONDS = 0.25;
  private static final double SECONDS_BETWEEN_REPORTS = 0.2;

  private final Solution solution;
  private final Run run;
  private final double secondsLeft;
  private final Piece whole;
  private final Evidence evidence;
  private double nextReport;
  private volatile @Nullable BigInteger count;
  private volatile boolean outOfMemory;

  private OptimaJob(Solution solution) {
    this.solution = solution;
    Settings settings = solution.settings();
    double limit = settings.budget().timeLimit().orElse(Double.POSITIVE_INFINITY);
    secondsLeft = Math.max(1e-9, limit - solution.seconds());
    Budget rest = settings.budget().and(Budget.seconds(secondsLeft));
    run = Run.start(rest, settings.seed(), settings.threads());
    Instance instance = solution.instance();
    whole = Piece.of(instance.cover(), solution.vertices());
    evidence = new Evidence(whole);
    for (int v = 0; v < instance.graph().vertexCount(); v++) {
      if (instance.isRedundant(v) || instance.isSelected(v)) {
        evidence.fix(v);
      }
    }
  }

  static Optima run(Instance instance, Option... options) {
    Settings defaults = Settings.of(Solvers.exact(), Options.recording(false));
    Solution solution = Pipeline.solve(instance, defaults.with(options));
    if (solution.isOptimal()) {
      return new OptimaJob(solution).run();
    }
    List<String> notes = new ArrayList<>(solution.notes());
    String fix =
        switch (solution.status()) {
          case OUT_OF_BUDGET -> " Give a larger budget.";
          case UNPROVED -> " Use the exact solver.";
          default -> "";
        };
    notes.add(
        "Every vertex is undecided, as the optimum is not proved (%s). It lies between %s and %s.%s"
            .formatted(
                solution.status().describe(),
                solution.exactCostBound().toPlainString(),
                solution.exactCost().toPlainString(),
                fix));
    return new Optima(
        solution, Optional.empty(), Optional.empty(), List.copyOf(notes), solution.seconds());
  }

  private Optima run() {
    run.phase("classifying");
    if (!Thread.currentThread().isInterrupted()) {
      Watchdog.await(
          Executors.callable(this::work, true), this::watch, worker -> run.stop(), GRACE_SECONDS);
    }
    Evidence known = new Evidence(evidence);
    Optional<BigInteger> counted = Optional.ofNullable(count);
    List<String> notes = new ArrayList<>(run.notes());
    if (known.undecided() > 0) {
      notes.add("Some vertices are undecided, and the optima are not counted: " + why() + ".");
    } else if (counted.isEmpty()) {
      notes.add("The optima are not counted: " + why() + ".");
    }
    return new Optima(solution, Optional.of(known), counted, List.copyOf(notes), seconds());
  }

  private void work() {
    try {
      Classifier.classify(whole, evidence, run);
      if (evidence.undecided() == 0) {
        run.phase("counting");
        count = Counter.count(whole, evidence, run).orElse(null);
      }
    } catch (OutOfMemoryError e) {
      outOfMemory = true;
    }
  }

  /** Reports where the work stands, and says whether the time is up. */
  private boolean watch() {
    if (seconds() >= nextReport) {
      nextReport = seconds() + SECONDS_BETWEEN_REPORTS;
      int undecided = evidence.undecided();
      Progress progress =
          new Progress(
              run.phase() + (undecided == 0 ? "" : " (" + undecided + " undecided)"),
              solution.size(),
              solution.lowerBound(),
              seconds(),
              solution.cost(),
              solution.cost());
      solution.settings().listener().accept(progress);
    }
    return run.elapsedSeconds() >= secondsLeft;
  }

  private String why() {
    if (Thread.currentThread().isInterrupted()) {
      return "the work was interrupted";
    } else if (outOfMemory) {
      return "the heap ran out. A larger one (-Xmx) may help";
    }
    return run.fractionUsed() > 0.95 || run.elapsedSeconds() >= secondsLeft
        ? "the budget ran out. A larger one may help"
        : "their choices are too entangled";
  }

  private double seconds() {
    return solution.seconds() + run.elapsedSeconds();
  }
}
