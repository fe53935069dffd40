package org.domset.solve;

import java.util.OptionalInt;
import java.util.function.LongToDoubleFunction;
import org.domset.run.Internal;

/**
 * What became of one connected component of the kernel.
 *
 * @param columns how many columns it has
 * @param rows how many rows it has
 * @param width the width of the best elimination order found, if one was sought
 * @param method the method that proved it optimal or, failing that, found its best set
 * @param seconds the time spent on this component alone
 * @param lowerBound a size below which it has no solution
 * @param size the size of its best set
 * @param costBound a cost below which it has no solution
 * @param cost the cost of its best set
 */
public record ComponentReport(
    int columns,
    int rows,
    OptionalInt width,
    String method,
    double seconds,
    int lowerBound,
    int size,
    double costBound,
    double cost) {
  /** A report without costs, where they equal the sizes. */
  public ComponentReport(
      int columns,
      int rows,
      OptionalInt width,
      String method,
      double seconds,
      int lowerBound,
      int size) {
    this(columns, rows, width, method, seconds, lowerBound, size, lowerBound, size);
  }

  /** The same with its costs in another unit. */
  @Internal
  public ComponentReport scaled(LongToDoubleFunction value) {
    return new ComponentReport(
        columns,
        rows,
        width,
        method,
        seconds,
        lowerBound,
        size,
        value.applyAsDouble((long) costBound),
        value.applyAsDouble((long) cost));
  }

  /** Whether the set is proved to be a cheapest one. */
  public boolean isOptimal() {
    return cost == costBound;
  }
}
