package org.domset.io.vertices;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.domset.graph.InputException;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Axis;
import org.domset.io.values.SideRows;
import org.domset.question.LabelLists;

/**
 * Finds the column that holds most labels of the graph. Numbers may be labels by chance, so among
 * columns of them the names decide, or nothing does.
 */
final class IdColumn {
  static final int MOST_COLUMNS = 200;

  private final VertexTable table;
  private final StoredRows body;

  /** In a graph with two sides: their names as the labels have them, by their lower case. */
  private final Map<String, String> sides = new HashMap<>();

  private final int sideColumn;

  // For each column: how many labels it holds, and whether it holds one twice.
  private final int[] found;
  private final BitSet repeats = new BitSet();

  private final int column;

  /** {@code costs} is the column of the costs, or -1. */
  IdColumn(VertexTable table, int costs, boolean bipartite) {
    this.table = table;
    body = table.body;
    found = new int[Math.min(table.width(), MOST_COLUMNS)];
    sideColumn = bipartite ? findSides() : -1;
    List<Integer> candidates = columns().filter(c -> c != costs && mayBeIds(c)).boxed().toList();
    candidates.forEach(this::count);
    int most = IntStream.of(found).max().orElse(0);
    if (candidates.isEmpty() || 2 * most < Math.min(table.graph.vertexCount(), body.count())) {
      throw noIds(most, bipartite);
    }
    column = choose(candidates, most);
  }

  int column() {
    return column;
  }

  /** The id in a row, as the graph would spell it. */
  String id(int row) {
    return id(row, column);
  }

  private String id(int row, int at) {
    String cell = body.cell(row, at);
    String side = sideColumn < 0 ? null : sides.get(lower(body.cell(row, sideColumn)));
    return side == null || cell.isEmpty() || cell.startsWith(side + ":")
        ? cell
        : side + ":" + SideRows.unguarded(table.source, cell);
  }

  private IntStream columns() {
    return IntStream.range(0, found.length);
  }

  private IntStream rows() {
    return IntStream.range(0, body.count());
  }

  /** The column that says on which side each vertex is, or -1. */
  private int findSides() {
    for (int v = 0; v < table.graph.vertexCount(); v++) {
      String side = table.graph.label(v).split(":", 2)[0];
      sides.put(lower(side), side);
    }
    return columns()
        .filter(c -> rows().allMatch(row -> sides.containsKey(lower(body.cell(row, c)))))
        .findFirst()
        .orElse(-1);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** R calls a single column x. */
  private boolean mayBeIds(int c) {
    boolean lone =
        Axis.of(table.name(c)) == Axis.X
            && columns().noneMatch(y -> Axis.of(table.name(y)) == Axis.Y);
    return table.role(c) != Role.COST && (table.role(c) != Role.COORDINATE || lone);
  }

  private void count(int c) {
    BitSet seen = new BitSet();
    for (int row = 0; row < body.count(); row++) {
      int vertex = table.vertex(id(row, c));
      if (vertex >= 0) {
        repeats.set(c, repeats.get(c) || seen.get(vertex));
        seen.set(vertex);
      }
    }
    found[c] = seen.cardinality();
  }

  private int choose(List<Integer> candidates, int most) {
    List<Integer> best = new ArrayList<>(candidates);
    best.removeIf(c -> found[c] < most);
    List<Integer> named = named(candidates.stream().filter(c -> 2 * found[c] >= most).toList());
    if (named.stream().anyMatch(best::contains)) {
      best.retainAll(named);
    } else if (!named.isEmpty() && isNumbers(best.get(0))) {
      throw unclear(List.of(named.get(0), best.get(0)));
    }
    if (!best.stream().allMatch(repeats::get)) {
      best.removeIf(repeats::get);
    }
    int first = best.get(0);
    best.removeIf(c -> c != first && rows().allMatch(r -> id(r, c).equals(id(r, first))));
    if (best.size() > 1) {
      throw unclear(best);
    }
    return first;
  }

  /** Those with the name that most surely means an id, if any has such a name. */
  private List<Integer> named(List<Integer> columns) {
    for (Role role : List.of(Role.ID, Role.SOME_ID, Role.THING)) {
      List<Integer> named = columns.stream().filter(c -> table.role(c) == role).toList();
      if (!named.isEmpty()) {
        return named;
      }
    }
    return List.of();
  }

  private boolean isNumbers(int c) {
    return rows()
        .mapToObj(row -> body.cell(row, c))
        .allMatch(id -> id.isEmpty() || Cells.isNumber(id));
  }

  private InputException unclear(List<Integer> columns) {
    List<String> each =
        columns.stream().map(c -> "column " + table.describe(c) + " holds " + found[c]).toList();
    return Words.error(
        table.source.name(),
        "it is not clear which column the edges refer to: of the graph's %s, %s. In a header, call the right one \"id\", and no other.",
        Words.count(table.graph.vertexCount(), "label"),
        LabelLists.inWords(each));
  }

  private InputException noIds(int most, boolean bipartite) {
    return Words.error(
        table.source.name(),
        "no column holds %s of the graph's %s; the first row of vertices is %s. %s %s",
        most == 0 ? "any" : "more than " + most,
        Words.count(table.graph.vertexCount(), "label"),
        body.row(0).shown(),
        table.graph.labelHint(),
        bipartite
            ? "List the vertices of both sides, each with its side in front or in a column of its own."
            : "Give the table a column with the ids, spelled as in the edges.");
  }
}
