package org.domset.optima.ties;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.run.Run;

/**
 * An order in which to join the columns of a cover into ever larger <em>groups</em>. A row is
 * <em>open</em> in a group if it has columns both inside and outside. Each join takes all groups of
 * one row, and the next row is the one that leaves the fewest rows open.
 */
final class Plan {
  /**
   * One join. The first groups are the columns, and each join adds one.
   *
   * @param rows the rows that are open in any of the groups; at most 64
   * @param open those that stay open
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Join(int[] groups, int[] rows, int[] open) {}

  private static final long BLOCKED = -1;

  private final Cover cover;
  private final int width;
  private final Run run;
  private final List<int[]> openRows = new ArrayList<>();

  /** For each row, the groups in which it is open. */
  private final IntArrayList[] holders;

  /** For each row, its entry in the heap. Others are outdated. */
  private final long[] rank;

  private final LongHeapPriorityQueue heap = new LongHeapPriorityQueue();
  private final int[] met;

  private Plan(Cover cover, int width, Run run) {
    this.cover = cover;
    this.width = width;
    this.run = run;
    holders = new IntArrayList[cover.rowCount()];
    Arrays.setAll(holders, row -> IntArrayList.wrap(cover.columnsOf(row)));
    rank = new long[cover.rowCount()];
    met = new int[cover.rowCount()];
    for (int column = 0; column < cover.columnCount(); column++) {
      openRows.add(cover.rowsOf(column));
    }
  }

  /** The joins, unless one would leave more rows open than the width, or the run ends. */
  static Optional<List<Join>> of(Cover cover, int width, Run run) {
    return new Plan(cover, width, run).joins();
  }

  private Optional<List<Join>> joins() {
    for (int row = 0; row < rank.length && run.tick(); row++) {
      rate(row);
    }
    List<Join> joins = new ArrayList<>();
    int closed = 0;
    while (!heap.isEmpty() && run.tick()) {
      long top = heap.dequeueLong();
      if (rank[(int) top] == top) {
        Join join = joinAt((int) top).orElseThrow();
        joins.add(join);
        closed += join.rows().length - join.open().length;
        make(join);
      }
    }
    return closed == cover.rowCount() ? Optional.of(joins) : Optional.empty();
  }

  private void make(Join join) {
    IntArrayList joined = IntArrayList.wrap(join.groups());
    for (int row : join.rows()) {
      rank[row] = BLOCKED;
    }
    for (int row : join.open()) {
      holders[row].removeAll(joined);
      holders[row].add(openRows.size());
    }
    openRows.add(join.open());
    for (int row : join.open()) {
      run.tick(1 + holders[row].size() / 8);
      rate(row);
    }
  }

  private void rate(int row) {
    rank[row] = BLOCKED;
    Optional<Join> join = joinAt(row).filter(each -> each.open().length <= width);
    if (join.isPresent()) {
      long score = 128L * join.get().open().length + join.get().rows().length;
      rank[row] = score << Integer.SIZE | row;
      heap.enqueue(rank[row]);
    }
  }

  /** The join of the groups of a row, unless they have too many rows for the bits of a long. */
  private Optional<Join> joinAt(int row) {
    IntArrayList rows = new IntArrayList();
    for (int i = 0; i < holders[row].size() && rows.size() <= Long.SIZE; i++) {
      int[] ofGroup = openRows.get(holders[row].getInt(i));
      for (int j = 0; j < ofGroup.length && rows.size() <= Long.SIZE; j++) {
        if (met[ofGroup[j]]++ == 0) {
          rows.add(ofGroup[j]);
        }
      }
    }
    IntArrayList open = new IntArrayList();
    for (int other : rows) {
      if (met[other] < holders[other].size()) {
        open.add(other);
      }
      met[other] = 0;
    }
    return rows.size() > Long.SIZE
        ? Optional.empty()
        : Optional.of(new Join(holders[row].toIntArray(), rows.toIntArray(), open.toIntArray()));
  }
}
