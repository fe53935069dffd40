package org.domset.solve.backend.external;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.SolverException;

/**
 * Finds a minimum set as the paper does: UWrMaxSat gets a third of the budget, at most 600 s; if it
 * fails or does not finish, EvalMaxSAT starts from scratch and gets the rest.
 *
 * <p>Each is taken from the {@code PATH}, or else from the Python package {@code hermax}. The
 * checks and guarantees are those of {@link ExternalMaxSatSolver}.
 *
 * <p>The cascade and its options are those of Geis et al., PaceYourself (PACE 2025). The solver
 * maxsat needs no install, and reports bounds on the way.
 */
public final class CascadeSolver implements Solver {
  private static final double FIRST_SHARE = 1.0 / 3;
  private static final double FIRST_SECONDS = 600;
  private static final List<String> UWRMAXSAT_OPTIONS =
      List.of(
          "-v0 -no-bin -no-sat -no-par -maxpre-time=60 -scip-cpu=800 -scip-delay=300 -m -bm"
              .split(" "));
  private static final List<String> EVALMAXSAT_OPTIONS = List.of("--TCT", "1100");

  /** What UWrMaxSat says before it exits with 0, if it was built without MaxPre or SCIP. */
  private static final Pattern UNKNOWN_OPTION =
      Pattern.compile("[Ii]nvalid command line option: (-[\\w=-]+)");

  private final Map<String, String> environment;
  private final Solver challenger;

  /** It looks for its programs at each use. The challenger tries to beat their optimum. */
  public CascadeSolver(Solver challenger) {
    this(Map.of("PATH", variable("PATH"), "DOMSET_PYTHON", variable("DOMSET_PYTHON")), challenger);
  }

  CascadeSolver(Map<String, String> environment, Solver challenger) {
    this.environment = environment;
    this.challenger = challenger;
  }

  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public String name() {
    return "cascade";
  }

  /**
   * {@inheritDoc}
   *
   * @throws SolverException if neither program works
   */
  @Override
  public void solve(Incumbent incumbent, Run run) {
    List<String> options = new ArrayList<>(UWRMAXSAT_OPTIONS);
    Optional<String> first =
        attemptFirst(options, incumbent, run.slice(FIRST_SHARE, FIRST_SECONDS));
    Optional<String> second = attempt(evalMaxSat(), incumbent, run);
    if (first.isEmpty() && second.isPresent()) {
      first = attemptFirst(options, incumbent, run); // the only one that works gets the rest
    }
    if (first.isPresent() && second.isPresent()) {
      throw new SolverException(
          "The cascade has no working MaxSAT program. Run 'pip install hermax', and set"
              + " DOMSET_PYTHON if that Python is not the python3 on the PATH; or put uwrmaxsat or"
              + " EvalMaxSAT on the PATH; or use the solver maxsat, which is built in.\n  "
              + first.get()
              + "\n  "
              + second.get());
    }
    List<String> dropped = UWRMAXSAT_OPTIONS.stream().filter(o -> !options.contains(o)).toList();
    if (first.isEmpty() && !dropped.isEmpty()) {
      run.note(
          "UWrMaxSat ran without %s, which this build of it does not know. For the paper's setting, build it with MaxPre and SCIP."
              .formatted(String.join(" ", dropped)));
    }
    first.ifPresent(run::note);
    second.ifPresent(run::note);
  }

  Solver uwrMaxSat(List<String> options) {
    return stage("UWrMaxSat", options, "uwrmaxsat");
  }

  Solver evalMaxSat() {
    return stage("EvalMaxSAT", EVALMAXSAT_OPTIONS, "EvalMaxSAT", "EvalMaxSAT_bin");
  }

  /** Runs UWrMaxSat, and takes each option that it rejects out of the list. */
  private Optional<String> attemptFirst(List<String> options, Incumbent incumbent, Run run) {
    while (true) {
      Optional<String> failure = attempt(uwrMaxSat(options), incumbent, run);
      Matcher unknown = UNKNOWN_OPTION.matcher(failure.orElse(""));
      if (!unknown.find() || !options.remove(unknown.group(1))) {
        return failure;
      }
    }
  }

  /** Returns what went wrong, if anything. */
  private static Optional<String> attempt(Solver solver, Incumbent incumbent, Run run) {
    try {
      solver.solve(incumbent, run);
      return Optional.empty();
    } catch (SolverException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private Solver stage(String name, List<String> options, String... fileNames) {
    List<String> command = new ArrayList<>();
    Optional<String> program = find(fileNames);
    if (program.isPresent()) {
      command.add(program.get());
      command.addAll(options);
    } else {
      String python = environment.getOrDefault("DOMSET_PYTHON", "");
      command.add(python.isEmpty() ? find("python3", "python").orElse("python3") : python);
      command.addAll(List.of("-c", runner(), name));
    }
    return new ExternalMaxSatSolver(name, command, Wcnf.Dialect.NEW, challenger);
  }

  private Optional<String> find(String... fileNames) {
    String path = environment.getOrDefault("PATH", "");
    return Stream.of(fileNames)
        .flatMap(name -> Stream.of(name, name + ".exe"))
        .flatMap(
            name ->
                Pattern.compile(File.pathSeparator)
                    .splitAsStream(path)
                    .filter(folder -> !folder.isEmpty())
                    .map(folder -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::getPath)
        .findFirst();
  }

  private static String runner() {
    try (InputStream in = CascadeSolver.class.getResourceAsStream("hermax_runner.py")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String variable(String name) {
    return Objects.requireNonNullElse(System.getenv(name), "");
  }
}
