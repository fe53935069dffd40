package org.domset.io.edges;

import java.util.regex.Pattern;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.formats.Request;
import org.domset.io.table.Heading;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.table.TopRow;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** The questions about a table that only all of it answers. One that stays open is an error. */
final class TableChecks {
  private static final String HEADER_OPTIONS =
      "Give header(true) or --header to skip it, or header(false) or --no-header to read it as an"
          + " edge.";
  private static final Pattern DIRECTED = Pattern.compile("(?i)[#%]\\s*(directed graph|asym )");
  private static final Pattern UNDIRECTED = Pattern.compile("(?i)[#%]\\s*(undirected graph|sym )");
  private static final Pattern BIPARTITE =
      Pattern.compile("%\\s*bip (un|pos|multi|signed|weighted)");
  private static final Pattern KONECT = Pattern.compile("%\\s*(a?sym|bip) ");

  private final RowSource rows;
  private final Heading heading;
  private final boolean headerIsGiven;
  private final boolean columnsAreGiven;
  private final EdgeCollector tally;
  private final Counts counts;
  private boolean ofKonect;
  private @Nullable Row first;
  private @Nullable Row last;
  private boolean directed;
  private boolean undirected;
  private boolean firstEndsRecur;

  // Whether the vertices 0 and 1 are in a later row.
  private boolean zeroRecurs;
  private boolean oneRecurs;

  private boolean firstEdgeRecurs;
  private boolean lastIsNew;
  private int verticesSoFar;

  TableChecks(RowSource rows, Heading heading, Request request, EdgeCollector tally) {
    this.rows = rows;
    this.heading = heading;
    this.headerIsGiven = request.header != null;
    this.columnsAreGiven = !request.columns.isEmpty();
    this.tally = tally;
    this.counts = new Counts(rows, tally);
  }

  /** Whether this is the comment by which KONECT marks a bipartite graph. */
  static boolean announcesTwoKinds(Row comment) {
    return BIPARTITE.matcher(comment.remark()).lookingAt();
  }

  /** Takes in what the comments of SNAP and KONECT say. */
  void above(Row row) {
    ofKonect |= KONECT.matcher(row.remark()).lookingAt();
    counts.comment(row, ofKonect);
    directed |= DIRECTED.matcher(row.remark()).lookingAt();
    undirected |= UNDIRECTED.matcher(row.remark()).lookingAt();
  }

  /** Takes in a row with its ends. Those of the first row are the vertices 0 and 1. */
  void row(Row row, int u, int v) {
    if (first == null) {
      first = row;
      firstEndsRecur = u == v;
    } else {
      zeroRecurs |= u == 0 || v == 0;
      oneRecurs |= u == 1 || v == 1;
      firstEdgeRecurs |= u + v == 1 && u * v == 0;
      firstEndsRecur |= Math.min(u, v) <= 1 && !(u == 0 && v == 1);
    }
    last = row;
    lastIsNew = u == verticesSoFar;
    verticesSoFar = tally.labels().size();
  }

  void settle(EndColumns ends, Sides sides, String[] prefixes) {
    tally.details().point(undirected ? tally.edges() : 0, false);
    tally.directed(directed ? tally.edges() : 0);
    Row header = heading.header();
    if (header != null) {
      settleHeader(header, header.cell(ends.from()), header.cell(ends.to()));
    } else if (!heading.counts().isEmpty()) {
      counts.settleBare(heading.counts());
    } else if (first != null && !headerIsGiven) {
      settleFirstEdge(first, ends);
    }
    if (last != null && lastIsNew && last.cell(ends.from()).matches("(?i)(grand )?total:?|sum:?")) {
      throw rows.error(
          last, "%s may be an edge or a sum. Delete the sum, or move the edge up.", last.shown());
    }
    if (first != null && !columnsAreGiven) {
      sides.requireOneKind(rows, heading.top(), ends, tally.labels());
    }
    counts.settleComments(prefixes[0], prefixes[1]);
  }

  private void settleHeader(Row header, String from, String to) {
    if (heading.guessed() && (tally.has(from) || tally.has(to))) {
      throw rows.error(
          header,
          "%s is like a header, but %s is also a vertex below it. %s",
          header.shown(),
          Words.quote(tally.has(from) ? from : to),
          HEADER_OPTIONS);
    } else if (!rows.isText() && header.size() == 2 && (tally.has(from) || tally.has(to))) {
      tally.note(
          "The name of a column is also a vertex. If the names are an edge, give header(false).");
    }
  }

  private void settleFirstEdge(Row row, EndColumns ends) {
    boolean inFront = ends.from() + ends.to() == 1;
    if (inFront) {
      int named = tally.labels().size() - (zeroRecurs ? 0 : 1) - (oneRecurs ? 0 : 1);
      counts.requireEdge(heading.body().rows(), named);
    }
    boolean likePandas =
        TopRow.countsColumns(row) && row.dictionary().isEmpty() && !firstEdgeRecurs;
    if (likePandas && !inFront) {
      throw rows.error(
          row,
          "%s may be the header that pandas gives to unnamed columns. %s",
          row.shown(),
          HEADER_OPTIONS);
    } else if (heading.guessed() && !firstEndsRecur) {
      throw rows.error(
          row,
          "%s may be a header, or an edge that touches no other. %s",
          row.shown(),
          HEADER_OPTIONS);
    } else if (likePandas && rows.separator() == ',') {
      tally.note(
          "The first row, 0,1, was read as an edge. If it is the header that pandas gives to unnamed"
              + " columns, give header(true) or --header.");
    }
  }
}
