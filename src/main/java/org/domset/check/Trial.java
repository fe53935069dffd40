package org.domset.check;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.Rules;
import org.domset.check.CheckReport.Outcome;
import org.domset.check.states.Specimen;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.question.Question;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.RuleException;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Engine;
import org.domset.reduce.chain.Rounds;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.cover.CoverReducer;
import org.domset.reduce.cover.CoverRule;
import org.domset.reduce.engine.Reducer;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A rule's work on one state, judged by the optimum and by what solutions lift to. Rules on the
 * graph and on the cover differ only in the engine that runs them. The outcome {@code INTERRUPTED}
 * means that the trial could not tell.
 */
final class Trial {
  /** How the rule is run. */
  enum Mode {
    ONCE(0),
    UNTIL_STUCK(20_000),
    AMONG_ALL_RULES(5_000_000);

    /** Far more steps than rules that make progress need to get stuck on a tiny state. */
    private final long steps;

    Mode(long steps) {
      this.steps = steps;
    }
  }

  /** Up to this size, rules that are slow to get stuck are taken to be going round. */
  private static final int SMALL = Counterexample.MOST_VERTICES;

  /** The share of the time left that the rules get. */
  private static final double SHARE = 0.4;

  final Specimen start;
  final Mode mode;
  private final Examination examination;
  private final Rule rule;
  private volatile @Nullable Engine engine;
  private Outcome outcome = Outcome.NEVER_FIRED;
  private String fault = "";
  private Optional<Optimum> optimumByRule = Optional.empty();
  private Optional<int[]> setByRule = Optional.empty();
  private List<Step> steps = List.of();
  private boolean recorded;
  private boolean acted;
  private boolean unproved;
  private int effect;

  Trial(Examination examination, Specimen start, Mode mode) {
    this.examination = examination;
    this.rule = examination.rule;
    this.start = start;
    this.mode = mode;
  }

  Trial run(boolean recording) {
    recorded = recording;
    Run run = Run.start(budget());
    try {
      examination.enterRule(this);
      Optional<Stage> stage = reduce(recording, run);
      boolean finished = !run.isOver();
      if (!finished && run.steps() >= stepLimit() && stage.filter(this::goesRound).isPresent()) {
        fail(Outcome.DID_NOT_END, "It keeps changing this state without ever getting stuck.");
      } else {
        stage.ifPresent(this::judge);
        outcome = finished || failed() ? outcome : Outcome.INTERRUPTED;
      }
    } catch (RuleException e) {
      fail(Outcome.REFUTED, String.valueOf(e.getMessage()));
    } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
      fail(Outcome.THREW, "It threw " + e + ".");
    } finally {
      examination.leaveRule();
    }
    if (recording && engine != null) {
      steps = engine.steps();
    }
    return this;
  }

  /** From any thread: a rule that still uses its state fails at the next call. */
  void abandon() {
    Optional.ofNullable(engine).ifPresent(Engine::abandon);
  }

  boolean isSmall() {
    return start.size() <= SMALL;
  }

  boolean isRecorded() {
    return recorded;
  }

  Outcome outcome() {
    return outcome;
  }

  /** Whether the rule acted, but an optimum could not be proved. */
  boolean isUnproved() {
    return unproved;
  }

  boolean failed() {
    return !fault.isEmpty();
  }

  /** Whether the rule is known to have changed something, or to have failed. */
  boolean fired() {
    return failed() || acted;
  }

  /** A number that is the same for trials in which the rule did much the same. */
  int effect() {
    return effect;
  }

  /** What went wrong, in sentences. */
  String fault() {
    return fault;
  }

  Optional<Optimum> optimumByRule() {
    return optimumByRule;
  }

  /** The lifted set that shows the fault, if there is one. */
  Optional<int[]> setByRule() {
    return setByRule;
  }

  /** The rule's recorded steps. */
  List<Step> ownSteps() {
    return steps.stream().filter(step -> step.rule().equals(rule.name())).toList();
  }

  /** The first recorded step that moved the optimum or, failing that, that lifts wrongly. */
  Optional<Step> faultyStep() {
    List<Step> own = ownSteps();
    boolean isBlind = outcome == Outcome.REFUTED && start.cover().hasCosts(); // to changed costs
    return own.stream()
        .filter(step -> outcome != Outcome.DID_NOT_END && movesOptimum(step))
        .findFirst()
        .or(
            () ->
                own.stream()
                    .filter(step -> outcome == Outcome.REFUTED && Liftings.isNeededAfter(step))
                    .findFirst())
        .or(() -> own.stream().filter(step -> isBlind && own.size() == 1).findFirst());
  }

  /** What the rule left, if it acted. */
  private Optional<Stage> reduce(boolean recording, Run run) {
    Stage stage;
    if (mode == Mode.AMONG_ALL_RULES) {
      Question question = start.question();
      List<Rule> rules =
          Lineups.with(rule, Rules.all()).rules().stream()
              .filter(r -> r.supports(question))
              .toList();
      stage =
          Rounds.of(
                  question,
                  start::snapshot,
                  start::cover,
                  rules,
                  recording,
                  Rounds.Effort.FIXPOINT,
                  run)
              .stage();
      steps = stage.steps();
    } else {
      Engine alone =
          rule instanceof CoverRule
              ? new CoverReducer(
                  Stage.of(start.question(), start.cover(), recording), List.of(rule), run)
              : new Reducer(start.snapshot(), List.of(rule), recording, run);
      engine = alone;
      if (mode == Mode.ONCE && !alone.passOnce()) {
        return Optional.empty();
      }
      stage = mode == Mode.ONCE ? alone.finish() : alone.reduce();
    }
    RuleEffect own = Lineups.effectOf(rule, stage.effects());
    if (own.hits() == 0) {
      return Optional.empty();
    }
    acted = true;
    effect = own.hits() > 2 ? 0 : Objects.hash(own.hits(), own.offset(), own.columns(), own.rows());
    return Optional.of(stage);
  }

  private void judge(Stage stage) {
    examination.leaveRule();
    Optimum truth = examination.optimumOf(start.cover());
    Optimum claim = examination.solve(stage.kernel()).plus(stage.costOffset());
    optimumByRule = Optional.of(claim);
    if (truth.contradicts(claim)) {
      Question asked = start.question();
      fail(
          Outcome.REFUTED,
          "The %s is %s, but the rule makes it %s."
              .formatted(Optimum.noun(asked), truth.text(asked), claim.text(asked)));
      examination.enterRule(this);
      setByRule = recorded ? liftIfPossible(stage, claim.set()) : Optional.empty();
      return;
    }
    unproved = !truth.isProved() || !claim.isProved();
    outcome = unproved ? Outcome.INTERRUPTED : Outcome.PASSED;
    examination.enterRule(this);
    new Liftings(start, stage)
        .flaw(claim.set())
        .ifPresent(
            flaw -> {
              setByRule = Optional.of(flaw.lifted());
              Question asked = start.question();
              String kept = Optimum.noun(asked) + " stays " + truth.text(asked) + ", but the ";
              fail(Outcome.REFUTED, "The " + (unproved ? "" : kept) + flaw.words());
            });
  }

  /** The rule is refuted already, so a further fault of its lifting need not be told. */
  private static Optional<int[]> liftIfPossible(Stage stage, int[] columns) {
    try {
      return Optional.of(stage.lift(columns));
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  /** A rule may also use up its steps in a search of its own, and then it makes few changes. */
  private boolean goesRound(Stage stage) {
    return stage.hits() > start.cover().entryCount() + start.cover().columnCount();
  }

  private Budget budget() {
    Budget steps = Budget.steps(stepLimit());
    return isSmall() ? steps : steps.and(examination.allowance.timeShare(SHARE));
  }

  private long stepLimit() {
    if (mode == Mode.ONCE || !isSmall()) {
      return Long.MAX_VALUE;
    }
    long entries = start.cover().entryCount();
    return mode.steps + 20 * entries * entries;
  }

  private void fail(Outcome how, String why) {
    outcome = how;
    fault = why;
  }

  private static boolean movesOptimum(Step step) {
    Optional<Optimum> before = optimumOfRest(step.before());
    Optional<Optimum> after = optimumOfRest(step.after());
    if (before.isEmpty() || after.isEmpty()) {
      return true;
    } else if (!step.before().hasCosts()) {
      return before.get().contradicts(after.get().plus(step.offset()));
    }
    // A step does not record what a lifting costs, so only those without one can be judged.
    long paid =
        IntStream.range(0, step.before().graph().vertexCount())
            .filter(v -> step.after().isSelected(v) && !step.before().isSelected(v))
            .mapToLong(step.before()::cost)
            .sum();
    return !Liftings.isNeededAfter(step) && before.get().contradicts(after.get().plus(paid));
  }

  /** How many more vertices a state needs, or what they cost, if it has a solution. */
  private static Optional<Optimum> optimumOfRest(Snapshot state) {
    CoverBuilder rows = Cover.builder(state.graph().vertexCount());
    for (int w = 0; w < state.graph().vertexCount(); w++) {
      int[] candidates =
          IntStream.concat(IntStream.of(w), IntStream.of(state.graph().neighbours(w)))
              .filter(v -> !state.isRedundant(v))
              .toArray();
      if (!state.isCovered(w)) {
        if (candidates.length == 0) {
          return Optional.empty();
        }
        rows.addRow(candidates);
      }
    }
    int[] costs = IntStream.range(0, state.graph().vertexCount()).map(state::cost).toArray();
    return Optional.of(Optimum.ofSmall(rows.build().withCosts(costs)));
  }
}
