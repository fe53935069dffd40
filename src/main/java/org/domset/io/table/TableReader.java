package org.domset.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.domset.Instance;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Details;
import org.domset.io.write.CsvWriter;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV, edge lists and tables in memory. The first rows decide on the {@link Heading} and the
 * {@link EndColumns}; every later row must fit them, and {@link TableChecks} looks at the whole.
 */
public final class TableReader {
  private static final int SAMPLED_ROWS = 1000;
  private static final int SAMPLED_CELLS = 200_000;

  private final RowSource rows;
  private final Heading heading;
  private final EndColumns ends;
  private final EdgeCollector tally;
  private final LabelChecks labels;
  private final Extras extras;
  private final TableChecks doubts;
  private final int width;
  private final boolean numbered;
  private final boolean anyWidth;
  private final boolean optionalFractions;
  private final Occurrences comments = new Occurrences();
  private final Occurrences headers = new Occurrences();
  private final Occurrences loners = new Occurrences();

  private TableReader(RowSource rows, Heading heading, Request request, Details details) {
    this.rows = rows;
    this.tally = new EdgeCollector(0, details);
    details.pointByDefault();
    if (rows.separator() == ';') {
      details.expectCommas();
    }
    this.heading = heading;
    this.ends = new EndColumns(rows, heading, request);
    Sample body = heading.body();
    Row header = heading.header();
    this.width = header == null ? body.width() : Math.max(ends.names().size(), header.size());
    this.numbered = body.isNumbers(ends.from()) && body.isNumbers(ends.to());
    this.anyWidth =
        header == null && (!request.columns.isEmpty() || request.format == Format.EDGES);
    this.optionalFractions = body.rows().stream().allMatch(this::endsInFractions);
    this.labels = new LabelChecks(rows, tally);
    this.extras = new Extras(ends, tally);
    this.doubts = new TableChecks(rows, heading, request, tally);
  }

  public static Instance read(RowSource rows, Request request, Details details) throws IOException {
    List<Row> first = sample(rows);
    Heading heading = Heading.find(first, request, rows);
    if (heading.header() == null && heading.body().rows().isEmpty()) {
      throw Words.error(
          rows.name(),
          "it holds no edges, only comments. If labels begin with # or %%, add a header such as"
              + " source,target.");
    }
    TableReader reader = new TableReader(rows, heading, request, details);
    for (Row row : first) {
      reader.take(row);
    }
    for (Row row = rows.next(); row != null; row = rows.next()) {
      reader.take(row);
    }
    return reader.finish();
  }

  private static List<Row> sample(RowSource rows) throws IOException {
    List<Row> first = new ArrayList<>();
    int data = 0;
    long cells = 0;
    while (data < SAMPLED_ROWS && (cells < SAMPLED_CELLS || first.size() < SAMPLED_ROWS / 100)) {
      Row row = rows.next();
      if (row == null) {
        break;
      }
      first.add(row);
      data += row.isMarked() ? 0 : 1;
      cells += row.size() + 1;
    }
    return first;
  }

  private void take(Row row) {
    Row header = heading.header();
    if (header != null && row.number() <= header.number()) {
      doubts.above(row);
    } else if (row.isMarked() && isComment(row)) {
      if (tally.labels().isEmpty()) {
        doubts.above(row);
      } else {
        comments.add(row);
      }
    } else if (header != null && row.cells().equals(header.cells()) && repeatsHeader()) {
      headers.add(row);
    } else if (!tally.labels().isEmpty() || !heading.titles().contains(row)) {
      requireWidth(row);
      edge(row);
    }
  }

  /** Under the header "a,b", the row "a,b" is an edge; under "source,target" it never is. */
  private boolean repeatsHeader() {
    return rows.isText()
        && (numbered || ColumnNames.isSurelyHeader(ends.names()))
        && !ends.names().stream().allMatch(Cells::isNumber);
  }

  /** A line that begins with # or % may also be an edge, as between hashtags. */
  private boolean isComment(Row row) {
    boolean spaced = row.cell(0).matches("(?s)[#%]+([\\s!].*)?");
    boolean shaped = row.width() > Math.max(ends.from(), ends.to()) && row.width() <= width;
    if (Cells.isMissingMark(row.cell(0))) {
      return false;
    } else if (!shaped || numbered) {
      return true;
    } else if (spaced && (rows.isSplitAtBlanks() || tally.labels().isEmpty())) {
      return true;
    } else if (!spaced && heading.header() != null) {
      return false;
    }
    throw rows.error(
        row,
        "%s may be a comment or an edge. Delete the comment, or put the label in quotes.",
        Words.quote(row.remark()));
  }

  private void requireWidth(Row row) {
    boolean headed = heading.header() != null;
    if (row.size() <= Math.max(ends.from(), ends.to())) {
      throw halfEdge(row);
    }
    boolean fits;
    if (anyWidth) {
      fits = true;
    } else if (!row.dictionary().isEmpty() && !headed) {
      fits = row.width() <= 2;
    } else if (headed && !rows.isSplitAtBlanks()) {
      fits = row.width() <= width;
    } else {
      fits = row.width() == width || row.width() < 2 || (optionalFractions && endsInFractions(row));
      fits |= !rows.isSplitAtBlanks() && row.width() < width && row.size() >= width;
    }
    if (!fits) {
      throw rows.error(
          row,
          "%s has %d cells, but %d were expected. Put a label with %s in quotes. For lists of"
              + " neighbours give %s; to ignore all further cells, %s.",
          row.shown(),
          row.width(),
          row.dictionary().isEmpty() ? width : 2,
          rows.isSplitAtBlanks() ? "a space" : "'" + rows.separator() + "'",
          Words.option("format", "adjlist"),
          headed ? "name them in the header" : "columns(1, 2) or --columns 1,2");
    }
  }

  /** A weight such as 0.5 may be left out: it is neither a neighbour nor the end of a label. */
  private boolean endsInFractions(Row row) {
    return ends.to() == 1
        && row.cells().stream().skip(2).allMatch(c -> Cells.isNumber(c) && Cells.natural(c) < 0);
  }

  private void edge(Row row) {
    int u = vertex(row, ends.from(), ends.to());
    int v = vertex(row, ends.to(), ends.from());
    if (u >= 0 && v >= 0) {
      tally.edge(u, v);
      extras.count(row);
    } else if (heading.header() == null) {
      throw halfEdge(row);
    } else {
      loners.add(row);
    }
    doubts.row(row, u, v);
  }

  /** The vertex in a cell, or -1 if the cell is empty or missing. */
  private int vertex(Row row, int column, int other) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      return -1;
    } else if (Cells.isMissingMark(cell) && !row.quoted().get(column)) {
      if (numbered || (row.quoted().get(other) && quotesAll(other))) {
        return -1;
      }
      throw rows.error(
          row,
          "%s may be a label or a missing value. Put a label in quotes; leave a missing value empty.",
          Words.quote(cell));
    }
    boolean guarded = rows.isText() && !rows.isSplitAtBlanks();
    return labels.vertex(guarded ? CsvWriter.unguard(cell) : cell, row, column);
  }

  /** R puts all texts in quotes, so that NA without them is surely missing. */
  private boolean quotesAll(int column) {
    return heading.body().rows().stream()
        .allMatch(row -> row.quoted().get(column) || Cells.isMissingMark(row.cell(column)));
  }

  private RuntimeException halfEdge(Row row) {
    return rows.error(
        row,
        "%s has one vertex, and an edge needs two. Add the other; if this is the last line, the file"
            + " may be cut off. Under a header in CSV, an empty cell declares a vertex without edges.",
        row.shown());
  }

  private Instance finish() {
    tally.note(
        Words.fill(
            "The columns %s and %s are the ends of %s edges%s.",
            ends.describe(ends.from()),
            ends.describe(ends.to()),
            tally.details().isDirected() ? "the" : "undirected",
            heading.header() == null ? "; there is no header" : ""));
    if (!heading.titles().isEmpty()) {
      Row title = heading.titles().get(0);
      tally.note(
          Words.fill(
              "Skipped %s above the table, from %s on.",
              Words.count(heading.titles().size(), "line"), title.shown()));
    }
    labels.finish();
    doubts.settle(ends);
    extras.finish();
    comments.note("Skipped %s among the edges, first in %s.", "comment");
    headers.note("Skipped %s, first in %s.", "repeated header");
    loners.note(
        "Found %s with a missing end, first in %s; the other end is kept as a vertex.", "row");
    return tally.build();
  }

  /** How often something was seen, and where first. */
  private final class Occurrences {
    private long count;
    private @Nullable Row first;

    void add(Row row) {
      first = count++ == 0 ? row : first;
    }

    void note(String template, String thing) {
      if (first != null) {
        tally.note(Words.fill(template, Words.count(count, thing), rows.place(first)));
      }
    }
  }
}
