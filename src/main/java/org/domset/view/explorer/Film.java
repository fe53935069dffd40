package org.domset.view.explorer;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.view.graph.Excerpt;
import org.domset.view.graph.Stroke;

/**
 * A drawing that is changed bit by bit, and recorded as frames that hold only the changes.
 *
 * <p>Callers speak of <em>ids</em>: the vertices of the input, and then whatever else there is. The
 * film ignores the input outside its excerpt. Any other id joins it with its first edge to one that
 * it has; if the excerpt is the whole input, also with its first look.
 */
final class Film {
  private static final int NONE = -1;
  private static final int MOST_EDGES = 2_000_000;

  private final int inputSize;
  private final Excerpt excerpt;
  private final IntArrayList ids = new IntArrayList();
  private final Int2IntOpenHashMap vertexOfId = new Int2IntOpenHashMap();
  private final IntArrayList ends = new IntArrayList();
  private final Long2IntOpenHashMap edgeOfEnds = new Long2IntOpenHashMap();
  private final Track looks = new Track();
  private final Track strokes = new Track();
  private final List<Frame> frames = new ArrayList<>();
  private final Int2IntOpenHashMap frameOfStep = new Int2IntOpenHashMap();

  // What the next frame points out.
  private final IntArrayList place = new IntArrayList();
  private final IntArrayList removed = new IntArrayList();
  private final IntArrayList added = new IntArrayList();
  private final Map<String, int[]> roles = new LinkedHashMap<>();

  Film(int inputSize, Excerpt excerpt) {
    this.inputSize = inputSize;
    this.excerpt = excerpt;
    vertexOfId.defaultReturnValue(NONE);
    edgeOfEnds.defaultReturnValue(NONE);
    IntStream.range(0, excerpt.size()).forEach(v -> admit(excerpt.original(v)));
    excerpt.graph().forEachEdge(this::edgeBetween);
  }

  /** Gives something a look. Only of the input does a trace remain when it is gone. */
  void mark(int id, Look look) {
    boolean vanishes = id >= inputSize && look.style.gone();
    int vertex = isWhole() && !vanishes ? admit(id) : vertex(id);
    if (vertex != NONE) {
      looks.set(vertex, vanishes ? Look.ABSENT : look);
    }
  }

  void markAll(int[] someIds, Look look) {
    IntStream.of(someIds).forEach(id -> mark(id, look));
  }

  /** Draws an edge. If it is of the input, a trace of it remains when it is absent. */
  void join(int id, int other, Stroke stroke) {
    int u = isWhole() || has(other) ? admit(id) : vertex(id);
    int v = isWhole() || has(id) ? admit(other) : vertex(other);
    if (u != NONE && v != NONE && (!isFull() || edgeOfEnds.containsKey(key(u, v)))) {
      draw(edgeBetween(u, v), stroke);
    }
  }

  /** Leaves only a trace of the input. */
  void wipe() {
    for (int v = 0; v < looks.size(); v++) {
      looks.set(v, v < excerpt.size() ? Look.GONE : Look.ABSENT);
    }
    for (int edge = 0; edge < strokes.size(); edge++) {
      draw(edge, Stroke.ABSENT);
    }
  }

  /** Points something out in the next frame. */
  void highlight(int id) {
    if (has(id)) {
      place.add(vertex(id));
    }
  }

  /** Points out an edge that a rule added or removed. */
  void highlight(int id, int other, boolean isAdded) {
    if (has(id) && has(other)) {
      (isAdded ? added : removed).addAll(IntArrayList.of(vertex(id), vertex(other)));
    }
  }

  void highlight(String role, Collection<Integer> members) {
    members.forEach(this::highlight);
    roles.put(role, members.stream().filter(this::has).mapToInt(this::vertex).toArray());
  }

  /** Ends a frame. That of a rule is left out if it is all outside the excerpt. */
  boolean shoot(Frame.Phase phase, String rule, String heading, String text, int tally) {
    int[] marks = looks.takeChanges();
    int[] edges = strokes.takeChanges();
    boolean outside = !isWhole() && marks.length + edges.length + place.size() == 0;
    boolean kept = rule.isEmpty() || !outside;
    if (kept) {
      frames.add(
          new Frame(
              phase,
              rule,
              heading,
              text,
              tally,
              marks,
              edges,
              place.intStream().distinct().toArray(),
              removed.toIntArray(),
              added.toIntArray(),
              new LinkedHashMap<>(roles)));
    }
    List.of(place, removed, added).forEach(IntArrayList::clear);
    roles.clear();
    return kept;
  }

  /** Notes that the last frame is that of a step. */
  void noteStep(int number) {
    frameOfStep.put(number, frames.size() - 1);
  }

  OptionalInt frameOfStep(int number) {
    return frameOfStep.containsKey(number)
        ? OptionalInt.of(frameOfStep.get(number))
        : OptionalInt.empty();
  }

  /** Whether it takes no more edges. A cover can have far more than its graph. */
  boolean isFull() {
    return strokes.size() >= MOST_EDGES;
  }

  List<Frame> frames() {
    return frames;
  }

  /** The id of each vertex of the page. Those of the excerpt come first. */
  int[] ids() {
    return ids.toIntArray();
  }

  int[] ends() {
    return ends.toIntArray();
  }

  /** The vertices of the page, with every edge that some frame has. */
  Graph union() {
    GraphBuilder builder = Graph.builder(ids.size());
    for (int i = 0; i < ends.size(); i += 2) {
      builder.addEdge(ends.getInt(i), ends.getInt(i + 1));
    }
    return builder.build();
  }

  boolean has(int id) {
    return vertex(id) != NONE;
  }

  int vertex(int id) {
    return vertexOfId.get(id);
  }

  /** The vertex of an id. A new one is made, unless the id is of the input outside the excerpt. */
  private int admit(int id) {
    if (!has(id) && (id >= inputSize || excerpt.shows(id))) {
      ids.add(id);
      vertexOfId.put(id, looks.add());
    }
    return vertex(id);
  }

  private int edgeBetween(int u, int v) {
    long key = key(u, v);
    if (!edgeOfEnds.containsKey(key)) {
      ends.add(u);
      ends.add(v);
      edgeOfEnds.put(key, strokes.add());
    }
    return edgeOfEnds.get(key);
  }

  private static long key(int u, int v) {
    return (long) Math.min(u, v) << 32 | Math.max(u, v);
  }

  private boolean isWhole() {
    return excerpt.size() == inputSize;
  }

  private void draw(int edge, Stroke stroke) {
    boolean ofInput = edge < excerpt.graph().edgeCount();
    strokes.set(edge, ofInput && stroke == Stroke.ABSENT ? Stroke.DROPPED : stroke);
  }
}
