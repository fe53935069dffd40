package org.domset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Executors;
import org.domset.Solution.Status;
import org.domset.question.Amounts;
import org.domset.question.LabelLists;
import org.domset.question.Question;
import org.domset.question.Task;
import org.domset.run.Budget;
import org.domset.run.Progress;
import org.domset.run.Run;
import org.domset.run.Watchdog;
import org.domset.solve.conditions.Best;
import org.domset.solve.conditions.Plan;

/** One solve of a question that is no cover: a first set at once, the plan, and verification. */
final class ConditionsJob {
  private static final double GRACE_SECONDS = 0.4;

  /** The time kept back for the last set and its verification, as a multiple of the first's. */
  private static final double FINISHING = 0.8;

  /** The solvers that only say how the time is shared. */
  private static final List<String> GENERAL = List.of("auto", "exact", "heuristic");

  private final Instance instance;
  private final Question question;
  private final Settings settings;
  private final Best best;
  private final Watch watch;
  private final long begin = System.nanoTime();
  private final List<String> notes = new ArrayList<>();
  private volatile boolean outOfBudget = true;

  // What the job has ended with. Work that was left behind cannot change it.
  private Best.Standing end;
  private double seconds;
  private boolean wasInterrupted;

  private ConditionsJob(Instance instance, Settings settings, Best best) {
    this.instance = instance;
    this.question = instance.question();
    this.settings = settings;
    this.best = best;
    this.watch = new Watch(settings.listener());
    this.end = best.standing();
  }

  static Solution solve(Instance instance, Settings settings) {
    Run whole = Run.start(settings.budget(), settings.seed(), settings.threads());
    Question question = instance.question();
    Best best = new Best(question.task(instance.name()), question.limit().orElse(Long.MAX_VALUE));
    ConditionsJob job = new ConditionsJob(instance, settings, best);
    job.run(job.givenStart(), whole);
    return job.solution();
  }

  /** Each limit gets an equal share of what is left, and starts from the set before it. */
  static List<Solution> curve(Instance instance, int most, Settings settings) {
    Run whole = Run.start(settings.budget(), settings.seed(), settings.threads());
    Task task = instance.question().task(instance.name());
    int first = Math.max(1, task.vertices(v -> task.fixed[v]).length);
    List<ConditionsJob> jobs = new ArrayList<>();
    Best best = new Best(task, first);
    int[] start = new int[0];
    for (int k = first; k <= most && (jobs.isEmpty() || !whole.isStopped()); k++) {
      best = best.withLimit(k);
      ConditionsJob job = new ConditionsJob(instance.atMost(k), settings, best);
      if (settings.start().filter(labels -> labels.size() == job.best.limit()).isPresent()) {
        best.offer(job.givenStart());
      }
      job.run(start, whole.slice(1.0 / (most - k + 1)));
      start = job.end.set();
      jobs.add(job);
    }
    List<Solution> curve = new ArrayList<>();
    long bound = 0; // fewer vertices miss at least as much
    for (int i = jobs.size() - 1; i >= 0; i--) {
      ConditionsJob job = jobs.get(i);
      bound = Math.max(bound, job.end.bound());
      job.end = new Best.Standing(job.end.set(), job.end.value(), bound);
      curve.add(job.solution());
    }
    Collections.reverse(curve);
    return List.copyOf(curve);
  }

  private int[] givenStart() {
    settings
        .start()
        .map(instance::verify)
        .filter(verdict -> !verdict.isValid())
        .ifPresent(verdict -> notes.add("The set to start from was repaired. " + verdict));
    List<String> labels = settings.start().orElse(List.of());
    return best.task.fromGraph(LabelLists.vertices(instance.graph(), labels).stream().toArray());
  }

  private void run(int[] start, Run whole) {
    best.start(start);
    double spent = whole.elapsedSeconds();
    double left = whole.secondsLeft();
    Run run =
        whole.isPacedBySteps()
            ? whole.slice(1)
            : whole.slice(1, Math.max(left / 2, left - FINISHING * spent));
    // The work ends by itself. If it is late, its last set is still worth some waiting.
    double deadline =
        whole.isPacedBySteps()
            ? settings.budget().timeLimit().orElse(Double.POSITIVE_INFINITY)
            : spent + left + FINISHING * spent;
    run.phase("searching");
    report(run);
    if (!best.isSettled() && !run.isOver()) {
      Watchdog.await(
          Executors.callable(() -> work(run), true),
          () -> {
            report(run);
            return whole.elapsedSeconds() >= deadline;
          },
          worker -> {
            run.stop();
            worker.interrupt(); // the plain solve has a run of its own
          },
          GRACE_SECONDS);
    }
    end = best.standing();
    wasInterrupted = Thread.currentThread().isInterrupted();
    if (!end.hasSet()) {
      throw best.failure();
    }
    Verdict verdict = new Verdict(instance, best.task.toGraph(end.set()));
    if (!verdict.isValid() || end.bound() > end.value()) {
      throw new IllegalStateException(
          "The answer for %s or its bound is wrong. %s".formatted(instance.name(), verdict));
    }
    noteWhoSitsOut();
    notes.addAll(run.notes());
    seconds = Math.max(whole.elapsedSeconds(), seconds());
  }

  private void work(Run run) {
    try {
      new Plan(best, settings.solver().name(), this::solvePlain).follow(run);
      outOfBudget = run.isOver() || run.fractionUsed() > 0.9;
    } catch (OutOfMemoryError e) {
      outOfBudget = false;
      run.note("The heap ran out; this is the best set until then. A larger heap (-Xmx) may help.");
    }
  }

  /** No set under conditions is cheaper than the best without them, which is also a start. */
  private void solvePlain(Run run) {
    Budget budget =
        run.isPacedBySteps()
            ? Budget.steps((long) (run.secondsLeft() * Run.STEPS_PER_SECOND))
            : Budget.seconds(Math.max(1e-3, run.secondsLeft()));
    Solution plain =
        Pipeline.solve(
            instance.asking(question.withoutConditions()),
            settings.rules(),
            settings.solver(),
            Options.seed(settings.seed()),
            Options.threads(settings.threads()),
            budget);
    run.tick(budget.stepLimit().orElse(0));
    best.raise(plain.exactCostBound().divide(question.costs().unit()).longValueExact());
    if (!run.isStopped()) {
      best.offer(best.task.fromGraph(plain.vertices()));
    }
  }

  private void noteWhoSitsOut() {
    String use = best.task.isCoverage ? "" : ", only for the plain question that gives a bound";
    if (!settings.rules().rules().isEmpty()) {
      notes.add("The rules were left out: they are not written for %s%s.".formatted(question, use));
    }
    if (!GENERAL.contains(settings.solver().name())) {
      notes.add(
          "The solver %s was left out: it is not written for %s%s."
              .formatted(settings.solver().name(), question, use));
    }
  }

  private void report(Run run) {
    Best.Standing now = best.standing();
    if (now.hasSet()) {
      watch.see(progress(run.phase(), now, seconds()));
    }
  }

  private Progress progress(String phase, Best.Standing now, double time) {
    Amounts amounts = best.task.isCoverage ? question.demands() : question.costs();
    return new Progress(
        phase,
        now.set().length,
        best.sizeBound(now),
        time,
        amounts.value(best.objective(now.value())),
        amounts.value(best.objective(now.bound())));
  }

  private double seconds() {
    return (System.nanoTime() - begin) / 1e9;
  }

  private Solution solution() {
    Progress last = progress("done", end, seconds);
    Solution.Work work =
        new Solution.Work(
            settings,
            Optional.empty(),
            Optional.empty(),
            List.of(),
            watch.endingIn(last),
            List.copyOf(notes),
            seconds);
    OptionalLong covered =
        best.task.isCoverage ? OptionalLong.of(best.objective(end.bound())) : OptionalLong.empty();
    Solution.Bounds bounds = new Solution.Bounds(last.lowerBound(), best.costBound(end), covered);
    return new Solution(instance, best.task.toGraph(end.set()), bounds, status(), work);
  }

  private Status status() {
    if (end.value() == end.bound()) {
      return Status.OPTIMAL;
    } else if (wasInterrupted) {
      return Status.INTERRUPTED;
    }
    return outOfBudget ? Status.OUT_OF_BUDGET : Status.UNPROVED;
  }
}
