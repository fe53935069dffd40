package org.domset.io.formats;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;
import org.domset.Instance;
import org.domset.io.values.Wanted;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about one input; what is null or empty is detected. The read options fill it
 * in for one reading, which may add what the input implies, such as the header of a table.
 */
public final class Request {
  public @Nullable Format format;

  /** The encoding of a file without a byte-order mark. */
  public @Nullable Charset encoding;

  /** Whether the first row names the columns. */
  public @Nullable Boolean header;

  /** The two columns that hold the ends, by name or by position from 1. */
  public List<String> columns = List.of();

  /** The character between cells; a space stands for any run of blanks. */
  public @Nullable Character separator;

  /** The sheet of a workbook, by name or by position from 1. */
  public @Nullable String sheet;

  /** Whether a label means one vertex as the first end of an edge, and another as the second. */
  public boolean bipartite;

  /** Whether each cell is a label as it stands, however much it is like a slip. */
  public boolean exactLabels;

  /** How many threads may read. */
  public int threads = 1;

  /** What is to be read beside the graph. */
  public Wanted wanted = Wanted.NOTHING;

  /** Gives the graph, once it is read, what a table of its vertices adds. */
  public @Nullable UnaryOperator<Instance> vertices;

  /** Whether it gives the two columns by name, and not by position. */
  public boolean namesColumns() {
    return !columns.isEmpty() && columns.stream().noneMatch(name -> name.matches("#?\\d+"));
  }

  /** Whether it says something that only a table of edges has. */
  public boolean isAboutColumns() {
    return header != null || separator != null || !columns.isEmpty();
  }
}
