package org.domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.graph.Generators;
import org.domset.io.Inputs;
import org.domset.reduce.patterns.Shape;
import org.domset.run.Budget;
import org.domset.testing.Covers;
import org.domset.testing.RealInstances;
import org.junit.jupiter.api.Test;

class PatternsTest {
  private static final int FURTHER = 4;

  private static Patterns in(Cover cover) {
    return Patterns.of(Pipeline.reduce(Instance.of(cover), Rules.none()), Budget.unlimited());
  }

  @Test
  void namesTheTwoKindsOfDominance() {
    Cover ring = Covers.cycle(41);
    List<int[]> rows = rowsOf(ring);
    rows.add(new int[] {0, 1, 20});
    rows.add(new int[] {10, 11, 30});
    CoverPattern implied =
        in(Cover.of(41, rows.toArray(int[][]::new))).stream()
            .filter(pattern -> pattern.knownAs().equals(Optional.of("RowDominance")))
            .findFirst()
            .orElseThrow();
    assertThat(implied.places()).containsExactlyInAnyOrder("r42", "r43");
    assertThat(implied.code()).isEqualTo("Cover.of(3, new int[][] {{0, 1, 2}, {0, 1}})");
    CoverPattern dominated = in(Cover.of(2, new int[] {0, 1})).get(0);
    assertThat(dominated.knownAs()).contains("ColumnDominance");
    assertThat(dominated.reason()).endsWith("It holds c0, and can take c1 instead.");
  }

  @Test
  void equalPlacesMakeOnePattern() {
    Patterns patterns = in(Covers.cycle(3));
    assertThat(patterns).hasSize(1);
    assertThat(patterns.get(0).places()).containsExactly("1", "2", "3");
  }

  @Test
  void eachPatternIsSafeInAnySurroundings() {
    SplittableRandom random = new SplittableRandom(1);
    int tried = 0;
    for (int i = 0; i < 40; i++) {
      Patterns patterns = in(Covers.random(random, 16, random.nextInt(16, 26), 2, 3 + i % 2));
      assertThat(patterns.stream().map(p -> -p.places().size())).isSorted();
      for (CoverPattern pattern : patterns) {
        for (int j = 0; j < 6 && pattern.shape().columnCount() <= 8; j++, tried++) {
          assertSafe(pattern, random);
        }
      }
    }
    assertThat(tried).isGreaterThan(1000);
  }

  /** Adds to a pattern all that it claims not to care about, and drops its target. */
  private static void assertSafe(CoverPattern pattern, SplittableRandom random) {
    Shape shape = pattern.shape();
    int columns = shape.columnCount() + FURTHER;
    int[] free =
        IntStream.range(0, columns)
            .filter(c -> c >= shape.columnCount() || shape.isOpen(c))
            .toArray();
    List<int[]> rows = new ArrayList<>();
    for (Shape.Row row : shape.rows()) {
      boolean once = row.enclosed() || rows.size() == shape.target();
      for (int copies = once ? 1 : random.nextInt(3); copies > 0; copies--) {
        IntStream more = random.ints(row.enclosed() ? 0 : random.nextInt(3), 0, free.length);
        rows.add(
            IntStream.concat(IntStream.range(0, columns).filter(row::holds), more.map(k -> free[k]))
                .toArray());
      }
    }
    for (int further = random.nextInt(6); further > 0; further--) {
      rows.add(random.ints(random.nextInt(1, 4), 0, free.length).map(k -> free[k]).toArray());
    }
    int optimum = Covers.optimum(Cover.of(columns, rows.toArray(int[][]::new)));
    if (shape.dropsColumn()) {
      rows.replaceAll(row -> IntStream.of(row).filter(c -> c != 0).toArray());
    } else {
      rows.remove(shape.target());
    }
    assertThat(Covers.optimum(Cover.of(columns, rows.toArray(int[][]::new))))
        .as("%s %s", pattern, pattern.code())
        .isEqualTo(optimum);
  }

  private static List<int[]> rowsOf(Cover cover) {
    return new ArrayList<>(
        IntStream.range(0, cover.rowCount()).mapToObj(cover::columnsOf).toList());
  }

  @Test
  void rediscoversRowDominanceOnARoad() {
    Instance road = Inputs.read(RealInstances.path("ds/exact/exact_091.gr").toString());
    Patterns patterns = Patterns.of(Pipeline.reduce(road, Rules.paper()), Budget.unlimited());
    assertThat(patterns.get(0).knownAs()).contains("RowDominance");
    assertThat(patterns.get(1).knownAs()).isEmpty();
  }

  @Test
  void saysWhyThereIsNothing() {
    Patterns none = Patterns.of(Pipeline.reduce(Instance.of("path", Generators.path(9))));
    assertThat(none).isEmpty();
    assertThatThrownBy(() -> none.get(0)).hasMessageContaining("The rules left nothing");
    Reduction dense = Pipeline.reduce(Instance.of("dense", Generators.random(150, 4000, 1)));
    assertThat(Patterns.of(dense).notes().get(0)).contains("minus(\"Exchange\")");
    Reduction grid = Pipeline.reduce(Instance.of("grid", Generators.grid(30, 30)), Rules.none());
    assertThat(Patterns.of(grid, Budget.steps(10)).notes().get(0)).contains("stopped early");
  }
}
