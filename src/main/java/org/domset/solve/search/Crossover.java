package org.domset.solve.search;

import java.util.stream.IntStream;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.SmallSolver;
import org.domset.solve.search.fast.FastRandom;

/**
 * Crosses the best set with strangers: sets that short searches found from random starts.
 *
 * <p>A stranger is worse as a whole, but its flaws lie elsewhere. The child is the smallest set
 * that can be made of the parents' columns. On a cover with short borders, those few columns reduce
 * to a narrow kernel, which is solved exactly. This finds gains inside the large groups that {@link
 * Recombination} can only take or leave. The set never gets larger.
 */
final class Crossover {
  private static final int STRANGERS = 2;
  private static final int LEGS_PER_STRANGER = 4;
  private static final int COLUMNS_PER_RANDOM_MEMBER = 10;
  private static final int EXACT_STEPS_PER_COLUMN = 5;

  private Crossover() {}

  /** Makes one child, which replaces the best set, unless the run ends first. */
  static void run(BestSet best, Run run) {
    boolean[] pool = best.members();
    for (int i = 0; i < STRANGERS && !run.isOver(); i++) {
      for (int column : Flags.listed(stranger(best.cover, run))) {
        pool[column] = true;
      }
    }
    if (!run.isOver()) {
      Window parents = best.cut(Flags.listed(pool));
      Incumbent child = Incumbent.of(parents.cover, parents.start);
      new SmallSolver().solve(child, run.sliceOfSteps((long) EXACT_STEPS_PER_COLUMN * pool.length));
      run.tick(pool.length);
      best.patch(parents, Flags.of(parents.cover.columnCount(), child.columns()));
    }
  }

  /** A valid set that owes nothing to the best. */
  static int[] randomSet(Cover cover, Run run) {
    FastRandom random = new FastRandom(run);
    int[] some =
        IntStream.range(0, cover.columnCount())
            .filter(column -> random.below(COLUMNS_PER_RANDOM_MEMBER) == 0)
            .toArray();
    return Completion.complete(cover, some);
  }

  private static boolean[] stranger(Cover cover, Run run) {
    BestSet own = new BestSet(cover, randomSet(cover, run), () -> 0, (set, by) -> {});
    SwapSearch.runLegs(own, LEGS_PER_STRANGER, run);
    return own.members();
  }
}
