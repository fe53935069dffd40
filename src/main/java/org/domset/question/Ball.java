package org.domset.question;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Lists the vertices that have a given one in their {@link Reach}, by a search against the arcs.
 */
final class Ball {
  private record Visit(int vertex, long steps) {}

  private final Reach reach;
  private final IntArrayList found = new IntArrayList();
  private final PriorityQueue<Visit> nearestFirst =
      new PriorityQueue<>(Comparator.comparingLong(Visit::steps));

  /** For each vertex, 1 more than the last centre whose search has found it. */
  private final int[] seenFrom;

  Ball(Reach reach) {
    this.reach = reach;
    seenFrom = new int[reach.graph.vertexCount()];
  }

  /** The centre, and then the others. The next call reuses the list, and needs another centre. */
  IntArrayList around(int centre) {
    found.clear();
    if (reach.countsEdges) {
      searchByEdges(centre);
    } else {
      searchByLength(centre);
    }
    return found;
  }

  private void searchByEdges(int centre) {
    take(centre, centre);
    int head = 0;
    for (int step = 0; step < reach.limit && head < found.size(); step++) {
      for (int end = found.size(); head < end; head++) {
        int v = found.getInt(head);
        for (int i = 0; i < reach.graph.degree(v); i++) {
          if (reach.in(v, i) != Reach.BLOCKED) {
            take(reach.graph.neighbour(v, i), centre);
          }
        }
      }
    }
  }

  private void searchByLength(int centre) {
    for (Visit next = new Visit(centre, 0); next != null; next = nearestFirst.poll()) {
      int v = next.vertex();
      for (int i = take(v, centre) ? reach.graph.degree(v) - 1 : -1; i >= 0; i--) {
        int other = reach.graph.neighbour(v, i);
        long steps = seenFrom[other] == centre + 1 ? Reach.BLOCKED : reach.in(v, i);
        if (next.steps() + steps <= reach.limit) {
          nearestFirst.add(new Visit(other, next.steps() + steps));
        }
      }
    }
  }

  /** Lists a vertex, and says whether it is new. */
  private boolean take(int vertex, int centre) {
    if (seenFrom[vertex] == centre + 1) {
      return false;
    }
    seenFrom[vertex] = centre + 1;
    return found.add(vertex);
  }
}
