package org.domset.solve.exact.tight;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.bounds.CliquePacking;

/**
 * Clauses over numbered variables. The literal 2v says that v is true, and 2v + 1 that it is false.
 *
 * @param variables how many variables there are
 * @param clauses each with at least one literal that must hold
 * @param literals for each column, the literal that says that it is selected; -1 if it never is
 */
record Formula(int variables, List<int[]> clauses, IntList literals) {
  /** Up to this many columns, "at most one" is stated pair by pair. */
  private static final int PAIRWISE = 6;

  /**
   * Says that a set hits every row and meets the bound of a packing. The two columns of a matched
   * pair share one variable. A formula that was encoded as a cover so gets its old shape back, on
   * which local search is far stronger.
   */
  static Formula of(Cover cover, CliquePacking packing) {
    int[] literalOf = new int[cover.columnCount()];
    Arrays.fill(literalOf, -1);
    List<int[]> clauses = new ArrayList<>();
    int variables = cover.columnCount();
    for (int[] clique : packing.cliques()) {
      Arrays.stream(clique).forEach(column -> literalOf[column] = 2 * column);
      if (clique.length == 2) {
        literalOf[clique[1]] = 2 * clique[0] + 1;
      } else {
        clauses.add(Arrays.stream(clique).map(column -> 2 * column + 1).toArray());
      }
    }
    for (int[] row : packing.rows()) {
      Arrays.stream(row).forEach(column -> literalOf[column] = 2 * column);
      variables += atMostOne(row, variables, clauses);
    }
    for (int row = 0; row < cover.rowCount(); row++) {
      int[] clause =
          Arrays.stream(cover.columnsOf(row)).map(c -> literalOf[c]).filter(l -> l >= 0).toArray();
      Arrays.sort(clause);
      boolean alwaysHolds =
          IntStream.range(1, clause.length).anyMatch(i -> clause[i] == (clause[i - 1] ^ 1));
      if (!alwaysHolds) {
        clauses.add(clause);
      }
    }
    return new Formula(variables, clauses, IntList.of(literalOf));
  }

  /** The columns that a model selects. */
  int[] columns(boolean[] values) {
    return IntStream.range(0, literals.size())
        .filter(c -> literals.getInt(c) >= 0 && holds(literals.getInt(c), values))
        .toArray();
  }

  static boolean holds(int literal, boolean[] values) {
    return values[literal >> 1] == ((literal & 1) == 0);
  }

  /** For each literal, the indices of the clauses that have it. */
  int[][] occurrences() {
    int[] count = new int[2 * variables];
    for (int[] clause : clauses) {
      for (int literal : clause) {
        count[literal]++;
      }
    }
    int[][] occurrences = new int[count.length][];
    Arrays.setAll(occurrences, literal -> new int[count[literal]]);
    for (int i = 0; i < clauses.size(); i++) {
      for (int literal : clauses.get(i)) {
        occurrences[literal][--count[literal]] = i;
      }
    }
    return occurrences;
  }

  /** Returns how many new variables it used. The i-th says that one of columns 0..i is in. */
  private static int atMostOne(int[] columns, int firstNew, List<int[]> clauses) {
    if (columns.length <= PAIRWISE) {
      for (int i = 0; i < columns.length; i++) {
        for (int j = 0; j < i; j++) {
          clauses.add(new int[] {2 * columns[i] + 1, 2 * columns[j] + 1});
        }
      }
      return 0;
    }
    for (int i = 0; i < columns.length; i++) {
      int seen = 2 * (firstNew + i);
      clauses.add(new int[] {2 * columns[i] + 1, seen});
      if (i > 0) {
        clauses.add(new int[] {seen - 1, seen});
        clauses.add(new int[] {seen - 1, 2 * columns[i] + 1});
      }
    }
    return columns.length;
  }
}
