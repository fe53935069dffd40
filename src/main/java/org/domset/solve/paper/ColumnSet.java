package org.domset.solve.paper;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A set of columns with constant-time insertion, removal, clearing and uniform sampling. */
final class ColumnSet {
  private final int[] columns;
  private final int[] position;
  private int size;

  ColumnSet(int columnCount) {
    columns = new int[columnCount];
    position = new int[columnCount];
  }

  int size() {
    return size;
  }

  int get(int index) {
    return columns[index];
  }

  boolean contains(int column) {
    return position[column] < size && columns[position[column]] == column;
  }

  void add(int column) {
    if (!contains(column)) {
      position[column] = size;
      columns[size++] = column;
    }
  }

  void remove(int column) {
    if (contains(column)) {
      int last = columns[--size];
      columns[position[column]] = last;
      position[last] = position[column];
    }
  }

  void clear() {
    size = 0;
  }

  /** A uniformly random column. The set must not be empty. */
  int sample(SplittableRandom random) {
    return columns[(int) (((random.nextLong() >>> 32) * size) >>> 32)];
  }

  int[] toArray() {
    return Arrays.copyOf(columns, size);
  }
}
