package org.domset.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.domset.check.CheckReport.Outcome;
import org.domset.reduce.Change;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleException;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.reduce.engine.GraphStage;
import org.domset.reduce.engine.Reducer;
import org.domset.run.Budget;
import org.domset.run.Run;

/** One pass of a rule over one state, judged against brute force. */
final class Trial {
  /** Far more than a rule that makes progress needs to get stuck on a tiny state. */
  private static final long STEPS_TO_FIXPOINT = 20_000;

  private final Rule rule;
  private final Snapshot start;
  private final Consumer<Reducer> onStart;
  private Outcome outcome = Outcome.NEVER_FIRED;
  private String fault = "";
  private OptionalInt optimumByRule = OptionalInt.empty();
  private List<Step> steps = List.of();

  /** {@code onStart} learns of each reducer before the rule runs in it, so it can be abandoned. */
  Trial(Rule rule, Snapshot start, Consumer<Reducer> onStart) {
    this.rule = rule;
    this.start = start;
    this.onStart = onStart;
  }

  /**
   * Runs the trial. A thorough one also records its steps, and repeats the rule until it is stuck.
   */
  Trial run(boolean thorough) {
    Reducer reducer = reducer(thorough, Run.start(Budget.unlimited()));
    try {
      if (reducer.passOnce()) {
        outcome = Outcome.PASSED;
        judge(reducer.finish());
      }
      if (thorough && outcome == Outcome.PASSED && !getsStuck()) {
        fail(Outcome.DID_NOT_END, "It keeps changing this state without ever getting stuck.");
      }
    } catch (RuleException e) {
      fail(Outcome.REFUTED, String.valueOf(e.getMessage()));
    } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
      fail(Outcome.THREW, "It threw " + e + ".");
    }
    steps = reducer.steps();
    return this;
  }

  Outcome outcome() {
    return outcome;
  }

  boolean failed() {
    return outcome != Outcome.PASSED && outcome != Outcome.NEVER_FIRED;
  }

  /** What went wrong, in sentences. */
  String fault() {
    return fault;
  }

  OptionalInt optimumByRule() {
    return optimumByRule;
  }

  /** The first recorded step that moved the optimum or, failing that, that let in new solutions. */
  Optional<Step> faultyStep() {
    int optimum = optimum(start).orElseThrow();
    int liftedOffset = 0;
    for (Step step : steps) {
      liftedOffset += step.offset() - count(step, Change.Kind.SELECT);
      OptionalInt after = optimum(step.after());
      if (step.rule().equals(rule.name())
          && (after.isEmpty() || after.getAsInt() + liftedOffset != optimum)) {
        return Optional.of(step);
      }
    }
    return steps.stream()
        .filter(step -> outcome == Outcome.REFUTED)
        .filter(step -> count(step, Change.Kind.EXEMPT) + count(step, Change.Kind.ADD_EDGE) > 0)
        .findFirst();
  }

  private boolean getsStuck() {
    Run run = Run.start(Budget.steps(STEPS_TO_FIXPOINT));
    reducer(false, run).reduce();
    return !run.isOver();
  }

  private Reducer reducer(boolean recording, Run run) {
    Reducer reducer = new Reducer(start, List.of(rule), recording, run);
    onStart.accept(reducer);
    return reducer;
  }

  private void judge(GraphStage kernel) {
    BruteForce before = new BruteForce(start);
    BruteForce after = new BruteForce(kernel.snapshot());
    int optimum = Integer.bitCount(before.smallest().orElseThrow() | before.selected());
    int offset = kernel.offset();
    int claimed = offset + Integer.bitCount(after.smallest().orElseThrow());
    optimumByRule = OptionalInt.of(claimed);
    if (claimed != optimum) {
      fail(
          Outcome.REFUTED,
          "The optimum is " + optimum + ", but the rule makes it " + claimed + ".");
      return;
    }
    // Without a lifting, a solution that is fine stays fine when it grows.
    boolean plain = !kernel.hasLiftings();
    for (int solution : plain ? after.leanSolutions() : after.solutions()) {
      int lifted =
          plain
              ? solution | after.selected()
              : BruteForce.mask(kernel.liftVertices(BruteForce.vertices(solution)));
      String flaw = flaw(before, lifted, Integer.bitCount(solution) + offset);
      if (!flaw.isEmpty()) {
        fail(
            Outcome.REFUTED,
            "The optimum stays %d, but the solution %s of the reduced state becomes %s, which %s."
                .formatted(optimum, labels(solution), labels(lifted), flaw));
        return;
      }
    }
  }

  private String flaw(BruteForce before, int lifted, int promisedSize) {
    if (before.missedBy(lifted) != 0) {
      return "does not dominate " + labels(before.missedBy(lifted));
    } else if (before.redundantIn(lifted) != 0) {
      return "holds the redundant " + labels(before.redundantIn(lifted));
    }
    return Integer.bitCount(lifted) > promisedSize ? "is larger than the offset allows" : "";
  }

  private void fail(Outcome how, String why) {
    outcome = how;
    fault = why;
  }

  private String labels(int set) {
    return Arrays.stream(BruteForce.vertices(set))
        .mapToObj(start.graph()::label)
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static OptionalInt optimum(Snapshot state) {
    BruteForce search = new BruteForce(state);
    return search.smallest().stream()
        .map(set -> Integer.bitCount(set | search.selected()))
        .findAny();
  }

  private static int count(Step step, Change.Kind kind) {
    return (int) step.changes().stream().filter(change -> change.kind() == kind).count();
  }
}
