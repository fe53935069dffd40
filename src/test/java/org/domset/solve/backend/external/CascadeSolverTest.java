package org.domset.solve.backend.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.SolverException;
import org.domset.solve.backend.Samples;
import org.domset.solve.paper.LocalSearchSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class CascadeSolverTest {
  private static final String SOLVE = "echo s OPTIMUM FOUND; echo v 10101";

  private final Incumbent incumbent = Incumbent.of(Samples.pentagon());

  @TempDir Path folder;

  @Test
  void hermaxGivesBothSolvers() {
    String python = System.getenv().getOrDefault("DOMSET_PYTHON", "python3");
    assumeTrue(Samples.succeeds(python, "-c", "import hermax"), "hermax is not installed");
    CascadeSolver cascade =
        new CascadeSolver(Map.of("DOMSET_PYTHON", python), new LocalSearchSolver());
    Samples.assertExact(2, cascade.uwrMaxSat(List.of())::solve);
    Samples.assertExact(2, cascade.evalMaxSat()::solve);
  }

  @Test
  void theSecondIsNotStartedIfTheFirstSucceeds() throws IOException {
    install("uwrmaxsat", SOLVE);
    install("EvalMaxSAT", SOLVE);
    solve(Budget.unlimited());
    assertThat(incumbent.isOptimal()).isTrue();
    assertThat(folder.resolve("uwrmaxsat.args"))
        .content()
        .startsWith("-v0 -no-bin")
        .contains("-bm");
    assertThat(folder.resolve("EvalMaxSAT.args")).doesNotExist();
  }

  @Test
  void theSecondTakesOverFromAFirstThatLies() throws IOException {
    install("uwrmaxsat", "echo s OPTIMUM FOUND; echo v 10100");
    install("EvalMaxSAT_bin", SOLVE);
    Run run = solve(Budget.unlimited());
    assertThat(incumbent.lowerBound()).isEqualTo(3);
    assertThat(folder.resolve("EvalMaxSAT_bin.args")).content().startsWith("--TCT 1100 ");
    assertThat(run.notes()).anyMatch(note -> note.startsWith("UWrMaxSat gave a false answer"));
  }

  @Test
  void theSecondTakesOverFromAFirstThatRunsOutOfTime() throws IOException {
    install("uwrmaxsat", "exec sleep 100");
    install("EvalMaxSAT", SOLVE);
    solve(Budget.seconds(6));
    assertThat(incumbent.reports())
        .singleElement()
        .hasFieldOrPropertyWithValue("method", "EvalMaxSAT");
  }

  @Test
  void optionsThatABuildWithoutMaxPreAndScipRejectsAreLeftOut() throws IOException {
    install(
        "uwrmaxsat",
        """
        for word; do case $word in
          -maxpre*) echo "ERROR! MaxPre is not available: invalid command line option: $word" >&2; exit 0;;
          -scip*|-no-par) echo "ERROR! Invalid command line option: $word" >&2; exit 0;;
        esac; done
        """
            + SOLVE);
    Run run = solve(Budget.unlimited());
    assertThat(incumbent.isOptimal()).isTrue();
    assertThat(folder.resolve("uwrmaxsat.args"))
        .content()
        .startsWith("-v0 -no-bin -no-sat -m -bm /");
    assertThat(run.notes())
        .anyMatch(
            note ->
                note.contains("without -no-par -maxpre-time=60 -scip-cpu=800 -scip-delay=300,"));
  }

  @Test
  void aRejectedOptionThatIsNotOursIsReported() throws IOException {
    install("uwrmaxsat", "echo 'ERROR! Invalid command line option: -from-uwrflags' >&2");
    assertThatThrownBy(() -> solve(Budget.unlimited())).hasMessageContaining("-from-uwrflags");
  }

  @Test
  void withNeitherProgramTheMessageSaysWhatToInstall() {
    assertThatThrownBy(() -> solve(Budget.unlimited()))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("pip install hermax", "DOMSET_PYTHON", "no-python");
  }

  private void install(String name, String script) throws IOException {
    Path file = folder.resolve(name);
    Files.writeString(file, "#!/bin/sh\necho \"$@\" > \"$0.args\"\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Run solve(Budget budget) {
    Run run = Run.start(budget);
    String python = folder.resolve("no-python").toString();
    new CascadeSolver(
            Map.of("PATH", folder.toString(), "DOMSET_PYTHON", python), new LocalSearchSolver())
        .solve(incumbent, run);
    return run;
  }
}
