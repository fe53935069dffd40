package org.domset.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.search.fast.FastRandom;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class WindowTest {
  private final FastRandom dice = new FastRandom(Run.start(Budget.unlimited()));

  /** Both windows are cut before either is put back, as happens between threads. */
  @Test
  void overlappingWindowsKeepTheSetValidAndItsSizeTrue() {
    int gains = 0;
    for (int seed = 0; seed < 1000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Cover cover = Covers.random(random, 30, 40, 2, 4);
      int[] start = Flags.listed(Recount.randomSet(cover, random));
      BestSet bestSet = new BestSet(cover, start, () -> 0, (columns, method) -> {});
      Window first = bestSet.cut(random.ints(25, 0, 30).distinct().toArray());
      Window second = bestSet.cut(random.ints(25, 0, 30).distinct().toArray());

      boolean[] inside = Recount.randomSet(first.cover, random);
      bestSet.patch(first, inside);
      int gain = Math.max(0, first.start.length - Flags.listed(inside).length);
      assertThat(bestSet.cost()).as("seed %d", seed).isEqualTo(start.length - gain);
      gains += gain;

      bestSet.patch(second, Recount.randomSet(second.cover, random));
      int[] columns = Flags.listed(bestSet.members());
      assertThat(cover.isCoveredBy(columns)).as("seed %d", seed).isTrue();
      assertThat(bestSet.cost()).isEqualTo(columns.length).isLessThanOrEqualTo(start.length - gain);
    }
    assertThat(gains).isGreaterThan(50);
  }

  @Test
  void aPassDealsEachColumnOnce() {
    Regions regions = new Regions(cover(Generators.random(500, 400, 1)), dice);
    for (int pass = 0; pass < 3; pass++) {
      int[] dealt = IntStream.range(0, 10).flatMap(i -> IntStream.of(regions.next(50))).toArray();
      assertThat(IntStream.of(dealt).sorted().toArray())
          .isEqualTo(IntStream.range(0, 500).toArray());
    }
  }

  @Test
  void mapsHaveShortBordersAndRandomGraphsDoNot() {
    Run run = Run.start(Budget.unlimited());
    assertThat(Regions.isLikeAMap(cover(Generators.grid(50, 50)), run)).isTrue();
    assertThat(Regions.isLikeAMap(cover(Generators.roadLike(3000, 1)), run)).isTrue();
    assertThat(Regions.isLikeAMap(cover(Generators.nearRegular(3000, 4, 1)), run)).isFalse();
  }

  private static Cover cover(Graph graph) {
    return Covers.of(graph);
  }
}
