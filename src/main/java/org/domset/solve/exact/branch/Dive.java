package org.domset.solve.exact.branch;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Objects;
import org.domset.cover.bounds.Relaxation;
import org.domset.run.Run;

/**
 * Rounds fractions to a set: selects the columns with the largest ones, lets the others adapt in a
 * few sweeps, and repeats. It is one path down a {@link Tree}, in long strides.
 */
final class Dive {
  static final String NAME = "rounding";

  /** A stride selects this share of the columns still needed. A shorter one gains next to nothing. */
  private static final double STRIDE = 0.1;

  /** A column with at least this fraction is no gamble, and comes on top. */
  private static final double NEARLY_WHOLE = 0.9;

  private static final int SWEEPS = 6;

  private Dive() {}

  /** The columns that it selects. They hit all rows unless the run ends first. */
  static int[] from(Relaxation whole, Run run) {
    Node node = new Node(whole);
    while (node.rest.rowCount() > 0 && run.tick(Node.SWEEPS_TO_MAKE * node.rest.sweepSteps())) {
      node = Objects.requireNonNull(node.child(stride(node.rest))); // selecting empties no row
      for (int i = 0; i < SWEEPS && run.tick(node.rest.sweepSteps()); i++) {
        node.rest.sweep();
      }
    }
    return node.selected();
  }

  private static byte[] stride(Relaxation rest) {
    LongArrayList byFraction = new LongArrayList();
    for (int column = 0; column < rest.columnCount(); column++) {
      if (rest.fraction(column) > 0 || column == rest.entries[0]) {
        byFraction.add((Math.min(rest.fraction(column), Relaxation.ONE) << 32) | column);
      }
    }
    byFraction.unstableSort(null);
    byte[] fate = new byte[rest.columnCount()];
    double gambles = Math.max(1, Math.floor(STRIDE * rest.fractionalCost()));
    while (gambles > 0 && !byFraction.isEmpty()) {
      int column = (int) byFraction.popLong();
      fate[column] = Node.SELECTED;
      gambles -= rest.fraction(column) < NEARLY_WHOLE * Relaxation.ONE ? rest.costs[column] : 0;
    }
    return fate;
  }
}
