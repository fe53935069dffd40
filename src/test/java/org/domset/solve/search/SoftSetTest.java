package org.domset.solve.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.cover.Flags;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.search.fast.FastRandom;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class SoftSetTest {
  private final FastRandom dice = new FastRandom(Run.start(Budget.unlimited()));
  private final Thresholds thresholds = new Thresholds(dice);

  @Test
  void countsAndScoresMatchARecountAfterEverySweep() {
    int flips = 0;
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      flips += sweepAndRecount(Covers.random(random, 1 + 5 * seed, 6 * seed, 1, 6), random);
    }
    assertThat(flips).isGreaterThan(1000);
  }

  @Test
  void scoresAboveOneByteWrapAround() {
    SplittableRandom random = new SplittableRandom(1);
    Cover cover = Covers.random(random, 9, 1500, 1, 3);
    assertThat(cover.columnSize(0)).isGreaterThan(256);
    sweepAndRecount(cover, random);
  }

  /** Columns that each hit two rows of their own are independent, so their odds are known. */
  @Test
  void sweepsReachTheBoltzmannDistribution() {
    int columns = 2000;
    CoverBuilder builder = Cover.builder(columns);
    IntStream.range(0, columns).forEach(column -> builder.addRow(column).addRow(column));
    SoftSet set = new SoftSet(builder.build(), new boolean[columns]);
    for (double worth : new double[] {0.5, 1.5, 3.5}) {
      for (int sweep = 0; sweep < 40; sweep++) {
        thresholds.redraw(Thresholds.WORDS, worth, 1);
        set.sweep(0, set.blockCount(), thresholds, dice.bits());
      }
      assertThat((double) Flags.listed(set.members()).length / columns)
          .isCloseTo(1 / (1 + Math.exp(worth - 2)), within(0.04));
    }
  }

  private int sweepAndRecount(Cover cover, SplittableRandom random) {
    Cover incidence = cover;
    boolean[] start = new boolean[cover.columnCount()];
    start[random.nextInt(start.length)] = true;
    SoftSet set = new SoftSet(incidence, start);
    int flips = 0;
    for (int sweep = 0; sweep < 15; sweep++) {
      boolean[] before = set.members().clone();
      thresholds.redraw(Thresholds.WORDS, random.nextDouble(0.5, 4), random.nextDouble(0.2, 3));
      set.sweep(0, set.blockCount(), thresholds, dice.bits());
      Recount recount = Recount.of(cover, set.members());
      assertThat(IntStream.range(0, cover.rowCount()).map(set::hits).toArray())
          .isEqualTo(
              IntStream.range(0, cover.rowCount()).map(r -> recount.membersOf(r).length).toArray());
      assertThat(IntStream.range(0, start.length).map(set::score).toArray())
          .isEqualTo(
              IntStream.range(0, start.length)
                  .map(c -> recount.score(c, row -> 1) % 256)
                  .toArray());
      flips +=
          (int) IntStream.range(0, start.length).filter(c -> before[c] != set.members()[c]).count();
    }
    return flips;
  }
}
