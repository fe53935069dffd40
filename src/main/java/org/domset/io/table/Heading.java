package org.domset.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.domset.io.formats.Request;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What stands above the edges of a table.
 *
 * @param titles the rows that are skipped
 * @param counts the rows that hold only the number of vertices, or of edges
 * @param header the row with the names of the columns, if there is one
 * @param body the sampled rows below all these
 * @param guessed whether the rest of the file has to confirm that the top row is a header or an
 *     edge
 */
public record Heading(
    List<Row> titles, List<Row> counts, @Nullable Row header, Sample body, boolean guessed) {
  public static final int MAX_TITLES = 30;

  Heading(List<Row> titles, @Nullable Row header, Sample body, boolean guessed) {
    this(titles, List.of(), header, body, guessed);
  }

  /** Finds it in the first rows of a table, the comments among them. */
  public static Heading find(List<Row> first, Request request, RowSource source) {
    boolean blanks = source.isSplitAtBlanks();
    int maxTitles = source.isInMemory() ? 0 : MAX_TITLES;
    Sample sample = Sample.withoutComments(first);
    List<Row> rows = sample.rows();
    Boolean given = request.header;
    if (!Boolean.FALSE.equals(given)) {
      for (int i = 0; i < Math.min(rows.size(), maxTitles + 1); i++) {
        if (hasNames(rows.get(i), request) && areTitles(rows.subList(0, i), sample.from(i + 1))) {
          boolean sure = given != null || request.namesColumns() || rows.get(i).filled() > 2;
          return new Heading(rows.subList(0, i), rows.get(i), sample.from(i + 1), !sure);
        }
      }
      Heading inComment = CommentHeader.find(first, request, blanks);
      if (inComment != null) {
        return inComment;
      }
    }
    int start = 0;
    while (start < Math.min(rows.size() - 1, maxTitles)
        && isTitle(rows.get(start), sample.from(start + 1), blanks)) {
      start++;
    }
    return rows.isEmpty() ? new Heading(rows, null, sample, false) : below(sample, start, given);
  }

  /** The note on so many titles. */
  public static String skipped(int titles, Row first) {
    return Words.fill(
        "Skipped %s above the table, from %s on.", Words.count(titles, "line"), first.shown());
  }

  /** The header, or else the first edge. */
  public Row top() {
    return header == null ? body.rows().get(0) : header;
  }

  /** The header's cells, each above its column; empty if there is no header. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    if (header != null) {
      if (header.width() + 1 == body.width() && hasRowNames(header)) {
        names.add("");
      }
      names.addAll(header.cells().subList(0, header.width()));
    }
    return names;
  }

  /** The columns that most rows reach and some fill, without those that number the rows. */
  public List<Integer> dataColumns() {
    List<String> names = names();
    List<Integer> used = new ArrayList<>(body.usedColumns());
    int width = Math.max(names.size(), body.width());
    while (used.size() > 2 && used.get(used.size() - 1) >= width) {
      used.remove(used.size() - 1);
    }
    while (used.size() > 2 && isIndex(used, names)) {
      used.remove(0);
    }
    return used;
  }

  /** R's write.table leaves out the name above the row names, and pandas leaves only blanks. */
  private boolean hasRowNames(Row top) {
    boolean distinct = body.values(0).size() == body.rows().size();
    boolean quoted = body.rows().stream().allMatch(row -> row.quoted().get(0));
    boolean alike = body.isNaturals(1) == body.isNaturals(2);
    return !top.cell(0).isEmpty()
        && distinct
        && (alike || top.width() > 2)
        && (quoted
            || (body.isNaturals(0) && !body.isNumbers(1))
            || (body.rises(0) && !body.isPath(0, 1)));
  }

  private boolean isIndex(List<Integer> used, List<String> names) {
    int column = used.get(0);
    if (column < names.size() && ColumnNames.isIndex(names.get(column))) {
      return true;
    }
    Row row = body.rows().get(0);
    boolean beforeTexts = !body.isNumbers(used.get(1)) && !body.isNumbers(used.get(2));
    boolean quotedByR = row.quoted().get(column) && !row.quoted().get(used.get(1));
    return body.rows().size() > 1
        && body.rises(column)
        && body.rows().stream().allMatch(each -> each.dictionary().isEmpty())
        && (quotedByR || (beforeTexts && body.meet(used.get(1), used.get(2))));
  }

  private static Heading below(Sample sample, int start, @Nullable Boolean given) {
    List<Row> rows = sample.rows();
    Row top = rows.get(start);
    List<Row> titles = rows.subList(0, start);
    Sample rest = sample.from(start + 1);
    int edges = given == null ? afterCounts(sample, start) : start;
    if (edges > start) {
      return new Heading(titles, rows.subList(start, edges), null, sample.from(edges), false);
    }
    TopRow kind = given == null ? TopRow.judge(top, rest) : given ? TopRow.HEADER : TopRow.EDGE;
    if (kind.isEdge()) {
      return new Heading(titles, null, sample.from(start), kind == TopRow.LIKELY_EDGE);
    } else if (top.width() != rest.width() && top.cells().stream().allMatch(Cells::isNumber)) {
      return new Heading(rows.subList(0, start + 1), null, rest, false); // counts
    }
    return new Heading(titles, top, rest, kind == TopRow.LIKELY_HEADER);
  }

  /** Passes "n", or "n" and "m" on two lines, or a line "n m" or "n n m" that can be no edge. */
  private static int afterCounts(Sample sample, int start) {
    List<Row> rows = sample.rows();
    int end = start;
    while (end < Math.min(start + 2, rows.size() - 1) && isWholeNumbers(rows.get(end), 1)) {
      end++;
    }
    Row top = rows.get(start);
    Sample rest = sample.from(Math.max(end, start + 1));
    int width = rest.width();
    boolean pair = isWholeNumbers(top, 2) && width == 3 && rest.isNaturals(2);
    boolean square =
        isWholeNumbers(top, 3)
            && top.cell(0).equals(top.cell(1))
            && (width == 2
                || (Cells.natural(top.cell(2)) == rest.rows().size()
                    && rest.rows().size() > 1
                    && Cells.natural(top.cell(0)) > 2));
    return !rest.isEven() || width < 2 ? start : pair || square ? start + 1 : end;
  }

  private static boolean isWholeNumbers(Row row, int count) {
    return row.width() == count
        && row.dictionary().isEmpty()
        && row.cells().stream().limit(count).allMatch(cell -> Cells.natural(cell) >= 0);
  }

  /** Whether a row has the names that the user gave, or else well-known ones. */
  static boolean hasNames(Row row, Request request) {
    return namesTheEnds(row, request) || namesTheLengths(row, request);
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
  static boolean areTitles(List<Row> above, Sample below) {
    Set<String> labels = below.values(0, 1);
    return above.stream()
        .noneMatch(
            row ->
                row.filled() > 1 && (labels.contains(row.cell(0)) || labels.contains(row.cell(1))));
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
}
