package org.domset.io.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.domset.io.text.Cells;

/** The first rows of a table, and what their columns look like. */
public record Sample(List<Row> rows) {
  /** The columns beyond these play no part in finding the two ends. */
  static final int EXAMINED_COLUMNS = 40;

  /** The rows that do not begin with a comment mark. */
  public static Sample withoutComments(List<Row> rows) {
    return new Sample(rows.stream().filter(row -> !row.isMarked()).toList());
  }

  Sample from(int row) {
    return new Sample(rows.subList(Math.min(row, rows.size()), rows.size()));
  }

  /** The most frequent width of a row; of two as frequent, that which came first. */
  public int width() {
    Map<Integer, Integer> counts = new HashMap<>();
    rows.forEach(row -> counts.merge(row.width(), 1, Integer::sum));
    int most = counts.values().stream().max(Integer::compare).orElse(0);
    return rows.stream()
        .map(Row::width)
        .filter(width -> counts.getOrDefault(width, 0) == most)
        .findFirst()
        .orElse(0);
  }

  /** Whether all rows have one width. */
  boolean isEven() {
    return rows.stream().allMatch(row -> row.width() == rows.get(0).width());
  }

  /** The columns that hold anything. */
  public List<Integer> usedColumns() {
    return IntStream.range(0, EXAMINED_COLUMNS)
        .filter(column -> rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
        .boxed()
        .toList();
  }

  /** The cells of a column that are not empty or missing. */
  public List<String> cells(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty() && !Cells.isMissingMark(cell))
        .toList();
  }

  /** The distinct cells of some columns. */
  public Set<String> values(int... columns) {
    Set<String> values = new HashSet<>();
    for (int column : columns) {
      values.addAll(cells(column));
    }
    return values;
  }

  /** Whether a column has cells, and all pass a test. */
  public boolean all(int column, Predicate<String> test) {
    List<String> cells = cells(column);
    return !cells.isEmpty() && cells.stream().allMatch(test);
  }

  public boolean isNumbers(int column) {
    return all(column, Cells::isNumber);
  }

  boolean isNaturals(int column) {
    return all(column, cell -> Cells.natural(cell) >= 0);
  }

  /** Whether a column holds whole numbers that rise from row to row, as row numbers do. */
  public boolean rises(int column) {
    long last = -1;
    for (Row row : rows) {
      long number = Cells.natural(row.cell(column));
      if (number <= last) {
        return false;
      }
      last = number;
    }
    return true;
  }

  /** Whether each edge begins where the one before it ended. */
  public boolean isPath(int from, int to) {
    return IntStream.range(1, rows.size())
        .allMatch(i -> rows.get(i).cell(from).equals(rows.get(i - 1).cell(to)));
  }

  /** Whether two columns have a cell in common. */
  public boolean meet(int column, int other) {
    return !Collections.disjoint(values(column), values(other));
  }
}
