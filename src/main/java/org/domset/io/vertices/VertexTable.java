package org.domset.io.vertices;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.io.source.Head;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.table.Sample;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.SideRows;

/**
 * A table of vertices in memory, with the names of its columns. All of it is kept, since only its
 * last row may tell the ids from the row numbers.
 */
final class VertexTable {
  final RowSource source;
  final Graph graph;
  final StoredRows body = new StoredRows();
  final List<String> notes = new ArrayList<>();

  /** Whether all labels of the graph are whole numbers. */
  final boolean isNumbered;

  private final List<String> names = new ArrayList<>();
  private final List<Role> roles = new ArrayList<>();
  private final boolean hasMarkedLabels;
  private int width;

  /** Reads all rows. {@code costs} is what the user calls one of the columns, or "". */
  VertexTable(RowSource source, Graph graph, String costs) throws IOException {
    this.source = source;
    this.graph = graph;
    int n = graph.vertexCount();
    isNumbered = n > 0 && IntStream.range(0, n).allMatch(v -> Cells.natural(graph.label(v)) >= 0);
    hasMarkedLabels = IntStream.range(0, n).anyMatch(v -> Head.isMarked(graph.label(v)));
    List<Row> first = new ArrayList<>();
    List<Row> above = new ArrayList<>();
    int comments = 0;
    for (Row row = source.next(); row != null; row = source.next()) {
      if (!isComment(row)) {
        take(row, first, above, costs);
      } else if (!first.isEmpty()) {
        comments++;
      } else if (above.size() < SideRows.SAMPLED_ROWS) {
        above.add(row);
      }
    }
    if (first.size() < SideRows.SAMPLED_ROWS) {
      begin(first, above, costs);
    }
    if (comments > 0) {
      notes.add("Skipped " + Words.count(comments, "line") + " that # or % marks as a comment.");
    }
  }

  private void take(Row row, List<Row> first, List<Row> above, String costs) {
    if (first.size() == SideRows.SAMPLED_ROWS) {
      store(row);
      return;
    }
    first.add(row);
    if (first.size() == SideRows.SAMPLED_ROWS) {
      begin(first, above, costs);
    }
  }

  /** Among hashtags, a hashtag is a vertex. */
  private boolean isComment(Row row) {
    String cell = row.cell(0);
    boolean isLabel =
        graph.hasLabel(cell) || (hasMarkedLabels && cell.length() > 1 && cell.charAt(1) != ' ');
    return !row.remark().isEmpty() && (!isLabel || cell.length() == 1);
  }

  /** Finds the header in the first rows or in the comments above them, and stores the others. */
  private void begin(List<Row> first, List<Row> above, String costs) {
    Header header = new Header(this, first, costs);
    List<Row> rows = first.subList(header.end(), first.size());
    if (rows.isEmpty()) {
      throw Words.error(source.name(), "it lists no vertex. Give each vertex a row, with its id.");
    }
    int usual = new Sample(rows).width();
    names.addAll(header.names(above.stream().map(VertexTable::unmarked).toList()));
    if (SideRows.lacksFirstName(source, names, rows, usual)) {
      names.add(0, "");
    }
    names.stream().limit(IdColumn.MOST_COLUMNS).map(Role::of).forEach(roles::add);
    width = names.isEmpty() ? usual : names.size();
    notes.addAll(header.notes());
    rows.forEach(this::store);
  }

  private static Row unmarked(Row comment) {
    List<String> cells = new ArrayList<>(comment.cells());
    if (!cells.isEmpty()) {
      cells.set(0, Cells.trim(cells.get(0).replaceFirst("^[#%]+", "")));
      if (comment.remark().matches("[#%]+ .*") && cells.get(0).isEmpty()) {
        cells.remove(0);
      }
    }
    return new Row(comment.number(), cells, new BitSet(), "", "");
  }

  /** Files that were joined repeat their header. */
  private void store(Row row) {
    if (row.width() > width && source.isText() && (!names.isEmpty() || source.isSplitAtBlanks())) {
      throw source.error(
          row,
          "%s has %d cells, but %d were expected. Put a name or a number that holds the separator in quotes, and give each column a name.",
          row.shown(),
          row.width(),
          width);
    } else if (source.isInMemory() || !row.cells().subList(0, row.width()).equals(names)) {
      body.add(row);
    }
  }

  /** The names of the columns; empty if there is no header. */
  List<String> names() {
    return names;
  }

  int width() {
    return Math.max(width, body.widest());
  }

  String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  Role role(int column) {
    return column < roles.size() ? roles.get(column) : Role.OTHER;
  }

  /** A column as a message names it. */
  String describe(int column) {
    return ColumnNames.describe(names, column);
  }

  /** The header, or else the first row, as a message shows it. */
  String top() {
    return names.isEmpty() ? body.row(0).shown() : Words.quote(String.join(", ", names));
  }

  /** The vertex of the graph that has a label, or -1. */
  int vertex(String label) {
    return SideRows.vertex(graph, source, label);
  }
}
