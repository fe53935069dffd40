package org.domset.reduce.cover;

/** A first-in, first-out queue of rows or of columns that holds each at most once. */
final class WorkList {
  final SparseLists items;
  private final int[] ring;
  private final boolean[] queued;
  private int head;
  private int size;

  /** A list of the items of a size, or of all for -1. */
  WorkList(SparseLists items, int itemSize) {
    this.items = items;
    ring = new int[items.count()];
    queued = new boolean[items.count()];
    for (int item = 0; item < ring.length; item++) {
      if (itemSize < 0 || items.size(item) == itemSize) {
        add(item);
      }
    }
  }

  void add(int item) {
    if (!queued[item]) {
      queued[item] = true;
      int tail = head + size++;
      ring[tail < ring.length ? tail : tail - ring.length] = item;
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  int take() {
    int item = ring[head];
    head = head + 1 < ring.length ? head + 1 : 0;
    size--;
    queued[item] = false;
    return item;
  }
}
