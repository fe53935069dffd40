package org.domset.notebook;

import java.util.ArrayList;
import java.util.List;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Settings;
import org.domset.Solution;
import org.domset.experiment.plan.Grid;
import org.domset.graph.InputException;
import org.domset.optima.Optima;
import org.domset.run.Option;
import org.domset.view.Objective;
import org.jspecify.annotations.Nullable;

/** Runs the facade's solves under a progress line, and remembers the latest result. */
final class Solves {
  private static final int MOST_VERTICES_RECORDED = 1_000_000;
  private static final long PATIENCE_MILLIS = 30_000;
  private static final String STOPPED = "Stopped. lastSolution() has the best set so far.";

  private static volatile @Nullable Solution last;
  private static volatile @Nullable Optima lastOptima;

  private Solves() {}

  /** The options, after the defaults in which a notebook differs from the library. */
  static Settings withDefaults(Instance instance, Option... options) {
    boolean small = instance.graph().vertexCount() <= MOST_VERTICES_RECORDED;
    return Settings.of(Options.recording(small)).with(options);
  }

  static Solution one(Screen screen, Instance instance, Option... options) {
    Settings settings = withDefaults(instance, options);
    return Work.run(
        screen,
        instance.name() + ": starting",
        STOPPED,
        line -> solve(instance, settings, line, instance.name()));
  }

  /** Solves each instance with each contestant. After a stop it has the solves begun until then. */
  static List<Solution> all(Screen screen, List<Instance> instances, Option... options) {
    List<Settings> contestants = Grid.contestants(options);
    int total = instances.size() * contestants.size();
    return Work.run(
        screen,
        "comparing",
        STOPPED,
        line -> {
          List<Solution> solutions = new ArrayList<>();
          for (int i = 0; i < total && !Work.isStopped(); i++) {
            Instance instance = instances.get(i / contestants.size());
            Settings settings = contestants.get(i % contestants.size());
            String subject = instance.name() + ", " + settings.solver().name();
            solutions.add(solve(instance, settings, line, Work.counted(subject, i, total)));
          }
          return solutions;
        });
  }

  /** The best coverage for each limit up to one. After a stop it has those begun until then. */
  static List<Solution> curve(Screen screen, Instance instance, int most, Option... options) {
    return Work.run(
        screen,
        instance.name() + ": starting",
        STOPPED,
        line -> {
          Option report = reportTo(line, instance.name(), Objective.COVERED);
          List<Solution> curve =
              Pipeline.coverageCurve(instance, most, report, Settings.of(options));
          curve.forEach(solution -> last = solution);
          return curve;
        });
  }

  /** The latest result. A stopped solve may still be lifting its set, so this waits for it. */
  static Solution last() {
    Work.awaitRunning(PATIENCE_MILLIS);
    Solution solution = last;
    if (solution == null) {
      throw new InputException("Nothing has been solved yet. Call solve(instance) first.");
    }
    return solution;
  }

  static Optima optima(Screen screen, Instance instance, Option... options) {
    String name = instance.name();
    return Work.run(
        screen,
        name + ": starting",
        "Stopped. lastOptima() has what is known so far.",
        line -> {
          Option report = reportTo(line, name, Objective.of(instance));
          Optima optima = Optima.of(instance, Settings.of(report).with(options));
          lastOptima = optima;
          return optima;
        });
  }

  static Optima lastOptima() {
    Work.awaitRunning(PATIENCE_MILLIS);
    Optima optima = lastOptima;
    if (optima == null) {
      throw new InputException("No optima have been looked for yet. Call optima(instance) first.");
    }
    return optima;
  }

  private static Solution solve(
      Instance instance, Settings settings, ProgressLine line, String subject) {
    Option report = reportTo(line, subject, Objective.of(instance));
    Solution solution = Pipeline.solve(instance, report, settings);
    last = solution;
    return solution;
  }

  /** A listener of the user's own must come later, and so takes the place of this one. */
  private static Option reportTo(ProgressLine line, String subject, Objective objective) {
    return Options.onProgress(progress -> line.set(subject, objective, progress));
  }
}
