package org.domset.solve.exact.tables;

import java.util.Arrays;

/**
 * The states that a join produces, before pruning: a hash table with the cheapest for each mask.
 */
final class Candidates {
  long[] masks = new long[32];
  long[] costs = new long[32];
  int[] fromLeft = new int[32];
  int[] fromRight = new int[32];

  /** How far each state lifts the lower bound, in the units of {@link Prices}. */
  long[] excess = new long[32];

  private int[] slots = new int[64];
  private int bits;
  private int size;

  int size() {
    return size;
  }

  void clear() {
    size = 0;
    rehash(6);
  }

  /** Makes room for so many more offers. */
  void reserve(int count) {
    if (2 * (size + count) > 1 << bits) {
      rehash(Integer.SIZE - Integer.numberOfLeadingZeros(size + count) + (bits < 14 ? 2 : 1));
    }
  }

  void offer(long mask, long cost, int left, int right, long lift) {
    int slot = slotOf(mask);
    int at = slots[slot] - 1;
    if (at >= 0 && costs[at] <= cost) {
      return;
    }
    if (at < 0) {
      at = size++;
      slots[slot] = size;
      masks[at] = mask;
    }
    costs[at] = cost;
    fromLeft[at] = left;
    fromRight[at] = right;
    excess[at] = lift;
  }

  int indexOf(long mask) {
    return slots[slotOf(mask)] - 1;
  }

  /** Keeps at most the half with the least excess, and returns the least excess that went. */
  long halve(Ranking ranking) {
    int[] order = new int[size];
    Arrays.setAll(order, i -> i);
    ranking.sort(order, size, excess);
    long median = excess[order[size / 2]];
    int ties = 0;
    while (ties < size / 2 && excess[order[size / 2 - ties - 1]] == median) {
      ties++;
    }
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (excess[i] < median || (excess[i] == median && ties-- > 0)) {
        masks[kept] = masks[i];
        costs[kept] = costs[i];
        fromLeft[kept] = fromLeft[i];
        fromRight[kept] = fromRight[i];
        excess[kept++] = excess[i];
      }
    }
    size = kept;
    rehash(bits);
    return median;
  }

  private int slotOf(long mask) {
    int slot = (int) ((mask * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
    while (slots[slot] != 0 && masks[slots[slot] - 1] != mask) {
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    return slot;
  }

  private void rehash(int newBits) {
    bits = newBits;
    if (slots.length < 1 << bits) {
      slots = new int[1 << bits];
      int room = slots.length / 2;
      masks = Arrays.copyOf(masks, room);
      costs = Arrays.copyOf(costs, room);
      fromLeft = Arrays.copyOf(fromLeft, room);
      fromRight = Arrays.copyOf(fromRight, room);
      excess = Arrays.copyOf(excess, room);
    } else {
      Arrays.fill(slots, 0, 1 << bits, 0);
    }
    for (int i = 0; i < size; i++) {
      slots[slotOf(masks[i])] = i + 1;
    }
  }
}
