package org.domset.solve.backend;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SolutionCallback;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.run.Run;

/** One call of CP-SAT on a program, with each variable 0 or 1. It computes in whole numbers. */
public final class ProgramSearch {
  /**
   * What a call has found.
   *
   * @param solutions for each, the variables that are 1; the best one last
   * @param bound a cost that no solution beats; the ceiling, if none is below that
   * @param isComplete whether the search came to its end
   */
  public record Outcome(List<int[]> solutions, long bound, boolean isComplete) {}

  /** The ways to search. Neither wins on all programs. */
  public enum Style {
    /** By cores, without linear programming. */
    CORES(CpSatSearch.CORE),
    /** By branching, with all rows in the linear relaxation. */
    LINEAR("linearization_level:2");

    private final String parameters;

    Style(String parameters) {
      this.parameters = parameters;
    }
  }

  private final LinearProgram program;
  private final long ceiling;
  private final List<int[]> solutions = new CopyOnWriteArrayList<>();

  private ProgramSearch(LinearProgram program, long ceiling) {
    this.program = program;
    this.ceiling = ceiling;
  }

  /**
   * Looks for solutions that cost less than a ceiling. Empty, with a note, if CP-SAT is missing.
   */
  public static Optional<Outcome> solve(LinearProgram program, long ceiling, Style style, Run run) {
    if (!Natives.awaitLoading(run) || run.isOver()) {
      return Optional.of(new Outcome(List.of(), 0, false));
    }
    Optional<String> failure = Natives.failure();
    if (failure.isPresent()) {
      run.note(
          "CP-SAT's native libraries did not load (%s), so the exact model was left out."
              .formatted(failure.get()));
      return Optional.empty();
    }
    return Optional.of(new ProgramSearch(program, ceiling).solve(style, run));
  }

  private Outcome solve(Style style, Run run) {
    CpSat call = new CpSat(CpSat.parse(style.parameters), run);
    Optional<CpSolverResponse> response =
        call.await(() -> search(call), run::isOver, program.entryCount());
    CpSolverStatus status =
        response.map(CpSolverResponse::getStatus).orElse(CpSolverStatus.UNKNOWN);
    if (status == CpSolverStatus.INFEASIBLE) {
      return new Outcome(List.of(), ceiling, true);
    }
    long bound = response.map(CpSolverResponse::getInnerObjectiveLowerBound).orElse(0L);
    return new Outcome(
        List.copyOf(solutions), Math.min(bound, ceiling), status == CpSolverStatus.OPTIMAL);
  }

  private CpSolverResponse search(CpSat call) {
    SolutionCallback onSolution =
        new SolutionCallback() {
          @Override
          public void onSolutionCallback() {
            found(this::solutionBooleanValue);
          }
        };
    return call.solve(encode(), onSolution, line -> {});
  }

  private void found(IntPredicate isOne) {
    solutions.add(IntStream.range(0, program.variableCount()).filter(isOne).toArray());
  }

  private CpModelProto encode() {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
    IntegerVariableProto bit = IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();
    long total = 0;
    for (int variable = 0; variable < program.variableCount(); variable++) {
      model.addVariables(bit);
      objective.addVars(variable).addCoeffs(program.costs.getInt(variable));
      total += program.costs.getInt(variable);
    }
    for (int row = 0; row < program.rowCount(); row++) {
      LinearConstraintProto.Builder sum = LinearConstraintProto.newBuilder();
      for (int i = program.rowStart.getInt(row); i < program.rowStart.getInt(row + 1); i++) {
        sum.addVars(program.variables.getInt(i)).addCoeffs(program.factors.getInt(i));
      }
      sum.addDomain(program.needs.getLong(row)).addDomain(Long.MAX_VALUE);
      model.addConstraints(ConstraintProto.newBuilder().setLinear(sum));
    }
    return model
        .setObjective(objective.addDomain(0).addDomain(Math.min(total, ceiling - 1)))
        .build();
  }
}
