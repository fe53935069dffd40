package org.domset.solve.exact.clique;

/**
 * Bounds the independent sets among some vertices. Such a set has at most one vertex of each
 * clique, so k cliques hold no more than k.
 *
 * <p>A further vertex may come for free. Suppose that the set has it, and one vertex of each
 * clique. Its neighbours are then ruled out, a clique with one vertex left must give that one, and
 * so on. If a clique runs empty, the vertex and the cliques that led there hold no more than those
 * cliques alone. They are then spent, and serve no other vertex. This is the MaxSAT reasoning of Li
 * and Quan for maximum cliques, on the complement.
 */
final class CliqueCover {
  private static final int NO_CLIQUE = -1;

  private final long[][] adjacent;
  private final int words;
  private final long[] unsplit;
  private final long[] joinable;

  /** The vertices of the cliques that are not spent, and those that the supposition leaves. */
  private final long[] unspent;

  private final long[] possible;

  /** Clique k has the vertices from {@code members[start[k]]} to the next one's. */
  private final int[] members;

  private final int[] start;
  private final int[] cliqueOf;
  private final int[] sizes;
  private final int[] left;

  /** For a vertex that is ruled out, the clique whose last vertex did that. */
  private final int[] cause;

  private final int[] queue;
  private int count;
  private long work;

  CliqueCover(long[][] adjacent) {
    int n = adjacent.length;
    this.adjacent = adjacent;
    words = (n + 63) / 64;
    unsplit = new long[words];
    joinable = new long[words];
    unspent = new long[words];
    possible = new long[words];
    members = new int[n];
    start = new int[n + 1];
    cliqueOf = new int[n];
    sizes = new int[n];
    left = new int[n];
    cause = new int[n];
    queue = new int[n + 1];
  }

  /** The nanoseconds, roughly, that suppositions have taken since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /**
   * Lists candidates without which no independent set has more than {@code most} vertices, and
   * returns their number.
   */
  int outsiders(long[] candidates, int most, int[] outsiders) {
    split(candidates, most);
    int found = 0;
    for (int w = 0; w < words; w++) {
      unspent[w] = candidates[w] & ~unsplit[w];
    }
    for (int w = 0; w < words; w++) {
      for (long bits = unsplit[w]; bits != 0; bits &= bits - 1) {
        int v = (w << 6) + Long.numberOfTrailingZeros(bits);
        int empty = suppose(v);
        if (empty == NO_CLIQUE) {
          outsiders[found++] = v;
        } else {
          spend(empty);
        }
      }
    }
    return found;
  }

  /** Takes up to so many cliques, greedily. The other candidates stay unsplit. */
  private void split(long[] candidates, int most) {
    System.arraycopy(candidates, 0, unsplit, 0, words);
    int size = 0;
    count = 0;
    for (int first = 0; first < words && count < most; ) {
      if (unsplit[first] == 0) {
        first++;
        continue;
      }
      System.arraycopy(unsplit, 0, joinable, 0, words);
      for (int w = first; w < words; w++) {
        while (joinable[w] != 0) {
          int v = (w << 6) + Long.numberOfTrailingZeros(joinable[w]);
          unsplit[w] &= ~(1L << v);
          for (int x = w; x < words; x++) {
            joinable[x] &= adjacent[v][x];
          }
          members[size++] = v;
          cliqueOf[v] = count;
        }
      }
      sizes[count] = size - start[count];
      start[++count] = size;
    }
  }

  /** Follows up the choice of a vertex, and returns the clique that runs empty, if one does. */
  private int suppose(int vertex) {
    System.arraycopy(unspent, 0, possible, 0, words);
    System.arraycopy(sizes, 0, left, 0, count);
    int tail = 0;
    int clique = NO_CLIQUE;
    for (int head = 0, v = vertex; ; ) {
      for (int w = 0; w < words; w++) {
        long ruledOut = possible[w] & adjacent[v][w];
        possible[w] ^= ruledOut;
        work += 2 + 4L * Long.bitCount(ruledOut);
        for (; ruledOut != 0; ruledOut &= ruledOut - 1) {
          int other = (w << 6) + Long.numberOfTrailingZeros(ruledOut);
          int rest = --left[cliqueOf[other]];
          cause[other] = clique;
          if (rest == 0) {
            return cliqueOf[other];
          }
          queue[tail] = cliqueOf[other];
          tail += rest == 1 ? 1 : 0;
        }
      }
      if (head == tail) {
        return NO_CLIQUE;
      }
      clique = queue[head++];
      v = lastOf(clique);
    }
  }

  private int lastOf(int clique) {
    int i = start[clique];
    while (!has(possible, members[i])) {
      i++;
    }
    return members[i];
  }

  /** Spends a clique that ran empty, and all that led to that. */
  private void spend(int empty) {
    int tail = 0;
    queue[tail++] = empty;
    left[empty] = -1;
    while (tail > 0) {
      int clique = queue[--tail];
      for (int i = start[clique]; i < start[clique + 1]; i++) {
        int v = members[i];
        unspent[v >> 6] &= ~(1L << v);
        if (!has(possible, v) && cause[v] != NO_CLIQUE && left[cause[v]] >= 0) {
          left[cause[v]] = -1;
          queue[tail++] = cause[v];
        }
      }
    }
  }

  private static boolean has(long[] set, int v) {
    return (set[v >> 6] & (1L << v)) != 0;
  }
}
