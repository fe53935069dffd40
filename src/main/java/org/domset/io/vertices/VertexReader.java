package org.domset.io.vertices;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.io.formats.NodeNames;
import org.domset.io.formats.Request;
import org.domset.io.source.Head;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.table.Splitter;
import org.domset.io.text.Cells;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.values.Details;
import org.domset.io.values.SideRows;
import org.domset.io.values.Wanted;
import org.domset.question.LabelLists;

/** Gives a graph what a table says about its vertices: more of them, names, costs and positions. */
public final class VertexReader {
  /** No line holds this separator, so each is one label. */
  private static final char WHOLE_LINES = '\n';

  private final Instance plain;
  private final VertexTable table;
  private final int costs;
  private final IdColumn ids;
  private final Roll roll;
  private final Details details;

  private VertexReader(Instance plain, RowSource rows, Request request) throws IOException {
    this.plain = plain;
    String wanted = Objects.requireNonNullElse(request.wanted.costs(), "");
    table = new VertexTable(rows, plain.graph(), wanted);
    costs = wanted.isEmpty() ? -1 : costColumn(wanted);
    ids = new IdColumn(table, costs, request.bipartite);
    table.notes.add(
        0, "The ids of the vertices are the column " + table.describe(ids.column()) + ".");
    roll = new Roll(table, ids, request.exactLabels);
    details =
        new Details(
            new Wanted(false, null, costs < 0 ? null : wanted),
            rows.name(),
            line -> rows.name() + ", " + rows.place(line));
  }

  /** The instance with what the table adds. Its vertices keep their order; new ones follow. */
  public static Instance read(Instance plain, RowSource rows, Request request) throws IOException {
    return new VertexReader(plain, rows, request).join();
  }

  /**
   * What stands between the cells: that which leaves a label in most lines, best at their start.
   */
  public static char separator(Head head, Graph graph) throws IOException {
    String separators = WHOLE_LINES + SideRows.SEPARATORS;
    char best = SideRows.separator(head, graph, separators, row -> score(row, graph));
    boolean isList = head.data().stream().skip(1).anyMatch(graph::hasLabel);
    return best == Splitter.BLANKS && isList ? WHOLE_LINES : best;
  }

  private static int score(Row row, Graph graph) {
    if (graph.hasLabel(row.cell(0))) {
      return row.size() == 1 ? 4 : 5;
    }
    return row.size() == 1 ? 0 : row.cells().stream().anyMatch(graph::hasLabel) ? 3 : 1;
  }

  /** The graph's own file may have had the costs. */
  private int costColumn(String name) {
    if (plain.hasCosts() && table.names().stream().noneMatch(name::equalsIgnoreCase)) {
      return -1;
    }
    return ColumnNames.choose(
        table.names(), name, true, table.width(), table.source.name(), table.top());
  }

  private Instance join() {
    Graph graph = plain.graph();
    List<String> known = IntStream.range(0, roll.count()).mapToObj(roll::label).toList();
    List<String> labels = names(known);
    if (roll.count() > graph.vertexCount() || !labels.equals(known)) {
      graph = graph.withMoreVertices(labels);
    }
    takeCosts();
    takePositions();
    Graph placed = details.positions().addTo(graph, table.notes);
    Instance base = placed.positions().equals(graph.positions()) ? plain : plain.withoutPositions();
    Instance read = details.addTo(base.asking(plain.question().on(placed)), table.notes);
    for (String note : table.notes) {
      read = read.withNote(Places.unpackedName(table.source.name()) + ": " + note);
    }
    return read;
  }

  /** The columns but that of the ids. */
  private IntStream others() {
    return IntStream.range(0, Math.min(table.width(), IdColumn.MOST_COLUMNS))
        .filter(column -> column != ids.column() && column != costs);
  }

  private boolean isNumbers(int column) {
    return IntStream.range(0, table.body.count())
        .allMatch(row -> Cells.isNumber(table.body.cell(row, column)));
  }

  /** The names, if they can replace the ids; or else those. */
  private List<String> names(List<String> known) {
    if (!NodeNames.areCounters(known)) {
      return known;
    }
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (int column : nameColumns()) {
      columns.put(table.describe(column), cells(column));
    }
    columns.values().removeIf(known::equals);
    String chosen = NodeNames.firstDistinct(columns, known.size()).orElse(null);
    if (chosen != null) {
      table.notes.add("The labels are the names in the column " + chosen + ".");
    } else if (!columns.isEmpty()) {
      table.notes.add(
          Words.fill(
              "The labels are the ids, since the names in %s are not all there or not distinct.",
              columns.keySet().iterator().next()));
    }
    return chosen == null ? known : Objects.requireNonNull(columns.get(chosen));
  }

  /** Those that are called so; else one such as "town", or the only other without a header. */
  private int[] nameColumns() {
    int[] called = IntStream.concat(others(Role.LABEL), others(Role.NAME)).toArray();
    boolean pairs = table.names().isEmpty() && table.width() == 2;
    return called.length > 0
        ? called
        : (pairs ? others() : others(Role.THING)).filter(column -> !isNumbers(column)).toArray();
  }

  private IntStream others(Role role) {
    return others().filter(column -> table.role(column) == role);
  }

  private List<String> cells(int column) {
    return IntStream.range(0, roll.count())
        .mapToObj(v -> SideRows.unguarded(table.source, roll.cell(v, column)))
        .map(name -> Cells.isMissingMark(name) ? "" : name)
        .toList();
  }

  private void takeCosts() {
    String file = table.source.name();
    int n = plain.graph().vertexCount();
    if (costs < 0 && plain.hasCosts() && roll.count() > n) {
      throw Words.error(
          file,
          "it adds %s, for which the graph's file has no cost. Give the table a column with all costs, and name it with costsFrom(NAME) or --costs-from NAME.",
          Words.quote(roll.label(n)));
    } else if (costs < 0) {
      noteUnusedCosts();
      return;
    } else if (!roll.lacking().isEmpty()) {
      throw Words.error(
          file,
          "no cost is given for %s. Add a row for each vertex; 0 is allowed.",
          LabelLists.inWords(roll.lacking()));
    }
    String instead = plain.hasCosts() ? ", in place of those in the graph's file" : "";
    details.costs().isIn("the column " + table.describe(costs) + instead);
    if (table.source.separator() == ';') {
      details.expectCommas();
    }
    for (int v = 0; v < roll.count(); v++) {
      details.costs().set(v, roll.cell(v, costs), table.body.number(roll.row(v)));
    }
  }

  private void noteUnusedCosts() {
    boolean pairs = table.names().isEmpty() && table.width() == 2;
    others()
        .filter(column -> table.role(column) == Role.COST || (pairs && isNumbers(column)))
        .findFirst()
        .ifPresent(
            column -> {
              String name = pairs ? Integer.toString(column + 1) : table.name(column);
              table.notes.add(
                  Words.fill(
                      "Ignored the column %s; for costs, give costsFrom(\"%s\") or --costs-from %s.",
                      table.describe(column), name, name));
            });
  }

  /** Without a header, two numbers after the id are x and y. */
  private void takePositions() {
    boolean triples =
        table.names().isEmpty() && others().count() == 2 && others().allMatch(this::isNumbers);
    int[] columns = others().toArray();
    for (int i = 0; i < columns.length; i++) {
      String name = triples ? List.of("x", "y").get(i) : table.name(columns[i]);
      for (int v = 0; v < roll.count() && details.positions().takes(name); v++) {
        details.positions().offer(v, name, roll.cell(v, columns[i]));
      }
    }
    if (triples) {
      table.notes.add(
          "There is no header, so the two numbers after each id are taken for x and y.");
    }
  }
}
