package org.domset.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.values.Attribute;
import org.domset.io.values.Details;

/** Reads the formats with a line {@code p KIND n m}: PACE graphs, PACE hitting sets and DIMACS. */
public final class PaceReader {
  private static final List<String> PACE_KINDS = List.of("ds", "td", "tw", "cep", "tww", "vc");
  private static final List<String> DIMACS_KINDS =
      List.of("edge", "edges", "col", "clq", "sp", "max", "min", "asn");

  /** The problems of flows, whose lines "n" mark sources and sinks. */
  private static final List<String> FLOW_KINDS = List.of("max", "min", "asn");

  private static final int COUNTED_EXCESS = 100_000;

  private final Lines lines;
  private final Details details;
  private int n;
  private long promised;
  private String kind = "";
  private long terminals;

  // Of the lines "e": how many, the first end of the latest, and whether those ends never fall.
  private long marked;
  private int latest;
  private boolean sorted = true;

  private PaceReader(Lines lines, Details details) {
    this.details = details;
    this.lines = lines;
  }

  public static Instance read(Lines lines, int threads, Details details) throws IOException {
    PaceReader reader = new PaceReader(lines, details);
    reader.header();
    return reader.kind.equals("hs")
        ? reader.sets()
        : reader.graph(DIMACS_KINDS.contains(reader.kind), threads);
  }

  /** The format that the kind in a header stands for. */
  public static Format formatOf(String kind) {
    return kind.equals("hs") ? Format.HGR : DIMACS_KINDS.contains(kind) ? Format.DIMACS : Format.GR;
  }

  public static boolean beginsComment(int first) {
    return first == 'c' || first == 'C' || first == '#' || first == '%';
  }

  /** The next word as one of the vertices 1..n, counted from 0. */
  static int vertex(Lines lines, int n) {
    long id = lines.natural("a vertex");
    if (id == 0) {
      throw lines.error(
          "vertex 0 is outside 1..%d. In this format ids start at 1; add 1 to each.", n);
    } else if (id > n) {
      throw lines.error(
          "vertex %d is outside the range 1..%d. Correct the id, or the count in the header.",
          id, n);
    }
    return (int) id - 1;
  }

  /** Refuses a file whose number of edges or sets is not that of its header. */
  static void requireCount(Lines lines, long promised, long found, String thing) {
    if (found != promised) {
      throw lines.error(
          "the header promises %s, but %d %s found. %s",
          Words.count(promised, thing),
          found,
          found == 1 ? "was" : "were",
          found < promised
              ? (promised == 2 * found && thing.equals("edge")
                  ? "The header may count each edge twice; then write "
                      + found
                      + " there. Or the file is cut off; then fetch it again."
                  : "The file may be cut off: fetch it again, or correct the header.")
              : "Correct the header, or delete what does not belong to the graph.");
    }
  }

  private void header() throws IOException {
    if (!nextData()) {
      throw lines.error("the file ends without a header. Add the line \"p ds VERTICES EDGES\".");
    }
    String first = lines.word();
    kind = lines.word().toLowerCase(Locale.ROOT);
    if (!first.equalsIgnoreCase("p")) {
      throw noHeader(first);
    } else if (formatOf(kind) == Format.GR && !PACE_KINDS.contains(kind)) {
      throw lines.errorAt(
          lines.number(),
          "the header %s is of an unknown kind%s. Write \"p ds VERTICES EDGES\" for a graph, or"
              + " \"p hs ELEMENTS SETS\" for a hitting set problem.%s",
          lines.shown(),
          kind.endsWith("cnf") ? ": this is a formula of logic" : "",
          kind.endsWith("cnf") || lines.number() > 1 || (nextData() && Cells.isNumber(lines.word()))
              ? ""
              : " If it is an edge, give " + Words.option("format", "edges") + ".");
    }
    long vertices = lines.natural("the number of vertices");
    promised = lines.natural("the number of edges");
    if (lines.hasWord()) {
      throw lines.error("the header %s has more than two numbers. Keep n and m.", lines.shown());
    }
    Limits.requireRoom(lines, vertices, promised);
    n = (int) vertices;
  }

  /** The header that is advised, and any other format, must suit the line. */
  private InputException noHeader(String first) {
    boolean dimacs = first.matches("(?i)[ean]") && Cells.isNumber(kind) && lines.hasWord();
    boolean sets =
        !dimacs && Format.HGR.isCalled(Places.extension(Places.unpackedName(lines.file())));
    return lines.error(
        "%s comes before any header. Begin with \"%s\"%s.",
        lines.shown(),
        sets ? "p hs ELEMENTS SETS" : dimacs ? "p edge VERTICES EDGES" : "p ds VERTICES EDGES",
        sets || dimacs || kind.isEmpty()
            ? ""
            : ", or read the file as a list of edges with " + Words.option("format", "edges"));
  }

  private Instance graph(boolean dimacs, int threads) throws IOException {
    EdgeCollector tally = new EdgeCollector(n, details);
    details.pointByDefault();
    tally.expect((int) promised, threads);
    while (nextData()) {
      String mark = lines.peek() > '9' ? mark(dimacs) : "";
      if (mark.equals("n") && FLOW_KINDS.contains(kind)) {
        terminals++;
        continue;
      } else if (mark.equals("n")) {
        vertexWeight(tally);
        continue;
      }
      int from = edge(tally, dimacs || details.lengths().isWanted());
      if (mark.equals("a")) {
        tally.directed(1);
      } else if (dimacs && mark.equals("e")) {
        details.point(1, false);
        marked++;
        sorted &= from >= latest;
        latest = from;
      }
      if (!details.lengths().isWanted()) {
        lines.takePlainEdges(n, tally, threads);
      }
      refuseFlood(tally.edges(), "edge");
    }
    Graph graph = tally.graph();
    long distinct = graph.edgeCount();
    boolean listedBothWays = dimacs && promised == distinct && tally.edges() == 2 * distinct;
    if (countsBothWays(graph, tally.edges())) {
      tally.note(
          Words.fill(
              "The header promises %d edges, and %d are listed. It was assumed to count both directions of each; a file that is cut off at exactly its half would look the same.",
              promised, distinct));
    } else if (!listedBothWays) {
      requireCount(lines, promised, tally.edges(), "edge");
    }
    if (terminals > 0) {
      tally.note(
          "Ignored " + Words.count(terminals, "line") + " on the sources and sinks of a flow.");
    }
    return tally.describe(graph);
  }

  /**
   * Whether the header counts both directions of edges that are listed once, as in DIMACS's DSJC
   * files. Half of a list would repeat edges, or miss the last vertex, or, if it is sorted, stop
   * before three quarters of the vertices.
   */
  private boolean countsBothWays(Graph graph, long found) {
    return found > 0
        && promised == 2 * found
        && marked == found
        && graph.edgeCount() == found
        && graph.degree(n - 1) > 0
        && (!sorted || 4 * (latest + 2L) > 3L * n);
  }

  /** Reads the letter that begins a DIMACS line: e for an edge, a for an arc, n for a weight. */
  private String mark(boolean dimacs) {
    String mark = lines.word().toLowerCase(Locale.ROOT);
    if (mark.equals("p")) {
      throw lines.error("%s is a second header. Keep one graph in a file.", lines.shown());
    } else if (!mark.equals("e") && !(dimacs && (mark.equals("a") || mark.equals("n")))) {
      throw lines.error(
          "%s is not an edge. Write two ids in 1..%d, or begin a comment with \"c\".",
          lines.shown(), n);
    }
    return mark;
  }

  private void vertexWeight(EdgeCollector tally) {
    tally.vertexWeights(1);
    Attribute costs = details.costs();
    if (costs.isWanted()) {
      int vertex = vertex(lines, n);
      if (costs.has(vertex)) {
        throw lines.error(
            "the weight of %d is given a second time. Keep one of the two.", vertex + 1);
      }
      costs.isIn("the weights of the vertices");
      costs.set(vertex, lines.word(), lines.number());
    }
  }

  /** Reads an edge, and returns its first end. */
  private int edge(EdgeCollector tally, boolean weighted) {
    int u = vertex(lines, n);
    if (!lines.hasWord()) {
      throw lines.error(
          "%s has one vertex, and an edge needs two. Add the other; if this is the last line, the"
              + " file may be cut off.",
          lines.shown());
    }
    tally.edge(u, vertex(lines, n));
    if (weighted) {
      String weight = lines.word();
      while (kind.equals("min") && lines.hasWord()) { // the bounds of the flow come before its cost
        weight = lines.word();
      }
      tally.weighted(Cells.isNumber(weight) ? 1 : 0);
      details.weigh(weight, lines.number());
    }
    if (lines.hasWord()) {
      throw lines.error(
          "%s holds more than an edge. Keep two vertices a line; sets need the header \"p hs\"%s.",
          lines.shown(), weighted ? "" : ", and a length needs lengths(3) or --length 3");
    }
    return u;
  }

  private Instance sets() throws IOException {
    details.refuseEdges(Format.HGR.title());
    CoverBuilder sets = Cover.builder(n);
    long found = 0;
    while (nextData()) {
      while (lines.hasWord()) {
        sets.add(vertex(lines, n));
      }
      sets.endRow();
      refuseFlood(++found, "set");
    }
    requireCount(lines, promised, found, "set");
    return details.addTo(Instance.hittingSet("sets", sets.build()), new ArrayList<>());
  }

  /** A small excess is counted to the end, for the message; an endless one is not. */
  private void refuseFlood(long found, String thing) {
    if (found > 2 * promised + COUNTED_EXCESS) {
      throw lines.error(
          "the header promises %s, but there are more than %d. Correct the header.",
          Words.count(promised, thing), found - 1);
    }
  }

  private boolean nextData() throws IOException {
    while (lines.next()) {
      int first = lines.peek();
      if (first >= 0 && !beginsComment(first)) {
        return true;
      }
    }
    return false;
  }
}
