package org.domset.solve.backend;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import com.google.protobuf.TextFormat;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.run.Watchdog;
import org.domset.solve.Incumbent;

/**
 * One call of CP-SAT, which looks for sets cheaper than the known one. The formula has a variable
 * per column, a hard clause per row and a soft clause against each variable. Sets and bounds reach
 * the incumbent as they are found, and the call ends as soon as the two meet, whoever found them.
 */
final class CpSatSearch {
  /** Core-guided search without linear programming: the best choice on most kernels. */
  static final String CORE =
      "optimize_with_core:true linearization_level:0 cover_optimization:false";

  /** Like {@link #CORE}, with less effort on shrinking cores. It suits other instances. */
  static final String QUICK_CORE = CORE + " core_minimization_level:1";

  /** About how long one unit of CP-SAT's deterministic time takes. */
  private static final double SECONDS_PER_UNIT = 1.5;

  /** What a call costs before the search begins. */
  private static final int STEPS_TO_START = 1000;

  private static final Pattern BOUND_LINE = Pattern.compile("#Bound .*next:\\[(\\d+),");

  private final Cover cover;
  private final long knownCost;
  private final Run run;
  private final SatParameters parameters;
  private final Findings findings;
  private final SolveWrapper solver = new SolveWrapper();
  private boolean released;

  private CpSatSearch(Incumbent incumbent, Run run, String parameters) {
    this.cover = incumbent.cover();
    this.knownCost = incumbent.cost();
    this.run = run;
    this.parameters = limit(parse(parameters), run);
    this.findings = new Findings(incumbent, "maxsat");
  }

  /** Searches with CP-SAT's parameters in text form, or in pure Java if it does not load. */
  static void solve(Incumbent component, Run run, String parameters) {
    if (component.isOptimal() || run.isOver() || !Natives.awaitLoading(run)) {
      return;
    }
    Optional<String> failure = Natives.failure();
    if (failure.isPresent()) {
      run.note(
          "CP-SAT's native libraries did not load (%s), so MaxSAT ran in pure Java, which is slower."
              .formatted(failure.get()));
      JavaMaxSat.solve(component, run);
    } else {
      new CpSatSearch(component, run, parameters).solve();
    }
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

  private void solve() {
    // The log is thinned out by the clock, so a search that must repeat ends only by itself.
    BooleanSupplier enough = () -> run.isOver() || (!run.isPacedBySteps() && findings.isSettled());
    Optional<CpSolverResponse> response = Watchdog.awaitNative(this::search, enough, this::stop);
    findings.close();
    double units = response.map(CpSolverResponse::getDeterministicTime).orElse(0.0);
    long steps = (long) Math.ceil(units * SECONDS_PER_UNIT * Run.STEPS_PER_SECOND);
    run.tick(STEPS_TO_START + cover.entryCount() + steps);
  }

  private static SatParameters limit(SatParameters.Builder parameters, Run run) {
    if (run.isPacedBySteps()) {
      parameters.setMaxDeterministicTime(run.secondsLeft() / SECONDS_PER_UNIT);
    }
    parameters.setLogSearchProgress(true);
    return parameters.setRandomSeed(run.random().nextInt(Integer.MAX_VALUE)).build();
  }

  private CpSolverResponse search() {
    SolutionCallback onSolution =
        new SolutionCallback() {
          @Override
          public void onSolutionCallback() {
            findings.model(this::solutionBooleanValue);
            onBound(bestObjectiveBound());
          }
        };
    try {
      solver.setParameters(parameters);
      solver.addSolutionCallback(onSolution);
      solver.addLogCallback(this::onLog);
      CpSolverResponse response = solver.solve(encode());
      CpSolverStatus status = response.getStatus();
      if (status == CpSolverStatus.MODEL_INVALID) {
        throw new IllegalStateException(
            "CP-SAT answered " + status + " on a " + cover + ": " + response.getSolutionInfo());
      }
      if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
        findings.model(column -> response.getSolution(column) == 1);
      }
      onBound(status == CpSolverStatus.INFEASIBLE ? knownCost : response.getBestObjectiveBound());
      return response;
    } finally {
      release();
      onSolution.delete();
    }
  }

  /** The log stands in for the bound callback, which crashes the JVM in OR-Tools 9.15. */
  private void onLog(String line) {
    Matcher bound = BOUND_LINE.matcher(line);
    if (bound.lookingAt()) {
      onBound(Double.parseDouble(bound.group(1)));
    }
  }

  /** The bound is on sets cheaper than the known one, so it says nothing above that cost. */
  private void onBound(double bound) {
    findings.bound(Math.min(bound, knownCost));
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

  private CpModelProto encode() {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
    IntegerVariableProto bit = IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();
    for (int column = 0; column < cover.columnCount(); column++) {
      model.addVariables(bit);
      objective.addVars(column).addCoeffs(cover.cost(column));
    }
    for (int row = 0; row < cover.rowCount(); row++) {
      BoolArgumentProto.Builder clause = BoolArgumentProto.newBuilder();
      for (int i = 0; i < cover.rowSize(row); i++) {
        clause.addLiterals(cover.columnOf(row, i));
      }
      model.addConstraints(ConstraintProto.newBuilder().setBoolOr(clause));
    }
    return model.setObjective(objective.addDomain(0).addDomain(knownCost - 1)).build();
  }
}
