package org.domset.solve.paper;

import java.util.List;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;

/**
 * Finds a minimal set by always taking the column whose unhit rows are worth most.
 *
 * <p>With the unit score every row is worth 1, and the set is at most 1 + ln(Δ + 1) times the
 * optimum. The degree score favours rows that few columns can hit. Each score takes one pass of
 * O((n + m) log n) time and O(n) memory; ties fall by the run's seed.
 *
 * <p>The scores are those of Geis et al., PaceYourself (PACE 2025). If there is time for more than
 * one pass, {@link LocalSearchSolver} gives smaller sets.
 */
public final class GreedySolver implements Solver {
  private final String name;
  private final List<Greedy> scores;

  /** Tries both scores and keeps the smaller set. */
  public GreedySolver() {
    this("greedy", Greedy.UNIT, Greedy.DEGREE);
  }

  private GreedySolver(String name, Greedy... scores) {
    this.name = name;
    this.scores = List.of(scores);
  }

  /** Uses the unit score only. */
  public static GreedySolver unitScore() {
    return new GreedySolver(Greedy.UNIT.method, Greedy.UNIT);
  }

  /** Uses the degree score only. */
  public static GreedySolver degreeScore() {
    return new GreedySolver(Greedy.DEGREE.method, Greedy.DEGREE);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void solve(Incumbent incumbent, Run run) {
    for (Greedy score : scores) {
      if (!incumbent.isOptimal() && !run.isOver()) {
        run.phase(score.method);
        incumbent.offer(score.select(incumbent.cover(), run), score.method);
      }
    }
  }
}
