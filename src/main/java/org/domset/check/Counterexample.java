package org.domset.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.check.states.InstanceCode;
import org.domset.check.states.Specimen;
import org.domset.question.Amounts;
import org.domset.question.LabelLists;
import org.domset.question.Question;
import org.domset.reduce.Step;
import org.domset.run.Budget;
import org.domset.run.Internal;

/** A small state on which a rule fails. */
public final class Counterexample {
  /** A state with more vertices, or more columns and rows, is of no help. */
  static final int MOST_VERTICES = 400;

  private static final int MOST_TO_SHOW_UNSHRUNK = 30;
  private static final Budget TO_SOLVE = Budget.steps(2_000_000);

  private final Instance instance;
  private final Optional<Step> step;
  private final Optional<Optimum> optimumByRule;
  private final Optimum optimum;
  private final List<String> optimalSet;
  private final Optional<List<String>> setByRule;

  private Counterexample(
      Instance instance,
      Optional<Step> step,
      Optional<Optimum> optimumByRule,
      Optional<int[]> byRule,
      Optimum optimum) {
    this.instance = instance;
    this.step = step;
    this.optimumByRule = optimumByRule;
    this.optimum = optimum;
    this.optimalSet = labels(instance, optimum.set());
    this.setByRule = byRule.map(set -> labels(instance, set));
  }

  /** The counterexample, unless its optimum is out of reach or no code can rebuild it. */
  static Optional<Counterexample> of(
      Instance instance,
      Optional<Step> step,
      Optional<Optimum> optimumByRule,
      Optional<int[]> byRule) {
    Optimum optimum = Optimum.of(instance.cover(), TO_SOLVE);
    return optimum.isProved() && InstanceCode.canRebuild(instance)
        ? Optional.of(new Counterexample(instance, step, optimumByRule, byRule, optimum))
        : Optional.empty();
  }

  /** Whether a user's own instance serves as a counterexample, with the user's labels. */
  static boolean canBeShownAsItIs(Instance instance) {
    return instance.question().isDomination()
        && instance.graph().vertexCount() <= MOST_TO_SHOW_UNSHRUNK
        && InstanceCode.canRebuild(instance);
  }

  /** A sentence, after a blank, with the costs that matter; empty if there are none. */
  static String costsInWords(Specimen state) {
    Instance instance = state.instance();
    Amounts costs = instance.question().costs();
    List<String> each =
        IntStream.range(0, state.cover().columnCount())
            .filter(v -> state.cover().columnSize(v) > 0)
            .mapToObj(v -> instance.graph().label(v) + " costs " + costs.text(costs.of(v)))
            .toList();
    return instance.hasCosts() && !each.isEmpty() ? " Here " + LabelLists.inWords(each) + "." : "";
  }

  /**
   * The same problem with each vertex at the index that its label names. Vertices that are dealt
   * with fill the gaps. This rebuilds a counterexample that needs large indices.
   *
   * @throws org.domset.graph.InputException unless it is domination of a graph, with numbers as
   *     labels
   */
  public static Instance atIndices(Instance instance) {
    return InstanceCode.atIndices(instance);
  }

  /** The state, ready to be drawn, reduced or solved. */
  public Instance instance() {
    return instance;
  }

  /** The step in which the rule went wrong, if it got as far as finishing one. */
  public Optional<Step> step() {
    return step;
  }

  /** The true optimum. With costs, that is the size of one cheapest solution. */
  public int optimum() {
    return optimalSet.size();
  }

  /** The true least cost. Without costs, that is the optimum. */
  public double cost() {
    return optimum.cost(instance.question()).orElseThrow();
  }

  /** The labels of a smallest solution or, with costs, of a cheapest one. */
  public List<String> optimalSet() {
    return optimalSet;
  }

  /**
   * The optimum that follows from the rule; empty if it left no solution, or did not finish, or
   * there are costs.
   */
  public OptionalInt optimumByRule() {
    return optimumByRule.map(claim -> claim.size(instance.question())).orElse(OptionalInt.empty());
  }

  /** The least cost that follows from the rule; empty if it left no solution, or did not finish. */
  public OptionalDouble costByRule() {
    return optimumByRule
        .map(claim -> claim.cost(instance.question()))
        .orElse(OptionalDouble.empty());
  }

  /** The true optimum and the rule's, in sentences. */
  @Internal
  public String optimaInWords() {
    Question question = instance.question();
    String byRule =
        optimumByRule
            .filter(Optimum::isProved)
            .map(claim -> "By the rule it would be " + claim.text(question) + ".")
            .orElse("");
    return "The " + Optimum.noun(question) + " is " + optimum.text(question) + ". " + byRule;
  }

  /** The labels of the set that shows the fault, if the rule leads to one. */
  @Internal
  public Optional<List<String>> setByRule() {
    return setByRule;
  }

  private static List<String> labels(Instance instance, int[] set) {
    return Arrays.stream(set).sorted().mapToObj(instance.graph()::label).toList();
  }

  /** An expression for a notebook cell that rebuilds the instance. */
  public String code() {
    return InstanceCode.of(instance);
  }

  @Override
  public String toString() {
    return code();
  }
}
