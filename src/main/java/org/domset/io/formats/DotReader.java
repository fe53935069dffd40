package org.domset.io.formats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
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

  /** The graph or a subgraph. One with a name goes on where it left off when it is opened again. */
  private static final class Scope {
    final @Nullable Scope outer;
    final Map<String, Scope> named = new HashMap<>();
    final IntList members = new IntArrayList();
    private final IntSet seen = new IntOpenHashSet();

    // What "edge [...]" and "node [...]" have set in it.
    @Nullable String length;
    @Nullable String cost;

    Scope(@Nullable Scope outer) {
      this.outer = outer;
    }

    /** The graph itself is never an end of an edge, so it needs no members. */
    void add(int vertex) {
      for (Scope at = this; at.outer != null && at.seen.add(vertex); at = at.outer) {
        at.members.add(vertex);
      }
    }

    @Nullable String usualLength() {
      return length != null || outer == null ? length : outer.usualLength();
    }

    @Nullable String usualCost() {
      return cost != null || outer == null ? cost : outer.usualCost();
    }
  }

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
    if (!tokens.is("{")) {
      id();
    }
    block(new Scope(null), 0);
    tokens.skip(";");
    if (tokens.kind() != Tokens.Kind.END) {
      boolean second = tokens.is("graph") || tokens.is("digraph") || tokens.is("strict");
      throw lines.error(
          "%s follows the graph. %s",
          lines.shown(),
          second
              ? "Keep one graph in a file."
              : "Delete it, or the \"}\" that ends the graph too early.");
    }
    return nodes.build();
  }

  /** Reads what stands between the braces of a graph or subgraph. */
  private void block(Scope scope, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw lines.error("subgraphs are nested beyond the limit of %d. Flatten them.", MAX_DEPTH);
    }
    tokens.require("{");
    while (!tokens.skip("}")) {
      if (tokens.kind() == Tokens.Kind.END) {
        throw tokens.unexpected("\"}\"");
      } else if (tokens.skip("graph")) {
        attributes();
      } else if (tokens.skip("node")) {
        scope.cost = valueOf(costs, attributes(), scope.cost);
      } else if (tokens.skip("edge")) {
        scope.length = valueOf(lengths, attributes(), scope.length);
      } else if (!tokens.skip(";")) {
        statement(scope, depth);
      }
    }
  }

  private static @Nullable String valueOf(
      Attribute wanted, Map<String, String> attributes, @Nullable String usual) {
    String value = usual;
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      value = wanted.isCalled(attribute.getKey()) ? attribute.getValue() : value;
    }
    return value;
  }

  private void statement(Scope scope, int depth) throws IOException {
    long edgesBefore = tally.edges();
    int line = lines.number();
    IntList ownEdges = new IntArrayList();
    IntList left = operand(scope, depth);
    while (tokens.is("--") || tokens.is("->")) {
      boolean directed = !tokens.skip("--") && tokens.skip("->");
      IntList right = operand(scope, depth);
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
      left = right;
    }
    Map<String, String> attributes = attributes();
    if (tally.edges() > edgesBefore) {
      tally.weighted(attributes.containsKey("weight") ? tally.edges() - edgesBefore : 0);
      String length =
          Objects.requireNonNullElse(valueOf(lengths, attributes, scope.usualLength()), "");
      ownEdges.forEach(edge -> lengths.set(edge, length, line));
    } else if (!attributes.isEmpty()) {
      left.forEach(v -> attributes.forEach((name, value) -> nodes.attribute(v, name, value, line)));
    }
  }

  /** The vertices on one side of an edge sign; none for a setting such as rankdir=LR. */
  private IntList operand(Scope scope, int depth) throws IOException {
    if (tokens.skip("subgraph") || tokens.is("{")) {
      Scope inner =
          tokens.is("{")
              ? new Scope(scope)
              : scope.named.computeIfAbsent(id(), name -> new Scope(scope));
      block(inner, depth + 1);
      return inner.members;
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
      scope.add(vertex);
      String usualCost = scope.usualCost();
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
    Map<String, String> attributes = new LinkedHashMap<>();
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
