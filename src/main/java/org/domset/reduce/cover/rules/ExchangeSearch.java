package org.domset.reduce.cover.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Decides whether every set within a {@link Window} that might be part of a solution can be
 * exchanged for one that is no dearer, hits all its rows, and has a wanted property.
 *
 * <p>An exchange for S also serves every superset of S. So the search starts from a small S, and
 * only if that has no exchange does it branch on an enclosed row that S misses. It recurses no
 * deeper than the window has columns.
 */
public final class ExchangeSearch {
  /** A test that takes more steps than this fails. */
  private static final int MOST_STEPS = 3000;

  /** After a test has succeeded: sets of columns, each followed by what it is exchanged for. */
  public final IntArrayList exchanges = new IntArrayList();

  private final Window window;
  private int unwanted;
  private long wanted;
  private int steps;
  private int earlierSteps;

  public ExchangeSearch(Window window) {
    this.window = window;
  }

  /** Whether each set that holds column 0 and hits the enclosed rows can do without that column. */
  public boolean sparesColumn() {
    start(1, 0);
    return canExchange(1, window.rowsOf[0], 0);
  }

  /** Whether each set that misses an enclosed row but hits the others can be made to hit it. */
  public boolean sparesRow(int row) {
    start(0, 1L << row);
    return canExchange(0, 0, window.columnsOf[row]);
  }

  /** The steps of all tests since the last call. */
  public int takeSteps() {
    int taken = earlierSteps + steps;
    earlierSteps = 0;
    steps = 0;
    return taken;
  }

  private void start(int unwantedColumns, long wantedRows) {
    unwanted = unwantedColumns;
    wanted = wantedRows;
    earlierSteps += steps;
    steps = 0;
    exchanges.clear();
  }

  /** Whether there is an exchange for each completion of a set that avoids the banned columns. */
  private boolean canExchange(int set, long hit, int banned) {
    long open = window.enclosed & ~hit & ~wanted;
    int choices = open == 0 ? -1 : fewestColumns(open, ~banned);
    if (choices == 0) {
      return true; // it has no completion
    }
    int other = replacement(set, hit | wanted);
    if (other >= 0) {
      exchanges.add(set);
      exchanges.add(other);
      return true;
    } else if (open == 0 || steps > MOST_STEPS) {
      return false;
    }
    for (int rest = choices; rest != 0; ) {
      int column = mostUseful(rest, ~hit);
      if (!canExchange(
          set | (1 << column), hit | window.rowsOf[column], banned | (choices & ~rest))) {
        return false;
      }
      rest &= ~(1 << column);
    }
    return true;
  }

  /** A set that hits the rows, is no dearer than this one and keeps its open columns; or -1. */
  private int replacement(int set, long rows) {
    int kept = set & window.open;
    long left = rows;
    for (int rest = kept; rest != 0; rest &= rest - 1) {
      left &= ~window.rowsOf[Integer.numberOfTrailingZeros(rest)];
    }
    return cover(left, ~unwanted, window.costOf(set & ~kept)) | kept;
  }

  /** Allowed columns that hit the rows and cost at most {@code room}; -1 if there are none. */
  private int cover(long rows, int allowed, long room) {
    steps++;
    if (room < 0 || rows == 0) {
      return room < 0 ? -1 : 0;
    }
    // One look at the rows finds the shortest, and some that share no column.
    int choices = -1;
    int packed = 0;
    long needed = 0;
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      int columns = window.columnsOf[Long.numberOfTrailingZeros(rest)] & allowed;
      if (Integer.bitCount(columns) < Integer.bitCount(choices)) {
        choices = columns;
      }
      if ((columns & packed) == 0) {
        packed |= columns;
        needed += window.cheapestOf(columns);
        if (columns == 0 || needed > room) {
          return -1;
        }
      }
    }
    for (int rest = choices; rest != 0 && steps <= MOST_STEPS; rest &= rest - 1) {
      int column = Integer.numberOfTrailingZeros(rest);
      int others =
          cover(
              rows & ~window.rowsOf[column],
              allowed & ~(choices & ~rest),
              room - window.costOf(1 << column));
      if (others >= 0) {
        return others | (1 << column);
      }
    }
    return -1;
  }

  /** The allowed columns of that row which has the fewest. */
  private int fewestColumns(long rows, int allowed) {
    int fewest = -1;
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      int columns = window.columnsOf[Long.numberOfTrailingZeros(rest)] & allowed;
      if (Integer.bitCount(columns) < Integer.bitCount(fewest)) {
        fewest = columns;
      }
    }
    return fewest;
  }

  /** Most tests fail, and soonest with the column that is hardest to replace. */
  private int mostUseful(int columns, long rows) {
    int best = -1;
    int most = -1;
    for (int rest = columns; rest != 0; rest &= rest - 1) {
      int column = Integer.numberOfTrailingZeros(rest);
      int gain = Long.bitCount(window.rowsOf[column] & rows);
      if (gain > most) {
        most = gain;
        best = column;
      }
    }
    return best;
  }
}
