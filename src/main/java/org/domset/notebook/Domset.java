package org.domset.notebook;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.Verdict;
import org.domset.cover.Cover;
import org.domset.experiment.Exports;
import org.domset.graph.JGraphT;
import org.domset.io.Inputs;
import org.domset.io.Outputs;
import org.domset.io.text.Places;
import org.domset.notebook.help.Manual;
import org.domset.optima.Optima;
import org.domset.run.Option;
import org.domset.view.Explorer;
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
// The calls are spread over a chain of classes, one for each topic of help(). Those are public
// because JShell completes no method that a hidden class declares.
public final class Domset extends ViewCalls {
  private Domset() {}

  /**
   * Applies rules until none can act, by default {@link #allRules}. The result holds what each rule
   * achieved, its steps, and the kernel that is left.
   *
   * <pre>{@code
   * var r = reduce(roadLike(200, 1), paperRules());
   * r.why(17);
   * }</pre>
   */
  public static Reduction reduce(Instance instance, Option... options) {
    return Work.run(
        instance.name() + ": reducing",
        line -> Pipeline.reduce(instance, Solves.withDefaults(instance, options)));
  }

  /** Applies rules to a cover, such as the kernel of another reduction. */
  public static Reduction reduce(Cover cover, Option... options) {
    return reduce(Instance.of(cover), options);
  }

  /**
   * Finds a dominating set and a lower bound; with costs, a cheap set and a bound on the cost. It
   * ends when the two meet or the budget, by default 10 seconds, is spent. The set is verified, and
   * is called optimal only if that is proved.
   *
   * <pre>{@code
   * var s = solve(grid(6, 6), seconds(10));
   * s.labels();
   * }</pre>
   */
  public static Solution solve(Instance instance, Option... options) {
    return Solves.one(Jupyter.screen(), instance, options);
  }

  /**
   * Solves a cover, such as a kernel. Size and bound leave out the reduction's offset.
   *
   * <pre>{@code
   * var r = reduce(roadLike(200, 1), paperRules());
   * r.lift(solve(r.kernel()));
   * }</pre>
   */
  public static Solution solve(Cover cover, Option... options) {
    return solve(Instance.of(cover), options);
  }

  /**
   * A small dominating set of a JGraphT graph, as its own vertices. {@link #lastSolution} then says
   * whether it is optimal.
   */
  public static <V, E> Set<V> solve(org.jgrapht.Graph<V, E> graph, Option... options) {
    return JGraphT.verticesOf(graph, solve(graph(graph), options).vertices());
  }

  /**
   * The k vertices, or fewer, that dominate the most; with {@link #withDemands demands}, the most
   * demand. It is short for {@code solve(instance.atMost(k))}. With costs, solve {@code
   * instance.spendingAtMost(cost)}.
   *
   * <pre>{@code
   * var s = bestCoverage(grid(6, 6), 3);
   * s.covered();
   * }</pre>
   */
  public static Solution bestCoverage(Instance instance, int k, Option... options) {
    return solve(instance.atMost(k), options);
  }

  /**
   * The best coverage with 1, 2, ... k vertices, a row each: what is covered, its upper bound, and
   * the set. All share one budget. {@link #plotCoverage} draws the table.
   *
   * <pre>{@code
   * coverageCurve(grid(5, 5), 4);
   * }</pre>
   */
  public static Table coverageCurve(Instance instance, int k, Option... options) {
    return Tables.coverage(instance, Solves.curve(Jupyter.screen(), instance, k, options));
  }

  /**
   * The result of the latest solve. After the stop button, it is the best set until then.
   *
   * <pre>{@code
   * solve(grid(5, 5));
   * lastSolution().isOptimal();
   * }</pre>
   */
  public static Solution lastSolution() {
    return Solves.last();
  }

  /**
   * Says which vertices are in every optimum, in some or in none, and counts the optima. What the
   * budget, by default 10 seconds, does not settle is called undecided.
   *
   * <pre>{@code
   * var all = optima(grid(4, 5));
   * all.list(3);
   * }</pre>
   */
  public static Optima optima(Instance instance, Option... options) {
    return Solves.optima(Jupyter.screen(), instance, options);
  }

  /**
   * The result of the latest call of {@link #optima}. After the stop button, it is what was known
   * until then.
   *
   * <pre>{@code
   * optima(path(7));
   * lastOptima().count();
   * }</pre>
   */
  public static Optima lastOptima() {
    return Solves.lastOptima();
  }

  /**
   * Solves one instance in several ways, like {@link #compare(List, Option...)}.
   *
   * <pre>{@code
   * compare(grid(5, 5), greedy(), exact(), seconds(5));
   * }</pre>
   */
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

  /**
   * Says whether a set of labels solves an instance, and names the vertices that it misses.
   *
   * <pre>{@code
   * verify(path(6), List.of(2, 5));
   * }</pre>
   */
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
   * Turns any solver's answer for a saved kernel into a set that is verified on the instance, and
   * gives its labels. It needs only the files, so it also works in a later process.
   *
   * <pre>{@code
   * var g = grid(6, 6);
   * save(reduce(g), "kernel.hgr");
   * save(solve(read("kernel.hgr")), "kernel.sol");
   * lift(g, "kernel.hgr", "kernel.sol");
   * }</pre>
   *
   * @param solutionFile the chosen columns, numbered from 1 as in the kernel's file; or the output
   *     of a MaxSAT solver
   */
  public static List<String> lift(Instance instance, String kernelFile, String solutionFile) {
    return Inputs.lift(instance, kernelFile, solutionFile);
  }

  /** Lifts a solution of a saved kernel, be it of the file read back or of {@code kernel()}. */
  public static List<String> lift(Instance instance, String kernelFile, Solution solution) {
    return Inputs.lift(instance, kernelFile, solution);
  }

  /** Lifts columns of a saved kernel, given by the numbers from 1 that they have in its file. */
  public static List<String> lift(Instance instance, String kernelFile, Collection<?> numbers) {
    return Inputs.lift(instance, kernelFile, numbers);
  }

  /**
   * Writes a solution as .sol or .txt (PACE), .json or .csv. Like each {@code save}, it writes the
   * whole file or leaves the old one.
   *
   * <pre>{@code
   * save(solve(grid(5, 5)), "grid.sol");
   * }</pre>
   */
  public static void save(Solution solution, String file) {
    Outputs.save(solution, file);
  }

  /**
   * Writes the kernel as .hgr for any hitting set solver, or as .wcnf for any MaxSAT solver. The
   * file also holds the offset, the labels, and the way back for {@code lift}.
   *
   * <pre>{@code
   * save(reduce(grid(6, 6)), "kernel.hgr");
   * }</pre>
   */
  public static void save(Reduction reduction, String file) {
    Outputs.save(reduction, file);
  }

  /** Writes a cover as .hgr or .wcnf. For a kernel, that is the same as saving its reduction. */
  public static void save(Cover cover, String file) {
    Outputs.save(cover, file);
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

  /** Writes an explorer as .html: one page that needs no network, and can be mailed. */
  public static void save(Explorer explorer, String file) {
    explorer.save(file);
  }

  /**
   * Lists the calls by topic, and the types that they lead to.
   *
   * <pre>{@code
   * help();
   * }</pre>
   */
  public static Help help() {
    return new Help(Manual.contents());
  }

  /**
   * Says what a call does, with an example. It also knows types such as "State", and methods such
   * as "Reduction.why". For an unknown name it suggests the nearest.
   *
   * <pre>{@code
   * help("reduce");
   * }</pre>
   */
  public static Help help(String name) {
    return new Help(Manual.about(name));
  }
}
