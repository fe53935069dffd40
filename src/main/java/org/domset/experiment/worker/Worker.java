package org.domset.experiment.worker;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Settings;
import org.domset.Solution;
import org.domset.experiment.plan.Job;
import org.domset.experiment.plan.Subject;
import org.domset.experiment.store.Claim;
import org.domset.experiment.store.Folder;
import org.domset.experiment.store.StoredRun;
import org.domset.experiment.store.StoredRun.Answer;
import org.domset.experiment.store.StoredRun.Kernel;
import org.domset.experiment.store.StoredRun.Outcome;
import org.domset.graph.InputException;
import org.domset.run.Option;
import org.jspecify.annotations.Nullable;

/**
 * Makes the missing runs, one at a time. It passes over a run that another worker has claimed and
 * comes back to it, so it takes over if that worker dies.
 */
public final class Worker {
  private static final long POLL_NANOS = 200_000_000;

  private final Folder folder;
  private final Assignment assignment;
  private final List<Job> jobs;
  private final Forecast forecast;
  private final long startNanos = System.nanoTime();
  private boolean hasRun;
  private @Nullable Loaded loaded;

  /** The runs of an instance follow each other, so the latest one is kept. */
  private record Loaded(Subject subject, Instance instance) {}

  public Worker(Folder folder, List<Job> all, Assignment assignment) {
    this.folder = folder;
    this.assignment = assignment;
    this.jobs =
        IntStream.range(0, all.size())
            .filter(i -> i % assignment.tasks() == assignment.task())
            .mapToObj(all::get)
            .toList();
    this.forecast = new Forecast(jobs);
  }

  public void work() throws IOException {
    folder.writeCsv();
    List<Job> open = new ArrayList<>();
    for (Job job : jobs) {
      if (!isFinished(job)) {
        open.add(job);
      }
    }
    while (!open.isEmpty() && mayGoOn()) {
      List<Job> elsewhere = new ArrayList<>();
      for (Job job : open) {
        if (mayGoOn() && !tryToFinish(job)) {
          elsewhere.add(job);
        }
      }
      open = elsewhere;
      if (!open.isEmpty()) {
        assignment.starting().accept(forecast + "; waiting for other workers");
        LockSupport.parkNanos(POLL_NANOS);
      }
    }
    folder.writeCsv();
  }

  /** Even the shortest assignment makes one run, so that repeating it comes to an end. */
  private boolean mayGoOn() {
    return !Thread.currentThread().isInterrupted()
        && (!hasRun || secondsSince(startNanos) < assignment.seconds());
  }

  private boolean isFinished(Job job) throws IOException {
    Optional<StoredRun> row =
        folder
            .row(job.id())
            .filter(stored -> !assignment.retry() || stored.outcome().answer() != null)
            .filter(stored -> !assignment.redo() || !stored.isFromOtherBuild());
    row.ifPresent(stored -> forecast.count(job, stored.outcome().seconds()));
    return row.isPresent();
  }

  /** Returns false if another worker has the run. */
  private boolean tryToFinish(Job job) throws IOException {
    Optional<Claim> claim = folder.claim(job.id());
    if (claim.isEmpty()) {
      return false;
    }
    try {
      if (!isFinished(job)) {
        run(job);
      }
    } finally {
      claim.get().close();
    }
    folder.tidy(job.id());
    return true;
  }

  private void run(Job job) throws IOException {
    hasRun = true;
    assignment.starting().accept(forecast + "; running " + job);
    Attempt attempt = attempt(job);
    if (Thread.currentThread().isInterrupted()) {
      return; // a run that was cut short is no result
    }
    job.subject().requireUnchanged();
    Outcome outcome = attempt.outcome();
    StoredRun.Input input = job.subject().input(outcome.answer());
    folder.store(
        new StoredRun(job.id(), input, job.setup(), job.settings().seed(), outcome, Machine.now()),
        attempt.labels());
    folder.writeCsv();
    forecast.count(job, outcome.seconds());
    assignment.finished().accept(job + ": " + outcome + "; " + forecast);
  }

  private Attempt attempt(Job job) throws IOException {
    long start = System.nanoTime();
    try {
      if (!job.setup().childJvm()) {
        return solveHere(job);
      }
      ChildRun child = new ChildRun(job, folder);
      Optional<Path> file = job.subject().file();
      return file.isPresent() && !job.setup().relabelled()
          ? child.solve(file.get())
          : child.solveCopy(load(job.subject()));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      String why = e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString();
      return Attempt.failed(why, secondsSince(start));
    }
  }

  private Attempt solveHere(Job job) {
    Instance instance = load(job.subject());
    Settings settings = job.settings();
    if (!job.setup().relabelled()) {
      return solve(instance, settings);
    }
    Copy copy = new Copy(instance, true, settings.seed());
    Option start =
        settings.start().map(copy::translate).map(Options::startFrom).orElse(Settings.of());
    return copy.restore(solve(copy.instance(), settings.with(start)));
  }

  private static Attempt solve(Instance instance, Settings settings) {
    Solution solution = Pipeline.solve(instance, settings);
    boolean costs = instance.hasCosts();
    boolean limited = instance.question().limit().isPresent();
    return new Attempt(
        new Outcome(
            solution.status().name().toLowerCase(Locale.ROOT),
            solution.seconds(),
            new Answer(
                instance.graph().vertexCount(),
                instance.question().m(),
                solution.size(),
                solution.lowerBound(),
                costs ? solution.exactCost() : null,
                costs ? solution.exactCostBound() : null,
                limited ? solution.exactCovered() : null,
                limited ? solution.exactCoveredBound() : null),
            solution
                .reduction()
                .map(r -> new Kernel(r.kernel().columnCount(), r.kernel().rowCount(), r.seconds()))
                .orElse(null),
            String.join(" ", solution.notes())),
        solution.labels());
  }

  private Instance load(Subject subject) {
    if (loaded == null || !loaded.subject().equals(subject)) {
      loaded = null; // frees its memory first
      loaded = new Loaded(subject, subject.load());
    }
    return loaded.instance();
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
