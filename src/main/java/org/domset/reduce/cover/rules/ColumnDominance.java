package org.domset.reduce.cover.rules;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.domset.reduce.CoverState;
import org.domset.reduce.cover.Trigger;

/**
 * If all rows of a column hold one other column that is no dearer, drop it. Safe because that can
 * replace it. With costs, so can the cheapest others of its rows, if together they are no dearer.
 */
public final class ColumnDominance extends LibraryRule {
  @Override
  public boolean takesCosts() {
    return true;
  }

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
    if (cover.hasCosts() && dropsForSeveral(cover, u)) {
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

  private static boolean dropsForSeveral(CoverState cover, int u) {
    int[] others = standIns(cover, u, cover.cost(u));
    if (others.length > 0) {
      cover
          .because("The rows of {u} are among those of {others}, which are no dearer: drop {u}.", u)
          .role("others", others)
          .dropColumn(u);
    }
    return others.length > 0;
  }

  /** A cheapest other column for each row of u; none if a row has no other, or they cost more. */
  public static int[] standIns(CoverState cover, int u, long most) {
    IntSet others = new IntLinkedOpenHashSet();
    long left = most;
    for (int i = 0; i < cover.columnSize(u) && left >= 0; i++) {
      int other = cover.supersets().cheapestBeside(cover.rowOf(u, i), u);
      if (other < 0) {
        return new int[0];
      } else if (others.add(other)) {
        left -= cover.cost(other);
      }
    }
    return left >= 0 ? others.toIntArray() : new int[0];
  }
}
