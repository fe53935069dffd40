package org.domset.check.states;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.reduce.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * A state under construction: a graph whose vertices have kinds. A cover is the special case
 * without free vertices, so one set of generators, mutations and shrinking serves both.
 */
public final class Sketch {
  /** What a vertex is good for. */
  public enum Kind {
    /** It may be selected, and must be dominated. */
    FREE,
    /** It is covered, and may be selected. */
    COLUMN,
    /** It is redundant, and must be dominated. */
    ROW;

    static final List<Kind> ALL = List.of(values());
  }

  /** Copies share the lists, so a list is replaced and never changed. */
  private int[][] neighbours;

  private Kind[] kinds;

  /** Null without costs. It is never changed, and a vertex beyond its end costs 1. */
  private int @Nullable [] costs;

  /** A sketch of isolated vertices of one kind. */
  Sketch(int size, Kind kind) {
    neighbours = new int[size][];
    kinds = new Kind[size];
    Arrays.fill(neighbours, IntArrays.EMPTY_ARRAY);
    Arrays.fill(kinds, kind);
  }

  /** The columns of a cover, and then its rows. */
  public static Sketch of(Cover cover) {
    int columns = cover.columnCount();
    Sketch sketch = new Sketch(columns + cover.rowCount(), Kind.ROW);
    for (int c = 0; c < columns; c++) {
      sketch.kinds[c] = Kind.COLUMN;
      sketch.neighbours[c] = Arrays.stream(cover.rowsOf(c)).map(row -> columns + row).toArray();
    }
    for (int row = 0; row < cover.rowCount(); row++) {
      sketch.neighbours[columns + row] = cover.columnsOf(row);
    }
    sketch.costs = cover.hasCosts() ? cover.costs() : null;
    return sketch;
  }

  /** The vertices of a snapshot. Those that are dealt with have no edge. */
  public static Sketch of(Snapshot state) {
    Sketch sketch = new Sketch(state.graph().vertexCount(), Kind.COLUMN);
    IntPredicate open = v -> !state.isSelected(v) && !(state.isCovered(v) && state.isRedundant(v));
    for (int v : sketch.vertices(open)) {
      sketch.neighbours[v] = Arrays.stream(state.graph().neighbours(v)).filter(open).toArray();
      sketch.kinds[v] =
          state.isCovered(v) ? Kind.COLUMN : state.isRedundant(v) ? Kind.ROW : Kind.FREE;
    }
    if (state.hasCosts()) {
      sketch.costs = IntStream.range(0, sketch.size()).map(state::cost).toArray();
    }
    return sketch;
  }

  Sketch copy() {
    Sketch copy = new Sketch(0, Kind.FREE);
    copy.neighbours = neighbours.clone();
    copy.kinds = kinds.clone();
    copy.costs = costs;
    return copy;
  }

  /** A copy with a cost for each vertex. It keeps the array. */
  Sketch withCosts(int[] each) {
    Sketch copy = copy();
    copy.costs = IntStream.of(each).allMatch(cost -> cost == 1) ? null : each;
    return copy;
  }

  public boolean hasCosts() {
    return costs != null;
  }

  int cost(int v) {
    return costs == null || v >= costs.length ? 1 : costs[v];
  }

  /** The cost of each vertex, in a new array. */
  int[] costs() {
    return IntStream.range(0, size()).map(this::cost).toArray();
  }

  public int size() {
    return kinds.length;
  }

  Kind kind(int v) {
    return kinds[v];
  }

  /** The neighbours, which the caller must not change. */
  int[] neighbours(int v) {
    return neighbours[v];
  }

  int[] vertices(IntPredicate test) {
    IntArrayList found = new IntArrayList(size());
    for (int v = 0; v < size(); v++) {
      if (test.test(v)) {
        found.add(v);
      }
    }
    return found.toIntArray();
  }

  /** How many vertices may be selected. That is what makes brute force slow. */
  int choices() {
    return vertices(v -> kinds[v] != Kind.ROW).length;
  }

  boolean hasEdge(int u, int v) {
    for (int w : neighbours[u]) {
      if (w == v) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of the two may be selected while the other is uncovered. */
  boolean wouldMatter(int u, int v) {
    return u != v && (kinds[u] != kinds[v] || kinds[u] == Kind.FREE);
  }

  /** Adds a vertex with edges to the given ones, and returns it. */
  int add(Kind kind, int... others) {
    int v = size();
    neighbours = Arrays.copyOf(neighbours, v + 1);
    kinds = Arrays.copyOf(kinds, v + 1);
    neighbours[v] = IntArrays.EMPTY_ARRAY;
    kinds[v] = kind;
    for (int other : others) {
      join(v, other);
    }
    return v;
  }

  /** Adds another sketch beside this one, and returns the new number of its vertex 0. */
  int addCopyOf(Sketch other) {
    int first = size();
    for (int v = 0; v < other.size(); v++) {
      int added = add(other.kinds[v]);
      for (int u : other.neighbours[v]) {
        if (u < v) {
          join(added, first + u);
        }
      }
    }
    return first;
  }

  Sketch join(int u, int v) {
    if (u != v && !hasEdge(u, v)) {
      append(u, v);
      append(v, u);
    }
    return this;
  }

  Sketch cut(int u, int v) {
    neighbours[u] = filter(neighbours[u], w -> w != v);
    neighbours[v] = filter(neighbours[v], w -> w != u);
    return this;
  }

  /** Cuts all edges of a vertex, so that a rule will not see it. */
  Sketch isolate(int v) {
    for (int u : neighbours[v]) {
      cut(u, v);
    }
    return this;
  }

  /** Gives the edges of v to u. */
  Sketch merge(int v, int u) {
    for (int other : neighbours[v]) {
      join(u, other);
    }
    return isolate(v);
  }

  Sketch classify(int v, Kind kind) {
    kinds[v] = kind;
    return this;
  }

  /** Up to so many vertices that can be reached from one, the nearest first. */
  int[] around(int centre, int most) {
    return walk(new int[] {centre}, most);
  }

  /** All vertices, in an order in which neighbours lie close. */
  int[] breadthFirst() {
    return walk(vertices(v -> true), size());
  }

  boolean isConnected() {
    return around(0, size()).length == size();
  }

  /** The sketch on just these vertices, numbered in the order given. */
  Sketch keeping(int[] kept) {
    int[] place = new int[size()];
    for (int i = 0; i < kept.length; i++) {
      place[kept[i]] = i + 1;
    }
    Sketch result = new Sketch(kept.length, Kind.FREE);
    for (int i = 0; i < kept.length; i++) {
      int[] list = filter(neighbours[kept[i]], w -> place[w] > 0);
      Arrays.setAll(list, j -> place[list[j]] - 1);
      result.neighbours[i] = list;
      result.kinds[i] = kinds[kept[i]];
    }
    result.costs = hasCosts() ? IntStream.of(kept).map(this::cost).toArray() : null;
    return result;
  }

  Sketch shuffled(Random random) {
    return keeping(IntArrays.shuffle(IntStream.range(0, size()).toArray(), random));
  }

  /** A copy without the edges that do not matter. */
  Sketch trimmed() {
    Sketch result = copy();
    Arrays.setAll(result.neighbours, u -> filter(neighbours[u], v -> wouldMatter(u, v)));
    return result;
  }

  /** The same problem as a cover: each free vertex becomes a column and a row. */
  Sketch asCover() {
    Sketch result = trimmed();
    for (int v : vertices(u -> kinds[u] == Kind.FREE && neighbours[u].length > 0)) {
      int row = result.add(Kind.ROW, v);
      for (int u : neighbours[v]) {
        if (kinds[u] != Kind.ROW) {
          result.join(row, u);
        }
      }
      result.classify(v, Kind.COLUMN);
    }
    return result.trimmed();
  }

  private int[] walk(int[] starts, int most) {
    boolean[] seen = new boolean[size()];
    IntArrayList order = new IntArrayList();
    int head = 0;
    for (int start : starts) {
      int[] next = {start};
      while (order.size() < most) {
        for (int v : next) {
          if (!seen[v] && order.size() < most) {
            seen[v] = true;
            order.add(v);
          }
        }
        if (head == order.size()) {
          break;
        }
        next = neighbours[order.getInt(head++)];
      }
    }
    return order.toIntArray();
  }

  private void append(int u, int v) {
    neighbours[u] = Arrays.copyOf(neighbours[u], neighbours[u].length + 1);
    neighbours[u][neighbours[u].length - 1] = v;
  }

  private static int[] filter(int[] list, IntPredicate test) {
    int[] kept = new int[list.length];
    int count = 0;
    for (int v : list) {
      if (test.test(v)) {
        kept[count++] = v;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }
}
