package org.domset.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.domset.Instance;
import org.domset.Rules;
import org.domset.check.CheckReport.Outcome;
import org.domset.cover.Cover;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.reduce.CoverState;
import org.domset.reduce.Rule;
import org.domset.reduce.State;
import org.domset.run.Budget;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The checker on rules that take costs. {@code SafetyTest} gives it those of the library. */
class CostsCheckTest {
  private static final Budget AMPLE = Budget.steps(2_000_000);
  private static final Rule BLIND_SUBSET =
      Rule.atEachVertex("BlindSubset", CostsCheckTest::blindSubset).forCosts();
  private static final Rule BLIND_DOMINANCE =
      Rule.atEachColumn("BlindDominance", CostsCheckTest::blindDominance).forCosts();

  private static void blindSubset(State state, int u) {
    for (int v : state.vertices()) {
      if (v != u
          && state.isSelectable(u)
          && state.isSelectable(v)
          && state.reachesAll(v, state.need(u))) {
        state.forbid(u);
      }
    }
  }

  private static void blindDominance(CoverState cover, int u) {
    for (int v : cover.columns()) {
      if (v != u && Arrays.stream(cover.rowsOf(u)).allMatch(row -> cover.holds(row, v))) {
        cover.dropColumn(u);
        return;
      }
    }
  }

  /** Pays for a leaf in advance, as Folding does, with mistakes in the rebate or the lifting. */
  private static Rule leaf(String name, int lessRebate, boolean alwaysLifted) {
    return Rule.atEachColumn(
            name,
            (cover, v) -> {
              int a = cover.columnSize(v) == 1 ? cover.partner(cover.rowOf(v, 0), v) : -1;
              int cost = cover.cost(v);
              if (a >= 0 && cover.cost(a) > cost && cost >= lessRebate) {
                cover.dropRow(cover.rowOf(v, 0)).dropColumn(v).lowerCost(a, cost - lessRebate);
                cover.lift(cost, set -> set.add(alwaysLifted || !set.contains(a) ? v : a));
              }
            })
        .forCosts();
  }

  /** It is wrong only where the sum of two costs overflows. */
  private static void overflowingPair(CoverState cover, int u) {
    int[] others = Arrays.stream(cover.rowsOf(u)).map(row -> cover.partner(row, u)).toArray();
    if (others.length == 2
        && others[0] >= 0
        && others[1] >= 0
        && cover.cost(others[0]) + cover.cost(others[1]) <= cover.cost(u)) {
      cover.dropColumn(u);
    }
  }

  static List<Rule> wrongOnlyWithCosts() {
    return List.of(
        BLIND_SUBSET,
        BLIND_DOMINANCE,
        Rules.get("Unconfined").forCosts(),
        Rules.get("ClauseGadget").forCosts(),
        leaf("SmallRebate", 1, false),
        leaf("DearLifting", 0, true),
        Rule.atEachColumn("Overflow", CostsCheckTest::overflowingPair).forCosts());
  }

  @ParameterizedTest
  @MethodSource("wrongOnlyWithCosts")
  void refutesWithCodeAndWordsThatShowTheCosts(Rule rule) {
    CheckReport report = RuleChecker.check(rule, 4000, 0);
    assertThat(report.outcome()).as("%s", report).isEqualTo(Outcome.REFUTED);
    assertThat(report.summary()).contains("least cost").containsPattern("Here \\d+ costs \\d");
    Counterexample example = report.counterexample().orElseThrow();
    Instance rebuilt = Rebuilt.from(example.code());
    assertThat(rebuilt.hasCosts()).isTrue();
    assertThat(Rebuilt.choices(rebuilt)).isLessThanOrEqualTo(10);
    assertThat(example.cost())
        .isEqualTo((double) Covers.optimum(rebuilt.cover(), rebuilt.cover().costs()));
    assertThat(example.step()).isPresent();
    assertThat(RuleChecker.check(rule, rebuilt).outcome()).isEqualTo(Outcome.REFUTED);
  }

  @Test
  void aRightRulePassesAndTheReportNamesTheCosts() {
    CheckReport report = RuleChecker.check(leaf("Leaf", 0, false), 1000, 0);
    assertThat(report.outcome()).as("%s", report).isEqualTo(Outcome.PASSED);
    assertThat(report.summary()).contains("random states with costs", "mutations with costs");
  }

  @Test
  void aSmallInstanceIsItsOwnCounterexampleInItsOwnUnit() {
    Instance path =
        Instance.of("path", Graph.parse("a-b b-c")).withCosts(Map.of("a", 0.5, "b", 4, "c", 1));
    CheckReport report = RuleChecker.check(BLIND_SUBSET, path);
    assertThat(report)
        .hasToString(
            "BlindSubset is wrong. The least cost is 1.5, but the rule makes it 4. Here a costs 0.5, b costs 4 and c costs 1."
                + " Rebuild it with graph(\"a-b b-c\").withCosts(Map.of(\"a\", 0.5, \"b\", 4, \"c\", 1))");
    Counterexample example = report.counterexample().orElseThrow();
    assertThat(example.costByRule()).hasValue(4);
    assertThat(example.optimumByRule()).isEmpty();
    assertThat(RuleChecker.check(Rules.get("SubsetRule"), path).outcome())
        .isNotEqualTo(Outcome.REFUTED);
    assertThatThrownBy(() -> RuleChecker.check(Rules.get("Unconfined"), path))
        .hasMessageContaining("not written for costs. If it heeds them, pass rule.forCosts().");
  }

  @Test
  void aLargeInstanceIsShrunkWithItsCostsAndMeasuredByThem() {
    Instance roads =
        Instance.of("roads", Generators.roadLike(150, 1))
            .withCosts(label -> Integer.parseInt(label) % 7 + 0.5);
    for (Rule wrong : List.of(BLIND_SUBSET, BLIND_DOMINANCE)) {
      Counterexample example =
          RuleChecker.check(wrong, roads, AMPLE).counterexample().orElseThrow();
      assertThat(Rebuilt.choices(example.instance())).isEqualTo(2);
      assertThat(example.costByRule().orElseThrow()).isGreaterThan(example.cost());
      assertThat(Measurement.of(wrong, roads, Rules.none(), AMPLE).note())
          .startsWith("WRONG: it changes the least cost from");
    }
    Rule right = Rules.get("ColumnDominance");
    assertThat(RuleChecker.check(right, roads, AMPLE).summary()).contains("the least cost stays");
    Measurement measured = Measurement.of(right, roads, Rules.none(), AMPLE);
    assertThat(measured.note()).isEmpty();
    assertThat(measured.optimumWith()).isEmpty();
    assertThat(measured.costWith()).isPresent().isEqualTo(measured.costWithout());
  }

  @Test
  void costsMoveToLargeIndicesWithTheirVertices() {
    Instance edge = Instance.of("edge", Graph.parse("3-67")).withCosts(Map.of(3, 4, 67, 6));
    Instance moved = Counterexample.atIndices(edge);
    assertThat(List.of(moved.cover().cost(3), moved.cover().cost(67))).containsExactly(4, 6);
  }

  @Test
  void bruteForceFindsTheLeastCost() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      Cover cover = Covers.withCosts(random, Covers.small(random));
      int[] best = new BruteForce(cover).best();
      assertThat(cover.isCoveredBy(best)).isTrue();
      assertThat(cover.costOf(best)).isEqualTo(Covers.optimum(cover, cover.costs()));
    }
  }
}
