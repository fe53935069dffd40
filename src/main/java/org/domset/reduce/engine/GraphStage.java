package org.domset.reduce.engine;

import java.util.BitSet;
import org.domset.reduce.Snapshot;
import org.domset.reduce.chain.Journal;
import org.domset.reduce.chain.Kernel;
import org.domset.reduce.chain.Stage;

/** A stage of rules on the graph, which also has their final state. */
public final class GraphStage extends Stage {
  private final Snapshot snapshot;

  GraphStage(Journal journal, Kernel kernel, Snapshot snapshot) {
    super(journal, kernel);
    this.snapshot = snapshot;
  }

  /** The final state. It has the vertices of the start, and then those that were added. */
  public Snapshot snapshot() {
    return snapshot;
  }

  /** Whether lifting does more than add the selected vertices. */
  public boolean hasLiftings() {
    return !repairs().isEmpty();
  }

  /** Lifts a solution of the final state of the input graph, given as vertices. */
  public int[] liftVertices(int[] vertices) {
    BitSet set = new BitSet();
    for (int v : vertices) {
      set.set(v);
    }
    return liftIds(set);
  }
}
