package org.domset.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Rules;
import org.domset.Solvers;
import org.domset.graph.InputException;
import org.domset.io.Inputs;
import org.domset.run.Budget;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** A folder of format 1, as domset 1.0.0 wrote it, stays readable. Never regenerate it. */
class FormatTest {
  private static final Path FIXTURE = Path.of("src/test/resources/org/domset/experiment/format-1");

  @TempDir private Path copy;
  private Path folder;

  @BeforeEach
  void copyFixture() throws IOException {
    try (Stream<Path> files = Files.walk(FIXTURE)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, copy.resolve(FIXTURE.relativize(file)));
      }
    }
    folder = copy.resolve("out");
  }

  private Experiment experiment() {
    return Experiment.ofFiles(
        folder,
        List.of(copy.resolve("broken.gr"), copy.resolve("cycle.gr")),
        Solvers.greedy(),
        Rules.none(),
        Budget.seconds(30),
        Budget.steps(1000),
        Experiment.seeds(2),
        Experiment.childJvms("64m"));
  }

  @Test
  void itsRunsAndSetsAreRead() {
    Table runs = Results.read(folder).table();
    assertThat(runs.stringColumn("instance")).containsExactly("broken", "broken", "cycle", "cycle");
    assertThat(runs.getString(0, "status")).isEqualTo("failed");
    assertThat(runs.getString(2, "version")).isEqualTo("1.0.0");
    Instance cycle = Inputs.read(copy.resolve("cycle.gr"));
    List<String> set = Inputs.readSolution(cycle, folder.resolve(runs.getString(2, "solution")));
    assertThat(set).hasSize(runs.intColumn("size").getInt(2));
    assertThat(cycle.verify(set).isValid()).isTrue();
  }

  @Test
  void resumingRunsNothingAndMendsTheTable() throws IOException {
    Files.writeString(folder.resolve("results.csv"), "instance,sol");
    Files.writeString(folder.resolve("runs/.domset-1f"), "{ \"id\": \"half a ro");
    assertThat(experiment().results().missing()).isZero();
    experiment().run();
    assertThat(folder.resolve("results.csv"))
        .hasSameTextualContentAs(FIXTURE.resolve("out/results.csv"));
  }

  @Test
  void itsRunsAreKnownToBeOfAnotherBuild() {
    assertThat(experiment().run().warnings())
        .anyMatch(line -> line.startsWith("4 of the runs, 2 of them proved, come from another"));
  }

  /** The set "all" has gained rules since these runs were stored. */
  @Test
  void runsWithTheDefaultRulesAreStillFound() {
    Experiment defaults =
        Experiment.ofFiles(
            copy.resolve("defaults"),
            List.of(copy.resolve("cycle.gr")),
            Rules.all(),
            Rules.all().minus("Folding"),
            Budget.steps(1000));
    assertThat(defaults.results().missing()).isZero();
    assertThat(defaults.run().table().intColumn("size")).containsExactly(4, 4);
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    Files.writeString(folder.resolve("format.txt"), "domset experiment, format 3\n");
    assertThatThrownBy(() -> experiment().run())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("format 3", "format 1");
  }

  @Test
  void aDamagedRunIsNamed() throws IOException {
    String id = Results.read(folder).table().getString(2, "id");
    Path file = folder.resolve("runs/" + id + ".json");
    String whole = Files.readString(file);
    for (String text : List.of("", "{}", whole.substring(0, 99), whole.replace("status", "x"))) {
      Files.writeString(file, text);
      assertThatThrownBy(() -> Results.read(folder)).hasMessageContainingAll(id, "Delete it");
    }
  }
}
