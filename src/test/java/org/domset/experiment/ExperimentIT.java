package org.domset.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.domset.Instance;
import org.domset.Rules;
import org.domset.Solvers;
import org.domset.experiment.worker.Assignment;
import org.domset.graph.Generators;
import org.domset.io.Inputs;
import org.domset.io.Outputs;
import org.domset.run.Budget;
import org.domset.run.host.Jvm;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Experiments as real processes, which are killed, stalled and run side by side. */
@EnabledOnOs(OS.LINUX)
class ExperimentIT {
  private static final long PATIENCE_SECONDS = 120;
  private static final Instance HARD = Instance.of("hard", Generators.nearRegular(200, 4, 1));
  private static final String SEARCH = "experiment --solvers local-search --rules none ";

  private final List<ProcessHandle> started = new ArrayList<>();
  @TempDir private Path scratch;
  private Path out;

  @BeforeEach
  void writeInstance() {
    out = scratch.resolve("my results");
    Outputs.save(HARD, scratch.resolve("hard.gr"));
  }

  @AfterEach
  void endWhatIsLeft() {
    for (ProcessHandle process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  @Test
  void aChildIsAskedTheSameQuestion() {
    List<Instance> some =
        QuestionsTest.questions().stream().filter(Instance::hasCosts).skip(4).limit(2).toList();
    Table there =
        Experiment.of(out, some, Budget.steps(20_000), Experiment.relabelled()).run().table();
    Table here = Experiment.of(out, some, Budget.steps(20_000)).run().table();
    assertThat(there.booleanColumn("child_jvm").all()).isTrue();
    assertThat(there.doubleColumn("cost").get(0)).isEqualTo(here.doubleColumn("cost").get(0));
    assertThat(there.doubleColumn("covered").get(1)).isEqualTo(here.doubleColumn("covered").get(1));
  }

  @Test
  void aKilledExperimentResumesWithEachRunOnce() throws Exception {
    String command = SEARCH + "--steps 2000 --seeds 2 hard.gr";
    Process first = start("first", command);
    await(() -> Files.exists(out.resolve("results.csv")) && csvLines().size() == 2);
    childOf(first.toHandle());
    first.destroyForcibly().waitFor();
    List<String> before = csvLines();
    assertThat(before).hasSize(2);

    assertThat(exitOf(start("second", command))).isZero();
    assertThat(csvLines()).containsAll(before);
    assertThat(csv().intColumn("seed")).containsExactly(0, 1);
    Table here = inThisJvm(scratch.resolve("here"), 2).run().table();
    for (int row = 0; row < 2; row++) {
      assertThat(out.resolve(csv().getString(row, "solution")))
          .hasSameTextualContentAs(
              scratch.resolve("here").resolve(here.getString(row, "solution")));
    }
  }

  @Test
  void aChildDoesNotOutliveItsKilledParent() throws Exception {
    Process parent = start("parent", SEARCH + "--time 3600 hard.gr");
    ProcessHandle child = childOf(parent.toHandle());
    parent.destroyForcibly().waitFor();
    await(() -> hasEnded(child));
    assertThat(csvLines()).hasSize(1);
  }

  @Test
  void twoWorkersLoseAndRepeatNothing() throws Exception {
    Experiment same = inThisJvm(out, 60);
    Process other = start("other", SEARCH + "--steps 2000 --seeds 60 --same-jvm hard.gr");
    await(() -> Files.exists(out.resolve("results.csv")));
    List<String> made = new ArrayList<>();
    same.run(new Assignment(0, 1, Double.POSITIVE_INFINITY, false, false, line -> {}, made::add));

    assertThat(exitOf(other)).isZero();
    made.addAll(Files.readAllLines(scratch.resolve("other.err")));
    assertThat(made).filteredOn(line -> line.contains(" of 60 done")).hasSize(60);
    assertThat(csv().intColumn("seed").asList()).hasSize(60).doesNotHaveDuplicates();
  }

  @Test
  void aCrashAndAHangBecomeRows() throws Exception {
    Experiment experiment =
        Experiment.of(
            out, List.of(HARD), Budget.seconds(0.1), Experiment.seeds(2), Experiment.childJvms());
    CompletableFuture<Results> results = CompletableFuture.supplyAsync(experiment::run);
    ProcessHandle crashing = childOf(ProcessHandle.current());
    crashing.destroyForcibly();
    await(() -> !crashing.isAlive());
    ProcessHandle hanging = childOf(ProcessHandle.current());
    assertThat(exitOf(new ProcessBuilder("sh", "-c", "kill -STOP " + hanging.pid()).start()))
        .isZero();

    Table runs = results.get(PATIENCE_SECONDS, TimeUnit.SECONDS).table();
    assertThat(runs.stringColumn("status")).containsExactly("failed", "timeout");
    assertThat(runs.getString(0, "note")).contains("Exit status 137");
    await(() -> hasEnded(hanging));
  }

  @Test
  void theBenchmarkFlagsAWrongOptimum() throws Exception {
    Instance path = Instance.of("path", Generators.path(9));
    Outputs.save(path, scratch.resolve("path.gr"));
    Files.writeString(scratch.resolve("list.csv"), "path,family,optimum\npath.gr,thin,4\n");

    assertThat(exitOf(start("bench", "benchmark --table list.csv --relabel --steps 100"))).isOne();
    assertThat(scratch.resolve("bench.out"))
        .content()
        .containsPattern("thin +\\| auto +\\| +1 \\| +1 ");
    assertThat(scratch.resolve("bench.err")).content().contains("path, auto DISAGREES");
    assertThat(Inputs.readSolution(path, out.resolve(csv().getString(0, "solution"))))
        .containsExactly("2", "5", "8");
  }

  /** The experiment that the command {@link #SEARCH} asks for with 2000 steps. */
  private Experiment inThisJvm(Path folder, int seeds) {
    return Experiment.ofFiles(
        folder,
        List.of(scratch.resolve("hard.gr")),
        Solvers.localSearch(),
        Rules.none(),
        Budget.steps(2000),
        Experiment.seeds(seeds));
  }

  private Process start(String name, String command) throws IOException {
    List<String> words = new ArrayList<>(Jvm.command());
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "org.domset.cli.Main"));
    words.addAll(List.of(command.split(" ", -1)));
    words.addAll(List.of("--out", out.toString()));
    ProcessBuilder builder = new ProcessBuilder(words).directory(scratch.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS"); // the JVM would announce it
    Process process =
        builder
            .redirectOutput(scratch.resolve(name + ".out").toFile())
            .redirectError(scratch.resolve(name + ".err").toFile())
            .start();
    started.add(process.toHandle());
    return process;
  }

  /** Waits for a new child that has begun to work. */
  private ProcessHandle childOf(ProcessHandle parent) throws Exception {
    Callable<Optional<ProcessHandle>> find =
        () ->
            parent
                .children()
                .filter(child -> !started.contains(child) && isWorkingHere(child))
                .findAny();
    await(() -> find.call().map(started::add).orElse(false));
    return started.get(started.size() - 1);
  }

  private boolean isWorkingHere(ProcessHandle child) {
    try {
      return Files.readString(Path.of("/proc/" + child.pid() + "/cmdline")).contains(out.toString())
          && child.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() >= 20;
    } catch (IOException ended) {
      return false;
    }
  }

  /** An orphan that nobody collects stays listed, but no longer has a program. */
  private static boolean hasEnded(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }

  private static int exitOf(Process process) throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("it ended").isTrue();
    return process.exitValue();
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      assertThat(System.nanoTime() - end).as("the time beyond all patience").isNegative();
      Thread.sleep(10);
    }
  }

  private List<String> csvLines() throws IOException {
    return Files.readAllLines(out.resolve("results.csv"));
  }

  private Table csv() {
    return Table.read().csv(out.resolve("results.csv").toFile());
  }
}
