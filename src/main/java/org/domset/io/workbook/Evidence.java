package org.domset.io.workbook;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.domset.io.formats.Request;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.Row;
import org.domset.io.text.Cells;

/** What the name and the first rows of a sheet say about its content, as ranks among sheets. */
record Evidence(String name, List<Row> rows) {
  private static final int NO_TABLE = 0;
  private static final int UNLIKELY = 1;
  private static final int POSSIBLE = 2;
  private static final int LIKELY = 3;
  private static final int ASKED_FOR = 4;

  private static final int HEADER_ROWS = 10;
  private static final int EXAMINED_COLUMNS = 12;

  private static final Pattern EDGES =
      words(
          "edge|edgelist|link|arc|tie|line|branch|road|connection|relation|relationship|interaction|adjacency|matrix|kanten");
  private static final Pattern VERTICES =
      words("node|nodelist|vertex|vertices|knoten|bus|attribute|cost|demand|coordinate|position");
  private static final Pattern REMARKS =
      words(
          "read ?me|note|info|about|legend|description|metadata|codebook|summary|statistic|metric");

  private static Pattern words(String choices) {
    return Pattern.compile("(?<![a-z])(" + choices + ")(e?s)?(?![a-z])");
  }

  int forEdges(Request request) {
    List<Row> table = table();
    if (table.isEmpty()) {
      return NO_TABLE;
    } else if (hasColumns(request)) {
      return ASKED_FOR;
    } else if (namesEnds() || (isCalled(EDGES) && !isCalled(REMARKS))) {
      return LIKELY;
    } else if (isCalled(VERTICES) || isCalled(REMARKS)) {
      return UNLIKELY;
    }
    return isMatrix(table) || sharesLabels(table, !hasRowForEach(table)) ? LIKELY : POSSIBLE;
  }

  int forVertices(Request request) {
    if (hasColumns(request)) {
      return ASKED_FOR;
    } else if (isCalled(VERTICES) && !isCalled(EDGES)) {
      return LIKELY;
    } else if (isCalled(REMARKS) || forEdges(request) == LIKELY) {
      return NO_TABLE;
    }
    return !table().isEmpty() && hasRowForEach(table()) ? POSSIBLE : UNLIKELY;
  }

  /** The rows without the titles. */
  private List<Row> table() {
    return rows.stream().filter(row -> row.filled() > 1).toList();
  }

  private boolean isCalled(Pattern kind) {
    return kind.matcher(name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT))
        .find();
  }

  private boolean hasColumns(Request request) {
    return request.namesColumns()
        && rows.stream()
            .limit(HEADER_ROWS)
            .anyMatch(
                row ->
                    request.columns.stream()
                        .allMatch(name -> row.cells().stream().anyMatch(name::equalsIgnoreCase)));
  }

  private boolean namesEnds() {
    return rows.stream()
        .limit(HEADER_ROWS)
        .anyMatch(row -> ColumnNames.isSurelyHeader(row.cells()));
  }

  /** Whether the names above the columns begin the rows too, or all is a square of numbers. */
  private static boolean isMatrix(List<Row> table) {
    Row top = table.get(0);
    int first = firstColumn(table);
    long named =
        table.stream().skip(1).filter(row -> top.cells().contains(row.cell(first))).count();
    boolean square = top.filled() > 2 && Math.abs(top.filled() - table.size()) <= 1;
    return (square
            && table.stream()
                .skip(1)
                .allMatch(row -> row.quoted().cardinality() <= 1 && row.cells().contains("0")))
        || (named > 2 && named == table.size() - 1 && top.filled() >= named);
  }

  /**
   * Whether a third of the labels of a column stand in another column too, in other rows. In a list
   * of things, columns of numbers do so by chance.
   */
  private static boolean sharesLabels(List<Row> table, boolean numbersCount) {
    int first = firstColumn(table);
    for (int a = first; a < first + EXAMINED_COLUMNS; a++) {
      for (int b = a + 1; b < first + EXAMINED_COLUMNS; b++) {
        Set<String> one = new HashSet<>();
        Set<String> other = new HashSet<>();
        for (Row row : table) {
          if (!row.cell(a).equals(row.cell(b))
              && isLabel(row.cell(a), numbersCount)
              && isLabel(row.cell(b), numbersCount)) {
            one.add(row.cell(a));
            other.add(row.cell(b));
          }
        }
        long shared = one.stream().filter(other::contains).count();
        if (shared > 0 && 3 * shared >= Math.min(one.size(), other.size())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isLabel(String cell, boolean numbersCount) {
    return !cell.isEmpty() && ((numbersCount && Cells.natural(cell) >= 0) || !Cells.isNumber(cell));
  }

  /**
   * Whether no label begins two rows, as in a list of things. Row numbers of pandas do not count.
   */
  private static boolean hasRowForEach(List<Row> table) {
    int first = firstColumn(table.subList(0, 1));
    return table.stream().map(row -> row.cell(first)).distinct().count() == table.size();
  }

  private static int firstColumn(List<Row> table) {
    int first = Integer.MAX_VALUE;
    for (Row row : table) {
      int column = 0;
      while (row.cell(column).isEmpty()) {
        column++;
      }
      first = Math.min(first, column);
    }
    return first;
  }
}
