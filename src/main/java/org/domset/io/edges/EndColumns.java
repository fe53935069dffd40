package org.domset.io.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.graph.InputException;
import org.domset.io.formats.Request;
import org.domset.io.table.AdjacencyReader;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.EndNames;
import org.domset.io.table.EndNames.Match;
import org.domset.io.table.Heading;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.table.Sample;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the two columns of a table that hold the ends of its edges, or refuses to guess. */
final class EndColumns {
  private static final int SHOWN_CANDIDATES = 6;

  private final RowSource rows;
  private final Heading heading;
  private final Sample body;

  /** The header's cells, each above its column; empty if there is no header. */
  private final List<String> names;

  private final List<String> notes = new ArrayList<>();
  private final int[] columns;
  private final int lengths;
  private final @Nullable NeighbourLists lists;

  /** {@code body} has the first rows below the heading. */
  EndColumns(RowSource rows, Heading heading, Sample body, Request request) {
    this.rows = rows;
    this.heading = heading;
    this.body = body;
    this.names = heading.names();
    int[] given = request.columns.isEmpty() ? null : chosen(request.columns);
    String length = request.wanted.lengths();
    int named = length == null ? -1 : namedLengths(length);
    List<int[]> told = given == null ? ColumnNames.ends(names) : List.of(given);
    this.lists = request.exactLabels ? null : NeighbourLists.find(heading.body(), names, told);
    this.columns = given != null ? given : lists == null ? detect(named) : lists.columns();
    this.lengths = length == null || named >= 0 ? named : unnamedLengths(length);
    if (lengths == from() || lengths == to()) {
      throw Words.error(
          rows.name(),
          "the column %s holds ends of edges. Name another for their lengths.",
          describe(lengths));
    }
  }

  int from() {
    return columns[0];
  }

  int to() {
    return columns[1];
  }

  /** The column of the lengths; or -1 if none are wanted, or they stand in braces. */
  int lengths() {
    return lengths;
  }

  /** How to split a cell of the second column, if that holds lists. */
  @Nullable NeighbourLists lists() {
    return lists;
  }

  List<String> names() {
    return names;
  }

  /** The name of a column, or "". */
  String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  /** What the user should know about the choice. */
  List<String> notes() {
    return notes;
  }

  /** A column by its name, or else by its position. */
  String describe(int column) {
    return ColumnNames.describe(names, column);
  }

  /** The option that chooses two columns, in a notebook and on the command line. */
  String option(int from, int to) {
    List<String> two = List.of(name(from).strip(), name(to).strip());
    if (two.stream()
        .allMatch(
            name ->
                name.matches("\\w[^,\"'\\\\\\p{Cntrl}]{0,59}")
                    && ColumnNames.find(names, name).size() == 1)) {
      String flag = String.join(",", two);
      return Words.fill(
          "columns(\"%s\", \"%s\") or --columns %s",
          two.get(0), two.get(1), flag.matches("[\\w,.-]+") ? flag : "'" + flag + "'");
    }
    return Words.fill("columns(%1$d, %2$d) or --columns %1$d,%2$d", from + 1, to + 1);
  }

  private int namedLengths(String name) {
    return name.matches("#?\\d+") || !ColumnNames.find(names, name).isEmpty()
        ? column(name, true)
        : -1;
  }

  private int unnamedLengths(String name) {
    if (body.rows().stream().anyMatch(row -> !row.dictionary().isEmpty())) {
      return -1;
    } else if (names.isEmpty()
        && (body.width() == 3 || (body.width() > 3 && ColumnNames.isWeight(name)))) {
      return IntStream.range(0, 3).filter(c -> c != from() && c != to()).min().orElseThrow();
    }
    return column(name, true);
  }

  private int[] chosen(List<String> wanted) {
    boolean byName = wanted.stream().noneMatch(name -> ColumnNames.find(names, name).isEmpty());
    int[] chosen = wanted.stream().mapToInt(name -> column(name, byName)).toArray();
    if (chosen[0] == chosen[1]) {
      throw Words.error(
          rows.name(), "both ends are in column %s. Name two columns.", describe(chosen[0]));
    }
    return chosen;
  }

  private int column(String name, boolean preferName) {
    int width = Math.max(names.size(), body.rows().stream().mapToInt(Row::size).max().orElse(0));
    return ColumnNames.choose(names, name, preferName, width, rows.name(), heading.top().shown());
  }

  private int[] detect(int lengthColumn) {
    List<int[]> known = ColumnNames.ends(names);
    List<Integer> used = heading.dataColumns();
    if (used.size() > 2) {
      used.remove(Integer.valueOf(lengthColumn));
    }
    boolean knownAreUsed =
        known.stream().allMatch(ends -> used.contains(ends[0]) && used.contains(ends[1]));
    if (known.size() == 1 && (used.size() <= 2 || !knownAreUsed)) {
      return known.get(0);
    } else if (body.rows().isEmpty() && names.size() >= 2) {
      if (!known.isEmpty()) {
        throw doubt("no edges follow %s. Check that this is a table of edges.", List.of());
      }
      return new int[] {0, 1};
    } else if (used.size() < 2) {
      throw oneColumn();
    }
    Choice choice = new Choice(used.size() == 2 ? heading.body() : body, used, names);
    Optional<Pair> winner = choice.winner();
    Pair first = choice.customary;
    if (winner.filter(pair -> pair != first && pair.shared > 0).isEmpty()
        && winner
            .filter(pair -> EndNames.match(pair.from.name, pair.to.name) != Match.NONE)
            .isEmpty()
        && (ColumnNames.describeVertices(first.from.name, first.to.name)
            || ColumnNames.describeVertices(name(0), name(1)))) {
      throw doubt(
          "%s heads a list of vertices, it seems. Read the table of edges, and give this one with"
              + " verticesFrom(FILE) or --vertices FILE.",
          choice.candidates().stream().filter(pair -> pair.overlap() > 0.1).toList());
    } else if (winner.isEmpty()) {
      throw unclear(choice.candidates());
    }
    Pair ends = winner.get();
    if (used.size() > 2
        && ends.loops > 1
        && body.all(ends.from.index, Cells::isBit)
        && body.all(ends.to.index, Cells::isBit)) {
      throw doubt(
          "the table under %s is like a matrix, but not all its cells are numbers under distinct names. Correct or delete the others.",
          List.of());
    }
    requireLabels(ends.from, ends.to, ends);
    requireLabels(ends.to, ends.from, ends);
    Pair other = choice.namesFor(ends).orElse(null);
    if (other != null) {
      notes.add(
          Words.fill(
              "For labels such as %s, give %s.",
              Words.quote(example(other).cell(other.from.index)),
              option(other.from.index, other.to.index)));
    }
    return new int[] {ends.from.index, ends.to.index};
  }

  /** The best pair may still be a vertex and its measure, if the table has no other end. */
  private void requireLabels(Column column, Column other, Pair ends) {
    boolean named =
        EndNames.isMeasure(column.name) && !EndNames.isMeasure(other.name) && column.numbers;
    boolean apart = ends.shared == 0 && (named || (column.measures && body.rows().size() > 2));
    boolean oneEnd = EndNames.isEnd(other.name) && !EndNames.isEnd(column.name);
    if ((column.fractions && (!other.fractions || EndNames.isMeasure(column.name)))
        || apart
        || (named && oneEnd)) {
      throw doubt(
          "of %s, the column "
              + describe(column.index).replace("%", "%%")
              + " holds measures, not vertices, so an end of each edge is missing. Add its column.",
          oneEnd || column.fractions ? List.of() : List.of(ends));
    }
  }

  private InputException oneColumn() {
    Row top = heading.top();
    String cell = String.join("", top.cells());
    String sign =
        cell.replaceFirst("^[\\p{L}\\p{N}_]+([^\\p{L}\\p{N}_,;.\"' ])[\\p{L}\\p{N}_]+$", "$1");
    return rows.error(
        top,
        "%s has one column, and an edge needs two. %s",
        top.shown(),
        rows.isText() && sign.length() == 1 && cell.length() > 1
            ? Words.fill("To cut it in two, give separator('%1$s') or --separator '%1$s'.", sign)
            : "Put each end in a cell of its own; in a text, with a comma or tab between them.");
  }

  private InputException unclear(List<Pair> candidates) {
    String lists = AdjacencyReader.advice(heading, rows);
    boolean words = rows.isSplitAtBlanks() && !body.isNumbers(0) && lists.isEmpty();
    List<Pair> offered =
        candidates.stream().filter(pair -> !words || pair.shared > 0 || !names.isEmpty()).toList();
    boolean helpless = offered.isEmpty() && lists.isEmpty();
    return doubt(
        "it is not clear which two cells of %s are the ends."
            + lists.replace("%", "%%")
            + (words ? " A label with a space needs quotes." : "")
            + (helpless
                ? " Put the ends of each edge under \"from\" and \"to\"; in a matrix, put the names first."
                : ""),
        offered);
  }

  /** An error that offers each of some pairs, with an edge that it would give. */
  private InputException doubt(String problem, List<Pair> candidates) {
    String offers =
        candidates.stream()
            .limit(SHOWN_CANDIDATES)
            .map(
                pair ->
                    Words.fill(
                        "for edges such as %s to %s, give %s",
                        Words.quote(example(pair).cell(pair.from.index)),
                        Words.quote(example(pair).cell(pair.to.index)),
                        option(pair.from.index, pair.to.index)))
            .collect(Collectors.joining("; "));
    return rows.error(
        heading.top(),
        problem + "%s",
        heading.top().shown(),
        offers.isEmpty() ? "" : " F" + offers.substring(1) + ".");
  }

  /** An early row that is no loop, and surely no header. */
  private Row example(Pair pair) {
    return body.rows().stream()
        .skip(names.isEmpty() && heading.guessed() ? 1 : 0)
        .filter(row -> !row.cell(pair.from.index).equals(row.cell(pair.to.index)))
        .findFirst()
        .orElse(body.rows().get(0));
  }
}
