package org.domset.reduce.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.domset.reduce.State;
import org.domset.reduce.VertexMap;
import org.domset.reduce.shapes.Model;
import org.domset.reduce.shapes.Pieces;
import org.domset.run.Run;

/**
 * Solves each connected component of at most {@value #MAX_VERTICES} vertices, and selects the
 * result if it is proved to be a smallest one.
 *
 * <p>Safe because components share no constraint. The smallest go first. Effort is limited in
 * steps, not seconds, so the kernel is the same on every machine; after {@value #MAX_FAILURES}
 * components that ran out of steps, the larger ones are left to the solver.
 */
final class SmallExact extends LibraryRule {
  private static final int MAX_VERTICES = 1500;
  private static final int MAX_FAILURES = 8;
  private static final long STEPS_PER_COMPONENT = 30_000;

  private final Pieces.ExactMethod solver;

  /** The rule with the exact method that it calls. */
  SmallExact(Pieces.ExactMethod solver) {
    this.solver = solver;
  }

  @Override
  public Turn turn() {
    return Turn.ONCE_AT_END;
  }

  @Override
  public boolean runsAgain() {
    return true;
  }

  @Override
  public void apply(State state) {
    int failures = 0;
    for (int[] component : smallComponents(state)) {
      if (failures == MAX_FAILURES || state.run().isOver()) {
        return;
      }
      Model model = Model.of(state, component);
      Run run = state.run().aside(STEPS_PER_COMPONENT);
      int[] best = solver.optimum(model.cover(), run).map(model::vertices).orElse(null);
      if (best == null) {
        failures++;
      } else {
        state
            .because(
                "The component of {u} is small enough to solve, and no smaller set dominates it: select {pick}.",
                component[0])
            .role("pick", best)
            .select(best);
      }
    }
  }

  private static List<int[]> smallComponents(State state) {
    VertexMap seen = state.scratch(1);
    List<int[]> components = new ArrayList<>();
    for (int v : state.vertices()) {
      if (!seen.contains(v)) {
        int[] component = Pieces.explore(state, v, seen, Integer.MAX_VALUE);
        if (component.length <= MAX_VERTICES) {
          components.add(component);
        }
      }
    }
    components.sort(Comparator.comparingInt(component -> component.length));
    return components;
  }
}
