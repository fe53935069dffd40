package org.domset.solve.paper;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.SplittableRandom;
import org.domset.cover.Cover;

/**
 * The move that forces a member out and hits its private rows with other columns. The set may grow;
 * that is how the search leaves a plateau.
 */
final class Eviction {
  /** What {@link #choose} returns if no sample qualifies. */
  static final int NONE = -1;

  private static final int SAMPLES = 5;
  private static final Victim[] VICTIMS = Victim.values();

  /** The three ways to choose who must go. */
  enum Victim {
    /** Any member. */
    RANDOM,
    /** Of the sampled members that no swap can remove, the one that has left least often. */
    RARELY_REMOVED,
    /** Of the sampled members that no swap can remove, the one with the fewest private rows. */
    LEAST_NEEDED
  }

  private final Selection selection;
  private final Cover cover;
  private final SplittableRandom random;

  /** Per column, how many of the victim's private rows it hits; all 0 between evictions. */
  private final int[] gain;

  private final int[] gainWhenQueued;
  private final ColumnSet candidates;
  private final IntHeapPriorityQueue queue = new IntHeapPriorityQueue(this::compareCandidates);

  Eviction(Selection selection, SplittableRandom random) {
    this.selection = selection;
    this.cover = selection.cover;
    this.random = random;
    gain = new int[cover.columnCount()];
    gainWhenQueued = new int[cover.columnCount()];
    candidates = new ColumnSet(cover.columnCount());
  }

  /** A victim, chosen in one of the three ways at random. The set must not be empty. */
  int choose() {
    return choose(VICTIMS[random.nextInt(VICTIMS.length)]);
  }

  int choose(Victim way) {
    if (way == Victim.RANDOM) {
      return selection.members.sample(random);
    }
    int best = NONE;
    for (int i = 0; i < SAMPLES; i++) {
      int member = selection.members.sample(random);
      if (selection.isIrreplaceable(member) && (best == NONE || precedes(way, member, best))) {
        best = member;
      }
    }
    return best;
  }

  /**
   * Empties the working set and replaces the victim greedily.
   *
   * @return false, with the set unchanged, if the victim is {@link #NONE} or alone in some row
   */
  boolean perform(int victim) {
    selection.workingSet.clear();
    if (victim == NONE || isAloneInARow(victim)) {
      return false;
    }
    queueCandidates(victim);
    while (selection.trees.size(victim) > 0) {
      int column = queue.dequeueInt();
      if (gain[column] == gainWhenQueued[column]) {
        takeOver(column, victim);
      } else {
        enqueue(column); // gains only fall, so they are renewed lazily
      }
    }
    selection.remove(victim);
    selection.finishMove();
    return true;
  }

  private boolean precedes(Victim way, int a, int b) {
    int difference =
        way == Victim.RARELY_REMOVED
            ? selection.departures(a) - selection.departures(b)
            : selection.trees.size(a) - selection.trees.size(b);
    return difference < 0 || (difference == 0 && selection.compareAge(a, b) < 0);
  }

  private boolean isAloneInARow(int member) {
    for (int slot = 0; slot < selection.trees.size(member); slot++) {
      if (cover.rowSize(selection.trees.row(member, slot)) == 1) {
        return true;
      }
    }
    return false;
  }

  private void queueCandidates(int victim) {
    candidates.clear();
    queue.clear();
    for (int slot = 0; slot < selection.trees.size(victim); slot++) {
      int row = selection.trees.row(victim, slot);
      for (int i = 0; i < cover.rowSize(row); i++) {
        gain[cover.columnOf(row, i)]++;
        candidates.add(cover.columnOf(row, i));
      }
    }
    candidates.remove(victim);
    for (int i = 0; i < candidates.size(); i++) {
      enqueue(candidates.get(i));
    }
  }

  private void takeOver(int column, int victim) {
    for (int i = 0; i < cover.columnSize(column); i++) {
      int row = cover.rowOf(column, i);
      if (selection.isPrivate(row, victim)) {
        for (int j = 0; j < cover.rowSize(row); j++) {
          gain[cover.columnOf(row, j)]--;
        }
      }
    }
    selection.add(column);
  }

  private void enqueue(int column) {
    if (gain[column] > 0) {
      gainWhenQueued[column] = gain[column];
      queue.enqueue(column);
    }
  }

  private int compareCandidates(int a, int b) {
    int difference = gainWhenQueued[b] - gainWhenQueued[a];
    return difference != 0 ? difference : selection.compareAge(a, b);
  }
}
