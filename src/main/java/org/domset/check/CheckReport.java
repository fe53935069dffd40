package org.domset.check;

import java.util.Optional;

/** What the {@link RuleChecker} found out about a rule. */
public final class CheckReport {
  /** How a check ended. */
  public enum Outcome {
    /** The rule acted, and was right each time. That is evidence, not proof. */
    PASSED,
    /** The rule lost the optimum, or let a wrong set through. */
    REFUTED,
    /** The rule never acted, so nothing is known about it. */
    NEVER_FIRED,
    /** The rule threw an exception. */
    THREW,
    /** The rule did not return, or never got stuck. */
    DID_NOT_END,
    /** The check was interrupted, or its budget ran out, before it could tell. */
    INTERRUPTED
  }

  private final String rule;
  private final Outcome outcome;
  private final int statesTried;
  private final int timesFired;
  private final String summary;
  private final Optional<Counterexample> counterexample;

  CheckReport(
      String rule,
      Outcome outcome,
      int statesTried,
      int timesFired,
      String summary,
      Optional<Counterexample> counterexample) {
    this.rule = rule;
    this.outcome = outcome;
    this.statesTried = statesTried;
    this.timesFired = timesFired;
    this.summary = summary;
    this.counterexample = counterexample;
  }

  /** The name of the rule. */
  public String rule() {
    return rule;
  }

  /** How the check ended. */
  public Outcome outcome() {
    return outcome;
  }

  /** How many states the rule was given. */
  public int statesTried() {
    return statesTried;
  }

  /** On how many of them it changed something. */
  public int timesFired() {
    return timesFired;
  }

  /** The finding in a few sentences. */
  public String summary() {
    return summary;
  }

  /** The state on which the rule failed, if it did. */
  public Optional<Counterexample> counterexample() {
    return counterexample;
  }

  @Override
  public String toString() {
    return summary + counterexample.map(example -> " Rebuild it with " + example.code()).orElse("");
  }
}
