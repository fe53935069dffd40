package org.domset.io.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.reduce.Lifting;
import org.domset.reduce.chain.Cases;
import org.junit.jupiter.api.Test;

class ProbeTest {
  private static final int UNIVERSE = 6;

  private static void assertSameOnEverySet(Lifting lifting) {
    Cases cases = new Cases(Probe.cases(lifting, UNIVERSE));
    for (int mask = 0; mask < 1 << UNIVERSE; mask++) {
      Set<Integer> byCode = new HashSet<>();
      for (int v = 0; v < UNIVERSE; v++) {
        if ((mask >> v & 1) == 1) {
          byCode.add(v);
        }
      }
      Set<Integer> byCases = new HashSet<>(byCode);
      lifting.lift(byCode);
      cases.lift(byCases);
      assertThat(byCases).as("on the set %s", mask).isEqualTo(byCode);
    }
  }

  /** A random tree of calls, in which half of the answers are listened to. */
  private static Lifting program(SplittableRandom random, int depth) {
    if (depth == 0) {
      return set -> {};
    }
    int call = random.nextInt(3);
    Integer v = random.nextInt(UNIVERSE);
    Lifting yes = program(random, depth - 1);
    Lifting no = random.nextBoolean() ? yes : program(random, depth - 1);
    return set -> {
      boolean answer = call == 0 ? set.contains(v) : call == 1 ? set.remove(v) : set.add(v);
      (answer ? yes : no).lift(set);
    };
  }

  @Test
  void theCasesDoWhatTheCodeDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      assertSameOnEverySet(program(random, random.nextInt(6)));
    }
    assertSameOnEverySet(set -> set.add(set.containsAll(List.of(0, 1, 99)) ? 2 : 3));
    assertSameOnEverySet(set -> set.addAll(set.removeAll(List.of(0, 1, 2)) ? Set.of(3) : Set.of()));
  }

  @Test
  void aLongRunOfChangesIsOneCaseAndTakesLinearTime() {
    int n = 30_000;
    int[] runs = {0};
    Lifting lifting =
        set -> {
          runs[0]++;
          if (set.remove(0)) {
            IntStream.range(1, n).forEach(set::add);
          }
        };
    assertThat(Probe.cases(lifting, n)).map(one -> one.adds().length).containsExactly(n - 1, 0);
    assertThat(runs[0]).isLessThan(20);
  }

  @Test
  void aLiftingMayFailOnSetsThatAreNoSolution() {
    Lifting lifting =
        set -> set.add(3 + IntStream.range(0, 3).filter(set::contains).findFirst().orElseThrow());
    assertThat(Probe.cases(lifting, UNIVERSE))
        .map(one -> one.adds().length)
        .containsExactly(1, 1, 1, 0);
  }

  @Test
  void whatCannotBeCasesIsRefusedWithTheReason() {
    int[] runs = {0};
    assertRefused(set -> set.removeIf(v -> v > 3), "goes through the whole set");
    assertRefused(set -> set.add(set.size()), "asks for the size");
    assertRefused(set -> set.add(runs[0]++), "does not always do the same");
    assertRefused(
        set -> set.add((int) IntStream.range(0, 30).filter(set::contains).count()),
        "more than 10000 cases");
    assertRefused(
        set -> {
          try {
            set.clear();
          } catch (RuntimeException e) {
            set.add(0);
          }
        },
        "goes through the whole set");
  }

  private static void assertRefused(Lifting lifting, String reason) {
    assertThatThrownBy(() -> Probe.cases(lifting, 100)).hasMessageContaining(reason);
  }
}
