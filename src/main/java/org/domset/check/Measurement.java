package org.domset.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.Settings;
import org.domset.question.Question;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.RuleException;
import org.domset.reduce.RuleSet;
import org.domset.run.Budget;
import org.domset.run.Option;

/**
 * What a rule adds to a set of rules on one instance. Hits alone can flatter a rule, which may only
 * be doing another's work sooner; the kernels with and without it tell the truth. A wrong rule
 * shrinks kernels too, so both are solved, and their optima compared.
 *
 * @param rule the name of the rule
 * @param instance the name of the instance
 * @param hits how many steps the rule made among the others
 * @param columnsWithout the columns of the kernel without the rule
 * @param columnsWith the columns of the kernel with it
 * @param rowsWithout the rows of the kernel without the rule
 * @param rowsWith the rows of the kernel with it
 * @param ruleSeconds the time spent in the rule
 * @param totalSeconds the time of the whole reduction with the rule
 * @param optimumWithout the optimum without the rule, if the rule acted and that was proved; empty
 *     on an instance with costs
 * @param optimumWith the optimum that follows from the rule, likewise
 * @param refuted whether the rule changed the optimum, left no solution or let a wrong set through
 * @param note what must not be overlooked; empty if the rule acted and kept the optimum
 * @param costWithout the least cost without the rule, in the place of the optimum if there are
 *     costs
 * @param costWith the least cost that follows from the rule, likewise
 */
public record Measurement(
    String rule,
    String instance,
    int hits,
    int columnsWithout,
    int columnsWith,
    int rowsWithout,
    int rowsWith,
    double ruleSeconds,
    double totalSeconds,
    OptionalInt optimumWithout,
    OptionalInt optimumWith,
    boolean refuted,
    String note,
    OptionalDouble costWithout,
    OptionalDouble costWith) {

  /** Each of the two reductions may take this share of a time limit. */
  private static final double SHARE_OF_A_REDUCTION = 0.4;

  /** What solving the two kernels showed. */
  private record Comparison(
      Optional<Optimum> without, Optional<Optimum> with, boolean refuted, String note) {
    static Comparison none(String why) {
      return new Comparison(Optional.empty(), Optional.empty(), false, why);
    }

    static Comparison refuted(String why) {
      return new Comparison(Optional.empty(), Optional.empty(), true, why);
    }
  }

  /** A measurement on an instance without costs. */
  public Measurement(
      String rule,
      String instance,
      int hits,
      int columnsWithout,
      int columnsWith,
      int rowsWithout,
      int rowsWith,
      double ruleSeconds,
      double totalSeconds,
      OptionalInt optimumWithout,
      OptionalInt optimumWith,
      boolean refuted,
      String note) {
    this(
        rule,
        instance,
        hits,
        columnsWithout,
        columnsWith,
        rowsWithout,
        rowsWith,
        ruleSeconds,
        totalSeconds,
        optimumWithout,
        optimumWith,
        refuted,
        note,
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  /** A measurement in which no optima were compared. */
  public Measurement(
      String rule,
      String instance,
      int hits,
      int columnsWithout,
      int columnsWith,
      int rowsWithout,
      int rowsWith,
      double ruleSeconds,
      double totalSeconds) {
    this(
        rule,
        instance,
        hits,
        columnsWithout,
        columnsWith,
        rowsWithout,
        rowsWith,
        ruleSeconds,
        totalSeconds,
        OptionalInt.empty(),
        OptionalInt.empty(),
        false,
        "");
  }

  /** Measures a rule against a base of rules, with the default budget. */
  public static Measurement of(Rule rule, Instance instance, RuleSet base) {
    return of(rule, instance, new Option[] {base});
  }

  /**
   * Reduces an instance with and without a rule, and solves both kernels.
   *
   * <p>The rules among the options are the base; the default is all rules. If the base has a rule
   * of that name, the rule takes its place, and otherwise it comes last. A time limit holds for the
   * whole measurement, and a step limit for each solve. Without a budget, the reductions run to
   * their end and the solves share 10 seconds. The note says what an interrupt or a limit cut
   * short.
   */
  public static Measurement of(Rule rule, Instance instance, Option... options) {
    Settings settings = Settings.of(options);
    Budget given = Settings.of(Budget.unlimited()).with(options).budget();
    Allowance allowance = new Allowance(given);
    Budget forRules = allowance.share(SHARE_OF_A_REDUCTION);
    Option seed = Options.seed(settings.seed());
    RuleSet base = settings.rules();
    Reduction without = Pipeline.reduce(instance, Lineups.withIdle(rule, base), forRules, seed);
    Reduction with;
    try {
      with = Pipeline.reduce(instance, Lineups.with(rule, base), forRules, seed);
    } catch (RuleException e) {
      return summing(rule, without, without, Comparison.refuted("WRONG: " + e.getMessage()));
    }
    Comparison optima;
    if (!rule.supports(instance.question())) {
      optima = Comparison.none("NOT RUN: it is not written for " + instance.question() + ".");
    } else if (Lineups.effectOf(rule, with.effects()).hits() == 0) {
      optima = Comparison.none(with.isComplete() ? "It ran, but never acted." : "");
    } else {
      Allowance rest = given.timeLimit().isPresent() ? allowance : new Allowance(settings.budget());
      optima = compare(rule, without, with, settings, rest);
    }
    return summing(rule, without, with, optima);
  }

  private static Measurement summing(
      Rule rule, Reduction without, Reduction with, Comparison optima) {
    RuleEffect own = Lineups.effectOf(rule, with.effects());
    List<String> notes = new ArrayList<>(List.of(optima.note()));
    if (!without.isComplete() || !with.isComplete()) {
      notes.add("CUT SHORT: the rules were stopped early, so the kernels cannot be compared.");
    }
    Question question = with.instance().question();
    Function<Optional<Optimum>, OptionalInt> size =
        known -> known.map(optimum -> optimum.size(question)).orElse(OptionalInt.empty());
    Function<Optional<Optimum>, OptionalDouble> cost =
        known ->
            known
                .filter(optimum -> question.hasCosts())
                .map(optimum -> optimum.cost(question))
                .orElse(OptionalDouble.empty());
    return new Measurement(
        rule.name(),
        with.instance().name(),
        own.hits(),
        without.kernel().columnCount(),
        with.kernel().columnCount(),
        without.kernel().rowCount(),
        with.kernel().rowCount(),
        own.seconds(),
        with.seconds(),
        size.apply(optima.without()),
        size.apply(optima.with()),
        optima.refuted(),
        String.join(" ", notes).strip(),
        cost.apply(optima.without()),
        cost.apply(optima.with()));
  }

  private static Comparison compare(
      Rule rule, Reduction without, Reduction with, Settings settings, Allowance rest) {
    Optimum truth = solve(rule, without, settings, rest.share(0.5));
    Optimum claim = solve(rule, with, settings, rest.share(1));
    Question asked = with.instance().question();
    String fault =
        truth.contradicts(claim)
            ? "it changes the %s from %s to %s"
                .formatted(Optimum.noun(asked), truth.text(asked), claim.text(asked))
            : flawInLifting(with, claim);
    String note = "";
    if (!fault.isEmpty()) {
      note = "WRONG: " + fault + ". check(rule, instance) finds a small case.";
    } else if (!truth.isProved() || !claim.isProved()) {
      note =
          "The optima were not proved: %s without the rule, %s with it. Give a larger budget."
              .formatted(truth.text(asked), claim.text(asked));
    }
    return new Comparison(Optional.of(truth), Optional.of(claim), !fault.isEmpty(), note);
  }

  private static Optimum solve(Rule rule, Reduction reduction, Settings settings, Budget budget) {
    return Optimum.of(
            reduction.kernel(),
            Lineups.ofOracle(rule),
            settings.solver(),
            Options.seed(settings.seed()),
            Options.threads(settings.threads()),
            budget)
        .plus(reduction.chain().costOffset());
  }

  private static String flawInLifting(Reduction with, Optimum claim) {
    try {
      Instance instance = with.instance();
      int[] lifted = with.lift(claim.set()).stream().mapToInt(instance.graph()::vertex).toArray();
      return instance.question().costs().sum(lifted) > claim.most()
          ? "its lifting adds more than its offset allows"
          : "";
    } catch (RuleException e) {
      return "a solution of its kernel does not lift to one of the instance";
    }
  }
}
