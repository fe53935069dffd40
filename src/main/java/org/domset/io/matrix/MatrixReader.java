package org.domset.io.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.matrix.MatrixLayout.Fit;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Details;

/** Reads a matrix row by row. Each entry is an edge, unless it is 0, empty, missing or infinite. */
public final class MatrixReader {
  private static final String UNNAMED = "(no name)";

  private final RowSource rows;
  private final MatrixLayout layout;
  private final Fit fit;
  private final boolean insisted;
  private final Details details;
  private final EdgeCollector tally;

  /** The vertex of each column. */
  private final int[] columns;

  /** The entries so far, by the vertex of their row, so that a mirror image is no second edge. */
  private final List<BitSet> entries = new ArrayList<>();

  private final List<String> rowNames = new ArrayList<>();
  private final BitSet hasRow = new BitSet();
  private long oneWay;
  private long weights;
  private long gaps;
  private long minusOnes;

  private MatrixReader(RowSource rows, MatrixLayout layout, Request request, Details details) {
    this.rows = rows;
    this.layout = layout;
    this.details = details;
    this.insisted = request.format == Format.MATRIX;
    boolean byPosition = insisted && layout.fit != Fit.BY_NAME;
    this.fit = request.bipartite ? Fit.TWO_KINDS : byPosition ? Fit.BY_POSITION : layout.fit;
    this.tally = new EdgeCollector(0, details);
    this.columns = new int[layout.width];
    details.pointByDefault();
  }

  public static Instance read(RowSource rows, MatrixLayout layout, Request request, Details details)
      throws IOException {
    MatrixReader reader = new MatrixReader(rows, layout, request, details);
    if (reader.fit == Fit.TWO_KINDS && !request.bipartite) {
      throw reader.twoKinds();
    }
    reader.nameColumns();
    int first = layout.rows.get(0).number();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.number() >= first && (!row.isMarked() || layout.names.contains(row.cell(0)))) {
        reader.take(row);
      }
    }
    return reader.finish();
  }

  private void nameColumns() {
    for (int j = 0; j < columns.length; j++) {
      String name = layout.names.isEmpty() ? Integer.toString(j + 1) : layout.names.get(j);
      columns[j] = tally.vertex(label("column:", name));
      if (columns[j] < j) {
        throw Words.error(
            rows.name(), "two columns of the matrix are named %s. Rename one.", Words.quote(name));
      }
    }
  }

  private String label(String side, String name) {
    return (fit == Fit.TWO_KINDS ? side : "") + (name.isEmpty() ? UNNAMED : name);
  }

  private void take(Row row) {
    int i = rowNames.size();
    String name = layout.nameColumn < 0 ? Integer.toString(i + 1) : row.cell(layout.nameColumn);
    rowNames.add(label("row:", name));
    if (fit == Fit.BY_POSITION && i == columns.length) {
      throw twoKinds();
    }
    int u = fit == Fit.BY_POSITION ? i : tally.vertex(rowNames.get(i));
    if (hasRow.get(u)) {
      throw rows.error(row, "a second row is named %s. Rename one.", Words.quote(name));
    }
    hasRow.set(u);
    requireWidth(row, i);
    for (int j = 0; j < columns.length; j++) {
      String cell = Cells.trim(row.cell(layout.left + j));
      if (Cells.isNoEdge(cell)) {
        gaps += u == columns[j] ? 0 : 1;
      } else if (Cells.isEntry(cell)) {
        edge(u, columns[j], cell, row);
      } else {
        throw rows.error(
            row,
            "%s stands in a matrix. Write a number, or 0 for no edge; or delete its column, if that is no vertex.",
            Words.quote(cell));
      }
    }
  }

  /** A row may stop at the diagonal, as in a lower triangle. */
  private void requireWidth(Row row, int i) {
    int found = row.size() - layout.left;
    boolean triangle = fit != Fit.TWO_KINDS && (found == i || found == i + 1);
    boolean shorter = rows.isText() && found < columns.length && !triangle;
    if (shorter || row.width() - layout.left > columns.length) {
      throw rows.error(
          row,
          "the row has %d entries, but the matrix has %d columns. %s",
          found,
          columns.length,
          shorter ? "Complete it, with 0 for no edge." : "Put a name with a separator in quotes.");
    }
  }

  private void edge(int u, int v, String cell, Row row) {
    while (entries.size() <= Math.max(u, v)) {
      entries.add(new BitSet());
    }
    boolean mirrored = entries.get(v).get(u);
    entries.get(u).set(v);
    oneWay += u == v ? 0 : mirrored ? -1 : 1;
    minusOnes += cell.startsWith("-") && Cells.isBit(cell.substring(1)) ? 1 : 0;
    if (!mirrored || details.keepsEdges()) {
      tally.edge(u, v);
      details.weigh(Cells.isNumber(cell) ? cell : "1", row.number());
      weights += Cells.isNumber(cell) && !Cells.isBit(cell) ? 1 : 0;
    }
  }

  private Instance finish() {
    int height = rowNames.size();
    String last = rowNames.get(height - 1);
    if (last.matches("(?i)(row:)?((grand )?total|sum|all)") && !insisted) {
      throw Words.error(
          rows.name(),
          "the last row of the matrix, %s, seems to hold sums. Delete the sums; if it is a vertex,"
              + " give %s.",
          Words.quote(last),
          Words.option("format", "matrix"));
    } else if (fit == Fit.BY_NAME
        && !insisted
        && height != columns.length
        && tally.labels().size() == Math.max(height, columns.length)) {
      throw unmatched(height < columns.length);
    } else if (fit == Fit.BY_POSITION && height < columns.length) {
      throw height > 2 && layout.isSymmetric() ? cutOff(height) : twoKinds();
    } else if (minusOnes > 0 && gaps == 0 && !insisted) {
      throw Words.error(
          rows.name(),
          "the matrix has -1 but no 0 beside its diagonal. If -1 means no edge, replace it by 0; if"
              + " it is a weight, give %s.",
          Words.option("format", "matrix"));
    }
    describe(height);
    tally.weighted(weights);
    if (!details.keepsEdges() && fit != Fit.TWO_KINDS) {
      tally.directed(oneWay);
    }
    boolean renamed = fit == Fit.BY_POSITION && layout.prefersRowNames();
    if (renamed && rowNames.stream().distinct().count() < height) {
      throw Words.error(rows.name(), "two rows of the matrix have the same name. Rename one.");
    }
    return renamed ? tally.build(rowNames) : tally.build();
  }

  private void describe(int height) {
    tally.note(
        Words.fill(
            "It is a matrix of %d rows and %d columns; each entry other than 0 is an edge.%s",
            height,
            columns.length,
            layout.names.isEmpty() && layout.nameColumn < 0 ? " The labels count from 1." : ""));
    if (tally.has(UNNAMED)) {
      tally.note("A row or column has no name, and got the label " + UNNAMED + ".");
    }
    if (gaps == 0 && weights > 0 && !details.lengths().isWanted()) {
      tally.note(
          "All pairs are joined. If the entries are distances, give lengths(\"weight\") and"
              + " withinRadius(R), or --length weight --radius R.");
    }
  }

  /** One side has all names of the other and more, which may be sums, remarks or lost rows. */
  private InputException unmatched(boolean isColumn) {
    return Words.error(
        rows.name(),
        "the %s %s of the matrix has no %s. If it is no vertex, delete it; if it is one, give %s.%s",
        isColumn ? "column" : "row",
        Words.quote(tally.labels().get(isColumn ? hasRow.nextClearBit(0) : columns.length)),
        isColumn ? "row" : "column",
        Words.option("format", "matrix"),
        hasRow.length() == rowNames.size() && isColumn ? " The file may also be cut off." : "");
  }

  private InputException cutOff(int height) {
    return Words.error(
        rows.name(),
        "the matrix has %d columns, but ends after %d rows. It may be cut off: fetch it again.",
        columns.length,
        height);
  }

  private InputException twoKinds() {
    int height = layout.rows.size();
    if (rowNames.isEmpty() && height > 2 && height < columns.length && layout.isSymmetric()) {
      return cutOff(height);
    }
    return rows.error(
        layout.rows.get(0),
        "here begins a matrix whose rows are not its %d columns. For a network with a vertex for each"
            + " row and each column, give bipartite() or --bipartite. %s",
        columns.length,
        height == columns.length && !insisted && rowNames.isEmpty()
            ? "If row i and column i are one vertex, give " + Words.option("format", "matrix") + "."
            : "To cover the rows with columns, save it as a hitting set problem, .hgr.");
  }
}
