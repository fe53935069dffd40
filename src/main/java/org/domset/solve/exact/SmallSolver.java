package org.domset.solve.exact;

import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.exact.tables.ParetoTables;
import org.domset.solve.exact.tables.ParetoTables.Limits;

/**
 * An exact solver for the many small covers that reduction rules cut out of a graph.
 *
 * <p>It is pure Java, repeats exactly under a step limit, and takes microseconds on a cover of a
 * dozen columns. It may end early without a proof, so ask {@link Incumbent#isOptimal}. For a whole
 * instance use the exact solver.
 */
public final class SmallSolver implements Solver {
  /** Up to this many columns, searching at once is quicker than reducing first. */
  private static final int TINY = 24;

  private static final Limits LIMITS = new Limits(40, 20_000, 64L << 20);
  private static final Limits NARROW = new Limits(20, 20_000, 64L << 20);

  /** A smallest set of a cover, if one is proved within the run. */
  public static Optional<int[]> optimum(Cover cover, Run run) {
    Incumbent incumbent = Incumbent.of(cover);
    new SmallSolver().solve(incumbent, run);
    return incumbent.isOptimal() ? Optional.of(incumbent.columns()) : Optional.empty();
  }

  @Override
  public String name() {
    return "small";
  }

  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public void solve(Incumbent incumbent, Run run) {
    if (incumbent.isOptimal()) {
      return;
    }
    if (incumbent.cover().columnCount() <= TINY) {
      WordSearch.solve(incumbent, run);
      return;
    }
    ReducedIncumbent kernel = new ReducedIncumbent(incumbent, name(), run);
    solveKernel(kernel.reduced, run);
    kernel.lift();
  }

  private static void solveKernel(Incumbent kernel, Run run) {
    for (Incumbent component : kernel.components()) {
      boolean oneWord = component.cover().columnCount() <= WordSearch.MOST_COLUMNS;
      if (!component.isOptimal() && oneWord) {
        WordSearch.solve(component, run.sliceOfSteps(2L * component.cover().columnCount()));
      }
      ParetoTables.solve(component, oneWord ? NARROW : LIMITS, run);
      if (!component.isOptimal() && oneWord) {
        WordSearch.solve(component, run);
      }
      if (!component.isOptimal()) {
        return;
      }
    }
  }
}
