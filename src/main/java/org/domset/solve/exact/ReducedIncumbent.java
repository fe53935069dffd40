package org.domset.solve.exact;

import org.domset.reduce.chain.Stage;
import org.domset.reduce.cover.CoverReducer;
import org.domset.reduce.rules.Registry;
import org.domset.run.Run;
import org.domset.solve.Incumbent;

/** The kernel of a cover that has not been reduced yet, with the way back. */
final class ReducedIncumbent {
  final Incumbent reduced;
  private final Incumbent original;
  private final Stage reduction;
  private final String method;

  /** Reduces, and starts the kernel from the known set and bound. */
  ReducedIncumbent(Incumbent original, String method, Run run) {
    this.original = original;
    this.method = method;
    reduction = new CoverReducer(Stage.of(original.cover()), Registry.CHEAP_ON_COVER, run).reduce();
    reduced = Incumbent.of(reduction.kernel(), reduction.restrict(original.columns()));
    reduced.raiseCostBound(original.costBound() - reduction.costOffset(), method);
  }

  /** Hands the kernel's set and bound to the original. */
  void lift() {
    original.offer(reduction.lift(reduced.columns()), method);
    original.raiseCostBound(reduction.costOffset() + reduced.costBound(), method);
  }
}
