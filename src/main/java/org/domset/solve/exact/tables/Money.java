package org.domset.solve.exact.tables;

import java.util.stream.IntStream;
import org.domset.cover.Cover;

/**
 * The scale of {@link Prices}, which are ints: fine enough to divide a usual cost, and coarse
 * enough that the dearest column, once for each of a few hundred rows, does not overflow.
 */
final class Money {
  /** The most money for one column, and so the largest cost that tables can take. */
  static final int MOST = 1 << 22;

  private static final int WANTED_FOR_A_ROW = 1 << 14;

  /** For each row, the cost of its cheapest column. */
  final int[] cheapest;

  /** The money that a cost of 1 stands for. */
  final int unit;

  /** The money for the cheapest column of a mean row. */
  final int usual;

  Money(Cover cover) {
    cheapest = IntStream.range(0, cover.rowCount()).map(cover::cheapestOf).toArray();
    double mean = Math.max(1, IntStream.of(cheapest).average().orElse(1));
    unit = (int) Math.max(1, Math.min(WANTED_FOR_A_ROW / mean, MOST / cover.dearest()));
    usual = (int) (mean * unit);
  }

  /** A higher price would only make the cheapest column of the row a bargain. */
  int highestPrice(int row) {
    return cheapest[row] * unit;
  }

  /** The sum of the cheapest costs of the rows of a mask. */
  int cheapestOf(long mask, int[] rows) {
    int sum = 0;
    for (long left = mask; left != 0; left &= left - 1) {
      sum += cheapest[rows[Long.numberOfTrailingZeros(left)]];
    }
    return sum;
  }
}
