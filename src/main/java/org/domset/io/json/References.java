package org.domset.io.json;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.domset.graph.InputException;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/**
 * Finds out how the edges refer to the nodes: by an id, by a name, or by the position in the list.
 * No dialect says which, so each way is tried.
 */
final class References {
  private static final Pattern KEY =
      Pattern.compile("(?i).*(id|key|name|label|node|code|title|index)");
  private static final List<String> BEST_KEYS = List.of("id", "key", "name", "label");
  private static final int MOST_KEYS = 8;

  private final String file;

  /** The fields of the first node that may tell the nodes apart, the most usual first. */
  private final List<Key> keys = new ArrayList<>();

  private final IntArrayList nodeLines = new IntArrayList();

  /** The distinct ends of the edges, each with its number and its first line. */
  private final List<String> texts = new ArrayList<>();

  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
  private final IntArrayList textLines = new IntArrayList();

  /** A field, with its value for each node. */
  private record Key(String name, List<String> values) {
    boolean isId() {
      return name.equalsIgnoreCase("id") || name.equals("key");
    }
  }

  /** The label of each node, the node that each reference means, and what to tell the user. */
  @SuppressWarnings("ArrayRecordComponent") // it is never compared
  record Reading(List<String> labels, int[] nodes, String note) {}

  /** One way to read the references. */
  private final class Way {
    final Key key;
    final int[] nodes = new int[texts.size()];

    /** The first node that lacks a value of its own, or -1. */
    int faultyNode = -1;

    Way(Key key) {
      this.key = key;
      Object2IntOpenHashMap<String> index = new Object2IntOpenHashMap<>(nodeCount());
      index.defaultReturnValue(-1);
      for (int node = 0; node < nodeCount(); node++) {
        String value = key.values.get(node);
        if ((value.isEmpty() || index.putIfAbsent(value, node) >= 0) && faultyNode < 0) {
          faultyNode = node;
        }
      }
      Arrays.setAll(nodes, reference -> index.getInt(texts.get(reference)));
    }

    long found() {
      return Arrays.stream(nodes).filter(node -> node >= 0).count();
    }

    boolean works() {
      return faultyNode < 0 && found() == nodes.length;
    }

    String description() {
      return key.name.isEmpty()
          ? "their position in the list, from 0"
          : "their " + Words.quote(key.name);
    }
  }

  References(String file) {
    this.file = file;
    numbers.defaultReturnValue(-1);
  }

  int nodeCount() {
    return nodeLines.size();
  }

  void node(Item node) {
    if (nodeLines.isEmpty()) {
      node.fields.keySet().stream()
          .filter(name -> KEY.matcher(name).matches())
          .sorted(
              Comparator.comparing(
                  name -> Integer.toUnsignedLong(BEST_KEYS.indexOf(name.toLowerCase(Locale.ROOT)))))
          .limit(MOST_KEYS)
          .forEach(name -> keys.add(new Key(name, new ArrayList<>())));
    }
    if (!node.get("id").isEmpty()
        && keys.stream().noneMatch(Key::isId)) { // the first nodes lack theirs
      keys.add(0, new Key("id", new ArrayList<>(Collections.nCopies(nodeCount(), ""))));
    }
    keys.forEach(key -> key.values.add(node.get(key.name)));
    nodeLines.add(node.line);
  }

  /** The number of a reference. */
  int to(String text, int line) {
    int known = numbers.putIfAbsent(text, texts.size());
    if (known >= 0) {
      return known;
    }
    texts.add(text);
    textLines.add(line);
    return texts.size() - 1;
  }

  /**
   * Chooses the way that works.
   *
   * @param numberedLinks whether the edges have the form in which d3 counts positions
   * @param preferIds whether the writer is known to mean ids
   */
  Reading settle(boolean numberedLinks, boolean preferIds) {
    numbers.clear();
    numbers.trim();
    if (nodeCount() == 0) {
      return new Reading(texts, IntStream.range(0, texts.size()).toArray(), "");
    }
    List<Way> ways = new ArrayList<>();
    for (Key key : keys) {
      Way way = new Way(key);
      if (way.key.isId() && way.works() && (preferIds || !numberedLinks || isInOrder(key))) {
        return new Reading(key.values, way.nodes, "");
      } else if (key.isId()
          && way.faultyNode >= 0
          && !texts.isEmpty()
          && way.found() == texts.size()) {
        throw fault(way); // the ends are ids, even if they are positions too
      }
      ways.add(way);
    }
    // Where some ends are ids, the others are slips; unless the file is of the kind that counts.
    if (numberedLinks || ways.stream().noneMatch(way -> way.key.isId() && way.found() > 0)) {
      ways.add(
          new Way(
              new Key("", IntStream.range(0, nodeCount()).mapToObj(Integer::toString).toList())));
    }
    List<Way> working = ways.stream().filter(Way::works).toList();
    if (working.isEmpty()) {
      throw fault(ways.stream().max(Comparator.comparing(Way::found)).orElseThrow());
    }
    Way chosen = working.get(0);
    for (Way other : working) {
      if (!Arrays.equals(chosen.nodes, other.nodes)) {
        throw doubt(chosen, other);
      }
    }
    Way naming = ways.stream().filter(way -> way.faultyNode < 0).findFirst().orElse(chosen);
    String note =
        texts.isEmpty() || chosen.key.isId()
            ? ""
            : "The edges refer to the nodes by " + chosen.description() + ".";
    return new Reading(naming.key.values, chosen.nodes, note);
  }

  /** Whether each value is the position of its node, so that both mean the same. */
  private static boolean isInOrder(Key key) {
    return IntStream.range(0, key.values.size())
        .allMatch(node -> Cells.natural(key.values.get(node)) == node);
  }

  private InputException fault(Way way) {
    if (way.faultyNode >= 0 && way.found() > 0) {
      String value = way.key.values.get(way.faultyNode);
      return Words.error(
          file + ", line " + nodeLines.getInt(way.faultyNode),
          "node %d has %s. Give each node its own.",
          way.faultyNode + 1,
          value.isEmpty()
              ? "no " + Words.quote(way.key.name)
              : "the same "
                  + Words.quote(way.key.name)
                  + " as one before it, "
                  + Words.quote(value));
    }
    int lost = IntStream.range(0, texts.size()).filter(i -> way.nodes[i] < 0).findFirst().orElse(0);
    return Words.error(
        file + ", line " + textLines.getInt(lost),
        "an edge ends at %s, which is none of the %s by %s. Add the node, or correct the edge.",
        Words.quote(texts.get(lost)),
        Words.count(nodeCount(), "node"),
        way.description());
  }

  private InputException doubt(Way one, Way other) {
    int text = Arrays.mismatch(one.nodes, other.nodes);
    return Words.error(
        file + ", line " + textLines.getInt(text),
        "the edges may refer to the nodes by %s, or by %s; so the end %s is node %d or node %d of"
            + " the list. For the first, %s; for the second, rename the nodes' %s to \"was\".",
        one.description(),
        other.description(),
        Words.quote(texts.get(text)),
        one.nodes[text] + 1,
        other.nodes[text] + 1,
        one.key.isId()
            ? "rename \"links\" to \"edges\""
            : "call that field \"id\" and the list of edges \"edges\"",
        Words.quote(one.key.name));
  }
}
