package org.domset.solve.search;

import org.domset.run.Run;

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
    Cooling cooling = Cooling.of(best.cover, best.size());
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
}
