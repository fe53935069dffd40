package org.domset.io.json;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.domset.Instance;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.formats.NodeNames;
import org.domset.io.text.Words;
import org.domset.io.values.Attribute;
import org.domset.io.values.Details;
import org.domset.question.LabelLists;
import org.jspecify.annotations.Nullable;

/**
 * Collects nodes and edges in any order. What the ends of the edges refer to shows only at the end.
 */
final class Network {
  private final String file;
  private final Details details;
  private final EdgeCollector tally;
  private final NodeNames names;
  private final References references;

  /** The ends of each edge: the number of a reference, or the complement of a node's position. */
  private final IntArrayList ends = new IntArrayList();

  /** The edges that say for themselves whether they have a direction, and those that have one. */
  private final BitSet marked = new BitSet();

  private final BitSet oneWay = new BitSet();
  private @Nullable Boolean directed;
  private boolean fromNetworkx;
  private int nested;

  /** Whether all edges are as d3 has them: "links" whose ends are numbers without quotes. */
  private boolean numberedLinks = true;

  Network(String file, Details details) {
    this.file = file;
    this.details = details;
    this.tally = new EdgeCollector(0, details);
    this.names = new NodeNames(tally);
    this.references = new References(file);
    details.pointByDefault();
    details.positions().drawDownwards();
  }

  /** networkx refers to nodes by their ids, also where those are numbers. */
  void isFromNetworkx() {
    fromNetworkx = true;
  }

  void directEdges(boolean areDirected) {
    directed = directed == null ? areDirected : directed;
  }

  boolean hasNodes() {
    return references.nodeCount() > 0;
  }

  boolean hasEdges() {
    return !ends.isEmpty();
  }

  void node(Item node) {
    int vertex = references.nodeCount();
    references.node(node);
    nested += node.get("parent").isEmpty() ? 0 : 1;
    details.costs().locate(vertex, node.line);
    node.fields.forEach((name, value) -> names.attribute(vertex, name, value, node.line));
    if (!node.position.isEmpty()) {
      details
          .positions()
          .drawAt(vertex, node.position.getOrDefault("x", ""), node.position.getOrDefault("y", ""));
    }
  }

  void edge(Item edge, boolean isLink) {
    List<String> keys = edge.ends();
    if (keys == null) {
      List<String> has = edge.fields.keySet().stream().map(Words::quote).toList();
      throw Words.error(
          file + ", line " + edge.line,
          "edge %d has no two ends%s. Give it a \"source\" and a \"target\".",
          ends.size() / 2 + 1,
          has.isEmpty() ? "" : ", only " + LabelLists.abridge(has));
    }
    for (String key : keys) {
      numberedLinks &= isLink && edge.isNumber(key);
      ends.add(references.to(edge.get(key), edge.line));
      edge.fields.remove(key);
    }
    attributes(edge);
  }

  /** An edge from the node at a position to the one whose id the item has. */
  void neighbour(int position, Item other) {
    numberedLinks = false;
    ends.add(~position);
    ends.add(references.to(other.get("id"), other.line));
    other.fields.remove("id");
    attributes(other);
  }

  private void attributes(Item item) {
    int edge = ends.size() / 2 - 1;
    Attribute lengths = details.lengths();
    if (lengths.isWanted()) {
      lengths.locate(edge, item.line);
      item.fields.forEach((name, value) -> lengths.offer(edge, name, value, item.line));
    }
    String weight = item.firstOf("weight", "value");
    if (!weight.isEmpty()) {
      tally.weight(weight);
    }
    if (!item.firstOf("directed", "undirected").isEmpty()) {
      marked.set(edge);
      oneWay.set(
          edge, item.get("directed").equals("true") || item.get("undirected").equals("false"));
    }
  }

  Instance build(List<String> notes) {
    References.Reading reading = references.settle(numberedLinks, fromNetworkx);
    reading.labels().forEach(tally::vertex);
    for (int edge = 0; edge < ends.size() / 2; edge++) {
      tally.edge(vertex(2 * edge, reading), vertex(2 * edge + 1, reading));
      if (marked.get(edge) ? oneWay.get(edge) : Boolean.TRUE.equals(directed)) {
        tally.directed(1);
      } else if (marked.get(edge) || directed != null) {
        details.point(1, false);
      }
    }
    if (!reading.note().isEmpty()) {
      tally.note(reading.note());
    }
    if (nested > 0) {
      tally.note(
          Words.count(nested, "node")
              + (nested == 1 ? " lies" : " lie")
              + " within another. Such a parent is a vertex too, and gets no edges by that.");
    }
    notes.forEach(tally::note);
    return names.build();
  }

  private int vertex(int end, References.Reading reading) {
    int reference = ends.getInt(end);
    if (reference < 0 && ~reference >= references.nodeCount()) {
      throw Words.error(
          file,
          "it has more lists of neighbours than its %s. Give each list a node.",
          Words.count(references.nodeCount(), "node"));
    }
    return reference < 0 ? ~reference : reading.nodes()[reference];
  }
}
