package org.domset.reduce.cover;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows or columns at which a rule has yet to look: first in, first out, each at most once. */
final class WorkList {
  /** A sweep is put off while fewer things have changed than its size divided by this. */
  private static final int SWEEP_DIVISOR = 32;

  final Trigger trigger;

  /** Null for a rule on the whole cover, whose only item is 0. */
  private final @Nullable SparseLists items;

  private int[] ring;
  private boolean[] queued;
  private int head;
  private int size;
  private long changesAtFill = -1;

  /** A list that starts with the items whose size fits. */
  WorkList(Trigger trigger, SparseLists rows, SparseLists columns) {
    this.trigger = trigger;
    items =
        switch (trigger.side) {
          case ROWS -> rows;
          case COLUMNS -> columns;
          case NEITHER -> null;
        };
    ring = new int[itemCount()];
    queued = new boolean[itemCount()];
    fill();
  }

  /** Begins another sweep if enough has changed since the last one, or anything when stuck. */
  void sweepIfDue(long changes, boolean stuck) {
    if (trigger.sweeps
        && size == 0
        && changes - Math.max(0, changesAtFill) > (stuck ? 0 : itemCount() / SWEEP_DIVISOR)
        && (stuck || items != null)) {
      changesAtFill = changes;
      fill();
    }
  }

  /** Notes that the rule gets to work. Its first sweep sees all changes until then. */
  void begin(long changes) {
    changesAtFill = changesAtFill < 0 ? changes : changesAtFill;
  }

  void add(int item) {
    if (item >= queued.length) {
      grow(2 * item + 1);
    }
    if (!queued[item]) {
      queued[item] = true;
      int tail = head + size++;
      ring[tail < ring.length ? tail : tail - ring.length] = item;
    }
  }

  void clear() {
    size = 0;
    Arrays.fill(queued, false);
  }

  int size() {
    return size;
  }

  /** The next item, or -1 if that has been dropped meanwhile. */
  int take() {
    int item = ring[head];
    head = head + 1 < ring.length ? head + 1 : 0;
    size--;
    queued[item] = false;
    return items == null || items.isAlive(item) ? item : -1;
  }

  /** Fills the list, which is empty. */
  private void fill() {
    if (itemCount() > queued.length) {
      grow(itemCount());
    }
    head = 0;
    for (int item = 0, count = itemCount(); item < count; item++) {
      if (items == null
          || (items.isAlive(item) && (trigger.size == 0 || items.size(item) == trigger.size))) {
        queued[item] = true;
        ring[size++] = item;
      }
    }
  }

  private int itemCount() {
    return items == null ? 1 : items.count();
  }

  private void grow(int capacity) {
    int[] longer = new int[capacity];
    for (int i = 0; i < size; i++) {
      longer[i] = ring[(head + i) % ring.length];
    }
    ring = longer;
    head = 0;
    queued = Arrays.copyOf(queued, capacity);
  }
}
