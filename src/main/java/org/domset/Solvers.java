package org.domset;

import java.util.List;
import java.util.stream.Stream;
import org.domset.graph.InputException;
import org.domset.solve.Solver;
import org.domset.solve.backend.external.CascadeSolver;
import org.domset.solve.backend.external.ExternalMaxSatSolver;
import org.domset.solve.backend.external.Wcnf;
import org.domset.solve.paper.GreedySolver;
import org.domset.solve.paper.LocalSearchSolver;
import org.domset.solve.portfolio.Portfolios;

/** The solvers that come with domset. */
public final class Solvers {
  private static final List<Solver> PAPER =
      List.of(
          new CascadeSolver(new LocalSearchSolver()),
          new GreedySolver(),
          GreedySolver.unitScore(),
          GreedySolver.degreeScore(),
          new LocalSearchSolver());

  /** Each solver that has a name. Their bounds are proofs, and so are those of the cascade. */
  private static final List<Solver> KNOWN =
      Stream.of(Portfolios.MAIN, PAPER, Portfolios.SINGLE_METHODS)
          .flatMap(List::stream)
          .map(Solver::trusted)
          .toList();

  private Solvers() {}

  /** The default: proves what it can, improves the rest, and stops when the bounds meet. */
  public static Solver auto() {
    return named("auto");
  }

  /** Spends its time on a proof, with the method that suits each component. */
  public static Solver exact() {
    return named("exact");
  }

  /** Spends its time on smaller sets rather than on proofs. */
  public static Solver heuristic() {
    return named("heuristic");
  }

  /** The paper's exact solver: core-guided MaxSAT on each component. */
  public static Solver maxSat() {
    return named("maxsat");
  }

  /** The same model as an integer program, solved by HiGHS. */
  public static Solver ilp() {
    return named("ilp");
  }

  /** UWrMaxSat and then EvalMaxSAT, as in the paper. They must be installed. */
  public static Solver cascade() {
    return named("cascade");
  }

  /**
   * Any MaxSAT program that reads the WCNF format of 2022. The file is added to its arguments. Its
   * word is a proof only once it is {@link Solver#trusted}.
   */
  public static Solver externalMaxSat(String... command) {
    return new ExternalMaxSatSolver(List.of(command), Wcnf.Dialect.NEW, localSearch());
  }

  /** The same for a program that reads the older WCNF format, with a {@code p wcnf} header. */
  public static Solver externalMaxSatOldFormat(String... command) {
    return new ExternalMaxSatSolver(List.of(command), Wcnf.Dialect.OLD, localSearch());
  }

  /** The paper's greedy method, with both of its scores. */
  public static Solver greedy() {
    return named("greedy");
  }

  /** The paper's heuristic solver. It proves nothing, and so usually uses its whole budget. */
  public static Solver localSearch() {
    return named("local-search");
  }

  /** The names that {@link #named} knows. */
  public static List<String> names() {
    return KNOWN.stream().map(Solver::name).toList();
  }

  /** The solver of a name, in any letter case. */
  public static Solver named(String name) {
    for (Solver solver : KNOWN) {
      if (solver.name().equalsIgnoreCase(name.trim())) {
        return solver;
      }
    }
    throw new InputException(
        "No solver is named \"" + name + "\". Use one of " + String.join(", ", names()) + ".");
  }
}
