package org.domset.reduce.cover.rules;

import org.domset.reduce.CoverState;
import org.domset.reduce.cover.Trigger;

/** If a row has a single column, select it. Safe because nothing else can hit that row. */
public final class UnitRow extends LibraryRule {
  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public Trigger trigger() {
    return Trigger.ROW_OF_ONE;
  }

  @Override
  public void applyAt(CoverState cover, int row) {
    if (cover.rowSize(row) == 1) {
      int v = cover.columnOf(row, 0);
      cover
          .because("{v} is the only column of the row {r}: select it.", v)
          .rowRole("r", row)
          .select(v);
    }
  }
}
