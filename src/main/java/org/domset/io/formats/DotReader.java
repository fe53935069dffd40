package org.domset.io.formats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.domset.Instance;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.values.Attribute;
import org.domset.io.values.Details;
import org.jspecify.annotations.Nullable;

/** Reads Graphviz's DOT as a stream, with chains of edges, subgraphs and ports. */
public final class DotReader {
  private static final int MAX_DEPTH = 100;

  private final Lines lines;
  private final Tokens tokens;
  private final EdgeCollector tally;
  private final NodeNames nodes;
  private final Attribute lengths;
  private final Attribute costs;

  // What "edge [...]" and "node [...]" have set for the rest of the current subgraph.
  private @Nullable String usualLength;
  private @Nullable String usualCost;

  private DotReader(Lines lines, Details details) throws IOException {
    this.tally = new EdgeCollector(0, details);
    this.nodes = new NodeNames(tally);
    this.lengths = details.lengths();
    this.costs = details.costs();
    this.lines = lines;
    this.tokens = new Tokens(lines, true);
  }

  public static Instance read(Lines lines, Details details) throws IOException {
    return new DotReader(lines, details).document();
  }

  private Instance document() throws IOException {
    tokens.skip("strict");
    if (!tokens.skip("digraph")) {
      tokens.require("graph");
    }
    block(0);
    tokens.skip(";");
    if (tokens.kind() != Tokens.Kind.END) {
      throw lines.error("%s follows the graph. Keep one graph in a file.", lines.shown());
    }
    return nodes.build();
  }

  /** Reads a graph or subgraph from its name on. It returns the vertices of a subgraph. */
  private IntList block(int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw lines.error("subgraphs are nested beyond the limit of %d. Flatten them.", MAX_DEPTH);
    } else if (!tokens.is("{")) {
      id();
    }
    tokens.require("{");
    IntLinkedOpenHashSet members = new IntLinkedOpenHashSet();
    String outerLength = usualLength;
    String outerCost = usualCost;
    while (!tokens.skip("}")) {
      if (tokens.skip("graph")) {
        attributes();
      } else if (tokens.skip("node")) {
        usualCost = valueOf(costs, attributes(), usualCost);
      } else if (tokens.skip("edge")) {
        usualLength = valueOf(lengths, attributes(), usualLength);
      } else if (!tokens.skip(";")) {
        statement(depth, members);
      }
    }
    usualLength = outerLength;
    usualCost = outerCost;
    return new IntArrayList(members);
  }

  private static @Nullable String valueOf(
      Attribute wanted, Map<String, String> attributes, @Nullable String usual) {
    String value = usual;
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      value = wanted.isCalled(attribute.getKey()) ? attribute.getValue() : value;
    }
    return value;
  }

  private void statement(int depth, IntLinkedOpenHashSet members) throws IOException {
    long edgesBefore = tally.edges();
    int line = lines.number();
    IntList ownEdges = new IntArrayList();
    IntList left = operand(depth);
    IntList all = new IntArrayList(left);
    while (tokens.is("--") || tokens.is("->")) {
      boolean directed = !tokens.skip("--") && tokens.skip("->");
      IntList right = operand(depth);
      Limits.requireRoom(lines, 0, tally.edges() + (long) left.size() * right.size());
      for (int i = 0; i < left.size(); i++) {
        for (int j = 0; j < right.size(); j++) {
          tally.edge(left.getInt(i), right.getInt(j));
          tally.directed(directed ? 1 : 0);
          if (lengths.isWanted()) {
            ownEdges.add(tally.details().lastEdge());
          }
        }
      }
      all.addAll(right);
      left = right;
    }
    Map<String, String> attributes = attributes();
    if (tally.edges() > edgesBefore) {
      tally.weighted(attributes.containsKey("weight") ? tally.edges() - edgesBefore : 0);
      String length = Objects.requireNonNullElse(valueOf(lengths, attributes, usualLength), "");
      ownEdges.forEach(edge -> lengths.set(edge, length, line));
    } else {
      all.forEach(v -> attributes.forEach((name, value) -> nodes.attribute(v, name, value, line)));
    }
    if (depth > 0) {
      members.addAll(all);
    }
  }

  /** The vertices on one side of an edge sign; none for a setting such as rankdir=LR. */
  private IntList operand(int depth) throws IOException {
    if (tokens.skip("subgraph") || tokens.is("{")) {
      return block(depth + 1);
    }
    IntList vertices = new IntArrayList(1);
    do {
      int line = lines.number();
      String id = id();
      if (tokens.skip("=")) {
        id();
        break;
      }
      int next = tally.labels().size();
      int vertex = tally.vertex(id);
      vertices.add(vertex);
      if (vertex == next && usualCost != null) {
        costs.set(vertex, usualCost, line);
      } else if (vertex == next) {
        costs.locate(vertex, line);
      }
      while (tokens.skip(":")) {
        id();
      }
    } while (tokens.skip(","));
    return vertices;
  }

  private Map<String, String> attributes() throws IOException {
    Map<String, String> attributes = new HashMap<>();
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        String name = id();
        attributes.put(name, tokens.skip("=") ? id() : "true");
        tokens.skip(",");
        tokens.skip(";");
      }
    }
    return attributes;
  }

  private String id() throws IOException {
    boolean word = tokens.kind() == Tokens.Kind.WORD;
    StringBuilder id = new StringBuilder(tokens.value("a name"));
    if (word && id.charAt(0) == '-' && !Cells.isNumber(id.toString())) {
      throw lines.error(
          "%s has a single hyphen. Write an edge as a -- b, and put a name with a hyphen in quotes.",
          lines.shown());
    }
    while (tokens.skip("+")) {
      id.append(tokens.value("a text"));
    }
    return id.toString();
  }
}
