package org.domset.notebook;

import java.util.Collection;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Settings;
import org.domset.Solution;
import org.domset.Solvers;
import org.domset.io.Inputs;
import org.domset.run.Budget;
import org.domset.run.Internal;
import org.domset.run.Option;
import org.domset.solve.Solver;

/** The part of {@link Domset} that makes budgets, solvers and the other options. */
@Internal
public abstract class OptionCalls extends InstanceCalls {
  OptionCalls() {}

  /**
   * A limit on the time. Without any limit, a solve gets 10 seconds.
   *
   * <pre>{@code
   * solve(grid(5, 5), seconds(2.5));
   * }</pre>
   */
  public static Budget seconds(double seconds) {
    return Budget.seconds(seconds);
  }

  /**
   * A limit on the steps of the search; a million take about a second. With one thread, the same
   * seed, step limit and heap size give the same set.
   *
   * <pre>{@code
   * solve(grid(5, 5), steps(100_000));
   * }</pre>
   */
  public static Budget steps(long steps) {
    return Budget.steps(steps);
  }

  /**
   * No limit: the solve goes on until it has a proof, or until you press the stop button.
   *
   * <pre>{@code
   * solve(grid(5, 5), unlimited());
   * }</pre>
   */
  public static Budget unlimited() {
    return Budget.unlimited();
  }

  /**
   * How many threads the solver may use. The default is 1.
   *
   * <pre>{@code
   * solve(grid(5, 5), threads(2));
   * }</pre>
   */
  public static Option threads(int count) {
    return Options.threads(count);
  }

  /**
   * The seed of all random choices. The default is 0.
   *
   * <pre>{@code
   * solve(grid(5, 5), seed(7), steps(100_000));
   * }</pre>
   */
  public static Option seed(long seed) {
    return Options.seed(seed);
  }

  /**
   * Continues from an earlier solution. The result is never worse.
   *
   * <pre>{@code
   * var rough = solve(grid(5, 5), greedy());
   * solve(grid(5, 5), startFrom(rough));
   * }</pre>
   */
  public static Option startFrom(Solution earlier) {
    return Options.startFrom(earlier);
  }

  /** Continues from a set of labels. One that does not dominate is completed, with a note. */
  public static Option startFrom(Collection<?> labels) {
    return Options.startFrom(labels);
  }

  /** Continues from the set in a solution file of an instance. */
  public static Option startFrom(Instance instance, String file) {
    return Options.startFrom(Inputs.readSolution(instance, file));
  }

  /**
   * Whether the steps of the rules are kept. By default they are, up to a million vertices.
   *
   * <pre>{@code
   * reduce(roadLike(200, 1), recording(false));
   * }</pre>
   */
  public static Option recording(boolean on) {
    return Options.recording(on);
  }

  /**
   * Several options as one, to use again or to make one contestant of {@code compare}.
   *
   * <pre>{@code
   * var quick = settings(greedy(), noRules());
   * compare(grid(5, 5), quick, settings(exact()));
   * }</pre>
   */
  public static Settings settings(Option... options) {
    return Settings.of(options);
  }

  /**
   * The default solver: it proves what it can, and improves the rest.
   *
   * <pre>{@code
   * solve(grid(5, 5), auto());
   * }</pre>
   */
  public static Solver auto() {
    return Solvers.auto();
  }

  /**
   * Spends its time on a proof.
   *
   * <pre>{@code
   * solve(grid(5, 5), exact());
   * }</pre>
   */
  public static Solver exact() {
    return Solvers.exact();
  }

  /**
   * Spends its time on smaller sets.
   *
   * <pre>{@code
   * solve(grid(5, 5), heuristic(), steps(10_000));
   * }</pre>
   */
  public static Solver heuristic() {
    return Solvers.heuristic();
  }

  /**
   * The paper's exact solver: core-guided MaxSAT on each component.
   *
   * <pre>{@code
   * solve(grid(5, 5), maxSat());
   * }</pre>
   */
  public static Solver maxSat() {
    return Solvers.maxSat();
  }

  /**
   * The same model as an integer program, solved by HiGHS.
   *
   * <pre>{@code
   * solve(grid(5, 5), ilp());
   * }</pre>
   */
  public static Solver ilp() {
    return Solvers.ilp();
  }

  /**
   * The paper's greedy method.
   *
   * <pre>{@code
   * solve(grid(5, 5), greedy());
   * }</pre>
   */
  public static Solver greedy() {
    return Solvers.greedy();
  }

  /**
   * The paper's local search.
   *
   * <pre>{@code
   * solve(grid(5, 5), localSearch(), steps(10_000));
   * }</pre>
   */
  public static Solver localSearch() {
    return Solvers.localSearch();
  }

  /**
   * The paper's cascade of UWrMaxSat and EvalMaxSAT, which have to be installed.
   *
   * <pre>{@code
   * solve(grid(5, 5), cascade());
   * }</pre>
   */
  public static Solver cascade() {
    return Solvers.cascade();
  }

  /**
   * Any MaxSAT program, given as the words of its command. It gets a WCNF file.
   *
   * <pre>{@code
   * solve(grid(5, 5), externalMaxSat("uwrmaxsat", "-v0", "-m"));
   * }</pre>
   */
  public static Solver externalMaxSat(String... command) {
    return Solvers.externalMaxSat(command);
  }

  /**
   * The same for a program that needs the older WCNF format, with a {@code p wcnf} header.
   *
   * <pre>{@code
   * solve(grid(5, 5), externalMaxSatOldFormat("clasp"));
   * }</pre>
   */
  public static Solver externalMaxSatOldFormat(String... command) {
    return Solvers.externalMaxSatOldFormat(command);
  }

  /**
   * The solver of a name, as on the command line. An unknown name lists the known ones.
   *
   * <pre>{@code
   * solve(grid(5, 5), solver("greedy"));
   * }</pre>
   */
  public static Solver solver(String name) {
    return Solvers.named(name);
  }
}
