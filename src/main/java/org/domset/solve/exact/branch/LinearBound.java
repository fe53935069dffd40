package org.domset.solve.exact.branch;

import org.domset.cover.bounds.Relaxation;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound to about the optimum of the {@link Relaxation}, and rounds its fractions to a
 * set with a {@link Dive}. Both take a few hundred passes over the entries, so they suit any
 * component.
 */
public final class LinearBound implements Method {
  static final String NAME = "linear bound";

  /** A round that closes less of the gap than this is idle, and the search would gain more. */
  private static final double LEAST_GAIN = 0.0015;

  /** The bound does not rise steadily, so it takes several idle rounds to end the work. */
  private static final int IDLE_ROUNDS = 2;

  /** Where even a first fit is more than so many times the bound, fractions are a poor guide. */
  private static final double MOST_GAP = 1.3;

  private static final int POLISHES = 3;

  private final Incumbent component;
  private @Nullable Relaxation relaxation;
  private double bound;
  private int idleRounds;
  private boolean done;

  public LinearBound(Incumbent component) {
    this.component = component;
  }

  @Override
  public Outlook outlook() {
    return done ? Outlook.IDLE : Outlook.PROMISING;
  }

  @Override
  public void advance(Run run) {
    Relaxation prices = relaxation == null ? Relaxation.of(component.cover()) : relaxation;
    while (idleRounds < IDLE_ROUNDS && !component.isOptimal() && !run.isOver()) {
      prices.round(run);
      component.raiseCostBound(prices.leastCost(), NAME);
      double now = (double) prices.bound() / prices.unit();
      idleRounds = now - bound > LEAST_GAIN * (component.cost() - bound) ? 0 : idleRounds + 1;
      bound = Math.max(bound, now);
    }
    if (!component.isOptimal() && component.cost() <= MOST_GAP * bound && Dive.fits(prices, run)) {
      component.offer(Dive.from(component.cover(), prices, run), Dive.NAME);
    }
    for (int i = 0; i < POLISHES && !run.isStopped(); i++) {
      prices.polish();
    }
    component.raiseCostBound(prices.leastCost(), NAME);
    done = idleRounds >= IDLE_ROUNDS;
    relaxation = done ? null : prices;
  }
}
