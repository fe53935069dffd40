package org.domset.reduce.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.domset.reduce.Change;
import org.domset.reduce.Lifting;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Stage;
import org.domset.reduce.Step;
import org.domset.reduce.shapes.Model;

/** What the graph rules leave, with the way back. Vertices are those of the input. */
public final class GraphStage extends Stage {
  private final Snapshot snapshot;

  private final Numbering numbering;
  private final List<Lifting> liftings;

  GraphStage(Workbench bench, Model model, List<RuleEffect> effects) {
    super(model.cover(), bench.numbering.outer(model.vertexOf()), effects, bench.trace);
    this.snapshot = bench.snapshot();

    this.numbering = bench.numbering;
    this.liftings = bench.liftings;
  }

  /** The final state. */
  public Snapshot snapshot() {
    return snapshot;
  }

  /** Whether lifting does more than add the selected vertices. */
  public boolean hasLiftings() {
    return !liftings.isEmpty();
  }

  @Override
  public int[] lift(int[] columns) {
    return liftVertices(Arrays.stream(columns).map(this::original).toArray());
  }

  /** The same for a solution of the final state, given as vertices. */
  public int[] liftVertices(int[] vertices) {
    int n = snapshot.graph().vertexCount();
    DenseIntSet solution = new DenseIntSet(n);
    for (int v : vertices) {
      solution.add(numbering.inner(v));
    }
    for (int v = 0; v < n; v++) {
      if (snapshot.isSelected(v)) {
        solution.add(numbering.inner(v));
      }
    }
    BitSet lifted = new BitSet(n);
    solution.liftedBy(liftings).forEach(v -> lifted.set(numbering.outer(v)));
    return lifted.stream().toArray();
  }

  /**
   * Names the step that selected or forbade the vertex, or else the one that took its last edge.
   */
  @Override
  public Decision decisionOn(int vertex) {
    if (trace == null) {
      String account = "A graph rule settled it; run with recording(true) to see which.";
      return new Decision("the graph rules", account, Optional.empty());
    }
    boolean classed = snapshot.isSelected(vertex) || snapshot.isRedundant(vertex);
    Optional<Step> last =
        classed
            ? trace.stepThatDecided(numbering.inner(vertex))
            : trace.lastStep(change -> change.vertex() == vertex || change.other() == vertex);
    if (last.isEmpty()) {
      return new Decision("the question", "It has nothing to dominate.", last);
    }
    Step step = last.get();
    long selections = step.changes().stream().filter(c -> c.kind() == Change.Kind.SELECT).count();
    String what = classed ? "forbade it" : "left it nothing to dominate";
    if (snapshot.isSelected(vertex)) {
      what = "selected it";
    } else if (classed && step.offset() > selections) {
      what = "took it out, leaving the choice to its lifting,";
    }
    String account =
        "%s %s in step %s. %s".formatted(step.rule(), what, step.number(), step.reason());
    return new Decision(step.rule(), account, last);
  }
}
