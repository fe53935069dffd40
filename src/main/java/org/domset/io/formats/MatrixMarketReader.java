package org.domset.io.formats;

import java.io.IOException;
import java.util.Locale;
import org.domset.Instance;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Words;
import org.domset.io.values.Details;

/** Reads a square Matrix Market file in coordinate form. Each entry is an edge. */
public final class MatrixMarketReader {
  private MatrixMarketReader() {}

  public static Instance read(Lines lines, Details details) throws IOException {
    boolean general = readBanner(lines);
    if (!nextData(lines)) {
      throw lines.error("the file ends without the line \"ROWS COLUMNS ENTRIES\". Fetch it again.");
    }
    long rows = lines.natural("the number of rows");
    long columns = lines.natural("the number of columns");
    long promised = lines.natural("the number of entries");
    if (rows != columns) {
      throw lines.error(
          "the matrix has %d rows and %d columns, but that of a graph is square. Save a bipartite"
              + " graph as a list of edges, with other labels on each side.",
          rows, columns);
    }
    Limits.requireRoom(lines, rows, promised);
    int n = (int) rows;
    EdgeCollector tally = new EdgeCollector(n, details);
    while (nextData(lines)) {
      tally.edge(PaceReader.vertex(lines, n), PaceReader.vertex(lines, n));
      String weight = lines.hasWord() ? lines.word() : "";
      details.weigh(weight, lines.number());
      if (!weight.isEmpty()) {
        tally.weight(weight);
      }
    }
    PaceReader.requireCount(lines, promised, tally.edges(), "edge");
    tally.directed(general ? tally.edges() : 0);
    return tally.build();
  }

  /** Reads the first line, and says whether the matrix need not be symmetric. */
  private static boolean readBanner(Lines lines) throws IOException {
    boolean more = lines.next();
    while (more && !lines.hasWord()) {
      more = lines.next();
    }
    String banner = more ? lines.text().toLowerCase(Locale.ROOT) : "";
    if (!banner.contains("matrixmarket")) {
      throw lines.error(
          "the banner is missing. Begin with \"%%%%MatrixMarket matrix coordinate pattern"
              + " symmetric\", or read the file with %s.",
          Words.option("format", "edges"));
    } else if (!banner.contains("coordinate")) {
      throw lines.error(
          "%s is not the coordinate form, which is the one supported. Save a sparse matrix.",
          lines.shown());
    }
    return banner.contains("general");
  }

  private static boolean nextData(Lines lines) throws IOException {
    while (lines.next()) {
      if (lines.hasWord() && lines.peek() != '%') {
        return true;
      }
    }
    return false;
  }
}
