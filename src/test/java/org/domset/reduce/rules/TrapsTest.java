package org.domset.reduce.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Rules;
import org.domset.Solution;
import org.domset.check.CheckReport;
import org.domset.check.CheckReport.Outcome;
import org.domset.check.RuleChecker;
import org.domset.reduce.Rule;
import org.domset.reduce.State;
import org.domset.reduce.shapes.Chain;
import org.domset.run.Budget;
import org.domset.solve.exact.SmallSolver;
import org.domset.testing.Covers;
import org.domset.testing.States;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The states on which a plausible misreading of a rule goes wrong. The real rule must not. */
class TrapsTest {
  @ParameterizedTest(name = "{0}: {3}")
  @CsvFileSource(resources = "traps.csv", delimiter = '|', numLinesToSkip = 1)
  void theRuleAvoidsTheTrap(String name, String text, int optimum, String misreading) {
    Instance instance = States.state(text);
    assertThat(Covers.optimum(instance.cover())).isEqualTo(optimum);
    assertSafe(Rules.get(name), instance, misreading);
    int n = instance.graph().vertexCount();
    for (int place = 0; place < n * n; place++) {
      assertSafe(Rule.onWholeGraph(name, at(name, place / n, place % n)), instance, misreading);
    }
    for (var rules : List.of(Rules.named(name), Rules.paper())) {
      Solution solution =
          Pipeline.solve(instance, rules, new SmallSolver().trusted(), Budget.steps(100_000));
      assertThat(solution.isOptimal()).isTrue();
      assertThat(solution.size()).isEqualTo(optimum);
    }
  }

  /** The rule at one chosen place, which a whole pass might have changed before it got there. */
  private static Consumer<State> at(String name, int u, int v) {
    return state -> {
      if (state.degree(u) == 0) {
        return;
      }
      switch (name) {
        case "CoveredLeaf" -> CoveredLeaf.applyAt(state, u);
        case "SubsetRule" -> SubsetRule.applyAt(state, u);
        case "VertexCover" -> VertexCover.applyAt(state, u);
        case "ArticulationPoint" ->
            new ArticulationPoint(SmallSolver::optimum).applyAt(state, u, v, x -> true);
        case "SubsetRuleTwo" -> {
          if (u != v && state.isSelectable(u) && state.isSelectable(v)) {
            SubsetRuleTwo.applyAt(state, u, v);
          }
        }
        case "LongPaths" -> {
          if (state.degree(u) <= 2) {
            LongPaths.applyTo(state, Chain.through(state, u));
          }
        }
        default -> Rules.get(name).apply(state);
      }
    };
  }

  private static void assertSafe(Rule rule, Instance instance, String misreading) {
    CheckReport report = RuleChecker.check(rule, instance);
    assertThat(report.outcome())
        .as("%s: %s", misreading, report)
        .isIn(Outcome.PASSED, Outcome.NEVER_FIRED);
  }
}
