package org.domset.solve.exact.branch;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.Subproblem;
import org.domset.solve.exact.tables.ParetoTables;
import org.domset.solve.schedule.Method;
import org.jspecify.annotations.Nullable;

/**
 * Solves a cover that only a few <em>hubs</em> make wide: columns far longer than the usual one.
 * Each choice among the hubs is a <em>case</em>, which the other methods solve without them.
 */
public final class Hubs implements Method {
  static final String NAME = "branching on hubs";

  /** A hub has more than so many times the rows of the median column. */
  private static final int HUB_FACTOR = 3;

  /** More hubs make more cases than even the narrowest rest allows. */
  private static final int MOST_HUBS = 12;

  private final Incumbent component;
  private final Subproblem.Maker subproblems;
  private final int[] hubs;

  /** The case under way, with a bit for each hub that is dropped. */
  private int choice;

  private @Nullable Subproblem open;
  private double secondsPerCase = Double.NaN;
  private double seconds;

  private Hubs(Incumbent component, Subproblem.Maker subproblems, int[] hubs) {
    this.component = component;
    this.subproblems = subproblems;
    this.hubs = hubs;
  }

  /** The method, if there are hubs, but few. */
  public static Optional<Hubs> of(Incumbent component, Subproblem.Maker subproblems) {
    Cover cover = component.cover();
    int count = cover.columnCount();
    int median = IntStream.range(0, count).map(cover::columnSize).sorted().toArray()[count / 2];
    int[] hubs =
        IntStream.range(0, count).filter(c -> cover.columnSize(c) > HUB_FACTOR * median).toArray();
    return hubs.length > 0 && hubs.length <= MOST_HUBS
        ? Optional.of(new Hubs(component, subproblems, hubs))
        : Optional.empty();
  }

  @Override
  public Outlook outlook() {
    return Double.isInfinite(secondsPerCase) ? Outlook.IDLE : Outlook.PROMISING;
  }

  @Override
  public double secondsNeeded() {
    double each = choice > 0 ? seconds / choice : Math.max(secondsPerCase, seconds);
    return each * ((1 << hubs.length) - choice);
  }

  @Override
  public void advance(Run run) {
    if (Double.isNaN(secondsPerCase)) {
      secondsPerCase = ParetoTables.secondsFor(withoutHubs(), run);
      return;
    }
    while (choice < 1 << hubs.length && !component.isOptimal() && solveCase(run)) {
      choice++;
      open = null;
    }
    seconds += run.secondsUsed();
    if (choice == 1 << hubs.length) {
      component.raiseCostBound(component.cost(), NAME);
    }
  }

  /**
   * Says whether the case is settled: it has no cheaper set than the best, which it may improve.
   */
  private boolean solveCase(Run run) {
    if (open == null) {
      Cover cover = coverOfCase();
      if (cover == null) {
        return true;
      }
      int[] start =
          IntStream.of(component.columns()).filter(c -> cover.columnSize(c) > 0).toArray();
      open = subproblems.of(Incumbent.of(cover, start), run);
    }
    boolean settled = open.solve(component.cost(), run);
    component.offer(open.incumbent().columns(), NAME);
    return settled;
  }

  /** Each selected hub has a row of its own, and the others are in none. Null if a row is empty. */
  private @Nullable Cover coverOfCase() {
    CoverBuilder builder = Cover.builder(component.cover().columnCount());
    BitSet dropped = new BitSet();
    for (int i = 0; i < hubs.length; i++) {
      if (((choice >> i) & 1) == 1) {
        dropped.set(hubs[i]);
      } else {
        builder.addRow(hubs[i]);
      }
    }
    return addRowsWithout(dropped, builder) ? builder.build().withCostsOf(component.cover()) : null;
  }

  /** A cover that is as wide as the widest case. */
  private Cover withoutHubs() {
    CoverBuilder builder = Cover.builder(component.cover().columnCount());
    BitSet dropped = new BitSet();
    IntStream.of(hubs).forEach(dropped::set);
    addRowsWithout(dropped, builder);
    return builder.build();
  }

  /** Adds what is left of each row, and says whether all had a column left. */
  private boolean addRowsWithout(BitSet dropped, CoverBuilder builder) {
    Cover cover = component.cover();
    boolean all = true;
    for (int row = 0; row < cover.rowCount(); row++) {
      int[] left = IntStream.of(cover.columnsOf(row)).filter(c -> !dropped.get(c)).toArray();
      all &= left.length > 0;
      if (left.length > 0) {
        builder.addRow(left);
      }
    }
    return all;
  }
}
