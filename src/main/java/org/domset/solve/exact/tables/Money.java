package org.domset.solve.exact.tables;

import java.util.stream.IntStream;
import org.domset.cover.Cover;

/** The scale of {@link Prices}: fine enough to divide the cost of a usual column in many parts. */
final class Money {
  private static final int WANTED_FOR_A_ROW = 1 << 14;

  /** For each row, the cost of its cheapest column. */
  final int[] cheapest;

  /** The money that a cost of 1 stands for. */
  final long unit;

  /** The money for the cheapest column of a mean row. */
  final long usual;

  final boolean hasCosts;

  Money(Cover cover) {
    hasCosts = cover.hasCosts();
    cheapest = IntStream.range(0, cover.rowCount()).map(cover::cheapestOf).toArray();
    double mean = Math.max(1, IntStream.of(cheapest).average().orElse(1));
    unit = (long) Math.max(1, WANTED_FOR_A_ROW / mean);
    usual = (long) (mean * unit);
  }

  /** A higher price would only make the cheapest column of the row a bargain. */
  long highestPrice(int row) {
    return cheapest[row] * unit;
  }

  /** The sum of the cheapest costs of the rows of a mask. */
  long cheapestOf(long mask, int[] rows) {
    long sum = 0;
    for (long left = mask; left != 0; left &= left - 1) {
      sum += cheapest[rows[Long.numberOfTrailingZeros(left)]];
    }
    return sum;
  }
}
