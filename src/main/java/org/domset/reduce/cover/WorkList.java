package org.domset.reduce.cover;

import java.util.function.IntPredicate;

/** A first-in, first-out queue of rows or of columns that holds each at most once. */
final class WorkList {
  final CoverRule.Trigger trigger;
  final SparseLists items;
  private final int[] ring;
  private final boolean[] queued;
  private int head;
  private int size;

  /** A list that starts with the items whose size fits. */
  WorkList(CoverRule.Trigger trigger, SparseLists items, IntPredicate fits) {
    this.trigger = trigger;
    this.items = items;
    ring = new int[items.count()];
    queued = new boolean[items.count()];
    for (int item = 0; item < ring.length; item++) {
      if (fits.test(items.size(item))) {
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
