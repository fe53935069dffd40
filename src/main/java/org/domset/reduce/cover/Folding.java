package org.domset.reduce.cover;

import java.util.Arrays;

/**
 * If column v lies in just the rows {v, a} and {v} ∪ B, drop both rows, v and a, put B in the place
 * of a in its other rows, and add 1 to the offset.
 *
 * <p>Safe because some smallest set holds exactly one of v and a: in a set with both, a column of B
 * can replace v. Lifting takes a if the set hits B, and v otherwise. If it misses B, it hits the
 * other rows of a some other way.
 */
public final class Folding extends CoverRule {
  /** How many entries one fold may add. More would make the kernel denser than it is worth. */
  static final int MOST_GROWTH = 8;

  @Override
  Trigger trigger() {
    return Trigger.COLUMN_IN_TWO_ROWS;
  }

  @Override
  boolean yields() {
    return true;
  }

  @Override
  void applyAt(CoverState state, int v) {
    if (state.columns.size(v) != 2) {
      return;
    }
    int[] rows = state.columns.entries(v);
    int first = state.rows.other(rows[0], v);
    int second = state.rows.other(rows[1], v);
    boolean takeFirst =
        first >= 0 && (second < 0 || state.columns.size(first) <= state.columns.size(second));
    int a = takeFirst ? first : second;
    int pair = rows[takeFirst ? 0 : 1];
    int rest = rows[takeFirst ? 1 : 0];
    if (a < 0 || !isWorthwhile(state, a, rest)) {
      return;
    }
    int[] b = state.rows.entriesBut(rest, v);
    if (!state.canExtend(state.columns.entries(a), b)) {
      return;
    }
    state.because(
        "{v} lies in just two rows, and one of them holds only {v} and {a}: fold the two away, and choose between them when lifting.",
        v,
        a);
    state.dropRow(pair).dropRow(rest).dropColumn(v);
    int[] rowsOfA = state.columns.entries(a);
    state.dropColumn(a).extend(rowsOfA, b);
    state.lift(1, set -> set.add(Arrays.stream(b).anyMatch(set::contains) ? a : v));
  }

  private static boolean isWorthwhile(CoverState state, int a, int rest) {
    int size = state.rows.size(rest);
    return size >= 2
        && size <= Agenda.SHORT_LIST
        && !state.rows.contains(rest, a)
        && state.columns.size(a) <= CoverState.LONGEST_EXTENDED_LIST
        && (state.columns.size(a) - 1) * (size - 2) <= MOST_GROWTH;
  }
}
