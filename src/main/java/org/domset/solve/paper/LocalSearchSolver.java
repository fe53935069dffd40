package org.domset.solve.paper;

import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;

/**
 * Finds a small minimal set by the paper's local search. Six short attempts start from greedy sets,
 * and the best of them carries on until the budget ends.
 *
 * <p>The set is valid after every move, but nothing is proved. A <em>swap</em> adds a column and
 * removes the members that it makes unnecessary; an <em>eviction</em> forces a member out. A swap
 * takes O(Δ² log Δ) time at worst. The search uses one thread and O(n + m) memory.
 *
 * <p>The method is that of Geis et al., PaceYourself (PACE 2025). Their times for the attempts are
 * meant for 5 minutes; with a smaller budget they shrink in proportion. The solver {@code
 * heuristic} usually finds smaller sets.
 */
public final class LocalSearchSolver implements Solver {
  private static final int ATTEMPTS = 6;
  private static final int GREEDY_RUNS = 20;
  private static final double PAPER_SECONDS = 300;
  private static final double GREEDY_SECONDS = 5;
  private static final double SEARCH_SECONDS = 13;
  private static final double PATIENCE_SECONDS = 2;

  /** The solver; it has no settings. */
  public LocalSearchSolver() {}

  @Override
  public String name() {
    return Search.METHOD;
  }

  @Override
  public void solve(Incumbent incumbent, Run run) {
    if (incumbent.isOptimal() || run.isOver()) {
      return;
    }
    double scale = Math.min(1, run.secondsLeft() / PAPER_SECONDS);
    // One greedy run can outlast its share of a small budget; then there are fewer attempts.
    double end = run.secondsUsed() + ATTEMPTS * (GREEDY_SECONDS + SEARCH_SECONDS) * scale;
    Search best = attempt(0, incumbent, run, scale);
    for (int i = 1; i < ATTEMPTS && run.secondsUsed() < end; i++) {
      if (incumbent.isOptimal() || run.isOver()) {
        return;
      }
      Search search = attempt(i, incumbent, run, scale);
      best = search.bestSize() < best.bestSize() ? search : best;
    }
    if (!incumbent.isOptimal()) {
      run.phase("local search");
      best.advance(incumbent, run, Double.POSITIVE_INFINITY);
    }
  }

  private static Search attempt(int index, Incumbent incumbent, Run run, double scale) {
    run.phase("local search, attempt " + (index + 1) + " of " + ATTEMPTS);
    Greedy score = index % 2 == 0 ? Greedy.UNIT : Greedy.DEGREE;
    double end = run.secondsUsed() + GREEDY_SECONDS * scale;
    int[] start = score.select(incumbent.cover(), run);
    for (int i = 1; i < GREEDY_RUNS && run.secondsUsed() < end && !run.isOver(); i++) {
      int[] other = score.select(incumbent.cover(), run);
      start = other.length < start.length ? other : start;
    }
    incumbent.offer(start, score.method);
    Search search = new Search(incumbent.cover(), start, run.random().split());
    Run turn = run.slice(1, SEARCH_SECONDS * scale);
    search.advance(incumbent, turn, PATIENCE_SECONDS * scale);
    return search;
  }
}
