package org.domset.reduce.cover.rules;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.domset.reduce.CoverState;
import org.domset.reduce.cover.Trigger;

/**
 * If k ≥ 3 columns are joined pairwise by rows of two, and each has just one further row, its
 * <em>exit</em>, replace them all by one row, the union of the exits, and add k − 1 to the offset.
 *
 * <p>Safe because a set needs k − 1 of them, and can spare the last if and only if some exit is hit
 * from outside. A set with all k can trade one for a column of its exit. Formulas that were encoded
 * as vertex cover consist mostly of such triangles, one for each clause. O(k² log k) time.
 */
public final class ClauseGadget extends LibraryRule {
  /** Where all neighbours look alike, each row must be tried as the exit; this caps that work. */
  private static final int LARGEST_AMONG_EQUALS = 8;

  @Override
  public Trigger trigger() {
    return Trigger.COLUMN_OR_ITS_PAIRS;
  }

  /** The exit is the one row that leads to no column of the same size. If all do, each is tried. */
  @Override
  public void applyAt(CoverState cover, int column) {
    int size = cover.columnSize(column);
    int exit = -1;
    for (int i = 0; i < size; i++) {
      int other = cover.partner(cover.rowOf(column, i), column);
      if (other < 0 || cover.columnSize(other) != size) {
        if (exit >= 0) {
          return;
        }
        exit = i;
      }
    }
    for (int i = 0; i < size && size >= 3 && cover.hasColumn(column); i++) {
      if (i == exit || (exit < 0 && size <= LARGEST_AMONG_EQUALS)) {
        int[] clique = cover.rowsOf(column);
        Arrays.setAll(clique, j -> cover.partner(clique[j], column));
        clique[i] = column;
        replace(cover, Arrays.stream(clique).sorted().distinct().toArray());
      }
    }
  }

  private static void replace(CoverState cover, int[] clique) {
    int[][] outside = new int[clique.length][];
    int[] exits = new int[clique.length];
    for (int i = 0; i < clique.length; i++) {
      exits[i] = exitOf(cover, clique[i], clique);
      if (exits[i] < 0) {
        return;
      }
      outside[i] = without(cover.columnsOf(exits[i]), clique[i]);
    }
    int[] kept = {exits[0]};
    int[] union = Stream.of(outside).flatMapToInt(Arrays::stream).toArray();
    if (!canExtend(cover, kept, union)) {
      return;
    }
    cover
        .because(
            "A solution lacks at most one column of the clique {clique}. Replace the clique by one row, the union of its exits, and choose the column to spare when lifting.")
        .role("clique", clique);
    for (int column : clique) {
      cover.dropRow(without(cover.rowsOf(column), exits[0])).dropColumn(column);
    }
    cover.extend(kept, union).lift(clique.length - 1, set -> addAllButOne(clique, outside, set));
  }

  private static void addAllButOne(int[] clique, int[][] outside, Set<Integer> set) {
    boolean spared = false;
    for (int i = 0; i < clique.length; i++) {
      if (!spared && Arrays.stream(outside[i]).anyMatch(set::contains)) {
        spared = true;
      } else {
        set.add(clique[i]);
      }
    }
  }

  /** The one row of a column that leaves the clique, or -1 if the column does not fit a gadget. */
  private static int exitOf(CoverState cover, int column, int[] clique) {
    boolean[] joined = new boolean[clique.length];
    int exit = -1;
    for (int row : cover.rowsOf(column)) {
      int place = Arrays.binarySearch(clique, cover.partner(row, column));
      if (place >= 0 ? joined[place] : exit >= 0) {
        return -1;
      } else if (place >= 0) {
        joined[place] = true;
      } else {
        exit = row;
      }
    }
    if (cover.columnSize(column) != clique.length || exit < 0 || cover.rowSize(exit) < 2) {
      return -1;
    }
    for (int other : clique) {
      if (other != column && cover.holds(exit, other)) {
        return -1;
      }
    }
    return exit;
  }
}
