package org.domset.io.formats;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Details;

/** Builds a graph from the edges that a reader finds, and counts all that the graph leaves out. */
public final class EdgeCollector {
  private final GraphBuilder builder;
  private final Details details;
  private final List<String> labels = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Object2IntOpenHashMap<String> byText = new Object2IntOpenHashMap<>();

  /** Labels that are numbers are found without comparing texts, which spares cache misses. */
  private final Int2IntOpenHashMap byNumber = new Int2IntOpenHashMap();

  private long edges;
  private long loops;
  private long weights;
  private long zeros;
  private long vertexWeights;
  private long directions;

  /** For the vertices 1..n. With n = 0, vertices may come by {@link #vertex label} instead. */
  public EdgeCollector(int vertexCount, Details details) {
    this.details = details;
    this.builder = Graph.builder(vertexCount);
    byText.defaultReturnValue(-1);
    byNumber.defaultReturnValue(-1);
  }

  /** The vertex with a label; a new label adds one. */
  public int vertex(String label) {
    int number = plainNumber(label);
    int next = labels.size();
    int known = number < 0 ? byText.putIfAbsent(label, next) : byNumber.putIfAbsent(number, next);
    if (known >= 0) {
      return known;
    }
    labels.add(label);
    return builder.addVertex();
  }

  public boolean has(String label) {
    int number = plainNumber(label);
    return number < 0 ? byText.containsKey(label) : byNumber.containsKey(number);
  }

  /** The value of a label that is an int as Java prints it, or -1. */
  private static int plainNumber(String label) {
    long value = Cells.natural(label);
    return value > Integer.MAX_VALUE || (label.length() > 1 && label.charAt(0) == '0')
        ? -1
        : (int) value;
  }

  /** The labels so far, in order of appearance. */
  public List<String> labels() {
    return labels;
  }

  public void edge(int u, int v) {
    count(u == v);
    builder.addEdge(u, v);
    details.edge(u, v);
  }

  /** Adds so many edges, given as the pairs of their ends. None is a loop or has a new vertex. */
  public void edges(int[] ends, int count) {
    edges += count;
    builder.addEdges(ends, count);
    for (int i = 0; details.keepsEdges() && i < count; i++) {
      details.edge(ends[2 * i], ends[2 * i + 1]);
    }
  }

  /** Prepares for so many edges, and for building the graph on so many threads. */
  void expect(int count, int threads) {
    builder.expect(count, threads);
  }

  /** Counts an edge of a graph that is built elsewhere. */
  public void count(boolean loop) {
    edges++;
    loops += loop ? 1 : 0;
  }

  /** How many edges were given, with loops and repeats. */
  public long edges() {
    return edges;
  }

  /** Counts edges whose weight is ignored. */
  public void weighted(long count) {
    weights += count;
  }

  /** Counts an edge whose weight is ignored. A weight of 0 may have meant that there is no edge. */
  public void weight(String value) {
    weights++;
    zeros += Cells.isZero(value) ? 1 : 0;
  }

  /** Counts vertices whose weight is ignored. */
  void vertexWeights(long count) {
    vertexWeights += count;
  }

  /** Says that the latest so many edges have a direction. */
  public void directed(long count) {
    directions += count;
    details.point(count, true);
  }

  /** What is kept beside the graph. */
  public Details details() {
    return details;
  }

  public void note(String note) {
    notes.add(note);
  }

  public Instance build() {
    return build(labels);
  }

  /** The instance under other labels than those that its vertices came by. */
  public Instance build(List<String> names) {
    byText.clear();
    byText.trim();
    byNumber.clear();
    byNumber.trim();
    Graph graph = graph();
    return describe(names.isEmpty() ? graph : graph.withLabels(names));
  }

  /** The graph alone, with labels that count from 1. */
  Graph graph() {
    return builder.build();
  }

  /** The instance of a graph that was built from the edges counted here. */
  public Instance describe(Graph graph) {
    long repeats = edges - loops - graph.edgeCount();
    if (loops > 0) {
      note("Dropped " + Words.count(loops, "loop") + ".");
    }
    boolean measured = details.lengths().isWanted();
    if (repeats > 0 && !details.isDirected()) {
      note(
          Words.fill(
              "Dropped %s; u-v and v-u are the same edge%s.",
              Words.count(repeats, "repeated edge"), measured ? ", and the shortest counts" : ""));
    }
    if (directions > 0 && !details.isDirected()) {
      note(
          "Ignored the direction of "
              + Words.count(directions, "edge")
              + "; to follow it, give directed() or --directed.");
    }
    if (weights > 0 && !measured) {
      note(
          "Ignored the weight of "
              + Words.count(weights, "edge")
              + "; for a radius along weights, give lengths(NAME) or --length NAME.");
    }
    if (zeros > 0 && !measured) {
      note(
          "Kept " + Words.count(zeros, "edge") + " of weight 0. If 0 means no edge, delete those.");
    }
    if (vertexWeights > 0 && !details.costs().isWanted()) {
      note(
          "Ignored "
              + Words.count(vertexWeights, "vertex weight")
              + "; for costs, give costsFrom(NAME) or --costs-from NAME.");
    }
    Graph placed = details.positions().addTo(graph, notes);
    Instance instance = details.addTo(Instance.of("graph", placed), notes);
    for (String note : notes) {
      instance = instance.withNote(note);
    }
    return instance;
  }
}
