package org.domset.io.formats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.io.source.Head;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/** Reads METIS: the line "n m [fmt [ncon]]", and then for each vertex a line of its neighbours. */
public final class MetisReader {
  private static final String HEADER = "\\d{1,18}\\s+\\d{1,18}(\\s+[01]{1,3}(\\s+\\d+)?)?";
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final Lines lines;

  /** All lists, one after the other, and where each ends and stands. */
  private final IntArrayList listed = new IntArrayList();

  private final IntArrayList listEnds = IntArrayList.of(0);
  private final IntArrayList lineNumbers = new IntArrayList();
  private int n;
  private long promised;
  private long vertexNumbers;
  private boolean edgeWeights;

  private MetisReader(Lines lines) {
    this.lines = lines;
  }

  /** Whether a text is METIS: by its extension, or since it has n lines of several lengths. */
  public static boolean fits(Head head) {
    List<String> lines =
        head.lines().stream()
            .filter(line -> !line.startsWith("%"))
            .dropWhile(String::isEmpty)
            .toList();
    if (lines.isEmpty() || !lines.get(0).matches(HEADER)) {
      return false;
    } else if (Format.METIS.isCalled(head.extension())) {
      return true;
    }
    List<String[]> rows =
        lines.stream().filter(line -> !line.isEmpty()).map(BLANKS::split).toList();
    long n = Long.parseLong(rows.get(0)[0]);
    long m = Long.parseLong(rows.get(0)[1]);
    boolean weighted = rows.get(0).length > 2 && !Cells.isZero(rows.get(0)[2]);
    long[] ids = rows.stream().skip(1).flatMap(Arrays::stream).mapToLong(Cells::natural).toArray();
    boolean inRange = Arrays.stream(ids).allMatch(id -> weighted ? id >= 0 : id >= 1 && id <= n);
    boolean uneven = rows.stream().mapToInt(row -> row.length).distinct().count() > 1;
    boolean counted =
        head.whole()
            ? rows.size() - 1 <= n && (lines.size() - 1 >= n || ids.length == 2 * m)
            : lines.size() - 1 <= n;
    return inRange && uneven && counted;
  }

  public static Instance read(Lines lines) throws IOException {
    MetisReader reader = new MetisReader(lines);
    reader.header();
    return reader.graph();
  }

  private void header() throws IOException {
    do {
      if (!lines.next()) {
        throw lines.error("the file ends without the METIS header. Add \"VERTICES EDGES\".");
      }
    } while (!lines.hasWord() || lines.peek() == '%');
    long vertices = lines.natural("the number of vertices");
    promised = lines.natural("the number of edges");
    String format = lines.word();
    if (!format.matches("[01]{0,3}")) {
      throw lines.error(
          "the METIS format code is %s. Write up to three digits 0 or 1, or read the file with %s.",
          Words.quote(format), Words.option("format", "edges"));
    }
    String flags = "000".substring(format.length()) + format;
    long weights = lines.hasWord() ? lines.natural("the number of vertex weights") : 1;
    vertexNumbers = (flags.charAt(0) - '0') + (flags.charAt(1) - '0') * weights;
    edgeWeights = flags.charAt(2) == '1';
    Limits.requireRoom(lines, vertices, promised);
    n = (int) vertices;
  }

  private Instance graph() throws IOException {
    EdgeCollector tally = new EdgeCollector(n);
    while (lines.next()) {
      if (lines.peek() != '%' && (lineNumbers.size() < n || lines.hasWord())) {
        list(tally);
      }
    }
    if (lineNumbers.size() < n && tally.edges() != promised) {
      PaceReader.requireCount(lines, n, lineNumbers.size(), "line");
    }
    tally.weighted(edgeWeights ? tally.edges() : 0);
    tally.vertexWeights(vertexNumbers > 0 ? n : 0);
    Instance instance = tally.build();
    requireBothSides(instance.graph());
    if (instance.graph().edgeCount() != promised) {
      PaceReader.requireCount(lines, promised, tally.edges(), "edge");
    }
    return instance;
  }

  private void list(EdgeCollector tally) {
    int u = lineNumbers.size();
    if (u == n) {
      throw lines.error(
          "METIS has one line for each of the %d vertices, and %s is one more. A blank line counts"
              + " as a vertex; for a list of edges give %s.",
          n, lines.shown(), Words.option("format", "edges"));
    }
    for (long i = 0; i < vertexNumbers; i++) {
      lines.natural("a vertex weight");
    }
    while (lines.hasWord()) {
      int v = PaceReader.vertex(lines, n);
      listed.add(v);
      if (u <= v) {
        tally.edge(u, v);
      }
      if (edgeWeights) {
        lines.natural("an edge weight");
      }
    }
    Arrays.sort(listed.elements(), listEnds.getInt(u), listed.size());
    listEnds.add(listed.size());
    lineNumbers.add(lines.number());
  }

  /** The graph was built from the lists of the smaller ends; the larger ends must agree. */
  private void requireBothSides(Graph graph) {
    for (int u = 0; u < lineNumbers.size(); u++) {
      for (int i = listEnds.getInt(u); i < listEnds.getInt(u + 1); i++) {
        int v = listed.getInt(i);
        if (v < u ? !graph.hasEdge(u, v) : !lists(v, u)) {
          throw lines.errorAt(
              lineNumbers.getInt(u),
              "in this METIS file %d lists %d, but %d does not list %d. List each edge at both ends,"
                  + " and mind that a blank line is a vertex; for a list of edges give %s.",
              u + 1,
              v + 1,
              v + 1,
              u + 1,
              Words.option("format", "edges"));
        }
      }
    }
  }

  private boolean lists(int u, int v) {
    return u < lineNumbers.size()
        && Arrays.binarySearch(listed.elements(), listEnds.getInt(u), listEnds.getInt(u + 1), v)
            >= 0;
  }
}
