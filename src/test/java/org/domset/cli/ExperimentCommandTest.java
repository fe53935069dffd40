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
import org.domset.experiment.Results;
import org.domset.run.host.Build;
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
        .contains("--array=0-3", "--cpus-per-task=2", "--mem=8192M", "--time=3\n")
        .contains("100%% o'clock/slurm/", "100% o'\\''clock'");
    assertThat(folder.resolve("results.csv")).content().hasLineCount(1);
  }

  @Test
  void solversInPureJavaGetNoMemoryForNativeCode() {
    assertThat(experiment("--slurm 1 --solvers greedy,local-search --heap 3g")).isZero();
    assertThat(folder.resolve("slurm/array.sh")).content().contains("--mem=4096M");
  }

  @Test
  void anArrayAboveSlurmsUsualLimitIsExplained() {
    assertThat(experiment("--slurm 5000 --seeds 1001")).isZero();
    assertThat(err.toString(UTF_8)).doesNotContain("MaxArraySize");
    assertThat(experiment("--slurm 5000 --seeds 1002")).isZero();
    assertThat(err.toString(UTF_8)).contains("1002 tasks", "MaxArraySize", "--slurm 1001");
    assertThat(folder.resolve("slurm/array.sh")).content().contains("--array=0-1001\n");
  }

  @Test
  void aFalseProofOfAnotherBuildIsFlaggedUntilItIsRedoneAndIsThenKeptAside() throws IOException {
    assertThat(experiment("--same-jvm --steps 100 --seeds 2")).isZero();
    assertThat(err.toString(UTF_8)).doesNotContain("--redo");
    String id = Results.read(folder).table().getString(0, "id");
    Path row = folder.resolve("runs/" + id + ".json");
    String wrong =
        Files.readString(row)
            .replace(Build.VERSION, "1.0.0")
            .replaceAll("\"(size|lowerBound)\": 1", "\"$1\": 2");
    Files.writeString(row, wrong);

    assertThat(experiment("--same-jvm --steps 100 --seeds 2")).isZero();
    assertThat(row).hasContent(wrong);
    assertThat(err.toString(UTF_8))
        .contains("1 of the runs, 1 of them proved", "(1.0.0; this is " + Build.VERSION, "--redo");

    err.reset();
    assertThat(experiment("--same-jvm --steps 100 --seeds 2 --redo")).isZero();
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("1, optimal");
    assertThat(Results.read(folder).table().intColumn("size")).containsExactly(1, 1);
    assertThat(folder.resolve("results.csv")).content().doesNotContain(",1.0.0,");
    assertThat(folder.resolve("replaced/1.0.0/" + id + ".json")).hasContent(wrong);
    assertThat(folder.resolve("replaced/1.0.0/" + id + ".sol")).exists();
    assertThat(folder.resolve("solutions/" + id + ".sol")).hasContent("1\n2");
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
