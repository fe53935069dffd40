package org.domset.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.io.text.Cells;

/** What the top row of a table is, when no well-known names give it away. */
public enum TopRow {
  HEADER,
  LIKELY_HEADER,
  EDGE,
  LIKELY_EDGE;

  boolean isEdge() {
    return this == EDGE || this == LIKELY_EDGE;
  }

  /** Whether a row is 0, 1, 2 ..., the names that pandas gives to columns without any. */
  public static boolean countsColumns(Row row) {
    return IntStream.range(0, row.width()).allMatch(c -> Cells.natural(row.cell(c)) == c);
  }

  /** Compares a row with those below it. */
  static TopRow judge(Row top, Sample rest) {
    List<Integer> used = rest.usedColumns();
    if (!top.dictionary().isEmpty()) {
      return EDGE;
    } else if (used.size() < 2) {
      boolean usual = top.cell(0).length() > 2 && ColumnNames.areUsual(top.cell(0), top.cell(1));
      return usual ? LIKELY_EDGE : EDGE;
    }
    int from = used.get(0);
    int to = used.get(1);
    boolean anyNumber = top.cells().stream().anyMatch(Cells::isNumber);
    if ((top.cell(from).isEmpty() && top.filled() >= 2)
        || (top.width() + 1 == rest.width() && !anyNumber && rest.isNaturals(0))) {
      return HEADER; // above row numbers
    }
    Set<String> labels = rest.values(from, to);
    boolean recurs = !Collections.disjoint(labels, List.of(top.cell(from), top.cell(to)));
    List<Integer> numeric =
        used.stream()
            .filter(c -> rest.all(c, cell -> Cells.isNumber(cell) || Cells.isBit(cell)))
            .toList();
    List<Integer> named = numeric.stream().filter(column -> isName(top.cell(column))).toList();
    if (countsColumns(top) && (hasNoNumber(rest, from) || hasNoNumber(rest, to)) && !recurs) {
      return LIKELY_HEADER;
    } else if (countsColumns(top) && top.width() > 2 && !areSmallNumbers(rest, top.width())) {
      return LIKELY_HEADER;
    } else if (!anyNumber && named.stream().anyMatch(column -> column > to)) {
      return HEADER;
    } else if (recurs) {
      return EDGE;
    } else if (named.containsAll(List.of(from, to)) || (!named.isEmpty() && !anyNumber)) {
      return LIKELY_HEADER;
    }
    if (!anyNumber
        && rest.rows().size() > 2
        && used.stream().anyMatch(c -> c > to && isAboveCodes(top.cell(c), rest, c))) {
      return LIKELY_HEADER;
    }
    Set<String> shapes = labels.stream().map(TopRow::shape).collect(Collectors.toSet());
    if (shapes.contains(shape(top.cell(from))) && shapes.contains(shape(top.cell(to)))) {
      return countsColumns(top) && !labels.contains("2") ? LIKELY_EDGE : EDGE;
    } else if (named.isEmpty() && numeric.stream().anyMatch(c -> Cells.isNumber(top.cell(c)))) {
      return EDGE;
    }
    boolean aboveCodes =
        isAboveCodes(top.cell(from), rest, from) && isAboveCodes(top.cell(to), rest, to);
    boolean usual =
        ColumnNames.areUsual(top.cell(from), top.cell(to))
            || (ColumnNames.haveTwins(top.cells()) && beginsUnlike(top.cell(from), labels));
    return !anyNumber && (aboveCodes || usual) ? LIKELY_HEADER : LIKELY_EDGE;
  }

  /** Whether the row 0, 1, 2 could be one of these: no column is all texts, times or fractions. */
  private static boolean areSmallNumbers(Sample rest, int width) {
    return rest.rows().size() < 5
        || IntStream.range(0, width).noneMatch(c -> rest.all(c, cell -> !cell.matches("\\d{1,3}")));
  }

  private static boolean isName(String cell) {
    return !cell.isEmpty()
        && !Cells.isNumber(cell)
        && !Cells.isBit(cell)
        && !Cells.isPlaceholder(cell);
  }

  private static boolean hasNoNumber(Sample sample, int column) {
    return 2 * sample.cells(column).stream().filter(Cells::isNumber).count() < sample.rows().size();
  }

  /** Whether a word stands above cells with digits, such as dates. */
  private static boolean isAboveCodes(String cell, Sample rest, int column) {
    return isName(cell) && !hasDigit(cell) && rest.all(column, TopRow::hasDigit);
  }

  /** "Station A" and "Station B" are no names above "Station C". */
  private static boolean beginsUnlike(String cell, Set<String> labels) {
    return cell.length() > 1
        && labels.stream().noneMatch(label -> label.regionMatches(0, cell, 0, 4));
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** What "r1" has in common with "r27", and "a" with "k". */
  private static String shape(String label) {
    if (Cells.isNumber(label)) {
      return "0";
    }
    return label.length() == 1 ? "" : label.replaceAll("\\d+", "0");
  }
}
