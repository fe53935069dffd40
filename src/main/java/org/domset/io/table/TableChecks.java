package org.domset.io.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.formats.Request;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** The questions about a table that only all of it answers. One that stays open is an error. */
final class TableChecks {
  private static final String HEADER_OPTIONS =
      "Give header(true) or --header to skip it, or header(false) or --no-header to read it as an"
          + " edge.";
  private static final Pattern SNAP_COUNTS =
      Pattern.compile("(?i)nodes: *(\\d{1,18})\\s+edges: *(\\d{1,18})");
  private static final Pattern DIRECTED = Pattern.compile("(?i)[#%]\\s*(directed graph|asym )");
  private static final Pattern UNDIRECTED = Pattern.compile("(?i)[#%]\\s*(undirected graph|sym )");
  private static final Pattern BIPARTITE =
      Pattern.compile("%\\s*bip (un|pos|multi|signed|weighted)");

  private final RowSource rows;
  private final Heading heading;
  private final boolean headerIsGiven;
  private final EdgeCollector tally;
  private @Nullable Row first;
  private @Nullable Row last;
  private @Nullable Row counts;
  private long announcedVertices;
  private long announcedEdges;
  private boolean directed;
  private boolean undirected;
  private boolean firstEndsRecur;
  private boolean firstEdgeRecurs;
  private boolean lastIsNew;
  private int verticesSoFar;

  TableChecks(RowSource rows, Heading heading, Request request, EdgeCollector tally) {
    this.rows = rows;
    this.heading = heading;
    this.headerIsGiven = request.header != null;
    this.tally = tally;
  }

  /** Takes in what the comments of SNAP and KONECT say. */
  void above(Row row) {
    Matcher snap = SNAP_COUNTS.matcher(row.remark());
    if (snap.find()) {
      counts = row;
      announcedVertices = Long.parseLong(snap.group(1));
      announcedEdges = Long.parseLong(snap.group(2));
    } else if (BIPARTITE.matcher(row.remark()).lookingAt()) {
      throw rows.error(
          row,
          "%s announces a bipartite graph, in which the same id in the two columns means two"
              + " vertices. Give one side other labels, and delete this comment.",
          Words.quote(row.remark()));
    }
    directed |= DIRECTED.matcher(row.remark()).lookingAt();
    undirected |= UNDIRECTED.matcher(row.remark()).lookingAt();
  }

  /** Takes in a row with its ends. Those of the first row are the vertices 0 and 1. */
  void row(Row row, int u, int v) {
    if (first == null) {
      first = row;
      firstEndsRecur = u == v;
    } else {
      firstEdgeRecurs |= u + v == 1 && u * v == 0;
      firstEndsRecur |= Math.min(u, v) <= 1 && !(u == 0 && v == 1);
    }
    last = row;
    lastIsNew = u == verticesSoFar;
    verticesSoFar = tally.labels().size();
  }

  void settle(EndColumns ends) {
    tally.details().point(undirected ? tally.edges() : 0, false);
    tally.directed(directed ? tally.edges() : 0);
    Row header = heading.header();
    if (header != null) {
      settleHeader(header, header.cell(ends.from()), header.cell(ends.to()));
    } else if (first != null && !headerIsGiven) {
      settleFirstEdge(first);
    }
    if (last != null && lastIsNew && last.cell(ends.from()).matches("(?i)(grand )?total:?|sum:?")) {
      throw rows.error(
          last, "%s may be an edge or a sum. Delete the sum, or move the edge up.", last.shown());
    }
    if (counts != null) {
      settleCounts(counts);
    }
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

  private void settleFirstEdge(Row row) {
    if (heading.guessed() && !firstEndsRecur) {
      throw rows.error(
          row,
          "%s may be a header, or an edge that touches no other. %s",
          row.shown(),
          HEADER_OPTIONS);
    } else if (isCounts(row)) {
      throw rows.error(
          row,
          "%s may be an edge, or the numbers of vertices and edges. %s To keep vertices without"
              + " edges, write \"p ds VERTICES EDGES\" and count from 1.",
          row.shown(),
          HEADER_OPTIONS);
    } else if (rows.separator() == ','
        && Heading.countsColumns(row)
        && row.dictionary().isEmpty()
        && !firstEdgeRecurs) {
      tally.note(
          "The first row, 0,1, was read as an edge. If it is the header that pandas gives to unnamed"
              + " columns, give header(true) or --header.");
    }
  }

  /** Whether a row is "n m" or "n n m" for the rows below it. */
  private boolean isCounts(Row row) {
    long vertices = Cells.natural(row.cell(0));
    long edges = tally.edges() - 1;
    boolean square = row.cell(0).equals(row.cell(1)) && Cells.natural(row.cell(2)) == edges;
    List<String> labels = tally.labels();
    return edges > 0
        && (square || Cells.natural(row.cell(1)) == edges)
        && labels.stream()
            .skip(2)
            .mapToLong(Cells::natural)
            .allMatch(id -> id >= 0 && id <= vertices)
        && vertices > 1;
  }

  private void settleCounts(Row comment) {
    if (tally.edges() < announcedEdges && 2 * tally.edges() != announcedEdges) {
      throw rows.error(
          comment,
          "the comment promises %d edges, but the file has %d. It may be cut off: fetch it again,"
              + " or delete this comment.",
          announcedEdges,
          tally.edges());
    } else if (announcedVertices > tally.labels().size()) {
      tally.note(
          Words.fill(
              "A comment announces %d vertices, but the edges name only %d. The others are left out.",
              announcedVertices, tally.labels().size()));
    }
  }
}
