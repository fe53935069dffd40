package org.domset.io.values;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.io.text.Words;
import org.domset.question.Arcs;
import org.domset.question.Question;

/**
 * The directions, lengths and costs that a reader finds beside the graph, as far as they are {@link
 * Wanted}. Edges are counted from 0 in the order of the file, with loops and repeats.
 */
public final class Details {
  private final String file;
  private final IntFunction<String> place;
  private final boolean directed;
  private final boolean besideTable;
  private final boolean keepsEdges;
  private final Attribute lengths;
  private final Attribute costs;
  private final Coordinates positions = new Coordinates();
  private final IntArrayList ends = new IntArrayList();
  private final BitSet twoWay = new BitSet();
  private boolean pointsByDefault;
  private boolean commasAreUsual;

  /** For a file, whose lines count from 1. */
  public Details(Wanted wanted, String file) {
    this(wanted, file, line -> line == 0 ? file : file + ", line " + line);
  }

  /** For an input that names its places in another way. */
  public Details(Wanted wanted, String file, IntFunction<String> place) {
    this.file = file;
    this.place = place;
    directed = wanted.directed();
    besideTable = wanted.besideTable();
    lengths = new Attribute(wanted.lengths());
    costs = new Attribute(wanted.costs());
    keepsEdges = directed || lengths.isWanted();
  }

  public boolean isDirected() {
    return directed;
  }

  public Attribute lengths() {
    return lengths;
  }

  public Attribute costs() {
    return costs;
  }

  /** The positions of the vertices, which are always kept. */
  public Coordinates positions() {
    return positions;
  }

  /** Whether {@link #edge} has any use for an edge. */
  public boolean keepsEdges() {
    return keepsEdges;
  }

  /** The format does not say whether its edges have a direction, so the user's word holds. */
  public void pointByDefault() {
    pointsByDefault = true;
  }

  /** The file looks as if it came from where commas mark decimals. */
  public void expectCommas() {
    commasAreUsual = true;
  }

  /** Refuses the option, in a format that cannot hold directions. */
  public void refuseDirections(String format) {
    if (directed) {
      throw Words.error(
          file,
          "this is %s, which holds no directions. Leave out directed() or --directed.",
          format);
    }
  }

  /** Refuses directions and lengths, in a format of sets. */
  public void refuseEdges(String format) {
    refuseDirections(format);
    if (lengths.isWanted()) {
      throw Words.error(file, "this is %s, which has no edges. Leave out the lengths.", format);
    }
  }

  public void edge(int u, int v) {
    if (keepsEdges) {
      twoWay.set(edgeCount(), !pointsByDefault);
      ends.add(u);
      ends.add(v);
    }
  }

  /** The number of the latest edge. */
  public int lastEdge() {
    return edgeCount() - 1;
  }

  /** Says whether the latest so many edges have a direction. */
  public void point(long count, boolean oneWay) {
    if (keepsEdges) {
      twoWay.set(edgeCount() - (int) count, edgeCount(), !oneWay);
    }
  }

  /** Gives the latest edge its weight, in a format where that has no name. It may be empty. */
  public void weigh(String text, int line) {
    if (lengths.isWanted()) {
      lengths.set(lastEdge(), text, line);
      if (!text.isEmpty()) {
        lengths.isIn("the weights of the edges");
      }
    }
  }

  private int edgeCount() {
    return ends.size() / 2;
  }

  /** The instance with what was wanted. What the user should know is added to the notes. */
  public Instance addTo(Instance plain, List<String> notes) {
    Question question = plain.question();
    Graph graph = plain.graph();
    if (lengths.isWanted() && edgeCount() > 0) {
      lengths.requireFound(file, "edges", "Save them as CSV, with a column of lengths.");
      notes.add("The lengths are " + lengths.origin() + ".");
      notes.addAll(lengths.settle(edgeCount(), edge -> lengthOf(edge, graph), commasAreUsual));
    }
    if (keepsEdges) {
      int arcs = edgeCount() - twoWay.cardinality();
      question = question.along(arcs(graph), directed && arcs > 0, lengths.isWanted());
      if (directed) {
        notes.add(directions(arcs));
      }
    }
    if (costs.isWanted() && !(besideTable && costs.origin().isEmpty())) {
      IntFunction<String> subject =
          v -> place.apply(costs.numbers.line(v)) + ": the cost of " + Words.quote(graph.label(v));
      costs.requireFound(
          file,
          "vertices",
          "Give a file of costs, with withCosts(g, FILE) or --costs FILE; or a table that has the column, with verticesFrom(FILE) or --vertices FILE.");
      notes.add("The costs are " + costs.origin() + ".");
      notes.addAll(costs.settle(graph.vertexCount(), subject, commasAreUsual));
      question = question.withCosts(costs.numbers.amounts(graph.vertexCount(), subject));
    }
    return plain.asking(question);
  }

  private String lengthOf(int edge, Graph graph) {
    return Words.fill(
        "%s: the length of the edge from %s to %s",
        place.apply(lengths.numbers.line(edge)),
        Words.quote(graph.label(ends.getInt(2 * edge))),
        Words.quote(graph.label(ends.getInt(2 * edge + 1))));
  }

  private Arcs arcs(Graph graph) {
    Arcs arcs = new Arcs(graph);
    for (int edge = 0; edge < edgeCount(); edge++) {
      int u = ends.getInt(2 * edge);
      int v = ends.getInt(2 * edge + 1);
      double length = lengths.isWanted() ? lengths.numbers.value(edge) : 1;
      if (u != v) {
        arcs.add(u, v, length);
        if (!directed || twoWay.get(edge)) {
          arcs.add(v, u, length);
        }
      }
    }
    return arcs;
  }

  private String directions(int arcs) {
    if (arcs == 0) {
      return "The input marks no edge as directed, so each counts both ways.";
    }
    int others = edgeCount() - arcs;
    return Words.fill(
        "Read %s; the first end dominates the second.%s",
        Words.count(arcs, "arc"),
        others == 0 ? "" : " Kept " + Words.count(others, "undirected edge") + " two-way.");
  }
}
