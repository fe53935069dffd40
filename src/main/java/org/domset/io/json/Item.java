package org.domset.io.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One node or edge, as names with texts. A number keeps the digits that the file gives it. */
final class Item {
  /** Cytoscape, graphology, the JSON Graph Format and databases keep attributes one level down. */
  private static final Set<String> CONTAINERS =
      Set.of("data", "attributes", "metadata", "properties");

  private static final List<List<String>> ENDS =
      List.of(
          List.of("source", "target"),
          List.of("from", "to"),
          List.of("src", "dst"),
          List.of("source_id", "target_id"),
          List.of("sourceId", "targetId"),
          List.of("node1", "node2"),
          List.of("u", "v"));

  private static final int LONGEST_TUPLE = 8;

  final int line;
  final Map<String, String> fields = new LinkedHashMap<>();

  /** The place in a drawing, as Cytoscape saves it. */
  final Map<String, String> position = new LinkedHashMap<>(0);

  /** The names of the fields that are numbers without quotes. */
  private final List<String> numbers = new ArrayList<>();

  private Item(int line) {
    this.line = line;
  }

  /** Reads a node. One that is no object is its own id. */
  static Item node(JsonReader json, LineFeeder lines) throws IOException {
    boolean object = json.peek() == JsonToken.BEGIN_OBJECT;
    Item item = new Item(lines.line());
    if (object) {
      item.readFields(json, false);
    } else {
      item.readField(json, "id", true);
    }
    return item;
  }

  /** Reads an edge. It may be a list of its two ends, and then a weight or its attributes. */
  static Item edge(JsonReader json, LineFeeder lines) throws IOException {
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      return node(json, lines);
    }
    Item item = new Item(lines.line());
    json.beginArray();
    for (String name : List.of("source", "target", "weight")) {
      if (json.hasNext() && json.peek() != JsonToken.BEGIN_OBJECT) {
        item.readField(json, name, true);
      }
    }
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      item.readFields(json, true);
    }
    // Anything longer, or with a third label, is a set or a row of a matrix.
    if (json.hasNext() || (item.fields.containsKey("weight") && !item.isNumber("weight"))) {
      item.fields.clear();
    }
    while (json.hasNext()) {
      json.skipValue();
    }
    json.endArray();
    return item;
  }

  private void readFields(JsonReader json, boolean inner) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      readField(json, json.nextName(), inner);
    }
    json.endObject();
  }

  /** An inner field gives way to an outer one of the same name, and is not opened any further. */
  private void readField(JsonReader json, String name, boolean inner) throws IOException {
    JsonToken token = json.peek();
    String value;
    if (token != JsonToken.BEGIN_OBJECT || inner) {
      value = token == JsonToken.BEGIN_ARRAY ? tuple(json) : scalar(json);
    } else if (CONTAINERS.contains(name)) {
      readFields(json, true);
      return;
    } else {
      Item other = new Item(line);
      other.readFields(json, true);
      if (name.equals("position")) {
        position.putAll(other.fields);
      }
      value = other.firstOf("id", "key", "name", "index"); // d3 replaces an end by its node
    }
    if (!value.isEmpty() && !(inner && fields.containsKey(name))) {
      fields.put(name, value);
      if (token == JsonToken.NUMBER) {
        numbers.add(name);
      }
    }
  }

  /** The text of the next value; "" for null, a list or an object. */
  static String scalar(JsonReader json) throws IOException {
    return switch (json.peek()) {
      case STRING, NUMBER -> json.nextString();
      case BOOLEAN -> Boolean.toString(json.nextBoolean());
      default -> {
        json.skipValue();
        yield "";
      }
    };
  }

  /** A short list as Python prints a tuple, which may be an id or a point. */
  private static String tuple(JsonReader json) throws IOException {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    boolean plain = true;
    json.beginArray();
    for (int i = 0; json.hasNext(); i++) {
      String part = scalar(json);
      plain &= i < LONGEST_TUPLE && !part.isEmpty();
      if (plain) {
        text.add(part);
      }
    }
    json.endArray();
    return plain ? text.toString() : "";
  }

  String get(String name) {
    return fields.getOrDefault(name, "");
  }

  /** The value of the first of these fields that it has, or "". */
  String firstOf(String... names) {
    for (String name : names) {
      if (fields.containsKey(name)) {
        return get(name);
      }
    }
    return "";
  }

  boolean isNumber(String name) {
    return numbers.contains(name);
  }

  /** The names of the two fields that hold the ends, in any letter case, if it has such. */
  @Nullable List<String> ends() {
    for (List<String> pair : ENDS) {
      String from = spelling(pair.get(0));
      String to = spelling(pair.get(1));
      if (!from.isEmpty() && !to.isEmpty()) {
        return List.of(from, to);
      }
    }
    return null;
  }

  private String spelling(String name) {
    if (fields.containsKey(name)) {
      return name;
    }
    return fields.keySet().stream().filter(name::equalsIgnoreCase).findFirst().orElse("");
  }
}
