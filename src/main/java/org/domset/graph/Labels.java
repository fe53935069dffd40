package org.domset.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of the vertices: either consecutive numbers, which take no memory, or any texts. */
final class Labels {
  private final int count;
  private final int first;
  private final @Nullable List<String> names;
  private final Object2IntOpenHashMap<String> index;

  private Labels(int count, int first, @Nullable List<String> names) {
    this.count = count;
    this.first = first;
    this.names = names;
    this.index = new Object2IntOpenHashMap<>(names == null ? 0 : count);
    index.defaultReturnValue(-1);
  }

  static Labels numbered(int count, int first) {
    return new Labels(count, first, null);
  }

  static Labels named(List<String> names) {
    Labels labels = new Labels(names.size(), 0, List.copyOf(names));
    for (int v = 0; v < names.size(); v++) {
      if (labels.index.put(names.get(v), v) >= 0) {
        throw new InputException(
            "Two vertices have the label \"" + names.get(v) + "\". Give each vertex its own.");
      }
    }
    return labels;
  }

  String label(int vertex) {
    return names == null ? Integer.toString(first + vertex) : names.get(vertex);
  }

  /** The vertex with exactly this label, or -1. */
  int find(String label) {
    if (names != null) {
      return index.getInt(label);
    }
    if (label.isEmpty() || !label.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
      return -1; // an exception for each cell of a table would be slow
    }
    try {
      long vertex = Long.parseLong(label) - first;
      return vertex >= 0 && vertex < count && label((int) vertex).equals(label) ? (int) vertex : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /** The vertex whose label is this number, or -1. */
  int find(int number) {
    if (names != null) {
      return index.getInt(Integer.toString(number));
    }
    return number >= first && number - first < count ? number - first : -1;
  }

  /** What the labels look like, as a sentence for error messages. */
  String hint() {
    if (count == 0) {
      return "The graph has no vertices.";
    }
    return names == null
        ? "The labels are " + first + ".." + (first + count - 1) + "."
        : "Labels are compared as exact text; the first is \"" + names.get(0) + "\".";
  }
}
