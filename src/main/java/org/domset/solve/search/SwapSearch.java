package org.domset.solve.search;

import org.domset.cover.Cover;
import org.domset.run.Run;

/**
 * Focused swaps with row weights: keeps one column fewer than the last valid set, and moves columns
 * towards the rows that are left unhit.
 *
 * <p>A move takes a random unhit row and makes the best swap that brings in one of its columns. The
 * member that leaves is one that the new column relieves, or a cheap one from anywhere. Rows that
 * stay unhit grow heavier, which drives the search out of local optima. It gives no guarantee on
 * the size.
 *
 * <p>A move takes O(Δ²) time. The method is that of Root, the runner-up of the PACE 2025 heuristic
 * track, with a sample of members in place of its heap. On large covers with long rows, {@link
 * Annealing} does better.
 */
final class SwapSearch {
  static final String METHOD = "swaps";

  /** After this many moves a search starts afresh, which keeps weights far from overflow. */
  private static final int MOST_MOVES = 1 << 24;

  private static final int MOVES_PER_COLUMN = 3;
  private static final int LEAST_MOVES_PER_LEG = 2000;
  private static final int FIRST_WEIGHT = 20;
  private static final int SAMPLE_SIZE = 48;
  private static final int MOVES_PER_SAMPLE = 32;

  // What the parts of a move take, in nanoseconds; they turn work into steps.
  private static final int MOVE_NANOS = 250;
  private static final int ENTRY_NANOS = 6;
  private static final int SAMPLE_NANOS = 5;
  private static final int START_NANOS = 30;

  private final Cover cover;
  private final FastRandom random;
  private final WeightedSet set;
  private final boolean[] lastValid;
  private int lastValidSize;
  private int cheap;
  private int lastIn;
  private int lastOut;
  private int moves;
  private long nanos;

  /** Starts from a valid set. */
  SwapSearch(Cover cover, boolean[] start, Run run) {
    this.cover = cover;
    random = new FastRandom(run);
    set = new WeightedSet(cover, start, FIRST_WEIGHT);
    lastValid = start.clone();
    lastValidSize = set.size();
    cheap = set.nobody();
    lastIn = set.nobody();
    lastOut = set.nobody();
    nanos = (long) START_NANOS * cover.columnCount();
  }

  /** Searches from a valid set, and hands in what it finds, until the run is over. */
  static void run(BestSet best, boolean[] start, Run run) {
    for (boolean[] from = start; !best.isOptimal() && !run.isOver(); from = best.members()) {
      SwapSearch swaps = new SwapSearch(best.cover, from, run);
      while (swaps.moves < MOST_MOVES && !best.isOptimal() && !run.isOver()) {
        swaps.leg(best, run);
      }
    }
  }

  /** Searches from the best set for a number of legs; fewer if the run ends or it is optimal. */
  static void runLegs(BestSet best, int legs, Run run) {
    SwapSearch swaps = new SwapSearch(best.cover, best.members(), run);
    for (int i = 0; i < legs && !best.isOptimal() && !run.isOver(); i++) {
      swaps.leg(best, run);
    }
  }

  /** A <em>leg</em> makes a few moves for each column, and hands in the result. */
  private void leg(BestSet best, Run run) {
    long count = Math.max(LEAST_MOVES_PER_LEG, (long) MOVES_PER_COLUMN * cover.columnCount());
    long end = moves + Math.min(MOST_MOVES, count);
    int goal = best.goal();
    while (moves < end && lastValidSize > goal && run.tick(takeSteps())) {
      move();
    }
    if (lastValidSize < best.size()) {
      best.absorb(lastValid, METHOD, run);
    }
    best.absorb(set.members(), METHOD, run);
  }

  /** The current set, which may miss rows. */
  WeightedSet current() {
    return set;
  }

  /** Swaps two columns or, if all rows are hit, drops one. */
  void move() {
    moves++;
    nanos += MOVE_NANOS;
    if (set.unhitCount() > 0) {
      swap();
      return;
    }
    if (set.size() < lastValidSize) {
      lastValidSize = set.size();
      System.arraycopy(set.members(), 0, lastValid, 0, lastValid.length);
      nanos += lastValid.length / 16;
    }
    int spare = set.spare();
    set.remove(spare != set.nobody() ? spare : set.memberAt(random.below(set.size())), moves);
  }

  private long takeSteps() {
    long steps = nanos >> 10;
    nanos &= 1023;
    return steps;
  }

  private void swap() {
    int far = cheapMember();
    int row = set.unhitAt(random.below(set.unhitCount()));
    int bestIn = set.nobody();
    int bestOut = set.nobody();
    long bestPrice = Long.MAX_VALUE / 2;
    int entries = 0;
    for (int j = cover.rowStart(row); j < cover.rowStart(row + 1); j++) {
      int in = cover.columnAt(j);
      if (in != lastOut) {
        long saving = set.trySwap(in, far, lastIn) - bestPrice;
        long better = saving >> 63;
        bestPrice += saving & better;
        bestIn = Bits.choose((int) better, in, bestIn);
        bestOut = Bits.choose((int) better, set.partner(), bestOut);
        entries += cover.columnStart(in + 1) - cover.columnStart(in);
      }
    }
    nanos += (long) entries * ENTRY_NANOS;
    apply(bestIn, bestOut);
  }

  /** Makes a swap. If none was allowed, this only lifts the ban on undoing the last one. */
  private void apply(int in, int out) {
    int unhitBefore = set.unhitCount();
    boolean allowed = out != set.nobody();
    if (allowed) {
      set.add(in, moves);
      set.remove(out, moves);
      nanos += (long) (cover.columnSize(in) + cover.columnSize(out)) * ENTRY_NANOS;
    }
    lastIn = allowed ? in : set.nobody();
    lastOut = out;
    if (set.unhitCount() >= unhitBefore) {
      set.raiseWeight(set.unhitAt(random.below(set.unhitCount())));
    }
  }

  /** A member of low loss that may leave, or nobody. A small set is searched in full each time. */
  private int cheapMember() {
    int spare = set.spare();
    if (spare != set.nobody() && spare != lastIn) {
      return spare;
    }
    boolean all = set.size() <= SAMPLE_SIZE;
    boolean gone = cheap == set.nobody() || cheap == lastIn || !set.members()[cheap];
    if (all || gone || moves % MOVES_PER_SAMPLE == 0) {
      cheap = set.nobody();
      long least = set.priceOfRemoving(cheap);
      int count = Math.min(set.size(), SAMPLE_SIZE);
      for (int i = 0; i < count; i++) {
        int column = set.memberAt(all ? i : random.below(set.size()));
        if (set.priceOfRemoving(column) < least && column != lastIn) {
          cheap = column;
          least = set.priceOfRemoving(column);
        }
      }
      nanos += (long) count * SAMPLE_NANOS;
    }
    return cheap;
  }
}
