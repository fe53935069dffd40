package org.domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.SplittableRandom;
import org.domset.cover.Cover;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.reduce.Rule;
import org.domset.run.Budget;
import org.domset.solve.backend.Samples;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Costs from the instance to the solution. */
class CostsTest {
  private static final Budget AMPLE = Budget.steps(20_000_000);
  private static final Instance PATH = Instance.of("path", Graph.parse("a-b b-c"));

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "maxsat", "ilp", "prices"})
  void eachExactSolverFindsTheCheapestSet(String solver) {
    SplittableRandom random = new SplittableRandom(solver.length());
    for (int i = 0; i < 60; i++) {
      Cover cover = Covers.withCosts(random, Covers.small(random));
      Solution solution =
          Pipeline.solve(Instance.of(cover), Solvers.named(solver), Rules.none(), AMPLE);
      assertThat(solution.isOptimal()).as(cover.code()).isTrue();
      assertThat(solution.cost())
          .as(cover.code())
          .isEqualTo((double) Covers.optimum(cover, cover.costs()));
      assertThat(solution.lowerBound()).isLessThanOrEqualTo(Covers.optimum(cover));
    }
  }

  @Test
  void theRulesKeepTheLeastCost() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 1500; i++) {
      int n = random.nextInt(4, 13);
      int[] costs = Covers.costs(random, n);
      Instance instance =
          Instance.of("g", Generators.random(n, random.nextInt(n - 1, 3 * n / 2), i))
              .withCosts(label -> costs[Integer.parseInt(label) - 1]);
      long optimum = Covers.optimum(instance.cover(), costs);
      Reduction reduction = Pipeline.reduce(instance);
      Solution rest = Pipeline.solve(Instance.of(reduction.kernel()), Rules.none(), AMPLE);
      assertThat(reduction.costOffset() + rest.cost()).isEqualTo((double) optimum);
      if (instance.question().costs().differ()) {
        assertThat(reduction.offset()).isEqualTo(reduction.chain().selected().length);
      }
      assertThat(instance.verify(reduction.lift(rest)).cost()).isEqualTo((double) optimum);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "tables", "prices"})
  void largerCoversAgreeWithHighs(String solver) {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 12; i++) {
      Cover strip = Covers.strip(random, 5, 20, 1);
      Cover cover = strip.withCosts(random.ints(100, i % 3, 4 << (i + i / 2)).toArray());
      Solution solution =
          Pipeline.solve(Instance.of(cover), Solvers.named(solver), Rules.none(), AMPLE);
      assertThat(solution.isOptimal()).isTrue();
      assertThat(solution.cost()).isEqualTo((double) Samples.optimumByHighs(cover, cover.costs()));
    }
  }

  @Test
  void decimalsAddUpExactly() {
    Solution solution = Pipeline.solve(PATH.withCosts(Map.of("a", 0.1, "b", 0.31, "c", 0.2)));
    assertThat(solution.labels()).containsExactly("a", "c");
    assertThat(solution.cost()).isEqualTo(0.3);
    assertThat(solution.costBound()).isEqualTo(0.3);
    assertThat(solution.lowerBound()).isEqualTo(1);
    assertThat(solution).hasToString("path: cost 0.3 with 2 vertices, proved optimal");
  }

  @Test
  void aFoldedLeafIsLeftToTheLifting() {
    Instance instance = PATH.withCosts(Map.of("a", 1.5, "b", 4, "c", 2));
    Reduction reduction =
        Pipeline.reduce(
            instance, Rules.named("RowDominance,Folding,UnitRow"), Options.recording(true));
    assertThat(reduction.costOffset()).isEqualTo(3.5);
    assertThat(reduction.why("a").toString()).contains("leaving the choice to its lifting");
  }

  @Test
  void withoutCostsTheCostIsTheSize() {
    Solution solution = Pipeline.solve(PATH);
    assertThat(solution.cost()).isEqualTo(1);
    assertThat(solution.costBound()).isEqualTo(1);
    assertThat(Pipeline.solve(PATH.withCosts(label -> 2.5)).cost()).isEqualTo(2.5);
  }

  @Test
  void aBadCostNamesItsVertex() {
    assertThatThrownBy(() -> PATH.withCosts(Map.of("a", 1, "b", 2)))
        .hasMessageContaining("no cost is given for c");
    assertThatThrownBy(() -> PATH.withCosts(Map.of("a", 1, "b", -2, "c", 1)))
        .hasMessageContaining("the cost of b is -2. Use 0 or more");
    assertThatThrownBy(() -> PATH.withCosts(Map.of("a", 1, "b", 1e12, "c", 1)))
        .hasMessageContaining("the cost of b is")
        .hasMessageContaining("Round all to multiples of 10000.");
    assertThatThrownBy(() -> PATH.withCosts(Map.of("a", 1, "b", 1 / 3.0, "c", 20)))
        .hasMessageContaining("the cost of b is 0.333")
        .hasMessageContaining("Round all to 7 decimals");
    assertThatThrownBy(() -> PATH.withCosts(label -> Double.NaN))
        .hasMessageContaining("is NaN. Give a number");
  }

  @Test
  void whatIsNotWrittenForCostsSitsOut() {
    Instance instance = PATH.withCosts(Map.of("a", 1, "b", 5, "c", 1));
    Rule middle = Rule.atEachColumn("Middle", (cover, column) -> cover.select(column));
    Solution solution = Pipeline.solve(instance, middle, Solvers.greedy(), AMPLE);
    assertThat(solution.notes())
        .anyMatch(note -> note.contains("solver greedy was left out: it is not written for costs"))
        .anyMatch(note -> note.contains("rules were left out: they are not written for costs"));
    assertThat(Pipeline.reduce(instance, middle.forCosts().trusted()).costOffset()).isPositive();
  }
}
