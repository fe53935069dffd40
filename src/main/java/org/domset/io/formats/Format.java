package org.domset.io.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.domset.graph.InputException;
import org.domset.io.text.Words;

/** The formats that can be read. */
public enum Format {
  GR("a PACE graph", "gr", "pace"),
  HGR("a PACE hitting set problem", "hgr"),
  DIMACS("DIMACS", "dimacs", "col", "clq"),
  EDGES("an edge list", "edges", "edgelist", "snap"),
  CSV("CSV", "csv", "tsv"),
  MATRIX("an adjacency matrix", "matrix"),
  SIF("Cytoscape's SIF", "sif"),
  ADJLIST("an adjacency list", "adjlist"),
  XLSX("an Excel workbook", "xlsx", "xlsm", "xls", "excel"),
  MTX("Matrix Market", "mtx"),
  METIS("METIS", "metis", "graph"),
  GRAPHML("GraphML", "graphml"),
  GEXF("GEXF", "gexf"),
  GML("GML", "gml"),
  DOT("DOT", "dot", "gv"),
  PAJEK("Pajek", "pajek", "net", "paj"),
  JSON("JSON", "json", "cyjs"),
  TGF("the Trivial Graph Format", "tgf"),
  ORLIB("OR-Library's set cover", "orlib"),
  GRAPH6("graph6 or sparse6", "graph6", "g6", "sparse6", "s6");

  private final String title;
  private final String names;

  Format(String title, String... names) {
    this.title = title;
    this.names = String.join(" ", names);
  }

  /** The format of a name, in any letter case. */
  public static Format named(String name) {
    for (Format format : values()) {
      if (format.isCalled(name.strip().toLowerCase(Locale.ROOT))) {
        return format;
      }
    }
    List<String> known =
        Arrays.stream(values()).map(format -> format.names.split(" ", 2)[0]).toList();
    throw new InputException(
        "No format is named "
            + Words.quote(name)
            + ". Use one of "
            + String.join(", ", known)
            + ".");
  }

  /** Whether this is one of its names, which are also its extensions. */
  public boolean isCalled(String name) {
    return List.of(names.split(" ", -1)).contains(name);
  }

  /** Whether its lines are rows of cells. */
  public boolean hasColumns() {
    return this == EDGES || this == CSV || this == MATRIX || this == SIF || this == ADJLIST;
  }

  public String title() {
    return title;
  }
}
