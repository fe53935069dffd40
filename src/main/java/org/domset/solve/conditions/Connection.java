package org.domset.solve.conditions;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.question.Islands;
import org.domset.question.Task;

/** Connects a whole set, and thins it out so that it stays connected. */
final class Connection {
  private static final int NONE = -1;

  private Connection() {}

  /** The allowed vertices of one island in each component: that of the first given one, if any. */
  static boolean[] oneIslandEach(Task task, int[] vertices) {
    int[] chosen = new int[task.vertexCount()];
    Arrays.fill(chosen, NONE);
    boolean[] usable = new boolean[chosen.length];
    for (int i = -vertices.length; i < usable.length; i++) {
      int v = i < 0 ? vertices[vertices.length + i] : i;
      int component = task.islands.componentOf(v);
      if (task.allowed[v]) {
        chosen[component] =
            chosen[component] == NONE ? task.islands.islandOf(v) : chosen[component];
        usable[v] = chosen[component] == task.islands.islandOf(v);
      }
    }
    return usable;
  }

  /**
   * Adds cheap paths between the pieces of a set, as Mehlhorn does for Steiner trees: each vertex
   * goes to its nearest piece, and the cheapest edges between these regions make a tree.
   */
  static void join(Selection set, boolean[] usable) {
    Cover links = set.links;
    int[] region = Islands.pieces(links, set.member);
    int[] pieces = set.task.vertices(v -> region[v] == v);
    if (IntStream.of(pieces).map(set.task.islands::componentOf).distinct().count()
        == pieces.length) {
      return;
    }
    int[] from = new int[region.length];
    float[] far = new float[region.length];
    LongHeapPriorityQueue queue =
        new LongHeapPriorityQueue(
            IntStream.of(set.task.vertices(set::holds)).asLongStream().toArray());
    while (!queue.isEmpty()) {
      int v = (int) queue.dequeueLong();
      for (int i = links.rowStart(v); i < links.rowStart(v + 1); i++) {
        int next = links.columnAt(i);
        if (usable[next] && region[next] == NONE) {
          region[next] = region[v];
          from[next] = v;
          far[next] = far[v] + set.cover.cost(next);
          queue.enqueue(keyed(far[next], next));
        }
      }
    }
    LongArrayList bridges = new LongArrayList();
    IntArrayList ends = new IntArrayList();
    for (int v = 0; v < region.length; v++) {
      for (int i = links.rowStart(v); region[v] != NONE && i < links.rowStart(v + 1); i++) {
        int other = links.columnAt(i);
        if (region[other] > region[v]) {
          bridges.add(keyed(far[v] + far[other], ends.size()));
          ends.add(v);
          ends.add(other);
        }
      }
    }
    Arrays.sort(bridges.elements(), 0, bridges.size());
    int[] leader = IntStream.range(0, region.length).toArray();
    for (int i = 0; i < bridges.size(); i++) {
      int at = (int) bridges.getLong(i);
      if (unite(leader, region[ends.getInt(at)], region[ends.getInt(at + 1)])) {
        for (int side = 0; side < 2; side++) {
          for (int v = ends.getInt(at + side); !set.holds(v); v = from[v]) {
            set.add(v);
          }
        }
      }
    }
  }

  /**
   * Drops members until each is needed by a row or is a cut vertex. Each pass spans a tree that
   * takes in the others last, and peels off its spare leaves. The very last one is such a leaf.
   */
  static void thin(Selection set) {
    Cover links = set.links;
    for (int pass = 1; !Repair.isHurried(set.task); pass++) {
      boolean[] isCut = cutVertices(links, set.member, v -> true);
      int[] late = set.task.vertices(v -> set.isSpare(v) && !isCut[v]);
      if (late.length == 0) {
        return;
      }
      sortForThinning(set, late, pass);
      int[] early = set.task.vertices(v -> set.holds(v) && (isCut[v] || !set.isSpare(v)));
      int[] leader = new int[isCut.length];
      Arrays.fill(leader, NONE);
      int[] degree = new int[isCut.length];
      int[] neighbours = new int[isCut.length]; // their exclusive or, which names that of a leaf
      for (int at = -early.length; at < late.length; at++) {
        int v = at < 0 ? early[early.length + at] : late[at];
        leader[v] = v;
        for (int i = links.rowStart(v); i < links.rowStart(v + 1); i++) {
          int other = links.columnAt(i);
          if (leader[other] != NONE && unite(leader, v, other)) {
            degree[v]++;
            degree[other]++;
            neighbours[v] ^= other;
            neighbours[other] ^= v;
          }
        }
      }
      for (int at = late.length - 1; at >= 0; at--) {
        for (int v = late[at]; degree[v] <= 1 && set.isSpare(v); v = neighbours[v]) {
          set.remove(v);
          if (degree[v] == 0) {
            break;
          }
          degree[neighbours[v]]--;
          neighbours[neighbours[v]] ^= v;
        }
      }
    }
  }

  /** The dearest come last, and of these the ones with few neighbours. Chance breaks the ties. */
  private static void sortForThinning(Selection set, int[] vertices, int pass) {
    long[] keys = new long[vertices.length];
    for (int i = 0; i < keys.length; i++) {
      int v = vertices[i];
      int chance = HashCommon.murmurHash3(v + pass * keys.length) & 0xffff;
      int loneliness = 255 - Math.min(255, set.beside[v]);
      keys[i] = (long) set.cover.cost(v) << 24 | loneliness << 16 | chance;
    }
    int[] order = IntStream.range(0, keys.length).toArray();
    IntArrays.unstableSort(order, (a, b) -> Long.compare(keys[a], keys[b]));
    int[] before = vertices.clone();
    Arrays.setAll(vertices, i -> before[order[i]]);
  }

  /** Among the present vertices, those that lie on all paths between two others that matter. */
  static boolean[] cutVertices(Cover links, boolean[] present, IntPredicate matters) {
    int count = present.length;
    boolean[] isCut = new boolean[count];
    int[] number = new int[count];
    int[] low = new int[count];
    int[] next = new int[count];
    int[] below = new int[count];
    int[] path = new int[count];
    IntArrayList splits = new IntArrayList(); // a vertex, and how many matter in a part it cuts off
    int clock = 0;
    for (int root = 0; root < count; root++) {
      if (!present[root] || number[root] > 0) {
        continue;
      }
      path[0] = root;
      for (int depth = 0; depth >= 0; ) {
        int v = path[depth];
        if (number[v] == 0) {
          number[v] = ++clock;
          low[v] = clock;
          next[v] = links.rowStart(v);
          below[v] = matters.test(v) ? 1 : 0;
        }
        if (next[v] < links.rowStart(v + 1)) {
          int other = links.columnAt(next[v]++);
          if (number[other] > 0) {
            low[v] = Math.min(low[v], number[other]);
          } else if (present[other]) {
            path[++depth] = other;
          }
        } else if (--depth >= 0) {
          int parent = path[depth];
          low[parent] = Math.min(low[parent], low[v]);
          below[parent] += below[v];
          if (low[v] >= number[parent] && below[v] > 0) {
            splits.add(parent);
            splits.add(below[v]);
          }
        }
      }
      while (!splits.isEmpty()) {
        int apart = splits.popInt();
        int v = splits.popInt();
        isCut[v] |= apart + (matters.test(v) ? 1 : 0) < below[root];
      }
    }
    return isCut;
  }

  /** Merges two classes, and says whether they were different. */
  private static boolean unite(int[] leader, int one, int other) {
    int first = find(leader, one);
    int second = find(leader, other);
    leader[Math.max(first, second)] = Math.min(first, second);
    return first != second;
  }

  /** The leader of the class of an item. */
  static int find(int[] leader, int item) {
    int at = item;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }

  private static long keyed(float distance, int item) {
    return (long) Float.floatToIntBits(distance) << Integer.SIZE | item;
  }
}
