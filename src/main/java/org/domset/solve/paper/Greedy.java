package org.domset.solve.paper;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.run.Run;

/** The greedy method, with its two ways to value a row. */
enum Greedy {
  /** Every row is worth 1. */
  UNIT("greedy-unit"),

  /** A row is worth more the fewer columns it holds, plus a little noise. */
  DEGREE("greedy-degree");

  private static final int NOISE = 64;
  private static final int RANK_BITS = 31;
  private static final int ENTRIES_PER_STEP = 32;

  final String method;

  Greedy(String method) {
    this.method = method;
  }

  /**
   * Keeps taking the column whose unhit rows are worth most, then drops columns that have become
   * unnecessary. If the run ends first, the rest is filled in quickly. The result is minimal.
   */
  int[] select(Cover cover, Run run) {
    long[] value = rowValues(cover, run.random());
    long[] score = new long[cover.columnCount()];
    for (int row = 0; row < value.length; row++) {
      addToScores(cover, row, value[row], score);
    }
    int[] byRank = shuffled(cover.columnCount(), run.random());
    long[] keys = new long[byRank.length];
    Arrays.setAll(keys, rank -> key(score[byRank[rank]], rank));
    LongHeapPriorityQueue heap = new LongHeapPriorityQueue(keys);
    IntArrayList chosen = new IntArrayList();
    run.tick(cover.entryCount() / ENTRIES_PER_STEP);
    for (int pops = 0; !heap.isEmpty() && run.tick(pops % 4 == 0 ? 1 : 0); pops++) {
      long key = heap.dequeueLong();
      int rank = (int) (-key & Integer.MAX_VALUE);
      int column = byRank[rank];
      if (score[column] == 0) {
        continue;
      }
      if (key != key(score[column], rank)) {
        heap.enqueue(key(score[column], rank)); // scores only fall, so they are renewed lazily
        continue;
      }
      chosen.add(column);
      for (int i = 0; i < cover.columnSize(column); i++) {
        int row = cover.rowOf(column, i);
        if (value[row] > 0) {
          addToScores(cover, row, -value[row], score);
          value[row] = 0;
        }
      }
    }
    return Completion.complete(cover, chosen.toIntArray());
  }

  /** Positive values, scaled so that no column's sum exceeds 2³² − 1. */
  long[] rowValues(Cover cover, SplittableRandom random) {
    int widest = 1;
    for (int column = 0; column < cover.columnCount(); column++) {
      widest = Math.max(widest, cover.columnSize(column));
    }
    long scale = 0xFFFF_FFFFL / widest - NOISE;
    long[] value = new long[cover.rowCount()];
    for (int row = 0; row < value.length; row++) {
      value[row] =
          this == UNIT ? 1 : Math.max(1, scale / (1 + cover.rowSize(row))) + random.nextInt(NOISE);
    }
    return value;
  }

  /** The heap yields its least key: the highest score, and among equals the highest rank. */
  private static long key(long score, int rank) {
    return -((score << RANK_BITS) | rank);
  }

  private static void addToScores(Cover cover, int row, long amount, long[] score) {
    for (int i = 0; i < cover.rowSize(row); i++) {
      score[cover.columnOf(row, i)] += amount;
    }
  }

  /** The columns in rising order of the priority that breaks ties. */
  static int[] shuffled(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
