package org.domset.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.domset.notebook.Domset.allRules;
import static org.domset.notebook.Domset.graph;
import static org.domset.notebook.Domset.greedy;
import static org.domset.notebook.Domset.grid;
import static org.domset.notebook.Domset.noRules;
import static org.domset.notebook.Domset.path;
import static org.domset.notebook.Domset.patterns;
import static org.domset.notebook.Domset.reduce;
import static org.domset.notebook.Domset.roadLike;
import static org.domset.notebook.Domset.rules;
import static org.domset.notebook.Domset.solve;
import static org.domset.notebook.Domset.star;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Patterns;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.notebook.Domset;
import org.domset.reduce.Step;
import org.domset.testing.Covers;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Scene;
import org.domset.view.layout.Layout;
import org.domset.view.plot.Plots;
import org.domset.view.plot.SolvePlots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What pictures say, and that any instance can be drawn. */
class PicturesTest {
  static Stream<Instance> oddInstances() {
    return Stream.of(
        Instance.of("empty", Graph.builder(0).build()),
        graph("a"),
        graph("a b c-d"),
        star(400),
        grid(4, 4).withinDistance(2).withSelected(1).withRedundant(2),
        path(6).total(),
        Instance.hittingSet("sets", Cover.builder(3).addRow(0, 1).addRow(1, 2).build()));
  }

  @ParameterizedTest
  @MethodSource("oddInstances")
  void everyResultIsStaticSvgWithFiniteNumbers(Instance instance) {
    Reduction reduction = reduce(instance);
    Solution solution = solve(instance, greedy());
    for (Picture picture :
        List.of(
            Pictures.of(instance),
            Pictures.of(reduction),
            Pictures.of(solution),
            Plots.degrees(instance),
            Plots.effects(reduction),
            Plots.components(reduction),
            SolvePlots.progress(List.of(solution)))) {
      assertThat(Markup.of(picture).writing()).isNotBlank();
      assertThat(picture.svg()).doesNotContain("NaN", "Infinity", "<script", "href", "<style");
    }
    for (Object result : List.of(instance, reduction, solution)) {
      assertThat(Markup.shown(result).texts("strong")).hasSize(1);
    }
  }

  @Test
  void aStepShowsBothStatesItsRolesAndItsReason() {
    Reduction reduction = reduce(graph("leaf-hub hub-x hub-y x-z y-z"), rules("RuleOne"));
    Markup step = Markup.of(Pictures.of(reduction.steps().get(0)));
    assertThat(step.texts("text"))
        .contains(
            "Before", "After", "covered: needs no dominator", "candidates of leaf", "need of hub");
    assertThat(step.texts("text")).filteredOn("witness"::equals).hasSize(2);
    assertThat(step.writing())
        .contains("One of the candidates of leaf must be selected", "The step selects hub.");
  }

  @Test
  void aStepOnTheCoverShowsColumnsAndRows() {
    Step step = reduce(graph("a-hub b-hub"), rules("ColumnDominance")).steps().get(0);
    Markup picture = Markup.of(Pictures.of(step));
    assertThat(picture.texts("text"))
        .contains("column: may be selected", "row: must be hit", "column that is gone", "[hub]");
    assertThat(picture.writing()).contains("The step drops a.");
    assertThat(Markup.of(Pictures.of(step.before())).texts("text"))
        .contains("column: may be selected", "[a]");
  }

  @Test
  void aReductionShowsJustTheColumnsOfItsKernel() {
    Reduction reduction = reduce(roadLike(1500, 1), allRules().minus("Exchange", "SmallExact"));
    Scene scene = Drawable.of(reduction).scene();
    assertThat(IntStream.range(0, scene.graph().vertexCount()).mapToObj(scene.marks()))
        .filteredOn(mark -> mark == Mark.FREE || mark == Mark.COVERED)
        .isNotEmpty()
        .hasSize(reduction.kernel().columnCount());
  }

  @Test
  void aKernelKeepsItsLabels() {
    Reduction reduction = reduce(graph("a-b b-c"), noRules());
    assertThat(Markup.of(Pictures.of(reduction.kernel())).texts("text")).contains("a", "[c]");
    assertThat(Markup.shown(reduction.why("a")).texts("text")).contains("[a]", "[b]");
  }

  @Test
  void aPatternShowsItsExchangeAndItsCode() {
    Patterns patterns = patterns(reduce(Covers.cycle(3), noRules()));
    Markup card = Markup.shown(patterns.get(0));
    assertThat(card.writing()).contains("Pattern 0: 3 places", "exchange c0 for");
    assertThat(card.texts("text")).contains("selected", "is exchanged for");
    assertThat(card.texts("code")).containsExactly(patterns.get(0).code());
    assertThat(Markup.shown(patterns).texts("th")).contains("places", "known_as");
  }

  @Test
  void aHugeGraphIsDrawnInPartAndSaysSo() {
    Picture picture = Pictures.of(path(50_000));
    assertThat(Markup.of(picture).writing()).contains("This is a part", "50,000");
    assertThat(picture.svg().length()).isLessThan(200_000);
  }

  @Test
  void aRoadGraphHasShortEdgesAndTheSameLayoutEachTime() {
    Graph graph = roadLike(1000, 1).graph();
    Layout layout = Layout.of(graph);
    double length = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbours(u)) {
        length += Math.hypot(layout.x(u) - layout.x(v), layout.y(u) - layout.y(v));
      }
    }
    assertThat(length / (2 * graph.edgeCount())).isLessThan(layout.width() / 20);
    assertThat(Layout.of(graph).x(500)).isEqualTo(layout.x(500));
  }

  @Test
  void aNeighbourhoodHoldsJustTheVerticesInReach() {
    assertThat(Markup.of(Pictures.around(path(20), 10, 2)).texts("text"))
        .contains("8", "9", "10", "11", "12")
        .doesNotContain("7", "13");
    assertThatThrownBy(() -> Pictures.around(path(20), 21, 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("21");
  }

  @Test
  void aSwapNamesWhoLeaves() {
    Picture swap = Domset.drawSwap(path(3), List.of(1, 3), 2);
    assertThat(Markup.of(swap).writing())
        .contains("depends on 1 and 3", "they leave", "private to 1 and 3", "is exchanged for");
  }

  @Test
  void aPictureIsSavedOnlyAsSvg(@TempDir Path folder) {
    Picture picture = Pictures.of(path(3));
    picture.save(folder.resolve("new/path.svg").toString());
    assertThat(folder.resolve("new/path.svg")).hasContent(picture.svg());
    assertThatThrownBy(() -> picture.save(folder.resolve("path.png").toString()))
        .hasMessageContaining("End the name with .svg");
  }
}
