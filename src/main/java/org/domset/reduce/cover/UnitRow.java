package org.domset.reduce.cover;

/** If a row has a single column, select it. Safe because nothing else can hit that row. */
public final class UnitRow extends CoverRule {
  @Override
  Trigger trigger() {
    return Trigger.ROW_OF_ONE;
  }

  @Override
  void applyAt(CoverState state, int row) {
    if (state.rows.tidy(row) == 1) {
      int v = state.rows.get(row, 0);
      state.because("{v} is the only column of a row: select it.", v).select(v);
    }
  }
}
