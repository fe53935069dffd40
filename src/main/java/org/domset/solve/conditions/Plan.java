package org.domset.solve.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.domset.cover.Completion;
import org.domset.question.Task;
import org.domset.run.Run;
import org.domset.solve.backend.ProgramSearch.Style;
import org.jspecify.annotations.Nullable;

/**
 * Shares the budget: a short search, the linear bound, the plain question, and then ever longer
 * rounds of the exact model and the searches. All times are at the run's pace.
 */
public final class Plan {
  /** A first shift lasts about this long for each entry, which allows some hundred sweeps. */
  private static final double SECONDS_PER_ENTRY = 3e-6;

  private static final double SHORTEST_SHIFT = 0.002;
  private static final double GROWTH = 3;

  /** CP-SAT gains nothing on a larger model, and its memory lies outside the heap. */
  private static final long LARGEST_EXACT_MODEL = 200_000;

  /** What an entry of the model takes while its linear bound is computed, roughly. */
  private static final long BYTES_PER_ENTRY = 120;

  /** The linear bound needs about so long for each entry before it beats counting. */
  private static final double SECONDS_OF_FIRST_ROUNDS = 4e-7;

  /** In a larger set, a sample seldom holds the members that row weighting should remove. */
  private static final int LARGEST_WEIGHTED_SET = 3000;

  private final Best best;
  private final Task task;
  private final Consumer<Run> plain;
  private final double firstShift;

  /** How much longer a shift of the exact model is than one of a search. */
  private final double exactShare;

  private final List<Consumer<Run>> searches = new ArrayList<>();

  /** The search that gained most in the last round in which any did. */
  private int favourite;

  private @Nullable Proof proof;

  /**
   * Makes the plan for a solver's name.
   *
   * @param plain solves the question without its conditions, and hands in the set and the bound
   */
  public Plan(Best best, String solver, Consumer<Run> plain) {
    this.best = best;
    this.task = best.task;
    this.plain = plain;
    firstShift =
        SHORTEST_SHIFT
            + SECONDS_PER_ENTRY * (task.cover.entryCount() + (double) task.vertexCount());
    exactShare = solver.equals("heuristic") ? 0 : solver.equals("exact") ? 8 : 1.5;
    if (task.isCoverage) {
      searches.add(run -> new Relocation(best, run).search());
    } else {
      addSearches();
    }
  }

  private void addSearches() {
    if (Rewiring.suits(task)) {
      searches.add(run -> new Rewiring(best, run).search());
    }
    searches.add(
        run ->
            (best.standing().hasSet() ? new Annealing(best, run) : new Weighting(best, run))
                .search());
    if (best.standing().set().length <= LARGEST_WEIGHTED_SET) {
      searches.add(run -> new Weighting(best, run).search());
    }
  }

  /** Works until all is proved or the run is over. */
  public void follow(Run run) {
    search(run, Math.min(firstShift, 0.06 * run.secondsLeft() / searches.size()));
    if (goesOn(run)) {
      run.phase("bounding");
      relax(run.slice(0.35, 30 * firstShift));
    }
    if (goesOn(run) && plainMayHelp()) {
      run.phase("solving the plain question");
      plain.accept(run.slice(0.25, 0.1 + 10 * firstShift));
    }
    List<Style> styles = task.isCoverage ? List.of(Style.LINEAR) : List.of(Style.values());
    for (double shift = GROWTH * firstShift; goesOn(run); shift *= GROWTH) {
      double shifts = searches.size() + (proof == null ? 0 : exactShare * styles.size());
      boolean isLast = run.secondsLeft() < GROWTH * shifts * shift;
      double length = isLast ? run.secondsLeft() / shifts : shift;
      for (Style style : styles) {
        if (proof != null && goesOn(run)) {
          run.phase("proving");
          proof = proof.advance(style, run.slice(1, exactShare * length)) ? proof : null;
        }
      }
      if (!isLast) {
        search(run, length);
      } else if (goesOn(run)) {
        run.phase("searching");
        searches.get(favourite).accept(run.slice(1));
        return;
      }
    }
  }

  private boolean goesOn(Run run) {
    return !best.isSettled() && !run.isOver();
  }

  private void search(Run run, double seconds) {
    run.phase("searching");
    long most = 0;
    for (int i = 0; i < searches.size() && goesOn(run); i++) {
      long before = best.standing().value();
      searches.get(i).accept(run.slice(1, seconds));
      if (before - best.standing().value() > most) {
        most = before - best.standing().value();
        favourite = i;
      }
    }
  }

  /** Computes the linear bound, and offers the rounded fractions as a set. */
  private void relax(Run run) {
    long size = Model.size(task);
    if (size > Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY) {
      run.note("The linear bound was left out, as it needs a larger heap (-Xmx).");
      return;
    } else if (size > LARGEST_EXACT_MODEL && run.secondsLeft() < SECONDS_OF_FIRST_ROUNDS * size) {
      return;
    }
    Model model = new Model(task, best.limit());
    proof = exactShare > 0 && size <= LARGEST_EXACT_MODEL ? new Proof(best, model) : null;
    Prices prices = new Prices(model.program);
    while (goesOn(run) && !prices.hasStalled()) {
      best.raise(model.offset + prices.round(run));
    }
    if (!best.isSettled() && !run.isStopped()) {
      best.offer(model.verticesOf(prices.rounded()));
    }
  }

  /** It cannot if a set without the conditions costs no more than the bound. */
  private boolean plainMayHelp() {
    return !task.isCoverage
        && task.cover.costOf(Completion.complete(task.cover, task.vertices(v -> task.fixed[v])))
            > best.standing().bound();
  }
}
