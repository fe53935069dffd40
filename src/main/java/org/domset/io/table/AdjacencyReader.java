package org.domset.io.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.domset.Instance;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.formats.Format;
import org.domset.io.source.Head;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Details;

/**
 * Reads lists of neighbours: each row is a vertex, perhaps with a colon, and then its neighbours.
 * In Cytoscape's SIF, the name of a relation stands between the two.
 */
public final class AdjacencyReader {
  /** networkx writes the time into the comments of these files, and of no others. */
  private static final String NETWORKX_MARK = "# GMT ";

  private AdjacencyReader() {}

  public static boolean isFromNetworkx(Head head) {
    return head.lines().stream().limit(3).anyMatch(line -> line.startsWith(NETWORKX_MARK));
  }

  /** Rows of one length are left to the table of edges, unless the extension speaks for SIF. */
  static boolean isSif(Sample sample, Format format) {
    List<Row> rows = sample.rows();
    if (rows.isEmpty() || ColumnNames.isSurelyHeader(rows.get(0).cells())) {
      return false;
    } else if (format == Format.SIF) {
      return true;
    }
    return format == Format.EDGES && !sample.isEven() && hasRelations(sample);
  }

  /** The sentence that offers these formats for a table, or "" if neither would make sense. */
  public static String advice(Heading heading, RowSource source) {
    Sample body = heading.body();
    boolean headed = heading.header() != null;
    if (!source.isText() || body.rows().isEmpty()) {
      return "";
    } else if (!headed && hasRelations(body)) {
      return offer(body, 2, Words.option("format", "sif"));
    }
    Set<String> heads =
        body.cells(0).stream().map(AdjacencyReader::withoutColon).collect(Collectors.toSet());
    List<String> others = cellsFrom(body, 1);

    if (heads.size() < body.rows().size()
        || (headed && body.isEven() && body.width() <= heading.names().size())
        || body.rows().stream()
            .anyMatch(row -> Set.copyOf(row.cells().subList(0, row.width())).size() < row.width())
        || 2 * others.stream().filter(heads::contains).count() < Math.max(others.size(), 1)) {
      return "";
    }
    return offer(
        body,
        body.rows().get(0).cell(1).equals(":") ? 2 : 1,
        headed
            ? "format(\"adjlist\") with header(true), or --format adjlist --header"
            : Words.option("format", "adjlist"));
  }

  private static String offer(Sample body, int first, String option) {
    Row row = body.rows().stream().max((a, b) -> a.width() - b.width()).orElseThrow();
    return Words.fill(
        " If %s has the neighbours %s, give %s.",
        Words.quote(withoutColon(row.cell(0))),
        Words.quote(String.join(", ", row.cells().subList(first, row.width()))),
        option);
  }

  /** Whether the second cells are a few words, between labels that recur. */
  private static boolean hasRelations(Sample sample) {
    Set<String> relations = sample.values(1);
    Set<String> heads = sample.values(0);
    List<String> others = cellsFrom(sample, 2);
    return sample.rows().stream().allMatch(row -> row.width() != 2 && row.filled() == row.width())
        && 2 * relations.size() <= sample.rows().size()
        && relations.stream().allMatch(word -> Character.isLetter(word.charAt(0)))
        && Collections.disjoint(relations, heads)
        && Collections.disjoint(relations, others)
        && !Collections.disjoint(heads, others)
        && (sample.isNumbers(0)
            ? others.stream().allMatch(cell -> Cells.natural(cell) >= 0)
            : others.stream().noneMatch(Cells::isNumber));
  }

  private static List<String> cellsFrom(Sample sample, int column) {
    return sample.rows().stream()
        .flatMap(row -> row.cells().stream().skip(column))
        .filter(cell -> !cell.isEmpty() && !cell.equals(":"))
        .toList();
  }

  static Instance read(RowSource rows, boolean sif, boolean header, Details details)
      throws IOException {
    EdgeCollector tally = new EdgeCollector(0, details);
    details.pointByDefault();
    BitSet listed = new BitSet();
    boolean fromNetworkx = false;
    boolean skip = header;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.isMarked()) {
        fromNetworkx |= row.remark().startsWith(NETWORKX_MARK);
      } else if (skip) {
        skip = false;
      } else {
        listed.set(sif ? addRelation(rows, row, tally) : addList(rows, row, tally));
      }
    }
    int unlisted = listed.nextClearBit(0);
    if (fromNetworkx && unlisted < tally.labels().size()) {
      throw Words.error(
          rows.name(),
          "%s has no line of its own, though networkx gives one to each vertex. Labels with spaces"
              + " fall apart in this format, or the file is cut off. Save the graph as GraphML.",
          Words.quote(tally.labels().get(unlisted)));
    } else if (sif) {
      tally.note("The second cell of each line is a relation, as in SIF; all relations are edges.");
    }
    return tally.build();
  }

  private static int addRelation(RowSource rows, Row row, EdgeCollector tally) {
    if (row.width() == 2 || row.cell(0).isEmpty()) {
      throw rows.error(
          row,
          "%s is neither a lone vertex, nor a vertex, a relation and its neighbours. Complete the"
              + " line; if labels have spaces, put tabs between the cells.",
          row.shown());
    }
    return addEdges(row.cell(0), row, 2, tally);
  }

  private static int addList(RowSource rows, Row row, EdgeCollector tally) {
    String name = row.cell(0);
    boolean bare = !row.quoted().get(0);
    if (!row.dictionary().isEmpty()
        || row.cell(1).startsWith("{")
        || name.isEmpty()
        || (bare && name.contains(": "))) {
      throw rows.error(
          row,
          "%s is not a vertex and its neighbours. Use one separator, and no attributes.",
          row.shown());
    }
    return addEdges(bare ? withoutColon(name) : name, row, row.cell(1).equals(":") ? 2 : 1, tally);
  }

  private static int addEdges(String label, Row row, int first, EdgeCollector tally) {
    int u = tally.vertex(label);
    for (int i = first; i < row.size(); i++) {
      if (!row.cell(i).isEmpty()) {
        tally.edge(u, tally.vertex(row.cell(i)));
      }
    }
    return u;
  }

  private static String withoutColon(String label) {
    return label.endsWith(":") ? label.substring(0, label.length() - 1) : label;
  }
}
