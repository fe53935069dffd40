package org.domset.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.domset.Instance;
import org.domset.Rules;
import org.domset.check.CheckReport.Outcome;
import org.domset.graph.Generators;
import org.domset.graph.InputException;
import org.domset.io.Inputs;
import org.domset.reduce.Rule;
import org.domset.run.Budget;
import org.domset.testing.RealInstances;
import org.junit.jupiter.api.Test;

/** Checks on instances beyond brute force. */
class InstanceCheckTest {
  private static final Instance ROAD = Instance.of("road", Generators.roadLike(600, 1));
  private static final Instance HARD = Instance.of("hard", Generators.nearRegular(300, 5, 1));
  private static final Budget STEPS = Budget.steps(2_000_000);

  private static CheckReport assertShrunk(Rule rule, Instance instance, Budget budget) {
    CheckReport report = RuleChecker.check(rule, instance, budget);
    assertThat(report.outcome()).as("%s", report).isEqualTo(Outcome.REFUTED);
    Instance rebuilt = Rebuilt.from(report.counterexample().orElseThrow().code());
    assertThat(Rebuilt.choices(rebuilt)).as("%s", report).isLessThanOrEqualTo(12);
    assertThat(RuleChecker.check(rule, rebuilt, STEPS).outcome()).isEqualTo(Outcome.REFUTED);
    return report;
  }

  @Test
  void refutesTheMaskOnARealRoadMap() {
    Instance map = Inputs.read(RealInstances.path("ds/exact/exact_091.gr"));
    assertThat(assertShrunk(WrongRules.intMask(), map, STEPS).summary()).contains("on exact_091");
  }

  @Test
  void passesARightRuleWithTheOptimum() {
    CheckReport report = RuleChecker.check(Rules.get("SubsetRule"), ROAD, STEPS);
    assertThat(report.outcome()).isEqualTo(Outcome.PASSED);
    assertThat(report.summary()).contains("alone and among all rules", "the optimum stays");
  }

  @Test
  void triesACoverRuleOnAnyQuestion() {
    Rule rule = Rule.atEachRow("First", (cover, row) -> cover.select(cover.columnOf(row, 0)));
    for (Instance instance : List.of(ROAD, ROAD.total(), Instance.of(ROAD.cover()))) {
      assertShrunk(rule, instance, STEPS);
    }
  }

  @Test
  void findsAFaultThatOtherRulesMustPrepare() {
    Rule rule =
        Rule.atEachVertex(
            "CoveredHub",
            (state, u) -> {
              if (state.isCovered(u) && state.isSelectable(u)) {
                state.select(u);
              }
            });
    assertThat(assertShrunk(rule, ROAD, STEPS).summary()).contains("on road, among all rules");
  }

  @Test
  void doesNotPassARuleWithoutAProof() {
    CheckReport report = RuleChecker.check(atFirstRow(false), HARD, Budget.steps(1000));
    assertThat(report.outcome()).isEqualTo(Outcome.INTERRUPTED);
    assertThat(report.summary()).contains("undecided", "was not proved", "pieces");
  }

  @Test
  void refutesOnAPieceWhereTheWholeIsTooHard() {
    assertThat(assertShrunk(atFirstRow(true), HARD, Budget.steps(1000)).summary())
        .contains("on a piece of hard");
  }

  /** Acts once: it selects a column of row 0, or else renews that row. */
  private static Rule atFirstRow(boolean wrong) {
    return Rule.atEachRow(
        "AtFirstRow",
        (cover, row) -> {
          if (row == 0 && wrong) {
            cover.select(cover.columnOf(row, 0));
          } else if (row == 0 && cover.columns().length >= 60) {
            cover.addRow(cover.columnsOf(row));
            cover.dropRow(row);
          }
        });
  }

  @Test
  void saysWhenTheRuleNeverActs() {
    Rule idle = Rule.onWholeGraph("Idle", state -> {});
    assertThat(RuleChecker.check(idle, ROAD).outcome()).isEqualTo(Outcome.NEVER_FIRED);
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    Outcome outcome = RuleChecker.check(atFirstRow(false), HARD, Budget.unlimited()).outcome();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome).isEqualTo(Outcome.INTERRUPTED);
  }

  @Test
  void refusesAQuestionThatTheRuleIsNotWrittenFor() {
    assertThatThrownBy(() -> RuleChecker.check(Rules.get("Isolated"), ROAD.total()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not written for total domination");
  }
}
