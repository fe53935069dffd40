package org.domset.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.search.SwapSearch.Style;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class WeightedSetTest {
  @Test
  void countsAndLossesMatchARecountAfterEveryMove() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Cover cover =
          Covers.random(random, 8 + 4 * seed, 10 + 5 * seed, 1, seed % 3 == 2 ? 5 + seed : 5);
      Run run = Run.start(Budget.unlimited(), seed, 1);
      SwapSearch swaps =
          new SwapSearch(
              cover, Recount.randomSet(cover, random), List.of(Style.values()).get(seed % 3), run);
      for (int move = 0; move < 50; move++) {
        if (move % 20 == 19) {
          swaps.cool(100, 0.5);
        }
        swaps.move();
        assertMatchesRecount(cover, swaps.current());
      }
    }
  }

  @Test
  void aTrialFindsTheCheapestSwapThatIsAllowed() {
    int swapsTried = 0;
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Cover cover = Covers.random(random, 12, 25, 2, 4);
      WeightedSet set = new WeightedSet(cover, Recount.randomSet(cover, random), 3);
      set.remove(set.memberAt(0), 1);
      set.addWeight(set.unhitAt(0), 1);
      int barred = set.memberAt(random.nextInt(set.size()));
      for (int in : cover.columnsOf(set.unhitAt(0))) {
        for (int far : IntStream.range(0, set.size()).map(set::memberAt).toArray()) {
          if (far != barred) {
            assertCheapest(cover, set, in, far, barred);
            swapsTried++;
          }
        }
      }
    }
    assertThat(swapsTried).isGreaterThan(1000);
  }

  private static void assertCheapest(Cover cover, WeightedSet set, int in, int far, int barred) {
    Recount before = Recount.of(cover, set.members());
    IntStream relieved =
        IntStream.of(cover.rowsOf(in))
            .filter(row -> before.membersOf(row).length == 1)
            .map(row -> before.membersOf(row)[0]);
    int least =
        IntStream.concat(IntStream.of(far), relieved)
            .filter(out -> out != barred)
            .map(out -> addedWeight(cover, set, in, out))
            .min()
            .orElseThrow();
    assertThat(set.trySwap(in, far, barred) >> 32).isEqualTo(least);
    assertThat(set.partner(in, far, barred)).isNotEqualTo(barred);
    assertThat(addedWeight(cover, set, in, set.partner(in, far, barred))).isEqualTo(least);
  }

  private static int addedWeight(Cover cover, WeightedSet set, int in, int out) {
    Recount after = new Recount(cover, c -> c == in || (c != out && set.members()[c]));
    return IntStream.of(after.unhitRows()).map(set::weight).sum()
        - IntStream.of(Recount.of(cover, set.members()).unhitRows()).map(set::weight).sum();
  }

  private static void assertMatchesRecount(Cover cover, WeightedSet set) {
    Recount recount = Recount.of(cover, set.members());
    int[] members = Flags.listed(set.members());
    int[] owned = IntStream.range(0, cover.rowCount()).filter(r -> set.hits(r) == 1).toArray();
    assertThat(IntStream.range(0, set.size()).map(set::memberAt).sorted().toArray())
        .isEqualTo(members);
    assertThat(IntStream.range(0, set.unhitCount()).map(set::unhitAt).sorted().toArray())
        .isEqualTo(recount.unhitRows());
    assertThat(IntStream.range(0, cover.rowCount()).map(set::hits).toArray())
        .isEqualTo(
            IntStream.range(0, cover.rowCount()).map(r -> recount.membersOf(r).length).toArray());
    assertThat(IntStream.of(owned).map(set::owner).toArray())
        .isEqualTo(IntStream.of(owned).map(row -> recount.membersOf(row)[0]).toArray());
    assertThat(IntStream.of(members).map(set::loss).toArray())
        .isEqualTo(IntStream.of(members).map(c -> recount.score(c, set::weight)).toArray());
    if (set.spare() != set.nobody()) {
      assertThat(set.members()[set.spare()]).isTrue();
      assertThat(recount.score(set.spare(), set::weight)).isZero();
    }
  }
}
