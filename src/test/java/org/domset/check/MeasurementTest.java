package org.domset.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Rules;
import org.domset.graph.Generators;
import org.domset.io.Inputs;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleSet;
import org.domset.run.Budget;
import org.domset.testing.RealInstances;
import org.domset.view.Tables;
import org.domset.view.html.Html;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class MeasurementTest {
  private static final Instance ROAD = Instance.of("road", Generators.roadLike(400, 1));
  private static final Budget STEPS = Budget.steps(5_000_000);

  @Test
  void measuresWhatARuleAdds() {
    Measurement alone =
        Measurement.of(Rules.get("RuleOne"), ROAD, Rules.named("CoveredLeaf"), STEPS);
    assertThat(alone.columnsWithout()).isEqualTo(400);
    assertThat(alone.columnsWith()).isLessThan(300);
    assertThat(alone.hits()).isPositive();
    assertThat(alone.optimumWith())
        .hasValue(Pipeline.solve(ROAD, STEPS).size())
        .isEqualTo(alone.optimumWithout());
    assertThat(alone.note()).isEmpty();
  }

  @Test
  void measuresACoverRuleOnAHittingSet() {
    Instance sets = Instance.of(ROAD.cover());
    Measurement rows = Measurement.of(Rules.get("RowDominance"), sets, Rules.none(), STEPS);
    assertThat(rows.rowsWith()).isEqualTo(400 - rows.hits()).isLessThan(400);
    assertThat(rows.optimumWith()).isPresent().isEqualTo(rows.optimumWithout());
  }

  @Test
  void aCoverRuleGetsNoCreditForOneMoreTurnOfTheOthers() {
    Instance roads = Instance.of("roads", Generators.roadLike(6000, 1));
    Measurement idle = Measurement.of(Rule.onWholeCover("Idle", cover -> {}), roads, Rules.paper());
    assertThat(idle.columnsWithout())
        .isEqualTo(idle.columnsWith())
        .isLessThan(Pipeline.reduce(roads, Rules.paper()).kernel().columnCount());
  }

  @Test
  void aWrongRuleIsCreditedWithNothing() {
    Rule rule = Rule.atEachRow("First", (cover, row) -> cover.select(cover.columnOf(row, 0)));
    Table table = Tables.measurements(List.of(Measurement.of(rule, ROAD, Rules.none(), STEPS)));
    assertThat(table.getString(0, "note")).startsWith("WRONG: it changes the optimum from");
    assertThat(Html.render(table).orElseThrow().content()).contains("<em>WRONG: it changes");
    assertThat(table.column("columns_saved").isMissing(0)).isTrue();
    assertThat(table.intColumn("optimum_with").getInt(0))
        .isGreaterThan(table.intColumn("optimum_without").getInt(0));
  }

  @Test
  void theMaskIsFoundOutOnARealRoadMap() {
    Instance map = Inputs.read(RealInstances.path("ds/exact/exact_091.gr"));
    Measurement mask = Measurement.of(WrongRules.intMask(), map, STEPS);
    assertThat(mask.refuted()).as("%s", mask).isTrue();
  }

  @Test
  void aRuleThatLeavesNoSolutionIsWrong() {
    Rule rule = Rule.atEachColumn("Drop", (cover, column) -> cover.dropColumn(column));
    Measurement drop = Measurement.of(rule, ROAD, Rules.none(), STEPS);
    assertThat(drop.refuted()).isTrue();
    assertThat(drop.note()).contains("WRONG", "no column left");
  }

  @Test
  void saysWhyThereAreNoHits() {
    Rule idle = Rule.onWholeGraph("Idle", state -> {});
    assertThat(Measurement.of(idle, ROAD).note()).isEqualTo("It ran, but never acted.");
    assertThat(Measurement.of(idle, ROAD.total()).note()).contains("NOT RUN", "total domination");
    assertThat(Measurement.of(idle, Instance.of(ROAD.cover())).note())
        .contains("NOT RUN", "hitting");
  }

  @Test
  void saysWhenTheOptimaAreNotProved() {
    Instance hard = Instance.of("hard", Generators.random(400, 1000, 1));
    Measurement open = Measurement.of(Rules.get("RuleOne"), hard, Rules.none(), Budget.steps(100));
    assertThat(open.optimumWith()).isEmpty();
    assertThat(open.refuted()).isFalse();
    assertThat(open.note()).contains("not proved");
  }

  @Test
  void saysWhenTheRulesWereCutShort() {
    Rule stopper = Rule.onWholeGraph("Stopper", state -> state.run().stop());
    assertThat(Measurement.of(stopper, ROAD, Rules.none()).note()).startsWith("CUT SHORT");
  }

  @Test
  void aRuleKeepsItsPlaceInTheBase() {
    Rule mine = Rule.atEachVertex("Mine", (state, u) -> {});
    RuleSet first = Rules.all().plusFirst(mine);
    assertThat(Lineups.with(mine, first).rules()).isEqualTo(first.rules());
    assertThat(Lineups.with(mine.trusted(), first).order()).isEqualTo(first.order());
    assertThat(Measurement.of(Rules.get("RuleOne"), ROAD, Rules.paper(), STEPS).hits())
        .isEqualTo(
            Pipeline.reduce(ROAD, Rules.paper()).effects().stream()
                .filter(effect -> effect.rule().equals("RuleOne"))
                .findAny()
                .orElseThrow()
                .hits());
  }
}
