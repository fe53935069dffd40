package org.domset.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.OptionalInt;
import org.domset.graph.Graph;
import org.domset.reduce.Snapshot;

/**
 * Solves a tiny state by trying everything, with sets of vertices as the bits of an int. It is kept
 * too simple to be wrong, and shares no code with the rules and solvers.
 */
final class BruteForce {
  static final int MAX_VERTICES = 30;

  /** Up to this many useful vertices, every subset of them is tried. */
  private static final int MOST_FOR_ALL_SUBSETS = 8;

  private static final int MAX_SOLUTIONS = 300;

  private final int[] closedNeighbourhood;
  private int uncovered;
  private int redundant;
  private int selected;

  BruteForce(Snapshot state) {
    Graph graph = state.graph();
    closedNeighbourhood = new int[graph.vertexCount()];
    for (int v = 0; v < graph.vertexCount(); v++) {
      closedNeighbourhood[v] = (1 << v) | mask(graph.neighbours(v));
      uncovered |= state.isCovered(v) ? 0 : 1 << v;
      redundant |= state.isRedundant(v) ? 1 << v : 0;
      selected |= state.isSelected(v) ? 1 << v : 0;
    }
  }

  static int mask(int[] vertices) {
    int mask = 0;
    for (int v : vertices) {
      mask |= 1 << v;
    }
    return mask;
  }

  static int[] vertices(int mask) {
    int[] vertices = new int[Integer.bitCount(mask)];
    int rest = mask;
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = Integer.numberOfTrailingZeros(rest);
      rest &= rest - 1;
    }
    return vertices;
  }

  int selected() {
    return selected;
  }

  /** The uncovered vertices that a set does not dominate. */
  int missedBy(int set) {
    int missed = uncovered;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      missed &= ~closedNeighbourhood[Integer.numberOfTrailingZeros(rest)];
    }
    return missed;
  }

  /** The redundant vertices in a set. */
  int redundantIn(int set) {
    return set & redundant;
  }

  /** A smallest solution, without the selected vertices, if there is any solution. */
  OptionalInt smallest() {
    IntArrayList found = new IntArrayList(1);
    for (int size = 0; found.isEmpty() && size <= Integer.bitCount(uncovered); size++) {
      branch(0, redundant, uncovered, size, 1, found);
    }
    return found.isEmpty() ? OptionalInt.empty() : OptionalInt.of(found.getInt(0));
  }

  /** Solutions with all minimal ones among them, unless there are more than a few hundred. */
  int[] leanSolutions() {
    IntArrayList found = new IntArrayList();
    branch(0, redundant, uncovered, MAX_VERTICES, MAX_SOLUTIONS, found);
    return found.toIntArray();
  }

  /** Solutions, wasteful ones too: all of them if the state is very small. */
  int[] solutions() {
    int useful = 0;
    for (int w : vertices(uncovered)) {
      useful |= closedNeighbourhood[w] & ~redundant;
    }
    IntArrayList found = new IntArrayList();
    if (Integer.bitCount(useful) > MOST_FOR_ALL_SUBSETS) {
      found.addElements(0, leanSolutions());
      found.add(useful);
      return found.toIntArray();
    }
    int set = 0;
    do {
      if (missedBy(set) == 0) {
        found.add(set);
      }
      set = (set - useful) & useful; // the next subset
    } while (set != 0);
    return found.toIntArray();
  }

  /** Tries each candidate of the first vertex that is missed, and bans it in the later branches. */
  private void branch(int set, int banned, int missed, int room, int limit, IntArrayList found) {
    if (missed == 0) {
      found.add(set);
      return;
    }
    int all = closedNeighbourhood[Integer.numberOfTrailingZeros(missed)] & ~banned;
    for (int rest = all; rest != 0 && room > 0 && found.size() < limit; rest &= rest - 1) {
      int v = Integer.numberOfTrailingZeros(rest);
      branch(
          set | (1 << v),
          banned | (all & ~rest),
          missed & ~closedNeighbourhood[v],
          room - 1,
          limit,
          found);
    }
  }
}
