package org.domset.io.write;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.graph.Graph;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.question.Dominators;

/** Writes who serves whom, as CSV. */
public final class DominatorWriter {
  private DominatorWriter() {}

  /** Refuses a name that is not that of a CSV file. */
  public static void requireKnownForm(Path file) {
    if (Files.isDirectory(file)) {
      throw Words.error(file.toString(), "this is a folder. Name a file in it.");
    } else if (!Places.extension(file).matches("csv|")) {
      throw Words.error(
          file.toString(), "who serves whom cannot be saved under this name. End it in .csv.");
    }
  }

  public static void save(Solution solution, Path file) {
    requireKnownForm(file);
    Cover sets = solution.instance().question().sets().orElse(null);
    CsvWriter.save(
        file, sets == null ? out -> vertices(solution, out) : out -> sets(solution, sets, out));
  }

  private static void vertices(Solution solution, Writer out) throws IOException {
    Graph graph = solution.instance().graph();
    Dominators dominators = solution.dominators();
    out.write("vertex,dominator,distance\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      int[] servers = dominators.dominators(v);
      if (servers.length == 0) {
        out.write(CsvWriter.labels(graph.label(v)) + ",,\n");
      }
      for (int rank = 0; rank < servers.length; rank++) {
        BigDecimal distance = BigDecimal.valueOf(dominators.length(v, rank)).stripTrailingZeros();
        out.write(CsvWriter.labels(graph.label(v), graph.label(servers[rank])));
        out.write("," + distance.toPlainString() + "\n");
      }
    }
  }

  private static void sets(Solution solution, Cover sets, Writer out) throws IOException {
    Graph elements = solution.instance().graph();
    int[] selected = solution.vertices();
    out.write("set,element\n");
    for (int row = 0; row < sets.rowCount(); row++) {
      int[] servers =
          Arrays.stream(sets.columnsOf(row))
              .filter(element -> Arrays.binarySearch(selected, element) >= 0)
              .limit(solution.instance().question().times())
              .toArray();
      if (servers.length == 0) {
        out.write((row + 1) + ",\n");
      }
      for (int element : servers) {
        out.write((row + 1) + "," + CsvWriter.labels(elements.label(element)) + "\n");
      }
    }
  }
}
