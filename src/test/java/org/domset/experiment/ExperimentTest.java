package org.domset.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Rules;
import org.domset.Settings;
import org.domset.Solution;
import org.domset.Solvers;
import org.domset.experiment.store.StoredRun.Answer;
import org.domset.experiment.store.StoredRun.Outcome;
import org.domset.experiment.worker.Assignment;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.Inputs;
import org.domset.io.Outputs;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleSet;
import org.domset.run.Budget;
import org.domset.run.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Experiments that stay in this JVM. Processes are the subject of ExperimentIT. */
class ExperimentTest {
  private static final Instance PATH = Instance.of("path", Generators.path(7));
  private static final Instance GRID = Instance.of("grid", Generators.grid(4, 4));
  private static final List<Instance> BOTH = List.of(PATH, GRID);
  private static final Budget STEPS = Budget.steps(2000);

  @TempDir private Path folder;

  /** Runs an experiment, and counts the runs that it had to make. */
  private int made(List<Instance> instances, Option... options) {
    return made(Experiment.of(folder, instances, options));
  }

  private static int made(Experiment experiment) {
    List<String> lines = new ArrayList<>();
    experiment.run(
        new Assignment(0, 1, Double.POSITIVE_INFINITY, false, false, line -> {}, lines::add));
    return lines.size();
  }

  private Table csv() {
    return Table.read().csv(folder.resolve("results.csv").toFile());
  }

  @Test
  void crossesInstancesSettingsAndSeeds() {
    Option[] options = {
      Solvers.greedy(),
      Solvers.localSearch(),
      Rules.none(),
      Rules.paper(),
      Experiment.seeds(2),
      STEPS
    };
    Results results = Experiment.of(folder, BOTH, options).run();

    assertThat(results.settings())
        .containsExactly(
            "greedy, none", "greedy, paper", "local-search, none", "local-search, paper");
    assertThat(results.table().selectColumns("instance", "setting", "seed").dropDuplicateRows())
        .hasSize(16);
    assertThat(csv().rowCount()).isEqualTo(16);
    assertThat(made(BOTH, options)).isZero();
  }

  @Test
  void storedSetsReadBackWhateverTheirLabels() {
    List<String> labels = List.of("c", "a \"b\"", "=1+1", "ü\nx", " 7", "#");
    Instance odd = Instance.of("odd, \"name\"", Graph.builder(6).build().withLabels(labels));
    Table runs = Experiment.of(folder, List.of(odd), STEPS).run().table();

    assertThat(Inputs.readSolution(odd, folder.resolve(runs.getString(0, "solution"))))
        .isEqualTo(labels);
    assertThat(csv().rowCount()).isOne();
  }

  @Test
  void eachChangeMakesANewRunAndNothingElseDoes() {
    Settings base = Settings.of(Solvers.greedy(), STEPS);
    assertThat(made(List.of(PATH), base)).isOne();
    for (Option change :
        List.of(
            Solvers.localSearch(),
            Rules.all().minus("Folding"),
            Budget.steps(2001),
            Budget.seconds(30),
            Options.seed(1),
            Options.threads(2),
            Options.startFrom(List.of(1)),
            Options.startFrom(List.of(2)))) {
      assertThat(made(List.of(PATH), base.with(change))).as("%s", change).isOne();
      assertThat(made(List.of(PATH), base.with(change))).as("%s again", change).isZero();
    }
    List<Instance> namesakes =
        List.of(
            Instance.of("path", Generators.cycle(7)),
            PATH.total(),
            PATH.withinDistance(2),
            PATH.withCovered(1),
            PATH.withRedundant(1),
            PATH.withSelected(1));
    assertThat(made(namesakes, base)).isEqualTo(namesakes.size());
    assertThat(made(List.of(Instance.of("path", Generators.path(7))), base)).isZero();
    assertThat(made(List.of(PATH), base, Experiment.seeds(3))).isOne();
  }

  @Test
  void aChangedFileIsSolvedAgainAndAMovedOneIsNot(@TempDir Path inputs) throws IOException {
    Path file = inputs.resolve("g.v1.gr");
    Outputs.save(PATH, file);
    assertThat(made(Experiment.ofFiles(folder, List.of(inputs), STEPS))).isOne();
    Path moved = Files.move(file, Files.createDirectory(inputs.resolve("sub")).resolve("g.v1.gr"));
    Files.writeString(inputs.resolve("README.md"), "no instance");
    assertThat(made(Experiment.ofFiles(folder, List.of(inputs), STEPS))).isZero();

    Experiment planned = Experiment.ofFiles(folder, List.of(inputs), STEPS, Options.seed(1));
    Outputs.save(GRID, moved);
    assertThatThrownBy(planned::run).hasMessageContaining("changed while");
    Table runs = Experiment.ofFiles(folder, List.of(inputs), STEPS).run().table();
    assertThat(runs.intColumn("size").asList()).containsExactly(4);
    assertThat(csv().stringColumn("instance").asList()).containsExactly("g.v1", "g.v1");
  }

  @Test
  void aFailureIsARowUntilItIsRetried() {
    Rule broken = Rule.onWholeGraph("Broken", state -> Integer.parseInt("x"));
    Experiment experiment = Experiment.of(folder, BOTH, Settings.of(broken), Settings.of(), STEPS);
    Results results = experiment.run();

    assertThat(results.table().stringColumn("status").asList())
        .containsExactly("failed", "optimal", "failed", "optimal");
    assertThat(results.warnings()).anyMatch(warning -> warning.contains("Broken"));
    assertThat(made(experiment)).isZero();
    List<String> retried = new ArrayList<>();
    experiment.run(
        new Assignment(0, 1, Double.POSITIVE_INFINITY, true, false, line -> {}, retried::add));
    assertThat(retried).hasSize(2);
    assertThat(csv().rowCount()).isEqualTo(4);
  }

  @Test
  void anInterruptedRunIsNotStored() {
    Experiment experiment = Experiment.of(folder, BOTH, STEPS);
    List<String> lines = new ArrayList<>();
    Results results =
        experiment.run(
            line -> {
              lines.add(line);
              if (line.contains("grid")) {
                Thread.currentThread().interrupt();
              }
            });

    assertThat(Thread.interrupted()).isTrue();
    assertThat(lines.get(1)).matches("1 of 2 done, about \\d+ s left; running grid.*");
    assertThat(results.missing()).isOne();
    assertThat(csv().stringColumn("instance").asList()).containsExactly("path");
    assertThat(made(experiment)).isOne();
  }

  @Test
  void sharesAndSlicesAddUpToTheWhole() {
    Experiment experiment = Experiment.of(folder, BOTH, STEPS, Experiment.seeds(3));
    assertThat(experiment.run(new Assignment(0, 1, 0, false, false, l -> {}, l -> {})).missing())
        .isEqualTo(5);
    Stream<Integer> missing =
        Stream.of(2, 0, 1)
            .map(
                task ->
                    new Assignment(
                        task, 3, Double.POSITIVE_INFINITY, false, false, l -> {}, l -> {}))
            .map(assignment -> experiment.run(assignment).missing());
    assertThat(missing).containsExactly(3, 2, 0);
  }

  @Test
  void twoThreadsMakeEachRunOnce() {
    Experiment experiment = Experiment.of(folder, BOTH, STEPS, Experiment.seeds(6));
    CompletableFuture<Integer> other = CompletableFuture.supplyAsync(() -> made(experiment));
    assertThat(made(experiment) + other.join()).isEqualTo(12);
    assertThat(csv().column("id").asList()).hasSize(12).doesNotHaveDuplicates();
  }

  @Test
  void otherPeoplesFilesAreLeftAlone() throws IOException {
    Path theirs = Files.writeString(folder.resolve("results.csv"), "mine");
    assertThatThrownBy(() -> made(BOTH, STEPS)).hasMessageContaining("Choose another folder");
    assertThat(theirs).hasContent("mine");
  }

  @Test
  void childJvmsRefuseRulesThatTheyCannotHave() {
    Rule impostor = Rule.onWholeGraph("RuleOne", state -> {});
    assertThatThrownBy(() -> made(BOTH, impostor, Experiment.childJvms()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("your rule RuleOne");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void childJvmsRefuseACoverRuleAndAnOrderThatTheyCannotRebuild() {
    Rule impostor = Rule.atEachRow("Folding", (cover, row) -> {});
    assertThatThrownBy(() -> made(BOTH, impostor, Experiment.childJvms()))
        .hasMessageContaining("your rule Folding");
    RuleSet coverFirst = Rules.paper().plusFirst(Rules.get("Folding"));
    assertThatThrownBy(() -> made(BOTH, coverFirst, Experiment.childJvms()))
        .hasMessageContaining("Folding+paper in their order");
    for (RuleSet rules : List.of(Rules.all(), Rules.all().minus("Folding"), Rules.none())) {
      assertThat(Experiment.of(folder, BOTH, rules, Experiment.childJvms()).size()).isEqualTo(2);
    }
  }

  @Test
  void theCodeOfACoverRuleAndItsPlaceCount() {
    assertThat(made(BOTH, unitRows(1), STEPS)).isEqualTo(2);
    assertThat(made(BOTH, unitRows(1), STEPS)).isZero();
    assertThat(made(BOTH, unitRows(0), STEPS)).isEqualTo(2);
    RuleSet first = RuleSet.of(unitRows(1)).plusFirst(Rules.get("ClauseGadget"));
    RuleSet other = RuleSet.of(Rules.get("RuleOne")).plusFirst(Rules.get("ClauseGadget"));
    RuleSet namesake = Rules.named("ClauseGadget").plus(Rules.get("RuleOne"));
    assertThat(namesake.name()).isEqualTo(other.name());
    assertThat(made(BOTH, first, other, namesake, STEPS)).isEqualTo(6);
  }

  /** Selects a column of each row of this size. That is safe up to 1. */
  private static Rule unitRows(int size) {
    return Rule.atEachRow(
        "Mine",
        (cover, row) -> {
          if (cover.rowSize(row) == size) {
            cover.select(cover.columnOf(row, 0));
          }
        });
  }

  @Test
  void aRuleThatChangesAnOptimumIsReportedTrustedOrNot() {
    List<Instance> road = List.of(Instance.of("road", Generators.roadLike(60, 1)));
    for (Rule rule : List.of(onceWrong(), onceWrong().trusted())) {
      Results results =
          Experiment.of(folder, road, Rules.all(), Rules.all().plusFirst(rule), STEPS).run();
      assertThat(results.warnings()).anyMatch(line -> line.contains("changes the optimum"));
      assertThat(results.table().booleanColumn("disagrees")).containsExactly(false, true);
    }
  }

  /** Forbids the neighbours of leaves, as long as no vertex is gone. */
  private static Rule onceWrong() {
    return Rule.atEachVertex(
        "Leaf",
        (state, u) -> {
          if (state.vertexCount() == 60 && state.degree(u) == 1) {
            state.forbid(state.neighbour(u, 0));
          }
        });
  }

  @Test
  void aProofThatRestsOnAnUntrustedRuleIsExplained() {
    List<Instance> pinned = List.of(Instance.of("grid", Generators.grid(5, 5)).withSelected(1));
    Results results = Experiment.of(folder, pinned, unitRows(1), Budget.steps(200_000)).run();
    assertThat(results.toString()).contains("0 proved, 1 optimal if your rules are safe");
    assertThat(results.warnings()).singleElement().asString().contains("gap", "rule.trusted()");
  }

  @Test
  void aBoundThatRestsOnAnUntrustedRuleIsFoundInTheNote() {
    Instance pinned = Instance.of("grid", Generators.grid(6, 6)).withSelected(1);
    Solution solution = Pipeline.solve(pinned, unitRows(1), Budget.steps(200_000));
    Answer answer = new Answer(36, 60, 99, solution.lowerBound());
    Outcome open =
        new Outcome("out_of_budget", 1, answer, null, String.join(" ", solution.notes()));
    assertThat(open.boundIfSafe().intValueExact())
        .isEqualTo(solution.size())
        .isGreaterThan(solution.lowerBound());
  }

  @Test
  void aRuleOfOnesOwnMeetsShuffledCopiesInThisJvm() {
    Instance variant = GRID.total().withCovered(1).withRedundant(2).withSelected(3);
    List<Instance> instances = List.of(PATH, variant, Instance.of(GRID.cover()));
    Option[] options = {
      Rules.none(), RuleSet.of(unitRows(1)), Options.startFrom(List.of(3)), Budget.steps(100_000)
    };
    Table plain = Experiment.of(folder, instances, options).run().table();
    Table shuffled =
        Experiment.of(
                folder,
                instances,
                Stream.concat(Stream.of(options), Stream.of(Experiment.relabelled()))
                    .toArray(Option[]::new))
            .run()
            .table();
    assertThat(shuffled.booleanColumn("relabelled").all()).isTrue();
    assertThat(shuffled.booleanColumn("child_jvm").any()).isFalse();
    assertThat(shuffled.intColumn("size").asList())
        .doesNotContainNull()
        .isEqualTo(plain.intColumn("size").asList());
  }

  @Test
  void aClearedVariableIsExplained() {
    assertThatThrownBy(() -> made(BOTH, STEPS, null)).hasMessageContaining("cell again");
  }
}
