package org.domset.cover;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.run.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A set cover problem: select as few <em>columns</em> as possible, so that every <em>row</em> holds
 * a selected one. For a graph, a row is a vertex that must be dominated and its columns are the
 * vertices that may dominate it. If the columns have <em>costs</em>, the set must be a cheapest
 * one.
 *
 * <p>A cover is immutable. No row is empty, and the lists in both directions are sorted and free of
 * repeats. It takes 4 bytes per row and column, and 8 per entry.
 */
public final class Cover {
  /**
   * What a kernel knows about where it comes from.
   *
   * @param labels the label of each column
   * @param source the reduction that left it
   */
  @Internal
  public record Origin(String name, int offset, IntFunction<String> labels, Object source) {}

  private final @Nullable Origin origin;
  private final int[] rowStart;
  private final int[] rowColumns;
  private final int[] columnStart;
  private final int[] columnRows;

  /** Null if each column costs 1. */
  private final int @Nullable [] costs;

  private Cover(
      int[] rowStart,
      int[] rowColumns,
      int[] columnStart,
      int[] columnRows,
      int @Nullable [] costs,
      @Nullable Origin origin) {
    this.costs = costs;
    this.origin = origin;
    this.rowStart = rowStart;
    this.rowColumns = rowColumns;
    this.columnStart = columnStart;
    this.columnRows = columnRows;
  }

  /** The cover of rows that are sorted and free of repeats. It keeps the arrays. */
  @Internal
  public static Cover ofSorted(int columnCount, int[] rowStart, int[] rowColumns) {
    int[] columnStart = new int[columnCount + 1];
    for (int column : rowColumns) {
      columnStart[column + 1]++;
    }
    for (int column = 0; column < columnCount; column++) {
      columnStart[column + 1] += columnStart[column];
    }
    int[] columnRows = new int[rowColumns.length];
    transpose(rowStart, rowColumns, columnStart, columnRows);
    return new Cover(rowStart, rowColumns, columnStart, columnRows, null, null);
  }

  /** The same for rows in any order. Writing them anew from the columns sorts them. */
  static Cover ofUnsorted(int columnCount, int[] rowStart, int[] rowColumns) {
    Cover cover = ofSorted(columnCount, rowStart, rowColumns);
    transpose(cover.columnStart, cover.columnRows, rowStart, rowColumns);
    return cover;
  }

  /** The same for the sorted closed neighbourhoods of a graph, which are rows and columns alike. */
  @Internal
  public static Cover ofNeighbourhoods(int[] start, int[] entries) {
    return new Cover(start, entries, start, entries, null, null);
  }

  /** Fills the lists of one side, in rising order, from those of the other. */
  private static void transpose(int[] start, int[] entries, int[] otherStart, int[] otherEntries) {
    int[] next = otherStart.clone();
    for (int item = 0; item < start.length - 1; item++) {
      for (int i = start[item]; i < start[item + 1]; i++) {
        otherEntries[next[entries[i]]++] = item;
      }
    }
  }

  /** The covers side by side, in their order. */
  @Internal
  public static Cover union(List<Cover> covers) {
    if (covers.size() == 1) {
      return covers.get(0);
    }
    int[] rowStart = new int[covers.stream().mapToInt(Cover::rowCount).sum() + 1];
    int[] rowColumns = new int[covers.stream().mapToInt(Cover::entryCount).sum()];
    int rows = 0;
    int columns = 0;
    for (Cover cover : covers) {
      int entries = rowStart[rows];
      copyShifted(cover.rowStart, entries, rowStart, rows);
      copyShifted(cover.rowColumns, columns, rowColumns, entries);
      rows += cover.rowCount();
      columns += cover.columnCount();
    }
    Cover all = ofSorted(columns, rowStart, rowColumns);
    return covers.stream().anyMatch(Cover::hasCosts)
        ? all.withCosts(
            covers.stream().flatMapToInt(cover -> IntStream.of(cover.costs())).toArray())
        : all;
  }

  private static void copyShifted(int[] values, int shift, int[] target, int position) {
    for (int i = 0; i < values.length; i++) {
      target[position + i] = values[i] + shift;
    }
  }

  /** A builder for a cover with the columns {@code 0..columnCount-1}. */
  public static CoverBuilder builder(int columnCount) {
    return new CoverBuilder(columnCount);
  }

  /** The cover with the given rows, each a list of columns. */
  public static Cover of(int columnCount, int[]... rows) {
    CoverBuilder builder = builder(columnCount);
    for (int[] row : rows) {
      builder.addRow(row);
    }
    return builder.build();
  }

  /** The same rows, with a whole number of at least 0 as the cost of each column. */
  public Cover withCosts(int... each) {
    if (each.length != columnCount() || IntStream.of(each).anyMatch(cost -> cost < 0)) {
      throw new IllegalArgumentException(
          "%d costs were given for a %s, and the least is %d. Give one for each column, of 0 or more."
              .formatted(each.length, this, IntStream.of(each).min().orElse(0)));
    }
    int[] kept = IntStream.of(each).allMatch(cost -> cost == 1) ? null : each.clone();
    return new Cover(rowStart, rowColumns, columnStart, columnRows, kept, null);
  }

  /** The same rows, with the costs that these columns have in a larger cover. */
  @Internal
  public Cover withCostsOf(Cover whole, int[] originals) {
    return whole.hasCosts() ? withCosts(IntStream.of(originals).map(whole::cost).toArray()) : this;
  }

  /** The same rows, with the costs of a cover that has the same columns. */
  @Internal
  public Cover withCostsOf(Cover other) {
    return new Cover(rowStart, rowColumns, columnStart, columnRows, other.costs, null);
  }

  /** The same rows, with a cost of 1 for each column. */
  @Internal
  public Cover withoutCosts() {
    return new Cover(rowStart, rowColumns, columnStart, columnRows, null, null);
  }

  /** Whether some column costs something other than 1. */
  public boolean hasCosts() {
    return costs != null;
  }

  /** The cost of a column. */
  public int cost(int column) {
    return costs == null ? 1 : costs[column];
  }

  /** What some columns cost together. */
  public long costOf(int[] columns) {
    long sum = 0;
    for (int column : columns) {
      sum += cost(column);
    }
    return sum;
  }

  /** The cost of each column, in a new array. */
  @Internal
  public int[] costs() {
    int[] all = new int[columnCount()];
    Arrays.setAll(all, this::cost);
    return all;
  }

  /** The largest cost, and at least 1, in linear time. */
  @Internal
  public int dearest() {
    return costs == null ? 1 : IntStream.of(costs).reduce(1, Math::max);
  }

  /** The least cost among the columns of a row. */
  @Internal
  public int cheapestOf(int row) {
    int least = cost(rowColumns[rowStart[row]]);
    for (int i = rowStart[row]; costs != null && i < rowStart[row + 1]; i++) {
      least = Math.min(least, costs[rowColumns[i]]);
    }
    return least;
  }

  /** The number of rows. */
  public int rowCount() {
    return rowStart.length - 1;
  }

  /** The number of columns. */
  public int columnCount() {
    return columnStart.length - 1;
  }

  /** The sum of the sizes of all rows. */
  public int entryCount() {
    return rowColumns.length;
  }

  /** How many columns a row holds. */
  public int rowSize(int row) {
    return rowStart[row + 1] - rowStart[row];
  }

  /** In how many rows a column lies. */
  public int columnSize(int column) {
    return columnStart[column + 1] - columnStart[column];
  }

  /** The column at a position in {@code 0..rowSize-1}. For speed, the range is not checked. */
  public int columnOf(int row, int position) {
    return rowColumns[rowStart[row] + position];
  }

  /** The row at a position in {@code 0..columnSize-1}. For speed, the range is not checked. */
  public int rowOf(int column, int position) {
    return columnRows[columnStart[column] + position];
  }

  /** A sorted copy of the columns of a row. */
  public int[] columnsOf(int row) {
    return Arrays.copyOfRange(rowColumns, rowStart[row], rowStart[row + 1]);
  }

  /** A sorted copy of the rows of a column. */
  public int[] rowsOf(int column) {
    return Arrays.copyOfRange(columnRows, columnStart[column], columnStart[column + 1]);
  }

  /**
   * Where a row begins among all entries, and the row before it ends. The innermost loops walk the
   * entries like this, with one lookup for each.
   */
  @Internal
  public int rowStart(int row) {
    return rowStart[row];
  }

  /** The column of an entry, counted row by row. */
  @Internal
  public int columnAt(int entry) {
    return rowColumns[entry];
  }

  /** The same as {@link #rowStart} for a column. */
  @Internal
  public int columnStart(int column) {
    return columnStart[column];
  }

  /** The row of an entry, counted column by column. */
  @Internal
  public int rowAt(int entry) {
    return columnRows[entry];
  }

  /** All entries, row by row or else column by column, in a new array of a given length. */
  @Internal
  public int[] copyOfEntries(boolean byRow, int length) {
    return Arrays.copyOf(byRow ? rowColumns : columnRows, length);
  }

  /** The largest {@link #columnSize}, in linear time. */
  @Internal
  public int longestColumn() {
    int longest = 0;
    for (int column = 0; column < columnCount(); column++) {
      longest = Math.max(longest, columnSize(column));
    }
    return longest;
  }

  /** Whether a row holds a column, in time logarithmic in the row. */
  @Internal
  public boolean holds(int row, int column) {
    boolean isOwnNeighbourhood = row == column && rowColumns == columnRows;
    return isOwnNeighbourhood
        || Arrays.binarySearch(rowColumns, rowStart[row], rowStart[row + 1], column) >= 0;
  }

  /** The same cover as the kernel of something. */
  @Internal
  public Cover withOrigin(Origin from) {
    return new Cover(rowStart, rowColumns, columnStart, columnRows, costs, from);
  }

  /** Where it comes from, if it is a kernel. */
  @Internal
  public Optional<Origin> origin() {
    return Optional.ofNullable(origin);
  }

  /** Whether another cover has the same columns and rows, in the same order. */
  @Internal
  public boolean hasSameRows(Cover other) {
    return columnCount() == other.columnCount()
        && Arrays.equals(rowStart, other.rowStart)
        && Arrays.equals(rowColumns, other.rowColumns);
  }

  /** The expression that builds it. */
  @Internal
  public String code() {
    String rows =
        IntStream.range(0, rowCount())
            .mapToObj(row -> Arrays.toString(columnsOf(row)))
            .collect(Collectors.joining(", "));
    String priced = costs == null ? "" : ".withCosts" + Arrays.toString(costs);
    return "Cover.of(%d, new int[][] {%s})%s"
        .formatted(
            columnCount(),
            rows.replace('[', '{').replace(']', '}'),
            priced.replace('[', '(').replace(']', ')'));
  }

  /** Whether these columns hit every row. */
  public boolean isCoveredBy(int[] columns) {
    boolean[] hit = new boolean[rowCount()];
    int missing = rowCount();
    for (int column : columns) {
      for (int i = columnStart[column]; i < columnStart[column + 1]; i++) {
        missing -= hit[columnRows[i]] ? 0 : 1;
        hit[columnRows[i]] = true;
      }
    }
    return missing == 0;
  }

  @Override
  public String toString() {
    return "cover with " + rowCount() + " rows and " + columnCount() + " columns";
  }
}
