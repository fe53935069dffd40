package org.domset.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.graph.InputException;
import org.domset.io.formats.Request;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the two columns of a table that hold the ends of its edges, or refuses to guess. */
final class EndColumns {
  private static final int ENOUGH_ROWS = 3;
  private static final long SMALLEST_TIMESTAMP = 1_000_000_000;
  private static final String MATRIX =
      "%s begins a matrix, it seems, and only lists of edges are supported. Save one edge a row, or"
          + " use Matrix Market.";

  private final RowSource rows;
  private final Sample body;
  private final @Nullable Row header;

  /** The header's cells, each above its column; empty if there is no header. */
  private final List<String> names = new ArrayList<>();

  private final int[] columns;
  private final int lengths;

  EndColumns(RowSource rows, Heading heading, Request request) {
    this.rows = rows;
    this.body = heading.body();
    this.header = heading.header();
    if (header != null) {
      if (header.width() + 1 == body.width() && hasRowNames(header)) {
        names.add("");
      }
      names.addAll(header.cells().subList(0, header.width()));
    }
    int[] given = request.columns.isEmpty() ? null : chosen(request.columns);
    String length = request.wanted.lengths();
    this.lengths =
        length == null ? -1 : lengthColumn(length, given == null ? new int[] {0, 1} : given);
    this.columns = given == null ? detect() : given;
    if (lengths == from() || lengths == to()) {
      throw Words.error(
          rows.name(),
          "the column %s holds ends of edges. Name another for their lengths.",
          describe(lengths));
    }
  }

  /** The column of the lengths; or -1 if none are wanted, or they stand in braces. */
  int lengths() {
    return lengths;
  }

  private int lengthColumn(String name, int[] likelyEnds) {
    if (name.matches("#?\\d+") || !ColumnNames.find(names, name).isEmpty()) {
      return column(name, true);
    } else if (body.rows().stream().anyMatch(row -> !row.dictionary().isEmpty())) {
      return -1;
    } else if (header == null
        && (body.width() == 3 || (body.width() > 3 && ColumnNames.isWeight(name)))) {
      return IntStream.range(0, 3)
          .filter(c -> c != likelyEnds[0] && c != likelyEnds[1])
          .min()
          .orElseThrow();
    }
    return column(name, true);
  }

  int from() {
    return columns[0];
  }

  int to() {
    return columns[1];
  }

  List<String> names() {
    return names;
  }

  /** A column by its name, or else by its position. */
  String describe(int column) {
    return column < names.size() && !names.get(column).isEmpty()
        ? Words.quote(names.get(column))
        : Integer.toString(column + 1);
  }

  /** R's write.table leaves out the name above the row names, and pandas leaves only blanks. */
  private boolean hasRowNames(Row top) {
    boolean distinct = body.values(0).size() == body.rows().size();
    boolean quoted = body.rows().stream().allMatch(row -> row.quoted().get(0));
    boolean alike = body.isNaturals(1) == body.isNaturals(2);
    return !top.cell(0).isEmpty()
        && distinct
        && alike
        && (quoted
            || (body.isNaturals(0) && !body.isNumbers(1))
            || (body.rises(0) && !isPath(0, 1)));
  }

  private int[] chosen(List<String> wanted) {
    boolean byName = wanted.stream().noneMatch(name -> ColumnNames.find(names, name).isEmpty());
    int[] chosen = wanted.stream().mapToInt(name -> column(name, byName)).toArray();
    if (chosen[0] == chosen[1]) {
      throw Words.error(
          rows.name(), "both ends are in column %s. Name two columns.", describe(chosen[0]));
    }
    return chosen;
  }

  private int column(String name, boolean preferName) {
    int width = Math.max(names.size(), body.rows().stream().mapToInt(Row::size).max().orElse(0));
    return ColumnNames.choose(names, name, preferName, width, rows.name(), top().shown());
  }

  private int[] detect() {
    List<int[]> named = ColumnNames.ends(names);
    if (isLabelledMatrix()) {
      throw doubt(MATRIX);
    } else if (named.size() == 1) {
      return named.get(0);
    } else if (named.size() > 1) {
      throw doubt("several pairs of columns in %s could hold the ends.");
    }
    List<Integer> used = new ArrayList<>(body.usedColumns());
    if (used.size() > 2) {
      used.remove(Integer.valueOf(lengths));
    }
    while (used.size() > 2 && isIndex(used)) {
      used.remove(0);
    }
    if (used.size() < 2) {
      if (body.rows().isEmpty() && names.size() >= 2) {
        return new int[] {0, 1};
      }
      throw rows.error(
          top(),
          "%s has one column, and an edge needs two. Put a comma, semicolon, tab or space between"
              + " its ends, or name the character, as in separator(':') or --separator :.",
          top().shown());
    }
    int[] first = {used.get(0), used.get(1)};
    refuseOtherTables(used, first);
    if (used.size() > 2 && used.get(2) < Math.max(names.size(), body.width())) {
      requireNoRival(used, first);
    }
    return first;
  }

  private boolean isIndex(List<Integer> used) {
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

  private void refuseOtherTables(List<Integer> used, int[] first) {
    if (isMatrix(used)) {
      throw doubt(MATRIX);
    } else if (first[1] < names.size()
        && ColumnNames.describeVertices(names.get(first[0]), names.get(first[1]))) {
      throw doubt("%s heads a list of vertices, it seems. Read the table of edges instead.");
    } else if (hasFractions(first[0]) != hasFractions(first[1])) {
      throw doubt("one of the first two columns of %s holds measures, not vertices.");
    }
  }

  /** Whether the names of the columns are those of the rows, with numbers between them. */
  private boolean isLabelledMatrix() {
    int size = Math.min(body.rows().size(), names.size() - 1);
    return size >= 2
        && body.isNumbers(1)
        && body.isNumbers(2)
        && (size >= ENOUGH_ROWS || !body.isNumbers(0))
        && IntStream.range(0, size)
            .allMatch(i -> names.get(i + 1).equals(body.rows().get(i).cell(0)));
  }

  private boolean isMatrix(List<Integer> used) {
    int size = body.rows().size();
    int left = used.get(0);
    if (used.size() < ENOUGH_ROWS || size < ENOUGH_ROWS) {
      return false;
    }
    boolean zeroDiagonal =
        body.width() - left >= size
            && IntStream.range(0, size)
                .allMatch(i -> Cells.isZero(body.rows().get(i).cell(left + i)));
    boolean bits =
        body.all(left, EndColumns::isBit)
            && body.all(used.get(1), EndColumns::isBit)
            && body.all(used.get(2), EndColumns::isBit);
    return zeroDiagonal || bits;
  }

  /** Refuses the first two columns if a later one could as well hold an end. */
  private void requireNoRival(List<Integer> used, int[] first) {
    int from = first[0];
    int to = first[1];
    int third = used.get(2);
    boolean rival;
    if (body.isNumbers(from) && body.isNumbers(to)) {
      boolean numbered = body.rows().size() >= ENOUGH_ROWS && body.rises(from) && !isPath(from, to);
      boolean timed = isTimestamps(from) && !isTimestamps(to) && !isTimestamps(third);
      rival =
          (numbered || timed)
              && body.isNaturals(third)
              && body.values(third).size() > 1
              && !(third < names.size() && ColumnNames.isWeight(names.get(third)));
    } else {
      boolean meet = body.meet(from, to);
      rival = !meet && body.isNumbers(from) != body.isNumbers(to);
      for (int later : used.subList(2, used.size())) {
        if (!body.isNumbers(later)) {
          rival |= body.meet(later, from) || body.meet(later, to) || (!meet && header == null);
        }
      }
    }
    if (rival || ColumnNames.speakAgainst(names, from, to)) {
      throw doubt(
          "it is not clear which two cells of %s are the ends."
              + (rows.isSplitAtBlanks()
                  ? " Labels with spaces need quotes, and lists of neighbours need "
                      + Words.option("format", "adjlist")
                      + "."
                  : ""));
    }
  }

  /** Whether each edge begins where the one before it ended. */
  private boolean isPath(int from, int to) {
    List<Row> all = body.rows();
    return IntStream.range(1, all.size())
        .allMatch(i -> all.get(i).cell(from).equals(all.get(i - 1).cell(to)));
  }

  private boolean isTimestamps(int column) {
    return body.all(column, cell -> Cells.natural(cell) >= SMALLEST_TIMESTAMP);
  }

  private boolean hasFractions(int column) {
    return body.isNumbers(column)
        && 2 * body.cells(column).stream().filter(c -> c.matches("-?\\d*[.,]\\d*[1-9]0*")).count()
            >= body.rows().size();
  }

  private static boolean isBit(String cell) {
    return Cells.isZero(cell) || cell.matches("(?i)1(\\.0*(e\\+00)?)?|true|false");
  }

  private Row top() {
    return header == null ? body.rows().get(0) : header;
  }

  private InputException doubt(String problem) {
    return rows.error(
        top(),
        problem
            + " If two of its columns hold the ends, give their names or positions with columns(A, B)"
            + " or --columns A,B.",
        top().shown());
  }
}
