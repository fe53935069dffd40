package org.domset.check;

import static java.util.Arrays.stream;
import static org.domset.check.WrongCoverRules.isLinked;
import static org.domset.check.WrongCoverRules.partners;

import java.util.List;
import java.util.stream.IntStream;
import org.domset.reduce.CoverState;
import org.domset.reduce.Rule;
import org.domset.reduce.State;

/** Wrong rules that the checker was not tuned on. They show what it does with a new fault. */
public final class HeldOutRules {
  private HeldOutRules() {}

  /** Two on the cover, and two on the graph. */
  public static List<Rule> all() {
    return List.of(
        Rule.atEachColumn("DeskWithAChord", HeldOutRules::deskWithAChord),
        Rule.atEachRow("RowsByChecksum", HeldOutRules::rowsByChecksum),
        Rule.atEachVertex("LargerOfTwoHubs", HeldOutRules::largerOfTwoHubs),
        Rule.atEachVertex("ThriceItsRivals", HeldOutRules::thriceItsRivals));
  }

  /**
   * Vertex cover's desk, a square of columns in three pairs each; it forgets to rule out chords.
   */
  private static void deskWithAChord(CoverState c, int v) {
    for (int b : partners(c, v)) {
      for (int d : partners(c, v)) {
        for (int w : partners(c, b)) {
          int[] square = {v, b, w, d};
          if (stream(square).distinct().filter(u -> partners(c, u).length == 3).count() == 4
              && isLinked(c, w, d)) {
            int[] first = outside(c, square, v, w);
            int[] second = outside(c, square, b, d);
            stream(square).forEach(u -> c.dropRow(c.rowsOf(u)).dropColumn(u));
            stream(first)
                .forEach(
                    x ->
                        stream(second)
                            .forEach(y -> c.addRow(IntStream.of(x, y).distinct().toArray())));
            c.lift(
                2,
                set ->
                    set.addAll(
                        stream(first).allMatch(set::contains) ? List.of(b, d) : List.of(v, w)));
            return;
          }
        }
      }
    }
  }

  private static int[] outside(CoverState c, int[] square, int a, int b) {
    return IntStream.concat(stream(partners(c, a)), stream(partners(c, b)))
        .filter(u -> stream(square).noneMatch(corner -> corner == u))
        .distinct()
        .toArray();
  }

  /** Takes two rows for equal if they agree in a column, their size, sum and sum of squares. */
  private static void rowsByChecksum(CoverState c, int row) {
    if (stream(c.rowsOf(c.columnOf(row, 0)))
        .anyMatch(other -> other != row && checksum(c, other).equals(checksum(c, row)))) {
      c.dropRow(row);
    }
  }

  private static List<Long> checksum(CoverState c, int row) {
    int[] columns = c.columnsOf(row);
    return List.of(
        (long) columns.length,
        stream(columns).asLongStream().sum(),
        stream(columns).asLongStream().map(u -> u * u).sum());
  }

  /** Three vertices between the same two hubs force one of those, but not the larger one. */
  private static void largerOfTwoHubs(State s, int u) {
    if (s.isFree(u) && s.degree(u) == 2) {
      int a = s.neighbour(u, 0);
      int b = s.neighbour(u, 1);
      long between =
          stream(s.neighbours(a))
              .filter(x -> s.isFree(x) && s.degree(x) == 2 && s.hasEdge(x, b))
              .count();
      if (between >= 3 && s.isFree(a) && s.isFree(b) && s.needCount(a) > s.needCount(b) + 1) {
        s.select(a);
      }
    }
  }

  /** Greedy with a margin: selects a vertex that dominates thrice as much as any of its rivals. */
  private static void thriceItsRivals(State s, int u) {
    if (s.isSelectable(u)
        && s.needCount(u) > 0
        && stream(s.need(u))
            .flatMap(w -> stream(s.candidates(w)))
            .allMatch(v -> v == u || 3 * s.needCount(v) <= s.needCount(u))) {
      s.select(u);
    }
  }
}
