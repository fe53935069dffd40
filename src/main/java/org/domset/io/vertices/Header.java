package org.domset.io.vertices;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.domset.io.table.Heading;
import org.domset.io.table.Row;
import org.domset.io.table.Sample;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/**
 * Tells titles and a header from the first vertices. A row that the graph does not know may be any
 * of the three, so a doubt is refused.
 */
final class Header {
  private final VertexTable table;
  private final List<Row> first;
  private final String costs;

  /** The column that holds most labels, as far as the first rows tell. */
  private final int ids;

  /** The rows that are surely vertices. */
  private final Sample known;

  // Their usual width, and the columns in which they have only numbers.
  private final int width;
  private final BitSet numbers = new BitSet();

  private final int header;
  private int end;

  Header(VertexTable table, List<Row> first, String costs) {
    this.table = table;
    this.first = first;
    this.costs = costs;
    Sample all = new Sample(first);
    ids = all.usedColumns().stream().max(Comparator.comparingInt(c -> labels(all, c))).orElse(0);
    List<Row> rows = first.stream().filter(this::isKnown).toList();
    known = new Sample(rows.isEmpty() ? first.subList(first.size() / 2, first.size()) : rows);
    width = known.width();
    for (int column : known.usedColumns()) {
      numbers.set(column, known.cells(column).stream().allMatch(Cells::isNumber));
    }
    header = table.source.isInMemory() ? 0 : findHeader();
    end = header + 1;
    if (header < 0) {
      while (end < first.size() && isTitle(first.get(end))) {
        end++;
      }
    }
    if (end < first.size() && !rows.isEmpty() && !isKnown(first.get(end))) {
      requireVertex(first.get(end));
    }
  }

  private int labels(Sample sample, int column) {
    Set<String> cells = new HashSet<>(sample.cells(column));
    cells.removeIf(cell -> table.vertex(cell) < 0);
    return cells.size();
  }

  private boolean isKnown(Row row) {
    return table.vertex(row.cell(ids)) >= 0;
  }

  /** It stands above the first known vertex, unless a vertex happens to be called like a column. */
  private int findHeader() {
    int best = -1;
    int most = 0;
    for (int i = 0; i < first.size(); i++) {
      Row row = first.get(i);
      int score = score(row);
      if (score > (isKnown(row) ? Math.max(most, 3) : most)) {
        most = score;
        best = i;
      }
      if (isKnown(row)) {
        break;
      }
    }
    return best;
  }

  /** How much speaks for a row as the header: usual names, and texts above numbers. */
  private int score(Row row) {
    if ((row.width() == 1) != (width == 1) && (width > 1 || table.source.isSplitAtBlanks())) {
      return 0;
    } else if (table.source.isSplitAtBlanks() && row.width() != width && row.width() != width - 1) {
      return 0;
    }
    int score = 0;
    for (int column = 0; column < Math.min(row.width(), IdColumn.MOST_COLUMNS); column++) {
      String cell = row.cell(column);
      if (isUsualName(cell, column)) {
        score += 2;
      } else if (numbers.get(column) && !cell.isEmpty() && !Cells.isPlaceholder(cell)) {
        score += Cells.isNumber(cell) ? -1 : 1;
      }
    }
    return isUsualName(row.cell(ids), ids) ? Math.max(score, 2) : score;
  }

  /** pandas writes 0 above a series without a name, and nothing above its index. */
  private boolean isUsualName(String cell, int column) {
    Role role = Role.of(cell);
    if (column == ids) {
      return cell.isEmpty()
          ? column == 0 && width > 1
          : role != Role.OTHER || (cell.equals("0") && !numbers.get(ids));
    }
    return (role != Role.OTHER && role != Role.THING && role != Role.INDEX)
        || (!cell.isEmpty() && cell.equalsIgnoreCase(costs));
  }

  /** Above a table without a header: words among numbers, a sentence, or the number of rows. */
  private boolean isTitle(Row row) {
    boolean alone = row.filled() == 1 && width > 1;
    if (alone && row.size() == 1 && Cells.isNumber(row.cell(0)) && row.equals(first.get(0))) {
      return Cells.natural(row.cell(0)) >= first.size() - 1;
    }
    return !isKnown(row)
        && ((table.isNumbered && !Cells.isNumber(row.cell(ids)))
            || (alone && row.cell(0).contains(" ")));
  }

  /** Refuses the first row below what was skipped, if it may belong to that. */
  private void requireVertex(Row row) {
    if (header >= 0) {
      if (!table.source.isInMemory() && score(row) >= score(first.get(header))) {
        throw table.source.error(
            row,
            "%s may be the header, and so may %s above it. Call the column of the ids \"id\" in the right one.",
            row.shown(),
            first.get(header).shown());
      }
      return;
    }
    boolean mayCount = row.filled() == 1 && Cells.natural(row.cell(0)) == first.size() - end - 1;
    if (mayCount || !hasData(row)) {
      throw table.source.error(
          row,
          "%s may be a %s, or a vertex without edges. In the first case write \"id\" in place of %s; in the second, put a header above it, with \"id\" in that place.",
          row.shown(),
          mayCount ? "count" : "header",
          Words.quote(row.cell(ids)));
    }
  }

  /** Whether a row has numbers where the vertices do. Years, or 0, 1, 2, may name the columns. */
  private boolean hasData(Row row) {
    boolean counts =
        row.width() > 1
            && IntStream.range(0, row.width()).allMatch(c -> row.cell(c).equals("" + c));
    return !counts
        && numbers.stream()
            .anyMatch(
                c ->
                    Cells.isNumber(row.cell(c))
                        && (c == ids || !row.cell(c).matches("(19|20)\\d\\d")));
  }

  /** The first row below the titles and the header. */
  int end() {
    return end;
  }

  /** The names of the columns, which may also stand in a comment of the table's width. */
  List<String> names(List<Row> comments) {
    Row row = header < 0 ? null : first.get(header);
    for (Row comment : header < 0 ? comments : List.<Row>of()) {
      row = comment.width() == width && score(comment) > width ? comment : row;
    }
    return row == null ? List.of() : row.cells().subList(0, row.width());
  }

  List<String> notes() {
    int titles = header < 0 ? end : header;
    return titles == 0 ? List.of() : List.of(Heading.skipped(titles, first.get(0)));
  }
}
