package org.domset.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.domset.notebook.Domset.check;
import static org.domset.notebook.Domset.path;
import static org.domset.notebook.Domset.reduce;
import static org.domset.notebook.Domset.rule;
import static org.domset.notebook.Domset.solve;

import java.util.List;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.reduce.Rule;
import org.domset.view.plot.Plots;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Whatever a user names, the name appears as that text, and never as markup. */
class EscapingTest {
  @ParameterizedTest
  @ValueSource(strings = {"<b>&\"", "=1+1", "a,b", "$x$ 'y'"})
  void inTables(String name) {
    Markup table = Markup.shown(Table.create(name, StringColumn.create(name, name)));
    assertThat(table.texts("strong")).containsExactly(name);
    assertThat(table.texts("th")).containsExactly(name);
    assertThat(table.texts("td")).containsExactly(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<b>&\"", "=1+1", "a,b"})
  void asInstanceRuleAndLabel(String name) {
    Instance instance = Instance.of(name, path(3).graph().withLabels(List.of("p", name, "q")));
    Rule rule = rule(name, (state, u) -> state.because("Take {u}.", u).select(u));
    Reduction reduction = reduce(instance, rule);
    Solution solution = solve(instance);

    assertThat(Markup.shown(instance).texts("strong")).containsExactly(name);
    assertThat(Markup.shown(reduction).texts("td")).contains(name);
    assertThat(Markup.shown(Tables.vertices(solution)).texts("td")).contains(name);
    assertThat(Markup.shown(solution.why(name)).texts("strong")).contains("Vertex " + name);
    assertThat(Markup.shown(check(rule)).texts("strong")).containsExactly(name + ": refuted");
    assertThat(Markup.of(Pictures.of(solution)).texts("text")).contains(name);
    assertThat(Markup.of(Plots.effects(reduction)).texts("text")).contains(name);
    assertThat(Markup.of(Plots.degrees(instance)).writing()).contains("Degrees of " + name);
    assertThat(Markup.shown(reduction.steps().get(0)).texts("text"))
        .contains(name, name + ", step 1");
  }
}
