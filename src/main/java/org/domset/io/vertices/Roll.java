package org.domset.io.vertices;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.io.table.Row;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.SideRows;
import org.domset.question.LabelLists;

/**
 * Matches the rows of a table with the vertices of a graph. A row that matches none is a new
 * vertex, which every solution must select; so what may be a slip or a footer is refused.
 */
final class Roll {
  private static final int NONE = -1;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)((grand |sub)?totals?|summe?|gesamt|mean|average):?|\\(\\d+ rows?\\)|\\p{Punct}{3,}");

  private final VertexTable table;
  private final Graph graph;
  private final IdColumn ids;
  private final IntArrayList rowOf;
  private final List<String> added = new ArrayList<>();
  private final Object2IntOpenHashMap<String> addedVertices = new Object2IntOpenHashMap<>();
  private int lastKnownRow;

  Roll(VertexTable table, IdColumn ids, boolean exactLabels) {
    this.table = table;
    this.ids = ids;
    graph = table.graph;
    int[] none = new int[graph.vertexCount()];
    Arrays.fill(none, NONE);
    rowOf = IntArrayList.wrap(none);
    int repeats = 0;
    for (int row = 0; row < table.body.count(); row++) {
      repeats += take(row) ? 0 : 1;
    }
    if (repeats > 0) {
      table.notes.add("Dropped " + Words.count(repeats, "repeated row") + ".");
    }
    for (int v = graph.vertexCount(); v < count() && !exactLabels; v++) {
      requirePlausible(v);
    }
    report();
  }

  /** Says whether the row is new. */
  private boolean take(int row) {
    String id = ids.id(row);
    if (id.isEmpty()) {
      Row shown = table.body.row(row);
      throw table.source.error(
          shown,
          "%s has no id in column %s. Fill it in, or delete the row.",
          shown.shown(),
          table.describe(ids.column()));
    }
    int vertex = table.vertex(id);
    lastKnownRow = vertex < 0 ? lastKnownRow : row;
    vertex = vertex < 0 ? add(SideRows.unguarded(table.source, id)) : vertex;
    int earlier = rowOf.getInt(vertex);
    if (earlier == NONE) {
      rowOf.set(vertex, row);
    } else if (!table.body.row(row).cells().equals(table.body.row(earlier).cells())) {
      throw table.source.error(
          table.body.row(row),
          "the id %s is in column %s a second time; the first is in %s. A table of vertices has one row for each; keep one of the two.",
          Words.quote(id),
          table.describe(ids.column()),
          table.source.place(table.body.number(earlier)));
    }
    return earlier == NONE;
  }

  private int add(String label) {
    int vertex = addedVertices.getOrDefault(label, count());
    if (vertex == count()) {
      addedVertices.put(label, vertex);
      added.add(label);
      rowOf.add(NONE);
    }
    return vertex;
  }

  private void requirePlausible(int vertex) {
    String id = label(vertex);
    int row = row(vertex);
    String doubt = "";
    if (Cells.isMissingMark(id)) {
      doubt = "is the mark of a missing value";
    } else if (table.isNumbered && Cells.natural(id) < 0) {
      doubt = "is no whole number, as all labels of the graph are";
    } else if (row > lastKnownRow && (TOTAL.matcher(id).matches() || isRemark(row))) {
      doubt = "looks like a line below the table";
    }
    if (!doubt.isEmpty()) {
      throw table.source.error(
          table.body.row(row),
          "%s has no edge, and %s. Correct or delete the row. If it is a vertex all the same, give exactLabels() or --exact-labels.",
          Words.quote(id),
          doubt);
    }
  }

  /** Whether a row is a few words and nothing else, and so unlike that of a known vertex. */
  private boolean isRemark(int row) {
    Row own = table.body.row(row);
    Row known = table.body.row(lastKnownRow);
    return own.filled() < known.filled()
        ? own.filled() == 1 && ids.id(row).contains(" ")
        : ids.id(row).contains(": ") && !ids.id(lastKnownRow).contains(": ");
  }

  /** Where each side has what the other lacks, one vertex may have two spellings. */
  private void report() {
    List<String> lacking = lacking();
    List<String> extra = added.stream().map(Words::quote).toList();
    if (!lacking.isEmpty() && !extra.isEmpty()) {
      throw table.source.error(
          table.body.row(row(graph.vertexCount())),
          "column %s has %s, which the graph lacks, and it lacks %s, which the graph has. Spell the ids alike in both, and give every vertex a row.",
          table.describe(ids.column()),
          LabelLists.inWords(extra),
          LabelLists.inWords(lacking));
    } else if (!lacking.isEmpty()) {
      table.notes.add(
          "There is no row for "
              + LabelLists.inWords(lacking)
              + "; the graph keeps what the table lacks.");
    } else if (!extra.isEmpty()) {
      table.notes.add(
          Words.fill(
              "Added %d %s without edges: %s.",
              extra.size(), extra.size() == 1 ? "vertex" : "vertices", LabelLists.inWords(extra)));
    }
  }

  /** The labels that have no row, in quotes. */
  List<String> lacking() {
    return IntStream.range(0, graph.vertexCount())
        .filter(v -> row(v) == NONE)
        .mapToObj(v -> Words.quote(graph.label(v)))
        .toList();
  }

  /** The number of vertices: those of the graph, and then the new ones. */
  int count() {
    return rowOf.size();
  }

  String label(int vertex) {
    int n = graph.vertexCount();
    return vertex < n ? graph.label(vertex) : added.get(vertex - n);
  }

  /** The row of a vertex, or -1. */
  int row(int vertex) {
    return rowOf.getInt(vertex);
  }

  /** What a column says of a vertex, or "". */
  String cell(int vertex, int column) {
    return row(vertex) == NONE ? "" : table.body.cell(row(vertex), column);
  }
}
