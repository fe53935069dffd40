package org.domset.notebook;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.domset.Instance;
import org.domset.Patterns;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.Rules;
import org.domset.check.CheckReport;
import org.domset.check.Measurement;
import org.domset.check.RuleChecker;
import org.domset.reduce.CoverState;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleSet;
import org.domset.reduce.State;
import org.domset.run.Budget;
import org.domset.run.Internal;
import org.domset.run.Option;
import org.domset.view.Tables;
import tech.tablesaw.api.Table;

/** The part of {@link Domset} that chooses, makes, checks and measures rules. */
@Internal
public abstract class RuleCalls extends OptionCalls {
  RuleCalls() {}

  /**
   * The default rules: the paper's and those on the cover, in turn until none can act. {@link
   * RuleSet} has the methods that add a rule or take one out.
   *
   * <pre>{@code
   * reduce(roadLike(200, 1), allRules().minus("RuleOne"));
   * }</pre>
   */
  public static RuleSet allRules() {
    return Rules.all();
  }

  /**
   * The paper's eleven rules, in its order.
   *
   * <pre>{@code
   * reduce(roadLike(200, 1), paperRules());
   * }</pre>
   */
  public static RuleSet paperRules() {
    return Rules.paper();
  }

  /**
   * No rules: the solver gets the instance as it is.
   *
   * <pre>{@code
   * solve(grid(5, 5), noRules());
   * }</pre>
   */
  public static RuleSet noRules() {
    return Rules.none();
  }

  /**
   * The shipped rules of these names. "Deletion" is the deletion scheme alone.
   *
   * <pre>{@code
   * reduce(roadLike(200, 1), rules("RuleOne"));
   * }</pre>
   */
  public static RuleSet rules(String... names) {
    return Rules.named(names);
  }

  /**
   * The shipped rule of this name, on the graph like "RuleOne" or on the cover like "Folding".
   *
   * <pre>{@code
   * reduce(roadLike(200, 1), noRules().plus(rule("RuleOne")));
   * }</pre>
   */
  public static Rule rule(String name) {
    return Rules.get(name);
  }

  /**
   * A rule of your own, which is called with the {@link State} and each vertex that has an edge.
   *
   * <pre>{@code
   * Rule mine = rule("Forced", (state, u) -> {
   *   if (!state.isCovered(u) && state.candidateCount(u) == 1) {
   *     state.select(state.candidates(u));
   *   }
   * });
   * reduce(path(7), allRules().plusFirst(mine));
   * }</pre>
   */
  public static Rule rule(String name, ObjIntConsumer<State> body) {
    return Rule.atEachVertex(name, body);
  }

  /**
   * A rule of your own, which is called with the whole state once in each round.
   *
   * <pre>{@code
   * Rule mine = globalRule("Universal", state -> {
   *   for (int u : state.vertices()) {
   *     if (state.isSelectable(u) && state.degree(u) == state.vertexCount() - 1) {
   *       state.select(u);
   *       return;
   *     }
   *   }
   * });
   * reduce(star(6), noRules().plus(mine));
   * }</pre>
   */
  public static Rule globalRule(String name, Consumer<State> body) {
    return Rule.onWholeGraph(name, body);
  }

  /**
   * A rule of your own on the cover, which is called with the {@link CoverState} and each column.
   *
   * <pre>{@code
   * Rule mine = columnRule("LoneColumn", (cover, c) -> {
   *   if (cover.columnSize(c) == 1 && cover.rowSize(cover.rowsOf(c)[0]) > 1) {
   *     cover.because("Any other column of its only row can replace {c}", c).dropColumn(c);
   *   }
   * });
   * reduce(star(6).total(), noRules().plus(mine));
   * }</pre>
   */
  public static Rule columnRule(String name, ObjIntConsumer<CoverState> body) {
    return Rule.atEachColumn(name, body);
  }

  /**
   * A rule of your own on the cover, which is called with the {@link CoverState} and each row.
   *
   * <pre>{@code
   * Rule mine = rowRule("LastColumn", (cover, row) -> {
   *   if (cover.rowSize(row) == 1) {
   *     cover.select(cover.columnsOf(row));
   *   }
   * });
   * reduce(graph("a-b c"), noRules().plus(mine));
   * }</pre>
   */
  public static Rule rowRule(String name, ObjIntConsumer<CoverState> body) {
    return Rule.atEachRow(name, body);
  }

  /**
   * A rule of your own that is called with the whole {@link CoverState}, and again after changes.
   *
   * <pre>{@code
   * Rule mine = coverRule("HitsAll", cover -> {
   *   int rows = cover.rows().length;
   *   Arrays.stream(cover.columns())
   *       .filter(c -> rows > 0 && cover.columnSize(c) == rows)
   *       .findFirst()
   *       .ifPresent(cover::select);
   * });
   * reduce(star(6), noRules().plus(mine));
   * }</pre>
   */
  public static Rule coverRule(String name, Consumer<CoverState> body) {
    return Rule.onWholeCover(name, body);
  }

  /**
   * Compares a rule with brute force on all tiny states and many random ones. The report has a
   * shrunk counterexample, or says how often the rule fired. Passing is evidence, not proof.
   *
   * <pre>{@code
   * check(rule("RuleOne"));
   * }</pre>
   */
  public static CheckReport check(Rule rule) {
    return Work.run(rule.name() + ": checking", line -> RuleChecker.check(rule));
  }

  /** Compares a rule with brute force on all tiny states and a chosen number of random ones. */
  public static CheckReport check(Rule rule, int randomStates, long seed) {
    return Work.run(
        rule.name() + ": checking", line -> RuleChecker.check(rule, randomStates, seed));
  }

  /**
   * Tries a rule on one instance of any size, alone and among all rules, for up to 30 seconds. The
   * exact solver is the oracle, and a failure is shrunk to a small case.
   *
   * <pre>{@code
   * check(rule("RuleOne"), roadLike(200, 1));
   * }</pre>
   */
  public static CheckReport check(Rule rule, Instance instance) {
    return Work.run(rule.name() + ": checking", line -> RuleChecker.check(rule, instance));
  }

  /** Tries a rule on one instance within a budget, such as {@code seconds(120)}. */
  public static CheckReport check(Rule rule, Instance instance, Budget budget) {
    return Work.run(rule.name() + ": checking", line -> RuleChecker.check(rule, instance, budget));
  }

  /**
   * What a rule removes from an instance beyond {@link #allRules}, and at what cost. Both kernels
   * are solved, and a note says if the rule changed the optimum or did not run.
   *
   * <pre>{@code
   * measure(rule("RuleOne"), roadLike(200, 1), rules("Deletion"), seconds(5));
   * }</pre>
   */
  public static Table measure(Rule rule, Instance instance) {
    return measure(rule, List.of(instance));
  }

  /** The same with options: other rules to compare with, a budget for the whole, or a solver. */
  public static Table measure(Rule rule, Instance instance, Option... options) {
    return measure(rule, List.of(instance), options);
  }

  /** What a rule removes from each instance beyond {@link #allRules}, and at what cost. */
  public static Table measure(Rule rule, List<Instance> instances) {
    return measure(rule, instances, Rules.all());
  }

  /** What a rule removes from each instance beyond the given rules, and at what cost. */
  public static Table measure(Rule rule, List<Instance> instances, RuleSet base) {
    return measure(rule, instances, new Option[] {base});
  }

  /** The same with options, which hold for each instance. */
  public static Table measure(Rule rule, List<Instance> instances, Option... options) {
    return Tables.measurements(
        Work.each(instances, "measuring", instance -> Measurement.of(rule, instance, options)));
  }

  /**
   * Which rule to write next: the small configurations in a kernel that can still be reduced, most
   * frequent first. Each draws itself with its proof. The budget is 10 seconds unless one is given.
   *
   * <pre>{@code
   * patterns(reduce(roadLike(200, 1), rules("RuleOne"))).get(0);
   * }</pre>
   */
  public static Patterns patterns(Reduction reduction, Option... options) {
    return Work.run(
        reduction.instance().name() + ": finding patterns",
        line -> Patterns.of(reduction, options));
  }

  /**
   * What each rule achieves on each instance. The options are those of {@code reduce}.
   *
   * <pre>{@code
   * effects(List.of(roadLike(200, 1), grid(6, 6)), paperRules());
   * }</pre>
   */
  public static Table effects(List<Instance> instances, Option... options) {
    return Tables.effects(reduceEach(instances, options));
  }

  /** What one rule achieves among the others, a row for each instance. */
  public static Table effects(List<Instance> instances, String rule, Option... options) {
    return Tables.effects(reduceEach(instances, options), rule);
  }

  private static List<Reduction> reduceEach(List<Instance> instances, Option... options) {
    return Work.each(instances, "reducing", instance -> Pipeline.reduce(instance, options));
  }
}
