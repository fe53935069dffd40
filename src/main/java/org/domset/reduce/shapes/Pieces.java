package org.domset.reduce.shapes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.reduce.State;
import org.domset.reduce.VertexMap;
import org.domset.run.Run;

/** Finds small connected pieces of a state. */
public final class Pieces {
  /** Gives a smallest set of a cover, if it can prove one within the run. */
  @FunctionalInterface
  public interface ExactMethod {
    Optional<int[]> optimum(Cover cover, Run run);
  }

  private Pieces() {}

  /**
   * The vertices that can be reached from {@code start} without entering those in {@code seen}, to
   * which they are added. The search gives up once it has more than {@code limit}.
   */
  public static int[] explore(State state, int start, VertexMap seen, int limit) {
    IntArrayList piece = IntArrayList.of(start);
    seen.add(start);
    for (int head = 0; head < piece.size(); head++) {
      int v = piece.getInt(head);
      for (int i = 0; i < state.degree(v) && piece.size() <= limit; i++) {
        if (seen.add(state.neighbour(v, i))) {
          piece.add(state.neighbour(v, i));
        }
      }
    }
    return piece.toIntArray();
  }
}
