package org.domset.reduce.cover.rules;

import it.unimi.dsi.fastutil.ints.IntList;
import org.domset.reduce.CoverState;
import org.domset.reduce.cover.Trigger;

/** If a row contains another row, drop it. Safe because it is hit along with the other. */
public final class RowDominance extends LibraryRule {
  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public Trigger trigger() {
    return Trigger.ROW;
  }

  @Override
  public void applyAt(CoverState cover, int row) {
    IntList pairs = cover.supersets().ofRow(row);
    for (int i = 0; i < pairs.size(); i += 2) {
      cover
          .because(
              "All columns of {small} lie in {large} too, so whatever hits {small} hits {large}: drop {large}.")
          .rowRole("large", pairs.getInt(i))
          .rowRole("small", pairs.getInt(i + 1))
          .dropRow(pairs.getInt(i));
    }
  }
}
