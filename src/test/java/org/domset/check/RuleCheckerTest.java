package org.domset.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Rules;
import org.domset.check.CheckReport.Outcome;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.reduce.Rule;
import org.domset.testing.Covers;
import org.domset.testing.States;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RuleCheckerTest {
  static List<Rule> wrongRules() {
    return WrongRules.misreadings();
  }

  @ParameterizedTest
  @MethodSource("wrongRules")
  void refutesWithASmallCounterexample(Rule rule) {
    CheckReport report = RuleChecker.check(rule);
    assertThat(report.outcome()).as("%s", report).isEqualTo(Outcome.REFUTED);
    Counterexample example = report.counterexample().orElseThrow();
    assertThat(example.instance().graph().vertexCount()).isLessThanOrEqualTo(10);
    assertThat(example.optimum()).isEqualTo(Covers.optimum(example.instance().cover()));
    assertThat(example.step()).isPresent();
    assertThat(RuleChecker.check(rule, example.instance()).outcome()).isEqualTo(Outcome.REFUTED);
  }

  static List<Rule> elusiveRules() {
    return Stream.of(WrongRules.elusive(), WrongCoverRules.all()).flatMap(List::stream).toList();
  }

  @ParameterizedTest
  @MethodSource("elusiveRules")
  void refutesWithCodeThatRebuildsTheFailure(Rule rule) {
    CheckReport report = RuleChecker.check(rule);
    assertThat(report.outcome()).as("%s", report).isEqualTo(Outcome.REFUTED);
    Counterexample example = report.counterexample().orElseThrow();
    Instance rebuilt = Rebuilt.from(example.code());
    assertThat(Rebuilt.choices(rebuilt)).isLessThanOrEqualTo(14);
    assertThat(example.step()).isPresent();
    assertThat(rebuilt.verify(example.optimalSet()).isValid()).isTrue();
    assertThat(RuleChecker.check(rule, rebuilt).outcome()).isEqualTo(Outcome.REFUTED);
  }

  @Test
  void givesBothOptimaAndTheCode() {
    Rule rule = Rule.atEachVertex("Greedy", (state, u) -> state.select(state.candidates(u)[0]));
    CheckReport report = RuleChecker.check(rule, States.state("0-1 1-2 2-3 C=3 R=3"));
    Counterexample example = report.counterexample().orElseThrow();
    assertThat(report.summary())
        .isEqualTo("Greedy is wrong. The optimum is 1, but the rule makes it 2.");
    assertThat(example.optimalSet()).containsExactly("1");
    assertThat(example.optimumByRule()).hasValue(2);
    assertThat(example.code()).isEqualTo("graph(\"0-1 1-2 2-3\").withCovered(3).withRedundant(3)");
  }

  @Test
  void aRuleThatNeverFiresDoesNotPass() {
    CheckReport report = RuleChecker.check(Rule.onWholeGraph("Idle", state -> {}), 10, 0);
    assertThat(report.outcome()).isEqualTo(Outcome.NEVER_FIRED);
    assertThat(report.summary()).contains("nothing is known");
  }

  @Test
  void aPassIsNoProof() {
    assertThat(RuleChecker.check(Rules.get("Isolated"), 10, 0).summary())
        .contains("vertex cover on all", "mutations", "scattered", "Not covered: ", "no proof");
  }

  @Test
  void reportsAnException() {
    CheckReport report =
        RuleChecker.check(Rule.atEachVertex("Third", (state, u) -> state.neighbour(u, 2)));
    assertThat(report.outcome()).isEqualTo(Outcome.THREW);
    assertThat(report.summary()).contains("IndexOutOfBounds");
    assertThat(report.counterexample().orElseThrow().code()).isEqualTo("graph(\"0-1\")");
  }

  @Test
  void endsARuleThatLoops() {
    Rule onGraph = Rule.atEachVertex("Loop", (state, u) -> spinWhile(() -> state.degree(u) > 0));
    Rule onCover = Rule.atEachRow("Loop", (cover, row) -> spinWhile(() -> cover.hasRow(row)));
    for (Rule rule : List.of(onGraph, onCover)) {
      Examination examination = new Examination(rule);
      CheckReport report =
          examination.watch(new SmallStatesCheck(examination, 0, 0)::run, Duration.ofMillis(100));
      assertThat(report.outcome()).isEqualTo(Outcome.DID_NOT_END);
      assertThat(report.counterexample()).isPresent();
    }
  }

  private static void spinWhile(BooleanSupplier condition) {
    while (condition.getAsBoolean()) {
      Thread.onSpinWait();
    }
  }

  @Test
  void reportsARuleThatNeverGetsStuck() {
    Rule rule =
        Rule.atEachVertex(
            "Restless",
            (state, u) -> {
              int v = state.neighbour(u, 0);
              state.removeEdge(u, v).addEdge(u, v);
            });
    assertThat(RuleChecker.check(rule).outcome()).isEqualTo(Outcome.DID_NOT_END);
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    Outcome outcome = RuleChecker.check(Rules.get("Isolated"), Integer.MAX_VALUE, 0).outcome();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome).isEqualTo(Outcome.INTERRUPTED);
  }

  @Test
  void reportsACoverRuleThatThrowsOrNeverGetsStuck() {
    Rule third = Rule.atEachRow("Third", (cover, row) -> cover.columnOf(row, 2));
    assertThat(RuleChecker.check(third).outcome()).isEqualTo(Outcome.THREW);
    Rule restless =
        Rule.atEachRow(
            "Restless",
            (cover, row) -> {
              cover.addRow(cover.columnsOf(row));
              cover.dropRow(row);
            });
    assertThat(RuleChecker.check(restless).outcome()).isEqualTo(Outcome.DID_NOT_END);
  }

  @Test
  void passesARuleThatAddsAColumn() {
    CheckReport report = RuleChecker.check(WrongCoverRules.folding(), 1000, 0);
    assertThat(report.outcome()).as("%s", report).isEqualTo(Outcome.PASSED);
  }

  @Test
  void judgesARuleThatAddsAVertex() {
    assertThat(RuleChecker.check(leafRenewal(false), States.state("0-1 1-2 2-3")).summary())
        .contains("is wrong", "a rule added");
    assertThat(RuleChecker.check(leafRenewal(true), States.state("0-1 1-2 2-3")).outcome())
        .isEqualTo(Outcome.PASSED);
  }

  /** Puts a new leaf in the place of the leaf 0. */
  private static Rule leafRenewal(boolean lifts) {
    return Rule.atEachVertex(
        "Renewal",
        (state, u) -> {
          if (state.label(u).equals("0") && state.isFree(u) && state.degree(u) == 1) {
            int leaf = state.addVertex(state.neighbours(u));
            state.remove(u);
            if (lifts) {
              state.lift(0, set -> set.addAll(set.remove(leaf) ? List.of(u) : List.of()));
            }
          }
        });
  }

  @Test
  void theCodeKeepsLabelsInTheirOrder() {
    Instance named = Instance.of("named", Graph.parse("a b c d a-d b-d c-d"));
    Rule rule = Rule.atEachVertex("Any", (state, u) -> state.select(u));
    Counterexample example = RuleChecker.check(rule, named).counterexample().orElseThrow();
    assertThat(example.code()).isEqualTo("graph(\"a b c d a-d b-d c-d\")");
  }

  @Test
  void onlyNumbersCanBeIndices() {
    assertThatThrownBy(() -> Counterexample.atIndices(Instance.of("named", Graph.parse("a-b"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("labels are numbers");
  }
}
