package org.domset.solve.search;

import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.search.fast.Bits;
import org.domset.solve.search.fast.FastRandom;
import org.jspecify.annotations.Nullable;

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
 * track, with a sample of members in place of its heap, and in three {@link Style}s.
 */
final class SwapSearch {
  static final String METHOD = "swaps";

  /** After this many moves a search starts afresh, which keeps weights far from overflow. */
  private static final int MOST_MOVES = 1 << 24;

  private static final int MOVES_PER_COLUMN = 3;
  private static final int LEAST_MOVES_PER_LEG = 2000;

  /** Beyond this many moves, a leg makes just one for each column, so that a stop loses little. */
  private static final int LONG_LEG = 300_000;

  // On a large map, members are drawn from a stretch of the columns that fits the processor's
  // cache, and moves on by some columns with each move. That doubles the speed.
  private static final int STRETCH = 8192;
  private static final int STRETCH_SPEED = 8;

  private static final int SAMPLE_SIZE = 48;
  private static final int MOVES_PER_SAMPLE = 32;

  // What the parts of a move take, in nanoseconds; they turn work into steps.
  private static final int MOVE_NANOS = 250;
  private static final int ENTRY_NANOS = 6;
  private static final int SAMPLE_NANOS = 5;
  private static final int START_NANOS = 30;

  /** Minus the Gumbel distribution. With it, the cheapest move wins as it would in a heat bath. */
  private static final float[] NOISE = new float[1024];

  static {
    for (int i = 0; i < NOISE.length; i++) {
      NOISE[i] = (float) Math.log(-Math.log((i + 0.5) / NOISE.length));
    }
  }

  // The temperature falls from the first to the last, in first weights of a row.
  private static final double FIRST_HEAT = 0.38;
  private static final double LAST_HEAT = 0.2;

  /** With fewer legs to go, the set could not recover from the full heat. */
  private static final int LEGS_TO_COOL = 20;

  /** After each leg in the heat, a row loses this share of the weight that it has gained. */
  private static final double FADING = 0.3;

  /**
   * How the search leaves its dead ends. The higher the first weight, the less its growth counts.
   */
  enum Style {
    /** By weights alone. They soon outgrow the first ones, and take a small cover far afield. */
    WEIGHTS(20),
    /** By noise in the prices, which slowly falls, while weights fade. It suits large covers. */
    HEAT(100),
    /** By slow weights, with only a {@link Shortlist} on trial. It suits rows of many columns. */
    SHORTLIST(300);

    final int firstWeight;

    Style(int firstWeight) {
      this.firstWeight = firstWeight;
    }
  }

  private final Cover cover;
  private final Style style;
  private final @Nullable Shortlist shortlist;
  private final FastRandom random;
  private final WeightedSet set;
  private final boolean[] lastValid;

  /** The columns that were flipped since that set, unless they fill this array. */
  private final int[] flips;

  private final boolean isLargeMap;
  private final int origin;
  private int flipCount;
  private int lastValidSize;
  private int cheap;
  private int lastIn;
  private int lastOut;
  private int moves;
  private float temperature;
  private long nanos;

  /** Starts from a valid set. */
  SwapSearch(Cover cover, boolean[] start, Style style, Run run) {
    this.cover = cover;
    this.style = style;
    random = new FastRandom(run);
    set = new WeightedSet(cover, start, style.firstWeight);
    shortlist = style == Style.SHORTLIST ? new Shortlist(cover, set, random) : null;
    lastValid = start.clone();
    lastValidSize = set.size();
    flips = new int[start.length / 64];
    isLargeMap = set.size() > 2 * STRETCH && Regions.isLikeAMap(cover, run);
    origin = random.below(start.length);
    cheap = set.nobody();
    lastIn = set.nobody();
    lastOut = set.nobody();
    nanos = (long) START_NANOS * cover.columnCount();
  }

  /** Searches from a valid set, and hands in what it finds, until the run is over. */
  static void run(BestSet best, boolean[] start, Style style, Run run) {
    int legs = 0;
    for (boolean[] from = start; !best.isOptimal() && !run.isOver(); from = best.members()) {
      SwapSearch swaps = new SwapSearch(best.cover, from, style, run);
      while (swaps.moves < MOST_MOVES && !best.isOptimal() && !run.isOver()) {
        swaps.leg(best, run);
        if (style == Style.HEAT) {
          swaps.cool(++legs, run.fractionUsed());
        }
      }
    }
  }

  /** Searches from the best set for a number of legs; fewer if the run ends or it is optimal. */
  static void runLegs(BestSet best, int legs, Run run) {
    SwapSearch swaps = new SwapSearch(best.cover, best.members(), Style.WEIGHTS, run);
    for (int i = 0; i < legs && !best.isOptimal() && !run.isOver(); i++) {
      swaps.leg(best, run);
    }
  }

  /** A <em>leg</em> makes a few moves for each column, and hands in the result. */
  private void leg(BestSet best, Run run) {
    long count = Math.max(LEAST_MOVES_PER_LEG, (long) MOVES_PER_COLUMN * cover.columnCount());
    long end = moves + Math.min(Math.max(LONG_LEG, cover.columnCount()), count);
    long goal = best.goal();
    while (moves < end && lastValidSize > goal && run.tick(takeSteps())) {
      move();
    }
    if (lastValidSize < best.cost()) {
      best.absorb(lastValid, METHOD, run);
    }
    best.absorb(set.members(), METHOD, run);
  }

  /** Sets the temperature and fades the weights, once some legs have used a share of the run. */
  void cool(int legs, double used) {
    double legsToGo = legs * (1 - used) / Math.max(used, 1e-9);
    double heat = FIRST_HEAT + (LAST_HEAT - FIRST_HEAT) * used;
    temperature = (float) (style.firstWeight * heat * Math.min(1, legsToGo / LEGS_TO_COOL));
    for (int row = 0; row < cover.rowCount(); row++) {
      double gained = set.weight(row) - style.firstWeight;
      set.addWeight(row, -(int) (FADING * gained + random.bits() / 0x1p31));
    }
    nanos += (long) cover.rowCount() * SAMPLE_NANOS;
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
      keepValidSet();
    }
    int out = set.spare() != set.nobody() ? set.spare() : someMember();
    set.remove(out, moves);
    note(out);
  }

  private void keepValidSet() {
    lastValidSize = set.size();
    if (flipCount < flips.length) {
      for (int i = 0; i < flipCount; i++) {
        lastValid[flips[i]] = set.members()[flips[i]];
      }
    } else {
      System.arraycopy(set.members(), 0, lastValid, 0, lastValid.length);
    }
    flipCount = 0;
  }

  private void note(int flipped) {
    if (flipCount < flips.length) {
      flips[flipCount++] = flipped;
    }
  }

  /** A random member. */
  private int someMember() {
    int columns = cover.columnCount();
    if (!isLargeMap) {
      return set.memberAt(random.below(set.size()));
    }
    int column = (int) ((origin + (long) moves * STRETCH_SPEED + random.below(STRETCH)) % columns);
    while (!set.members()[column]) {
      column = column + 1 < columns ? column + 1 : 0;
    }
    return column;
  }

  private long takeSteps() {
    long steps = nanos >> 10;
    nanos &= 1023;
    return steps;
  }

  private void swap() {
    int far = cheapMember();
    int row = set.unhitAt(random.below(set.unhitCount()));
    Shortlist few = shortlist != null && shortlist.suits(row) ? shortlist : null;
    int count = few != null ? Shortlist.LENGTH : cover.rowSize(row);
    int entries = few != null ? few.draw(row, far) : 0;
    int bestIn = set.nobody();
    long bestPrice = Long.MAX_VALUE / 2;
    for (int i = 0; i < count; i++) {
      int in = few != null ? few.get(i) : cover.columnOf(row, i);
      if (in != lastOut) {
        long noise = (long) (temperature * NOISE[random.bits() >> 21]) << 32;
        long saving = set.trySwap(in, far, lastIn) + noise - bestPrice;
        long better = saving >> 63;
        bestPrice += saving & better;
        bestIn = Bits.choose((int) better, in, bestIn);
        entries += cover.columnSize(in);
      }
    }
    nanos += (long) entries * ENTRY_NANOS;
    apply(bestIn, bestIn == set.nobody() ? bestIn : set.partner(bestIn, far, lastIn));
  }

  /** Makes a swap. If none was allowed, this only lifts the ban on undoing the last one. */
  private void apply(int in, int out) {
    int unhitBefore = set.unhitCount();
    boolean allowed = out != set.nobody();
    if (allowed) {
      set.add(in, moves);
      set.remove(out, moves);
      note(in);
      note(out);
      nanos += (long) (cover.columnSize(in) + cover.columnSize(out)) * ENTRY_NANOS;
    }
    lastIn = allowed ? in : set.nobody();
    lastOut = out;
    if (set.unhitCount() >= unhitBefore) {
      set.addWeight(set.unhitAt(random.below(set.unhitCount())), 1);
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
        int column = all ? set.memberAt(i) : someMember();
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
