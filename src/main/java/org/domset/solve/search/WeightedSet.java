package org.domset.solve.search;

import org.domset.cover.Cover;

/**
 * A set of columns that may miss rows, with a weight on each row and the <em>loss</em> of each
 * member: the weight of the rows that only it hits.
 *
 * <p>A flip takes time linear in the rows of the column. Memory is 20 bytes per row and 25 per
 * column. The four numbers of a row, and those of a column, lie side by side in one array, so that
 * one access to memory brings them all.
 */
final class WeightedSet {
  private static final int HITS = 0;
  private static final int OWNER = 1; // the XOR of the members: the member itself if there is one
  private static final int WEIGHT = 2;
  private static final int PLACE = 3; // in the list of unhit rows

  private static final int LOSS = 0;
  private static final int MOVED = 1; // when the column was last added or removed
  private static final int RELIEF = 2; // how much of the loss the column on trial takes over
  private static final int TRIAL = 3; // the trial that the relief belongs to

  private static final int ENDLESS_LOSS = 1 << 29;

  private final Cover cover;
  private final boolean[] member;
  private final int[] rows;
  private final int[] columns;
  private final int[] unhit;
  private final int[] listed;
  private final int[] placeInList;
  private int unhitCount;
  private int size;
  private int spare;
  private int trials;
  private int partner;

  /** Starts from any set of columns, with the same weight on every row. */
  WeightedSet(Cover cover, boolean[] start, int weight) {
    this.cover = cover;
    member = new boolean[cover.columnCount()];
    rows = new int[4 * cover.rowCount()];
    columns = new int[4 * cover.columnCount() + 4];
    unhit = new int[cover.rowCount()];
    listed = new int[cover.columnCount()];
    placeInList = new int[cover.columnCount()];
    spare = nobody();
    columns[4 * nobody() + LOSS] = ENDLESS_LOSS;
    for (int row = 0; row < cover.rowCount(); row++) {
      rows[4 * row + WEIGHT] = weight;
      markUnhit(row);
    }
    for (int column = 0; column < start.length; column++) {
      if (start[column]) {
        add(column, 0);
      }
    }
  }

  /** Stands for no column. Its loss is endless, so loops need no test to pass it over. */
  int nobody() {
    return cover.columnCount();
  }

  /** One flag per column. The array is live. */
  boolean[] members() {
    return member;
  }

  int size() {
    return size;
  }

  int memberAt(int place) {
    return listed[place];
  }

  int unhitCount() {
    return unhitCount;
  }

  int unhitAt(int place) {
    return unhit[place];
  }

  int hits(int row) {
    return rows[4 * row + HITS];
  }

  /** The member of a row that has exactly one. */
  int owner(int row) {
    return rows[4 * row + OWNER];
  }

  int weight(int row) {
    return rows[4 * row + WEIGHT];
  }

  int loss(int column) {
    return columns[4 * column + LOSS];
  }

  /** The member that last became needless, if it still is; otherwise nobody. */
  int spare() {
    return loss(spare) == 0 && member[spare] ? spare : nobody();
  }

  /**
   * The <em>price</em> of a move is the unhit weight that it adds, in the upper half of a long. The
   * lower half breaks ties in favour of the columns that have lain still the longest.
   */
  long priceOfRemoving(int column) {
    return price(loss(column), column);
  }

  /**
   * The price of the best swap that brings in a column, for {@code far} or for a member that shares
   * a row with it, but not for {@code barred}. {@link #partner} then tells which.
   */
  long trySwap(int in, int far, int barred) {
    trials = (trials + 1) & Integer.MAX_VALUE;
    int gain = 0;
    int out = far;
    long least = priceOfRemoving(far);
    int end = cover.columnStart(in + 1);
    for (int i = cover.columnStart(in); i < end; i++) {
      int row = cover.rowAt(i);
      gain += weight(row) & -Bits.isZero(hits(row));
      int owned = Bits.isZero(hits(row) ^ 1) & ~Bits.isZero(owner(row) ^ barred);
      int near = Bits.choose(-owned, owner(row), nobody());
      int fresh = Bits.isZero(columns[4 * near + TRIAL] ^ trials);
      int relief = weight(row) + (columns[4 * near + RELIEF] & -fresh);
      columns[4 * near + RELIEF] = relief;
      columns[4 * near + TRIAL] = trials;
      long saving = price(loss(near) - relief, near) - least;
      long better = (saving >> 63) & -owned;
      least += saving & better;
      out = Bits.choose((int) better, near, out);
    }
    partner = out;
    return least + price(-gain, in);
  }

  /** The member that leaves in the swap last tried, or nobody. */
  int partner() {
    return partner;
  }

  /** Adds 1 to the weight of a row that is not hit. */
  void raiseWeight(int row) {
    rows[4 * row + WEIGHT]++;
  }

  void add(int column, int now) {
    int own = 0;
    int end = cover.columnStart(column + 1);
    for (int i = cover.columnStart(column); i < end; i++) {
      int row = cover.rowAt(i);
      int before = rows[4 * row + HITS]++;
      if (before == 0) {
        own += weight(row);
        markHit(row);
      } else if (before == 1) {
        int owner = owner(row);
        columns[4 * owner + LOSS] -= weight(row);
        spare = loss(owner) == 0 ? owner : spare;
      }
      rows[4 * row + OWNER] ^= column;
    }
    member[column] = true;
    columns[4 * column + LOSS] = own;
    columns[4 * column + MOVED] = now;
    placeInList[column] = size;
    listed[size++] = column;
  }

  void remove(int column, int now) {
    int last = listed[--size];
    listed[placeInList[column]] = last;
    placeInList[last] = placeInList[column];
    columns[4 * column + MOVED] = now;
    member[column] = false;
    int end = cover.columnStart(column + 1);
    for (int i = cover.columnStart(column); i < end; i++) {
      int row = cover.rowAt(i);
      int after = --rows[4 * row + HITS];
      rows[4 * row + OWNER] ^= column;
      if (after == 0) {
        markUnhit(row);
      } else if (after == 1) {
        columns[4 * owner(row) + LOSS] += weight(row);
      }
    }
  }

  private long price(int weight, int column) {
    return ((long) weight << 32) + columns[4 * column + MOVED];
  }

  private void markUnhit(int row) {
    rows[4 * row + PLACE] = unhitCount;
    unhit[unhitCount++] = row;
  }

  private void markHit(int row) {
    int last = unhit[--unhitCount];
    unhit[rows[4 * row + PLACE]] = last;
    rows[4 * last + PLACE] = rows[4 * row + PLACE];
  }
}
