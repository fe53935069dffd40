package org.domset.io.table;

import java.io.IOException;
import org.domset.Instance;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.values.Details;

/** Hands rows of cells to the reader for their shape. */
public final class Tables {
  private Tables() {}

  /** With the format CSV or EDGES, the first rows decide on the shape. */
  public static Instance read(RowSource rows, Format format, Request request, Details details)
      throws IOException {
    return format == Format.ADJLIST
        ? AdjacencyReader.read(rows, details)
        : TableReader.read(rows, request, details);
  }
}
