package org.domset.reduce.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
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
import org.domset.cover.FirstFit;
import org.domset.cover.Part;
import org.domset.graph.Generators;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.chain.Decisions;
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
      Covers.random(random, 10, random.nextInt(4, 16), 2, 3),
      Covers.small(random)
    };
  }

  @Test
  void keepsTheOptimumInAnyBatchesOnAnyThreadsAndWhenCutShort() {
    SplittableRandom random = new SplittableRandom(1);
    int withLeaves = 0;
    for (int i = 0; i < 600; i++) {
      Cover[] parts = components(random);
      Cover cover = Covers.beside(parts);
      int optimum = List.of(parts).stream().mapToInt(Covers::optimum).sum();
      Run run = Run.start(i % 4 == 0 ? Budget.steps(i % 13) : Budget.unlimited());
      Stage stage =
          new Bulk(Stage.of(cover), ALL, i % 5, 1 + i % 50).reduce(1 + i % 3, run).stage();
      check(cover, optimum, stage);
      withLeaves += new Leaves(cover).selected.isEmpty() ? 0 : 1;
    }
    assertThat(withLeaves).isGreaterThan(400);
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
  void theFirstFitEnclosesTheOptimum() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 200; i++) {
      for (Cover cover : components(random)) {
        FirstFit fit = new FirstFit(cover);
        assertThat(cover.isCoveredBy(fit.columns())).isTrue();
        assertThat(fit.bound()).isBetween(Math.min(1, cover.rowCount()), Covers.optimum(cover));
      }
    }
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
