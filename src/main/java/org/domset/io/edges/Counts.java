package org.domset.io.edges;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.source.Limits;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** The numbers of vertices and edges that stand above a list, in a comment or bare. */
final class Counts {
  private static final Pattern SNAP =
      Pattern.compile("(?i)nodes: *(\\d{1,18})\\s+edges: *(\\d{1,18})");
  private static final Pattern KONECT =
      Pattern.compile("%\\s*(\\d{1,18})\\s+(\\d{1,18})\\s+(\\d{1,18})");
  private static final int BYTES_PER_LABEL = 200;

  private final RowSource rows;
  private final EdgeCollector tally;
  private @Nullable Row snap;
  private @Nullable Row konect;

  Counts(RowSource rows, EdgeCollector tally) {
    this.rows = rows;
    this.tally = tally;
  }

  /** Takes in a comment above the edges. */
  void comment(Row row, boolean ofKonect) {
    if (SNAP.matcher(row.remark()).find()) {
      snap = row;
    } else if (ofKonect && KONECT.matcher(row.remark()).matches()) {
      konect = row;
    }
  }

  /** Compares the comments with the graph, whose sides have these prefixes if it has two. */
  void settleComments(String left, String right) {
    if (snap != null) {
      settleSnap(snap);
    } else if (konect != null) {
      long[] counts = numbers(KONECT.matcher(konect.remark()));
      if (tally.edges() < counts[0]) {
        tally.note(
            Words.fill(
                "A comment announces %d edges, but the file has %d.", counts[0], tally.edges()));
      }
      if (!left.isEmpty() || (counts[1] == counts[2] && firstId(counts[1]) == 1)) {
        addVertices(konect, left, 1, counts[1]);
        addVertices(konect, right, 1, counts[2]);
      }
    }
  }

  private void settleSnap(Row comment) {
    long[] counts = numbers(SNAP.matcher(comment.remark()));
    if (tally.edges() < counts[1] && 2 * tally.edges() != counts[1]) {
      throw rows.error(
          comment,
          "the comment promises %d edges, but the file has %d. It may be cut off: fetch it again,"
              + " or delete this comment.",
          counts[1],
          tally.edges());
    } else if (counts[0] > tally.labels().size()) {
      tally.note(
          Words.fill(
              "A comment announces %d vertices, but the edges name only %d. The others are left out;"
                  + " to keep them, list them with verticesFrom(FILE) or --vertices FILE.",
              counts[0], tally.labels().size()));
    }
  }

  /** Compares rows of bare numbers with the graph: n, m, or both. */
  void settleBare(List<Row> above) {
    Row top = above.get(0);
    long[] counts =
        above.stream()
            .flatMap(row -> row.cells().stream())
            .mapToLong(Cells::natural)
            .filter(count -> count >= 0)
            .toArray();
    long n = counts[0];
    long m = counts[counts.length - 1];
    long edges = tally.edges();
    int first = firstId(n);
    if (counts.length > 1 && m != edges && m != 2 * edges && 2 * m != edges) {
      throw rows.error(
          top,
          "the numbers above the list promise %d edges, but it has %d. %s",
          m,
          edges,
          edges < m
              ? "The file may be cut off: fetch it again, or correct them."
              : "Correct or delete them.");
    } else if (counts.length == 1 && n == edges && n != tally.labels().size()) {
      if (first >= 0) {
        throw rows.error(
            top,
            "%d may count the edges, or the vertices. For the edges, give header(true) or --header;"
                + " for the vertices, write it on a second line too.",
            n);
      }
    } else if (first >= 0) {
      addVertices(top, "", first, n);
    } else if (n != tally.labels().size()) {
      throw rows.error(
          top,
          "%d stands above the list, but does not count its %d labels, nor do they lie in 1..%d or"
              + " 0..%d. Correct it, or skip it with header(true) or --header.",
          n,
          tally.labels().size(),
          n,
          n - 1);
    }
  }

  /**
   * Refuses a first edge that is "n m" or "n n m" for the rows below it.
   *
   * @param named how many vertices those rows name
   */
  void requireEdge(List<Row> first, int named) {
    Row row = first.get(0);
    long n = Cells.natural(row.cell(0));
    long edges = tally.edges() - 1;
    boolean square = row.cell(0).equals(row.cell(1)) && Cells.natural(row.cell(2)) == edges;
    long m = square ? edges : Cells.natural(row.cell(1));
    boolean doubled = m > n && edges > 3 && (m == 2 * edges || 2 * m == edges);
    if (edges == 0 || n < 2 || (m != edges && !doubled)) {
      return;
    }
    LongSummaryStatistics ids = ids(2);
    if (ids.getMin() >= 0 && ids.getMax() <= n) {
      throw rows.error(
          row,
          "%s may be an edge, or the numbers of vertices and edges. For an edge, give header(false)"
              + " or --no-header. For the numbers, %s.",
          row.shown(),
          isMetis(first, n)
              ? "above lists of neighbours, give " + Words.option("format", "metis")
              : named >= n
                  ? "give header(true) or --header"
                  : Words.fill(
                      "write %d and %d on two lines in its place, which keeps the vertices without edges",
                      n, edges));
    }
  }

  /** Whether line i lists the neighbours of i, each of which lists i in turn. */
  private static boolean isMetis(List<Row> lines, long n) {
    return lines.size() == n + 1
        && IntStream.rangeClosed(1, (int) n)
            .allMatch(
                i ->
                    lines.get(i).cells().stream()
                        .mapToLong(Cells::natural)
                        .allMatch(
                            j ->
                                j >= 1
                                    && j <= n
                                    && j != i
                                    && lines.get((int) j).cells().contains("" + i)));
  }

  /** 1 or 0 if all labels lie among the n numbers from there on, or else -1. */
  private int firstId(long n) {
    LongSummaryStatistics ids = ids(0);
    if (ids.getMin() >= 1 && ids.getMax() <= n) {
      return 1;
    }
    return ids.getMin() == 0 && ids.getMax() < n ? 0 : -1;
  }

  private LongSummaryStatistics ids(int skipped) {
    return tally.labels().stream()
        .skip(skipped)
        .mapToLong(label -> label.length() > 1 && label.startsWith("0") ? -1 : Cells.natural(label))
        .summaryStatistics();
  }

  private void addVertices(Row row, String prefix, int first, long count) {
    if (count > Limits.heap() / BYTES_PER_LABEL) {
      throw rows.error(
          row,
          "this announces %d vertices, which do not fit the heap of %d MB. Correct the number, or"
              + " start Java with a larger -Xmx.",
          count,
          Limits.heap() >> 20);
    }
    int before = tally.labels().size();
    for (long id = first; id < first + count; id++) {
      tally.vertex(prefix + id);
    }
    if (tally.labels().size() > before) {
      tally.note(
          Words.fill(
              "Added %d without edges, since %s announces the vertices %s%d..%d.",
              tally.labels().size() - before, rows.place(row), prefix, first, first + count - 1));
    }
  }

  private static long[] numbers(Matcher comment) {
    long[] numbers = new long[comment.find() ? comment.groupCount() : 0];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Long.parseLong(comment.group(i + 1));
    }
    return numbers;
  }
}
