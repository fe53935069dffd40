package org.domset.view.graph;

import it.unimi.dsi.fastutil.ints.IntList;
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
import org.domset.graph.Positions;
import org.domset.question.Dominators;
import org.domset.question.Question;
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
          Mark.MISSED, "row that is not hit",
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
                  : Mark.of(false, true, instance.isRedundant(v)),
          row -> Mark.REDUNDANT);
    }
    Snapshot start = instance.snapshot();
    IntFunction<Mark> marks =
        v -> Mark.of(instance.isSelected(v), start.isCovered(v), instance.isRedundant(v));
    Scene scene = new Scene(graph, marks, (u, v) -> Stroke.PLAIN, givens(instance));
    return new Drawable(scene, graph::label, Map.of());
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
              new Excerpt(left, graph.withPositions(Positions.NONE)).graph(),
              v -> Mark.of(state, left[v]),
              (u, v) -> Stroke.PLAIN);
      return new Drawable(scene, v -> graph.label(left[v]), ON_COVER);
    }
    Scene scene =
        new Scene(state.graph(), v -> Mark.of(state, v), (u, v) -> Stroke.PLAIN, Givens.of(state));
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
    Question question = instance.question();
    Cover sets = question.sets().orElse(null);
    if (sets != null) {
      return ofSets(
          instance,
          v -> selected.test(v) ? Mark.SELECTED : Mark.COVERED,
          row ->
              IntStream.of(sets.columnsOf(row)).anyMatch(selected) ? Mark.REDUNDANT : Mark.MISSED);
    }
    Scene input = of(instance).scene();
    Scene.Strokes strokes =
        (u, v) -> {
          if (question.isConnected() && selected.test(u) && selected.test(v)) {
            return Stroke.WITHIN;
          }
          return serves(solution, input.givens(), u, v) || serves(solution, input.givens(), v, u)
              ? Stroke.SERVING
              : Stroke.FAINT;
        };
    IntFunction<Mark> marks =
        v -> {
          if (selected.test(v)) {
            return Mark.SELECTED;
          }
          boolean missed = solution.dominators().dominator(v) < 0 && !instance.isCovered(v);
          return missed ? Mark.MISSED : input.marks().apply(v);
        };
    return new Drawable(new Scene(graph, marks, strokes, input.givens()), graph::label, Map.of());
  }

  /** A column is like a covered vertex, which only serves; a row is like a redundant one. */
  public static Drawable of(Cover cover) {
    int columns = cover.columnCount();
    Reduction source =
        cover.origin().map(Cover.Origin::source).orElse(null) instanceof Reduction whole
            ? whole
            : null;
    Question asked = source == null ? Question.of(cover) : source.instance().question();
    Scene scene =
        new Scene(
            incidence(cover),
            v -> v < columns ? Mark.COVERED : Mark.REDUNDANT,
            (u, v) -> Stroke.PLAIN,
            asked.hasCosts()
                ? Givens.ofCosts(cover.costs(), asked.costs().unit(), "cost")
                : Givens.NONE);
    if (source != null) {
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

  private static Drawable ofSets(
      Instance instance, IntFunction<Mark> elements, IntFunction<Mark> rows) {
    int n = instance.graph().vertexCount();
    Scene scene =
        new Scene(
            incidence(instance.question().sets().orElseThrow())
                .withPositions(instance.graph().positions()),
            v -> v < n ? elements.apply(v) : rows.apply(v - n),
            (u, v) -> Stroke.PLAIN,
            givens(instance));
    return new Drawable(
        scene, v -> v < n ? instance.graph().label(v) : "r" + (v - n + 1), ON_COVER);
  }

  private static Givens givens(Instance instance) {
    return Givens.of(instance.question(), "cost");
  }

  /** Whether u comes just before v on a shortest way from one of its dominators. */
  private static boolean serves(Solution solution, Givens givens, int u, int v) {
    if (givens.isOneWay(v, u)) {
      return false;
    }
    Dominators dominators = solution.dominators();
    double last = solution.instance().question().radius().isPresent() ? givens.length(u, v) : 1;
    int[] ofV = dominators.dominators(v);
    IntList ofU = IntList.of(dominators.dominators(u));
    for (int rank = 0; rank < ofV.length; rank++) {
      int rankAtU = ofU.indexOf(ofV[rank]);
      if (ofV[rank] != v && (ofV[rank] == u || rankAtU >= 0)) {
        double viaU = last + (ofV[rank] == u ? 0 : dominators.length(u, rankAtU));
        if (viaU <= dominators.length(v, rank) * (1 + 1e-9)) {
          return true;
        }
      }
    }
    return false;
  }
}
