package org.domset.solve.exact;

import org.domset.reduce.StageChain;
import org.domset.reduce.cover.CoverStage;
import org.domset.reduce.rules.Registry;
import org.domset.run.Run;
import org.domset.solve.Incumbent;

/** The kernel of a cover that has not been reduced yet, with the way back. */
final class ReducedIncumbent {
  final Incumbent reduced;
  private final Incumbent original;
  private final StageChain reduction;

  private final String method;

  /** Reduces, and starts the kernel from the known set and bound. */
  ReducedIncumbent(Incumbent original, String method, Run run) {
    this.original = original;
    this.method = method;
    reduction = StageChain.of(CoverStage.of(original.cover(), Registry.CHEAP_ON_COVER, null, run));
    reduced = Incumbent.of(reduction.kernel(), reduction.restrict(original.columns()));
    reduced.raiseLowerBound(original.lowerBound() - reduction.offset(), method);
  }

  /** Hands the kernel's set and bound to the original. */
  void lift() {
    original.offer(reduction.lift(reduced.columns()), method);
    original.raiseLowerBound(reduction.offset() + reduced.lowerBound(), method);
  }
}
