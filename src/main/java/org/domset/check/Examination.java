package org.domset.check;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.check.CheckReport.Outcome;
import org.domset.reduce.Rule;
import org.domset.reduce.Snapshot;
import org.domset.reduce.engine.Reducer;
import org.jspecify.annotations.Nullable;

/** The trials of one check. They run on one thread, while another watches how they get on. */
final class Examination {
  private static final String NAME = "counterexample";

  /** One in so many trials is a thorough one. */
  private static final int THOROUGH_INTERVAL = 16;

  private final Rule rule;
  private volatile int tried;
  private volatile int fired;
  private volatile @Nullable Underway underway;

  private @Nullable Underway stuck;

  /** The trial that is running, and when it began. */
  private record Underway(Reducer reducer, Supplier<Instance> instance, long nanos) {}

  Examination(Rule rule) {
    this.rule = rule;
  }

  /** Tries all tiny states and then random ones, and shrinks the first on which the rule fails. */
  CheckReport onManyStates(int randomStates, long seed) {
    TinyState[] last = {new TinyState(0)};
    boolean passed =
        TestStates.allTiny(
            state -> {
              last[0] = state;
              return passes(state);
            });
    Random random = new Random(seed);
    for (int i = 0; passed && i < randomStates; i++) {
      last[0] = TestStates.random(random);
      passed = passes(last[0]);
    }
    if (Thread.currentThread().isInterrupted()) {
      return interrupted();
    } else if (!passed) {
      Instance smallest = shrink(last[0]).instance(NAME);
      return failure(smallest, trial(smallest.snapshot(), () -> smallest, true));
    }
    String scope =
        String.format(
            Locale.ROOT,
            "%,d states: all connected ones with up to %d vertices, and %,d random ones with up to %d",
            tried,
            TestStates.EXHAUSTIVE_SIZE,
            randomStates,
            TestStates.MAX_RANDOM_SIZE);
    return fired == 0
        ? report(
            Outcome.NEVER_FIRED, " never acted on " + scope + ". So nothing is known about it.")
        : report(
            Outcome.PASSED,
            String.format(
                Locale.ROOT,
                " was right all %,d times that it acted, on %s. Testing is no proof: a larger counterexample may exist.",
                fired,
                scope));
  }

  CheckReport on(Instance instance) {
    Trial trial = count(trial(instance.snapshot(), () -> instance, true));
    if (trial.failed()) {
      return failure(instance, trial);
    }
    return fired == 0
        ? report(
            Outcome.NEVER_FIRED,
            " does not act on " + instance.name() + ", which says nothing about it.")
        : report(
            Outcome.PASSED,
            " acts on " + instance.name() + ", and is right there. One example is no proof.");
  }

  /** Whether a trial has outlasted the patience. The watching thread asks. */
  boolean isStuck(Duration patience) {
    Underway now = underway;
    if (stuck == null && now != null && System.nanoTime() - now.nanos() >= patience.toNanos()) {
      stuck = now;
    }
    return stuck != null;
  }

  /** Ends the trials if it can: a rule that still uses its state fails at the next call. */
  void abandon(Thread examiner) {
    examiner.interrupt();
    Optional.ofNullable(underway).ifPresent(trial -> trial.reducer().abandon());
  }

  CheckReport interrupted() {
    return report(
        Outcome.INTERRUPTED,
        " was tried on only " + tried + " states, as the check was interrupted.");
  }

  Optional<CheckReport> reportIfStuck(boolean stillRuns) {
    if (stuck == null) {
      return Optional.empty();
    }
    String words =
        " does not return on this state. Look for an endless loop."
            + (stillRuns ? " It is still running, until the kernel is restarted." : "");
    Counterexample example =
        new Counterexample(stuck.instance().get(), Optional.empty(), OptionalInt.empty());
    return Optional.of(report(Outcome.DID_NOT_END, words, example));
  }

  private boolean passes(TinyState state) {
    boolean thorough = tried % THOROUGH_INTERVAL == 0 || fired < THOROUGH_INTERVAL;
    return !count(trial(state, thorough)).failed() && !Thread.currentThread().isInterrupted();
  }

  private TinyState shrink(TinyState start) {
    Outcome outcome = trial(start, true).outcome();
    TinyState smallest = start;
    Optional<TinyState> next = Optional.of(start);
    while (next.isPresent() && !Thread.currentThread().isInterrupted()) {
      smallest = next.get();
      next =
          smallest.simplifications().stream()
              .filter(s -> trial(s, true).outcome() == outcome)
              .findFirst();
    }
    return smallest;
  }

  private Trial trial(TinyState state, boolean thorough) {
    return trial(state.snapshot(), () -> state.instance(NAME), thorough);
  }

  private Trial trial(Snapshot state, Supplier<Instance> instance, boolean thorough) {
    return new Trial(
            rule, state, reducer -> underway = new Underway(reducer, instance, System.nanoTime()))
        .run(thorough);
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // only the examining thread writes
  private Trial count(Trial trial) {
    tried++;
    fired += trial.outcome() == Outcome.NEVER_FIRED ? 0 : 1;
    return trial;
  }

  private CheckReport failure(Instance instance, Trial trial) {
    if (!trial.failed()) {
      return report(
          Outcome.REFUTED,
          " failed on a state, but not when it was given that state again. A rule must depend on nothing but the state.");
    }
    String verdict = trial.outcome() == Outcome.REFUTED ? " is wrong. " : " fails. ";
    Counterexample example =
        new Counterexample(instance, trial.faultyStep(), trial.optimumByRule());
    return report(trial.outcome(), verdict + trial.fault(), example);
  }

  private CheckReport report(Outcome outcome, String predicate, Counterexample... example) {
    return new CheckReport(
        rule.name(), outcome, tried, fired, rule.name() + predicate, Stream.of(example).findAny());
  }
}
