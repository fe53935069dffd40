package org.domset.optima.ties;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.domset.run.Run;

/**
 * Finds the optima of a piece one after another, by Lawler's method. Any other optimum lacks a
 * member of a known one, or has a further column that costs nothing. The first such column divides
 * the others into classes, and each class that has an optimum is divided in the same way.
 */
final class Partition {
  /**
   * The optima that agree with a known one on the fixed columns.
   *
   * @param untried the other columns at which a first difference is still to be looked for
   */
  private record Branch(Piece known, BitSet fixed, BitSet untried) {}

  private final List<int[]> found = new ArrayList<>();
  private final Deque<Branch> branches = new ArrayDeque<>();

  Partition(Piece piece) {
    enter(piece, new BitSet());
  }

  /** The vertices of an optimum that was found. */
  int[] get(int index) {
    return found.get(index);
  }

  /**
   * Whether there is an optimum of this number, counted from 0.
   *
   * @throws CancellationException if the run ends before that is known
   */
  boolean has(int index, Run run) {
    while (index >= found.size() && !branches.isEmpty()) {
      Branch branch = branches.element();
      int column = branch.untried().length() - 1;
      if (column < 0) {
        branches.pop();
        continue;
      }
      BitSet fixed = branch.untried().get(0, column);
      fixed.or(branch.fixed());
      Rival rival = Rival.at(branch.known(), fixed, column, run);
      if (rival.found().isEmpty() && (!rival.isRuledOut() || run.isOver())) {
        throw new CancellationException();
      }
      branch.untried().clear(column);
      fixed.set(column);
      rival.found().ifPresent(other -> enter(other, fixed));
    }
    return index < found.size();
  }

  private void enter(Piece piece, BitSet fixed) {
    found.add(piece.best().stream().map(c -> piece.vertices()[c]).toArray());
    BitSet untried = new BitSet();
    for (int c = 0; c < piece.size(); c++) {
      untried.set(c, !fixed.get(c) && (piece.best().get(c) || piece.cover().cost(c) == 0));
    }
    branches.push(new Branch(piece, fixed, untried));
  }
}
