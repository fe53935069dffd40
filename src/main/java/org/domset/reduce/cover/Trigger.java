package org.domset.reduce.cover;

/** What a rule is called with: all such rows or columns at first, and again when they change. */
public enum Trigger {
  ROW(Side.ROWS, 0, false),
  ROW_OF_ONE(Side.ROWS, 1, false),
  COLUMN(Side.COLUMNS, 0, false),
  /**
   * A column in just two rows, or with costs in one; also when something near it has become short.
   */
  COLUMN_IN_TWO_ROWS(Side.COLUMNS, 2, false),
  /** A column; also when one of its rows has become a pair. */
  COLUMN_OR_ITS_PAIRS(Side.COLUMNS, 0, false),
  /** A row; also after a change anywhere, for a rule that looks far. */
  EVERY_ROW(Side.ROWS, 0, true),
  /** A column; also after a change anywhere. */
  EVERY_COLUMN(Side.COLUMNS, 0, true),
  /** Nothing in particular, once at first and again after a change anywhere. */
  WHOLE_COVER(Side.NEITHER, 0, true);

  /** What the items are. */
  enum Side {
    ROWS,
    COLUMNS,
    NEITHER
  }

  final Side side;

  /** The size that an item must have, or 0 if any will do. */
  final int size;

  /** Whether all items are visited again after a change. */
  final boolean sweeps;

  Trigger(Side side, int size, boolean sweeps) {
    this.side = side;
    this.size = size;
    this.sweeps = sweeps;
  }
}
