package org.domset.solve.exact.branch;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Objects;
import java.util.SplittableRandom;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.bounds.Relaxation;
import org.domset.run.Run;

/**
 * Rounds fractions to a set: selects the columns with the largest ones, lets the others adapt in a
 * few sweeps, and repeats. It is one path down a {@link Tree}, in long strides.
 */
public final class Dive {
  public static final String NAME = "rounding";

  /** A stride selects a share of the columns still needed, and is followed by some sweeps. */
  private record Gait(double share, int sweeps) {
    double steps(Relaxation whole) {
      return (Node.SWEEPS_TO_MAKE + sweeps) * whole.sweepSteps() / share;
    }
  }

  /** It often ends in an optimum where that is close to the bound. */
  private static final Gait CAREFUL = new Gait(0.04, 20);

  /** It takes a fifth of the time, and still saves a search most of its first descent. */
  private static final Gait HASTY = new Gait(0.1, 6);

  /** The careful gait may take this share of the run. */
  private static final double SHARE_FOR_CARE = 0.3;

  /** A column with at least this fraction is no gamble, and comes on top. */
  private static final double NEARLY_WHOLE = 0.9;

  private static final double LAST_STRIDE = 0.5;

  /** Chance reorders fractions that lie this close, so that each dive finds another set. */
  private static final long BLUR = Relaxation.ONE / 8;

  private Dive() {}

  /** Whether the run is long enough for a dive. */
  static boolean fits(Relaxation whole, Run run) {
    return !run.isOver() && HASTY.steps(whole) <= run.secondsLeft() * Run.STEPS_PER_SECOND;
  }

  /** A valid set, from a relaxation of the cover. If the run ends, the last stride is long. */
  public static int[] from(Cover cover, Relaxation whole, Run run) {
    double spare = SHARE_FOR_CARE * run.secondsLeft() * Run.STEPS_PER_SECOND;
    Gait gait = CAREFUL.steps(whole) <= spare ? CAREFUL : HASTY;
    Node node = new Node(whole);
    boolean going = true;
    while (node.rest.rowCount() > 0 && going) {
      going = run.tick(Node.SWEEPS_TO_MAKE * node.rest.sweepSteps());
      byte[] fate = stride(node.rest, going ? gait.share() : LAST_STRIDE, run.random());
      node = Objects.requireNonNull(node.child(fate)); // selecting empties no row
      for (int i = 0; i < gait.sweeps() && run.tick(node.rest.sweepSteps()); i++) {
        node.rest.sweep();
      }
    }
    return Completion.complete(cover, node.selected());
  }

  private static byte[] stride(Relaxation rest, double share, SplittableRandom random) {
    LongArrayList byFraction = new LongArrayList();
    for (int column = 0; column < rest.columnCount(); column++) {
      if (rest.fraction(column) > 0 || column == rest.entries[0]) {
        long blurred = Math.min(rest.fraction(column), Relaxation.ONE) + random.nextLong(BLUR);
        byFraction.add((blurred << 32) | column);
      }
    }
    byFraction.unstableSort(null);
    byte[] fate = new byte[rest.columnCount()];
    double gambles = Math.max(1, Math.floor(share * rest.fractionalCost()));
    while (gambles > 0 && !byFraction.isEmpty()) {
      int column = (int) byFraction.popLong();
      fate[column] = Node.SELECTED;
      gambles -= rest.fraction(column) < NEARLY_WHOLE * Relaxation.ONE ? rest.costs[column] : 0;
    }
    return fate;
  }
}
