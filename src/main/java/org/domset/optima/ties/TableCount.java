package org.domset.optima.ties;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.optima.ties.Plan.Join;
import org.domset.run.Run;

/** Counts the optima of a connected piece, by a {@link Tally} for each join of a {@link Plan}. */
final class TableCount {
  private static final int MOST_OPEN_ROWS = 36;

  /** The table of a group, with the row of each bit. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Group(Tally table, int[] rows) {}

  private final Cover cover;
  private final Run run;

  /** The groups that were made, and wait to be joined. */
  private final Int2ObjectOpenHashMap<Group> waiting = new Int2ObjectOpenHashMap<>();

  /** The bit of each row in the join at hand, or -1. */
  private final int[] bit;

  private TableCount(Cover cover, Run run) {
    this.cover = cover;
    this.run = run;
    bit = new int[cover.rowCount()];
    Arrays.fill(bit, -1);
  }

  /** The count, unless the piece is too wide or the run ends. */
  static Optional<BigInteger> of(Piece piece, Run run) {
    Optional<Tally> all =
        Plan.of(piece.cover(), MOST_OPEN_ROWS, run)
            .flatMap(new TableCount(piece.cover(), run)::follow);
    if (all.isPresent() && all.get().cost() != piece.cost()) {
      throw new IllegalStateException(
          "The tables give a %s the least cost %d, but its optimum costs %d."
              .formatted(piece.cover(), all.get().cost(), piece.cost()));
    }
    return all.map(Tally::count);
  }

  private Optional<Tally> follow(List<Join> joins) {
    Optional<Tally> table = Optional.empty();
    int next = cover.columnCount();
    for (Join join : joins) {
      for (int i = 0; i < join.rows().length; i++) {
        bit[join.rows()[i]] = i;
      }
      table = tableOf(join);
      if (table.isEmpty()) {
        break;
      }
      int[] places = new int[Long.SIZE];
      for (int i = 0; i < join.open().length; i++) {
        places[bit[join.open()[i]]] = i;
      }
      table.get().move(places);
      waiting.put(next++, new Group(table.get(), join.open()));
      IntStream.of(join.rows()).forEach(row -> bit[row] = -1);
    }
    return table;
  }

  /** Joins the groups one by one, the largest first. A row closes with its last group. */
  private Optional<Tally> tableOf(Join join) {
    List<Group> groups =
        IntStream.of(join.groups())
            .mapToObj(this::take)
            .sorted(Comparator.comparingInt(group -> -group.table().size()))
            .toList();
    long[] closing = new long[groups.size()];
    long later = bitsOf(join.open());
    for (int i = groups.size() - 1; i >= 0; i--) {
      closing[i] = bitsOf(groups.get(i).rows()) & ~later;
      later |= closing[i];
    }
    long[] price = new long[join.rows().length];
    long[] reach = new long[price.length];
    for (int row : join.rows()) {
      int column = repairOf(row);
      price[bit[row]] = cover.cost(column);
      reach[bit[row]] = bitsOf(cover.rowsOf(column));
    }
    Optional<Tally> table = Optional.of(Tally.ofNothing());
    for (int i = 0; i < groups.size() && table.isPresent(); i++) {
      Group group = groups.get(i);
      group.table().move(IntStream.of(group.rows()).map(row -> bit[row]).toArray());
      table =
          table
              .get()
              .join(group.table(), closing[i], run)
              .map(joined -> joined.pruned(price, reach, run));
    }
    return table;
  }

  private Group take(int group) {
    return group < cover.columnCount()
        ? new Group(Tally.ofColumn(cover.columnSize(group), cover.cost(group)), cover.rowsOf(group))
        : waiting.remove(group);
  }

  /** Of the cheapest columns of a row, one that hits the most rows of the join at hand. */
  private int repairOf(int row) {
    int cheapest = cover.cheapestOf(row);
    int best = -1;
    int most = 0;
    for (int column : cover.columnsOf(row)) {
      int count = cover.cost(column) == cheapest ? Long.bitCount(bitsOf(cover.rowsOf(column))) : 0;
      if (count > most) {
        best = column;
        most = count;
      }
    }
    run.tick(1 + cover.rowSize(row) / 16);
    return best;
  }

  private long bitsOf(int[] rows) {
    long bits = 0;
    for (int row : rows) {
      bits |= bit[row] < 0 ? 0 : 1L << bit[row];
    }
    return bits;
  }
}
