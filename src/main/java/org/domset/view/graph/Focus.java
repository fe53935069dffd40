package org.domset.view.graph;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.graph.Graph;

/** Chooses the part of a large graph that explains a change, around the vertices at its core. */
public final class Focus {
  /** A graph this small is always shown whole. */
  public static final int SMALL = 16;

  private static final int ENOUGH = 9;
  private static final int COMFORTABLE = 22;
  private static final int MOST_NEIGHBOURS_OF_A_HUB = 9;
  private static final int MOST_LABELLED = 40;
  private static final int MOST_IN_THE_CORE = 1200;

  private Focus() {}

  /**
   * The core, or as much of it as can be drawn, with the neighbours that tell most.
   *
   * @param core the vertices that act or are acted on, the most important first
   * @param affected further vertices at which something changes
   */
  public static int[] around(
      Graph graph, IntLinkedOpenHashSet core, IntLinkedOpenHashSet affected) {
    if (core.size() > MOST_IN_THE_CORE) {
      return partOfTheCore(graph, core);
    }
    IntLinkedOpenHashSet shown = new IntLinkedOpenHashSet(core);
    int[] near = Excerpt.nearest(graph, core.toIntArray(), 1, 2 * MOST_IN_THE_CORE, v -> true);
    if (core.size() > MOST_LABELLED - 10) {
      IntStream.concat(IntStream.of(near), affected.intStream())
          .forEach(v -> addUpTo(shown, v, Math.min(2 * MOST_IN_THE_CORE, 5 * core.size())));
      return shown.toIntArray();
    }
    int most = Math.max(COMFORTABLE, Math.min(MOST_LABELLED, core.size() + 10));
    addNeighbours(graph, core, shown, near.length <= most + 6 ? near.length : most);
    int[] further =
        Excerpt.nearest(
            graph, shown.toIntArray(), 1, 10 * most, v -> !hasHiddenCoreNeighbour(graph, core, v));
    int[] changed =
        IntStream.of(further).filter(v -> affected.contains(v) && !shown.contains(v)).toArray();
    if (shown.size() + changed.length <= most) {
      IntStream.of(changed).forEach(shown::add);
    }
    if (shown.size() < ENOUGH && further.length <= SMALL) {
      IntStream.of(further).forEach(shown::add);
    }
    return shown.toIntArray();
  }

  /** Prefers neighbours that several core vertices share, and those of core vertices with few. */
  private static void addNeighbours(
      Graph graph, IntLinkedOpenHashSet core, IntLinkedOpenHashSet shown, int most) {
    Int2DoubleLinkedOpenHashMap worth = new Int2DoubleLinkedOpenHashMap();
    for (int u : core) {
      for (int v : graph.neighbours(u)) {
        if (!core.contains(v)) {
          worth.addTo(v, 1.0 / graph.degree(u));
        }
      }
    }
    List<Integer> ranked =
        worth
            .keySet()
            .intStream()
            .boxed()
            .sorted(Comparator.comparingDouble(v -> -worth.get((int) v)))
            .toList();
    int room = most - shown.size();
    int ofHubs = 0;
    for (int v : ranked.subList(0, Math.min(room, ranked.size()))) {
      ofHubs += worth.get(v) < 1.0 / MOST_NEIGHBOURS_OF_A_HUB ? 1 : 0;
      if (ranked.size() <= room || ofHubs <= MOST_NEIGHBOURS_OF_A_HUB) {
        shown.add(v);
      }
    }
  }

  /** Whether v is a neighbour of the core; those that are not shown by now were left out. */
  private static boolean hasHiddenCoreNeighbour(Graph graph, IntLinkedOpenHashSet core, int v) {
    return core.intStream().anyMatch(u -> graph.hasEdge(u, v));
  }

  private static int[] partOfTheCore(Graph graph, IntLinkedOpenHashSet core) {
    int[] first = {core.firstInt()};
    return Excerpt.nearest(graph, first, Integer.MAX_VALUE, MOST_IN_THE_CORE, v -> true);
  }

  private static void addUpTo(IntLinkedOpenHashSet set, int vertex, int most) {
    if (set.size() < most) {
      set.add(vertex);
    }
  }
}
