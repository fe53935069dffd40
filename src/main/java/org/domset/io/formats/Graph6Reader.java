package org.domset.io.formats;

import java.io.IOException;
import java.io.StringReader;
import org.domset.Instance;
import org.domset.io.source.Head;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Details;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/** Reads one graph in graph6 or sparse6, through JGraphT. The labels count from 0. */
public final class Graph6Reader {
  private static final String MARK = "^>>(graph|sparse)6<<";
  private static final int BITS = 6;

  private Graph6Reader() {}

  /** Whether a text has the mark or the extension, or is one word of the right length. */
  public static boolean fits(Head head) {
    String first = head.firstLine();
    if (Head.begins(first, MARK) || Format.GRAPH6.isCalled(head.extension())) {
      return true;
    }
    boolean allWords = head.data().stream().allMatch(Graph6Reader::isCode);
    boolean cut = !head.whole() && head.lines().size() == 1;
    return allWords && isCode(first) && (first.startsWith(":") || cut || hasRightLength(first));
  }

  public static Instance read(Lines lines, Details details) throws IOException {
    details.refuseDirections(Format.GRAPH6.title());
    String code = "";
    while (code.isEmpty() && lines.next()) {
      code = Cells.trim(lines.text()).replaceFirst(MARK, "");
    }
    boolean sparse = code.startsWith(":");
    if (code.startsWith("&") || code.startsWith(";") || code.startsWith(">>digraph6")) {
      throw lines.error(
          "this is digraph6 or incremental sparse6, which is not read. Save the edges as CSV or GraphML.");
    } else if (!isCode(code) || vertexCount(code) < 0 || !(sparse || hasRightLength(code))) {
      throw lines.error(
          "%s is not a whole graph in graph6 or sparse6. Write or fetch it again.",
          Words.quote(code));
    }
    Limits.requireRoom(lines, vertexCount(code), 0);
    EdgeCollector tally = decode(code, lines, details);
    while (lines.next()) {
      if (lines.hasWord()) {
        throw lines.error("%s is a second graph. Keep one graph in a file.", lines.shown());
      }
    }
    return tally.build();
  }

  private static EdgeCollector decode(String code, Lines lines, Details details) {
    EdgeCollector tally = new EdgeCollector(0, details);
    for (long v = vertexCount(code); tally.labels().size() < v; ) {
      tally.vertex(Integer.toString(tally.labels().size()));
    }
    if (code.startsWith(":") && code.length() == 1 + sizeLength(code.substring(1))) {
      return tally; // JGraphT fails on sparse6 without edges
    }
    Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
    importer.addEdgeConsumer(edge -> tally.edge(edge.getFirst(), edge.getSecond()));
    try {
      importer.importInput(new StringReader(code));
    } catch (ImportException | IndexOutOfBoundsException e) {
      throw lines.error("the graph is damaged (%s). Write it again.", "" + e.getMessage());
    }
    return tally;
  }

  private static boolean isCode(String line) {
    return !line.isEmpty()
        && line.chars().skip(line.startsWith(":") ? 1 : 0).allMatch(c -> c >= '?' && c <= '~');
  }

  private static boolean hasRightLength(String code) {
    long n = vertexCount(code);
    return n >= 0
        && n <= Integer.MAX_VALUE
        && code.length() == sizeLength(code) + (n * (n - 1) / 2 + BITS - 1) / BITS;
  }

  /** How many characters hold the number of vertices. */
  private static int sizeLength(String code) {
    return code.startsWith("~~") ? 8 : code.startsWith("~") ? 4 : 1;
  }

  /** The number of vertices, or -1 if the code ends within it. */
  private static long vertexCount(String line) {
    String code = line.startsWith(":") ? line.substring(1) : line;
    int length = sizeLength(code);
    if (code.length() < length) {
      return -1;
    }
    long n = 0;
    for (int i = length / 4; i < length; i++) {
      n = n << BITS | (code.charAt(i) - '?');
    }
    return n;
  }
}
