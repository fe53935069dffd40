package org.domset.solve.backend;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import com.google.protobuf.TextFormat;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.domset.run.Run;
import org.domset.run.Watchdog;

/** One call of CP-SAT under a run: seeded, paced like the run, and stopped from another thread. */
final class CpSat {
  /** About how long one unit of CP-SAT's deterministic time takes. */
  private static final double SECONDS_PER_UNIT = 1.5;

  /** What a call costs before the search begins. */
  private static final int STEPS_TO_START = 1000;

  private final Run run;
  private final SatParameters parameters;
  private final SolveWrapper solver = new SolveWrapper();
  private boolean released;

  CpSat(SatParameters.Builder wanted, Run run) {
    this.run = run;
    if (run.isPacedBySteps()) {
      wanted.setMaxDeterministicTime(run.secondsLeft() / SECONDS_PER_UNIT);
    }
    parameters = wanted.setRandomSeed(run.random().nextInt(Integer.MAX_VALUE)).build();
  }

  /** Reads parameters, and adds those that keep CP-SAT to one thread and away from signals. */
  static SatParameters.Builder parse(String text) {
    SatParameters.Builder parameters = SatParameters.newBuilder();
    try {
      TextFormat.merge(text, parameters);
    } catch (TextFormat.ParseException e) {
      throw new IllegalArgumentException("CP-SAT cannot read the parameters '" + text + "'.", e);
    }
    return parameters.setNumWorkers(1).setCatchSigintSignal(false).setLogToStdout(false);
  }

  /**
   * Does work that calls {@link #solve} on a thread of its own, and charges the run for it.
   *
   * @return empty if the work was left behind
   */
  Optional<CpSolverResponse> await(
      Callable<CpSolverResponse> work, BooleanSupplier enough, int entries) {
    Optional<CpSolverResponse> response = Watchdog.awaitNative(work, enough, this::stop);
    double units = response.map(CpSolverResponse::getDeterministicTime).orElse(0.0);
    run.tick(
        STEPS_TO_START
            + entries
            + (long) Math.ceil(units * SECONDS_PER_UNIT * Run.STEPS_PER_SECOND));
    return response;
  }

  /** Solves a model, and then frees the solver and the callback. */
  CpSolverResponse solve(CpModelProto model, SolutionCallback onSolution, Consumer<String> onLog) {
    try {
      solver.setParameters(parameters);
      solver.addSolutionCallback(onSolution);
      solver.addLogCallback(onLog);
      CpSolverResponse response = solver.solve(model);
      if (response.getStatus() == CpSolverStatus.MODEL_INVALID) {
        throw new IllegalStateException("CP-SAT refused a model: " + response.getSolutionInfo());
      }
      return response;
    } finally {
      release();
      onSolution.delete();
    }
  }

  private synchronized void stop() {
    if (!released) {
      solver.stopSearch();
    }
  }

  private synchronized void release() {
    released = true;
    solver.delete();
  }
}
