package org.domset.check;

import java.time.Duration;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.reduce.Rule;
import org.domset.run.Budget;

/**
 * Tries to refute a rule, on the graph or on the cover.
 *
 * <p>After the rule has acted, the optimum must be unchanged, and the solutions of the reduced
 * state must lift to solutions of the old one. With costs, the optimum is the least cost. A failure
 * is shrunk to a small counterexample. A rule that throws or hangs gives a report like any other,
 * and so does an interrupt.
 */
public final class RuleChecker {
  private static final int DEFAULT_RANDOM_STATES = 15_000;
  private static final Budget DEFAULT_BUDGET = Budget.seconds(30);
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private RuleChecker() {}

  /**
   * Tries all tiny graphs, covers and vertex cover problems; seeded random states, some of many
   * equal parts; mutations of those on which the rule acts; states with large indices; and a few
   * larger ones. A rule that {@link Rule#takesCosts} also gets states with seeded costs.
   */
  public static CheckReport check(Rule rule) {
    return check(rule, DEFAULT_RANDOM_STATES, 0);
  }

  /**
   * The same with another effort than 15,000 random states, or with other ones. The mutated,
   * scattered and larger states grow in proportion.
   */
  public static CheckReport check(Rule rule, int randomStates, long seed) {
    if (randomStates < 0) {
      throw new InputException(
          "The number of random states is " + randomStates + ". Use 0 or more.");
    }
    Examination examination = new Examination(rule);
    return examination.watch(new SmallStatesCheck(examination, randomStates, seed)::run, PATIENCE);
  }

  /** Tries one instance of any size, for at most 30 seconds. */
  public static CheckReport check(Rule rule, Instance instance) {
    return check(rule, instance, DEFAULT_BUDGET);
  }

  /**
   * Tries one instance, with the rule alone and among all rules. The exact solver is the oracle; if
   * that proves too little, the outcome is {@code INTERRUPTED}. A graph of up to 30 vertices is its
   * own counterexample, and any other instance is shrunk.
   *
   * @param budget a time limit holds for the whole check, and a step limit for each solve
   * @throws InputException if the rule is not written for the question, or there is no solution
   */
  public static CheckReport check(Rule rule, Instance instance, Budget budget) {
    if (!rule.supports(instance.question())) {
      String fix =
          rule.forCosts().supports(instance.question())
              ? "If it heeds them, pass rule.forCosts()."
              : instance.question().isCover()
                  ? "Give an instance of plain domination, or write the rule on the cover."
                  : "Give an instance of plain domination.";
      throw new InputException(
          "%s cannot be checked on %s: it is not written for %s. %s"
              .formatted(rule.name(), instance.name(), instance.question(), fix));
    }
    Examination examination = new Examination(rule, budget);
    return examination.watch(new InstanceCheck(examination, instance)::run, PATIENCE);
  }
}
