package org.domset.reduce.cover;

import org.domset.reduce.cover.CoverRule.Trigger;

/** A first-in, first-out queue of rows or of columns that holds each at most once. */
final class WorkList {
  final Trigger trigger;
  final SparseLists items;
  private final int[] ring;
  private final boolean[] queued;
  private int head;
  private int size;

  /** A list that starts with the items whose size fits. */
  WorkList(Trigger trigger, SparseLists rows, SparseLists columns) {
    this.trigger = trigger;
    items = trigger == Trigger.ROW || trigger == Trigger.ROW_OF_ONE ? rows : columns;
    int only = trigger == Trigger.ROW_OF_ONE ? 1 : trigger == Trigger.COLUMN_IN_TWO_ROWS ? 2 : 0;
    ring = new int[items.count()];
    queued = new boolean[items.count()];
    for (int item = 0; item < ring.length; item++) {
      if (only == 0 || items.size(item) == only) {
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
