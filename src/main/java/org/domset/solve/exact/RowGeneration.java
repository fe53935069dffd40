package org.domset.solve.exact;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;
import org.jspecify.annotations.Nullable;

/**
 * Proves the best set optimal from a part of the rows. Where long rows overlap, as in geometric
 * graphs, less than half of them already need as many columns as all do, and they reduce to a far
 * narrower kernel.
 *
 * <p>While local search finds a smaller set for the rows taken so far, some rows that this set
 * misses are added. When it finds none, the part is solved exactly. Its optimum is a lower bound,
 * and if that is too low, adding goes on.
 */
public final class RowGeneration implements Method {
  static final String NAME = "row generation";

  private static final int LEAST_MEAN_ROW = 7;

  /** Where columns abound, leaving out rows does not make the cover narrow. */
  private static final int MOST_COLUMNS_PER_ROW = 4;

  private static final int LEAST_SET = 13;
  private static final int MOST_ENTRIES = 500_000;

  /** On covers without locality, the linear bound lies further below the best set than this. */
  private static final double NEAR = 0.1;

  private static final int STEPS_PER_TRY = 4000;
  private static final int TRIES = 30;

  private final Incumbent incumbent;
  private final Cover cover;
  private final BiConsumer<Incumbent, Run> search;
  private final Subproblem.Maker subproblems;
  private final BitSet taken = new BitSet();
  private @Nullable Incumbent part;
  private @Nullable Subproblem exact;
  private int tries;

  public RowGeneration(
      Incumbent incumbent, BiConsumer<Incumbent, Run> search, Subproblem.Maker subproblems) {
    this.incumbent = incumbent;
    this.cover = incumbent.cover();
    this.search = search;
    this.subproblems = subproblems;
  }

  @Override
  public Outlook outlook() {
    boolean suits =
        cover.entryCount() >= (long) LEAST_MEAN_ROW * cover.rowCount()
            && (long) MOST_COLUMNS_PER_ROW * cover.rowCount() >= cover.columnCount()
            && cover.entryCount() <= MOST_ENTRIES
            && incumbent.size() >= LEAST_SET
            && incumbent.gap() <= 1 + NEAR * incumbent.size();
    return suits ? Outlook.PROMISING : Outlook.IDLE;
  }

  @Override
  public void advance(Run run) {
    while (!incumbent.isOptimal() && !run.isOver()) {
      if (part == null || part.cost() < incumbent.cost()) {
        grow(part == null ? new int[0] : part.columns(), run);
      } else if (tries < TRIES) {
        tries++;
        search.accept(part, run.sliceOfSteps(STEPS_PER_TRY));
      } else {
        exact = exact == null ? subproblems.of(part, run) : exact;
        exact.solve(incumbent.cost(), run);
        incumbent.raiseCostBound(part.costBound(), NAME);
      }
    }
  }

  /** Takes disjoint rows that a set misses, the shortest first. */
  private void grow(int[] set, Run run) {
    incumbent.offer(Completion.complete(cover, set), NAME);
    BitSet used = new BitSet();
    IntStream.of(set).forEach(used::set);
    IntStream.range(0, cover.rowCount())
        .boxed()
        .sorted(Comparator.comparingInt(cover::rowSize))
        .forEachOrdered(row -> takeIfFree(row, used));
    CoverBuilder builder = Cover.builder(cover.columnCount());
    taken.stream().forEach(row -> builder.addRow(cover.columnsOf(row)));
    long bound = part == null ? 0 : part.costBound();
    part = Incumbent.of(builder.build().withCostsOf(cover), set);
    part.raiseCostBound(bound, NAME);
    exact = null;
    tries = 0;
    run.tick(1 + cover.entryCount() / 16);
  }

  private void takeIfFree(int row, BitSet used) {
    int[] columns = cover.columnsOf(row);
    if (IntStream.of(columns).noneMatch(used::get)) {
      taken.set(row);
      IntStream.of(columns).forEach(used::set);
    }
  }
}
