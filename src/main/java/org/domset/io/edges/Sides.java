package org.domset.io.edges;

import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.EndNames;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.text.Cells;

/** The vertices in each of the two columns, which may be two kinds that are numbered alike. */
final class Sides {
  /** With fewer labels on a side, a network of one kind often looks like two. */
  private static final int ENOUGH_LABELS = 20;

  private final BitSet first = new BitSet();
  private final BitSet second = new BitSet();
  private long loops;

  void add(int u, int v) {
    first.set(u);
    second.set(v);
    loops += u == v ? 1 : 0;
  }

  /** Whether so many rows are one for each pair: in both orders or one, with loops or without. */
  boolean areAllPairs(long rows) {
    BitSet both = (BitSet) first.clone();
    both.or(second);
    long n = both.cardinality();
    return Math.min(first.cardinality(), second.cardinality()) > 1
        && (rows == (long) first.cardinality() * second.cardinality()
            || rows - loops == n * (n - 1)
            || rows - loops == n * (n - 1) / 2);
  }

  /** Whether so many rows are most pairs of a first and a second end. */
  boolean areMostPairs(long rows) {
    return 4 * rows >= 3L * first.cardinality() * second.cardinality();
  }

  /** Refuses numbers in both columns, if the names or the numbering speak of two kinds. */
  void requireOneKind(RowSource rows, Row top, EndColumns ends, List<String> labels) {
    String from = ends.name(ends.from());
    String to = ends.name(ends.to());
    boolean named = EndNames.areTwoKinds(from, to);
    if (!first.intersects(second) || (!named && loops == 0)) {
      return;
    }
    LongSummaryStatistics left = numbers(first, labels);
    LongSummaryStatistics right = numbers(second, labels);
    boolean twins =
        EndNames.match(from, to) != EndNames.Match.NONE
            && !EndNames.isSeries(from, to, ends.names());
    boolean oneKind = !from.isEmpty() && (twins || ColumnNames.areUsual(from, to));
    if (left.getMin() >= 0
        && right.getMin() >= 0
        && (named || (!oneKind && countApart(left, right)))) {
      BitSet both = (BitSet) first.clone();
      both.and(second);
      throw rows.error(
          top,
          "the columns %s and %s seem to number two kinds of vertex, and both have a %s. If those are"
              + " two vertices, give bipartite() or --bipartite; if they are one, %s.",
          ends.describe(ends.from()),
          ends.describe(ends.to()),
          labels.get(both.nextSetBit(0)),
          ends.option(ends.from(), ends.to()));
    }
  }

  /** Whether each side counts up without gaps to an end of its own, and loops look like chance. */
  private boolean countApart(LongSummaryStatistics left, LongSummaryStatistics right) {
    long fewer = Math.min(left.getCount(), right.getCount());
    long more = Math.max(left.getCount(), right.getCount());
    return fewer >= ENOUGH_LABELS
        && 4 * more >= 5 * fewer
        && 2 * loops < fewer
        && isGapless(left)
        && isGapless(right);
  }

  private static boolean isGapless(LongSummaryStatistics ids) {
    return ids.getMin() <= 1 && ids.getMax() <= ids.getCount();
  }

  private static LongSummaryStatistics numbers(BitSet side, List<String> labels) {
    return side.stream().mapToLong(v -> Cells.natural(labels.get(v))).summaryStatistics();
  }
}
