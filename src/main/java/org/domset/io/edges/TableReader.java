package org.domset.io.edges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.domset.Instance;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.Heading;
import org.domset.io.table.Lookahead;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.table.Sample;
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
  /** So many rows are weighed where there are more than two columns to choose from. */
  private static final int WEIGHED_ROWS = 10_000;

  private final RowSource rows;
  private final Heading heading;
  private final EndColumns ends;
  private final EdgeCollector tally;
  private final LabelChecks labels;
  private final Extras extras;
  private final TableChecks doubts;
  private final RowShape shape;
  private final Sides sides = new Sides();
  private final @Nullable Zeros zeros;
  private final boolean exact;

  /** What stands before a label in each of the two columns; empty, unless they are two kinds. */
  private final String[] prefixes = {"", ""};

  private final Occurrences comments = new Occurrences();
  private final Occurrences headers = new Occurrences();
  private final Occurrences loners = new Occurrences();

  private TableReader(
      RowSource rows, Heading heading, EndColumns ends, Request request, Details details) {
    this.rows = rows;
    this.tally = new EdgeCollector(0, details);
    details.pointByDefault();
    if (rows.separator() == ';') {
      details.expectCommas();
    }
    this.heading = heading;
    this.ends = ends;
    this.exact = request.exactLabels;
    this.shape = new RowShape(rows, heading, ends, request);
    this.labels = new LabelChecks(rows, tally, exact);
    this.extras = new Extras(ends, tally);
    this.doubts = new TableChecks(rows, heading, request, tally);
    this.zeros = request.format == Format.EDGES ? null : new Zeros(heading, ends, tally);
    if (request.bipartite) {
      separateSides();
    }
  }

  /** {@code first} are the rows that were looked at. */
  public static Instance read(Lookahead rows, List<Row> first, Request request, Details details)
      throws IOException {
    Heading heading = Heading.find(first, request, rows);
    if (heading.header() == null && heading.body().rows().isEmpty()) {
      throw Words.error(
          rows.name(),
          "it holds no edges, only comments. If labels begin with # or %%, add a header such as"
              + " source,target.");
    }
    List<Row> body = new ArrayList<>(heading.body().rows());
    if (request.columns.isEmpty() && heading.dataColumns().size() > 2) {
      List<Row> more = rows.peek(WEIGHED_ROWS);
      body.addAll(Sample.withoutComments(more.subList(first.size(), more.size())).rows());
    }
    EndColumns ends = new EndColumns(rows, heading, new Sample(body), request);
    TableReader reader = new TableReader(rows, heading, ends, request, details);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      reader.take(row);
    }
    return reader.finish();
  }

  private void separateSides() {
    boolean named =
        !ends.name(ends.from()).isEmpty()
            && !ends.name(ends.to()).isEmpty()
            && !ends.name(ends.from()).equals(ends.name(ends.to()));
    prefixes[0] = (named ? ends.name(ends.from()) : "left") + ":";
    prefixes[1] = (named ? ends.name(ends.to()) : "right") + ":";
  }

  private void take(Row row) {
    Row header = heading.header();
    if (header != null && row.number() <= header.number()) {
      doubts.above(row);
    } else if (row.isMarked() && isComment(row)) {
      if (tally.labels().isEmpty()) {
        doubts.above(row);
        if (TableChecks.announcesTwoKinds(row)) {
          separateSides();
        }
      } else {
        comments.add(row);
      }
    } else if (header != null && row.cells().equals(header.cells()) && repeatsHeader()) {
      headers.add(row);
    } else if (!tally.labels().isEmpty()
        || !(heading.titles().contains(row) || heading.counts().contains(row))) {
      shape.require(row);
      edge(row);
    }
  }

  /** Under the header "a,b", the row "a,b" is an edge; under "source,target" it never is. */
  private boolean repeatsHeader() {
    return rows.isText()
        && (shape.numbered || ColumnNames.isSurelyHeader(ends.names()))
        && !ends.names().stream().allMatch(Cells::isNumber);
  }

  /** A line that begins with # or % may also be an edge, as between hashtags. */
  private boolean isComment(Row row) {
    boolean spaced = row.cell(0).matches("(?s)[#%]+([\\s!].*)?");
    boolean shaped = shape.allows(row);
    if (Cells.isMissingMark(row.cell(0))) {
      return false;
    } else if (!shaped || shape.numbered) {
      return true;
    } else if (spaced && (rows.isSplitAtBlanks() || tally.labels().isEmpty())) {
      return true;
    } else if (!spaced && (exact || heading.header() != null)) {
      return false;
    }
    throw rows.error(
        row,
        "%s may be a comment or an edge. If it is a comment, delete it; if it is an edge, %s.%s",
        Words.quote(row.remark()),
        spaced ? "put the label in quotes" : "give " + LabelChecks.EXACT,
        spaced || !tally.labels().isEmpty()
            ? ""
            : " If it names the columns, give header(true) or --header.");
  }

  private void edge(Row row) {
    int u = vertex(row, ends.from(), ends.to());
    NeighbourLists lists = ends.lists();
    if (lists != null && u >= 0) {
      for (String label : lists.split(row.cell(ends.to()))) {
        join(row, u, labels.vertex(prefixes[1], label, row, ends.to()));
      }
    } else {
      join(row, u, vertex(row, ends.to(), ends.from()));
    }
  }

  private void join(Row row, int u, int v) {
    if (u >= 0 && v >= 0) {
      sides.add(u, v);
      if (zeros == null || !zeros.holds(row, u, v)) {
        tally.edge(u, v);
        extras.count(row);
      }
    } else if (heading.header() == null) {
      throw shape.halfEdge(row);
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
    } else if (Cells.isMissingMark(cell) && !row.quoted().get(column) && !exact) {
      // Only a word such as NA may be a label; #N/A and <NA> never are.
      if (shape.numbered
          || !Character.isLetter(cell.charAt(0))
          || (row.quoted().get(other) && quotesAll(other))) {
        return -1;
      }
      throw rows.error(
          row,
          "%s may be a label or a missing value. If it is missing, leave the cell empty; if it is a label, give %s.",
          Words.quote(cell),
          LabelChecks.EXACT);
    }
    boolean guarded = rows.isText() && !rows.isSplitAtBlanks();
    return labels.vertex(
        prefixes[column == ends.from() ? 0 : 1],
        guarded ? CsvWriter.unguard(cell) : cell,
        row,
        column);
  }

  /** R puts all texts in quotes, so that NA without them is surely missing. */
  private boolean quotesAll(int column) {
    return heading.body().rows().stream()
        .allMatch(row -> row.quoted().get(column) || Cells.isMissingMark(row.cell(column)));
  }

  private Instance finish() {
    tally.note(
        Words.fill(
            "The columns %s and %s are the ends of %s edges%s.",
            ends.describe(ends.from()),
            ends.describe(ends.to()),
            tally.details().isDirected() ? "the" : "undirected",
            heading.header() == null ? "; there is no header" : ""));
    ends.notes().forEach(tally::note);
    if (ends.lists() != null) {
      tally.note("Each cell of column " + ends.describe(ends.to()) + " is a list of neighbours.");
    }
    if (!prefixes[0].isEmpty()) {
      tally.note(
          Words.fill(
              "They hold two kinds of vertex, whose labels begin with %s and %s.",
              Words.quote(prefixes[0]), Words.quote(prefixes[1])));
    }
    if (!heading.titles().isEmpty()) {
      tally.note(Heading.skipped(heading.titles().size(), heading.titles().get(0)));
    }
    labels.finish();
    if (zeros != null) {
      zeros.settle(sides, rows.name());
    }
    doubts.settle(ends, sides, prefixes);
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
