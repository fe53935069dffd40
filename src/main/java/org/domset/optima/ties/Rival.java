package org.domset.optima.ties;

import java.util.BitSet;
import java.util.Optional;
import org.domset.Solvers;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.cover.CoverReducer;
import org.domset.reduce.rules.Registry;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.SmallSolver;

/**
 * The outcome of a search for an optimum that differs from the known one in a given way.
 *
 * @param found the piece with that optimum, if one was found
 * @param isRuledOut whether it is proved that there is none
 */
record Rival(Optional<Piece> found, boolean isRuledOut) {
  private static final Rival NONE = new Rival(Optional.empty(), true);
  private static final Rival UNKNOWN = new Rival(Optional.empty(), false);

  /** The small solver starts sooner than the exact one, and gets so many steps for each column. */
  private static final long QUICK_STEPS = 50;

  /** Looks for an optimum that agrees with the known one on the fixed columns, but not on one. */
  static Rival at(Piece piece, BitSet fixed, int column, Run run) {
    BitSet wanted = (BitSet) piece.best().clone();
    wanted.flip(column);
    BitSet bound = (BitSet) fixed.clone();
    bound.set(column);
    BitSet banned = (BitSet) bound.clone();
    banned.andNot(wanted);
    run.tick(piece.steps());
    if (!piece.canDoWithout(banned)) {
      return NONE;
    }
    Cover cover = piece.restricted(bound, wanted);
    Bracket bracket = solve(cover, wanted, piece.cost(), run);
    BitSet set = Piece.bits(bracket.set());
    set.andNot(banned); // these lie in no row, but may cost nothing
    if (cover.costOf(Flags.listed(set)) <= piece.cost()) {
      return found(piece, set);
    }
    return bracket.bound() > piece.cost() ? NONE : UNKNOWN;
  }

  /** Whether {@link #inAnyOf} can take so many columns of a piece without an overflow. */
  static boolean canTakeAtOnce(Piece piece, int count) {
    long dearest = (count + 1L) * piece.cover().dearest() + 1;
    return dearest <= Integer.MAX_VALUE && dearest * piece.size() <= 1L << 53;
  }

  /**
   * Looks for an optimum that differs from the known one in any of some columns, and in as many as
   * it can. All costs are multiplied, so that a reward of 1 for each difference only breaks ties.
   * The columns that the known optimum lacks must cost something.
   */
  static Rival inAnyOf(Piece piece, BitSet columns, Run run) {
    int factor = columns.cardinality() + 1;
    int[] costs = piece.cover().costs();
    for (int c = 0; c < costs.length; c++) {
      costs[c] = factor * costs[c] + (!columns.get(c) ? 0 : piece.best().get(c) ? 1 : -1);
    }
    Cover tilted = piece.cover().withCosts(costs);
    long known = tilted.costOf(Flags.listed(piece.best()));
    Bracket bracket = solve(tilted, piece.best(), 0, run);
    if (tilted.costOf(bracket.set()) < known) {
      return found(piece, Piece.bits(bracket.set()));
    }
    return bracket.bound() == known ? NONE : UNKNOWN;
  }

  private static Rival found(Piece piece, BitSet set) {
    Piece other = piece.with(set);
    if (!piece.cover().isCoveredBy(Flags.listed(set)) || other.cost() != piece.cost()) {
      throw new IllegalStateException(
          "A set of cost %d was taken for an optimum of a %s, beside one of cost %d."
              .formatted(other.cost(), piece.cover(), piece.cost()));
    }
    return new Rival(Optional.of(other), false);
  }

  /** A set, and a cost below which there is none. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Bracket(int[] set, long bound) {}

  /** Solves a cover from some columns to start with, and from a known bound. */
  private static Bracket solve(Cover cover, BitSet start, long least, Run run) {
    run.tick(1 + cover.entryCount() / 8);
    Stage stage = new CoverReducer(Stage.of(cover), Registry.CHEAP_ON_COVER, run).reduce();
    Incumbent kernel = Incumbent.of(stage.kernel(), stage.restrict(Flags.listed(start)));
    kernel.raiseCostBound(least - stage.costOffset(), "the optimum");
    new SmallSolver().solve(kernel, run.sliceOfSteps(QUICK_STEPS * kernel.cover().columnCount()));
    if (!kernel.isOptimal() && !run.isOver()) {
      Solvers.exact().solve(kernel, run);
    }
    return new Bracket(stage.lift(kernel.columns()), stage.costOffset() + kernel.costBound());
  }
}
