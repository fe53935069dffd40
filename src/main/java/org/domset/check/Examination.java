package org.domset.check;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.domset.Instance;
import org.domset.Solvers;
import org.domset.check.CheckReport.Outcome;
import org.domset.check.Trial.Mode;
import org.domset.check.states.Placed;
import org.domset.check.states.Shrinker;
import org.domset.check.states.Sketch;
import org.domset.check.states.Specimen;
import org.domset.cover.Cover;
import org.domset.reduce.Rule;
import org.domset.reduce.cover.CoverRule;
import org.domset.run.Budget;
import org.domset.run.Watchdog;
import org.jspecify.annotations.Nullable;

/** The trials of one check. They run on one thread, while another watches how they get on. */
final class Examination {
  private static final double GRACE_SECONDS = 0.2;

  /** A check that has not ended so long after its time limit is given up. */
  private static final double OVERTIME_SECONDS = 1;

  /** The share of the time left that one solve gets. */
  private static final double SHARE_OF_A_SOLVE = 0.25;

  final Rule rule;
  final Allowance allowance;
  private final boolean callsSolver;
  private volatile int tried;
  private volatile int fired;
  private volatile @Nullable Underway underway;

  /** A failure that is being shrunk. It is reported as it is if that is cut short. */
  private volatile @Nullable CheckReport found;

  private @Nullable Trial stuck;
  private @Nullable Solved latest;

  /** The trial in which the rule's code is running, and since when. */
  private record Underway(Trial trial, long nanos) {}

  private record Solved(Cover cover, Optimum optimum) {}

  /** An examination of small states, which needs no budget. */
  Examination(Rule rule) {
    this(rule, Budget.unlimited(), false);
  }

  /** An examination in which the exact solver is the oracle for large states. */
  Examination(Rule rule, Budget budget) {
    this(rule, budget, true);
  }

  private Examination(Rule rule, Budget budget, boolean callsSolver) {
    this.rule = rule;
    this.allowance = new Allowance(budget);
    this.callsSolver = callsSolver;
  }

  /** Runs the trials, and gives up if the rule outlasts the patience on a small state. */
  CheckReport watch(Supplier<CheckReport> trials, Duration patience) {
    Optional<CheckReport> report =
        Watchdog.await(trials::get, () -> mustEnd(patience), this::abandon, GRACE_SECONDS);
    boolean interrupted = Thread.currentThread().isInterrupted();
    if (!interrupted && stuck == null && !isOverdue()) {
      return report.orElseThrow();
    } else if (found != null) {
      return found;
    } else if (interrupted || stuck == null) {
      return cutShort(interrupted ? "the check was interrupted" : "the budget ran out");
    }
    String words =
        " does not return on this state. Look for an endless loop."
            + (report.isEmpty() ? " It is still running, until the kernel is restarted." : "");
    Instance instance = stuck.start.instance();
    return report(
        Outcome.DID_NOT_END,
        words,
        Counterexample.of(instance, Optional.empty(), Optional.empty(), Optional.empty()));
  }

  boolean isOnCover() {
    return rule instanceof CoverRule;
  }

  int tried() {
    return tried;
  }

  int fired() {
    return fired;
  }

  Trial trial(Specimen state, Mode mode) {
    return new Trial(this, state, mode).run(false);
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // only the examining thread writes
  Trial count(Trial trial) {
    tried++;
    fired += trial.fired() ? 1 : 0;
    return trial;
  }

  /** The optimum of the state under trial, which several trials may ask for in a row. */
  @SuppressWarnings("ReferenceEquality")
  Optimum optimumOf(Cover cover) {
    if (latest == null || latest.cover() != cover) {
      latest = new Solved(cover, solve(cover));
    }
    return latest.optimum();
  }

  Optimum solve(Cover cover) {
    return callsSolver
        ? Optimum.of(
            cover, Lineups.ofOracle(rule), Solvers.exact(), allowance.share(SHARE_OF_A_SOLVE))
        : Optimum.ofSmall(cover);
  }

  void enterRule(Trial trial) {
    underway = new Underway(trial, System.nanoTime());
  }

  void leaveRule() {
    underway = null;
  }

  /**
   * Shrinks a state on which the rule has failed, and reports it.
   *
   * @param finding what the report begins with; if it is empty, that is the shrunk failure
   */
  CheckReport convict(Placed state, Trial failure, String finding) {
    if (Thread.currentThread().isInterrupted()) {
      return cutShort("the check was interrupted"); // an abandoned rule fails, but is not at fault
    }
    CheckReport unshrunk =
        report(
            failure.outcome(),
            (finding.isEmpty() ? verdict(failure, "") + failure.fault() : finding)
                + " That could not be shrunk to a small case; a larger budget may help.");
    found = unshrunk;
    Placed smallest = shrink(state, failure);
    if (failure.mode == Mode.AMONG_ALL_RULES && !allowance.isSpent()) {
      Optional<Trial> alone = failureAlone(smallest);
      if (alone.isPresent() && alone.get().start instanceof Placed before) {
        return convict(before, alone.get(), finding);
      }
    }
    if (smallest.size() > Counterexample.MOST_VERTICES) {
      return unshrunk;
    }
    Trial last = new Trial(this, Specimen.of(smallest.instance()), failure.mode).run(true);
    if (!last.failed()) {
      return finding.isEmpty() ? unsteady(failure) : unshrunk;
    }
    return failure(last, finding);
  }

  /** Reports a trial whose steps were recorded, with its state as the counterexample. */
  CheckReport failure(Trial trial, String finding) {
    String among = trial.mode == Mode.AMONG_ALL_RULES ? ", among all rules: " : ": ";
    return report(
        trial.outcome(),
        (finding.isEmpty() ? verdict(trial, "") : finding + " Shrunk to a small case" + among)
            + trial.fault()
            + Counterexample.costsInWords(trial.start),
        Counterexample.of(
            trial.start.instance(), trial.faultyStep(), trial.optimumByRule(), trial.setByRule()));
  }

  CheckReport unsteady(Trial failure) {
    return report(
        failure.outcome(),
        " failed on a state, but not when it was given that state again. A rule must depend on nothing but the state.");
  }

  CheckReport cutShort(String why) {
    return report(
        Outcome.INTERRUPTED,
        " was tried on only " + tried + " states, as " + why + ". So little is known about it.");
  }

  CheckReport report(Outcome outcome, String predicate) {
    return report(outcome, predicate, Optional.empty());
  }

  private CheckReport report(Outcome outcome, String predicate, Optional<Counterexample> example) {
    return new CheckReport(rule.name(), outcome, tried, fired, rule.name() + predicate, example);
  }

  /** The words between the rule's name and its fault. */
  static String verdict(Trial trial, String where) {
    return (trial.outcome() == Outcome.REFUTED ? " is wrong" : " fails")
        + where
        + (trial.mode == Mode.AMONG_ALL_RULES ? ", among all rules. " : ". ");
  }

  /** A failure that needs the recording of steps is shrunk with it. */
  private Placed shrink(Placed state, Trial failure) {
    return Shrinker.shrink(
        state,
        smaller ->
            new Trial(this, smaller, failure.mode).run(failure.isRecorded()).outcome()
                == failure.outcome(),
        () -> !allowance.isSpent());
  }

  /** The rule's failure by itself, on a state that the other rules have made for it. */
  private Optional<Trial> failureAlone(Placed state) {
    return new Trial(this, state, Mode.AMONG_ALL_RULES)
        .run(true).ownSteps().stream()
            .limit(state.size())
            .map(step -> Placed.withGaps(Sketch.of(step.before()), isOnCover()))
            .map(before -> trial(before, Mode.ONCE))
            .filter(Trial::failed)
            .findFirst();
  }

  /** The watching thread asks. */
  private boolean mustEnd(Duration patience) {
    Underway now = underway;
    if (stuck == null
        && now != null
        && System.nanoTime() - now.nanos() >= patience.toNanos()
        && now.trial().isSmall()) {
      stuck = now.trial();
    }
    return stuck != null || isOverdue();
  }

  private boolean isOverdue() {
    return allowance.secondsLeft() < -OVERTIME_SECONDS;
  }

  private void abandon(Thread examiner) {
    examiner.interrupt();
    Optional.ofNullable(underway).ifPresent(now -> now.trial().abandon());
  }
}
