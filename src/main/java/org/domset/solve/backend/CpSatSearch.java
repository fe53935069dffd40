package org.domset.solve.backend;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.SolutionCallback;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.cover.Cover;
import org.domset.run.Run;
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

  private static final Pattern BOUND_LINE = Pattern.compile("#Bound .*next:\\[(\\d+),");

  private final Cover cover;
  private final long knownCost;
  private final Run run;
  private final CpSat call;
  private final Findings findings;

  private CpSatSearch(Incumbent incumbent, Run run, String parameters) {
    this.cover = incumbent.cover();
    this.knownCost = incumbent.cost();
    this.run = run;
    this.call = new CpSat(CpSat.parse(parameters).setLogSearchProgress(true), run);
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

  private void solve() {
    // The log is thinned out by the clock, so a search that must repeat ends only by itself.
    BooleanSupplier enough = () -> run.isOver() || (!run.isPacedBySteps() && findings.isSettled());
    call.await(this::search, enough, cover.entryCount());
    findings.close();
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
    CpSolverResponse response = call.solve(encode(), onSolution, this::onLog);
    CpSolverStatus status = response.getStatus();
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      findings.model(column -> response.getSolution(column) == 1);
    }
    onBound(
        status == CpSolverStatus.INFEASIBLE
            ? (double) knownCost
            : response.getBestObjectiveBound());
    return response;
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
    findings.bound(Math.min(bound, (double) knownCost));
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
