package org.domset.io.table;

import java.io.IOException;
import java.util.BitSet;
import org.domset.Instance;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.source.Head;
import org.domset.io.text.Words;
import org.domset.io.values.Details;

/**
 * Reads lists of neighbours: each row is a vertex, perhaps with a colon, and then its neighbours.
 */
public final class AdjacencyReader {
  /** networkx writes the time into the comments of these files, and of no others. */
  private static final String NETWORKX_MARK = "# GMT ";

  private AdjacencyReader() {}

  public static boolean isFromNetworkx(Head head) {
    return head.lines().stream().limit(3).anyMatch(line -> line.startsWith(NETWORKX_MARK));
  }

  public static Instance read(RowSource rows, Details details) throws IOException {
    EdgeCollector tally = new EdgeCollector(0, details);
    details.pointByDefault();
    BitSet listed = new BitSet();
    boolean fromNetworkx = false;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.isMarked()) {
        fromNetworkx |= row.remark().startsWith(NETWORKX_MARK);
      } else {
        listed.set(addList(rows, row, tally));
      }
    }
    int unlisted = listed.nextClearBit(0);
    if (fromNetworkx && unlisted < tally.labels().size()) {
      throw Words.error(
          rows.name(),
          "%s has no line of its own, though networkx gives one to each vertex. Labels with spaces"
              + " fall apart in this format, or the file is cut off. Save the graph as GraphML.",
          Words.quote(tally.labels().get(unlisted)));
    }
    return tally.build();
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
    int u = tally.vertex(bare && name.endsWith(":") ? name.substring(0, name.length() - 1) : name);
    for (int i = row.cell(1).equals(":") ? 2 : 1; i < row.size(); i++) {
      if (!row.cell(i).isEmpty()) {
        tally.edge(u, tally.vertex(row.cell(i)));
      }
    }
    return u;
  }
}
