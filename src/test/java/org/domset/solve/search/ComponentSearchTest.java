package org.domset.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.domset.cover.Cover;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class ComponentSearchTest {
  @Test
  void findsTheOptimumOfSmallCovers() {
    for (int seed = 0; seed < 400; seed++) {
      Cover cover = Covers.small(new SplittableRandom(seed));
      Incumbent incumbent = Incumbent.of(cover);
      Run run = Run.start(Budget.steps(500), seed, 1);
      new ComponentSearch(incumbent, run).advance(run);
      assertThat(incumbent.size()).as("seed %d", seed).isEqualTo(Covers.optimum(cover));
    }
  }
}
