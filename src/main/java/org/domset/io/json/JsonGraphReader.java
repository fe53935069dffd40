package org.domset.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.io.source.Head;
import org.domset.io.text.Words;
import org.domset.io.values.Details;
import org.domset.question.LabelLists;

/** Finds the nodes and edges in a JSON text, as a stream, and hands them to a {@link Network}. */
public final class JsonGraphReader {
  private static final int MOST_KEYS = 100;
  private static final String COMMENTS = "(?s)(?:\\s++|//[^\\n\\r]*+|/\\*.*?\\*/)*+";

  private final String file;
  private final LineFeeder lines;
  private final JsonReader json;
  private final Network network;

  /** The keys that were not understood, and those of them that hold a list of objects. */
  private final List<String> otherKeys = new ArrayList<>();

  private final List<String> otherLists = new ArrayList<>();
  private boolean hasEdgeList;

  private JsonGraphReader(InputStream text, String file, Details details) {
    this.file = file;
    this.lines = new LineFeeder(new InputStreamReader(text, UTF_8.newDecoder()));
    this.json = new JsonReader(lines);
    json.setStrictness(Strictness.LENIENT); // Python writes NaN
    this.network = new Network(file, details);
  }

  /** Whether a text begins as an object does, or as a list of objects or lists. */
  public static boolean fits(Head head) {
    return Head.begins(
        head.text(), COMMENTS + "(\\{\\s*+([\"'}]|[A-Za-z]++\\s*+:\\s*+[\\[{])|\\[\\s*+[\\[{])");
  }

  public static Instance read(InputStream text, String file, Details details) throws IOException {
    JsonGraphReader reader = new JsonGraphReader(text, file, details);
    try {
      reader.document();
    } catch (EOFException | MalformedJsonException e) {
      String reason = String.valueOf(e.getMessage());
      if (!reason.contains(" at line ")) {
        throw e; // it is the archive that ends early
      } else if (reader.lines.hasEnded()) {
        throw reader.error(
            "the JSON ends before it is complete. The file may be cut off; write or fetch it again.");
      }
      throw reader.error(
          "the JSON is not well formed (%s). Correct it, or write it again.",
          reason
              .replaceFirst("(?s) at line \\d+ (column \\d+).*", " at $1")
              .replaceAll("\\p{Cntrl}", " "));
    }
    return reader.instance();
  }

  private void document() throws IOException {
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      graph();
    } else if (json.peek() == JsonToken.BEGIN_ARRAY) {
      elements();
    } else {
      throw error("this is not JSON, which begins with { or [. Leave the format out.");
    }
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw error(
          "a second JSON value begins. Keep one graph in a file; if each line is an edge, put"
              + " commas between them and [ ] around all.");
    }
  }

  /** It calls itself no deeper than Gson lets objects be nested. */
  private void graph() throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      JsonToken token = json.peek();
      if (token == JsonToken.BEGIN_ARRAY || token == JsonToken.BEGIN_OBJECT) {
        part(key, token == JsonToken.BEGIN_ARRAY);
      } else {
        setting(key, Item.scalar(json));
      }
    }
    json.endObject();
  }

  private void part(String key, boolean isList) throws IOException {
    switch (key.toLowerCase(Locale.ROOT)) {
      case "nodes", "vertices" -> nodes(isList);
      case "links", "edges", "arcs", "connections", "relationships" -> edges(key, isList);
      case "adjacency" -> adjacency(isList);
      case "options" -> setting("type", Item.node(json, lines).get("type"));
      case "elements", "graph", "network", "data" -> {
        if (!isList) {
          graph();
        } else if (key.equals("elements")) {
          elements();
        } else {
          skip(key, true);
        }
      }
      case "graphs" -> graphs(isList);
      default -> skip(key, isList);
    }
  }

  private void setting(String key, String value) {
    if (key.equals("multigraph")) {
      network.isFromNetworkx();
    } else if (key.equals("directed") && value.matches("(?i)true|false|0|1")) {
      network.directEdges(value.matches("(?i)true|1"));
    } else if (key.equals("type") && value.matches("(un)?directed|mixed")) {
      network.directEdges(!value.equals("undirected"));
    } else if (otherKeys.size() < MOST_KEYS) {
      otherKeys.add(Words.quote(key));
    }
  }

  private void skip(String key, boolean isList) throws IOException {
    setting(key, "");
    if (!isList) {
      json.skipValue();
      return;
    }
    json.beginArray();
    if (json.peek() == JsonToken.BEGIN_OBJECT && otherLists.size() < MOST_KEYS) {
      otherLists.add(Words.quote(key));
    }
    while (json.hasNext()) {
      json.skipValue();
    }
    json.endArray();
  }

  private void graphs(boolean isList) throws IOException {
    int[] count = {0};
    each(
        isList,
        name -> {
          if (count[0]++ > 0) {
            throw error("a second graph begins. Keep one graph in a file.");
          } else if (json.peek() == JsonToken.BEGIN_OBJECT) {
            graph();
          } else {
            json.skipValue();
          }
        });
  }

  /** In an object of nodes, each key is an id. */
  private void nodes(boolean isList) throws IOException {
    boolean isSecond = network.hasNodes();
    each(
        isList,
        name -> {
          if (isSecond) {
            throw error("a second list of nodes begins. Keep one graph in a file.");
          }
          Item node = Item.node(json, lines);
          if (!isList) {
            node.fields.put("id", name);
          }
          network.node(node);
        });
  }

  private void edges(String key, boolean isList) throws IOException {
    boolean isSecond = network.hasEdges();
    hasEdgeList = true;
    each(
        isList,
        name -> {
          if (isSecond) {
            throw error("%s is a second list of edges. Keep one of them.", Words.quote(key));
          } else if (!isList && json.peek() != JsonToken.BEGIN_OBJECT) {
            throw error(
                "%s holds no list of edges. Write each as in {\"source\": 1, \"target\": 2}.",
                Words.quote(key));
          }
          network.edge(Item.edge(json, lines), key.equals("links"));
        });
  }

  /** networkx's other form has, for each node in turn, a list of its neighbours. */
  private void adjacency(boolean isList) throws IOException {
    int[] position = {0};
    hasEdgeList = true;
    each(
        isList,
        name -> {
          if (!isList || json.peek() != JsonToken.BEGIN_ARRAY) {
            throw noAdjacency();
          }
          each(
              true,
              unnamed -> {
                if (json.peek() != JsonToken.BEGIN_OBJECT) {
                  throw noAdjacency(); // bare numbers may be the row of a matrix
                }
                network.neighbour(position[0], Item.node(json, lines));
              });
          position[0]++;
        });
  }

  private InputException noAdjacency() {
    return error(
        "\"adjacency\" is not in networkx's form, a list of objects for each node. Save a matrix or"
            + " the edges as CSV.");
  }

  /** A list of edges, among which Cytoscape puts the nodes too. */
  private void elements() throws IOException {
    each(
        true,
        name -> {
          if (json.peek() != JsonToken.BEGIN_OBJECT) {
            throw error(
                "this JSON is a list whose items are no objects, so they may be edges, neighbours"
                    + " or the rows of a matrix. If each is an edge, put {\"edges\": ...} around"
                    + " the list; or else save it as CSV.");
          }
          Item item = Item.node(json, lines);
          boolean hasEnd =
              !item.firstOf("source", "target", "from", "to").isEmpty() && item.get("id").isEmpty();
          if (!item.get("group").equals("nodes")
              && (item.ends() != null || hasEnd || item.get("group").equals("edges"))) {
            hasEdgeList = true;
            network.edge(item, false);
          } else {
            network.node(item);
          }
        });
  }

  /** Takes the next value, which has a name if it stands in an object. */
  @FunctionalInterface
  private interface Member {
    void read(String name) throws IOException;
  }

  private void each(boolean isList, Member member) throws IOException {
    if (isList) {
      json.beginArray();
    } else {
      json.beginObject();
    }
    while (json.hasNext()) {
      member.read(isList ? "" : json.nextName());
    }
    if (isList) {
      json.endArray();
    } else {
      json.endObject();
    }
  }

  private Instance instance() {
    if (!hasEdgeList) {
      throw Words.error(
          file,
          "this JSON holds no list of edges%s. Put them under \"edges\" or \"links\", each as in"
              + " {\"source\": 1, \"target\": 2}, or save them as CSV.",
          otherKeys.isEmpty() ? "" : "; among its keys are " + LabelLists.abridge(otherKeys));
    }
    return network.build(
        otherLists.isEmpty()
            ? List.of()
            : List.of("Ignored the objects under " + LabelLists.abridge(otherLists) + "."));
  }

  private InputException error(String template, Object... values) {
    return Words.error(file + ", line " + lines.line(), template, values);
  }
}
