package org.domset.reduce.cover;

import it.unimi.dsi.fastutil.ints.IntList;

/** If a row contains another row, drop it. Safe because it is hit along with the other. */
public final class RowDominance extends CoverRule {
  @Override
  Trigger trigger() {
    return Trigger.ROW;
  }

  @Override
  void applyAt(CoverState state, int row) {
    IntList longer = state.supersets.ofRow(row);
    for (int i = 0; i < longer.size(); i++) {
      state.because("A row contains another row: drop it.").dropRow(longer.getInt(i));
    }
  }
}
