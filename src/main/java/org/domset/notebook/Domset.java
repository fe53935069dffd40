package org.domset.notebook;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.Rules;
import org.domset.Solution;
import org.domset.Verdict;
import org.domset.check.CheckReport;
import org.domset.check.Measurement;
import org.domset.check.RuleChecker;
import org.domset.experiment.Exports;
import org.domset.graph.JGraphT;
import org.domset.io.Inputs;
import org.domset.io.Outputs;
import org.domset.io.text.Places;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleSet;
import org.domset.run.Option;
import org.domset.view.Picture;
import org.domset.view.Tables;
import tech.tablesaw.api.Table;

/**
 * All of domset behind one static import, which the kernel "domset" makes for you.
 *
 * <pre>{@code
 * import static org.domset.notebook.Domset.*;
 *
 * var g = pace("exact_017");
 * var r = reduce(g);
 * var s = solve(g, seconds(10));
 * save(table(s), "who-serves-whom.csv");
 * }</pre>
 *
 * <p>Options follow the instance in any order: a budget such as {@link #seconds}, a solver such as
 * {@link #maxSat}, rules such as {@link #paperRules}, and {@link #threads}, {@link #seed} or {@link
 * #startFrom}. Vertices are named by their labels, and a number stands for its text.
 *
 * <p>In a notebook, results draw themselves, and long work shows a progress line. The stop button,
 * or elsewhere an interrupt, ends work within a second. The call returns what it has and leaves the
 * thread's interrupt flag set; while the flag is set, further work is refused with a {@link
 * java.util.concurrent.CancellationException}. Bad input ends in an {@link
 * org.domset.graph.InputException} that names the place, the value and the fix.
 *
 * <p>Outside a notebook the calls work the same, and print only the notice of a stand-in.
 */
public final class Domset extends ViewCalls {
  private Domset() {}

  /**
   * Applies rules until none can act, by default {@link #allRules}. The result holds what each rule
   * achieved, its steps, and the kernel that is left.
   */
  public static Reduction reduce(Instance instance, Option... options) {
    return Work.run(
        instance.name() + ": reducing",
        line -> Pipeline.reduce(instance, Solves.withDefaults(instance, options)));
  }

  /**
   * Finds a dominating set and a lower bound. It ends when the two meet or the budget, by default
   * 10 seconds, is spent. The set is verified, and is called optimal only if that is proved.
   */
  public static Solution solve(Instance instance, Option... options) {
    return Solves.one(Jupyter.screen(), instance, options);
  }

  /**
   * A small dominating set of a JGraphT graph, as its own vertices. {@link #lastSolution} then says
   * whether it is optimal.
   */
  public static <V, E> Set<V> solve(org.jgrapht.Graph<V, E> graph, Option... options) {
    return JGraphT.verticesOf(graph, solve(graph(graph), options).vertices());
  }

  /** The result of the latest solve. After the stop button, it is the best set until then. */
  public static Solution lastSolution() {
    return Solves.last();
  }

  /** Solves one instance in several ways, like {@link #compare(List, Option...)}. */
  public static Table compare(Instance instance, Option... options) {
    return compare(List.of(instance), options);
  }

  /**
   * Solves each instance in several ways, and gives a row for each solve. Each solver given meets
   * each rule set and each {@link #settings} given. The other options, the budget among them, hold
   * for every solve unless its settings say otherwise.
   */
  public static Table compare(List<Instance> instances, Option... options) {
    return Tables.compare(Solves.all(Jupyter.screen(), instances, options));
  }

  /** Says whether a set of labels solves an instance, and names the vertices that it misses. */
  public static Verdict verify(Instance instance, Collection<?> labels) {
    return instance.verify(labels);
  }

  /** Says whether a solution, perhaps of another variant, solves an instance. */
  public static Verdict verify(Instance instance, Solution solution) {
    return instance.verify(solution.labels());
  }

  /** Says whether the set in a solution file solves an instance. */
  public static Verdict verify(Instance instance, String file) {
    return instance.verify(Inputs.readSolution(instance, file));
  }

  /**
   * Compares a rule with brute force on all tiny states and many random ones. The report has a
   * shrunk counterexample, or says how often the rule fired. Passing is evidence, not proof.
   */
  public static CheckReport check(Rule rule) {
    return Work.run(rule.name() + ": checking", line -> RuleChecker.check(rule));
  }

  /** Compares a rule with brute force on all tiny states and a chosen number of random ones. */
  public static CheckReport check(Rule rule, int randomStates, long seed) {
    return Work.run(
        rule.name() + ": checking", line -> RuleChecker.check(rule, randomStates, seed));
  }

  /** Compares a rule with brute force on one small instance. */
  public static CheckReport check(Rule rule, Instance instance) {
    return Work.run(rule.name() + ": checking", line -> RuleChecker.check(rule, instance));
  }

  /** What a rule removes from an instance beyond {@link #allRules}, and at what cost. */
  public static Table measure(Rule rule, Instance instance) {
    return measure(rule, List.of(instance));
  }

  /** What a rule removes from each instance beyond {@link #allRules}, and at what cost. */
  public static Table measure(Rule rule, List<Instance> instances) {
    return measure(rule, instances, Rules.all());
  }

  /** What a rule removes from each instance beyond the given rules, and at what cost. */
  public static Table measure(Rule rule, List<Instance> instances, RuleSet base) {
    return Tables.measurements(
        Work.each(instances, "measuring", instance -> Measurement.of(rule, instance, base)));
  }

  /** What each rule achieves on each instance. The options are those of {@link #reduce}. */
  public static Table effects(List<Instance> instances, Option... options) {
    return Tables.effects(reduceEach(instances, options));
  }

  /** What one rule achieves among the others, a row for each instance. */
  public static Table effects(List<Instance> instances, String rule, Option... options) {
    return Tables.effects(reduceEach(instances, options), rule);
  }

  /**
   * Writes a solution as .sol or .txt (PACE), .json or .csv. Like each {@code save}, it writes the
   * whole file or leaves the old one.
   */
  public static void save(Solution solution, String file) {
    Outputs.save(solution, file);
  }

  /** Writes the kernel as .wcnf, for any MaxSAT solver. */
  public static void save(Reduction reduction, String file) {
    Outputs.save(reduction, file);
  }

  /** Writes an instance as .gr, .hgr or .csv. */
  public static void save(Instance instance, String file) {
    Outputs.save(instance, file);
  }

  /** Writes a table as .csv, .md or .tex. */
  public static void save(Table table, String file) {
    Exports.save(table, Places.of(file));
  }

  /** Writes a picture as .svg. */
  public static void save(Picture picture, String file) {
    picture.save(file);
  }

  private static List<Reduction> reduceEach(List<Instance> instances, Option... options) {
    return Work.each(instances, "reducing", instance -> Pipeline.reduce(instance, options));
  }
}
