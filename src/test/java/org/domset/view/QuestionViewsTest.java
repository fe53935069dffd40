package org.domset.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.domset.notebook.Domset.bestCoverage;
import static org.domset.notebook.Domset.clauses;
import static org.domset.notebook.Domset.compare;
import static org.domset.notebook.Domset.components;
import static org.domset.notebook.Domset.coverageCurve;
import static org.domset.notebook.Domset.directed;
import static org.domset.notebook.Domset.draw;
import static org.domset.notebook.Domset.drawAnnealing;
import static org.domset.notebook.Domset.drawCores;
import static org.domset.notebook.Domset.drawExchange;
import static org.domset.notebook.Domset.drawNeeds;
import static org.domset.notebook.Domset.drawRecombination;
import static org.domset.notebook.Domset.drawSteps;
import static org.domset.notebook.Domset.drawSwap;
import static org.domset.notebook.Domset.drawTables;
import static org.domset.notebook.Domset.graph;
import static org.domset.notebook.Domset.grid;
import static org.domset.notebook.Domset.history;
import static org.domset.notebook.Domset.hittingSet;
import static org.domset.notebook.Domset.lengths;
import static org.domset.notebook.Domset.noRules;
import static org.domset.notebook.Domset.path;
import static org.domset.notebook.Domset.plotCoverage;
import static org.domset.notebook.Domset.plotProgress;
import static org.domset.notebook.Domset.plotScatter;
import static org.domset.notebook.Domset.reduce;
import static org.domset.notebook.Domset.rules;
import static org.domset.notebook.Domset.solve;
import static org.domset.notebook.Domset.steps;
import static org.domset.notebook.Domset.table;
import static org.domset.notebook.Domset.withCosts;
import static org.domset.notebook.Domset.withDemands;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.experiment.Experiment;
import org.domset.experiment.Results;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.run.Option;
import org.domset.view.explorer.Story;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Stroke;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Cards, tables and pictures of costs and the other questions. */
class QuestionViewsTest {
  private static final Option STEPS = steps(20_000);

  /** Its cheapest set is not its smallest. */
  private static final Instance PRICED =
      graph("a-b b-c").withCosts(Map.of("a", 1.5, "b", 4, "c", 2));

  /** The direct way from a to c is the longer one. */
  private static final Table ROADS =
      Table.create(
          StringColumn.create("from", "a", "b", "a"),
          StringColumn.create("to", "b", "c", "c"),
          DoubleColumn.create("km", 0.1, 0.2, 0.7));

  @Test
  void aCardSaysWhatTheSetIsJudgedBy() {
    assertThat(card(solve(PRICED)))
        .contains("Cost 3.5 with 2 vertices, proved optimal", "lower bound 3.5")
        .contains("costs from 1.5 to 4");
    assertThat(card(bestCoverage(path(9).withCovered(9), 2, STEPS)))
        .contains("6 of 8 covered by 2 vertices", "upper bound 6", "with at most 2 vertices");
    assertThat(card(reduce(PRICED))).contains("at a cost of 3.5", "cost offset 3.5");
    assertThat(card(path(4).connected().dominatedTimes(2)))
        .contains("each vertex dominated 2 times · a connected set");
  }

  @Test
  void theGapIsOneOfCosts() {
    Solution rough = solve(costly(grid(9, 9)), noRules(), steps(0));
    double gap = rough.cost() - rough.costBound();
    assertThat(gap).isPositive().isNotEqualTo(rough.size() - rough.lowerBound());
    assertThat(card(rough)).contains("so at most " + (int) gap + " above the optimum");
  }

  @Test
  void columnsAreAddedOnlyWhereTheQuestionHasThem() {
    assertThat(table(path(3)).columnNames()).doesNotContain("cost", "demand");
    assertThat(compare(path(3).total()).columnNames()).doesNotContain("question", "cost");
    Solution cheapest = solve(PRICED, noRules());
    assertThat(table(cheapest).doubleColumn("cost").asList()).containsExactly(1.5, 4.0, 2.0);
    assertThat(history(cheapest).doubleColumn("cost_bound").asList()).endsWith(3.5);
    assertThat(components(cheapest).doubleColumn("cost").sum()).isEqualTo(3.5);
    assertThat(clauses(reduce(PRICED, noRules())).doubleColumn("cost").removeMissing().asList())
        .containsExactly(1.5, 4.0, 2.0);
    Table all = compare(List.of(PRICED, path(5).atMost(1)), STEPS);
    assertThat(all.doubleColumn("cost").asList()).containsExactly(3.5, 1.0);
    assertThat(all.doubleColumn("covered_bound").get(1)).isEqualTo(3);
    assertThat(all.getString(1, "question")).isEqualTo("best coverage with at most 1 vertex");
  }

  @Test
  void costsAndDemandsComeFromTables() {
    Table numbers =
        Table.create(StringColumn.create("site", "b", "a"), IntColumn.create("n", 7, 3));
    Table vertices = table(withDemands(withCosts(graph("a-b"), numbers), numbers));
    assertThat(vertices.doubleColumn("cost").asList()).containsExactly(3.0, 7.0);
    assertThat(vertices.doubleColumn("demand").asList()).containsExactly(3.0, 7.0);
  }

  @Test
  void serviceFollowsTheShortestWay() {
    Solution solution = solve(graph(ROADS, lengths("km")).withinRadius(1).selectOnly("a"));
    assertThat(edges(solution, Stroke.SERVING)).containsExactly("a-b", "b-c");
    assertThat(table(solution).doubleColumn("length").asList()).containsExactly(0.0, 0.1, 0.3);
    assertThat(Markup.of(draw(solution)).texts("text")).contains("0.1", "0.2", "0.7", "length");
  }

  @Test
  void serviceNeverRunsAgainstAnArc() {
    Table arcs =
        Table.create(
            StringColumn.create("from", "a", "a", "c", "d"),
            StringColumn.create("to", "b", "c", "d", "b"));
    Solution solution = solve(graph(arcs, directed()).withinDistance(2).selectOnly("a"));
    assertThat(edges(solution, Stroke.SERVING)).containsExactly("a-b", "a-c", "c-d");
    assertThat(Markup.of(draw(solution)).writing()).contains("one way only");
  }

  @Test
  void backupShowsEachServer() {
    Solution solution =
        solve(graph("a-b b-c").dominateOnly("b").withRedundant("b").dominatedTimes(2), STEPS);
    assertThat(table(solution).getString(1, "servers")).isEqualTo("a, c");
    assertThat(edges(solution, Stroke.SERVING)).containsExactly("a-b", "b-c");
  }

  @Test
  void aConnectedSetShowsItsEdges() {
    assertThat(edges(solve(path(5).connected(), STEPS), Stroke.WITHIN))
        .containsExactly("2-3", "3-4");
    assertThat(edges(solve(path(4).total()), Stroke.WITHIN)).isEmpty();
  }

  @Test
  void coverageMarksWhatItLeavesOut() {
    Solution solution = bestCoverage(graph("a-b b-c d e").withCovered("e"), 1, STEPS);
    assertThat(List.of(0, 1, 2, 3, 4))
        .map(Drawable.of(solution).scene().marks()::apply)
        .containsExactly(Mark.FREE, Mark.SELECTED, Mark.FREE, Mark.MISSED, Mark.COVERED);
    assertThat(Markup.of(draw(bestCoverage(hittingSet("a b, b c, d"), 1, STEPS))).writing())
        .contains("row that is not hit");
  }

  @Test
  void costsAreNumbersOrSizes() {
    assertThat(Markup.of(draw(PRICED)).texts("text")).contains("1.5", "4", "2", "cost");
    assertThat(Markup.of(draw(reduce(PRICED, noRules()).kernel())).texts("text"))
        .contains("1.5", "4", "2");
    for (int side : List.of(12, 20)) {
      assertThat(Markup.of(draw(costly(grid(side, side)))).writing())
          .contains("size: cost, from 2 to 14");
    }
  }

  @Test
  void noPictureOfAReductionTakesACountForACost() {
    Reduction folded = reduce(PRICED, rules("RowDominance", "Folding", "UnitRow"));
    assertThat(folded.steps("Folding")).isNotEmpty();
    folded.steps().forEach(step -> assertThat(draw(step).toString()).doesNotContain("offset"));
    assertThat(drawSteps(folded).toString())
        .contains("The cost offset is 3.5.")
        .doesNotContain("Offset");
    assertThat(new Gson().toJson(Story.of(folded, OptionalInt.empty())))
        .contains("\"tally\":\"selected\"", "The cost offset is 3.5.", "It costs 1.5.");
  }

  @Test
  void lessonsShowCostsOrRefuseThemByName() {
    assertThat(drawExchange(PRICED, List.of("b"), List.of("a", "c")).toString())
        .contains("Size 1, cost 4, and", "Size 2, cost 3.5, and");
    List<String> set = List.of("b");
    List<Function<Instance, Picture>> counting =
        List.of(
            g -> drawCores(g),
            g -> drawTables(g, set),
            g -> drawAnnealing(g, 1),
            g -> drawRecombination(g, set, set),
            g -> drawSwap(g, set));
    Instance sets = hittingSet("a b, b c");
    for (Function<Instance, Picture> lesson : counting) {
      assertThatThrownBy(() -> lesson.apply(PRICED)).hasMessageContaining("not made for costs");
      assertThatThrownBy(() -> lesson.apply(sets.atMost(1))).hasMessageContaining("best coverage");
    }
    assertThatThrownBy(() -> drawNeeds(sets.dominatedTimes(2), "a"))
        .hasMessageContaining("backup domination");
  }

  @Test
  void progressIsPlottedInWhatCounts() {
    assertThat(Markup.of(plotProgress(solve(PRICED))).writing())
        .contains("Best cost 3.5, best lower bound 3.5.");
    assertThat(Markup.of(plotProgress(bestCoverage(path(9), 2, STEPS))).writing())
        .contains("Best coverage 6, best upper bound 6.");
    assertThatThrownBy(() -> plotProgress(solve(PRICED), solve(path(3))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cost", "size");
  }

  @Test
  void theCurveHasARowForEachLimit() {
    Table curve = coverageCurve(path(8), 3, STEPS);
    assertThat(curve.intColumn("k").asList()).containsExactly(1, 2, 3);
    assertThat(curve.doubleColumn("covered").asList()).containsExactly(3.0, 6.0, 8.0);
    assertThat(curve.doubleColumn("percent").asList()).containsExactly(37.5, 75.0, 100.0);
    assertThat(Markup.of(plotCoverage(curve)).writing()).contains("each set is optimal");
    curve.doubleColumn("covered_bound").set(1, 7.0);
    assertThat(Markup.of(plotCoverage(curve)).writing()).contains("For 1 of the 3 values of k");
    assertThatThrownBy(() -> plotCoverage(table(path(3)))).hasMessageContaining("coverageCurve");
  }

  @Test
  void anExperimentIsShownInCosts(@TempDir Path folder) {
    Results runs = Experiment.of(folder, List.of(PRICED), noRules(), rules("Folding"), STEPS).run();
    assertThat(card(runs)).contains("the best size, cost or coverage known");
    List<String> settings = runs.settings();
    assertThat(Markup.of(plotScatter(runs, settings.get(0), settings.get(1), "cost")).texts("text"))
        .contains("Each instance, by cost", "3.6");
  }

  private static Instance costly(Instance numbered) {
    return numbered.withCosts(label -> 2 + 3 * (Integer.parseInt(label) % 5));
  }

  private static String card(Object value) {
    return Markup.shown(value).texts("div").get(0);
  }

  private static List<String> edges(Solution solution, Stroke stroke) {
    Drawable drawn = Drawable.of(solution);
    Graph graph = drawn.graph();
    List<String> edges = new ArrayList<>();
    graph.forEachEdge(
        (u, v) -> {
          if (drawn.scene().strokes().of(u, v) == stroke) {
            edges.add(graph.label(u) + "-" + graph.label(v));
          }
        });
    return edges;
  }
}
