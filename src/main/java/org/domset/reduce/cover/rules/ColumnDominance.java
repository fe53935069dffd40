package org.domset.reduce.cover.rules;

import org.domset.reduce.CoverState;
import org.domset.reduce.cover.Trigger;

/** If all rows of a column hold one other column, drop it. Safe because that can replace it. */
public final class ColumnDominance extends LibraryRule {
  @Override
  public Trigger trigger() {
    return Trigger.COLUMN;
  }

  @Override
  public void applyAt(CoverState cover, int u) {
    if (cover.columnSize(u) == 0) {
      cover.because("{u} lies in no row: drop it.", u).dropColumn(u);
      return;
    }
    int v = cover.supersets().ofColumn(u);
    if (v >= 0) {
      cover
          .because(
              "The rows of {u} are among the rows of {v}, which can take its place: drop {u}.",
              u,
              v)
          .dropColumn(u);
    }
  }
}
