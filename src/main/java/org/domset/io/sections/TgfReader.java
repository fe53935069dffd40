package org.domset.io.sections;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.domset.Instance;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.formats.Format;
import org.domset.io.formats.NodeNames;
import org.domset.io.source.Head;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Details;

/** Reads the Trivial Graph Format: lines "id label", a line "#", and lines "from to label". */
public final class TgfReader {
  private static final String BORDER = "#";
  private static final Pattern BLANKS = Pattern.compile("[ \\t\u00a0]+");

  private TgfReader() {}

  /**
   * Whether distinct ids stand above a lone #, and edges between them below it. The extension will
   * do if the # is not in sight.
   */
  public static boolean fits(Head head) {
    List<String> lines = head.lines().stream().filter(line -> !line.isEmpty()).toList();
    int border = lines.indexOf(BORDER);
    boolean named = Format.TGF.isCalled(head.extension());
    List<String[]> above = words(border < 0 ? lines : lines.subList(0, border));
    Set<String> ids = new HashSet<>();
    boolean distinct =
        above.stream().allMatch(words -> !Head.isMarked(words[0]) && ids.add(words[0]));
    if (named || border <= 0 || !distinct) {
      // Under the extension, only numbers without a # are a list of edges.
      return named
          && (border >= 0
              || (distinct && !head.whole())
              || !above.stream().allMatch(TgfReader::isPairOfNumbers));
    }
    List<String[]> below = words(lines.subList(border + 1, lines.size()));
    long joining =
        below.stream()
            .filter(words -> words.length > 1 && ids.contains(words[0]) && ids.contains(words[1]))
            .count();
    if (2 * joining <= below.size()) {
      return false;
    }
    // In an edge list with a stray #, the second words above it are ids too.
    boolean likeEdges =
        above.stream().allMatch(words -> words.length > 1)
            && above.stream()
                .anyMatch(words -> !words[0].equals(words[1]) && ids.contains(words[1]));
    if (likeEdges && joining == below.size() && !Format.EDGES.isCalled(head.extension())) {
      throw Words.error(
          head.file(),
          "the lines above the lone # may be vertices with their labels, or edges. For the first"
              + " give %s; for the second, %s.",
          Words.option("format", "tgf"),
          Words.option("format", "edges"));
    }
    return !likeEdges;
  }

  private static boolean isPairOfNumbers(String[] words) {
    return words.length > 1 && Cells.isNumber(words[0]) && Cells.isNumber(words[1]);
  }

  private static List<String[]> words(List<String> lines) {
    return lines.stream().map(line -> BLANKS.split(line, 3)).toList();
  }

  public static Instance read(Lines lines, Details details) throws IOException {
    EdgeCollector tally = new EdgeCollector(0, details);
    NodeNames names = new NodeNames(tally);
    details.pointByDefault();
    boolean inEdges = false;
    while (lines.next()) {
      String line = Cells.trim(lines.text());
      if (line.equals(BORDER) && !inEdges) {
        inEdges = true;
      } else if (inEdges && !line.isEmpty() && !line.startsWith(BORDER)) {
        edge(BLANKS.split(line, 3), lines, tally);
      } else if (!line.isEmpty() && !line.startsWith(BORDER)) {
        String[] words = BLANKS.split(line, 2);
        int vertex = tally.vertex(words[0]);
        if (!names.declare(vertex)) {
          throw lines.error(
              "a second vertex has the id %s. Give each its own; if the edges begin above, put a"
                  + " line \"#\" before them.",
              Words.quote(words[0]));
        } else if (words.length > 1) {
          names.attribute(vertex, "label", words[1], lines.number());
        }
      }
    }
    if (!inEdges) {
      throw lines.error(
          "the file ends without the line \"#\" that the edges of TGF follow. It may be cut off;"
              + " if the graph has no edges, add that line.");
    }
    return names.build();
  }

  private static void edge(String[] words, Lines lines, EdgeCollector tally) {
    if (words.length < 2) {
      throw lines.error("%s has one vertex, and an edge needs two. Add the other.", lines.shown());
    }
    for (int end = 0; end < 2; end++) {
      if (!tally.has(words[end])) {
        throw lines.error(
            "an edge ends at %s, but no line above the # has that id. Add the vertex, or correct the edge.",
            Words.quote(words[end]));
      }
    }
    tally.edge(tally.vertex(words[0]), tally.vertex(words[1]));
    String label = words.length > 2 ? words[2] : "";
    tally.details().weigh(label, lines.number());
    if (Cells.isNumber(label)) {
      tally.weight(label);
    }
  }
}
