package org.domset.solve.exact.branch;

import java.util.Arrays;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;
import org.jspecify.annotations.Nullable;

/** {@link BranchAndBound} as a method. It suits a set within a few columns of the linear bound. */
public final class Branching implements Method {
  static final String NAME = "branching on prices";

  /** A higher bound is worth this share of the time that a proof would be. */
  private static final double WORTH_OF_A_BOUND = 0.03;

  private final Incumbent component;
  private final long bytes;
  private @Nullable BranchAndBound search;
  private boolean isTooLarge;

  /** The method, whose waiting branches may hold so many bytes. */
  public Branching(Incumbent component, long bytes) {
    this.component = component;
    this.bytes = bytes;
  }

  @Override
  public Outlook outlook() {
    return isTooLarge ? Outlook.IDLE : Outlook.PROMISING;
  }

  @Override
  public double secondsNeeded() {
    if (search == null) {
      return 0;
    }
    share(search);
    return Math.min(search.secondsToProve(), search.secondsToRise() / WORTH_OF_A_BOUND);
  }

  @Override
  public Terms terms() {
    return new Terms(Terms.USUAL.sideShare(), 0, Threads.SPLIT);
  }

  @Override
  public void advance(Run run) {
    if (search == null) {
      int[] costs = new int[component.cover().columnCount()];
      Arrays.fill(costs, 1);
      search = new BranchAndBound(component.cover(), costs, component.columns());
    }
    share(search);
    search.advance(bytes, run);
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
    if (own.length < component.size()) {
      component.offer(own, NAME);
    } else if (own.length > component.size()) {
      with.offer(component.columns());
    }
    component.raiseLowerBound((int) with.lowerBound(), NAME);
    with.raiseLowerBound(component.lowerBound());
  }
}
