package org.domset.view.graph;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.reduce.Snapshot;

/**
 * Something that can be drawn as one graph.
 *
 * @param scene its graph and how that looks
 * @param labels the text for each vertex
 * @param meanings the legend's words for marks that do not have their usual meaning here
 * @param ground the graph that gives the layout; the scene's graph may have more
 */
public record Drawable(
    Scene scene, IntFunction<String> labels, Map<Mark, String> meanings, Graph ground) {
  /** What the marks are called in a cover. A column is covered, and a row is redundant. */
  public static final Map<Mark, String> ON_COVER =
      Map.of(
          Mark.COVERED, "column: may be selected",
          Mark.BOTH, "column that may not be selected",
          Mark.REDUNDANT, "row: must be hit",
          Mark.GONE, "column that is gone",
          Mark.GONE_REDUNDANT, "row that is gone");

  public Drawable(Scene scene, IntFunction<String> labels, Map<Mark, String> meanings) {
    this(scene, labels, meanings, scene.graph());
  }

  public static Drawable of(Instance instance) {
    Graph graph = instance.graph();
    if (instance.problem() == Instance.Problem.HITTING_SET) {
      return ofSets(
          instance,
          v ->
              instance.isSelected(v)
                  ? Mark.SELECTED
                  : Mark.of(false, true, instance.isRedundant(v)));
    }
    Snapshot start = instance.snapshot();
    IntFunction<Mark> marks =
        v -> Mark.of(instance.isSelected(v), start.isCovered(v), instance.isRedundant(v));
    return new Drawable(new Scene(graph, marks, (u, v) -> Stroke.PLAIN), graph::label, Map.of());
  }

  /** Of a cover, only what is left of it is drawn, and what has just been selected. */
  public static Drawable of(Snapshot state) {
    if (state.isCover()) {
      Graph graph = state.graph();
      int[] left =
          IntStream.range(0, graph.vertexCount())
              .filter(v -> !Mark.of(state, v).isGone())
              .toArray();
      Scene scene =
          new Scene(
              new Excerpt(left, graph).graph(),
              v -> Mark.of(state, left[v]),
              (u, v) -> Stroke.PLAIN);
      return new Drawable(scene, v -> graph.label(left[v]), ON_COVER);
    }
    Scene scene = new Scene(state.graph(), v -> Mark.of(state, v), (u, v) -> Stroke.PLAIN);
    return new Drawable(scene, state.graph()::label, Map.of());
  }

  /** The input graph, on which the kernel stands out. */
  public static Drawable of(Reduction reduction) {
    Snapshot kernel = OnInput.kernelOf(reduction);
    return new OnInput(reduction, List.of(kernel))
        .drawable(kernel, IntStream.of(reduction.chain().selected()), true);
  }

  public static Drawable of(Solution solution) {
    Instance instance = solution.instance();
    Graph graph = instance.graph();
    IntPredicate selected = v -> solution.contains(graph.label(v));
    if (instance.problem() == Instance.Problem.HITTING_SET) {
      return ofSets(instance, v -> selected.test(v) ? Mark.SELECTED : Mark.COVERED);
    }
    Scene.Strokes strokes =
        (u, v) -> serves(solution, u, v) || serves(solution, v, u) ? Stroke.SERVING : Stroke.FAINT;
    IntFunction<Mark> classes = of(instance).scene().marks();
    IntFunction<Mark> marks = v -> selected.test(v) ? Mark.SELECTED : classes.apply(v);
    return new Drawable(new Scene(graph, marks, strokes), graph::label, Map.of());
  }

  /** A column is like a covered vertex, which only serves; a row is like a redundant one. */
  public static Drawable of(Cover cover) {
    int columns = cover.columnCount();
    Scene scene =
        new Scene(
            incidence(cover),
            v -> v < columns ? Mark.COVERED : Mark.REDUNDANT,
            (u, v) -> Stroke.PLAIN);
    if (cover.origin().map(Cover.Origin::source).orElse(null) instanceof Reduction source) {
      int[] ids = source.chain().namedKernel().ids();
      return new Drawable(scene, v -> source.chain().names().label(ids[v]), ON_COVER);
    }
    return new Drawable(scene, v -> v < columns ? "c" + v : "r" + (v - columns), ON_COVER);
  }

  /** The graph with a vertex for each column, then one for each row, joined to its columns. */
  public static Graph incidence(Cover cover) {
    GraphBuilder builder = Graph.builder(cover.columnCount() + cover.rowCount());
    for (int row = 0; row < cover.rowCount(); row++) {
      for (int i = 0; i < cover.rowSize(row); i++) {
        builder.addEdge(cover.columnOf(row, i), cover.columnCount() + row);
      }
    }
    return builder.build();
  }

  public Graph graph() {
    return scene.graph();
  }

  private static Drawable ofSets(Instance instance, IntFunction<Mark> elements) {
    int n = instance.graph().vertexCount();
    Scene scene =
        new Scene(
            incidence(instance.question().sets().orElseThrow()),
            v -> v < n ? elements.apply(v) : Mark.REDUNDANT,
            (u, v) -> Stroke.PLAIN);
    return new Drawable(
        scene, v -> v < n ? instance.graph().label(v) : "r" + (v - n + 1), ON_COVER);
  }

  /** Whether u is the next vertex on a shortest way from v to its dominator. */
  private static boolean serves(Solution solution, int u, int v) {
    Graph graph = solution.instance().graph();
    var dominator = solution.dominator(graph.label(v));
    int distance = solution.distanceToDominator(graph.label(v)).orElse(0);
    if (distance <= 1) {
      return distance == 1 && dominator.orElseThrow().equals(graph.label(u));
    }
    return dominator.equals(solution.dominator(graph.label(u)))
        && solution.distanceToDominator(graph.label(u)).orElse(0) == distance - 1;
  }
}
