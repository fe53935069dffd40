package org.domset.io.values;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.domset.graph.Graph;
import org.domset.io.formats.Request;
import org.domset.io.source.Head;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.Heading;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.table.Sample;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header, the labels and the numbers in the first rows of a table of costs or demands, or
 * refuses to guess. It has less to guess than for edges, since the labels are known.
 */
public final class AmountColumns {
  private static final List<String> LABEL_NAMES =
      List.of("vertex", "label", "element", "node", "id", "name");

  private final RowSource rows;
  private final Graph graph;
  private final AmountReader.Kind kind;
  private final List<Row> body;
  private final List<String> notes = new ArrayList<>();

  /** The header's cells, each above its column; empty if there is no header. */
  private final List<String> names = new ArrayList<>();

  private int width = 2;
  private int label;
  private int number = 1;

  AmountColumns(
      RowSource rows, List<Row> first, Graph graph, AmountReader.Kind kind, Request request) {
    this.rows = rows;
    this.graph = graph;
    this.kind = kind;
    body = first.subList(readHeading(first, request.header), first.size());
    if (body.isEmpty()) {
      return;
    }
    Sample sample = new Sample(body.stream().map(this::joined).toList());
    if (SideRows.lacksFirstName(rows, names, body, sample.width())) {
      names.add(0, "");
    }
    width = Math.max(2, rows.isSplitAtBlanks() || names.isEmpty() ? sample.width() : names.size());
    if (!request.columns.isEmpty()) {
      label = column(request.columns.get(0));
      number = column(request.columns.get(1));
      width = names.isEmpty() ? Integer.MAX_VALUE : width;
    } else {
      detect(sample);
    }
    if (label == number) {
      throw Words.error(rows.name(), "the labels and the numbers are in one column. Name two.");
    }
  }

  /** What stands between the cells: that which cuts most lines into a label and a number. */
  public static char separator(Head head, Graph graph) throws IOException {
    return SideRows.separator(head, graph, SideRows.SEPARATORS, row -> score(row, graph));
  }

  private static int score(Row row, Graph graph) {
    if (row.filled() < 2) {
      return 0;
    }
    return isEntry(row, graph) ? 3 : isEntry(joined(row, graph), graph) ? 2 : 1;
  }

  /** Whether one cell is a label and another is a number. */
  private static boolean isEntry(Row row, Graph graph) {
    int labels = 0;
    int numbers = 0;
    int either = 0;
    for (String cell : row.cells()) {
      boolean isLabel = graph.hasLabel(cell);
      boolean isNumber = Spelling.isNumber(cell);
      labels += isLabel ? 1 : 0;
      numbers += isNumber ? 1 : 0;
      either += isLabel || isNumber ? 1 : 0;
    }
    return labels > 0 && numbers > 0 && either > 1;
  }

  /** "New York 5" as two cells, if blanks separate them and New York is a label. */
  Row joined(Row row) {
    return row.size() > 2 && width == 2 && rows.isSplitAtBlanks() ? joined(row, graph) : row;
  }

  private static Row joined(Row row, Graph graph) {
    String words = String.join(" ", row.cells().subList(0, row.size() - 1));
    List<String> cells = List.of(words, row.cell(row.size() - 1));
    return graph.hasLabel(words) ? new Row(row.number(), cells, new BitSet(), "", "") : row;
  }

  /** Takes the names from the header, if there is one, and returns the first row below it. */
  private int readHeading(List<Row> first, @Nullable Boolean given) {
    int header = -1;
    int start = 0;
    for (int i = 0; i < first.size() && !rows.isInMemory() && !Boolean.FALSE.equals(given); i++) {
      Row row = joined(first.get(i));
      if (isEntry(row, graph) || (graph.hasLabel(row.cell(0)) && !isCount(row))) {
        break;
      } else if (areNames(row) && (header < 0 || !isLikeHeader(first.get(header)))) {
        header = i;
        start = i + 1;
      } else if (start == i && header < 0 && isTitle(row)) {
        start++;
      }
    }
    if (header < 0 && Boolean.TRUE.equals(given) && start < first.size()) {
      header = start++;
    } else if (start == first.size() && start > 1) {
      return 0; // nothing is an entry, so let the first row say why
    }
    if (header >= 0) {
      names.addAll(first.get(header).cells().subList(0, first.get(header).width()));
    }
    int titles = header < 0 ? start : header;
    if (titles > 0) {
      notes.add(Heading.skipped(titles, first.get(0)));
    }
    return start;
  }

  private boolean isCount(Row row) {
    return row.filled() == 1 && Cells.natural(row.cell(0)) == graph.vertexCount();
  }

  private boolean isTitle(Row row) {
    return row.filled() == 1 || (rows.isSplitAtBlanks() && row.filled() > 2);
  }

  /** pandas writes ",0" above a series without a name. */
  private static boolean areNames(Row row) {
    boolean ofSeries = row.cell(0).isEmpty() || LABEL_NAMES.contains(plain(row.cell(0)));
    return row.width() >= 2
        && (row.cells().stream().noneMatch(Spelling::isNumber)
            || (ofSeries && row.cell(1).equals("0")));
  }

  private boolean isLikeHeader(Row row) {
    return row.filled() == 2
        && kind.names().contains(plain(row.cell(1)))
        && !rows.isSplitAtBlanks();
  }

  private int column(String name) {
    return ColumnNames.choose(names, name, true, width, rows.name(), top());
  }

  private void detect(Sample sample) {
    List<Integer> used = new ArrayList<>(sample.usedColumns());
    used.removeIf(column -> column >= width);
    if (used.size() > 2 && !names.isEmpty() && ColumnNames.isIndex(name(used.get(0)))) {
      int index = used.remove(0);
      if (used.stream()
          .allMatch(column -> isNamedNumber(column) || labelsIn(column, sample) == 0)) {
        used.add(0, index);
      }
    }
    if (used.size() < 2) {
      if (names.size() < 2 && body.size() > 1) {
        throw rows.error(
            body.get(0),
            "%s is not a label and a number. Write both on each line, with a space, comma,"
                + " semicolon or tab between them.",
            body.get(0).shown());
      }
      return;
    }
    number = namedNumber(used);
    List<Integer> others = new ArrayList<>(used);
    others.remove(Integer.valueOf(number));
    label = likeliestLabels(others, sample);
    if (number < 0) {
      others.remove(Integer.valueOf(label));
      if (others.size() > 1) {
        others.removeIf(column -> sample.cells(column).stream().noneMatch(Spelling::isNumber));
      }
      if (others.size() != 1) {
        throw Words.error(
            rows.name(),
            "it is not clear which column of %s holds the %ss. Call it \"%s\" in a header, or name"
                + " the labels and the numbers with columns(A, B). A decimal comma between commas"
                + " needs quotes.",
            top(),
            kind.word,
            kind.word);
      }
      number = others.get(0);
    }
    if (used.size() > 2) {
      notes.add(
          Words.fill(
              "The labels are the column %s, and the %ss are the column %s.",
              ColumnNames.describe(names, label), kind.word, ColumnNames.describe(names, number)));
    }
  }

  private boolean isNamedNumber(int column) {
    return kind.names().contains(plain(name(column)));
  }

  /** The one column with the most telling name, or -1. */
  private int namedNumber(List<Integer> used) {
    for (String word : kind.names()) {
      List<Integer> found = used.stream().filter(c -> plain(name(c)).equals(word)).toList();
      if (!found.isEmpty()) {
        return found.size() == 1 ? found.get(0) : -1;
      }
    }
    return -1;
  }

  /** Numbers may be labels by chance, so a later column of them needs a name that says so. */
  private int likeliestLabels(List<Integer> columns, Sample sample) {
    int best = columns.get(0);
    for (int column : columns.subList(1, columns.size())) {
      int count = labelsIn(column, sample);
      int most = labelsIn(best, sample);
      boolean named =
          LABEL_NAMES.contains(plain(name(column))) && !LABEL_NAMES.contains(plain(name(best)));
      boolean byChance = !named && sample.cells(column).stream().allMatch(Spelling::isNumber);
      if (!byChance && (count > most || (named && count == most && count > 0))) {
        best = column;
      }
    }
    return best;
  }

  private int labelsIn(int column, Sample sample) {
    Set<String> labels = new HashSet<>(sample.cells(column));
    labels.removeIf(cell -> !graph.hasLabel(cell));
    return labels.size();
  }

  private String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  private static String plain(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  private String top() {
    return names.isEmpty() ? body.get(0).shown() : Words.quote(String.join(", ", names));
  }

  boolean isHeader(Row row) {
    return !rows.isInMemory()
        && !names.isEmpty()
        && row.cells().subList(0, row.width()).equals(names);
  }

  /** The sampled rows below the titles and the header. */
  List<Row> body() {
    return body;
  }

  List<String> notes() {
    return notes;
  }

  int width() {
    return width;
  }

  int label() {
    return label;
  }

  int number() {
    return number;
  }
}
