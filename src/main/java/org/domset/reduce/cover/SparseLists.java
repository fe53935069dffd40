package org.domset.reduce.cover;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.domset.cover.Cover;

/**
 * The rows, or the columns, of a cover that is being reduced: each item has a sorted list of items
 * of the opposite side. An item that is removed stays in those lists until they are next read, so a
 * removal costs only its own list. It takes 17 bytes per item and 4 per entry.
 */
public final class SparseLists {
  /** A list up to so many times as long as another is walked along with it, and not searched. */
  private static final int WALK_RATIO = 8;

  private int[] start;
  private int[] length;
  private int[] size;
  private int[] signature;
  private boolean[] removed;
  private boolean[] oppositeRemoved;
  private int[] pool;
  private int poolEnd;
  private int count;

  /** The rows of a cover, or else its columns. */
  SparseLists(Cover cover, boolean ofRows) {
    count = ofRows ? cover.rowCount() : cover.columnCount();
    start = new int[count];
    length = new int[count];
    size = new int[count];
    signature = new int[count];
    removed = new boolean[count];
    oppositeRemoved = removed;
    pool = cover.copyOfEntries(ofRows, cover.entryCount() + cover.entryCount() / 8 + 16);
    for (int item = 0; item < count; item++) {
      adopt(item, ofRows ? cover.rowSize(item) : cover.columnSize(item));
    }
  }

  /** Makes the next entries of the pool the list of an item. */
  private void adopt(int item, int entries) {
    int bits = 0;
    for (int i = poolEnd; i < poolEnd + entries; i++) {
      bits |= bit(pool[i]);
    }
    start[item] = poolEnd;
    length[item] = entries;
    size[item] = entries;
    signature[item] = bits;
    poolEnd += entries;
  }

  /** Makes two sides each other's opposite. */
  static void link(SparseLists rows, SparseLists columns) {
    rows.oppositeRemoved = columns.removed;
    columns.oppositeRemoved = rows.removed;
  }

  public int count() {
    return count;
  }

  /** The items that have not been removed. */
  public int[] alive() {
    int[] alive = new int[count];
    int found = 0;
    for (int item = 0; item < count; item++) {
      alive[found] = item;
      found += removed[item] ? 0 : 1;
    }
    return Arrays.copyOf(alive, found);
  }

  /** Adds an item without entries. The sides must be linked again afterwards. */
  int add() {
    start = IntArrays.grow(start, count + 1);
    length = IntArrays.grow(length, count + 1);
    size = IntArrays.grow(size, count + 1);
    signature = IntArrays.grow(signature, count + 1);
    removed = BooleanArrays.grow(removed, count + 1);
    return count++;
  }

  public boolean isAlive(int item) {
    return !removed[item];
  }

  /** How many living entries an item has. */
  public int size(int item) {
    return size[item];
  }

  /** Drops the dead entries of an item and returns its size; {@link #get} then sees the rest. */
  public int tidy(int item) {
    if (length[item] > size[item]) {
      int kept = start[item];
      int bits = 0;
      for (int i = kept, end = kept + length[item]; i < end; i++) {
        if (!oppositeRemoved[pool[i]]) {
          bits |= bit(pool[i]);
          pool[kept++] = pool[i];
        }
      }
      length[item] = size[item];
      signature[item] = bits;
    }
    return size[item];
  }

  /** How many positions to read, of which up to half may hold dead entries. */
  int span(int item) {
    return length[item] > 2 * size[item] ? tidy(item) : length[item];
  }

  public int get(int item, int position) {
    return pool[start[item] + position];
  }

  /** A sorted copy of the living entries of an item. */
  public int[] entries(int item) {
    return Arrays.copyOfRange(pool, start[item], start[item] + tidy(item));
  }

  /** Writes the living entries of an item, under new numbers, from a position on. */
  void copyRenumbered(int item, int[] numbers, int[] target, int position) {
    for (int i = 0, first = start[item], end = tidy(item); i < end; i++) {
      target[position + i] = numbers[pool[first + i]];
    }
  }

  /** The other entry of an item that has just two, or -1 for any other item. */
  public int other(int item, int entry) {
    return size[item] == 2 && tidy(item) == 2 ? get(item, 0) ^ get(item, 1) ^ entry : -1;
  }

  public boolean contains(int item, int entry) {
    return (signature[item] & bit(entry)) != 0
        && Arrays.binarySearch(pool, start[item], start[item] + length[item], entry) >= 0;
  }

  /**
   * The first position, from a given one and below {@code end}, at which a list of the opposite
   * side has another living item with all entries of this tidy one. It is {@code end} if there is
   * none.
   */
  int nextSuperset(int item, SparseLists opposite, int list, int from, int end) {
    int[] others = opposite.pool;
    int first = opposite.start[list];
    int[] signatures = signature;
    int bits = signatures[item];
    for (int i = from; i < end; i++) {
      int other = others[first + i];
      if ((bits & ~signatures[other]) == 0 && other != item && isSubset(item, other)) {
        return i;
      }
    }
    return end;
  }

  private boolean isSubset(int item, int other) {
    if (removed[other] || size[item] > size[other]) {
      return false;
    }
    int at = start[other];
    int end = at + length[other];
    if (get(item, 0) < pool[at] || get(item, size[item] - 1) > pool[end - 1]) {
      return false;
    }
    boolean walk = length[other] <= WALK_RATIO * size[item];
    for (int i = start[item], last = i + size[item]; i < last; i++) {
      int entry = pool[i];
      at = walk ? at : Arrays.binarySearch(pool, at, end, entry);
      while (walk && pool[at] < entry) {
        at++;
      }
      if (at < 0 || pool[at] != entry) {
        return false;
      }
    }
    return true;
  }

  /** The entry of an item whose own list is the shortest; of several, the last. */
  int rarestEntry(int item, SparseLists opposite) {
    int[] sizes = opposite.size;
    long best = Long.MAX_VALUE; // the size, then the entry; a minimum needs no branch
    for (int i = start[item], end = i + tidy(item); i < end; i++) {
      best = Math.min(best, ((long) sizes[pool[i]] << 32) - pool[i]);
    }
    return (int) -best;
  }

  /** Marks an item as removed. The caller must {@link #shrink} each of its entries. */
  void remove(int item) {
    removed[item] = true;
  }

  /** Notes that an entry of an item was removed. */
  void shrink(int item) {
    size[item]--;
  }

  /** Adds an entry that the item lacks, in time linear in its list. */
  void insert(int item, int entry) {
    boolean hasRoom = length[item] > size[item];
    int entries = tidy(item);
    if (!hasRoom) {
      moveToEnd(item);
    }
    int at = start[item] + entries;
    for (; at > start[item] && pool[at - 1] > entry; at--) {
      pool[at] = pool[at - 1];
    }
    pool[at] = entry;
    length[item]++;
    size[item]++;
    signature[item] |= bit(entry);
  }

  private void moveToEnd(int item) {
    if (poolEnd + length[item] + 1 > pool.length) {
      repack(length[item] + 1);
    }
    if (start[item] + length[item] != poolEnd) {
      System.arraycopy(pool, start[item], pool, poolEnd, length[item]);
      start[item] = poolEnd;
      poolEnd += length[item];
    }
    poolEnd++;
  }

  private void repack(int extra) {
    long used = extra;
    for (int item = 0; item < count(); item++) {
      used += removed[item] ? 0 : length[item];
    }
    int[] packed = new int[Math.toIntExact(used + used / 2 + count())];
    poolEnd = 0;
    for (int item = 0; item < count(); item++) {
      if (!removed[item]) {
        System.arraycopy(pool, start[item], packed, poolEnd, length[item]);
        start[item] = poolEnd;
        poolEnd += length[item];
      }
    }
    pool = packed;
  }

  private static int bit(int entry) {
    return 1 << ((entry * 0x9E3779B1) >>> 27);
  }
}
