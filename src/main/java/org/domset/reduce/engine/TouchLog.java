package org.domset.reduce.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.domset.reduce.VertexMap;

/**
 * The vertices whose class, edges or neighbours' classes have changed, in order of time. It lets a
 * rule look only at what is new, which keeps a reduction of many rounds near-linear.
 */
public final class TouchLog {
  private final IntArrayList log = new IntArrayList();
  private int[] lastEntry;
  private int passStart;

  TouchLog(int vertexCount) {
    lastEntry = new int[vertexCount];
    Arrays.fill(lastEntry, -1);
  }

  void makeRoomFor(int vertex) {
    lastEntry = IntArrays.grow(lastEntry, vertex + 1);
    lastEntry[vertex] = -1;
  }

  /** Logs a vertex, at most once in each pass. */
  void add(int vertex) {
    if (lastEntry[vertex] < passStart) {
      lastEntry[vertex] = log.size();
      log.add(vertex);
    }
  }

  /** Begins a pass, and returns its position in the log. */
  public int startPass() {
    passStart = log.size();
    return passStart;
  }

  public int size() {
    return log.size();
  }

  /** The vertices with edges that lie within {@code reach} of one logged from a position on. */
  public int[] near(int position, int reach, Adjacency graph, VertexMap seen) {
    IntArrayList found = new IntArrayList();
    for (int i = position; i < log.size(); i++) {
      int v = log.getInt(i);
      if (graph.degree(v) > 0 && seen.add(v)) {
        found.add(v);
      }
    }
    int head = 0;
    for (int distance = 0; distance < reach; distance++) {
      for (int end = found.size(); head < end; head++) {
        int v = found.getInt(head);
        for (int i = 0; i < graph.degree(v); i++) {
          if (seen.add(graph.neighbour(v, i))) {
            found.add(graph.neighbour(v, i));
          }
        }
      }
    }
    return found.toIntArray();
  }
}
