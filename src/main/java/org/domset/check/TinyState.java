package org.domset.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.reduce.Snapshot;

/** A small state under construction, with sets of vertices as the bits of an int. */
final class TinyState {
  private int[] neighbours;
  private int covered;
  private int redundant;

  TinyState(int vertexCount) {
    neighbours = new int[vertexCount];
  }

  TinyState copy() {
    TinyState copy = new TinyState(0);
    copy.neighbours = neighbours.clone();
    copy.covered = covered;
    copy.redundant = redundant;
    return copy;
  }

  int size() {
    return neighbours.length;
  }

  int[] neighbours(int v) {
    return BruteForce.vertices(neighbours[v]);
  }

  boolean isFree(int v) {
    return !has(covered | redundant, v);
  }

  /** Whether one of the two may be selected while the other is uncovered. */
  boolean wouldMatter(int u, int v) {
    return (!has(redundant, u) && !has(covered, v)) || (!has(redundant, v) && !has(covered, u));
  }

  /** Adds a vertex with edges to the given ones, and returns it. */
  int add(int... others) {
    int v = size();
    neighbours = Arrays.copyOf(neighbours, v + 1);
    for (int other : others) {
      join(v, other);
    }
    return v;
  }

  TinyState join(int u, int v) {
    if (u != v) {
      neighbours[u] |= 1 << v;
      neighbours[v] |= 1 << u;
    }
    return this;
  }

  TinyState cut(int u, int v) {
    neighbours[u] &= ~(1 << v);
    neighbours[v] &= ~(1 << u);
    return this;
  }

  TinyState classify(int v, boolean isCovered, boolean isRedundant) {
    covered = (covered & ~(1 << v)) | (isCovered ? 1 << v : 0);
    redundant = (redundant & ~(1 << v)) | (isRedundant ? 1 << v : 0);
    return this;
  }

  boolean isConnected() {
    int reached = 1;
    for (int round = 0; round < size(); round++) {
      for (int v = 0; v < size(); v++) {
        reached |= has(reached, v) ? neighbours[v] : 0;
      }
    }
    return reached == (1 << size()) - 1;
  }

  /**
   * The state as a rule would meet it: without the edges that do not matter, and without vertices
   * that have no edge. It has a solution, since an uncovered redundant vertex keeps only the edges
   * to its candidates.
   */
  TinyState normalised() {
    TinyState trimmed = copy();
    for (int u = 0; u < size(); u++) {
      for (int v : neighbours(u)) {
        if (!wouldMatter(u, v)) {
          trimmed.cut(u, v);
        }
      }
    }
    return trimmed.keeping(
        IntStream.range(0, size()).filter(v -> trimmed.neighbours[v] != 0).toArray());
  }

  /** The state on just these vertices, numbered in the order given. */
  TinyState keeping(int[] kept) {
    TinyState result = new TinyState(kept.length);
    for (int i = 0; i < kept.length; i++) {
      result.classify(i, has(covered, kept[i]), has(redundant, kept[i]));
      for (int j = 0; j < i; j++) {
        if (has(neighbours[kept[i]], kept[j])) {
          result.join(i, j);
        }
      }
    }
    return result;
  }

  /** The states that are one step simpler: with fewer vertices, edges or classes. */
  List<TinyState> simplifications() {
    List<TinyState> simpler = new ArrayList<>();
    for (int v = 0; v < size(); v++) {
      simpler.add(without(v));
    }
    for (int v = 0; v < size(); v++) {
      for (int u : neighbours(v)) {
        TinyState merged = copy();
        Arrays.stream(neighbours(v)).forEach(other -> merged.join(u, other));
        simpler.add(merged.without(v));
        simpler.add(copy().cut(u, v));
      }
      if (!isFree(v)) {
        simpler.add(copy().classify(v, false, false));
      }
    }
    return simpler.stream().map(TinyState::normalised).toList();
  }

  Snapshot snapshot() {
    return Snapshot.of(graph(), in(covered), in(redundant), in(0));
  }

  /** The state as an instance whose labels are the indices that the rule sees. */
  Instance instance(String name) {
    List<String> labels = IntStream.range(0, size()).mapToObj(Integer::toString).toList();
    return Instance.of(name, graph().withLabels(labels))
        .withCovered((Object) BruteForce.vertices(covered))
        .withRedundant((Object) BruteForce.vertices(redundant));
  }

  private TinyState without(int vertex) {
    return keeping(IntStream.range(0, size()).filter(v -> v != vertex).toArray());
  }

  private Graph graph() {
    GraphBuilder builder = Graph.builder(size());
    for (int u = 0; u < size(); u++) {
      for (int v : BruteForce.vertices(neighbours[u] & ((1 << u) - 1))) {
        builder.addEdge(u, v);
      }
    }
    return builder.build();
  }

  private static boolean has(int mask, int v) {
    return (mask & (1 << v)) != 0;
  }

  private static IntPredicate in(int set) {
    return v -> (set >> v & 1) != 0;
  }
}
