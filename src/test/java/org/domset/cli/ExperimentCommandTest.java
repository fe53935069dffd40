package org.domset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of the command, without child JVMs. */
class ExperimentCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir private Path scratch;
  private Path folder;
  private Path graph;

  @BeforeEach
  void writeGraph() throws IOException {
    folder = scratch.resolve("100% o'clock");
    graph = Files.writeString(scratch.resolve("g.gr"), "p ds 3 2\n1 2\n2 3\n");
  }

  private int experiment(String options) {
    List<String> words = new ArrayList<>(List.of("experiment", "--out", folder.toString()));
    words.addAll(List.of(options.split(" ", -1)));
    words.add(graph.toString());
    return Main.run(InputStream.nullInputStream(), out, err, words.toArray(String[]::new));
  }

  @Test
  void runsInSlicesAndReports() throws IOException {
    String options = "--same-jvm --steps 100 --solvers greedy --rules paper --rules paper-RuleOne";
    assertThat(experiment(options + " --stop-after 0")).isEqualTo(3);
    assertThat(experiment(options + " --report")).isZero();
    assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(2);
    assertThat(experiment(options + " --stop-after 0")).isZero();
    assertThat(out.toString(UTF_8)).containsPattern("paper-RuleOne \\| +1 \\| +1 ");
  }

  @Test
  void eachQuestionGetsRunsOfItsOwn() throws IOException {
    for (String flags : List.of("--costs v%2+1", "--costs v%3+1", "--directed", "--directed")) {
      assertThat(experiment("--same-jvm --steps 1000 " + flags)).isZero();
    }
    assertThat(folder.resolve("results.csv"))
        .content()
        .hasLineCount(4)
        .contains("g,costs v % 2 + 1,auto,all,0,1,1,1,1,true");
  }

  @Test
  void looksOnlyForTheChosenRowsOfATable() throws IOException {
    Files.copy(graph, scratch.resolve("listed.gr"));
    Path table =
        Files.writeString(
            scratch.resolve("t.csv"), "path,family\nlisted.gr,thin\nabsent.gr,thick\n");
    assertThat(experiment("--same-jvm --family thin --table=" + table)).isZero();
    assertThat(folder.resolve("results.csv")).content().hasLineCount(2).contains("listed", "thin");
  }

  @Test
  void theJobArrayAsksForWhatTheRunsNeed() {
    assertThat(experiment("--slurm 5 --seeds 4 --time 100 --threads 2 --heap 3g")).isZero();
    assertThat(Path.of(out.toString(UTF_8).strip()))
        .content()
        .contains("--array=0-3", "--cpus-per-task=2", "--mem=4096M", "--time=3\n")
        .contains("100%% o'clock/slurm/", "100% o'\\''clock'");
    assertThat(folder.resolve("results.csv")).content().hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "--solvers nobody, nobody",
    "--rules paper-Nothing, Nothing",
    "--time 0, --time",
    "--seeds 0, seeds",
    "--heap lots, lots",
    "--heap 1g --same-jvm, --same-jvm",
    "--only zzz, 0 instances",
    "--task 2 --slurm 2, --task",
    "--table missing.csv, missing.csv",
    "missing.gr, missing.gr",
    "--report, no experiment"
  })
  void badUsageIsNamedBeforeAnythingIsWritten(String options, String named) {
    assertThat(experiment(options)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains(named).hasLineCount(1);
    assertThat(folder).doesNotExist();
  }
}
