package org.domset.io.sections;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** All numbers of a text, one after the other, and where its lines begin. */
final class NumberList {
  private final IntArrayList values = new IntArrayList();
  private final BitSet starts = new BitSet();
  private final IntArrayList lineNumbers = new IntArrayList();

  /** The next number is the first of a line. */
  void beginLine(int number) {
    starts.set(values.size());
    lineNumbers.add(number);
  }

  void add(int value) {
    values.add(value);
  }

  int size() {
    return values.size();
  }

  int get(int position) {
    return values.getInt(position);
  }

  /** Whether a line begins at a position, or the text ends there. */
  boolean isBorder(int position) {
    return position == size() || starts.get(position);
  }

  /** The line of the number at a position; beyond the end, the last line. */
  int lineOf(int position) {
    return lineNumbers.getInt(starts.get(0, position + 1).cardinality() - 1);
  }
}
