package org.domset.solve.search;

import org.domset.cover.Cover;
import org.domset.solve.search.fast.Bits;

/**
 * A set of columns that may miss rows, with a weight on each row and the <em>loss</em> of each
 * member: the weight of the rows that only it hits.
 *
 * <p>A flip takes time linear in the rows of the column. Memory is 24 bytes per row and 17 per
 * column. The four numbers of a row lie side by side, so that one access to memory brings them all.
 */
final class WeightedSet {
  private static final int OWNER = 0; // its only member, or one of the two stand-ins
  private static final int WEIGHT = 1;
  private static final int HITS = 2;
  private static final int MEMBERS = 3; // their XOR: the member itself if there is one

  private static final long ENDLESS = 1L << 60;

  private final Cover cover;
  private final boolean[] member;
  private final int[] rows;

  /** The price of removing each member, and those of the stand-ins. */
  private final long[] prices;

  private final int[] unhit;
  private final int[] placeInUnhit;
  private final int[] listed;
  private final int[] placeInList;
  private int unhitCount;
  private int size;
  private int spare;

  /** Starts from any set of columns, with the same weight on every row. */
  WeightedSet(Cover cover, boolean[] start, int weight) {
    this.cover = cover;
    member = new boolean[cover.columnCount()];
    rows = new int[4 * cover.rowCount()];
    prices = new long[cover.columnCount() + 2];
    unhit = new int[cover.rowCount()];
    placeInUnhit = new int[cover.rowCount()];
    listed = new int[cover.columnCount()];
    placeInList = new int[cover.columnCount()];
    spare = nobody();
    prices[nobody()] = ENDLESS;
    prices[vacancy()] = ENDLESS;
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

  /**
   * Stands for no column, and owns the rows that several members hit. Its price is endless, so
   * loops need no test to pass it over.
   */
  int nobody() {
    return cover.columnCount();
  }

  /** The same for the rows that are not hit. */
  private int vacancy() {
    return cover.columnCount() + 1;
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
    return (int) (prices[column] >> 32);
  }

  /** The weight of the unhit rows of a column. */
  int gain(int column) {
    int gain = 0;
    for (int i = cover.columnStart(column), end = cover.columnStart(column + 1); i < end; i++) {
      int row = cover.rowAt(i);
      gain += weight(row) & -Bits.isZero(hits(row));
    }
    return gain;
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
    return prices[column];
  }

  /**
   * The price of the best swap that brings in a column, for {@code far} or for a member that shares
   * a row with it, but not for {@code barred}.
   */
  long trySwap(int in, int far, int barred) {
    prices[barred] += ENDLESS;
    long least = relieve(in, prices[far]);
    long gain = ENDLESS - prices[vacancy()];
    restore(in);
    prices[barred] -= ENDLESS;
    return least - gain + (int) prices[in];
  }

  /** The member that leaves in that swap, or nobody. */
  int partner(int in, int far, int barred) {
    prices[barred] += ENDLESS;
    long least = relieve(in, prices[far]);
    int out = far;
    for (int i = cover.columnStart(in); i < cover.columnStart(in + 1); i++) {
      int near = owner(cover.rowAt(i));
      out = prices[near] == least ? near : out;
    }
    restore(in);
    prices[barred] -= ENDLESS;
    return least < ENDLESS / 2 ? out : nobody();
  }

  /** Takes the weight of a column's rows off their owners' prices, and returns the least price. */
  private long relieve(int column, long atMost) {
    long least = atMost;
    int end = cover.columnStart(column + 1);
    for (int i = cover.columnStart(column); i < end; i++) {
      int row = cover.rowAt(i);
      long saving = charge(owner(row), -weight(row)) - least;
      least += saving & (saving >> 63);
    }
    return least;
  }

  private void restore(int column) {
    int end = cover.columnStart(column + 1);
    for (int i = cover.columnStart(column); i < end; i++) {
      int row = cover.rowAt(i);
      charge(owner(row), weight(row));
    }
  }

  /** Changes the weight of a row. */
  void addWeight(int row, int change) {
    rows[4 * row + WEIGHT] += change;
    if (hits(row) == 1) {
      charge(owner(row), change);
    }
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
        rows[4 * row + OWNER] = column;
      } else if (before == 1) {
        int owner = owner(row);
        spare = charge(owner, -weight(row)) >> 32 == 0 ? owner : spare;
        rows[4 * row + OWNER] = nobody();
      }
      rows[4 * row + MEMBERS] ^= column;
    }
    member[column] = true;
    prices[column] = ((long) own << 32) + now;
    placeInList[column] = size;
    listed[size++] = column;
  }

  void remove(int column, int now) {
    int last = listed[--size];
    listed[placeInList[column]] = last;
    placeInList[last] = placeInList[column];
    prices[column] = now;
    member[column] = false;
    int end = cover.columnStart(column + 1);
    for (int i = cover.columnStart(column); i < end; i++) {
      int row = cover.rowAt(i);
      int after = --rows[4 * row + HITS];
      rows[4 * row + MEMBERS] ^= column;
      if (after == 0) {
        markUnhit(row);
      } else if (after == 1) {
        rows[4 * row + OWNER] = rows[4 * row + MEMBERS];
        charge(owner(row), weight(row));
      }
    }
  }

  /** Adds to the loss of a column, and returns its new price. */
  private long charge(int column, int weight) {
    prices[column] += (long) weight << 32;
    return prices[column];
  }

  private void markUnhit(int row) {
    rows[4 * row + OWNER] = vacancy();
    placeInUnhit[row] = unhitCount;
    unhit[unhitCount++] = row;
  }

  private void markHit(int row) {
    int last = unhit[--unhitCount];
    unhit[placeInUnhit[row]] = last;
    placeInUnhit[last] = placeInUnhit[row];
  }
}
