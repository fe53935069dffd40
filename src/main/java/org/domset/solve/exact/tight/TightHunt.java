package org.domset.solve.exact.tight;

import org.domset.cover.bounds.CliquePacking;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.jspecify.annotations.Nullable;
import org.logicng.datastructures.Tristate;

/**
 * Asks whether a set meets the bound of a {@link CliquePacking}. Such a set has exactly the needed
 * number of columns in each group, so the question is a plain formula with nothing to count.
 *
 * <p>A model is a smallest set; a refutation raises the lower bound by one. A random walk and a SAT
 * solver take turns, as the walk is far quicker on satisfiable random formulas and the solver on
 * all else. Time is exponential at worst, and memory is linear. It is of no use where the packing
 * bound lies well below the optimum.
 */
public final class TightHunt {
  /** The name of the method in the table of components. */
  public static final String NAME = "tight packing";

  private static final int FIRST_TURN = 100_000;

  private final Incumbent incumbent;
  private final CliquePacking packing;
  private final int bound;
  private @Nullable Formula formula;
  private @Nullable Walk walk;
  private @Nullable Learner learner;
  private long walked;
  private long learned;

  /** A hunt for the bound of a packing of the incumbent's cover, which it records at once. */
  public TightHunt(Incumbent incumbent, CliquePacking packing) {
    this.incumbent = incumbent;
    this.packing = packing;
    this.bound = packing.bound();
    incumbent.raiseLowerBound(bound, NAME);
  }

  /** Whether a set that meets the bound may still exist and is not yet known. */
  public boolean isOpen() {
    return incumbent.lowerBound() == bound && !incumbent.isOptimal();
  }

  /** Hunts until the question is settled or the run is over. A later call goes on from there. */
  public void hunt(Run run) {
    if (formula == null && isOpen()) {
      formula = Formula.of(incumbent.cover(), packing);
      run.tick(incumbent.cover().entryCount() / 8);
      if (formula.clauses().stream().anyMatch(clause -> clause.length == 0)) {
        incumbent.raiseLowerBound(bound + 1, NAME);
      }
    }
    while (formula != null && isOpen() && !run.isOver()) {
      boolean walks = walked <= 2 * learned; // the walk gets two thirds of the steps
      Run turn = run.sliceOfSteps(Math.max(FIRST_TURN, walked / 2) / (walks ? 1 : 2));
      turn.tick();
      if (walks) {
        walk(formula, turn);
      } else {
        learn(formula, turn);
      }
    }
  }

  private void walk(Formula formula, Run run) {
    walk = walk == null ? new Walk(formula, run.random()) : walk;
    if (walk.search(run)) {
      incumbent.offer(formula.columns(walk.values()), NAME);
    }
    walked += run.steps();
  }

  private void learn(Formula formula, Run run) {
    learner = learner == null ? new Learner(formula) : learner;
    Tristate answer = learner.search(run);
    if (answer == Tristate.TRUE) {
      incumbent.offer(formula.columns(learner.values()), NAME);
    } else if (answer == Tristate.FALSE) {
      incumbent.raiseLowerBound(bound + 1, NAME);
    }
    learned += run.steps();
  }
}
