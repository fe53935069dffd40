package org.domset.optima.ties;

import java.util.BitSet;

/**
 * What is known of each vertex: whether an optimum with it was seen, whether one without it was,
 * and whether all optima are proved to agree on it. One thread writes. Others may read at any time,
 * since what is known stays true.
 */
public final class Evidence {
  private static final int WITH = 1;
  private static final int WITHOUT = 2;
  private static final int FIXED = 4;

  private final byte[] known;
  private volatile int undecided;

  /** The evidence of the one optimum of a whole cover. */
  public Evidence(Piece whole) {
    known = new byte[whole.size()];
    for (int v = 0; v < known.length; v++) {
      known[v] = (byte) (whole.best().get(v) ? WITH : WITHOUT);
    }
    undecided = known.length;
  }

  /** A copy that stays as it is. */
  public Evidence(Evidence other) {
    known = other.known.clone();
    int count = 0;
    for (int v = 0; v < known.length; v++) {
      count += isUndecided(v) ? 1 : 0;
    }
    undecided = count;
  }

  public boolean isAlways(int vertex) {
    return known[vertex] == (FIXED | WITH);
  }

  public boolean isSometimes(int vertex) {
    return known[vertex] == (WITH | WITHOUT);
  }

  public boolean isNever(int vertex) {
    return known[vertex] == (FIXED | WITHOUT);
  }

  public boolean isUndecided(int vertex) {
    return known[vertex] == WITH || known[vertex] == WITHOUT;
  }

  /** How many vertices are undecided. */
  public int undecided() {
    return undecided;
  }

  /** Records that all optima agree on a vertex. */
  public void fix(int vertex) {
    add(vertex, FIXED);
  }

  /** Records that some optimum holds a vertex, or that some lacks it. */
  void see(int vertex, boolean isHeld) {
    add(vertex, isHeld ? WITH : WITHOUT);
  }

  /** Records the known optimum of a piece. */
  void see(Piece piece) {
    for (int c = 0; c < piece.size(); c++) {
      see(piece.vertices()[c], piece.best().get(c));
    }
  }

  /** The columns on which all optima are known to agree. */
  BitSet fixedIn(Piece piece) {
    BitSet columns = new BitSet();
    for (int c = 0; c < piece.size(); c++) {
      columns.set(c, (known[piece.vertices()[c]] & FIXED) != 0);
    }
    return columns;
  }

  BitSet undecidedIn(Piece piece) {
    BitSet columns = new BitSet();
    for (int c = 0; c < piece.size(); c++) {
      columns.set(c, isUndecided(piece.vertices()[c]));
    }
    return columns;
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // only one thread writes
  private void add(int vertex, int fact) {
    int all = known[vertex] | fact;
    if (all == (WITH | WITHOUT | FIXED)) {
      throw new IllegalStateException(
          "Two optima differ in vertex " + vertex + ", on which all were proved to agree.");
    } else if (all != known[vertex]) {
      known[vertex] = (byte) all;
      undecided--;
    }
  }
}
