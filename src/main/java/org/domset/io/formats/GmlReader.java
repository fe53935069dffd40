package org.domset.io.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;
import org.domset.Instance;
import org.domset.io.source.Lines;
import org.domset.io.text.Words;
import org.domset.io.values.Attribute;
import org.domset.io.values.Details;

/** Reads GML as a stream. */
public final class GmlReader {
  private static final int LONGEST_POINT = 100;

  private final Lines lines;
  private final Tokens tokens;
  private final EdgeCollector tally;
  private final NodeNames nodes;
  private boolean directed;

  private GmlReader(Lines lines, Details details) throws IOException {
    this.tally = new EdgeCollector(0, details);
    this.nodes = new NodeNames(tally);
    this.lines = lines;
    this.tokens = new Tokens(lines, false);
  }

  public static Instance read(Lines lines, Details details) throws IOException {
    return new GmlReader(lines, details).document();
  }

  private Instance document() throws IOException {
    boolean ofGephi = false;
    while (!tokens.skip("graph")) {
      if (tokens.kind() == Tokens.Kind.END) {
        throw Words.error(
            lines.file(),
            "it holds no \"graph [\", so it is not GML. Export the graph again, or name its true format.");
      }
      tokens.value("\"graph\"");
      ofGephi |= tokens.kind() != Tokens.Kind.END && value().contains("Gephi");
    }
    if (!ofGephi) {
      tally.details().positions().drawDownwards();
    }
    graph();
    while (tokens.kind() != Tokens.Kind.END) {
      if (tokens.is("graph")) {
        throw lines.error("a second graph begins. Keep one graph in a file.");
      } else if (tokens.is("node") || tokens.is("edge")) {
        throw lines.error("a node or edge follows the end of the graph. Delete the extra \"]\".");
      }
      tokens.value("the end");
      value();
    }
    nodes.requireAllDeclared(lines.file());
    tally.directed(directed ? tally.edges() : 0);
    return nodes.build();
  }

  private void graph() throws IOException {
    tokens.require("[");
    while (!tokens.skip("]")) {
      int line = lines.number();
      switch (key()) {
        case "node" -> node(fields(), line);
        case "edge" -> edge(fields(), line);
        case "directed" -> directed = value().equals("1");
        case "crs" -> tally.details().positions().declareSystem(value());
        default -> value();
      }
    }
  }

  private void node(Map<String, String> fields, int line) {
    String id = required(fields, "id", line);
    int vertex = tally.vertex(id);
    if (!nodes.declare(vertex)) {
      throw lines.errorAt(line, "a second node has the id %s. Give each its own.", Words.quote(id));
    }
    tally.details().costs().locate(vertex, line);
    String x = fields.remove("graphics x");
    String y = fields.remove("graphics y");
    if (x != null && y != null) {
      tally.details().positions().drawAt(vertex, x, y);
    }
    fields.forEach((name, value) -> nodes.attribute(vertex, name, value, line));
  }

  private void edge(Map<String, String> fields, int line) {
    tally.edge(
        tally.vertex(required(fields, "source", line)),
        tally.vertex(required(fields, "target", line)));
    Attribute lengths = tally.details().lengths();
    if (lengths.isWanted()) {
      int edge = tally.details().lastEdge();
      lengths.locate(edge, line);
      fields.keySet().removeAll(List.of("source", "target"));
      fields.forEach((name, value) -> lengths.offer(edge, name, value, line));
    }
    String weight = fields.getOrDefault("weight", fields.getOrDefault("value", ""));
    if (!weight.isEmpty()) {
      tally.weight(weight);
    }
  }

  private String required(Map<String, String> fields, String name, int line) {
    String value = fields.getOrDefault(name, "");
    if (value.isEmpty()) {
      throw lines.errorAt(line, "the node or edge has no \"%s\". Add it.", name);
    }
    return value;
  }

  /** The keys and values of a node or edge. The x and y in a list get its key in front. */
  private Map<String, String> fields() throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    tokens.require("[");
    while (!tokens.skip("]")) {
      String key = key();
      if (tokens.is("[") && (key.equals("node") || key.equals("edge"))) {
        throw lines.error("a new %s begins before the last has ended. Add the missing \"]\".", key);
      } else if (tokens.skip("[")) {
        list().forEach((axis, value) -> fields.put(key + " " + axis, value));
      } else if (key.equals("pos")) { // networkx repeats the key for each coordinate
        fields.merge(key, value(), (x, y) -> x.length() > LONGEST_POINT ? x : x + " " + y);
      } else {
        fields.put(key, value());
      }
    }
    return fields;
  }

  private String key() throws IOException {
    if (tokens.kind() != Tokens.Kind.WORD) {
      throw tokens.unexpected("a key or \"]\"");
    }
    return tokens.value("a key").toLowerCase(Locale.ROOT);
  }

  /** A number or a text; a list is skipped, and gives "". */
  private String value() throws IOException {
    if (!tokens.skip("[")) {
      return unescape(tokens.value("a value"));
    }
    list();
    return "";
  }

  /** Reads to the end of a list that is open, and returns the first x and y in it. */
  private Map<String, String> list() throws IOException {
    Map<String, String> point = new HashMap<>();
    String axis = "";
    for (int depth = 1; depth > 0; ) {
      String next = tokens.is("x") ? "x" : tokens.is("y") ? "y" : "";
      if (tokens.skip("[")) {
        depth++;
      } else if (tokens.skip("]")) {
        depth--;
      } else if (axis.isEmpty()) {
        tokens.value("\"]\"");
      } else {
        point.putIfAbsent(axis, tokens.value("a number"));
      }
      axis = next;
    }
    return point;
  }

  private String unescape(String text) {
    try {
      return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
    } catch (IllegalArgumentException e) {
      throw lines.error("%s names a character that does not exist. Correct it.", Words.quote(text));
    }
  }
}
