package org.domset.solve.backend.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Rules;
import org.domset.Settings;
import org.domset.Solution;
import org.domset.Solvers;
import org.domset.cover.Cover;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.SolverException;
import org.domset.solve.backend.Samples;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class ExternalMaxSatSolverTest {
  /** The first set, {0, 3, 4}, is minimal; the optimum is {1, 2}. */
  private static final Cover LURE =
      Cover.of(5, new int[][] {{0, 1}, {0, 1}, {0, 2}, {0, 2}, {1, 3}, {2, 4}});

  @TempDir Path folder;

  @Test
  void claspAgreesWithEnumeration() {
    assumeTrue(Samples.succeeds("clasp", "--version"), "clasp is not installed");
    Samples.assertExact(15, Solvers.externalMaxSatOldFormat("clasp")::solve);
  }

  @Test
  void claspOnTheWrongDialectGetsAHint() {
    assumeTrue(Samples.succeeds("clasp", "--version"), "clasp is not installed");
    assertThatThrownBy(() -> solve(Solvers.externalMaxSat("clasp"), lure()))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("clasp ended with exit code", "--old-wcnf");
  }

  @Test
  void aMissingProgramIsNamed() {
    String missing = folder.resolve("absent").toString();
    assertThatThrownBy(() -> solve(Solvers.externalMaxSat(missing), lure()))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll(missing, "Install it");
    assertThatThrownBy(() -> Solvers.externalMaxSat()).hasMessageContaining("empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          echo out of memory >&2; exit 3                | exit code 3 and no answer; it said "out of
          echo v 011; kill -9 $$                        | in its v line
          echo v 01100; kill -9 $$                      | exit code 137
          true                                          | exit code 0 and no answer
          echo s UNSATISFIABLE                          | unsatisfiable
          echo s OPTIMUM FOUND                          | printed no v line
          echo s OPTIMUM FOUND; echo v 01000            | breaks a hard clause
          echo s OPTIMUM FOUND; echo v 2 3 9            | is neither a literal
          echo o 1; echo s OPTIMUM FOUND; echo v 01100  | the cost 1 for a set of 2
          echo s OPTIMUM FOUND; echo v 11111            | it calls 5 optimal
          echo s OPTIMUM FOUND; echo v 10011            | it calls 3 optimal, but a set of 2
          """)
  void aBadProgramGivesAMessageAndNoWrongAnswer(String script, String message) throws IOException {
    Incumbent incumbent = lure();
    assertThatThrownBy(() -> solve(script(script), incumbent))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(message);
    assertThat(LURE.isCoveredBy(incumbent.columns())).isTrue();
    assertThat(incumbent.lowerBound()).isLessThanOrEqualTo(2);
    assertThat(formulaFile()).doesNotExist();
  }

  @Test
  void aModelWithoutAProofImprovesOnlyTheSet() {
    Incumbent incumbent = Incumbent.of(Covers.beside(LURE, Samples.pentagon()), 0, 3, 4);
    Run run = solve(script("echo s SATISFIABLE; echo v 0110010101"), incumbent);
    assertThat(incumbent.size()).isEqualTo(5);
    assertThat(incumbent.isOptimal()).isFalse();
    assertThat(run.notes()).containsExactly("sh ended without proving its set optimal.");
  }

  @Test
  void aClaimThatNothingConfirmsIsAProofOnlyIfTheProgramIsTrusted() {
    Instance hard = Instance.hittingSet("hard", Samples.hard());
    Solution good = Pipeline.solve(hard, Solvers.heuristic(), Rules.none(), Budget.steps(300_000));
    String bits =
        IntStream.rangeClosed(1, 400)
            .mapToObj(v -> good.contains(v) ? "1" : "0")
            .collect(Collectors.joining());
    Solver program = Solvers.externalMaxSat("sh", "-c", "echo s OPTIMUM FOUND; echo v " + bits);
    Settings settings = Settings.of(Rules.none(), Budget.steps(5_000_000));
    Solution doubted = Pipeline.solve(hard, settings, program);
    assertThat(doubted.size()).isEqualTo(good.size()).isGreaterThan(doubted.lowerBound());
    assertThat(doubted.notes()).anyMatch(note -> note.contains("the word of the solver sh"));
    assertThat(Pipeline.solve(hard, settings, program.trusted()).isOptimal()).isTrue();
  }

  @Test
  void aTrueClaimIsConfirmed() {
    Incumbent incumbent = Incumbent.of(Samples.pentagon());
    Run run = solve(script("echo o 3; echo s OPTIMUM FOUND; echo v 10101; exit 30"), incumbent);
    assertThat(incumbent.lowerBound()).isEqualTo(3);
    assertThat(run.notes()).singleElement().asString().contains("confirmed");
    assertThat(incumbent.provedBound()).isEqualTo(3);
  }

  @Test
  void aStopKeepsTheLastModelAndLeavesNothingBehind() throws Exception {
    Solver solver = script("trap 'echo v 01100; exit' TERM; " + waitForAStubbornChild());
    Incumbent incumbent = lure();
    Run run = Run.start(Budget.unlimited());
    CompletableFuture<Void> solving =
        CompletableFuture.runAsync(() -> solver.solve(incumbent, run));
    ProcessHandle child = awaitChild();
    run.stop();
    solving.get();
    assertThat(incumbent.columns()).containsExactly(1, 2);
    assertNothingLeft(child);
  }

  @Test
  void anInterruptLeavesNothingBehind() throws Exception {
    Solver solver = script("trap '' TERM; " + waitForAStubbornChild());
    AtomicBoolean flagKept = new AtomicBoolean();
    Thread thread =
        new Thread(
            () -> {
              solve(solver, lure());
              flagKept.set(Thread.currentThread().isInterrupted());
            });
    thread.start();
    ProcessHandle child = awaitChild();
    thread.interrupt();
    thread.join();
    assertThat(flagKept).isTrue();
    assertNothingLeft(child);
  }

  @Test
  void theEndOfTheJvmLeavesNothingBehind() throws Exception {
    Process jvm = Samples.forkJvm(Waiting.class, recordingFile(waitForAStubbornChild())).start();
    ProcessHandle child = awaitChild();
    jvm.destroy();
    jvm.waitFor();
    assertNothingLeft(child);
  }

  /** Waits for a script until the JVM is ended. */
  static final class Waiting {
    public static void main(String[] args) {
      solve(Solvers.externalMaxSat("sh", "-c", args[0]), lure());
    }
  }

  private String waitForAStubbornChild() {
    return "sh -c \"trap '' TERM; echo \\$\\$ > '%s'; exec sleep 100\" & wait"
        .replace("%s", folder.resolve("pid").toString());
  }

  private ProcessHandle awaitChild() throws IOException, InterruptedException {
    Path pid = folder.resolve("pid");
    while (!Files.exists(pid) || !Files.readString(pid).endsWith("\n")) {
      Thread.sleep(5);
    }
    assertThat(formulaFile()).content().startsWith("h 1 2 0");
    return ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).orElseThrow();
  }

  /** A dead orphan that nobody has collected yet counts as alive, but has no command. */
  private void assertNothingLeft(ProcessHandle child) throws IOException, InterruptedException {
    assertThat(formulaFile()).doesNotExist();
    while (child.isAlive() && child.info().command().isPresent()) {
      Thread.sleep(5); // the class's timeout ends this before the child's 100 s do
    }
  }

  private Solver script(String script) {
    return Solvers.externalMaxSat("sh", "-c", recordingFile(script), "{}", "ignored");
  }

  private String recordingFile(String script) {
    return "echo \"$0\" > '" + folder.resolve("file") + "'; " + script;
  }

  private Path formulaFile() throws IOException {
    return Path.of(Files.readString(folder.resolve("file")).strip());
  }

  private static Incumbent lure() {
    return Incumbent.of(LURE, 0, 3, 4);
  }

  private static Run solve(Solver solver, Incumbent incumbent) {
    Run run = Run.start(Budget.unlimited());
    solver.solve(incumbent, run);
    return run;
  }
}
