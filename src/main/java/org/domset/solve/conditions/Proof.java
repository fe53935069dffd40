package org.domset.solve.conditions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.question.Islands;
import org.domset.question.Task;
import org.domset.run.Run;
import org.domset.solve.backend.ProgramSearch;
import org.domset.solve.backend.ProgramSearch.Outcome;
import org.domset.solve.backend.ProgramSearch.Style;

/**
 * Solves the model exactly. If its answer should be connected and is not, the model gets rows that
 * forbid this, and is solved again: between any two members, each separator holds a member too.
 */
final class Proof {
  /** CP-SAT needs about so long for each entry before it begins to search. */
  private static final double SECONDS_TO_START = 1e-5;

  private final Best best;
  private final Task task;
  private final Model model;
  private final Set<IntArrayList> separators = new HashSet<>();

  Proof(Best best, Model model) {
    this.best = best;
    this.task = best.task;
    this.model = model;
  }

  /** Works until the run is over or all is proved. False if there is no exact solver. */
  boolean advance(Style style, Run run) {
    boolean goesOn = run.secondsLeft() > SECONDS_TO_START * model.program.entryCount();
    while (goesOn && !best.isSettled() && !run.isOver()) {
      long value = best.standing().value();
      Optional<Outcome> outcome =
          ProgramSearch.solve(model.program, value - model.offset, style, run);
      if (outcome.isEmpty()) {
        return false;
      }
      best.raise(model.offset + outcome.get().bound());
      for (int[] solution : outcome.get().solutions()) {
        int[] vertices = model.verticesOf(solution);
        if (!run.isStopped()) {
          best.offer(vertices);
        }
        if (task.isConnected) {
          separate(vertices, run);
        }
      }
      goesOn = outcome.get().isComplete();
    }
    return true;
  }

  /** For each piece of a set, takes its neighbours towards each region with other members. */
  private void separate(int[] vertices, Run run) {
    Cover links = task.links;
    boolean[] member = Flags.of(task.vertexCount(), vertices);
    IntStream.of(task.vertices(v -> task.fixed[v])).forEach(v -> member[v] = true);
    int[] piece = Islands.pieces(links, member);
    int[] firsts = task.vertices(v -> piece[v] == v);
    for (int first : firsts) {
      int component = task.islands.componentOf(first);
      int[] others =
          IntStream.of(firsts)
              .filter(v -> v != first && task.islands.componentOf(v) == component)
              .toArray();
      if (others.length == 0 || !run.tick(links.entryCount() / 20)) {
        continue;
      }
      boolean[] beyond = new boolean[member.length];
      for (int v = 0; v < beyond.length; v++) {
        beyond[v] = task.allowed[v] && !touches(v, other -> piece[other] == first);
      }
      int[] region = Islands.pieces(links, beyond);
      Set<Integer> seen = new HashSet<>();
      for (int other : others) {
        if (seen.add(region[other])) {
          addSeparator(first, other, v -> region[v] == region[other]);
        }
      }
    }
  }

  /**
   * The neighbours of a region separate a member inside it from one outside. Where each set has a
   * member on a side or in the separator, the row need not name the one of that side.
   */
  private void addSeparator(int outer, int inner, IntPredicate isInside) {
    int[] border = task.vertices(v -> task.allowed[v] && !isInside.test(v) && touches(v, isInside));
    int component = task.islands.componentOf(inner);
    IntPredicate isNear = v -> isInside.test(v) || Arrays.binarySearch(border, v) >= 0;
    IntArrayList ends = new IntArrayList();
    if (!isAlwaysMet(isNear)) {
      ends.add(inner);
    }
    if (!isAlwaysMet(v -> !isInside.test(v) && task.islands.componentOf(v) == component)) {
      ends.add(outer);
    }
    IntArrayList key = new IntArrayList(border);
    ends.forEach(v -> key.add(-1 - v));
    if (separators.add(key)) {
      IntStream.of(border).forEach(v -> model.add(v, 1));
      ends.forEach(v -> model.add(v, -1));
      model.atLeast(1L - ends.size());
    }
  }

  /** Whether some vertices hold a fixed one, or so much of a row that the rest cannot do. */
  private boolean isAlwaysMet(IntPredicate among) {
    Cover cover = task.cover;
    for (int row = 0; row < cover.rowCount(); row++) {
      int rest = 0;
      for (int i = cover.rowStart(row); rest < task.times && i < cover.rowStart(row + 1); i++) {
        rest += among.test(cover.columnAt(i)) ? 0 : 1;
      }
      if (rest < task.times) {
        return true;
      }
    }
    return task.vertices(v -> task.fixed[v] && among.test(v)).length > 0;
  }

  /** Whether a vertex or one of its neighbours passes a test. */
  private boolean touches(int vertex, IntPredicate test) {
    for (int i = task.links.rowStart(vertex); i < task.links.rowStart(vertex + 1); i++) {
      if (test.test(task.links.columnAt(i))) {
        return true;
      }
    }
    return false;
  }
}
