package org.domset.notebook;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.domset.reduce.Rule;

/** The words in which a rule is taught, and code that does just what they say. */
record Statement(String words, Rule rule) {
  // These run millions of times, which is too often for streams.

  static boolean has(int[] set, int member) {
    for (int v : set) {
      if (v == member) {
        return true;
      }
    }
    return false;
  }

  static boolean within(int[] some, int[] all) {
    for (int v : some) {
      if (!has(all, v)) {
        return false;
      }
    }
    return true;
  }

  static int[] without(int[] set, int... members) {
    IntArrayList rest = new IntArrayList(set.length);
    for (int v : set) {
      if (!has(members, v)) {
        rest.add(v);
      }
    }
    return rest.toIntArray();
  }

  /** All that a function gives for some members, each once. */
  static int[] union(int[] members, IntFunction<int[]> part) {
    IntSet all = new IntArraySet();
    for (int member : members) {
      for (int v : part.apply(member)) {
        all.add(v);
      }
    }
    return all.toIntArray();
  }

  static Stream<int[]> subsets(int[] all) {
    List<int[]> subsets = new ArrayList<>(List.of(all));
    for (int v : all) {
      for (int i = subsets.size() - 1; i >= 0; i--) {
        subsets.add(without(subsets.get(i), v));
      }
    }
    return subsets.stream();
  }

  @Override
  public String toString() {
    return rule.name();
  }
}
