package org.domset.bench;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.domset.io.RandomTable;
import org.domset.io.RandomTable.Outcome;

/** Counts how often the ends of a random table are found, refused or mistaken. */
public final class EndsBenchmark {
  private static final int TABLES = 5000;

  /** The tests, and the tuning of the points, use the seeds below this. */
  private static final int FIRST_SEED = 1_000_000;

  private EndsBenchmark() {}

  public static void main(String[] args) {
    for (boolean shuffled : List.of(true, false)) {
      for (int n : List.of(8, 30, 100)) {
        Map<Outcome, Integer> counts = new TreeMap<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + TABLES; seed++) {
          counts.merge(new RandomTable(seed, n, shuffled).read(), 1, Integer::sum);
        }
        System.out.println((shuffled ? "shuffled, " : "ends first, ") + n + " vertices: " + counts);
      }
    }
  }
}
