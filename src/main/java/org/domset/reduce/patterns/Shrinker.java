package org.domset.reduce.patterns;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.domset.reduce.cover.rules.ExchangeSearch;
import org.domset.reduce.cover.rules.Window;

/**
 * Forgets what it can about a window in which Exchange acts, while the test still succeeds. What is
 * forgotten only makes the test harder, so one pass suffices, and the result is safe wherever it
 * fits.
 */
final class Shrinker {
  private final Window window = new Window();
  private final ExchangeSearch search = new ExchangeSearch(window);
  private final int target;

  private Shrinker(Window found, int target) {
    this.target = target;
    window.columnCount = found.columnCount;
    window.rowCount = found.rowCount;
    window.enclosed = found.enclosed;
    System.arraycopy(found.columnsOf, 0, window.columnsOf, 0, found.rowCount);
    System.arraycopy(found.rowsOf, 0, window.rowsOf, 0, found.columnCount);
  }

  /** The essence of a window in which this row, or else column 0, can be dropped. */
  static Shape shrink(Window found, int target) {
    Shrinker shrinker = new Shrinker(found, target);
    shrinker.forget();
    return shrinker.shape();
  }

  /** Those that joined the window last are the farthest, and go first. */
  private void forget() {
    for (int column = window.columnCount - 1;
        column >= (target == Shape.COLUMN ? 1 : 0);
        column--) {
      int bit = 1 << column;
      tryWithout(() -> window.open ^= bit);
    }
    for (int row = window.rowCount - 1; row >= 0; row--) {
      long bit = 1L << row;
      if (isEnclosed(row)) {
        tryWithout(() -> window.enclosed ^= bit);
      }
    }
    for (int row = window.rowCount - 1; row >= 0; row--) {
      forgetOpenColumnsOf(row);
    }
  }

  private void forgetOpenColumnsOf(int row) {
    for (int c = window.columnCount - 1; c >= 0 && !isEnclosed(row); c--) {
      int column = c;
      if (Shape.has(window.columnsOf[row] & window.open, column)) {
        tryWithout(
            () -> {
              window.columnsOf[row] ^= 1 << column;
              window.rowsOf[column] ^= 1L << row;
            });
      }
    }
  }

  /** Flips a fact, and flips it back if the test needs it. */
  private void tryWithout(Runnable flip) {
    flip.run();
    if (!succeeds()) {
      flip.run();
    }
  }

  private boolean succeeds() {
    return target == Shape.COLUMN ? search.sparesColumn() : search.sparesRow(target);
  }

  private boolean isEnclosed(int row) {
    return (window.enclosed >> row & 1) != 0;
  }

  /** Leaves out the columns and rows that are empty by now, and repeated outer rows. */
  private Shape shape() {
    int used = 0;
    for (int row = 0; row < window.rowCount; row++) {
      used |= window.columnsOf[row];
    }
    List<Shape.Row> rows = new ArrayList<>();
    if (target != Shape.COLUMN) {
      rows.add(row(target, used));
    }
    int first = rows.size();
    for (int row = 0; row < window.rowCount; row++) {
      Shape.Row next = row(row, used);
      if (row != target && next.columns() != 0 && rows.lastIndexOf(next) < first) {
        rows.add(next);
      }
    }
    return new Shape(
        Integer.bitCount(used),
        renumber(window.open, used),
        List.copyOf(rows),
        target == Shape.COLUMN ? Shape.COLUMN : 0,
        exchanges(used));
  }

  private Shape.Row row(int row, int used) {
    return new Shape.Row(renumber(window.columnsOf[row], used), isEnclosed(row));
  }

  private IntList exchanges(int used) {
    if (!succeeds()) {
      throw new IllegalStateException("A window lost its proof while it was shrunk.");
    }
    return IntArrayList.toList(search.exchanges.intStream().map(set -> renumber(set, used)));
  }

  /** The members of a set that are used, numbered by their place among the used ones. */
  private static int renumber(int set, int used) {
    int result = 0;
    for (int rest = set & used; rest != 0; rest &= rest - 1) {
      result |= 1 << Integer.bitCount(used & (Integer.lowestOneBit(rest) - 1));
    }
    return result;
  }
}
