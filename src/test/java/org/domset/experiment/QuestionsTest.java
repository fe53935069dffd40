package org.domset.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.experiment.plan.Variant;
import org.domset.io.Inputs;
import org.domset.io.ReadOption;
import org.domset.run.Budget;
import org.domset.run.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Experiments with costs and the further questions. */
public class QuestionsTest {
  private static final Budget STEPS = Budget.steps(20_000);

  @TempDir private Path folder;

  private static Instance roads(String last, ReadOption... options) {
    String text = "from,to,km\na,b,0.1\nb,c,0.2\nc,d,5\nd,e,1\ne,f,2\n" + last;
    return Inputs.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "roads", options);
  }

  /** Different questions under one name. */
  public static List<Instance> questions() {
    Instance plain = roads("f,b,1");
    Instance priced = plain.withCosts(v -> (v.charAt(0) - 'a') / 4.0);
    Instance measured = roads("f,b,1", ReadOption.lengths("km"));
    Instance oneWay = roads("f,b,1", ReadOption.directed(), ReadOption.lengths("km"));
    Instance sets = Instance.hittingSet("roads", Cover.of(4, new int[][] {{0, 1, 2}, {1, 2, 3}}));
    Map<String, Double> people = Map.of("a", 9.5, "b", 1.0, "c", 1.0, "d", 7.0, "e", 0.0, "f", 2.0);
    return List.of(
        priced,
        plain.withCosts(v -> (v.charAt(0) - 'a') / 2.0),
        plain.withCosts(v -> ('f' - v.charAt(0)) / 4.0),
        plain,
        priced.total(),
        priced.connected().withSelected("e"),
        priced.spendingAtMost(0.6).withDemands(people),
        plain.atMost(1),
        plain.atMost(2).dominateOnly("a", "d"),
        plain.atMost(1).withDemands(people),
        plain.independent().selectOnly("a", "c", "e"),
        plain.dominatedTimes(2).total().withinDistance(2),
        measured.withinRadius(0.3),
        measured.withinRadius(1).atMost(1),
        roads("f,b,2", ReadOption.lengths("km")).withinRadius(0.3),
        oneWay,
        oneWay.atMost(1),
        oneWay.withinRadius(1.2).atMost(2),
        roads("b,f,1", ReadOption.directed()),
        sets.dominatedTimes(2).withRedundant(2),
        sets.withCosts(Integer::parseInt).withSelected(4));
  }

  @Test
  void eachQuestionHasItsOwnRunWhichAShuffledCopyAnswersToo() {
    List<Instance> questions = questions();
    Option start = Options.startFrom(List.of()); // keeps the runs in this JVM
    Results results = Experiment.of(folder, questions, STEPS, start, Experiment.relabelled()).run();
    assertThat(results.warnings()).isEmpty();
    Table runs = results.table();
    assertThat(runs.rowCount()).isEqualTo(questions.size());
    for (int i = 0; i < questions.size(); i++) {
      Solution direct = Pipeline.solve(questions.get(i), STEPS);
      boolean limited = questions.get(i).question().limit().isPresent();
      assertThat(runs.doubleColumn(limited ? "covered" : "cost").get(i))
          .as(runs.getString(i, "question"))
          .isEqualTo(limited ? direct.covered() : direct.cost());
    }
    assertThat(Results.read(folder).table().stringColumn("question").asList())
        .contains("", "costs, connected", "directed, radius 1.2, at-most 2");
    assertThat(folder.resolve("format.txt")).hasContent("domset experiment, format 2");
  }

  @Test
  void aPlainExperimentKeepsItsFormatAndItsColumns() {
    Table runs = Experiment.of(folder, List.of(roads("")), STEPS).run().table();
    assertThat(runs.columnNames()).doesNotContain("question", "cost", "covered");
    assertThat(runs.intColumn("excess").get(0)).isZero();
    assertThat(folder.resolve("format.txt")).hasContent("domset experiment, format 1");
  }

  @Test
  void aTableGivesCostsAndConnection() throws IOException {
    Files.writeString(folder.resolve("g.gr"), "p ds 5 4\n1 2\n2 3\n3 4\n4 5\n");
    Path costs = Files.writeString(folder.resolve("g.costs"), "1 1\n2 9\n3 1\n4 9\n5 0.5\n");
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            """
            path,costs,connected,optimum,best_known
            g.gr,,,2,
            g.gr,g.costs,,2.5,
            g.gr,v % 2 + 1,no,,3
            g.gr,,true,4,
            """);
    Results results = listed(table).run();
    assertThat(results.table().doubleColumn("cost").asList()).containsExactly(2.0, 2.5, 2.0, 3.0);
    assertThat(results.table().booleanColumn("disagrees").asList())
        .containsExactly(false, false, false, true);
    Files.writeString(costs, "1 1\n2 9\n3 1\n4 9\n5 2\n");
    assertThat(listed(table).results().missing()).isEqualTo(1);
  }

  private Experiment listed(Path table) {
    return Experiment.ofChoice(
        folder.resolve("out"),
        List.of(),
        List.of(table),
        (name, family) -> true,
        Variant.PLAIN,
        STEPS);
  }
}
