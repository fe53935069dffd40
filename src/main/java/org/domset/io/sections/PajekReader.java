package org.domset.io.sections;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.domset.Instance;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.source.Head;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Details;
import org.jspecify.annotations.Nullable;

/** Reads a network of Pajek, or a project that holds one. All its relations make one graph. */
public final class PajekReader {
  private static final Pattern START =
      Pattern.compile("(?i)\\*vertices(\\s+\\d+(\\s.*)?)?|\\*(edges|arcs)(list)?");

  private final Lines lines;
  private final Details details;
  private final EdgeCollector tally;

  /** The current line, which no section has taken yet; null at the end. */
  private @Nullable PajekLine line;

  private final Set<String> relations = new HashSet<>();
  private int edgeSections;

  private PajekReader(Lines lines, Details details) {
    this.lines = lines;
    this.details = details;
    this.tally = new EdgeCollector(0, details);
    details.lengths().fallBackOn("1");
  }

  /**
   * Whether a line begins a section, or the extension speaks for it where only comments are in
   * sight.
   */
  public static boolean fits(Head head) {
    return head.data().isEmpty()
        ? !head.whole() && head.extension().matches("net|paj")
        : head.data().stream()
            .anyMatch(line -> line.startsWith("*") && START.matcher(line).matches());
  }

  public static Instance read(Lines lines, Details details) throws IOException {
    return new PajekReader(lines, details).document();
  }

  private Instance document() throws IOException {
    PajekVertices vertices = null;
    advance();
    skipText("before *Vertices");
    for (PajekLine header = line; header != null; header = line) {
      String keyword = keyword(header);
      if (vertices != null && keyword.matches("network|vertices")) {
        throw lines.error("%s begins a second network. Keep one network in a file.", lines.shown());
      }
      switch (keyword) {
        case "network", "description" -> {
          advance();
          skipText("under *" + keyword);
        }
        case "vertices" -> vertices = vertices(header);
        case "partition", "vector", "permutation", "cluster", "hierarchy" ->
            values(header, vertices);
        case "edges", "arcs", "links", "edgeslist", "arcslist", "matrix" -> {
          if (vertices == null) {
            throw lines.error(
                "%s comes before the vertices. Begin with a line such as \"*Vertices 12\".",
                lines.shown());
          }
          edges(header, vertices);
        }
        default ->
            throw lines.error(
                "the section %s is not supported. Save the network with *Vertices, and *Edges or *Arcs.",
                Words.quote(header.word(0)));
      }
    }
    if (vertices == null || edgeSections == 0) {
      throw lines.error(
          "the file ends without %s. It may be cut off, or hold no network%s.",
          vertices == null ? "the *Vertices of a network" : "*Edges, *Arcs or *Matrix",
          vertices == null
              ? "; fetch the network's file"
              : "; if the network has no edges, add a line \"*Edges\"");
    }
    if (relations.size() > 1) {
      tally.note("The " + relations.size() + " relations were joined into one graph.");
    }
    return vertices.build();
  }

  private void skipText(String where) throws IOException {
    int skipped = 0;
    while (nextInSection() != null) {
      skipped++;
      advance();
    }
    if (skipped > 0) {
      tally.note("Skipped " + Words.count(skipped, "line") + " " + where + ".");
    }
  }

  private PajekVertices vertices(PajekLine header) throws IOException {
    PajekVertices vertices = new PajekVertices(header, lines, tally);
    for (PajekLine row = advance(); row != null; row = advance()) {
      vertices.take(row);
    }
    vertices.close();
    return vertices;
  }

  /** A number for each vertex, under a *Vertices of its own. Those of a vector may be the costs. */
  private void values(PajekLine header, @Nullable PajekVertices vertices) throws IOException {
    String name = String.join(" ", header.words().subList(1, header.size()));
    boolean numbers = keyword(header).matches("vector|partition");
    PajekLine row = advance();
    if (row == null && line != null && keyword(line).equals("vertices")) {
      numbers &= vertices != null && Cells.natural(line.word(1)) == vertices.count;
      row = advance();
    }
    for (int vertex = 0; row != null; row = advance(), vertex++) {
      if (numbers && vertices != null && vertex < vertices.count) {
        details
            .costs()
            .offer(vertex, name.replaceFirst("\\.(vec|clu)$", ""), row.word(0), lines.number());
      }
    }
  }

  private void edges(PajekLine header, PajekVertices vertices) throws IOException {
    String keyword = keyword(header);
    boolean arcs = keyword.startsWith("arcs");
    long before = tally.edges();
    edgeSections++;
    if (header.word(1).startsWith(":")) {
      relations.add(header.word(1));
    }
    if (keyword.equals("matrix")) {
      matrix(vertices);
      return;
    }
    for (PajekLine row = advance(); row != null; row = advance()) {
      int first =
          row.word(0).endsWith(":") && !row.quoted().get(0) ? 1 : 0; // the number of a relation
      int from = vertices.find(row, first);
      if (keyword.endsWith("list")) {
        for (int i = first + 1; i < row.size() && !isTimes(row.word(i)); i++) {
          edge(from, vertices.find(row, i), arcs, "");
        }
      } else if (row.size() < first + 2) {
        throw lines.error(
            "%s has one vertex, and an edge needs two. Add the other; if this is the last line, the file may be cut off.",
            lines.shown());
      } else if (row.isNumber(first + 2) && row.isNumber(first + 3)) {
        throw lines.error(
            "%s holds more than two vertices and a weight. Lists of neighbours stand under *Edgeslist or *Arcslist.",
            lines.shown());
      } else {
        edge(
            from,
            vertices.find(row, first + 1),
            arcs,
            row.isNumber(first + 2) ? row.word(first + 2) : "");
        if (keyword.equals("links")) { // of Infomap, which leaves the direction to its user
          details.point(1, true);
        }
      }
    }
    long promised = header.size() == 2 ? Cells.natural(header.word(1)) : -1;
    if (line == null && promised > tally.edges() - before && !keyword.endsWith("list")) {
      throw lines.error(
          "the line %s promises more than the %s below it. The file may be cut off: fetch it again, or delete that number.",
          Words.quote(String.join(" ", header.words())),
          Words.count(tally.edges() - before, "edge"));
    }
  }

  /** Whether a word begins the times at which something exists, such as [1-5,9]. */
  private static boolean isTimes(String word) {
    return word.startsWith("[");
  }

  private void edge(int from, int to, boolean isArc, String weight) {
    tally.edge(from, to);
    tally.directed(isArc ? 1 : 0);
    details.lengths().locate(details.lastEdge(), lines.number());
    if (!weight.isEmpty()) {
      tally.weight(weight);
      details.weigh(weight, lines.number());
    }
  }

  /**
   * With two kinds of vertex, the rows are those of the first and the columns those of the second.
   */
  private void matrix(PajekVertices vertices) throws IOException {
    PajekLine row = advance();
    boolean square = vertices.firstKind == 0 || (row != null && row.size() == vertices.count);
    int offset = square ? 0 : vertices.firstKind;
    long columns = (long) vertices.count - offset;
    long rows = square ? vertices.count : vertices.firstKind;
    long entry = 0;
    for (; row != null; row = advance()) {
      for (int i = 0; i < row.size(); i++, entry++) {
        if (!row.isNumber(i)) {
          throw lines.error(
              "the matrix holds %s. Write a number, and 0 for no edge.", Words.quote(row.word(i)));
        } else if (entry < rows * columns && !Cells.isZero(row.word(i))) {
          edge((int) (entry / columns), offset + (int) (entry % columns), square, row.word(i));
        }
      }
    }
    if (entry != rows * columns) {
      throw lines.error(
          "the matrix has %d entries, but %d rows of %d were expected. %s",
          entry,
          rows,
          columns,
          entry < rows * columns && line == null
              ? "The file may be cut off: fetch it again, or correct *Vertices."
              : "Correct the matrix, or *Vertices.");
    }
  }

  private static String keyword(PajekLine header) {
    return header.word(0).substring(1).toLowerCase(Locale.ROOT);
  }

  /** Moves to the next line that is no comment, and returns it unless it ends the section. */
  private @Nullable PajekLine advance() throws IOException {
    line = null;
    while (line == null && lines.next()) {
      int first = lines.peek();
      if (first >= 0 && first != '%' && first != '#') {
        PajekLine words = PajekLine.of(lines);
        line = words.size() == 0 || words.word(0).equals("/*") ? null : words;
      }
    }
    return nextInSection();
  }

  private @Nullable PajekLine nextInSection() {
    return line == null || (line.word(0).startsWith("*") && !line.quoted().get(0)) ? null : line;
  }
}
