package org.domset.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.domset.experiment.store.StoredRun;
import org.domset.experiment.store.StoredRun.Answer;
import org.domset.experiment.store.StoredRun.Input;
import org.domset.experiment.store.StoredRun.Outcome;
import org.domset.experiment.store.StoredRun.Setup;
import org.domset.run.host.Build;
import org.domset.view.ExperimentPlots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Summaries, plots and exports of rows that are small enough to check by hand. */
class ResultsTest {
  private static final Input ROAD = new Input("r", "1", "road", BigDecimal.valueOf(20), true, null);
  private static final Input OTHER = new Input("o", "2", "", null, false, null);
  private static final Results RESULTS =
      results(
          row(ROAD, "a", 20, 20, 1),
          row(ROAD, "b", 25, 10, 4),
          row(OTHER, "a", 60, 30, 2),
          row(OTHER, "b", 80, 40, 8),
          row(OTHER, "b", new Outcome("failed", 0.1, null, null, "It crashed.")));

  private static Results results(StoredRun... rows) {
    return new Results(Path.of("out"), List.of(rows), 0);
  }

  private static StoredRun row(Input input, String solver, int size, int bound, double seconds) {
    String status = size == bound ? "optimal" : "unproved";
    return row(
        input, solver, new Outcome(status, seconds, new Answer(100, 99, size, bound), null, ""));
  }

  private static StoredRun row(Input input, String solver, Outcome outcome) {
    Setup setup = new Setup(solver, "none", List.of(), "", 10.0, null, 1, false, "", false);
    return new StoredRun(
        "id", input, setup, 0, outcome, new StoredRun.Origin(Build.VERSION, "17", "", "", ""));
  }

  private static StoredRun valued(Input input, String solver, int value, int bound) {
    BigDecimal found = BigDecimal.valueOf(value, 1);
    BigDecimal proved = BigDecimal.valueOf(bound, 1);
    Answer answer =
        "--costs".equals(input.question())
            ? new Answer(100, 99, 500 - value, 1, found, proved, null, null)
            : new Answer(100, 99, 5, 0, null, null, found, proved);
    return row(input, solver, new Outcome("unproved", 1, answer, null, ""));
  }

  @Test
  void costsAndCoverageTakeThePlaceOfTheSize() {
    Input priced = new Input("p", "3", "", null, false, "--costs");
    Input limited = new Input("l", "4", "", null, false, "--at-most 5");
    Table runs =
        results(
                valued(priced, "a", 200, 100),
                valued(priced, "b", 250, 225),
                valued(limited, "a", 80, 100),
                valued(limited, "b", 40, 50))
            .table();
    assertThat(runs.doubleColumn("excess").asList()).containsExactly(0.0, 5.0, 0.0, 4.0);
    assertThat(runs.doubleColumn("gap").asList()).containsExactly(50.0, 10.0, 20.0, 20.0);
    assertThat(runs.doubleColumn("pace_score").asList()).containsExactly(100.0, 56.25, 100.0, 25.0);
    assertThat(runs.booleanColumn("disagrees").asList()).containsExactly(false, true, false, true);
  }

  @Test
  void scoresFollowTheCompetition() {
    // u = 2 · 20 gives (15 / 20)², and u = n = 100 gives (20 / 40)².
    assertThat(RESULTS.table().doubleColumn("pace_score").asList())
        .containsExactly(100.0, 56.25, 100.0, 25.0, 0.0);
    assertThat(Exports.markdown(RESULTS.summary()))
        .isEqualTo(
            """
            | setting | runs | proved | best | failed | gap | pace_score | median_seconds | max_seconds |
            | ------- | ---: | -----: | ---: | -----: | --: | ---------: | -------------: | ----------: |
            | a       |    2 |      1 |    2 |      0 |  25 |    100.000 |            1.5 |           2 |
            | b       |    3 |      0 |    0 |      1 |  55 |     27.083 |            6.0 |           8 |
            """);
  }

  @Test
  void groupsByFamilyAndByInstance() {
    Table families = RESULTS.byFamily();
    assertThat(families.stringColumn("family"))
        .containsExactly("road", "road", "unknown", "unknown");
    assertThat(families.intColumn("runs")).containsExactly(1, 1, 1, 2);
    assertThat(RESULTS.byInstance("size").doubleColumn("b")).containsExactly(25.0, 80.0);
    assertThatThrownBy(() -> RESULTS.byInstance("status")).hasMessageContaining("lower_bound");
  }

  @Test
  void contradictionsAreFlagged() {
    assertThat(RESULTS.table().booleanColumn("disagrees").any()).isFalse();
    for (Results wrong :
        List.of(
            results(row(ROAD, "a", 21, 21, 1)),
            results(row(ROAD, "a", 19, 10, 1)),
            results(row(OTHER, "a", 70, 61, 1), row(OTHER, "b", 60, 1, 1)))) {
      assertThat(wrong.warnings()).singleElement().asString().contains(", a DISAGREES");
    }
  }

  @Test
  void plotsNameTheSettings() {
    assertThat(ExperimentPlots.cactus(RESULTS).svg()).contains(">a (1)<", ">b (0)<");
    assertThat(ExperimentPlots.scatter(RESULTS, "a", "b", "size").svg())
        .contains(">a: size<", ">b: size<", ">road<");
    assertThatThrownBy(() -> ExperimentPlots.scatter(RESULTS, "a", "c", "size"))
        .hasMessageContaining("\"a\", \"b\"");
  }

  @Test
  void exportsEscapeTheirCells(@TempDir Path folder) {
    Table table =
        Table.create(
            StringColumn.create("a_b", "50% & $x|y", "[z]"),
            DoubleColumn.create("t", 1.25, Double.NaN));
    Exports.save(table, folder.resolve("t.tex"));
    assertThat(folder.resolve("t.tex"))
        .content()
        .isEqualToIgnoringWhitespace(
            """
            \\begin{tabular}{lr} \\hline
            a\\_b & t \\\\ \\hline
            50\\% \\& \\$x\\textbar{}y & 1.25 \\\\
            {[}z] & \\\\ \\hline
            \\end{tabular}
            """);
    assertThat(Exports.markdown(table)).contains("| a_b ", "| 50% \\& \\$x\\|y | 1.25 |");
    assertThatThrownBy(() -> Exports.save(table, folder.resolve("t.xls")))
        .hasMessageContaining(".tex");
  }
}
