package org.domset.io.sections;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.BitSet;
import java.util.Set;
import org.domset.Instance;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.formats.NodeNames;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/** The section *Vertices of Pajek, whose lines are "number label x y z shape name value ...". */
final class PajekVertices {
  private static final Set<String> SHAPES =
      Set.of("ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman");
  private static final int SEVERAL = -2;

  final int count;

  /** How many vertices are of the first kind, in a network of two kinds; else 0. */
  final int firstKind;

  private final Lines lines;
  private final EdgeCollector tally;
  private final NodeNames names;
  private final BitSet labelled = new BitSet();
  private final Object2IntOpenHashMap<String> byLabel = new Object2IntOpenHashMap<>();

  /**
   * The lowest number. It is 0 in files of some other programs, which then list that vertex first.
   */
  private int base = 1;

  PajekVertices(PajekLine header, Lines lines, EdgeCollector tally) {
    long all = Cells.natural(header.word(1));
    long first = header.isNumber(2) ? Cells.natural(header.word(2)) : 0;
    if (all < 0 || first < 0 || first > all) {
      throw lines.error(
          "%s does not count the vertices. Write as in \"*Vertices 12\".", lines.shown());
    }
    Limits.requireRoomForLabels(lines, all);
    this.count = (int) all;
    this.firstKind = (int) first;
    this.lines = lines;
    this.tally = tally;
    this.names = new NodeNames(tally);
    byLabel.defaultReturnValue(-1);
    tally.details().positions().growDownwards();
  }

  void take(PajekLine line) {
    if (tally.labels().isEmpty() && line.word(0).equals("0")) {
      base = 0;
    }
    number();
    if (Cells.natural(line.word(0)) < 0) {
      throw lines.error("%s does not begin with the number of a vertex. Add that.", lines.shown());
    }
    int vertex = byNumber(line.word(0));
    if (!names.declare(vertex)) {
      throw lines.error(
          "vertex %s has a second line. Keep one; if the edges begin above, put *Edges before them."
              + " A partition or a vector holds no network.",
          line.word(0));
    }
    tally.details().costs().locate(vertex, lines.number());
    if (!line.word(1).isEmpty()) {
      labelled.set(vertex);
      byLabel.put(line.word(1), byLabel.containsKey(line.word(1)) ? SEVERAL : vertex);
      attribute(vertex, "label", line.word(1));
    }
    int next = 2;
    while (line.isNumber(next)) {
      next++;
    }
    if (next >= 4) {
      attribute(vertex, "x", line.word(2));
      attribute(vertex, "y", line.word(3));
    } else if (next == 3) {
      attribute(vertex, "weight", line.word(2)); // as Infomap writes it
    }
    for (next += SHAPES.contains(line.word(next)) ? 1 : 0; next + 1 < line.size(); next += 2) {
      if (!line.word(next).matches("(?i)x|y|label")) {
        attribute(vertex, line.word(next), line.word(next + 1));
      }
    }
  }

  void attribute(int vertex, String name, String value) {
    names.attribute(vertex, name, value, lines.number());
  }

  /** Gives each vertex its number for an id, once it is known where those start. */
  private void number() {
    while (tally.labels().size() < count) {
      tally.vertex(Integer.toString(tally.labels().size() + base));
    }
  }

  /** The vertex that a word of an edge means: by its number, or else by its label. */
  int find(PajekLine line, int position) {
    String word = line.word(position);
    int vertex =
        Cells.natural(word) >= 0 && !line.quoted().get(position) ? -1 : byLabel.getInt(word);
    if (vertex >= 0) {
      return vertex;
    } else if (vertex == -1 && Cells.natural(word) >= 0) {
      return byNumber(word);
    }
    throw lines.error(
        "%s is %s. Write the number of a vertex, in %d..%d.",
        Words.quote(word),
        vertex == SEVERAL
            ? "the label of several vertices"
            : "neither the number nor the label of a vertex",
        base,
        count - 1 + base);
  }

  private int byNumber(String word) {
    long vertex = Cells.natural(word) - base;
    if (vertex < 0 || vertex >= count) {
      throw lines.error(
          "vertex %s is outside the range %d..%d. %s",
          word,
          base,
          count - 1 + base,
          vertex < 0
              ? "Pajek counts from 1; add 1 to each number."
              : "Correct it, or the count after *Vertices.");
    }
    return (int) vertex;
  }

  /** Ends the section. A vertex without a label is called by its number. */
  void close() {
    number();
    for (int v = labelled.nextClearBit(0);
        v < count && !labelled.isEmpty();
        v = labelled.nextClearBit(v + 1)) {
      attribute(v, "label", tally.labels().get(v));
    }
  }

  Instance build() {
    return names.build();
  }
}
