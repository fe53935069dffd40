package org.domset.check;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.reduce.Rule;
import org.domset.run.Watchdog;

/**
 * Compares a rule with brute force on small states.
 *
 * <p>After one pass of the rule, the optimum must be unchanged, and the solutions of the reduced
 * state must lift to solutions of the old one. The states have covered and redundant vertices, and
 * no other rule has seen them. A rule that throws or hangs gives a report like any other.
 */
public final class RuleChecker {
  private static final int DEFAULT_RANDOM_STATES = 15_000;
  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final double GRACE_SECONDS = 0.2;

  private RuleChecker() {}

  /** Tries all connected states of up to 5 vertices, and 15,000 seeded random ones of up to 18. */
  public static CheckReport check(Rule rule) {
    return check(rule, DEFAULT_RANDOM_STATES, 0);
  }

  /** Tries all tiny states, and as many random ones as asked for. */
  public static CheckReport check(Rule rule, int randomStates, long seed) {
    if (randomStates < 0) {
      throw new InputException(
          "The number of random states is " + randomStates + ". Use 0 or more.");
    }
    Examination examination = new Examination(rule);
    return watch(examination, () -> examination.onManyStates(randomStates, seed), PATIENCE);
  }

  /** Tries one instance of up to 30 vertices. A counterexample is that instance, not shrunk. */
  public static CheckReport check(Rule rule, Instance instance) {
    if (instance.graph().vertexCount() > BruteForce.MAX_VERTICES
        || !instance.question().isPlainDomination()) {
      throw new InputException(
          "%s cannot be checked by brute force. Give a graph of at most %d vertices, with domination at distance 1."
              .formatted(instance, BruteForce.MAX_VERTICES));
    }
    instance.cover(); // refuses an instance that has no solution
    Examination examination = new Examination(rule);
    return watch(examination, () -> examination.on(instance), PATIENCE);
  }

  /** Runs the trials under a watchdog, and gives up if one of them outlasts the patience. */
  static CheckReport watch(
      Examination examination, Callable<CheckReport> trials, Duration patience) {
    Optional<CheckReport> report =
        Watchdog.await(
            trials, () -> examination.isStuck(patience), examination::abandon, GRACE_SECONDS);
    return Thread.currentThread().isInterrupted()
        ? examination.interrupted()
        : examination.reportIfStuck(report.isEmpty()).orElseGet(report::orElseThrow);
  }
}
