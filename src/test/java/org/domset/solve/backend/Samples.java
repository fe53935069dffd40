package org.domset.solve.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.testing.Covers;

/** Covers and checks that the tests of this package share. */
public final class Samples {
  private Samples() {}

  /** Far beyond any exact solver. */
  public static Cover hard() {
    return Covers.random(new SplittableRandom(1), 400, 2000, 2, 3);
  }

  /** The vertex cover problem of a five-cycle: the optimum is 3, and a packing shows only 2. */
  public static Cover pentagon() {
    return Covers.cycle(5);
  }

  /** Compares a method with enumeration, on covers that the first set and bound leave open. */
  public static void assertExact(int trials, BiConsumer<Incumbent, Run> method) {
    SplittableRandom random = new SplittableRandom(trials);
    for (int done = 0; done < trials; ) {
      Cover cover = done % 2 == 0 ? Covers.small(random) : Covers.random(random, 14, 30, 2, 4);
      Incumbent incumbent = Incumbent.of(cover);
      if (!incumbent.isOptimal()) {
        method.accept(incumbent, Run.start(Budget.unlimited(), done, 1));
        int optimum = Covers.optimum(cover);
        assertThat(incumbent.columns()).as("trial %d", done).hasSize(optimum);
        assertThat(incumbent.lowerBound()).as("trial %d", done).isEqualTo(optimum);
        assertThat(cover.isCoveredBy(incumbent.columns())).isTrue();
        done++;
      }
    }
  }

  /** Stops a method twice at the same step of a hard cover. */
  public static void assertRepeats(BiConsumer<Incumbent, Run> method) {
    assertThat(stopEarly(method)).isEqualTo(stopEarly(method));
  }

  private static List<Object> stopEarly(BiConsumer<Incumbent, Run> method) {
    Incumbent incumbent = Incumbent.of(hard());
    int packing = incumbent.lowerBound();
    Run run = Run.start(Budget.steps(100_000), 7, 1);
    method.accept(incumbent, run);
    assertThat(run.isOver()).isTrue();
    assertThat(incumbent.lowerBound()).isGreaterThan(packing).isLessThan(incumbent.size());
    return List.of(run.steps(), incumbent.lowerBound(), Arrays.toString(incumbent.columns()));
  }

  /** Whether a program is installed and exits with 0. */
  public static boolean succeeds(String... command) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      return builder.redirectOutput(Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }

  /** A JVM of its own, for what only a whole process shows. */
  public static ProcessBuilder forkJvm(Class<?> main, String argument) {
    return new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "--enable-native-access=ALL-UNNAMED",
        "-cp",
        System.getProperty("java.class.path"),
        main.getName(),
        argument);
  }

  /** CP-SAT itself, without a try in pure Java before it. */
  static void cpSat(Incumbent incumbent, Run run) {
    CpSatSearch.solve(incumbent, run, CpSatSearch.CORE);
  }

  /** The optimum as HiGHS alone finds it: with no start, no split and none of our bounds. */
  public static int optimumByHighs(Cover cover) {
    return (int) optimumByHighs(cover, cover.costs());
  }

  public static long optimumByHighs(Cover cover, int[] costs) {
    assertThat(Highs.failure()).isEmpty();
    try (Highs highs = new Highs()) {
      highs.set("threads", 1);
      highs.set("mip_rel_gap", 0.0);
      highs.setModel(cover.withCosts(costs));
      assertThat(highs.run((event, message, out, in, unused) -> {})).as("HiGHS proves it").isTrue();
      double[] x = highs.solution(cover.columnCount());
      return IntStream.range(0, x.length).filter(c -> x[c] > 0.5).mapToLong(c -> costs[c]).sum();
    }
  }
}
