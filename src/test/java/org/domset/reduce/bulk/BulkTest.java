package org.domset.reduce.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.Rules;
import org.domset.Solution;
import org.domset.Solvers;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.Part;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.question.Question;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.chain.Decisions;
import org.domset.reduce.chain.Rounds;
import org.domset.reduce.chain.Stage;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class BulkTest {
  private static final List<Rule> ALL = Rules.all().rules();
  private static final Budget STEPS = Budget.steps(20_000);
  private static final Instance ROADS =
      Instance.of("roads", Generators.shuffled(Generators.roadLike(70_000, 1), 1));

  /** Three components: a sparse graph, a cover with many pairs, and any small cover. */
  private static Cover[] components(SplittableRandom random) {
    int n = random.nextInt(4, 13);
    return new Cover[] {
      Covers.of(Generators.random(n, random.nextInt(n - 2, n + 3), random.nextLong())),
      Covers.random(random, 10, random.nextInt(4, 24), 2, 3),
      Covers.small(random)
    };
  }

  @Test
  void keepsTheOptimumInAnyBatchesOnAnyThreadsAndWhenCutShort() {
    SplittableRandom random = new SplittableRandom(1);
    int withLeaves = 0;
    int withCostlySteps = 0;
    for (int i = 0; i < 600; i++) {
      Cover[] parts = components(random);
      Cover cover = Covers.beside(parts);
      int optimum = List.of(parts).stream().mapToInt(Covers::optimum).sum();
      Run run = Run.start(i % 4 == 0 ? Budget.steps(i % 13) : Budget.unlimited());
      Bulk bulk = new Bulk(Question.of(cover), cover, ALL, 1 + i % 50);
      assertThat(cover.isCoveredBy(bulk.firstSet())).isTrue();
      assertThat((int) bulk.firstBound()).isBetween(1, optimum);
      Rounds cheap = bulk.applyCheapRules(1 + i % 3, run);
      check(cover, optimum, cheap.stage());
      Rounds last = bulk.applyCostlyRules(cheap, i % 5, 1 + i % 3, run).orElse(cheap);
      check(cover, optimum, last.stage());
      withCostlySteps += last.stage().hits() > cheap.stage().hits() ? 1 : 0;
      withLeaves += new Leaves(cover).selected.isEmpty() ? 0 : 1;
    }
    assertThat(withLeaves).isGreaterThan(400);
    assertThat(withCostlySteps).isGreaterThan(50);
  }

  @Test
  void keepsTheLeastCost() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 300; i++) {
      Cover cover = Covers.withCosts(random, Covers.beside(components(random)));
      long optimum = leastCost(cover);
      Run run = Run.start(Budget.unlimited());
      Bulk bulk = new Bulk(Question.of(cover), cover, ALL, 1 + i % 50);
      assertThat(cover.isCoveredBy(bulk.firstSet())).isTrue();
      assertThat(bulk.firstBound()).isLessThanOrEqualTo(optimum);
      Rounds cheap = bulk.applyCheapRules(1 + i % 3, run);
      Stage stage = bulk.applyCostlyRules(cheap, i % 5, 1 + i % 3, run).orElse(cheap).stage();
      assertThat(stage.costOffset() + leastCost(stage.kernel())).isEqualTo(optimum);
      int[] set = Completion.complete(stage.kernel());
      assertThat(cover.isCoveredBy(stage.lift(set))).isTrue();
      assertThat(cover.costOf(stage.lift(set)))
          .isLessThanOrEqualTo(stage.kernel().costOf(set) + stage.costOffset());
    }
  }

  private static long leastCost(Cover cover) {
    return Part.split(cover).stream()
        .mapToLong(part -> Covers.optimum(part.cover(), part.cover().costs()))
        .sum();
  }

  private static void check(Cover cover, int optimum, Stage stage) {
    Cover kernel = stage.kernel();
    int rest = Part.split(kernel).stream().mapToInt(part -> Covers.optimum(part.cover())).sum();
    assertThat(stage.offset() + rest).isEqualTo(optimum);
    int[] set = Completion.complete(kernel);
    assertThat(cover.isCoveredBy(stage.lift(set))).isTrue();
    assertThat(stage.lift(set)).hasSize(set.length + stage.offset());
    assertThat(stage.effects().stream().mapToInt(RuleEffect::columns).sum())
        .isEqualTo(cover.columnCount() - kernel.columnCount());
    assertThat(stage.effects().stream().mapToInt(RuleEffect::rows).sum())
        .isEqualTo(cover.rowCount() - kernel.rowCount());
    Decisions decisions = new Decisions(stage);
    assertThat(
            IntStream.range(0, cover.columnCount()).boxed().flatMap(c -> decisions.on(c).stream()))
        .hasSize(cover.columnCount() - kernel.columnCount())
        .allMatch(decision -> Rules.all().names().contains(decision.by()));
  }

  @Test
  void theLeavesOfAGraphKeepItsOptimum() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 300; i++) {
      int n = random.nextInt(4, 14);
      Graph graph = Generators.random(n, random.nextInt(n / 2, n + 3), i);
      Question question = i % 3 == 0 ? Question.of(graph).withinDistance(2) : Question.of(graph);
      Cover cover = question.cover("graph");
      assertThat(cover.hasSameRows(Covers.of(graph)) || i % 3 == 0).isTrue();
      Bulk bulk = new Bulk(question, cover, ALL);
      assertThat((int) bulk.firstBound()).isBetween(1, Covers.optimum(cover));
      check(
          cover,
          Covers.optimum(cover),
          bulk.applyCheapRules(1, Run.start(Budget.unlimited())).stage());
    }
  }

  @Test
  void aStopEndsTheBatches() {
    Cover cover = Covers.cycle(9);
    Run run = Run.start(Budget.unlimited());
    run.stop();
    Bulk bulk = new Bulk(Question.of(cover), cover, ALL);
    assertThatThrownBy(() -> bulk.applyCheapRules(2, run))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aSetIsMinimalIfCompletingDropsNothing() {
    SplittableRandom random = new SplittableRandom(3);
    int minimal = 0;
    for (int i = 0; i < 300; i++) {
      Cover cover = Covers.random(random, 100, 100, 2, 6);
      int[] set = new Bulk(Question.of(cover), cover, ALL).firstSet();
      set = i % 2 == 0 ? set : Completion.complete(cover, set);
      boolean isMinimal = Completion.isMinimal(cover, set);
      assertThat(isMinimal).isEqualTo(Completion.complete(cover, set).length == set.length);
      minimal += isMinimal ? 1 : 0;
    }
    assertThat(minimal).isBetween(150, 250);
  }

  @Test
  void aSolveOfALargeGraphRepeatsAndExplainsItself() {
    Solution solution = Pipeline.solve(ROADS, STEPS);
    assertThat(Pipeline.solve(ROADS, STEPS).vertices()).isEqualTo(solution.vertices());
    Reduction reduction = solution.reduction().orElseThrow();
    assertThat(reduction.effects()).extracting(RuleEffect::rule).doesNotContain("RuleOne");
    assertThat(solution.lowerBound()).isBetween(reduction.offset(), solution.size());
    int leaf =
        IntStream.range(0, ROADS.graph().vertexCount())
            .filter(v -> ROADS.graph().degree(v) == 1)
            .findFirst()
            .orElseThrow();
    String neighbour = ROADS.graph().label(ROADS.graph().neighbour(leaf, 0));
    assertThat(solution.why(neighbour).decidedBy()).isEqualTo("UnitRow");

    Solution shared = Pipeline.solve(ROADS, STEPS, Options.threads(2));
    assertThat(shared.reduction().orElseThrow().offset()).isEqualTo(reduction.offset());
  }

  @Test
  void aRuleOfTheUserGetsALargeGraphAsItIs() {
    int[] seen = new int[1];
    Rule counter =
        Rule.onWholeGraph("Counter", state -> seen[0] = Math.max(seen[0], state.vertexCount()));
    Pipeline.solve(
        ROADS, STEPS, Solvers.greedy(), Rules.named("UnitRow,ColumnDominance").plusFirst(counter));
    assertThat(seen[0]).isEqualTo(ROADS.graph().vertexCount());
  }
}
