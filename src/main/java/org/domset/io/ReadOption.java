package org.domset.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.read.SideTables;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.values.Wanted;
import org.domset.run.Internal;
import tech.tablesaw.api.Table;

/**
 * Says what would otherwise be detected or ignored. A later option overrides an earlier one of its
 * kind.
 */
public final class ReadOption {
  private final Consumer<Request> setting;

  private ReadOption(Consumer<Request> setting) {
    this.setting = setting;
  }

  /**
   * One of gr, hgr, dimacs, edges, csv, matrix, sif, adjlist, xlsx, mtx, metis, graphml, gexf, gml,
   * dot, graph6, pajek, json, tgf and orlib.
   */
  public static ReadOption format(String name) {
    Format format = Format.named(name);
    return new ReadOption(request -> request.format = format);
  }

  /** The encoding of a file without a byte-order mark, such as "windows-1251" or "Shift_JIS". */
  public static ReadOption encoding(String name) {
    Charset charset;
    try {
      charset = Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "No encoding is named "
              + Words.quote(name)
              + ". Use a name such as UTF-8, windows-1252 or Shift_JIS.",
          e);
    }
    return new ReadOption(request -> request.encoding = charset);
  }

  /** Whether the first row of a CSV file or edge list is a header, and not an edge. */
  public static ReadOption header(boolean present) {
    return new ReadOption(request -> request.header = present);
  }

  /** The two columns that hold the ends of each edge, or a label and its cost, by their names. */
  public static ReadOption columns(String from, String to) {
    List<String> columns = List.of(from.strip(), to.strip());
    return new ReadOption(request -> request.columns = columns);
  }

  /** The two columns that hold the ends of each edge, by their positions, counted from 1. */
  public static ReadOption columns(int from, int to) {
    return columns("#" + from, "#" + to);
  }

  /** The character between the cells of a row. A space stands for any run of spaces and tabs. */
  public static ReadOption separator(char separator) {
    if (separator == '"' || separator == '\n' || separator == '\r') {
      throw new InputException("A quote or line end cannot separate cells. Use one such as ';'.");
    }
    return new ReadOption(request -> request.separator = separator);
  }

  /** The sheet of a workbook that holds the table, by its name. */
  public static ReadOption sheet(String name) {
    String sheet = named(name, "sheet", "Edges");
    return new ReadOption(request -> request.sheet = sheet);
  }

  /**
   * A table with a row for each vertex, beside a graph in any format. It adds the vertices that
   * have no edge; its names replace ids that are mere numbers; x and y, or lon and lat, place the
   * vertices in pictures; and {@link #costsFrom} may name one of its columns. In a workbook the
   * sheet is found, or named as in "net.xlsx#Nodes".
   */
  public static ReadOption verticesFrom(String file) {
    return verticesFrom(Places.of(named(file, "table of vertices", "nodes.csv")));
  }

  /** The same for a path. */
  public static ReadOption verticesFrom(Path file) {
    return joining((plain, request) -> SideTables.vertices(plain, file, request));
  }

  /** The same for a table in memory. */
  public static ReadOption verticesFrom(Table table) {
    return joining((plain, request) -> SideTables.vertices(plain, table, request));
  }

  private static ReadOption joining(BiFunction<Instance, Request, Instance> join) {
    return new ReadOption(
        request -> {
          request.vertices = plain -> join.apply(plain, request);
          request.wanted = request.wanted.and(new Wanted(false, null, null, true));
        });
  }

  /**
   * The two columns of a table, or the rows and columns of a matrix, hold two kinds of vertex: user
   * 7 is not film 7. Each label gets the name of its side in front, as in "user:7".
   */
  public static ReadOption bipartite() {
    return new ReadOption(request -> request.bipartite = true);
  }

  /**
   * Each cell of a table is a label as it stands. Without this, labels that look like slips are
   * refused: NA, 7 beside 7.0, or two that differ only in blanks.
   */
  public static ReadOption exactLabels() {
    return new ReadOption(request -> request.exactLabels = true);
  }

  /**
   * The edge "u v" is an arc from u to v: u dominates v, and v does not dominate u. An edge that
   * the file marks as undirected counts both ways.
   */
  public static ReadOption directed() {
    return wanting(new Wanted(true, null, null));
  }

  /**
   * The column or attribute with the length of each edge, for {@link
   * org.domset.Instance#withinRadius}. Where an edge has one weight without a name, any name stands
   * for that. Of repeated edges, the shortest counts.
   */
  public static ReadOption lengths(String name) {
    return wanting(new Wanted(false, named(name, "lengths", "km"), null));
  }

  /** The column with the length of each edge, by its position, counted from 1. */
  public static ReadOption lengths(int column) {
    return lengths("#" + column);
  }

  /**
   * The attribute with the cost of each vertex, in GraphML, GEXF, GML or DOT, or that column of the
   * {@link #verticesFrom table of vertices}. In METIS and DIMACS any name stands for the vertex
   * weight.
   */
  public static ReadOption costsFrom(String attribute) {
    return wanting(new Wanted(false, null, named(attribute, "costs", "cost")));
  }

  private static String named(String name, String what, String example) {
    if (name.isBlank()) {
      throw new InputException(
          "The name of the " + what + " is empty. Give one such as " + example + ".");
    }
    return name.strip();
  }

  private static ReadOption wanting(Wanted wanted) {
    return new ReadOption(request -> request.wanted = request.wanted.and(wanted));
  }

  /** How many threads may read a large PACE graph. */
  @Internal
  public static ReadOption threads(int count) {
    return new ReadOption(request -> request.threads = Math.max(request.threads, count));
  }

  static Request combine(ReadOption... options) {
    Request all = new Request();
    for (ReadOption option : options) {
      option.setting.accept(all);
    }
    return all;
  }
}
