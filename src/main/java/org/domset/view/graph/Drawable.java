package org.domset.view.graph;

import java.util.Map;
import java.util.function.IntFunction;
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
 */
public record Drawable(Scene scene, IntFunction<String> labels, Map<Mark, String> meanings) {
  /** What the marks mean in the state of a cover. */
  public static final Map<Mark, String> ON_COVER =
      Map.of(
          Mark.COVERED, "column",
          Mark.REDUNDANT, "row",
          Mark.GONE, "absent column",
          Mark.GONE_REDUNDANT, "absent row");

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
    Instance instance = reduction.instance();
    Graph input = instance.graph();
    Snapshot rest = reduction.remainder();
    if (!instance.question().isPlainDomination()
        || reduction.hasActedOnCover()
        || rest.graph().vertexCount() > input.vertexCount()) {
      return new KernelOnInput(reduction).drawable();
    }
    Scene.Strokes strokes =
        (u, v) ->
            !rest.graph().hasEdge(u, v)
                ? Stroke.DROPPED
                : input.hasEdge(u, v) ? Stroke.PLAIN : Stroke.ADDED;
    GraphBuilder union = Graph.builder(input.vertexCount());
    input.forEachEdge(union::addEdge);
    rest.graph().forEachEdge(union::addEdge);
    return new Drawable(
        new Scene(union.build(), v -> Mark.of(rest, v), strokes), input::label, Map.of());
  }

  public static Drawable of(Solution solution) {
    Instance instance = solution.instance();
    Graph graph = instance.graph();
    IntFunction<Mark> marks = v -> solution.contains(graph.label(v)) ? Mark.SELECTED : Mark.COVERED;
    if (instance.problem() == Instance.Problem.HITTING_SET) {
      return ofSets(instance, marks);
    }
    Scene.Strokes strokes =
        (u, v) -> serves(solution, u, v) || serves(solution, v, u) ? Stroke.SERVING : Stroke.FAINT;
    IntFunction<Mark> reached =
        v ->
            marks.apply(v) == Mark.COVERED && solution.dominator(graph.label(v)).isEmpty()
                ? Mark.GONE
                : marks.apply(v);
    return new Drawable(
        new Scene(graph, reached, strokes), graph::label, Map.of(Mark.GONE, "needs no dominator"));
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

  Graph graph() {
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
        scene,
        v -> v < n ? instance.graph().label(v) : "set " + (v - n + 1),
        Map.of(
            Mark.COVERED,
            "element",
            Mark.BOTH,
            "element that may not be selected",
            Mark.REDUNDANT,
            "set"));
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
