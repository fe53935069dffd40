package org.domset.solve.search;

import org.domset.cover.Cover;

/**
 * The schedule of an annealing run, as a function of its progress from 0 to 1.
 *
 * <p>The energy of a set is its size plus (unhit rows) / worth, so the <em>worth</em> is the number
 * of rows that a column must hit alone to earn its place. It starts high, which lets the members
 * find a good arrangement before the last rows get in the way, and falls below 1 in a short closing
 * phase, which hits those rows in the cheapest order. The <em>coldness</em> is 1 / temperature.
 */
record Cooling(double firstWorth, double lastWorth, double firstColdness, double lastColdness) {
  private static final double CLOSING = 0.08;
  private static final double CLOSING_WORTH = 0.95;
  private static final double MOST_REACH = 120;

  /**
   * The schedule for a cover with a known set. It follows from the <em>reach</em>: the rows per
   * member, but no more than the columns per row. The constants are fitted to sparse random graphs.
   */
  static Cooling of(Cover cover, int size) {
    double rowSize = (double) cover.entryCount() / cover.rowCount();
    double reach = Math.min(MOST_REACH, Math.min(rowSize, (double) cover.rowCount() / size));
    if (reach < 3) {
      return new Cooling(1, 1, 3, 10);
    }
    double coldness = 1 + 3.3 * Math.log(reach);
    double lastWorth = Math.max(1.1, 0.45 + 0.125 * reach);
    return new Cooling(0.35 + 0.26 * reach, lastWorth, coldness, coldness + 4.2);
  }

  double worth(double progress) {
    if (progress <= 1 - CLOSING) {
      return 1 / between(1 / firstWorth, 1 / lastWorth, progress / (1 - CLOSING));
    }
    double closed = 1 - (1 - progress) / CLOSING;
    return 1 / between(1 / lastWorth, 1 / CLOSING_WORTH, closed * closed);
  }

  double coldness(double progress) {
    return between(firstColdness, lastColdness, Math.min(1, progress / (1 - CLOSING)));
  }

  private static double between(double from, double to, double fraction) {
    return from + (to - from) * fraction;
  }
}
