package org.domset.solve.search;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;

/**
 * Some columns as a cover of their own: with a valid set fixed outside, its rows are those that no
 * member outside hits. Any set of the window completes the fixed part to a valid set.
 */
final class Window {
  /** The columns of the whole cover; their positions here are their numbers in the window. */
  final int[] columns;

  /** The members inside the window, in its numbering. */
  final int[] start;

  final Cover cover;

  /** Cuts out distinct columns, in time linear in the entries of their rows. */
  Window(Cover whole, boolean[] member, int[] columns) {
    this.columns = columns;
    Int2IntOpenHashMap local = new Int2IntOpenHashMap(columns.length);
    IntArrayList inside = new IntArrayList();
    for (int i = 0; i < columns.length; i++) {
      local.put(columns[i], i);
      if (member[columns[i]]) {
        inside.add(i);
      }
    }
    start = inside.toIntArray();
    IntOpenHashSet seen = new IntOpenHashSet(columns.length);
    CoverBuilder builder = Cover.builder(columns.length);
    for (int column : columns) {
      for (int i = whole.columnStart(column); i < whole.columnStart(column + 1); i++) {
        if (seen.add(whole.rowAt(i))) {
          addUnlessHitOutside(whole, whole.rowAt(i), member, local, builder);
        }
      }
    }
    cover = builder.build().withCostsOf(whole, columns);
  }

  private static void addUnlessHitOutside(
      Cover whole, int row, boolean[] member, Int2IntOpenHashMap local, CoverBuilder builder) {
    for (int j = whole.rowStart(row); j < whole.rowStart(row + 1); j++) {
      if (member[whole.columnAt(j)] && !local.containsKey(whole.columnAt(j))) {
        return;
      }
    }
    for (int j = whole.rowStart(row); j < whole.rowStart(row + 1); j++) {
      int column = local.getOrDefault(whole.columnAt(j), -1);
      if (column >= 0) {
        builder.add(column);
      }
    }
    builder.endRow();
  }
}
