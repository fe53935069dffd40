package org.domset.solve.search;

import java.util.Arrays;
import org.domset.cover.Cover;
import org.domset.solve.search.fast.FastRandom;

/**
 * The few columns of a long row that are worth a trial. Trying all takes a pass over each of them.
 * A pass over the rows that would be unhit without the cheapest member is several times shorter,
 * and shows what each column would gain. The list has the best column of each stretch of the row.
 */
final class Shortlist {
  static final int LENGTH = 12;

  /** Many unhit rows would cost more than the list saves. */
  private static final int MOST_UNHIT = 40;

  /** Reading so many entries here takes as long as one in a trial. */
  private static final int SPEED = 4;

  private final Cover cover;
  private final WeightedSet set;
  private final FastRandom random;
  private final int[] gain;
  private final int[] columns = new int[LENGTH];

  Shortlist(Cover cover, WeightedSet set, FastRandom random) {
    this.cover = cover;
    this.set = set;
    this.random = random;
    gain = new int[cover.columnCount()];
  }

  boolean suits(int row) {
    return cover.rowSize(row) > 2 * LENGTH && set.unhitCount() <= MOST_UNHIT;
  }

  int get(int place) {
    return columns[place];
  }

  /** Draws up the list of a row, and returns the work, in entries of a trial. */
  int draw(int row, int leaving) {
    Arrays.fill(gain, 0);
    int size = cover.rowSize(row);
    int work = size + gain.length / 16;
    for (int i = 0; i < set.unhitCount(); i++) {
      work += spread(set.unhitAt(i));
    }
    for (int i = 0; leaving != set.nobody() && i < cover.columnSize(leaving); i++) {
      int own = cover.rowOf(leaving, i);
      work += set.hits(own) == 1 ? spread(own) : 0;
    }
    int position = random.below(size);
    for (int place = 0, seen = 0; place < LENGTH; place++) {
      int best = cover.columnOf(row, position);
      for (; seen < (place + 1L) * size / LENGTH; seen++) {
        int column = cover.columnOf(row, position);
        best = gain[column] > gain[best] ? column : best;
        position = position + 1 < size ? position + 1 : 0;
      }
      columns[place] = best;
    }
    return work / SPEED;
  }

  private int spread(int row) {
    int weight = set.weight(row);
    int end = cover.rowStart(row + 1);
    for (int i = cover.rowStart(row); i < end; i++) {
      gain[cover.columnAt(i)] += weight;
    }
    return cover.rowSize(row);
  }
}
