package org.domset.reduce.cover;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * The rows, or the columns, of a cover that is being reduced: each item has a sorted list of items
 * of the opposite side. An item that is removed stays in those lists until they are next read, so a
 * removal costs only its own list. It takes 17 bytes per item and 4 per entry.
 */
public final class SparseLists {
  private int[] start;
  private int[] length;
  private int[] size;
  private int[] signature;
  private boolean[] removed;
  private boolean[] oppositeRemoved;
  private int[] pool;
  private int poolEnd;
  private int count;

  SparseLists(int count, int entries, IntUnaryOperator sizeOf, IntBinaryOperator entryOf) {
    this.count = count;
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

  public int count() {
    return count;
  }

  /** The items that have not been removed. */
  public int[] alive() {
    IntArrayList alive = new IntArrayList();
    for (int item = 0; item < count; item++) {
      if (!removed[item]) {
        alive.add(item);
      }
    }
    return alive.toIntArray();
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

  /** The other entry of an item that has just two, or -1 for any other item. */
  public int other(int item, int entry) {
    return size[item] == 2 && tidy(item) == 2 ? get(item, 0) ^ get(item, 1) ^ entry : -1;
  }

  public boolean contains(int item, int entry) {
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
