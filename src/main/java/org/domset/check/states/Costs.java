package org.domset.check.states;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives costs to a sketch, changes them a little, and makes them simpler. */
public final class Costs {
  /** Shrinking counts down only from here, as each step takes a trial. */
  private static final int SMALL = 32;

  private Costs() {}

  /** A copy with costs of one of several kinds. Ties and near ties are common in most. */
  public static Sketch seeded(Sketch sketch, Random random) {
    int usual = random.nextInt(1, 5);
    IntSupplier cost =
        switch (random.nextInt(8)) {
          case 0 -> () -> random.nextInt(1, 3);
          case 1 -> () -> random.nextInt(4);
          case 2, 3 -> () -> random.nextInt(4) > 0 ? usual : random.nextInt(2 * usual + 2);
          case 4 -> () -> random.nextInt(1, 7);
          case 5 -> () -> random.nextInt(100);
          case 6 -> () -> random.nextInt(Integer.MAX_VALUE) >> random.nextInt(Integer.SIZE);
          default -> () -> Integer.MAX_VALUE - random.nextInt(3);
        };
    return sketch.withCosts(IntStream.generate(cost).limit(sketch.size()).toArray());
  }

  /** A copy in which a vertex costs as much as another, or 1 more or less. */
  public static Sketch nudged(Sketch sketch, Random random) {
    int[] costs = sketch.costs();
    long near = (long) costs[random.nextInt(costs.length)] + random.nextInt(-1, 2);
    costs[random.nextInt(costs.length)] = (int) Math.max(0, Math.min(Integer.MAX_VALUE, near));
    return sketch.withCosts(costs);
  }

  /** Copies whose costs are closer to 1: all of them at once, and then one at a time. */
  static Stream<Sketch> simpler(Sketch sketch) {
    int[] costs = sketch.costs();
    int[] distinct = IntStream.of(costs).filter(cost -> cost > 0).distinct().sorted().toArray();
    Stream<int[]> together =
        Stream.<IntUnaryOperator>of(
                cost -> 1,
                cost -> cost == 0 ? 0 : 1 + Arrays.binarySearch(distinct, cost),
                cost -> cost - cost / 2)
            .map(change -> IntStream.of(costs).map(change).toArray());
    Stream<int[]> singly =
        IntStream.range(0, costs.length)
            .boxed()
            .flatMap(v -> below(costs[v]).mapToObj(cost -> changed(costs, v, cost)));
    return Stream.concat(together, singly)
        .filter(other -> !Arrays.equals(other, costs))
        .map(sketch::withCosts);
  }

  private static IntStream below(int cost) {
    return cost <= SMALL ? IntStream.of(1, Math.max(1, cost - 1)) : IntStream.of(1, cost / 2);
  }

  private static int[] changed(int[] costs, int v, int cost) {
    int[] copy = costs.clone();
    copy[v] = cost;
    return copy;
  }
}
