package org.domset.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.graph.Generators;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class RecombinationTest {
  @Test
  void theChildIsValidAndNoLargerThanEitherParent() {
    int betterThanBoth = 0;
    for (int seed = 0; seed < 2000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int columns = random.nextInt(1, 80);
      int rows = random.nextInt(2 * columns);
      Cover cover = Covers.random(random, columns, rows, 1, 2 + seed % 4);
      boolean[] one = Recount.randomSet(cover, random);
      boolean[] other = Recount.randomSet(cover, random);
      boolean[] child = one.clone();
      long saved = Recombination.merge(cover, child, other);

      int smaller = Math.min(Flags.listed(one).length, Flags.listed(other).length);
      assertThat(cover.isCoveredBy(Flags.listed(child))).as("seed %d", seed).isTrue();
      assertThat(Flags.listed(child).length)
          .as("seed %d", seed)
          .isLessThanOrEqualTo(smaller)
          .isEqualTo(Flags.listed(one).length - saved);
      betterThanBoth += Flags.listed(child).length < smaller ? 1 : 0;
    }
    assertThat(betterThanBoth).isGreaterThan(50);
  }

  @Test
  void crossingWithStrangersKeepsTheSetValidAndItsSizeTrue() {
    int gains = 0;
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Cover cover = Covers.of(Generators.roadLike(200, seed));
      int[] start = Flags.listed(Recount.randomSet(cover, random));
      BestSet bestSet = new BestSet(cover, start, () -> 0, (columns, method) -> {});
      Crossover.run(bestSet, Run.start(Budget.steps(100_000), seed, 1));
      int[] child = Flags.listed(bestSet.members());
      assertThat(cover.isCoveredBy(child)).as("seed %d", seed).isTrue();
      assertThat(bestSet.cost()).isEqualTo(child.length).isLessThanOrEqualTo(start.length);
      gains += start.length - child.length;
    }
    assertThat(gains).isGreaterThan(100);
  }
}
