package org.domset.io.formats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.io.source.Head;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Details;

/** Reads METIS: the line "n m [fmt [ncon]]", and then for each vertex a line of its neighbours. */
public final class MetisReader {
  private static final String HEADER = "\\d{1,18}\\s+\\d{1,18}(\\s+[01]{1,3}(\\s+\\d+)?)?";
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final Lines lines;
  private final Details details;

  /** All lists, one after the other, and where each ends and stands. */
  private final IntArrayList listed = new IntArrayList();

  private final IntArrayList listEnds = IntArrayList.of(0);
  private final IntArrayList lineNumbers = new IntArrayList();
  private int n;
  private long promised;
  private long vertexNumbers;
  private boolean edgeWeights;

  /** Which of the numbers before the neighbours is the cost, or -1. */
  private long costPosition = -1;

  private MetisReader(Lines lines, Details details) {
    this.details = details;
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
    }
    List<String[]> rows =
        lines.stream().filter(line -> !line.isEmpty()).map(BLANKS::split).toList();
    long n = Long.parseLong(rows.get(0)[0]);
    long m = Long.parseLong(rows.get(0)[1]);
    boolean weighted = rows.get(0).length > 2 && !Cells.isZero(rows.get(0)[2]);
    long[] ids = rows.stream().skip(1).flatMap(Arrays::stream).mapToLong(Cells::natural).toArray();
    boolean inRange = Arrays.stream(ids).allMatch(id -> weighted ? id >= 0 : id >= 1 && id <= n);
    boolean uneven = rows.stream().mapToInt(row -> row.length).distinct().count() > 1;
    if (Format.METIS.isCalled(head.extension())) {
      // Pairs that break the header's range or count are a list of edges under this extension.
      return uneven || rows.get(0).length > 2 || (inRange && rows.size() - 1 <= n);
    }
    boolean counted =
        head.whole()
            ? rows.size() - 1 <= n && (lines.size() - 1 >= n || ids.length == 2 * m)
            : lines.size() - 1 <= n;
    return inRange && uneven && counted;
  }

  public static Instance read(Lines lines, Details details) throws IOException {
    details.refuseDirections(Format.METIS.title());
    MetisReader reader = new MetisReader(lines, details);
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
          "the METIS format code is %s. Write up to three digits 0 or 1; if the line is an edge with a weight, give %s.",
          Words.quote(format), Words.option("format", "edges"));
    }
    String flags = "000".substring(format.length()) + format;
    long weights = lines.hasWord() ? lines.natural("the number of vertex weights") : 1;
    vertexNumbers = (flags.charAt(0) - '0') + (flags.charAt(1) - '0') * weights;
    edgeWeights = flags.charAt(2) == '1';
    Limits.requireRoom(lines, vertices, promised);
    n = (int) vertices;
    if (details.costs().isWanted() && flags.charAt(1) == '1' && weights > 0) {
      costPosition = (flags.charAt(0) - '0') + chosenWeight(weights);
    }
  }

  /** Which of so many weights of a vertex is its cost, from 0. */
  private long chosenWeight(long weights) {
    long position = weights == 1 ? 1 : Cells.natural(details.costs().name());
    if (position < 1 || position > weights) {
      throw lines.error(
          "each vertex has %d weights, without names. Choose one by its position, as in costsFrom(\"1\") or --costs-from 1.",
          weights);
    }
    details.costs().isIn("the weights of the vertices");
    return position - 1;
  }

  private Instance graph() throws IOException {
    EdgeCollector tally = new EdgeCollector(n, details);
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
    Graph graph = tally.graph();
    requireBothSides(graph);
    // With a line for each vertex and each edge at both ends, nothing is cut off.
    if (promised > 0 && promised == 2 * tally.edges()) {
      tally.note("The header counts each of the " + tally.edges() + " edges at both its ends.");
    } else if (graph.edgeCount() != promised && tally.edges() != promised) {
      throw lines.error(
          "the header promises %s, but the lists hold %d. Correct the header.",
          Words.count(promised, "edge"), tally.edges());
    }
    return tally.describe(graph);
  }

  private void list(EdgeCollector tally) {
    int u = lineNumbers.size();
    if (u == n) {
      throw lines.error(
          "METIS has one line for each of the %d vertices, and %s is one more. A blank line counts"
              + " as a vertex: delete any that is none, or correct the header%s.",
          n, lines.shown(), orEdges());
    }
    for (long i = 0; i < vertexNumbers; i++) {
      long weight = lines.natural("a vertex weight");
      if (i == costPosition) {
        details.costs().set(u, Long.toString(weight), lines.number());
      }
    }
    while (lines.hasWord()) {
      int v = PaceReader.vertex(lines, n);
      listed.add(v);
      long weight = edgeWeights ? lines.natural("an edge weight") : -1;
      if (u <= v) {
        tally.edge(u, v);
      } else {
        details.edge(u, v); // this end may give a shorter length
      }
      if (edgeWeights && details.lengths().isWanted()) {
        details.weigh(Long.toString(weight), lines.number());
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
                  + " and mind that a blank line is a vertex%s.",
              u + 1,
              v + 1,
              v + 1,
              u + 1,
              orEdges());
        }
      }
    }
  }

  /** The other reading is offered only if each line so far is a pair. */
  private String orEdges() {
    boolean pairs =
        vertexNumbers == 0
            && !edgeWeights
            && IntStream.range(0, listEnds.size()).allMatch(u -> listEnds.getInt(u) == 2 * u);
    return pairs ? "; for a list of edges give " + Words.option("format", "edges") : "";
  }

  private boolean lists(int u, int v) {
    return u < lineNumbers.size()
        && Arrays.binarySearch(listed.elements(), listEnds.getInt(u), listEnds.getInt(u + 1), v)
            >= 0;
  }
}
