package org.domset.solve.exact.tight;

import org.domset.cover.bounds.CliquePacking;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;
import org.jspecify.annotations.Nullable;

/** Packs cliques and rows, and hunts for a set that meets that bound if the best set is near it. */
public final class PackingHunt implements Method {
  /** A first fit set lies within this share of a tight bound. */
  private static final double NEAR = 0.12;

  private static final int PACKINGS = 4;

  /** After this many seconds in vain, the bound is probably not tight. */
  private static final double PATIENCE = 30;

  private final Incumbent incumbent;
  private @Nullable TightHunt hunt;
  private int packings;
  private double seconds;

  public PackingHunt(Incumbent incumbent) {
    this.incumbent = incumbent;
  }

  @Override
  public Outlook outlook() {
    if (packings < PACKINGS) {
      return hunt == null ? Outlook.LONG_SHOT : Outlook.PROMISING;
    } else if (hunt == null || !hunt.isOpen() || !isNear(incumbent.lowerBound())) {
      return Outlook.IDLE;
    }
    return seconds < PATIENCE ? Outlook.PROMISING : Outlook.LONG_SHOT;
  }

  /** Where the bound is tight, a set for it mostly turns up within a second. */
  @Override
  public double secondsNeeded() {
    return outlook() == Outlook.PROMISING ? 0.5 + 2 * seconds : Double.NaN;
  }

  @Override
  public void advance(Run run) {
    while (packings < PACKINGS && !incumbent.isOptimal() && !run.isOver()) {
      CliquePacking packing = CliquePacking.of(incumbent.cover(), run);
      int bound = packing.bound();
      if (bound > incumbent.lowerBound() || (hunt == null && bound == incumbent.lowerBound())) {
        hunt = new TightHunt(incumbent, packing);
      }
      if (!run.isOver()) {
        packings = isNear(bound) ? packings + 1 : PACKINGS;
      }
    }
    if (hunt != null && isNear(incumbent.lowerBound())) {
      hunt.hunt(run);
    }
    seconds += run.secondsUsed();
  }

  private boolean isNear(int bound) {
    return incumbent.size() - bound <= 2 + NEAR * bound;
  }
}
