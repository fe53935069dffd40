package org.domset.solve.backend;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.cover.Completion;
import org.domset.solve.Incumbent;
import org.jspecify.annotations.Nullable;

/**
 * Carries sets and bounds from a library's callbacks to an incumbent. An exception must not unwind
 * through native frames, so it is kept until {@link #close}; what arrives after that is dropped.
 */
final class Findings {
  /** Floating-point bounds are lowered by this much before they are rounded up. */
  private static final double MARGIN = 1e-3;

  private final Incumbent incumbent;
  private final String method;
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;

  Findings(Incumbent incumbent, String method) {
    this.incumbent = incumbent;
    this.method = method;
  }

  /** Offers the columns that a model selects, less those that are not needed. */
  void model(IntPredicate selected) {
    IntStream set = IntStream.range(0, incumbent.cover().columnCount()).filter(selected);
    guarded(() -> incumbent.offer(Completion.complete(incumbent.cover(), set.toArray()), method));
  }

  /** Records a proved bound on the objective. */
  void bound(double bound) {
    if (Double.isFinite(bound) && bound - MARGIN > incumbent.costBound()) {
      guarded(() -> incumbent.raiseCostBound((long) Math.ceil(bound - MARGIN), method));
    }
  }

  /** Whether searching on is of no use. */
  boolean isSettled() {
    return closed || failure != null || incumbent.isOptimal();
  }

  /** Stops listening, and throws what went wrong in a callback. */
  synchronized void close() {
    closed = true;
    if (failure instanceof Error e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    }
  }

  private synchronized void guarded(Runnable report) {
    try {
      if (!closed) {
        report.run();
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }
}
