package org.domset.io.edges;

import java.io.IOException;
import org.domset.graph.InputException;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.table.AdjacencyReader;
import org.domset.io.table.Heading;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.table.Sample;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/** The cells that each row of a table of edges must have, as its first rows show. */
final class RowShape {
  private final RowSource rows;
  private final Heading heading;
  private final EndColumns ends;
  private final int width;
  private final boolean anyWidth;
  private final boolean optionalFractions;

  /** Whether the ends are numbers. */
  final boolean numbered;

  RowShape(RowSource rows, Heading heading, EndColumns ends, Request request) {
    this.rows = rows;
    this.heading = heading;
    this.ends = ends;
    Sample body = heading.body();
    Row header = heading.header();
    this.width = header == null ? body.width() : Math.max(ends.names().size(), header.size());
    this.numbered = body.isNumbers(ends.from()) && body.isNumbers(ends.to());
    this.anyWidth =
        header == null && (!request.columns.isEmpty() || request.format == Format.EDGES);
    this.optionalFractions = body.rows().stream().allMatch(this::endsInFractions);
  }

  /** Whether a row has both ends, and no more cells than the others. */
  boolean allows(Row row) {
    return row.width() > Math.max(ends.from(), ends.to()) && row.width() <= width;
  }

  /** Refuses a row with too few cells or too many. */
  void require(Row row) {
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
          "%s has %d cells, but %d were expected.%s",
          row.shown(),
          row.width(),
          row.dictionary().isEmpty() ? width : 2,
          adviceOnWidth(row));
    }
  }

  /** Further cells may be ignored only if they are no neighbours, and no part of a label. */
  private String adviceOnWidth(Row row) {
    String lists = AdjacencyReader.advice(heading, rows);
    boolean known =
        row.width() > Math.max(ends.from(), ends.to())
            && row.cells().stream().skip(2).allMatch(cell -> numbered || Cells.isNumber(cell));
    if (!lists.isEmpty()) {
      return lists;
    } else if (known && heading.header() == null) {
      return Words.fill(
          " If it is the edge %s to %s, give %s.",
          Words.quote(row.cell(ends.from())),
          Words.quote(row.cell(ends.to())),
          ends.option(ends.from(), ends.to()));
    } else if (!rows.isText()) {
      return " Give each column a name, or clear the further cells.";
    }
    return Words.fill(
        " Put a label with %s in quotes, and give all rows the same columns.",
        rows.isSplitAtBlanks() ? "a space" : "'" + rows.separator() + "'");
  }

  /** A weight such as 0.5 may be left out: it is neither a neighbour nor the end of a label. */
  private boolean endsInFractions(Row row) {
    return ends.to() == 1
        && row.cells().stream().skip(2).allMatch(c -> Cells.isNumber(c) && Cells.natural(c) < 0);
  }

  InputException halfEdge(Row row) {
    return rows.error(
        row,
        "%s has one vertex, and an edge needs two. Add the other%s. A vertex without edges belongs in a table for verticesFrom(FILE) or --vertices FILE.",
        row.shown(),
        rows.isText() && isLast() ? "; the file may be cut off" : "");
  }

  private boolean isLast() {
    try {
      return rows.next() == null;
    } catch (IOException | InputException furtherFault) {
      return false;
    }
  }
}
