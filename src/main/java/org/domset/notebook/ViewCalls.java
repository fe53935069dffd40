package org.domset.notebook;

import java.util.List;
import java.util.function.Supplier;
import org.domset.CoverPattern;
import org.domset.Instance;
import org.domset.Patterns;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.optima.Optima;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.run.Internal;
import org.domset.view.Explorer;
import org.domset.view.OptimaViews;
import org.domset.view.Picture;
import org.domset.view.Pictures;
import org.domset.view.Tables;
import org.domset.view.plot.Plots;
import org.domset.view.plot.SolvePlots;
import tech.tablesaw.api.Table;

/** The part of {@link Domset} that makes tables and pictures of results. */
@Internal
public abstract class ViewCalls extends LessonCalls {
  private static final int DEFAULT_RADIUS = 2;

  ViewCalls() {}

  /**
   * A row for each vertex of an instance.
   *
   * <pre>{@code
   * table(grid(3, 3));
   * }</pre>
   */
  public static Table table(Instance instance) {
    return Tables.vertices(instance);
  }

  /**
   * A row for each rule: its hits, what it removed and selected, and its time.
   *
   * <pre>{@code
   * table(reduce(roadLike(200, 1)));
   * }</pre>
   */
  public static Table table(Reduction reduction) {
    return Tables.rules(reduction);
  }

  /** A row for each vertex: whether it is selected, who dominates it, and from how far. */
  public static Table table(Solution solution) {
    return Tables.vertices(solution);
  }

  /** A row for each vertex: whether it is always, sometimes or never in an optimum. */
  public static Table table(Optima optima) {
    return OptimaViews.table(optima);
  }

  /** A row for each pattern, with its places and its line of code. */
  public static Table table(Patterns patterns) {
    return Tables.patterns(patterns);
  }

  /** A row for each step, with its rule and reason. */
  public static Table table(List<Step> steps) {
    return Tables.steps(steps);
  }

  /**
   * The size, degrees and components of an instance, as one row.
   *
   * <pre>{@code
   * structure(roadLike(200, 1));
   * }</pre>
   */
  public static Table structure(Instance instance) {
    return structure(List.of(instance));
  }

  /** The size, degrees and components of instances, a row each. */
  public static Table structure(List<Instance> instances) {
    return Tables.structure(instances);
  }

  /**
   * A row for each component of the kernel.
   *
   * <pre>{@code
   * components(reduce(roadLike(200, 1), paperRules()));
   * }</pre>
   */
  public static Table components(Reduction reduction) {
    return Tables.components(reduction);
  }

  /** A row for each component of the kernel, with what the solver made of it. */
  public static Table components(Solution solution) {
    return Tables.components(solution);
  }

  /**
   * The size, the cost or the coverage, and its bound, each time that one of the two changed.
   *
   * <pre>{@code
   * history(solve(grid(6, 6)));
   * }</pre>
   */
  public static Table history(Solution solution) {
    return Tables.history(solution);
  }

  /**
   * The MaxSAT clauses of the kernel, in labels.
   *
   * <pre>{@code
   * clauses(reduce(cycle(5), noRules()));
   * }</pre>
   */
  public static Table clauses(Reduction reduction) {
    return Tables.clauses(reduction);
  }

  /**
   * Draws an instance. Of a huge one it draws a part, and says so.
   *
   * <pre>{@code
   * draw(grid(4, 6));
   * }</pre>
   */
  public static Picture draw(Instance instance) {
    return Pictures.of(instance);
  }

  /** Draws what the rules decided, and what they left. */
  public static Picture draw(Reduction reduction) {
    return Pictures.of(reduction);
  }

  /** Draws a cover, such as {@code reduction.kernel()}, with each row joined to its columns. */
  public static Picture draw(Cover cover) {
    return Pictures.of(cover);
  }

  /** Draws the graph with the selected vertices. */
  public static Picture draw(Solution solution) {
    return Pictures.of(solution);
  }

  /**
   * Draws a step of a rule: before, after, and the reason.
   *
   * <pre>{@code
   * draw(reduce(path(7)).steps().get(0));
   * }</pre>
   */
  public static Picture draw(Step step) {
    return Pictures.of(step);
  }

  /** Draws a pattern with the exchange that makes it safe. */
  public static Picture draw(CoverPattern pattern) {
    return Pictures.of(pattern);
  }

  /** Draws a state, such as {@code step.before()} or {@code reduction.remainder()}. */
  public static Picture draw(Snapshot state) {
    return Pictures.of(state);
  }

  /** Draws the vertices up to two edges away from a label. */
  public static Picture draw(Instance instance, Object label) {
    return draw(instance, label, DEFAULT_RADIUS);
  }

  /** Draws the vertices up to {@code radius} edges away from a label. */
  public static Picture draw(Instance instance, Object label, int radius) {
    return Pictures.around(instance, label, radius);
  }

  /** Draws what the rules did up to two edges away from a label. */
  public static Picture draw(Reduction reduction, Object label) {
    return draw(reduction, label, DEFAULT_RADIUS);
  }

  /** Draws what the rules did up to {@code radius} edges away from a label. */
  public static Picture draw(Reduction reduction, Object label, int radius) {
    return Pictures.around(reduction, label, radius);
  }

  /** Draws which vertices are always, sometimes and never in an optimum. */
  public static Picture draw(Optima optima) {
    return OptimaViews.picture(optima);
  }

  /** Draws the same up to {@code radius} edges away from a label. */
  public static Picture draw(Optima optima, Object label, int radius) {
    return OptimaViews.around(optima, label, radius);
  }

  /** Draws the solution up to two edges away from a label. */
  public static Picture draw(Solution solution, Object label) {
    return draw(solution, label, DEFAULT_RADIUS);
  }

  /**
   * Draws the solution up to {@code radius} edges away from a label.
   *
   * <pre>{@code
   * draw(solve(roadLike(200, 1)), 17, 3);
   * }</pre>
   */
  public static Picture draw(Solution solution, Object label, int radius) {
    return Pictures.around(solution, label, radius);
  }

  /**
   * Opens an instance on a page where you zoom, pan, search by label and click a vertex. Beyond
   * 100,000 vertices it shows a part, and says which. {@code save} writes the page to a file.
   *
   * <pre>{@code
   * explore(roadLike(200, 1));
   * }</pre>
   */
  public static Explorer explore(Instance instance) {
    return explorer(instance, () -> Explorer.of(instance));
  }

  /**
   * Explores a reduction: a slider goes through its steps, and a click says why a vertex went.
   *
   * <pre>{@code
   * save(explore(reduce(roadLike(200, 1))), "steps.html");
   * }</pre>
   */
  public static Explorer explore(Reduction reduction) {
    return explorer(reduction.instance(), () -> Explorer.of(reduction));
  }

  /** Explores a solution: the slider goes to the kernel, and back through the lifting. */
  public static Explorer explore(Solution solution) {
    return explorer(solution.instance(), () -> Explorer.of(solution));
  }

  /** Explores a cover, such as {@code reduction.kernel()}. */
  public static Explorer explore(Cover cover) {
    return explore(Instance.of(cover));
  }

  /** Explores the part of an instance around a label. */
  public static Explorer explore(Instance instance, Object label) {
    return explorer(instance, () -> Explorer.of(instance, label));
  }

  /** Explores the part of a reduction around a label. */
  public static Explorer explore(Reduction reduction, Object label) {
    return explorer(reduction.instance(), () -> Explorer.of(reduction, label));
  }

  /** Explores the part of a solution around a label. */
  public static Explorer explore(Solution solution, Object label) {
    return explorer(solution.instance(), () -> Explorer.of(solution, label));
  }

  /**
   * Plots how many vertices have each degree.
   *
   * <pre>{@code
   * plotDegrees(roadLike(200, 1));
   * }</pre>
   */
  public static Picture plotDegrees(Instance instance) {
    return Plots.degrees(instance);
  }

  /**
   * Plots what each rule removed.
   *
   * <pre>{@code
   * plotEffects(reduce(roadLike(200, 1)));
   * }</pre>
   */
  public static Picture plotEffects(Reduction reduction) {
    return Plots.effects(reduction);
  }

  /**
   * Plots the sizes of the kernel's components.
   *
   * <pre>{@code
   * plotComponents(reduce(roadLike(200, 1), paperRules()));
   * }</pre>
   */
  public static Picture plotComponents(Reduction reduction) {
    return Plots.components(reduction);
  }

  /**
   * Plots the size, the cost or the coverage of solves over time, with its bound.
   *
   * <pre>{@code
   * plotProgress(solve(grid(6, 6), greedy()), solve(grid(6, 6)));
   * }</pre>
   */
  public static Picture plotProgress(Solution... solutions) {
    return SolvePlots.progress(List.of(solutions));
  }

  /**
   * Plots the table of {@code coverageCurve}: what each number of vertices covers, and its bound.
   *
   * <pre>{@code
   * plotCoverage(coverageCurve(grid(5, 5), 4));
   * }</pre>
   */
  public static Picture plotCoverage(Table curve) {
    return SolvePlots.coverage(curve);
  }

  private static Explorer explorer(Instance instance, Supplier<Explorer> page) {
    return Work.run(instance.name() + ": laying out", line -> page.get());
  }
}
