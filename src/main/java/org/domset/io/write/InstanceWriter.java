package org.domset.io.write;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.graph.Graph;

/** Writes an instance as a PACE file or as a table of edges. */
public final class InstanceWriter {
  private InstanceWriter() {}

  /** A PACE graph. */
  public static void gr(Graph graph, Writer out) throws IOException {
    labels(graph, out);
    out.write("p ds " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbours(u)) {
        if (u < v) {
          out.write((u + 1) + " " + (v + 1) + "\n");
        }
      }
    }
  }

  /** The hitting set problem that has the same solutions as the instance. */
  public static void hgr(Instance instance, Writer out) throws IOException {
    Cover cover = instance.cover();
    labels(instance.graph(), out);
    sets(cover, out);
  }

  /** The header and the sets of a PACE hitting set problem. */
  public static void sets(Cover cover, Appendable out) throws IOException {
    out.append("p hs " + cover.columnCount() + " " + cover.rowCount() + "\n");
    for (int row = 0; row < cover.rowCount(); row++) {
      for (int i = 0; i < cover.rowSize(row); i++) {
        out.append((i == 0 ? "" : " ") + (cover.columnOf(row, i) + 1));
      }
      out.append('\n');
    }
  }

  /** The columns "source" and "target". A vertex without edges has a row with an empty target. */
  public static void csv(Graph graph, Writer out) throws IOException {
    out.write("source,target\n");
    for (int u = 0; u < graph.vertexCount(); u++) {
      if (graph.degree(u) == 0) {
        out.write(CsvWriter.labels(graph.label(u), "") + "\n");
      }
      for (int v : graph.neighbours(u)) {
        if (u < v) {
          out.write(CsvWriter.labels(graph.label(u), graph.label(v)) + "\n");
        }
      }
    }
  }

  /** PACE files count from 1, so other labels go into comments. */
  private static void labels(Graph graph, Writer out) throws IOException {
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (!graph.label(v).equals(Integer.toString(v + 1))) {
        out.write("c " + (v + 1) + " is " + new JsonPrimitive(graph.label(v)) + "\n");
      }
    }
  }
}
