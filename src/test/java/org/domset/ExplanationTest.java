package org.domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.reduce.RuleSet;
import org.domset.reduce.Step;
import org.domset.run.Budget;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  private static final Instance STAR = Instance.of("star", Graph.parse("a-hub b-hub"));

  @Test
  void namesTheRuleTheStepAndTheDominator() {
    Solution solution = Pipeline.solve(STAR, Options.recording(true));
    assertThat(solution.why("hub").decidedBy()).isEqualTo("RuleOne");
    assertThat(solution.why("hub").step().map(Step::number)).contains(1);
    assertThat(solution.why("a").toString())
        .startsWith(
            "Vertex a. It is not in the set. RuleOne left it nothing to dominate in step 1.")
        .endsWith("It is dominated by hub.");
  }

  @Test
  void namesTheSolverTheCoverRuleOrTheQuestion() {
    Instance petersen = Instance.of("petersen", Generators.named("petersen"));
    Solution solved = Pipeline.solve(petersen, Rules.none(), Budget.steps(100_000));
    assertThat(solved.why(1).decidedBy()).isEqualTo("auto");
    assertThat(Pipeline.reduce(STAR, Rules.named("ColumnDominance")).why("a").decidedBy())
        .isEqualTo("ColumnDominance");
    assertThat(Pipeline.solve(STAR.withSelected("a")).why("a").decidedBy())
        .isEqualTo("the question");
  }

  @Test
  void givesTheReasonOfARuleOnTheCoverInTheUsersLabels() {
    RuleSet rules = Rules.named("Deletion", "ColumnDominance");
    Instance apart = Instance.of("apart", Graph.parse("alone a-hub b-hub"));
    assertThat(Pipeline.reduce(apart, rules, Options.recording(true)).why("b"))
        .hasToString(
            "Vertex b. ColumnDominance dropped it in step 3, on the cover. The rows of b are among the rows of hub, which can take its place: drop b.");
  }

  @Test
  void namesTheRowsOfAVertexInTheKernel() {
    assertThat(Pipeline.reduce(STAR, Rules.none()).why("a").toString())
        .endsWith("It is a column in the rows [a] and [hub].");
  }

  @Test
  void namesTheLiftingThatPutAVertexIn() {
    Instance ring = Instance.of(Covers.cycle(7));
    Solution solution =
        Pipeline.solve(ring, Rules.named("UnitRow", "Folding"), Options.recording(true));
    List<String> folded =
        solution.labels().stream()
            .map(label -> solution.why(label).toString())
            .filter(text -> text.contains("Folding took it out"))
            .toList();
    assertThat(folded)
        .isNotEmpty()
        .allMatch(text -> text.matches(".*the lifting of step \\d, Folding, put it in.*"));
  }

  @Test
  void saysHowToGetTheSteps() {
    Reduction reduction = Pipeline.reduce(STAR);
    assertThat(reduction.why("hub").toString()).contains("recording(true)");
    assertThatThrownBy(reduction::steps).hasMessageContaining("recording(true)");
  }
}
