package org.domset.bench;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import org.domset.graph.Graph;

/** Writes a graph in each of the formats whose reading is measured. */
final class GraphText {
  /** The formats, by their extensions. */
  static final List<String> FORMATS =
      List.of(
          "gr",
          "col",
          "mtx",
          "graph",
          "edges",
          "csv",
          "adjlist",
          "graphml",
          "gml",
          "dot",
          "s6",
          "net",
          "json",
          "tgf",
          "sif",
          "matrix.csv",
          "scp",
          "xlsx");

  private static final int BITS = 6;

  private final Graph graph;
  private final Writer out;
  private long pending;
  private int pendingBits;

  GraphText(Graph graph, Writer out) {
    this.graph = graph;
    this.out = out;
  }

  void write(String format) throws IOException {
    String counts = graph.vertexCount() + " " + graph.edgeCount() + "\n";
    switch (format) {
      case "gr" -> edges("p ds " + counts, "", " ", "\n");
      case "col" -> edges("p edge " + counts, "e ", " ", "\n");
      case "mtx" -> {
        out.write("%%MatrixMarket matrix coordinate pattern symmetric\n");
        edges(graph.vertexCount() + " " + counts, "", " ", "\n");
      }
      case "graph" -> vertices(counts, v -> neighbours(v) + "\n");
      case "edges" -> edges("# roads\n", "", " ", "\n");
      case "csv" -> edges("source,target\n", "town ", ",town ", "\n");
      case "adjlist" -> vertices("", v -> (v + 1) + neighbours(v) + "\n");
      case "graphml" -> {
        vertices("<graphml><graph>\n", v -> "<node id=\"" + (v + 1) + "\"/>\n");
        edges("", "<edge source=\"", "\" target=\"", "\"/>\n");
        out.write("</graph></graphml>\n");
      }
      case "gml" -> {
        vertices("graph [\n", v -> "node [ id " + (v + 1) + " ]\n");
        edges("", "edge [ source ", " target ", " ]\n");
        out.write("]\n");
      }
      case "dot" -> {
        edges("graph {\n", "", " -- ", ";\n");
        out.write("}\n");
      }
      case "net" -> {
        vertices(
            "*Vertices " + graph.vertexCount() + "\n",
            v -> (v + 1) + " \"town " + (v + 1) + "\"\n");
        edges("*Edges\n", "", " ", "\n");
      }
      case "json" -> json();
      case "tgf" -> {
        vertices("", v -> (v + 1) + " town " + (v + 1) + "\n");
        edges("#\n", "", " ", "\n");
      }
      case "sif" -> edges("", "g", " pp g", "\n");
      case "matrix.csv" -> {
        vertices("", v -> ",town " + (v + 1));
        vertices("\n", v -> "town " + (v + 1) + matrixRow(v) + "\n");
      }
      case "scp" -> { // its domination problem
        vertices(graph.vertexCount() + " " + graph.vertexCount() + "\n", v -> (v % 200 + 1) + "\n");
        vertices("", v -> (graph.degree(v) + 1) + "\n" + (v + 1) + neighbours(v) + "\n");
      }
      case "s6" -> sparse6();
      default -> throw new IllegalArgumentException(format + " is not one of " + FORMATS);
    }
  }

  private void edges(String head, String before, String between, String after) throws IOException {
    out.write(head);
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbours(u)) {
        if (v < u) {
          out.write(before + (u + 1) + between + (v + 1) + after);
        }
      }
    }
  }

  private void vertices(String head, IntFunction<String> line) throws IOException {
    out.write(head);
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.write(line.apply(v));
    }
  }

  private void json() throws IOException {
    vertices("{\"nodes\": [", v -> (v == 0 ? "" : ", ") + "{\"id\": \"town " + (v + 1) + "\"}");
    String before = "], \"links\": [";
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbours(u)) {
        if (v < u) {
          out.write(
              before
                  + "{\"source\": \"town "
                  + (u + 1)
                  + "\", \"target\": \"town "
                  + (v + 1)
                  + "\"}");
          before = ", ";
        }
      }
    }
    out.write("]}");
  }

  private StringBuilder matrixRow(int u) {
    StringBuilder row = new StringBuilder(",0".repeat(graph.vertexCount()));
    for (int v : graph.neighbours(u)) {
      row.setCharAt(2 * v + 1, '1');
    }
    return row;
  }

  private String neighbours(int u) {
    StringBuilder text = new StringBuilder();
    for (int v : graph.neighbours(u)) {
      text.append(' ').append(v + 1);
    }
    return text.toString();
  }

  /** Each item is one bit, which moves on to the next vertex, and then a smaller neighbour. */
  private void sparse6() throws IOException {
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(graph.vertexCount() - 1);
    out.write(":~~");
    bits(graph.vertexCount(), BITS * BITS);
    int current = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbours(u)) {
        if (v < u) {
          if (u > current + 1) {
            bits(u, width + 1);
          }
          bits(u == current + 1 ? 1L << width | v : v, width + 1);
          current = u;
        }
      }
    }
    bits((1 << (BITS - pendingBits) % BITS) - 1, (BITS - pendingBits) % BITS);
  }

  private void bits(long value, int count) throws IOException {
    pending = pending << count | value;
    for (pendingBits += count; pendingBits >= BITS; pendingBits -= BITS) {
      out.write((int) ('?' + (pending >> (pendingBits - BITS) & ((1 << BITS) - 1))));
    }
  }
}
