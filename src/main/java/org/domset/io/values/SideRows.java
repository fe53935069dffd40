package org.domset.io.values;

import java.io.IOException;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.source.Head;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.table.Splitter;
import org.domset.io.write.CsvWriter;

/** What the tables beside a graph have in common: those of vertices, of costs and of demands. */
public final class SideRows {
  /** The usual separators, the least likely to occur in a cell first. */
  public static final String SEPARATORS = "\t;|, :";

  /** So many rows tell what stands above the table. */
  public static final int SAMPLED_ROWS = 200;

  private static final int SAMPLED_LINES = 50;
  private static final int SAMPLED_CHARACTERS = 2000;

  private SideRows() {}

  /** Of some separators, the first under which the first lines have the highest score. */
  public static char separator(Head head, Graph graph, String separators, ToIntFunction<Row> scorer)
      throws IOException {
    char best = Splitter.BLANKS;
    int most = 0;
    for (int s = 0; s < separators.length(); s++) {
      char separator = separators.charAt(s);
      if (separator != Splitter.BLANKS && separator != '\n' && head.text().indexOf(separator) < 0) {
        continue;
      }
      int score = score(head, graph, new Splitter(separator, head.file(), null), scorer);
      if (score > most) {
        best = separator;
        most = score;
      }
    }
    return best;
  }

  private static int score(Head head, Graph graph, Splitter splitter, ToIntFunction<Row> scorer)
      throws IOException {
    int score = 0;
    int sampled = 0;
    for (int i = 0; i < head.lines().size() && sampled < SAMPLED_LINES; i++) {
      String line = head.lines().get(i);
      if (line.isEmpty() || (Head.isMarked(line) && i < head.lines().size() - SAMPLED_LINES)) {
        continue;
      }
      sampled++;
      try {
        Row row = splitter.split(line.substring(0, Math.min(line.length(), SAMPLED_CHARACTERS)), 0);
        score += Head.isMarked(line) && !graph.hasLabel(row.cell(0)) ? 0 : scorer.applyAsInt(row);
      } catch (InputException strayQuote) {
        // Such a line does not speak for the separator.
      }
    }
    return score;
  }

  /**
   * The vertex of a label, which may be guarded as in CSV or store its accents another way; or -1.
   */
  public static int vertex(Graph graph, RowSource rows, String label) {
    int exact = graph.find(label);
    if (exact >= 0 || isPlain(label)) {
      return exact;
    }
    String text = unguarded(rows, label);
    return Stream.of(
            text, Normalizer.normalize(text, Form.NFC), Normalizer.normalize(text, Form.NFD))
        .mapToInt(graph::find)
        .filter(vertex -> vertex >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** A label without the apostrophe that kept a spreadsheet from running it. */
  public static String unguarded(RowSource rows, String label) {
    return rows.isText() ? CsvWriter.unguard(label) : label;
  }

  private static boolean isPlain(String label) {
    for (int i = 0; i < label.length(); i++) {
      if (label.charAt(i) > 127 || label.charAt(i) == '\'') {
        return false;
      }
    }
    return true;
  }

  /** R leaves out the name above its row names, which it puts in quotes. */
  public static boolean lacksFirstName(
      RowSource rows, List<String> names, List<Row> body, int width) {
    return rows.isText()
        && !names.isEmpty()
        && names.size() + 1 == width
        && body.stream().allMatch(row -> row.quoted().get(0));
  }
}
