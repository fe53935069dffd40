package org.domset.solve.exact.branch;

import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;
import org.jspecify.annotations.Nullable;

/** {@link BranchAndBound} as a method. It suits a set within a few columns of the linear bound. */
public final class Branching implements Method {
  static final String NAME = "branching on prices";

  /** Even where no proof is in sight, a higher bound is worth so many seconds. */
  private static final double SECONDS_FOR_A_BOUND = 0.5;

  private static final double LEAST_TURN = 0.05;

  private final Incumbent component;
  private final long bytes;
  private @Nullable BranchAndBound search;
  private boolean isTooLarge;
  private double seconds;

  /** The method, whose waiting branches may hold so many bytes. */
  public Branching(Incumbent component, long bytes) {
    this.component = component;
    this.bytes = bytes;
  }

  @Override
  public Outlook outlook() {
    if (isTooLarge) {
      return Outlook.IDLE;
    }
    boolean isRiseCheap = search == null || seconds + search.secondsToRise() < SECONDS_FOR_A_BOUND;
    return isRiseCheap ? Outlook.GAINING : Outlook.LONG_SHOT;
  }

  @Override
  public double secondsNeeded() {
    if (search == null) {
      return Double.NaN;
    }
    share(search);
    return search.secondsToProve();
  }

  @Override
  public Terms terms() {
    return new Terms(Terms.USUAL.sideShare(), Threads.SPLIT);
  }

  @Override
  public void advance(Run run) {
    if (search == null) {
      search = new BranchAndBound(component.cover(), component.columns());
    }
    share(search);
    // The estimates improve with each node, so it reports back soon.
    search.advance(bytes, run.slice(1, Math.max(LEAST_TURN, seconds / 2)));
    seconds += run.secondsUsed();
    share(search);
    isTooLarge = search.bytes() > bytes;
    trim(bytes);
  }

  @Override
  public void trim(long mostBytes) {
    if (search != null && search.bytes() > mostBytes) {
      search.forget();
    }
  }

  /** Gives the search and the component the better set and bound of the two. */
  private void share(BranchAndBound with) {
    int[] own = with.best();
    long cost = component.cover().costOf(own);
    if (cost < component.cost()) {
      component.offer(own, NAME);
    } else if (cost > component.cost()) {
      with.offer(component.columns());
    }
    component.raiseCostBound(with.lowerBound(), NAME);
    with.raiseLowerBound(component.costBound());
  }
}
