package org.domset.io;

import java.nio.charset.Charset;
import java.util.List;
import org.domset.graph.InputException;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.text.Words;
import org.domset.io.values.Wanted;
import org.domset.run.Internal;

/**
 * Says what would otherwise be detected or ignored. A later option overrides an earlier one of its
 * kind.
 */
public final class ReadOption {
  private final Request request;

  private ReadOption(Request request) {
    this.request = request;
  }

  /**
   * One of gr, hgr, dimacs, edges, csv, adjlist, mtx, metis, graphml, gexf, gml, dot and graph6.
   */
  public static ReadOption format(String name) {
    return new ReadOption(new Request(Format.named(name), null, null, List.of(), null, 1));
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
    return new ReadOption(new Request(null, charset, null, List.of(), null, 1));
  }

  /** Whether the first row of a CSV file or edge list is a header, and not an edge. */
  public static ReadOption header(boolean present) {
    return new ReadOption(new Request(null, null, present, List.of(), null, 1));
  }

  /** The two columns that hold the ends of each edge, or a label and its cost, by their names. */
  public static ReadOption columns(String from, String to) {
    return new ReadOption(
        new Request(null, null, null, List.of(from.strip(), to.strip()), null, 1));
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
    return new ReadOption(new Request(null, null, null, List.of(), separator, 1));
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
   * The attribute with the cost of each vertex, in GraphML, GEXF, GML or DOT. In METIS and DIMACS
   * any name stands for the vertex weight.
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
    return new ReadOption(new Request(null, null, null, List.of(), null, 1, wanted));
  }

  /** How many threads may read a large PACE graph. */
  @Internal
  public static ReadOption threads(int count) {
    return new ReadOption(new Request(null, null, null, List.of(), null, count));
  }

  static Request combine(ReadOption... options) {
    Request all = Request.DETECT;
    for (ReadOption option : options) {
      all = all.and(option.request);
    }
    return all;
  }
}
