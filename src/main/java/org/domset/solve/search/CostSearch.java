package org.domset.solve.search;

import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.search.fast.FastRandom;

/**
 * What {@link SwapSearch} is for columns with costs: it keeps a set that is cheaper than the last
 * valid one, and moves columns towards the rows that are left unhit.
 *
 * <p>A move takes a random unhit row, and adds its column that gains the most weight for its cost.
 * Then the members that lose the least weight for their cost leave, until the set is cheap enough.
 * Rows that stay unhit grow heavier. It gives no guarantee on the cost.
 */
final class CostSearch {
  /** A search ends after so many legs, which also keeps weights far from overflow. */
  private static final int LEGS = 20;

  private static final int MOVES_PER_COLUMN = 3;
  private static final int LEAST_MOVES_PER_LEG = 2000;
  private static final int SAMPLE_SIZE = 64;
  private static final int FIRST_WEIGHT = 20;

  /** Short bans suit rail schedules and long ones random graphs, so each search draws its own. */
  private static final int[] TENURES = {2, 4, 16, 32};

  /** So many entries take about one step. */
  private static final int ENTRIES_PER_STEP = 500;

  private final Cover cover;
  private final FastRandom random;
  private final WeightedSet set;

  /** 1 / cost for each column. One that is free is taken to cost a little. */
  private final float[] cheapness;

  private final int[] lastFlip;

  /** A column that has left stays out for up to so many moves. */
  private final int tenure;

  private long cost;
  private int moves;
  private int entries;

  private CostSearch(BestSet best, Run run) {
    cover = best.cover;
    random = new FastRandom(run);
    set = new WeightedSet(cover, best.members(), FIRST_WEIGHT);
    tenure = TENURES[random.below(TENURES.length)];
    moves = tenure + 1;
    cheapness = new float[cover.columnCount()];
    lastFlip = new int[cover.columnCount()];
    for (int column = 0; column < cheapness.length; column++) {
      cheapness[column] = 1 / (cover.cost(column) + 1e-3f);
      cost += set.members()[column] ? cover.cost(column) : 0;
    }
  }

  /** Searches from the best set for some legs, and hands in what it finds. */
  static void run(BestSet best, Run run) {
    CostSearch search = new CostSearch(best, run);
    for (int i = 0; i < LEGS && !best.isOptimal() && !run.isOver(); i++) {
      search.leg(best, run);
    }
  }

  /** A <em>leg</em> makes a few moves for each column, and hands in the result. */
  private void leg(BestSet best, Run run) {
    long end = moves + Math.max(LEAST_MOVES_PER_LEG, (long) MOVES_PER_COLUMN * cover.columnCount());
    while (moves < end && !best.isOptimal() && run.tick(1 + entries / ENTRIES_PER_STEP)) {
      entries %= ENTRIES_PER_STEP;
      if (set.unhitCount() == 0 && cost < best.cost()) {
        best.absorb(set.members(), SwapSearch.METHOD, run);
      }
      move(best.cost());
    }
    best.absorb(set.members(), SwapSearch.METHOD, run);
  }

  private void move(long toBeat) {
    moves++;
    int in = set.nobody();
    if (set.unhitCount() > 0) {
      in = bestOf(set.unhitAt(random.below(set.unhitCount())));
      set.add(in, moves);
      flipped(in, cover.cost(in));
    }
    while (set.size() > 0 && (cost >= toBeat || set.spare() != set.nobody())) {
      int out = set.spare() != set.nobody() ? set.spare() : leastUseful(in);
      set.remove(out, moves);
      flipped(out, -cover.cost(out));
    }
    for (int i = 0; i < set.unhitCount(); i++) {
      set.addWeight(set.unhitAt(i), 1);
    }
    entries += set.unhitCount();
  }

  private void flipped(int column, int change) {
    cost += change;
    lastFlip[column] = moves;
    entries += 2 * cover.columnSize(column);
  }

  /** The column of a row that gains most for its cost. Those that have just left come last. */
  private int bestOf(int row) {
    int best = cover.columnOf(row, random.below(cover.rowSize(row)));
    float most = 0;
    int recent = moves - 1 - random.below(tenure);
    for (int i = cover.rowStart(row); i < cover.rowStart(row + 1); i++) {
      int column = cover.columnAt(i);
      if (lastFlip[column] < recent) {
        float worth = set.gain(column) * cheapness[column];
        if (worth > most || (worth == most && lastFlip[column] < lastFlip[best])) {
          most = worth;
          best = column;
        }
        entries += cover.columnSize(column);
      }
    }
    return best;
  }

  /**
   * Of a sample of members, the one that loses least for its cost, but hardly the one just added.
   */
  private int leastUseful(int in) {
    boolean all = set.size() <= SAMPLE_SIZE;
    int count = Math.min(set.size(), SAMPLE_SIZE);
    int best = set.memberAt(0);
    float least = Float.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int column = set.memberAt(all ? i : random.below(set.size()));
      float worth = set.loss(column) * cheapness[column];
      if (column != in
          && (worth < least || (worth == least && lastFlip[column] < lastFlip[best]))) {
        least = worth;
        best = column;
      }
    }
    entries += count;
    return best;
  }
}
