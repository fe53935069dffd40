package org.domset.solve.conditions;

import java.util.Arrays;
import org.domset.cover.Cover;

/** Short searches around a vertex, which keep a changing set connected. */
final class Paths {
  private final Selection set;
  private final Cover links;
  private final int[] queue;

  /** The search that has reached each vertex. Those from {@link #first} on belong to this call. */
  private final int[] seenBy;

  private int first = 1;

  // For each search of a call: the one that it has met, and how many vertices it has in the queue.
  private final int[] leader;
  private final int[] waiting;

  Paths(Selection set) {
    this.set = set;
    links = set.links;
    queue = new int[links.rowCount()];
    seenBy = new int[queue.length];
    leader = new int[links.longestColumn()];
    waiting = new int[leader.length];
  }

  /**
   * Whether the other members stay connected without this one. A search starts from each of its
   * neighbours, until all have met or one has run dry. After so many vertices the answer is no.
   */
  boolean canBypass(int vertex, int patience) {
    int apart = set.beside[vertex];
    if (apart <= 1) {
      return true;
    }
    int base = reserve(apart);
    int tail = 0;
    for (int i = links.rowStart(vertex); tail < apart; i++) {
      int v = links.columnAt(i);
      if (set.member[v] && v != vertex) {
        seenBy[v] = base + tail;
        leader[tail] = tail;
        waiting[tail] = 1;
        queue[tail++] = v;
      }
    }
    set.work += links.rowSize(vertex);
    for (int head = 0; head < patience; head++) {
      int v = queue[head];
      int own = Connection.find(leader, seenBy[v] - base);
      set.work += links.rowSize(v) + 2;
      for (int i = links.rowStart(v), end = links.rowStart(v + 1); i < end; i++) {
        int next = links.columnAt(i);
        if (!set.member[next] || next == vertex) {
          continue;
        }
        if (seenBy[next] < base) {
          seenBy[next] = base + own;
          waiting[own]++;
          queue[tail++] = next;
        } else if (Connection.find(leader, seenBy[next] - base) != own) {
          int other = Connection.find(leader, seenBy[next] - base);
          leader[other] = own;
          waiting[own] += waiting[other];
          if (--apart == 1) {
            return true;
          }
        }
      }
      if (--waiting[own] == 0) {
        return false;
      }
    }
    return false;
  }

  /** A neighbour of the set on a shortest way to a new vertex of a row; negative if none is. */
  int towards(int row) {
    int mark = reserve(1);
    int tail = 0;
    for (int i = set.cover.rowStart(row); i < set.cover.rowStart(row + 1); i++) {
      int v = set.cover.columnAt(i);
      if (!set.member[v]) {
        seenBy[v] = mark;
        queue[tail++] = v;
      }
    }
    for (int head = 0; head < tail; head++) {
      int v = queue[head];
      if (set.beside[v] > 0) {
        return v;
      }
      set.work += links.rowSize(v);
      for (int i = links.rowStart(v); i < links.rowStart(v + 1); i++) {
        int next = links.columnAt(i);
        if (set.task.allowed[next] && seenBy[next] != mark) {
          seenBy[next] = mark;
          queue[tail++] = next;
        }
      }
    }
    return -1;
  }

  /** The first of some marks that no vertex has. */
  private int reserve(int count) {
    if (first > Integer.MAX_VALUE - count) {
      Arrays.fill(seenBy, 0);
      first = 1;
    }
    first += count;
    return first - count;
  }
}
