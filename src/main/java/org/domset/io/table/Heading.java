package org.domset.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.io.formats.Request;
import org.domset.io.text.Cells;
import org.jspecify.annotations.Nullable;

/**
 * What stands above the edges of a table.
 *
 * @param titles the rows that are skipped
 * @param header the row with the names of the columns, if there is one
 * @param body the sampled rows below both
 * @param guessed whether the rest of the file has to confirm that the top row is a header or an
 *     edge
 */
record Heading(List<Row> titles, @Nullable Row header, Sample body, boolean guessed) {
  private static final int MAX_TITLES = 30;

  /** What the top row is. */
  private enum Top {
    HEADER,
    LIKELY_HEADER,
    EDGE,
    LIKELY_EDGE
  }

  /** Finds it in the first rows of a table, the comments among them. */
  static Heading find(List<Row> first, Request request, RowSource source) {
    boolean blanks = source.isSplitAtBlanks();
    int maxTitles = source.isText() ? MAX_TITLES : 0;
    Sample sample = new Sample(first.stream().filter(row -> !row.isMarked()).toList());
    List<Row> rows = sample.rows();
    Boolean given = request.header;
    if (!Boolean.FALSE.equals(given)) {
      for (int i = 0; i < Math.min(rows.size(), maxTitles + 1); i++) {
        if ((namesTheEnds(rows.get(i), request) || namesTheLengths(rows.get(i), request))
            && areTitles(rows.subList(0, i), sample.from(i + 1))) {
          boolean sure = given != null || request.namesColumns() || rows.get(i).filled() > 2;
          return new Heading(rows.subList(0, i), rows.get(i), sample.from(i + 1), !sure);
        }
      }
      Row inComment = headerInComment(first, sample, request, blanks);
      if (inComment != null) {
        return new Heading(List.of(), inComment, sample, false);
      }
    }
    int start = 0;
    while (start < Math.min(rows.size() - 1, maxTitles)
        && isTitle(rows.get(start), sample.from(start + 1), blanks)) {
      start++;
    }
    return rows.isEmpty() ? new Heading(rows, null, sample, false) : below(sample, start, given);
  }

  /** Whether a row is 0, 1, 2 ..., the names that pandas gives to columns without any. */
  static boolean countsColumns(Row row) {
    return IntStream.range(0, row.width()).allMatch(c -> Cells.natural(row.cell(c)) == c);
  }

  private static Heading below(Sample sample, int start, @Nullable Boolean given) {
    Row top = sample.rows().get(start);
    List<Row> titles = sample.rows().subList(0, start);
    Sample rest = sample.from(start + 1);
    Top kind = given == null ? judge(top, rest) : given ? Top.HEADER : Top.EDGE;
    if (kind == Top.EDGE || kind == Top.LIKELY_EDGE) {
      return new Heading(titles, null, sample.from(start), kind == Top.LIKELY_EDGE);
    } else if (top.width() != rest.width() && top.cells().stream().allMatch(Cells::isNumber)) {
      return new Heading(sample.rows().subList(0, start + 1), null, rest, false); // counts
    }
    return new Heading(titles, top, rest, kind == Top.LIKELY_HEADER);
  }

  private static boolean namesTheEnds(Row row, Request request) {
    return request.namesColumns()
        ? request.columns.stream().noneMatch(name -> ColumnNames.find(row.cells(), name).isEmpty())
        : ColumnNames.isSurelyHeader(row.cells()) && row.dictionary().isEmpty();
  }

  private static boolean namesTheLengths(Row row, Request request) {
    String name = request.wanted.lengths();
    return name != null
        && !Cells.isNumber(name)
        && row.filled() > 2
        && row.cells().stream().noneMatch(Cells::isNumber)
        && !ColumnNames.find(row.cells(), name).isEmpty();
  }

  /** Rows above a header are titles, unless they are like edges between the vertices below it. */
  private static boolean areTitles(List<Row> above, Sample below) {
    Set<String> labels = below.values(0, 1);
    return above.stream()
        .noneMatch(
            row ->
                row.filled() > 1 && (labels.contains(row.cell(0)) || labels.contains(row.cell(1))));
  }

  /** SNAP and numpy write the header as the last comment. */
  private static @Nullable Row headerInComment(
      List<Row> first, Sample sample, Request request, boolean blanks) {
    int data = sample.rows().isEmpty() ? 0 : first.indexOf(sample.rows().get(0));
    if (data == 0 || first.get(data - 1).size() == 0) {
      return null;
    }
    Row comment = first.get(data - 1);
    List<String> cells = new ArrayList<>(comment.cells());
    cells.set(0, Cells.trim(cells.get(0).replaceFirst("^[#%]+", "")));
    if (blanks && cells.get(0).isEmpty()) {
      cells.remove(0);
    }
    Row names = new Row(comment.number(), cells, new BitSet());
    boolean fits =
        names.width() == sample.width() && cells.stream().noneMatch(c -> c.contains(" "));
    return fits && (namesTheEnds(names, request) || namesTheLengths(names, request)) ? names : null;
  }

  private static boolean isTitle(Row row, Sample rest, boolean blanks) {
    String text = String.join("", row.cells());
    if (row.filled() == 1) {
      return !Cells.isNumber(text)
          && rest.width() >= 2
          && (!blanks || rest.from(1).isNumbers(0))
          && !rest.values(0, 1).contains(text);
    }
    return blanks
        && row.width() > rest.width()
        && !Cells.isNumber(row.cell(0))
        && rest.from(1).isNumbers(0)
        && rest.from(1).isNumbers(1);
  }

  private static Top judge(Row top, Sample rest) {
    List<Integer> used = rest.usedColumns();
    if (!top.dictionary().isEmpty()) {
      return Top.EDGE;
    } else if (used.size() < 2) {
      boolean usual = top.cell(0).length() > 2 && ColumnNames.areUsual(top.cell(0), top.cell(1));
      return usual ? Top.LIKELY_EDGE : Top.EDGE;
    }
    int from = used.get(0);
    int to = used.get(1);
    boolean anyNumber = top.cells().stream().anyMatch(Cells::isNumber);
    if ((top.cell(from).isEmpty() && top.filled() >= 2)
        || (top.width() + 1 == rest.width() && !anyNumber && rest.isNaturals(0))) {
      return Top.HEADER; // above row numbers
    }
    Set<String> labels = rest.values(from, to);
    boolean recurs = !Collections.disjoint(labels, List.of(top.cell(from), top.cell(to)));
    List<Integer> numeric = used.stream().filter(rest::isNumbers).toList();
    List<Integer> named = numeric.stream().filter(column -> isName(top.cell(column))).toList();
    if (countsColumns(top) && (hasNoNumber(rest, from) || hasNoNumber(rest, to)) && !recurs) {
      return Top.LIKELY_HEADER;
    } else if (!anyNumber && named.stream().anyMatch(column -> column > to)) {
      return Top.HEADER;
    } else if (recurs) {
      return Top.EDGE;
    } else if (named.containsAll(List.of(from, to)) || (!named.isEmpty() && !anyNumber)) {
      return Top.LIKELY_HEADER;
    }
    Set<String> shapes = labels.stream().map(Heading::shape).collect(Collectors.toSet());
    if (shapes.contains(shape(top.cell(from))) && shapes.contains(shape(top.cell(to)))) {
      return countsColumns(top) && !labels.contains("2") ? Top.LIKELY_EDGE : Top.EDGE;
    } else if (named.isEmpty() && numeric.stream().anyMatch(c -> Cells.isNumber(top.cell(c)))) {
      return Top.EDGE;
    }
    boolean aboveCodes =
        !hasDigit(top.cell(from) + top.cell(to)) && labels.stream().allMatch(Heading::hasDigit);
    return !anyNumber && (aboveCodes || ColumnNames.areUsual(top.cell(from), top.cell(to)))
        ? Top.LIKELY_HEADER
        : Top.LIKELY_EDGE;
  }

  private static boolean isName(String cell) {
    return !cell.isEmpty() && !Cells.isNumber(cell) && !Cells.isPlaceholder(cell);
  }

  private static boolean hasNoNumber(Sample sample, int column) {
    return 2 * sample.cells(column).stream().filter(Cells::isNumber).count() < sample.rows().size();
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
