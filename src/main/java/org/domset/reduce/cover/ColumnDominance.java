package org.domset.reduce.cover;

/** If all rows of a column hold one other column, drop it. Safe because that can replace it. */
public final class ColumnDominance extends CoverRule {
  @Override
  Trigger trigger() {
    return Trigger.COLUMN;
  }

  @Override
  void applyAt(CoverState state, int u) {
    if (state.columns.size(u) == 0) {
      state.because("{u} lies in no row: drop it.", u).dropColumn(u);
      return;
    }
    int v = state.supersets.ofColumn(u);
    if (v >= 0) {
      state.because("Each row of {u} also holds {v}: drop {u}.", u, v).dropColumn(u);
    }
  }
}
