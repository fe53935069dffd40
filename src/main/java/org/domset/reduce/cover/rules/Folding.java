package org.domset.reduce.cover.rules;

import java.util.Arrays;
import org.domset.reduce.CoverState;
import org.domset.reduce.cover.Trigger;

/**
 * If column v lies in just the rows {v, a} and {v} ∪ B, drop both rows, v and a, put B in the place
 * of a in its other rows, and add 1 to the offset.
 *
 * <p>Safe because some smallest set holds exactly one of v and a: in a set with both, a column of B
 * can replace v. Lifting takes a if the set hits B, and v otherwise. If it misses B, it hits the
 * other rows of a some other way.
 *
 * <p>With costs, v and a must cost the same, and some column of B no more. A column v that lies in
 * just the row {v, a} is folded too: its cost is paid in advance and taken off that of a, since a
 * set needs v exactly if it lacks a.
 */
public final class Folding extends LibraryRule {
  /** How many entries one fold may add. More would make the kernel denser than it is worth. */
  private static final int MOST_GROWTH = 8;

  private static final int LONGEST_REST = 128;

  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public Trigger trigger() {
    return Trigger.COLUMN_IN_TWO_ROWS;
  }

  @Override
  public boolean yields() {
    return true;
  }

  @Override
  public void applyAt(CoverState cover, int v) {
    if (cover.columnSize(v) == 1 && cover.hasCosts()) {
      foldLeaf(cover, v);
    } else if (cover.columnSize(v) == 2) {
      fold(cover, v);
    }
  }

  private static void foldLeaf(CoverState cover, int v) {
    int row = cover.rowOf(v, 0);
    int a = cover.partner(row, v);
    if (a >= 0 && cover.cost(a) <= cover.cost(v)) {
      cover
          .because("The only row of {v} also holds {a}, which is no dearer: drop {v}.", v, a)
          .dropColumn(v);
    } else if (a >= 0) {
      cover
          .because(
              "The only row of {v} holds just {a} beside it. Pay for {v} now, take that off the cost of {a}, and choose when lifting.",
              v,
              a)
          .dropRow(row)
          .dropColumn(v)
          .lowerCost(a, cover.cost(v))
          .lift(cover.cost(v), set -> set.add(set.contains(a) ? a : v));
    }
  }

  private static void fold(CoverState cover, int v) {
    int[] rows = cover.rowsOf(v);
    int first = cover.partner(rows[0], v);
    int second = cover.partner(rows[1], v);
    boolean takeFirst =
        first >= 0 && (second < 0 || cover.columnSize(first) <= cover.columnSize(second));
    int a = takeFirst ? first : second;
    int pair = rows[takeFirst ? 0 : 1];
    int rest = rows[takeFirst ? 1 : 0];
    if (a < 0 || cover.cost(a) != cover.cost(v) || !isWorthwhile(cover, a, rest)) {
      return;
    }
    int[] b = without(cover.columnsOf(rest), v);
    if (!canExtend(cover, cover.rowsOf(a), b)
        || Arrays.stream(b).allMatch(c -> cover.cost(c) > cover.cost(v))) {
      return;
    }
    cover.because(
        "There are just two rows of {v}. One also holds {a}, and the other holds the rest B: {B}. Fold {v} and {a} away, put B in the place of {a}, and choose when lifting.",
        v,
        a);
    cover.role("B", b).dropRow(pair, rest).dropColumn(v);
    int[] rowsOfA = cover.rowsOf(a);
    cover.dropColumn(a).extend(rowsOfA, b);
    cover.lift(cover.cost(v), set -> set.add(Arrays.stream(b).anyMatch(set::contains) ? a : v));
  }

  private static boolean isWorthwhile(CoverState cover, int a, int rest) {
    int size = cover.rowSize(rest);
    return size >= 2
        && size <= LONGEST_REST
        && !cover.holds(rest, a)
        && cover.columnSize(a) <= LONGEST_EXTENDED_LIST
        && (cover.columnSize(a) - 1) * (size - 2) <= MOST_GROWTH;
  }
}
