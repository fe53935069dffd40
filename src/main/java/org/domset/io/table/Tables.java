package org.domset.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.domset.Instance;
import org.domset.io.edges.TableReader;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.matrix.MatrixLayout;
import org.domset.io.matrix.MatrixReader;
import org.domset.io.text.Words;
import org.domset.io.values.Details;

/** Hands rows of cells to the reader for their shape: edges, a matrix, or lists of neighbours. */
public final class Tables {
  private static final int SAMPLED_ROWS = 1000;

  private Tables() {}

  /** Unless the user has named the format, the first rows decide. */
  public static Instance read(RowSource source, Format format, Request request, Details details)
      throws IOException {
    Lookahead rows = new Lookahead(source);
    List<Row> first = new ArrayList<>(rows.peek(SAMPLED_ROWS));
    Sample sample = Sample.withoutComments(first);
    boolean open = request.columns.isEmpty() && request.format != Format.EDGES;
    if (format == Format.ADJLIST || request.format == Format.SIF) {
      return lists(rows, format == Format.SIF, request, details);
    } else if (open && request.format != Format.MATRIX && AdjacencyReader.isSif(sample, format)) {
      return lists(rows, true, request, details);
    }
    MatrixLayout layout = open ? MatrixLayout.find(sample, rows.isWhole(), request) : null;
    if (layout != null) {
      return MatrixReader.read(rows, layout, request, details);
    } else if (request.format == Format.MATRIX) {
      throw Words.error(
          rows.name(),
          "this is no matrix, which has numbers under and beside distinct names, and no columns to"
              + " choose. Leave the format out.");
    }
    return TableReader.read(rows, first, request, details);
  }

  private static Instance lists(RowSource rows, boolean sif, Request request, Details details)
      throws IOException {
    if (request.bipartite) {
      throw Words.error(
          rows.name(),
          "in lists of neighbours a label is one vertex. Leave out bipartite() or --bipartite.");
    }
    return AdjacencyReader.read(rows, sif, Boolean.TRUE.equals(request.header), details);
  }
}
