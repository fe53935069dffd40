package org.domset.io.formats;

import java.nio.charset.Charset;
import java.util.List;
import org.domset.io.values.Wanted;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about an input; what is null or empty is detected.
 *
 * @param format the format
 * @param encoding the encoding of a file without a byte-order mark
 * @param header whether the first row names the columns
 * @param columns the two columns that hold the ends, by name or by position from 1
 * @param separator the character between cells; a space stands for any run of blanks
 * @param threads how many threads may read
 * @param wanted what is to be read beside the graph
 */
public record Request(
    @Nullable Format format,
    @Nullable Charset encoding,
    @Nullable Boolean header,
    List<String> columns,
    @Nullable Character separator,
    int threads,
    Wanted wanted) {
  /** A request for the graph alone. */
  public Request(
      @Nullable Format format,
      @Nullable Charset encoding,
      @Nullable Boolean header,
      List<String> columns,
      @Nullable Character separator,
      int threads) {
    this(format, encoding, header, columns, separator, threads, Wanted.NOTHING);
  }

  /** Everything is detected. */
  public static final Request DETECT = new Request(null, null, null, List.of(), null, 1);

  /** The first row is a header. */
  public static final Request WITH_HEADER = new Request(null, null, true, List.of(), null, 1);

  /** This request, overridden by what a later one says. */
  public Request and(Request later) {
    return new Request(
        later.format == null ? format : later.format,
        later.encoding == null ? encoding : later.encoding,
        later.header == null ? header : later.header,
        later.columns.isEmpty() ? columns : later.columns,
        later.separator == null ? separator : later.separator,
        Math.max(threads, later.threads),
        wanted.and(later.wanted));
  }

  /** Whether it gives the two columns by name, and not by position. */
  public boolean namesColumns() {
    return !columns.isEmpty() && columns.stream().noneMatch(name -> name.matches("#?\\d+"));
  }

  /** Whether it says something that only a table of edges has. */
  public boolean isAboutColumns() {
    return header != null || separator != null || !columns.isEmpty();
  }
}
