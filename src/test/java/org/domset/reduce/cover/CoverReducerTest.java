package org.domset.reduce.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Rules;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.chain.Decisions;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.cover.rules.RowDominance;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CoverReducerTest {
  private static final List<Rule> ALL =
      Rules.all().rules().stream().filter(CoverRule.class::isInstance).toList();

  static Stream<String> registered() {
    return ALL.stream().map(Rule::name).distinct();
  }

  @ParameterizedTest
  @MethodSource("registered")
  void eachRuleFiresAndKeepsTheOptimum(String name) {
    SplittableRandom random = new SplittableRandom(1);
    int hits = 0;
    for (int i = 0; i < 1200; i++) {
      Cover cover = i % 2 == 0 ? Covers.small(random) : Covers.cliquesWithExits(random);
      hits += check(cover, Rules.named(name).rules(), Budget.unlimited()).effects().get(0).hits();
    }
    assertThat(hits).isGreaterThan(100);
  }

  @Test
  void allRulesTogetherKeepTheOptimum() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 1000; i++) {
      check(
          Covers.random(random, 14, random.nextInt(14, 32), 2, 2 + i % 3), ALL, Budget.unlimited());
      check(Covers.cliquesWithExits(random), ALL, Budget.unlimited());
    }
  }

  @Test
  void aReductionThatIsCutShortIsValid() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 300; i++) {
      check(Covers.small(random), ALL, Budget.steps(i % 20));
    }
  }

  @Test
  void aKernelCannotBeReducedAgain() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 100; i++) {
      Cover kernel = reduce(Covers.random(random, 200, 260, 2, 4)).kernel();
      assertThat(reduce(kernel).kernel()).isSameAs(kernel);
    }
  }

  @Test
  void aLongCycleWithAHubIsReducedInFewSteps() {
    int n = 100_001;
    CoverBuilder builder = Cover.builder(n);
    for (int v = 0; v < n; v++) {
      builder.addRow(v, (v + 1) % n);
    }
    Cover cover = builder.addRow(IntStream.range(0, n).toArray()).build();
    Stage reduction = reduce(cover, ALL, Budget.steps(20L * n));
    assertThat(reduction.kernel().rowCount()).isZero();
    assertThat(reduction.offset()).isEqualTo(n / 2 + 1);
    assertThat(cover.isCoveredBy(reduction.lift(new int[0]))).isTrue();
  }

  private static Stage reduce(Cover cover) {
    return reduce(cover, ALL, Budget.unlimited());
  }

  private static Stage reduce(Cover cover, List<Rule> rules, Budget budget) {
    return new CoverReducer(Stage.of(cover), rules, Run.start(budget)).reduce();
  }

  private static Stage check(Cover cover, List<Rule> rules, Budget budget) {
    Stage reduction = reduce(cover, rules, budget);
    Cover kernel = reduction.kernel();
    assertThat(reduction.offset() + Covers.optimum(kernel)).isEqualTo(Covers.optimum(cover));
    int[] all = IntStream.range(0, kernel.columnCount()).toArray();
    for (int[] set : new int[][] {Completion.complete(kernel), all}) {
      int[] lifted = reduction.lift(set);
      assertThat(cover.isCoveredBy(lifted)).isTrue();
      assertThat(lifted.length).isEqualTo(set.length + reduction.offset());
    }
    Decisions decisions = new Decisions(reduction);
    assertThat(
            IntStream.range(0, cover.columnCount())
                .filter(c -> decisions.on(c).isEmpty())
                .toArray())
        .isEqualTo(IntStream.of(all).map(reduction::original).toArray());
    assertThat(reduction.effects().stream().mapToInt(RuleEffect::columns).sum())
        .isEqualTo(cover.columnCount() - kernel.columnCount());
    assertThat(reduction.effects().stream().mapToInt(RuleEffect::rows).sum())
        .isEqualTo(cover.rowCount() - kernel.rowCount());
    return reduction;
  }

  /** Columns in dozens of rows take a shortcut, which enumeration alone would never reach. */
  @Test
  void rowDominanceAmongHubsLeavesExactlyTheMinimalRows() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 30; i++) {
      Cover cover = Covers.random(random, 14 + i, 200 + 20 * i, 2, 4);
      CoverBuilder builder = Cover.builder(cover.columnCount());
      IntStream.range(0, cover.rowCount())
          .filter(row -> cover.rowSize(row) > 1)
          .forEach(row -> builder.addRow(cover.columnsOf(row)));
      Cover hubs = builder.build();
      Stage reduction = reduce(hubs, List.of(new RowDominance()), Budget.unlimited());
      List<Long> all = masks(hubs, column -> column);
      assertThat(masks(reduction.kernel(), reduction::original))
          .containsExactlyInAnyOrderElementsOf(
              all.stream()
                  .distinct()
                  .filter(row -> all.stream().allMatch(o -> o.equals(row) || (o & ~row) != 0))
                  .toList());
    }
  }

  private static List<Long> masks(Cover cover, IntUnaryOperator original) {
    return IntStream.range(0, cover.rowCount())
        .mapToObj(
            row ->
                IntStream.of(cover.columnsOf(row))
                    .mapToLong(c -> 1L << original.applyAsInt(c))
                    .sum())
        .toList();
  }
}
