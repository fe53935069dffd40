package org.domset.solve.backend;

import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.jspecify.annotations.Nullable;
import org.logicng.collections.LNGBooleanVector;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Assignment;
import org.logicng.handlers.MaxSATHandler;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.maxsat.algorithms.MaxSAT;
import org.logicng.solvers.maxsat.algorithms.OLL;
import org.logicng.solvers.sat.MiniSatStyleSolver;

/**
 * Core-guided MaxSAT in pure Java, by LogicNG's OLL algorithm. It is weaker than CP-SAT, but starts
 * in microseconds and runs everywhere.
 */
final class JavaMaxSat implements MaxSATHandler, SATHandler {
  private final Run run;
  private final Findings findings;
  private final int stepsPerConflict;
  private boolean aborted;

  private JavaMaxSat(Incumbent incumbent, Run run) {
    this.run = run;
    this.findings = new Findings(incumbent, "maxsat");
    this.stepsPerConflict = 20 + incumbent.cover().columnCount() / 20;
  }

  /** Whether all costs together fit the int in which LogicNG adds them up. */
  static boolean fits(Cover cover) {
    return IntStream.of(cover.costs()).asLongStream().sum() < Integer.MAX_VALUE;
  }

  /** Improves the incumbent until it is optimal or the run is over, if its cover fits. */
  static void solve(Incumbent incumbent, Run run) {
    if (!fits(incumbent.cover())) {
      return;
    }
    JavaMaxSat handler = new JavaMaxSat(incumbent, run);
    MaxSAT solver = encode(incumbent.cover());
    run.tick(incumbent.cover().entryCount());
    if (solver.search(handler) == MaxSAT.MaxSATResult.OPTIMUM && !handler.aborted) {
      LNGBooleanVector model = solver.model();
      handler.findings.model(model::get);
      handler.findings.bound(solver.result());
    }
    handler.findings.close();
  }

  private static MaxSAT encode(Cover cover) {
    MaxSAT solver = new OLL();
    for (int column = 0; column < cover.columnCount(); column++) {
      solver.newVar();
    }
    for (int row = 0; row < cover.rowCount(); row++) {
      LNGIntVector clause = new LNGIntVector(cover.rowSize(row));
      for (int i = 0; i < cover.rowSize(row); i++) {
        clause.push(MiniSatStyleSolver.mkLit(cover.columnOf(row, i), false));
      }
      solver.addHardClause(clause);
    }
    for (int column = 0; column < cover.columnCount(); column++) {
      int cost = cover.cost(column);
      if (cost > 0) {
        LNGIntVector clause = new LNGIntVector(1);
        clause.push(MiniSatStyleSolver.mkLit(column, true));
        solver.setCurrentWeight(cost);
        solver.updateSumWeights(cost);
        solver.addSoftClause(cost, clause);
      }
    }
    solver.setProblemType(
        cover.hasCosts() ? MaxSAT.ProblemType.WEIGHTED : MaxSAT.ProblemType.UNWEIGHTED);
    return solver;
  }

  @Override
  public boolean detectedConflict() {
    aborted |= !run.tick(stepsPerConflict) || findings.isSettled();
    return !aborted;
  }

  @Override
  public boolean aborted() {
    return aborted;
  }

  @Override
  public SATHandler satHandler() {
    return this;
  }

  @Override
  public boolean foundLowerBound(int bound, @Nullable Assignment model) {
    findings.bound(bound);
    return detectedConflict();
  }

  @Override
  public boolean foundUpperBound(int bound, @Nullable Assignment model) {
    return detectedConflict();
  }

  @Override
  public void finishedSolving() {}

  @Override
  public int lowerBoundApproximation() {
    return -1;
  }

  @Override
  public int upperBoundApproximation() {
    return -1;
  }
}
