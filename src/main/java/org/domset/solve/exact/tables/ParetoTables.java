package org.domset.solve.exact.tables;

import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming over a tree of the columns, which keeps only the states that can matter.
 *
 * <p>It works in rounds with a growing limit on the size of a table. Each round does the joins that
 * fit, puts {@link Prices} on the rows between the tables that are left, which gives a lower bound,
 * and then dives to the root with a beam of the most promising states, which gives a set. The gap
 * between the two rules out most states of the next round's wider tables.
 *
 * <p>If it gets to the root, or no state is left, the incumbent is optimal. Otherwise it leaves a
 * true lower bound and often a better set. Time and memory are linear in the columns and
 * exponential in the width; on street networks a width of 30 takes milliseconds per thousand
 * columns, and 45 about a second. Above a width of 64 it gives only the bound. For covers with long
 * columns or without small cuts, use another method.
 */
public final class ParetoTables implements Method {
  /** The name of the method in the table of components. */
  public static final String NAME = "Pareto tables";

  /** The most open rows that a table can have. */
  public static final int MOST_WIDTH = Long.SIZE;

  private static final int FIRST_LIMIT = 64;
  private static final int CANDIDATES_PER_STATE = 16;
  private static final int LAST_LIMIT_FOR_A_BOUND = 2000;

  /** With this share of narrow joins, the bound of the tables tends to beat the linear one. */
  private static final double NARROW_SHARE = 0.78;

  /** About what the tables take for each unit of a tree's cost. */
  private static final double SECONDS_PER_COST = 5e-6;

  private static final int BYTES_PER_CANDIDATE = 200;
  private static final int BYTES_PER_COLUMN = 600;
  private static final int BYTES_PER_STORED_STATE = 24;

  private final Incumbent incumbent;
  private final Limits limits;
  private final boolean boundIsPromising;
  private @Nullable Planner planner;
  private @Nullable Frontier frontier;
  private @Nullable Frontier diver;
  private Task task = Task.JOIN;
  private boolean canFinish = true;
  private boolean exhausted;
  private boolean isGaining;
  private boolean looksWide;
  private long size = FIRST_LIMIT;

  private enum Task {
    JOIN,
    PRICE,
    DIVE
  }

  /**
   * When to give up.
   *
   * @param width do nothing if the tree is wider; with {@link #NONE}, a cover that is too wide to
   *     finish still gets its lower bound
   * @param states join no table that has more states
   * @param bytes use about this much memory at most
   */
  public record Limits(int width, int states, long bytes) {
    public static final int NONE = Integer.MAX_VALUE;

    /** A limit on the memory alone. */
    public static Limits of(long bytes) {
      return new Limits(NONE, NONE, bytes);
    }
  }

  /**
   * Tables for the incumbent's cover, which need not be connected. Nothing is computed yet.
   *
   * @param boundIsPromising whether they stay promising if they are too wide to finish
   */
  public ParetoTables(Incumbent incumbent, Limits limits, boolean boundIsPromising) {
    this.boundIsPromising = boundIsPromising;
    this.incumbent = incumbent;
    this.limits = limits;
    exhausted = !fits(incumbent.cover(), limits);
  }

  /**
   * An estimate of the time that tables take on a cover; infinite if it is too wide, NaN if cut
   * short.
   */
  public static double secondsFor(Cover cover, Run run) {
    if (cover.longestColumn() > MOST_WIDTH) {
      return Double.POSITIVE_INFINITY;
    }
    JoinTree tree = new Planner(cover, MOST_WIDTH, FIRST_LIMIT).plan(run);
    if (tree == null) {
      return Double.NaN;
    }
    return tree.isComplete() && tree.width() <= MOST_WIDTH
        ? tree.cost() * SECONDS_PER_COST
        : Double.POSITIVE_INFINITY;
  }

  /** Makes tables and gives them one turn. */
  public static ParetoTables solve(Incumbent incumbent, Limits limits, Run run) {
    ParetoTables tables = new ParetoTables(incumbent, limits, false);
    tables.advance(run);
    if (tables.outlook() == Outlook.GAINING) {
      tables.advance(run);
    }
    return tables;
  }

  /**
   * Improves the set and the lower bound until they meet, the run is over or a limit is reached. A
   * later call goes on from there. The better the set is at the start, the faster this is.
   */
  @Override
  public void advance(Run run) {
    while (!exhausted && !incumbent.isOptimal() && !run.isOver()) {
      if (frontier == null) {
        plan(run);
        if (outlook() != Outlook.PROMISING) {
          break;
        }
      } else {
        climb(frontier, run);
      }
    }
    if (exhausted || incumbent.isOptimal()) {
      trim(0);
    }
  }

  @Override
  public Outlook outlook() {
    Outlook ifWide = isGaining ? Outlook.GAINING : Outlook.LONG_SHOT;
    boolean looksNarrow = canFinish && (frontier != null || !looksWide);
    Outlook hope = looksNarrow || boundIsPromising ? Outlook.PROMISING : ifWide;
    return exhausted ? Outlook.IDLE : hope;
  }

  /** Makes them a long shot until a plan shows otherwise, as planning a wide cover is slow. */
  public void expectWide() {
    looksWide = true;
  }

  /** False once the cover is known to be too wide for anything but a lower bound. */
  public boolean canFinish() {
    return canFinish;
  }

  /** Frees the tables if they take more than so many bytes. The next call then starts afresh. */
  @Override
  public void trim(long bytes) {
    long columnBytes = (long) incumbent.cover().columnCount() * BYTES_PER_COLUMN;
    if (frontier != null && columnBytes + frontier.stored() * BYTES_PER_STORED_STATE > bytes) {
      frontier = null;
      diver = null;
      task = Task.JOIN;
      size = FIRST_LIMIT;
    }
  }

  private static boolean fits(Cover cover, Limits limits) {
    long neighbours = 0;
    for (int column = 0; column < cover.columnCount(); column++) {
      long rows = cover.columnSize(column);
      if (rows > Math.min(limits.width(), MOST_WIDTH)) {
        return false;
      }
      neighbours += rows * (rows - 1);
    }
    return (long) cover.columnCount() * BYTES_PER_COLUMN + 8 * neighbours <= limits.bytes();
  }

  private void plan(Run run) {
    if (planner == null) {
      planner =
          new Planner(incumbent.cover(), Math.min(limits.width(), MOST_WIDTH), limits.states());
    }
    JoinTree tree = planner.plan(run);
    if (tree == null) {
      return;
    }
    planner = null;
    if (tree.isComplete()) {
      incumbent.recordWidth(tree.width());
    }
    canFinish = tree.isComplete() && tree.width() <= Math.min(limits.width(), MOST_WIDTH);
    exhausted = !canFinish && limits.width() != Limits.NONE;
    isGaining = tree.narrowShare() >= NARROW_SHARE;
    frontier = exhausted ? null : new Frontier(tree);
  }

  /** Does the next task of a round. If the run ends first, the next call takes it up again. */
  private void climb(Frontier exact, Run run) {
    long mostStored = limits.bytes() / 2 / BYTES_PER_STORED_STATE;
    long mostCandidates = Math.min(1 << 26, limits.bytes() / 2 / BYTES_PER_CANDIDATE);
    long last =
        Math.min(
            Math.min(limits.states(), mostCandidates),
            canFinish ? Long.MAX_VALUE : LAST_LIMIT_FOR_A_BOUND);
    int states = (int) Math.min(size, last);
    int candidates = (int) Math.min((long) states * CANDIDATES_PER_STATE, mostCandidates);
    switch (task) {
      case JOIN ->
          exact.advance(target(), states, new Joiner.Limits(candidates, 0), mostStored, run);
      case PRICE -> exact.reprice(target(), 300, size == FIRST_LIMIT ? 0.1 : 0.05, 0.002, run);
      case DIVE -> dive(exact, Math.max(2, Math.min(states, candidates / 4) / 2), mostStored, run);
    }
    if (isSettledBy(exact) || run.isOver()) {
      return;
    }
    if (task == Task.DIVE) {
      exhausted = size >= last || exact.stored() > mostStored;
      size *= 3;
    }
    task =
        switch (task) {
          case JOIN -> Task.PRICE;
          case PRICE -> Task.DIVE;
          case DIVE -> Task.JOIN;
        };
  }

  private void dive(Frontier exact, int beam, long mostStored, Run run) {
    if (!canFinish) {
      return;
    }
    Frontier beams = diver == null ? new Frontier(exact) : diver;
    beams.advance(
        target(), Integer.MAX_VALUE, new Joiner.Limits(4 * beam, beam), 2 * mostStored, run);
    if (beams.isFinished()) {
      incumbent.offer(Completion.complete(incumbent.cover(), beams.columns()), NAME);
    }
    diver = run.isOver() ? beams : null;
  }

  /** Hands on what the exact frontier shows, and says whether that ends the work. */
  private boolean isSettledBy(Frontier exact) {
    if (exact.isFinished()) {
      incumbent.offer(exact.columns(), NAME);
    }
    long best = incumbent.cost();
    boolean done = exact.isFinished() || exact.isRefuted();
    incumbent.raiseCostBound(done ? best : Math.min(best, exact.lowerBound()), NAME);
    return incumbent.isOptimal();
  }

  /** Only sets that beat the best one are sought. */
  private long target() {
    return incumbent.cost() - 1;
  }
}
