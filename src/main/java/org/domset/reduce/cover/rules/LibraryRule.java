package org.domset.reduce.cover.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.domset.reduce.CoverState;
import org.domset.reduce.cover.CoverRule;

/** A rule that is named after its class, and whose safety is argued in that class's comment. */
abstract class LibraryRule implements CoverRule {
  /** Extending rewrites lists, and so leaves those alone that are longer than this. */
  static final int LONGEST_EXTENDED_LIST = 1000;

  private final String name = getClass().getSimpleName();

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final boolean isTrusted() {
    return true;
  }

  @Override
  public final String toString() {
    return "rule " + name;
  }

  /** Whether all these lists are short enough to be extended. */
  static boolean canExtend(CoverState cover, int[] rows, int[] columns) {
    int longest = 0;
    for (int row : rows) {
      longest = Math.max(longest, cover.rowSize(row));
    }
    for (int column : columns) {
      longest = Math.max(longest, cover.columnSize(column));
    }
    return longest <= LONGEST_EXTENDED_LIST;
  }

  /** The items but one. */
  static int[] without(int[] items, int unwanted) {
    IntArrayList others = new IntArrayList(items);
    others.rem(unwanted);
    return others.toIntArray();
  }
}
