package org.domset.solve.search;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.Flags;

/** What the searches keep up to date, computed from scratch. */
record Recount(Cover cover, IntPredicate isMember) {
  static Recount of(Cover cover, boolean[] member) {
    return new Recount(cover, column -> member[column]);
  }

  /** A minimal valid set, grown from random columns. */
  static boolean[] randomSet(Cover cover, SplittableRandom random) {
    int[] some =
        random
            .ints(random.nextInt(cover.columnCount() + 1), 0, cover.columnCount())
            .distinct()
            .toArray();
    return Flags.of(cover.columnCount(), Completion.complete(cover, some));
  }

  int[] membersOf(int row) {
    return IntStream.of(cover.columnsOf(row)).filter(isMember).toArray();
  }

  int[] unhitRows() {
    return IntStream.range(0, cover.rowCount()).filter(r -> membersOf(r).length == 0).toArray();
  }

  /** The weight that only a member hits, or that another column would newly hit. */
  int score(int column, IntUnaryOperator weight) {
    int hits = isMember.test(column) ? 1 : 0;
    return IntStream.of(cover.rowsOf(column))
        .filter(row -> membersOf(row).length == hits)
        .map(weight)
        .sum();
  }
}
