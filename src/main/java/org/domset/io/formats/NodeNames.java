package org.domset.io.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.domset.Instance;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/**
 * The vertices of a format in which a node has an id and perhaps a name. igraph, Gephi and GML
 * number the nodes and keep the user's labels in the attribute "label" or "name".
 */
public final class NodeNames {
  private final EdgeCollector tally;
  private final BitSet declared = new BitSet();
  private final Map<String, List<String>> attributes = new TreeMap<>();

  public NodeNames(EdgeCollector tally) {
    this.tally = tally;
  }

  /** Declares a vertex, and says whether it is the first declaration. */
  public boolean declare(int vertex) {
    boolean isNew = !declared.get(vertex);
    declared.set(vertex);
    return isNew;
  }

  /** Refuses an edge to a node that is not declared, which is a slip or a missing part. */
  public void requireAllDeclared(String file) {
    int vertex = declared.nextClearBit(0);
    if (vertex < tally.labels().size()) {
      throw Words.error(
          file,
          "an edge ends at %s, but no node has that id. Add the node, or correct the edge.",
          Words.quote(tally.labels().get(vertex)));
    }
  }

  /** Whether an attribute of a vertex is of any interest. */
  public static boolean isKnown(String name) {
    return List.of("label", "name", "weight", "cost").contains(name.toLowerCase(Locale.ROOT));
  }

  /** Takes in an attribute of a vertex: a name, a cost, a coordinate, or one of no use. */
  public void attribute(int vertex, String name, String value, int line) {
    number(vertex, name, value, line);
    String key = name.toLowerCase(Locale.ROOT);
    if (key.equals("label") || key.equals("name")) {
      List<String> values = attributes.computeIfAbsent(key, unused -> new ArrayList<>());
      while (values.size() <= vertex) {
        values.add("");
      }
      values.set(vertex, value);
    }
  }

  /** The same for an attribute that is never a name. */
  void number(int vertex, String name, String value, int line) {
    tally.details().costs().offer(vertex, name, value, line);
    tally.details().positions().offer(vertex, name, value);
    if (name.equalsIgnoreCase("weight") || name.equalsIgnoreCase("cost")) {
      tally.vertexWeights(1);
    }
  }

  /** The instance. Names replace ids that are mere numbers, if each vertex has one of its own. */
  public Instance build() {
    List<String> ids = tally.labels();
    if (attributes.isEmpty() || !areCounters(ids)) {
      return tally.build();
    }
    String chosen = firstDistinct(attributes, ids.size()).orElse(null);
    if (chosen != null) {
      tally.note("The labels are the nodes' attribute \"" + chosen + "\".");
      return tally.build(Objects.requireNonNull(attributes.get(chosen)));
    }
    tally.note(
        "The labels are the nodes' ids, since their names are not all there or not distinct.");
    return tally.build();
  }

  /** Whether ids are mere numbers, which names may replace. */
  public static boolean areCounters(List<String> ids) {
    return ids.stream().allMatch(NodeNames::isCounter);
  }

  /** The key of the first list that gives each of so many vertices a name of its own. */
  public static Optional<String> firstDistinct(Map<String, List<String>> lists, int count) {
    return lists.entrySet().stream()
        .filter(list -> !list.getValue().contains(""))
        .filter(list -> new HashSet<>(list.getValue()).size() == count)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static boolean isCounter(String id) {
    return Cells.natural(id.startsWith("n") ? id.substring(1) : id) >= 0;
  }
}
