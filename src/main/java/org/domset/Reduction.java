package org.domset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.domset.cover.Cover;
import org.domset.graph.InputException;
import org.domset.question.Question;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.RuleException;
import org.domset.reduce.RuleSet;
import org.domset.reduce.Snapshot;
import org.domset.reduce.StageChain;
import org.domset.reduce.Step;
import org.domset.reduce.Trace;
import org.domset.reduce.cover.CoverRule;
import org.domset.reduce.cover.CoverStage;
import org.domset.reduce.engine.GraphStage;
import org.domset.reduce.engine.Reducer;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * An instance after the rules: what each achieved, the <em>kernel</em> that is left, and the way
 * back. The optimum of the instance is {@link #offset} plus the optimum of the {@link #kernel}.
 */
public final class Reduction {
  private final Instance instance;
  private final RuleSet rules;
  private final boolean recorded;
  private final @Nullable GraphStage onGraph;
  private final StageChain chain;
  private final List<String> notes = new ArrayList<>();
  private final boolean complete;
  private final double seconds;

  /** Reduces an instance. Its cover is asked for only if no graph rule takes part. */
  Reduction(Instance instance, Supplier<Cover> cover, Settings settings, Run run) {
    this.instance = instance;
    this.rules = settings.rules();
    this.recorded = settings.isRecording();
    Question question = instance.question();
    List<Rule> graphRules =
        admit(rules.graphRules(), rule -> rule.supports(question), Rule::name, "graph");
    List<CoverRule> coverRules =
        admit(rules.coverRules(), rule -> rule.supports(question), CoverRule::name, "cover");
    onGraph =
        graphRules.isEmpty()
            ? null
            : new Reducer(instance.snapshot(), graphRules, recorded, run).reduce();
    StageChain first = onGraph == null ? StageChain.of(cover.get()) : StageChain.of(onGraph);
    Trace trace = recorded ? new Trace(remainder(), first::original) : null;
    chain =
        coverRules.isEmpty()
            ? first
            : first.then(CoverStage.of(first.kernel(), coverRules, trace, run));
    complete = !run.isOver();
    seconds = run.elapsedSeconds();
    if (!complete) {
      notes.add("The rules were stopped early, so the kernel may be larger than it could be.");
    }
  }

  /** The rules that support the question. The others get a note. */
  private <R> List<R> admit(
      List<R> asked, Predicate<R> supports, Function<R, String> name, String kind) {
    List<R> admitted = asked.stream().filter(supports).toList();
    List<String> others = asked.stream().filter(supports.negate()).map(name).distinct().toList();
    if (!others.isEmpty()) {
      String which = admitted.isEmpty() ? "" : " " + String.join(", ", others);
      notes.add(
          "The %s rules%s were left out: they are not written for %s."
              .formatted(kind, which, instance.question()));
    }
    return admitted;
  }

  /** What was reduced. */
  public Instance instance() {
    return instance;
  }

  /** The rules that were asked for. */
  public RuleSet rules() {
    return rules;
  }

  /**
   * What each rule achieved. "Deletion" is the deletion scheme where no rule set it off, and
   * "Encoding" counts the rows that a redundant triangle implies.
   */
  public List<RuleEffect> effects() {
    return chain.stages().stream().flatMap(stage -> stage.effects().stream()).toList();
  }

  /** Whether the steps of the graph rules were recorded. */
  public boolean isRecorded() {
    return recorded;
  }

  /**
   * The steps of the graph rules, in order.
   *
   * @throws InputException if they were not recorded
   */
  public List<Step> steps() {
    if (!recorded) {
      throw new InputException(
          "The steps on "
              + instance.name()
              + " were not recorded. Reduce again with recording(true).");
    }
    return onGraph == null ? List.of() : onGraph.steps();
  }

  /** The steps of one graph rule, in order. */
  public List<Step> steps(String rule) {
    List<String> known = rules.graphRules().stream().map(Rule::name).distinct().toList();
    if (!known.contains(rule) && !rule.equals(Reducer.DELETION)) {
      throw new InputException(
          "No graph rule named \"%s\" took part. These did: %s."
              .formatted(rule, known.isEmpty() ? "none" : String.join(", ", known)));
    }
    return steps().stream().filter(step -> step.rule().equals(rule)).toList();
  }

  /** The graph and its classes after the graph rules. The rules on the cover do not show in it. */
  public Snapshot remainder() {
    return onGraph == null ? instance.snapshot() : onGraph.snapshot();
  }

  /** What is left for a solver. */
  public Cover kernel() {
    return chain.kernel();
  }

  /** The optimum of the instance less the optimum of the kernel. */
  public int offset() {
    return chain.offset();
  }

  /** The label of the vertex that a column of the kernel stands for. */
  public String label(int column) {
    return instance.graph().label(chain.original(column));
  }

  /**
   * Turns a solution of the kernel into a verified one of the instance, and returns its labels.
   *
   * @param columns columns of the kernel, counted from 0, that hit all its rows
   */
  public List<String> lift(int... columns) {
    int count = kernel().columnCount();
    if (Arrays.stream(columns).anyMatch(c -> c < 0 || c >= count)
        || !kernel().isCoveredBy(columns)) {
      throw new InputException(
          "The %d columns given do not solve the kernel of %s. Give columns in 0..%d that hit all its %d rows."
              .formatted(columns.length, instance.name(), count - 1, kernel().rowCount()));
    }
    int[] vertices = liftToVertices(Arrays.stream(columns).distinct().toArray());
    return Arrays.stream(vertices).mapToObj(instance.graph()::label).toList();
  }

  /** Whether the rules ran until they were stuck. If not, the kernel is valid but larger. */
  public boolean isComplete() {
    return complete;
  }

  /** The time that reducing took. */
  public double seconds() {
    return seconds;
  }

  /** What the user should know about this reduction. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Which rule settled a vertex, and in which step. */
  public Explanation why(Object label) {
    return Explanation.of(this, instance.graph().vertex(label));
  }

  StageChain chain() {
    return chain;
  }

  /** The names of the rules that acted without being known to be safe. */
  List<String> untrustedRules() {
    List<String> acted =
        effects().stream().filter(e -> e.hits() > 0).map(RuleEffect::rule).toList();
    return rules.graphRules().stream()
        .filter(rule -> !rule.isTrusted() && acted.contains(rule.name()))
        .map(Rule::name)
        .toList();
  }

  /** Lifts a solution of the kernel, and verifies it on the input graph. */
  int[] liftToVertices(int[] columns) {
    int[] vertices = chain.lift(columns);
    Verdict verdict = new Verdict(instance, vertices);
    if (!verdict.isValid()) {
      throw new RuleException(
          "The rules %s lift a solution of the kernel of %s to a wrong answer. %s Test your own rules with check(rule)."
              .formatted(rules.name(), instance.name(), verdict));
    }
    return vertices;
  }

  @Override
  public String toString() {
    return "%s: offset %d, kernel of %d columns and %d rows"
        .formatted(instance.name(), offset(), kernel().columnCount(), kernel().rowCount());
  }
}
