package org.domset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.domset.cover.Cover;
import org.domset.graph.InputException;
import org.domset.question.Question;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.RuleException;
import org.domset.reduce.RuleSet;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Decisions;
import org.domset.reduce.chain.Rounds;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.cover.CoverRule;
import org.domset.reduce.engine.Reducer;
import org.domset.run.Internal;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * An instance after the rules: what each achieved, the <em>kernel</em> that is left, and the way
 * back. The optimum of the instance is {@link #offset} plus the optimum of the {@link #kernel}.
 */
public final class Reduction {
  private final Instance instance;
  private final RuleSet rules;
  private final Rounds rounds;
  private final Stage chain;
  private final Cover kernel;
  private final List<String> notes = new ArrayList<>();
  private final boolean complete;
  private final double seconds;
  private volatile @Nullable Decisions decisions;

  /** Reduces an instance in a given way, with those of the rules that support its question. */
  Reduction(Instance instance, RuleSet rules, Function<List<Rule>, Rounds> way, Run run) {
    this.instance = instance;
    this.rules = rules;
    Question question = instance.question();
    noteLeftOut(rules.graphRules(), "graph");
    noteLeftOut(rules.rules().stream().filter(CoverRule.class::isInstance).toList(), "cover");
    rounds = way.apply(rules.rules().stream().filter(rule -> rule.supports(question)).toList());
    chain = rounds.stage();
    String name = "kernel of " + instance.name();
    kernel = chain.kernel().withOrigin(new Cover.Origin(name, chain.offset(), this::label, this));
    complete = !run.isOver() || kernel.columnCount() == 0;
    seconds = run.elapsedSeconds();
    if (!complete) {
      notes.add("The rules were stopped early, so the kernel may be larger than it could be.");
    }
  }

  /** Names the rules that do not support the question. */
  private void noteLeftOut(List<Rule> asked, String kind) {
    List<Rule> others = asked.stream().filter(rule -> !rule.supports(instance.question())).toList();
    if (!others.isEmpty()) {
      String names = String.join(", ", others.stream().map(Rule::name).distinct().toList());
      notes.add(
          "The %s rules%s were left out: they are not written for %s."
              .formatted(
                  kind, others.size() == asked.size() ? "" : " " + names, instance.question()));
    }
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
    return chain.effects();
  }

  /** Whether the steps of the rules were recorded. */
  public boolean isRecorded() {
    return chain.isRecorded();
  }

  /**
   * The steps of the rules, in order.
   *
   * @throws InputException if they were not recorded
   */
  public List<Step> steps() {
    if (!isRecorded()) {
      throw new InputException(
          "The steps on "
              + instance.name()
              + " were not recorded. Reduce again with recording(true).");
    }
    return chain.steps();
  }

  /** The steps of one rule, in order. */
  public List<Step> steps(String rule) {
    List<String> known = rules.names();
    if (!known.contains(rule) && !rule.equals(Reducer.DELETION)) {
      throw new InputException(
          "No rule named \"%s\" took part. These did: %s."
              .formatted(rule, known.isEmpty() ? "none" : String.join(", ", known)));
    }
    return steps().stream().filter(step -> step.rule().equals(rule)).toList();
  }

  /** The graph and its classes after the graph rules. The rules on the cover do not show in it. */
  public Snapshot remainder() {
    return rounds.remainder().orElseGet(instance::snapshot);
  }

  /** What is left for a solver. It can be drawn, solved and saved, and knows its labels. */
  public Cover kernel() {
    return kernel;
  }

  /** The least cost of the instance less that of the kernel. Without costs, that is the offset. */
  public double costOffset() {
    return instance.question().costs().value(chain.costOffset());
  }

  /**
   * The optimum of the instance less the optimum of the kernel. Where costs differ, it is how many
   * vertices the rules selected, and {@link #costOffset} takes its place.
   */
  public int offset() {
    return chain.offset();
  }

  /** The label of the vertex that a column of the kernel stands for. */
  public String label(int column) {
    if (column < 0 || column >= kernel.columnCount()) {
      throw new InputException(
          "The kernel of %s has no column %d. It has %d, counted from 0."
              .formatted(instance.name(), column, kernel.columnCount()));
    }
    return chain.names().label(chain.original(column));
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

  /**
   * Turns a solution of the kernel into a verified one of the instance, and returns its labels. The
   * kernel may have been saved and read again.
   */
  public List<String> lift(Solution ofKernel) {
    if (!ofKernel.instance().question().sets().filter(kernel::hasSameRows).isPresent()) {
      throw new InputException(
          "The solution is one of %s, not of the kernel of %s. Solve kernel() of this reduction."
              .formatted(ofKernel.instance().name(), instance.name()));
    }
    return lift(ofKernel.vertices());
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

  /** The kernel with the way back. */
  @Internal
  public Stage chain() {
    return chain;
  }

  /** Whether the kernel is smaller than the {@link #remainder}, or differs otherwise. */
  @Internal
  public boolean hasActedOnCover() {
    return rounds.hitsOnCover() > 0;
  }

  /** What became of each vertex and row. */
  @Internal
  public Decisions decisions() {
    Decisions known = decisions;
    if (known == null) {
      known = new Decisions(chain);
      decisions = known;
    }
    return known;
  }

  /** The names of the rules that acted without being known to be safe. */
  List<String> untrustedRules() {
    List<String> acted =
        effects().stream().filter(e -> e.hits() > 0).map(RuleEffect::rule).toList();
    return rules.rules().stream()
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
    return "%s: offset %s, kernel of %d columns and %d rows"
        .formatted(
            instance.name(),
            instance.question().costs().text(chain.costOffset()),
            kernel().columnCount(),
            kernel().rowCount());
  }
}
