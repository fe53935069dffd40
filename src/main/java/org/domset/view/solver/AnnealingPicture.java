package org.domset.view.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.domset.Instance;
import org.domset.view.Picture;
import org.domset.view.graph.Overlay;
import org.domset.view.graph.Strip;
import org.domset.view.story.Board;

/**
 * Draws a set while it is annealed. This is the textbook form of the solver's {@code Annealing}:
 * the same moves and the same kind of cost, but one flip at a time and with a fixed schedule.
 */
public final class AnnealingPicture {
  private static final int MOST_VERTICES = 100;
  private static final int SWEEPS_PER_STAGE = 300;

  /** The penalty is the cost of an undominated vertex, where a selected one costs 1. */
  private record Stage(double temperature, double penalty) {}

  private static final List<Stage> SCHEDULE =
      List.of(
          new Stage(1, 0.5),
          new Stage(0.4, 0.6),
          new Stage(0.25, 0.7),
          new Stage(0.18, 0.8),
          new Stage(0.13, 0.9),
          new Stage(0.03, 1.5));

  private AnnealingPicture() {}

  public static Picture of(Instance instance, long seed) {
    Board board = Board.withoutCosts(instance, MOST_VERTICES);
    Map<Integer, List<Integer>> needs = new LinkedHashMap<>();
    board.columns().forEach(v -> needs.put(v, board.need(v)));
    SplittableRandom random = new SplittableRandom(seed);
    Set<Integer> set = new TreeSet<>(Board.findSet(instance, List.of()));
    int[] dominators = new int[board.graph().vertexCount()];
    Strip strip = board.strip().inSequence();
    for (Stage stage : SCHEDULE) {
      for (int sweep = 0; sweep < SWEEPS_PER_STAGE; sweep++) {
        needs.forEach(
            (v, need) -> {
              int sign = set.contains(v) ? -1 : 1;
              long atStake = need.stream().filter(w -> dominators[w] == (sign < 0 ? 1 : 0)).count();
              double rise = sign * (1 - stage.penalty() * atStake);
              if (random.nextDouble() < StrictMath.exp(-rise / stage.temperature())) {
                need.forEach(w -> dominators[w] += sign);
                if (!set.remove(v)) {
                  set.add(v);
                }
              }
            });
      }
      String heading = "Temperature " + stage.temperature() + ", penalty " + stage.penalty();
      strip.add(board.judged(heading, set, new Overlay()));
    }
    return strip.draw("Annealing", "", "", "");
  }
}
