package org.domset;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.domset.cover.Cover;
import org.domset.graph.InputException;
import org.domset.graph.JGraphT;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleException;
import org.domset.reduce.chain.Rounds;
import org.domset.run.Budget;
import org.domset.run.Option;
import org.domset.run.Run;
import org.domset.run.Watchdog;

/**
 * Reduces and solves instances. Nothing here prints.
 *
 * <p>Interrupting the calling thread ends a call within a second. It then returns what it has, and
 * the thread's interrupt flag stays set.
 */
public final class Pipeline {
  /** Stopped rules still have to write down their kernel, which takes longer on a large graph. */
  private static final double GRACE_SECONDS = 0.7;

  private static final double GRACE_SECONDS_PER_EDGE = 2e-6;

  private Pipeline() {}

  /**
   * Reduces an instance, solves the kernel, and verifies the lifted set. It ends when the set is
   * proved optimal or the budget, by default 10 seconds, is spent. Backup, connected and
   * independent sets and best coverage have no kernel, and methods of their own.
   *
   * @throws InputException if the instance has no solution
   */
  public static Solution solve(Instance instance, Option... options) {
    Settings settings = Settings.of(options);
    return instance.question().isCover()
        ? new SolveJob(instance, settings).run()
        : ConditionsJob.solve(instance, settings);
  }

  /**
   * The best coverage with at most 1, 2, ... {@code most} vertices, all within one budget. Each set
   * covers at least as much as the one before. If some vertices are selected already, the list
   * begins at their number; after an interrupt it ends early.
   */
  public static List<Solution> coverageCurve(Instance instance, int most, Option... options) {
    if (most < 1) {
      throw new InputException(
          instance.name() + ": the curve ends at " + most + " vertices. Use 1 or more.");
    }
    return ConditionsJob.curve(instance.atMost(most), most, Settings.of(options));
  }

  /**
   * A small dominating set of a JGraphT graph, as its own vertices. Directions and weights are
   * ignored. To learn whether it is optimal, solve an {@link Instance} instead.
   */
  public static <V, E> Set<V> solve(org.jgrapht.Graph<V, E> graph, Option... options) {
    return JGraphT.verticesOf(
        graph, solve(Instance.of("graph", JGraphT.toGraph(graph)), options).vertices());
  }

  /** Applies rules until they are stuck. There is no time limit unless one is given. */
  public static Reduction reduce(Instance instance, Option... options) {
    Settings settings = Settings.of(options);
    Budget budget = settings.budgetOr(Budget.unlimited());
    double seconds = budget.timeLimit().orElse(Double.POSITIVE_INFINITY);
    Run run = Run.start(Budget.seconds(seconds), settings.seed(), 1);
    // The cover is made at once where there may be no solution, to find that out.
    Cover early = instance.question().isGraphAlone() ? null : instance.cover();
    Supplier<Cover> cover = () -> early == null ? instance.cover() : early;
    Run forRules = run.aside(Long.MAX_VALUE);
    Function<List<Rule>, Rounds> way =
        rules ->
            Rounds.of(
                instance.question(),
                instance::snapshot,
                cover,
                rules,
                settings.isRecording(),
                Rounds.Effort.FIXPOINT,
                forRules);
    Optional<Reduction> reduction =
        Watchdog.await(
            () -> new Reduction(instance, settings.rules(), way, forRules),
            () -> run.elapsedSeconds() >= seconds,
            worker -> run.stop(),
            GRACE_SECONDS + GRACE_SECONDS_PER_EDGE * instance.graph().edgeCount());
    if (reduction.isEmpty()) {
      throw new RuleException(
          "One of the rules %s did not stop when asked to. Look for an endless loop with check(rule)."
              .formatted(settings.rules().name()));
    }
    return reduction.get();
  }
}
