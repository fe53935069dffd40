package org.domset.question;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.domset.cover.Cover;

/**
 * The components of a graph, and the <em>islands</em> into which forbidden vertices cut them. A
 * connected set lies on one island of each component. Both are named by their first vertex.
 */
public final class Islands {
  private static final int NONE = -1;

  private final int[] component;
  private final int[] island;

  Islands(Cover links, boolean[] allowed) {
    boolean[] all = new boolean[links.rowCount()];
    Arrays.fill(all, true);
    component = pieces(links, all);
    island = Arrays.equals(all, allowed) ? component : pieces(links, allowed);
  }

  /** For each marked vertex, the first one that a path of marked vertices joins it to; else -1. */
  public static int[] pieces(Cover links, boolean[] marked) {
    int[] piece = new int[links.rowCount()];
    int[] queue = new int[piece.length];
    Arrays.fill(piece, NONE);
    for (int first = 0; first < piece.length; first++) {
      if (marked[first] && piece[first] == NONE) {
        piece[first] = first;
        queue[0] = first;
        for (int head = 0, tail = 1; head < tail; head++) {
          for (int i = links.rowStart(queue[head]); i < links.rowStart(queue[head] + 1); i++) {
            int next = links.columnAt(i);
            if (marked[next] && piece[next] == NONE) {
              piece[next] = first;
              queue[tail++] = next;
            }
          }
        }
      }
    }
    return piece;
  }

  public int componentOf(int vertex) {
    return component[vertex];
  }

  /** The island of an allowed vertex. */
  public int islandOf(int vertex) {
    return island[vertex];
  }

  /** Bans each island that cannot do all that its component asks, and refuses if none is left. */
  void keepThoseThatSuffice(Cover rows, Task task) {
    int[] asked = new int[component.length];
    int[] done = new int[component.length];
    int[] inRow = new int[component.length];
    int[] home = new int[component.length];
    Arrays.fill(home, NONE);
    for (int v : task.vertices(v -> task.fixed[v])) {
      int other = home[component[v]];
      if (other != NONE && island[other] != island[v]) {
        throw task.impossible(
            "no path of selectable vertices joins %s and %s, which are selected already. Allow more vertices to be selected."
                .formatted(task.labels(new int[] {other}), task.labels(new int[] {v})));
      }
      home[component[v]] = v;
    }
    for (int row = 0; row < rows.rowCount(); row++) {
      asked[component[task.subjectOf(row)]]++;
      for (int i = rows.rowStart(row); i < rows.rowStart(row + 1); i++) {
        int at = island[rows.columnAt(i)];
        done[at] += ++inRow[at] == task.times ? 1 : 0;
      }
      for (int i = rows.rowStart(row); i < rows.rowStart(row + 1); i++) {
        inRow[island[rows.columnAt(i)]] = 0;
      }
    }
    for (int v : task.vertices(v -> task.allowed[v])) {
      int other = home[component[v]];
      if (other == NONE || (!task.fixed[other] && done[island[v]] > done[island[other]])) {
        home[component[v]] = v;
      }
    }
    for (int v : task.vertices(v -> task.allowed[v])) {
      int best = home[component[v]];
      if (done[island[best]] < asked[component[v]]) {
        throw cutOff(rows, task, best);
      }
      task.allowed[v] =
          task.fixed[best] ? island[v] == island[best] : done[island[v]] == asked[component[v]];
    }
  }

  private RuntimeException cutOff(Cover rows, Task task, int home) {
    int[] missed =
        IntStream.range(0, rows.rowCount())
            .filter(row -> component[task.subjectOf(row)] == component[home])
            .filter(
                row ->
                    IntStream.of(rows.columnsOf(row)).filter(v -> island[v] == island[home]).count()
                        < task.times)
            .map(task::subjectOf)
            .toArray();
    return task.impossible(
        "forbidden vertices cut the selectable ones apart, and those that are connected to %s cannot dominate %s%s. Allow more vertices to be selected, or leave these out of those to dominate."
            .formatted(
                task.labels(new int[] {home}),
                task.labels(missed),
                task.times > 1 ? " " + task.times + " times" : ""));
  }
}
