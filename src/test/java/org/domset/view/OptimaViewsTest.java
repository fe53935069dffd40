package org.domset.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.optima.Optima;
import org.domset.run.Budget;
import org.domset.view.html.Html;
import org.junit.jupiter.api.Test;

class OptimaViewsTest {
  private static final Budget AMPLE = Budget.steps(100_000);
  private static final Instance TREE = Instance.of("tree", Graph.parse("a-b b-c b-d d-e e-f"));

  @Test
  void theTableHasARowForEachVertex() {
    assertThat(OptimaViews.table(Optima.of(TREE, AMPLE)).stringColumn("membership").asList())
        .containsExactly("never", "always", "never", "never", "sometimes", "sometimes");
    assertThat(OptimaViews.table(Optima.of(TREE.withCosts(v -> 2.5), AMPLE)).doubleColumn("cost"))
        .containsOnly(2.5);
  }

  @Test
  void theLegendNamesTheClassesThatOccur() {
    assertThat(OptimaViews.picture(Optima.of(TREE, AMPLE)).svg())
        .contains("always: in every optimum", "sometimes: in some", "never: in none")
        .doesNotContain("undecided");
    assertThat(OptimaViews.picture(Optima.of(TREE, Budget.steps(0))).svg()).contains(">undecided<");
    assertThat(OptimaViews.picture(Optima.of(Instance.parseSets("a b, b c"), AMPLE)).svg())
        .contains("always: in every optimum", "row: must be hit");
  }

  @Test
  void theCardCountsAndNames() {
    assertThat(Html.render(Optima.of(TREE, AMPLE)).orElseThrow().content())
        .contains("2 optima of size 2", "Always selected (1): b.", "selected (2): e and f.");
  }
}
