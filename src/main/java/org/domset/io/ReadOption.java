package org.domset.io;

import java.nio.charset.Charset;
import java.util.List;
import org.domset.graph.InputException;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.text.Words;
import org.domset.run.Internal;

/** Says what would otherwise be detected. A later option overrides an earlier one of its kind. */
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

  /** The two columns that hold the ends of each edge, by their names in the header. */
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
