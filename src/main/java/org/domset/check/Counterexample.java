package org.domset.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.domset.Instance;
import org.domset.check.states.InstanceCode;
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
  private final OptionalInt optimumByRule;
  private final List<String> optimalSet;
  private final Optional<List<String>> setByRule;

  private Counterexample(
      Instance instance,
      Optional<Step> step,
      OptionalInt optimumByRule,
      Optional<int[]> byRule,
      int[] best) {
    this.instance = instance;
    this.step = step;
    this.optimumByRule = optimumByRule;
    this.optimalSet = labels(instance, best);
    this.setByRule = byRule.map(set -> labels(instance, set));
  }

  /** The counterexample, unless its optimum is out of reach or no code can rebuild it. */
  static Optional<Counterexample> of(
      Instance instance, Optional<Step> step, OptionalInt optimumByRule, Optional<int[]> byRule) {
    Optimum optimum = Optimum.of(instance.cover(), TO_SOLVE);
    return optimum.isProved() && InstanceCode.canRebuild(instance)
        ? Optional.of(new Counterexample(instance, step, optimumByRule, byRule, optimum.set()))
        : Optional.empty();
  }

  /** Whether a user's own instance serves as a counterexample, with the user's labels. */
  static boolean canBeShownAsItIs(Instance instance) {
    return instance.question().isPlainDomination()
        && instance.graph().vertexCount() <= MOST_TO_SHOW_UNSHRUNK
        && InstanceCode.canRebuild(instance);
  }

  /**
   * The same problem with each vertex at the index that its label names. Vertices that are dealt
   * with fill the gaps. This rebuilds a counterexample that needs large indices.
   *
   * @throws org.domset.graph.InputException unless it is plain domination, with numbers as labels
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

  /** The true optimum. */
  public int optimum() {
    return optimalSet.size();
  }

  /** The labels of a smallest solution. */
  public List<String> optimalSet() {
    return optimalSet;
  }

  /** The optimum that follows from the rule; empty if it left no solution, or did not finish. */
  public OptionalInt optimumByRule() {
    return optimumByRule;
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
