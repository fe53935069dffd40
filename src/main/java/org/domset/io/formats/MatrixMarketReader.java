package org.domset.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.Instance;
import org.domset.io.source.Head;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Details;

/**
 * Reads Matrix Market. Each entry of the coordinate form is an edge, and each but 0 of an array.
 */
public final class MatrixMarketReader {
  private static final String BANNER = "matrixmarket";
  private static final Pattern SIZES =
      Pattern.compile("%*\\s*(\\d{1,18})\\s+(\\d{1,18})\\s+(\\d{1,18})(?!\\S)");

  private final Lines lines;
  private final Details details;
  private final boolean bipartite;
  private String banner = "";
  private String lastComment = "";
  private int rows;
  private int columns;

  private MatrixMarketReader(Lines lines, boolean bipartite, Details details) {
    this.lines = lines;
    this.bipartite = bipartite;
    this.details = details;
  }

  /**
   * Whether a text has the banner; or the extension, and sizes in front that the entries keep to.
   */
  public static boolean fits(Head head) {
    if (Head.begins(head.firstLine(), "(?i)%+\\s*" + BANNER)) {
      return true;
    } else if (!Format.MTX.isCalled(head.extension()) || head.firstLine().startsWith("#")) {
      return false;
    } else if (head.firstLine().toLowerCase(Locale.ROOT).contains(BANNER)) {
      return true;
    }
    List<String> data = head.data();
    Matcher sizes = SIZES.matcher(data.isEmpty() ? "" : data.get(0));
    if (!sizes.matches()) {
      return false;
    }
    return data.stream()
        .skip(1)
        .map(line -> line.split("\\s+", 3))
        .allMatch(
            words ->
                isIndex(words[0], sizes.group(1))
                    && (words.length < 2 || isIndex(words[1], sizes.group(2))));
  }

  private static boolean isIndex(String word, String size) {
    return Cells.natural(word) >= 1 && Cells.natural(word) <= Cells.natural(size);
  }

  /** With {@code bipartite}, the rows and the columns are different vertices. */
  public static Instance read(Lines lines, boolean bipartite, Details details) throws IOException {
    MatrixMarketReader reader = new MatrixMarketReader(lines, bipartite, details);
    if (!reader.nextData()) {
      throw lines.error("the file ends without the line \"ROWS COLUMNS ENTRIES\". Fetch it again.");
    }
    return reader.banner.contains("array") ? reader.array() : reader.coordinates();
  }

  private Instance coordinates() throws IOException {
    String first = lines.text().replace('\u00a0', ' ').strip();
    Matcher own = SIZES.matcher(first);
    Matcher commented = SIZES.matcher(lastComment);
    boolean plausible = own.lookingAt() && (bipartite || own.group(1).equals(own.group(2)));
    boolean inComment = !plausible && commented.matches();
    Matcher sizes = inComment ? commented : own;
    if (!sizes.lookingAt()) {
      throw lines.error(
          "%s stands where Matrix Market has \"ROWS COLUMNS ENTRIES\". Add that line%s.",
          lines.shown(),
          first.matches("\\d+\\s+\\d+")
              ? ", or read the pairs with " + Words.option("format", "edges")
              : "");
    }
    long promised = Long.parseLong(sizes.group(3));
    EdgeCollector tally =
        begin(Long.parseLong(sizes.group(1)), Long.parseLong(sizes.group(2)), promised);
    if (inComment) {
      tally.note("Took the sizes from the comment " + Words.quote(lastComment) + ".");
    }
    long found = 0;
    for (boolean more = inComment || nextData(); more; more = nextData()) {
      entry(tally, PaceReader.vertex(lines, rows), PaceReader.vertex(lines, columns), lines.word());
      found++;
    }
    PaceReader.requireCount(lines, promised, found, "edge");
    return finish(tally);
  }

  /** The values come column by column. A symmetric matrix leaves out those above the diagonal. */
  private Instance array() throws IOException {
    EdgeCollector tally =
        begin(lines.natural("the number of rows"), lines.natural("the number of columns"), 0);
    for (int column = 0; column < columns && rows > 0; column++) {
      int top = isGeneral() ? 0 : banner.contains("skew") ? column + 1 : column;
      for (int row = top; row < rows; row++) {
        String value = nextValue(row, column);
        String imaginary = banner.contains("complex") ? nextValue(row, column) : "0";
        if (!Cells.isZero(value) || !Cells.isZero(imaginary)) {
          entry(tally, row, column, value);
        }
      }
    }
    if (lines.hasWord() || nextData()) {
      throw lines.error(
          "values follow the %d rows and %d columns of the header. Correct the header, or the banner.",
          rows, columns);
    }
    return finish(tally);
  }

  private String nextValue(int row, int column) throws IOException {
    if (!lines.hasWord() && !nextData()) {
      throw lines.error(
          "the file ends before row %d of column %d. It may be cut off; fetch it again.",
          row + 1, column + 1);
    }
    String value = lines.word();
    if (!Cells.isNumber(value)) {
      throw lines.error(
          "the matrix holds %s. Write a number, and 0 for no edge.", Words.quote(value));
    }
    return value;
  }

  private EdgeCollector begin(long rowCount, long columnCount, long entries) {
    if (rowCount != columnCount && !(bipartite && isGeneral())) {
      throw lines.error(
          "the matrix has %d rows and %d columns, but %s.",
          rowCount,
          columnCount,
          isGeneral()
              ? "that of a graph is square. If they are two kinds of vertex, give bipartite() or --bipartite"
              : "a symmetric one is square. Correct the sizes, or the banner");
    } else if (bipartite) {
      Limits.requireRoomForLabels(lines, rowCount + columnCount);
    }
    Limits.requireRoom(lines, rowCount, entries);
    rows = (int) rowCount;
    columns = (int) columnCount;
    EdgeCollector tally = new EdgeCollector(bipartite ? 0 : rows, details);
    for (int v = 0; bipartite && v < rows + columns; v++) {
      tally.vertex(v < rows ? "row:" + (v + 1) : "column:" + (v - rows + 1));
    }
    if (banner.isEmpty()) {
      details.pointByDefault();
      tally.note("The banner is missing; the first line was taken for the sizes.");
    }
    return tally;
  }

  private void entry(EdgeCollector tally, int row, int column, String weight) {
    edge(tally, row, bipartite ? rows + column : column, weight);
    if (bipartite && !isGeneral() && row != column) {
      edge(tally, column, rows + row, weight);
    }
  }

  private void edge(EdgeCollector tally, int u, int v, String weight) {
    tally.edge(u, v);
    details.weigh(weight, lines.number());
    if (!weight.isEmpty()) {
      tally.weight(weight);
    }
  }

  private Instance finish(EdgeCollector tally) {
    tally.directed(banner.contains("general") ? tally.edges() : 0);
    return tally.build();
  }

  private boolean isGeneral() {
    return !banner.contains("symmetric") && !banner.contains("hermitian");
  }

  private boolean nextData() throws IOException {
    while (lines.next()) {
      boolean mayBeBanner = lines.number() == 1 && lines.peek() > '9';
      if (lines.hasWord() && lines.peek() != '%' && !mayBeBanner) {
        return true;
      } else if (lines.hasWord() && rows == 0) {
        comment();
      }
    }
    return false;
  }

  /** A comment may be in any encoding, so it is taken word by word and not decoded. */
  private void comment() {
    StringJoiner words = new StringJoiner(" ");
    while (lines.hasWord()) {
      words.add(lines.word());
    }
    lastComment = words.toString();
    String small = lastComment.toLowerCase(Locale.ROOT);
    if (banner.isEmpty() && small.contains(BANNER)) {
      banner = small;
    }
  }
}
