package org.domset.reduce.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.reduce.State;
import org.domset.reduce.VertexMap;
import org.domset.reduce.shapes.CutVertices;
import org.domset.reduce.shapes.Model;
import org.domset.reduce.shapes.Pieces;
import org.domset.run.Run;

/**
 * If a piece K of at most {@value #MAX_VERTICES} vertices hangs on a cut vertex a, select a
 * smallest set within K and a that dominates K. Prefer one that holds a, then one that dominates a.
 *
 * <p>Safe because every solution spends at least as many vertices there, and one that does more for
 * the rest of the graph spends at least one more, which pays for a or for a candidate of a.
 *
 * <p>The paper states the preference as the weights 1 − 2ε for a and 1 − ε for its neighbours. That
 * is unsafe: two neighbours tie with a, and three beat it. Here each preference is a further solve
 * with one more row, kept only if the size stays the same. O(n + m) time and up to three solves for
 * each piece. As it sweeps whole components, it waits until the cheap rules are stuck.
 */
final class ArticulationPoint extends LibraryRule {
  private static final int MAX_VERTICES = 100;
  private static final long STEPS_PER_PIECE = 10_000;

  private final Pieces.ExactMethod solver;

  /** The rule with the exact method that it calls. */
  ArticulationPoint(Pieces.ExactMethod solver) {
    this.solver = solver;
  }

  @Override
  public Turn turn() {
    return Turn.WHEN_STUCK;
  }

  @Override
  public void apply(State state) {
    VertexMap changed = state.scratch(2);
    int[] region = state.changedVertices(0);
    for (int v : region) {
      changed.add(v);
    }
    List<CutVertices.Piece> pieces = CutVertices.pieces(state, region, MAX_VERTICES);
    int[] verticesBefore = new int[pieces.size()];
    for (int i = 0; i < pieces.size() && state.run().tick(MAX_VERTICES); i++) {
      CutVertices.Piece piece = pieces.get(i);
      verticesBefore[i] = state.vertexCount();
      int goneInside = verticesBefore[piece.firstNested()] - verticesBefore[i];
      if (piece.size() - goneInside <= MAX_VERTICES) {
        // A piece that ran out of steps is tried again only after it has changed.
        IntPredicate isNew = goneInside > 0 ? v -> true : changed::contains;
        int a = piece.cutVertex();
        state.forEach(new int[] {piece.entry()}, entry -> applyAt(state, a, entry, isNew));
      }
    }
  }

  void applyAt(State state, int a, int entry, IntPredicate isNew) {
    if (!state.hasEdge(a, entry)) {
      return;
    }
    VertexMap seen = state.scratch(1);
    seen.add(a);
    int[] piece = Pieces.explore(state, entry, seen, MAX_VERTICES);
    if (piece.length > MAX_VERTICES || Arrays.stream(piece).noneMatch(isNew)) {
      return;
    }
    Model model = Model.of(state, piece, a);
    int[] best = solve(state, model, a).map(model::vertices).orElse(new int[0]);
    if (best.length > 0) {
      state
          .because(
              "A small piece hangs on {a} alone. Of the smallest sets that dominate the piece, this one does the most for {a}: select {pick}.",
              a)
          .role("pick", best)
          .role("piece", piece)
          .select(best);
    }
  }

  private Optional<int[]> solve(State state, Model model, int a) {
    Run run = state.run().aside(STEPS_PER_PIECE);
    Cover cover = model.cover();
    Optional<int[]> smallest = solver.optimum(cover, run);
    if (smallest.isEmpty() || smallest.get().length == 0) {
      return smallest;
    }
    List<IntPredicate> wishes =
        List.of(v -> v == a, v -> !state.isCovered(a) && state.hasEdge(v, a));
    for (IntPredicate wish : wishes) {
      IntPredicate grants = column -> wish.test(model.vertex(column));
      if (Arrays.stream(smallest.get()).anyMatch(grants)) {
        return smallest;
      }
      int[] row = IntStream.range(0, cover.columnCount()).filter(grants).toArray();
      if (row.length > 0) {
        Optional<int[]> granted = solver.optimum(withRow(cover, row), run);
        if (granted.isEmpty() || granted.get().length == smallest.get().length) {
          return granted;
        }
      }
    }
    return smallest;
  }

  private static Cover withRow(Cover cover, int[] row) {
    CoverBuilder builder = Cover.builder(cover.columnCount());
    for (int r = 0; r < cover.rowCount(); r++) {
      builder.addRow(cover.columnsOf(r));
    }
    return builder.addRow(row).build();
  }
}
