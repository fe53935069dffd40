package org.domset.view.graph;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.domset.Reduction;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.question.Question;
import org.domset.reduce.Snapshot;
import org.domset.reduce.chain.Names;

/**
 * States of a reduction, drawn into the picture of its input. The column of a vertex and its row
 * share the vertex's place. What rules added gets places of its own.
 */
public final class OnInput {
  private final Names names;
  private final Drawable input;
  private final Givens givens;
  private final int inputSize;
  private final boolean atDistanceOne;
  private final IntArrayList addedIds = new IntArrayList();
  private final Int2IntMap addedPlaces = new Int2IntOpenHashMap();
  private final Graph union;

  /** Finds a place for all that is left in any of these states. */
  public OnInput(Reduction reduction, List<Snapshot> states) {
    names = reduction.chain().names();
    input = Drawable.of(reduction.instance());
    inputSize = input.graph().vertexCount();
    Question question = reduction.instance().question();
    atDistanceOne = question.distance() == 1 && question.radius().isEmpty();
    givens = Givens.of(question, "cost in the input");
    states.forEach(state -> leftIn(state).forEach(this::place));
    GraphBuilder builder = Graph.builder(inputSize + addedIds.size());
    input.graph().forEachEdge(builder::addEdge);
    states.forEach(state -> edges(state).forEachEdge(builder::addEdge));
    union = builder.build().withPositions(input.graph().positions());
  }

  /** The kernel of a reduction as a state, with each vertex at its id. */
  public static Snapshot kernelOf(Reduction reduction) {
    return reduction.instance().question().isPlainDomination() && !reduction.hasActedOnCover()
        ? reduction.remainder()
        : reduction.chain().namedKernel().asState(reduction.chain().names().count());
  }

  /**
   * One of the states.
   *
   * @param selected the ids that rules have selected until then
   * @param stressWhatIsLeft whether those should fade, and the edges that are left be bold
   */
  public Drawable drawable(Snapshot state, IntStream selected, boolean stressWhatIsLeft) {
    BitSet columns = new BitSet();
    BitSet rows = new BitSet();
    BitSet taken = new BitSet();
    leftIn(state).filter(id -> !state.isRedundant(id)).map(this::place).forEach(columns::set);
    leftIn(state).filter(id -> !state.isCovered(id)).map(this::place).forEach(rows::set);
    IntStream.concat(selected, ids(state).filter(state::isSelected))
        .filter(names::isInput)
        .forEach(taken::set);
    Mark ofTaken = stressWhatIsLeft ? Mark.SETTLED : Mark.SELECTED;
    IntFunction<Mark> marks =
        v -> {
          if (taken.get(v)) {
            return ofTaken;
          }
          return columns.get(v) || rows.get(v)
              ? Mark.of(false, !rows.get(v), !columns.get(v))
              : v < Math.min(inputSize, names.count()) && names.isRow(v)
                  ? Mark.GONE_REDUNDANT
                  : Mark.GONE;
        };
    Graph left = edges(state);
    Stroke kept = stressWhatIsLeft ? Stroke.LEFT : Stroke.PLAIN;
    Scene.Strokes strokes =
        (u, v) ->
            left.hasEdge(u, v)
                ? isInputEdge(u, v) ? kept : Stroke.ADDED
                : isInputEdge(u, v) ? Stroke.DROPPED : Stroke.ABSENT;
    IntFunction<String> labels =
        v -> v < inputSize ? input.labels().apply(v) : names.label(addedIds.getInt(v - inputSize));
    return new Drawable(
        new Scene(union, marks, strokes, givens), labels, input.meanings(), input.graph());
  }

  /** The place of an id. The sets of a hitting set problem are drawn at their ids. */
  public int place(int id) {
    int vertex = names.vertexOf(id);
    if (vertex >= inputSize && !addedPlaces.containsKey(vertex)) {
      addedPlaces.put(vertex, inputSize + addedIds.size());
      addedIds.add(vertex);
    }
    return addedPlaces.getOrDefault(vertex, vertex);
  }

  /** At a distance above 1 most entries are no edges, and are left out as clutter. */
  private Graph edges(Snapshot state) {
    GraphBuilder builder = Graph.builder(inputSize + addedIds.size());
    state
        .graph()
        .forEachEdge(
            (one, other) -> {
              int u = place(one);
              int v = place(other);
              if (u != v && (atDistanceOne || Math.max(u, v) >= inputSize || isInputEdge(u, v))) {
                builder.addEdge(u, v);
              }
            });
    return builder.build();
  }

  private boolean isInputEdge(int u, int v) {
    return u < inputSize && v < inputSize && input.graph().hasEdge(u, v);
  }

  private static IntStream leftIn(Snapshot state) {
    return ids(state).filter(id -> !state.isSelected(id) && !Mark.of(state, id).isGone());
  }

  private static IntStream ids(Snapshot state) {
    return IntStream.range(0, state.graph().vertexCount());
  }
}
