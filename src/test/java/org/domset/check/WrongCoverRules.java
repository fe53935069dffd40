package org.domset.check;

import static java.util.Arrays.stream;
import static org.domset.check.WrongRules.bits;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.domset.reduce.CoverState;
import org.domset.reduce.Rule;

/** Rules on the cover, each with one slip, written as a user would write them. */
public final class WrongCoverRules {
  private WrongCoverRules() {}

  /** Slips in the condition, in the action and in the lifting. */
  public static List<Rule> all() {
    return List.of(
        Rule.atEachRow("RowsByEnds", WrongCoverRules::rowsByEnds),
        Rule.atEachColumn("FirstFourRows", WrongCoverRules::firstFourRows),
        Rule.atEachColumn("RowMask", WrongCoverRules::rowMask),
        Rule.atEachRow("ColumnBytes", WrongCoverRules::columnBytes),
        Rule.atEachColumn("FoldForgetsALink", (c, v) -> fold(c, v, true, false)),
        Rule.atEachColumn("FoldKeepsItsColumn", (c, v) -> fold(c, v, false, true)),
        Rule.atEachColumn("ShortLifting", WrongCoverRules::shortLifting),
        Rule.atEachColumn("DominatedByPairs", WrongCoverRules::dominatedByPairs),
        Rule.atEachColumn("TwinsOfFour", WrongCoverRules::twinsOfFour),
        Rule.atEachColumn("CrownOfFive", WrongCoverRules::crownOfFive),
        Rule.atEachColumn("SquareWithoutLifting", WrongCoverRules::squareWithoutLifting));
  }

  /** Vertex cover's folding, with a new column for the three. It is right. */
  static Rule folding() {
    return Rule.atEachColumn("NewColumnFolding", (c, v) -> fold(c, v, false, false));
  }

  /** Takes a row for a superset if it holds the first two and the last two columns of another. */
  private static void rowsByEnds(CoverState c, int row) {
    int[] columns = c.columnsOf(row);
    for (int other : c.rowsOf(columns[0])) {
      if (other != row
          && c.rowSize(other) >= columns.length
          && IntStream.range(0, columns.length)
              .filter(i -> i < 2 || i >= columns.length - 2)
              .allMatch(i -> c.holds(other, columns[i]))) {
        c.dropRow(other);
      }
    }
  }

  /** Column dominance that looks at no more than four rows, to save time. */
  private static void firstFourRows(CoverState c, int v) {
    if (stream(rivals(c, v))
        .anyMatch(u -> stream(c.rowsOf(v)).limit(4).allMatch(row -> c.holds(row, u)))) {
      c.dropColumn(v);
    }
  }

  /** Column dominance with masks of rows, which wrap round at row 64. */
  private static void rowMask(CoverState c, int v) {
    if (stream(rivals(c, v)).anyMatch(u -> (bits(c.rowsOf(v)) & ~bits(c.rowsOf(u))) == 0)) {
      c.dropColumn(v);
    }
  }

  /** Drops a row of two beside an equal one, but a table of bytes holds the columns. */
  private static void columnBytes(CoverState c, int row) {
    int[] pair = c.columnsOf(row);
    if (pair.length == 2
        && stream(c.rowsOf(pair[0]))
            .filter(other -> other != row && c.rowSize(other) == 2)
            .anyMatch(other -> (byte) c.partner(other, pair[0]) == (byte) pair[1])) {
      c.dropRow(row);
    }
  }

  private static void fold(CoverState c, int v, boolean forgetsLink, boolean keepsColumn) {
    int[] p = partners(c, v);
    if (p.length != 2 || c.columnSize(v) != 2) {
      return;
    }
    c.dropRow(c.rowsOf(v));
    if (forgetsLink) {
      c.dropRow(stream(c.rowsOf(p[0])).filter(row -> c.holds(row, p[1])).toArray());
    }
    int both = c.addColumn(stream(p).flatMap(u -> stream(c.rowsOf(u))).distinct().toArray());
    c.dropColumn(v, p[0], p[1])
        .lift(
            1,
            set -> {
              boolean taken = keepsColumn ? set.contains(both) : set.remove(both);
              set.addAll(taken ? Set.of(p[0], p[1]) : Set.of(v));
            });
  }

  /** Folds the rows {v, a} and {v} ∪ B, but its lifting looks at only the first two of B. */
  private static void shortLifting(CoverState c, int v) {
    int[] rows = c.rowsOf(v);
    int a = rows.length == 2 ? c.partner(rows[0], v) : -1;
    if (a < 0 || c.holds(rows[1], a) || c.rowSize(rows[1]) < 2) {
      return;
    }
    int[] b = stream(c.columnsOf(rows[1])).filter(u -> u != v).toArray();
    c.dropRow(rows).extend(c.rowsOf(a), b).dropColumn(v, a);
    c.lift(1, set -> set.add(stream(b).limit(2).anyMatch(set::contains) ? a : v));
  }

  /** Vertex cover's domination, which overlooks the longer rows of the dominated column. */
  private static void dominatedByPairs(CoverState c, int v) {
    int[] p = paired(c, v);
    for (int u : p) {
      if (p.length >= 3 && stream(p).allMatch(w -> w == u || isLinked(c, u, w))) {
        c.select(u);
        return;
      }
    }
  }

  /** Twins with three partners and an edge among them force those; with four they do not. */
  private static void twinsOfFour(CoverState c, int v) {
    int[] p = partners(c, v);
    if ((p.length == 3 || p.length == 4)
        && stream(p).anyMatch(a -> stream(p).anyMatch(b -> isLinked(c, a, b)))
        && stream(paired(c, p[0])).anyMatch(u -> u != v && Arrays.equals(p, partners(c, u)))) {
      c.select(p);
    }
  }

  /** As many twins as they have partners force those. From five partners on, it allows one less. */
  private static void crownOfFive(CoverState c, int v) {
    int[] p = partners(c, v);
    if (p.length > 0) {
      long twins = stream(paired(c, p[0])).filter(u -> Arrays.equals(p, partners(c, u))).count();
      if (twins >= Math.min(p.length, 4)) {
        c.select(p);
      }
    }
  }

  /** A column of a lone square of pairs can lose a row: the optimum stays, but not each set. */
  private static void squareWithoutLifting(CoverState c, int v) {
    int[] p = partners(c, v);
    if (p.length == 2
        && c.columnSize(v) == 2
        && partners(c, p[0]).length == 2
        && Arrays.equals(partners(c, p[0]), partners(c, p[1]))
        && stream(partners(c, p[0])).allMatch(u -> partners(c, u).length == 2)) {
      c.dropRow(c.rowsOf(v)[0]);
    }
  }

  /** The other columns of a column's first row. */
  static int[] rivals(CoverState c, int v) {
    return stream(c.rowsOf(v))
        .limit(1)
        .flatMap(row -> stream(c.columnsOf(row)))
        .filter(u -> u != v)
        .toArray();
  }

  /** The columns that share a row of two with a column. */
  static int[] paired(CoverState c, int v) {
    return stream(c.rowsOf(v))
        .map(row -> c.partner(row, v))
        .filter(u -> u >= 0)
        .distinct()
        .sorted()
        .toArray();
  }

  /** The same if all its rows are of two, and otherwise none. */
  static int[] partners(CoverState c, int v) {
    return stream(c.rowsOf(v)).allMatch(row -> c.rowSize(row) == 2) ? paired(c, v) : new int[0];
  }

  static boolean isLinked(CoverState c, int a, int b) {
    return stream(c.rowsOf(a)).anyMatch(row -> c.partner(row, a) == b);
  }
}
