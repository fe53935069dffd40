package org.domset.reduce.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * The rows, or the columns, of a cover that is being reduced: each item has a sorted list of items
 * of the opposite side. An item that is removed stays in those lists until they are next read, so a
 * removal costs only its own list. It takes 17 bytes per item and 4 per entry.
 */
final class SparseLists {
  private final int[] start;
  private final int[] length;
  private final int[] size;
  private final int[] signature;
  private final boolean[] removed;
  private boolean[] oppositeRemoved;
  private int[] pool;
  private int poolEnd;

  SparseLists(int count, int entries, IntUnaryOperator sizeOf, IntBinaryOperator entryOf) {
    start = new int[count];
    length = new int[count];
    size = new int[count];
    signature = new int[count];
    removed = new boolean[count];
    oppositeRemoved = removed;
    pool = new int[entries + entries / 8 + 16];

    for (int item = 0; item < count; item++) {
      start[item] = poolEnd;
      size[item] = sizeOf.applyAsInt(item);
      length[item] = size[item];
      for (int i = 0; i < size[item]; i++) {
        pool[poolEnd] = entryOf.applyAsInt(item, i);
        signature[item] |= bit(pool[poolEnd++]);
      }
    }
  }

  /** Makes two sides each other's opposite. */
  static void link(SparseLists rows, SparseLists columns) {
    rows.oppositeRemoved = columns.removed;
    columns.oppositeRemoved = rows.removed;
  }

  int count() {
    return start.length;
  }

  boolean isAlive(int item) {
    return !removed[item];
  }

  /** How many living entries an item has. */
  int size(int item) {
    return size[item];
  }

  /** Drops the dead entries of an item and returns its size; {@link #get} then sees the rest. */
  int tidy(int item) {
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

  int get(int item, int position) {
    return pool[start[item] + position];
  }

  /** A sorted copy of the living entries of an item. */
  int[] entries(int item) {
    return Arrays.copyOfRange(pool, start[item], start[item] + tidy(item));
  }

  int[] entriesBut(int item, int entry) {
    IntArrayList others = IntArrayList.wrap(entries(item));
    others.rem(entry);
    return others.toIntArray();
  }

  /** The greatest size among some items. */
  int longest(int[] items) {
    int longest = 0;
    for (int item : items) {
      longest = Math.max(longest, size(item));
    }
    return longest;
  }

  /** The other entry of an item that has just two, or -1 for any other item. */
  int other(int item, int entry) {
    return size[item] == 2 && tidy(item) == 2 ? get(item, 0) ^ get(item, 1) ^ entry : -1;
  }

  boolean contains(int item, int entry) {
    return (signature[item] & bit(entry)) != 0
        && Arrays.binarySearch(pool, start[item], start[item] + length[item], entry) >= 0;
  }

  /** Whether every entry of a tidy item is also an entry of another one. */
  boolean isSubset(int item, int other) {
    if ((signature[item] & ~signature[other]) != 0 || size[item] > size[other]) {
      return false;
    }
    for (int i = 0; i < size[item]; i++) {
      if (!contains(other, get(item, i))) {
        return false;
      }
    }
    return true;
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
    int count = tidy(item);
    if (!hasRoom) {
      moveToEnd(item);
    }
    int at = start[item] + count;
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
