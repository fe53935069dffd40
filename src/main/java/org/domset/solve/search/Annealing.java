package org.domset.solve.search;

import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.search.fast.FastRandom;

/**
 * Simulated annealing with a soft penalty on unhit rows, stretched over exactly one run.
 *
 * <p>It gives no guarantee on the size, but on graphs without small cuts each longer run tends to
 * end smaller. A sweep takes O(n / 8) time, plus O(Δ²) for each of its few flips. On street
 * networks, {@link SwapSearch} gets further.
 */
final class Annealing {
  static final String METHOD = "annealing";

  /** A larger cover is swept in stretches of this many blocks, each several times while cached. */
  private static final int STRETCH = 512;

  private static final int SWEEPS_PER_STRETCH = 6;
  private static final int STAGES = 200;
  private static final int SHORTEST_STAGE = 50;
  private static final int LONGEST_STAGE = 1000;
  private static final int STEPS_PER_REDRAW = 15;
  private static final int WORK_PER_ABSORB = 60;

  private Annealing() {}

  /**
   * Anneals from the best set, and hands in what it finds. The run must have a limit.
   *
   * @return its own last set, completed
   */
  static boolean[] run(BestSet best, Run run) {
    Cooling cooling = Cooling.of(best.cover, (int) best.cost());
    FastRandom random = new FastRandom(run);
    Thresholds thresholds = new Thresholds(random);
    SoftSet set = new SoftSet(best.cover, best.members());
    double steps = run.secondsLeft() * Run.STEPS_PER_SECOND;
    long stage = (long) Math.max(SHORTEST_STAGE, Math.min(LONGEST_STAGE, steps / STAGES));
    long nextAbsorb = WORK_PER_ABSORB * best.absorbSteps();
    int sweeps = set.blockCount() > STRETCH ? SWEEPS_PER_STRETCH : 1;
    int words = Thresholds.WORDS;
    int from = 0;
    while (run.tick(STEPS_PER_REDRAW) && !best.isOptimal()) {
      double progress = run.fractionUsed();
      double worth = cooling.worth(progress);
      thresholds.redraw(words, worth, cooling.coldness(progress) / worth);
      words = Thresholds.WORDS / 8;
      long end = run.steps() + stage;
      do {
        int to = Math.min(set.blockCount(), from + STRETCH);
        for (int i = 0; i < sweeps; i++) {
          set.sweep(from, to, thresholds, random.bits());
        }
        from = to % set.blockCount();
      } while (run.tick(set.takeSteps()) && run.steps() < end);
      if (run.steps() >= nextAbsorb && progress > 0.5) {
        best.absorb(set.members(), METHOD, run);
        nextAbsorb = run.steps() + WORK_PER_ABSORB * best.absorbSteps();
      }
    }
    return best.absorb(set.members(), METHOD, run);
  }

  /**
   * The schedule of an annealing run, as a function of its progress from 0 to 1.
   *
   * <p>The energy of a set is its size plus (unhit rows) / worth, so the <em>worth</em> is the
   * number of rows that a column must hit alone to earn its place. It starts high, which lets the
   * members find a good arrangement before the last rows get in the way, and falls below 1 in a
   * short closing phase, which hits those rows in the cheapest order. The <em>coldness</em> is 1 /
   * temperature.
   */
  record Cooling(double firstWorth, double lastWorth, double firstColdness, double lastColdness) {
    private static final double CLOSING = 0.08;
    private static final double CLOSING_WORTH = 0.95;
    private static final double MOST_REACH = 120;

    /**
     * The schedule for a cover with a known set. It follows from the <em>reach</em>: the rows per
     * member, but no more than the columns per row. The constants are fitted to sparse random
     * graphs.
     */
    static Cooling of(Cover cover, int size) {
      double rowSize = (double) cover.entryCount() / cover.rowCount();
      double reach = Math.min(MOST_REACH, Math.min(rowSize, (double) cover.rowCount() / size));
      if (reach < 3) {
        return new Cooling(1, 1, 3, 10);
      }
      double coldness = 1 + 3.3 * Math.log(reach);
      double lastWorth = Math.max(1.1, 0.45 + 0.125 * reach);
      return new Cooling(0.35 + 0.26 * reach, lastWorth, coldness, coldness + 4.2);
    }

    double worth(double progress) {
      if (progress <= 1 - CLOSING) {
        return 1 / between(1 / firstWorth, 1 / lastWorth, progress / (1 - CLOSING));
      }
      double closed = 1 - (1 - progress) / CLOSING;
      return 1 / between(1 / lastWorth, 1 / CLOSING_WORTH, closed * closed);
    }

    double coldness(double progress) {
      return between(firstColdness, lastColdness, Math.min(1, progress / (1 - CLOSING)));
    }

    private static double between(double from, double to, double fraction) {
      return from + (to - from) * fraction;
    }
  }
}
