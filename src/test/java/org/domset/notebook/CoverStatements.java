package org.domset.notebook;

import static org.domset.notebook.Domset.columnRule;
import static org.domset.notebook.Domset.rowRule;
import static org.domset.notebook.Statement.has;
import static org.domset.notebook.Statement.subsets;
import static org.domset.notebook.Statement.union;
import static org.domset.notebook.Statement.within;
import static org.domset.notebook.Statement.without;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.reduce.CoverState;

/** The statements of the rules on the cover. No code here asks for more than its words do. */
final class CoverStatements {
  private static final int WINDOW = 4;

  static final List<Statement> ALL =
      List.of(
          new Statement(
              """
              If a row holds just one column, select that column.""",
              rowRule("UnitRow", CoverStatements::unitRow)),
          new Statement(
              """
              If a row holds all columns of another row, drop it.""",
              rowRule("RowDominance", CoverStatements::rowDominance)),
          new Statement(
              """
              If another column *v* lies in all rows of column *u*, drop *u*.""",
              columnRule("ColumnDominance", CoverStatements::columnDominance)),
          new Statement(
              """
              Let column *v* lie in just two rows: a pair with *a*, and a row with one or more \
              other columns *B*, none of which is *a*. Drop *v*, *a* and these two rows, put \
              *B* into all other rows that held *a*, and add 1 to the offset. To lift a \
              solution, add *a* if it holds a column of *B*, or else *v*.""",
              columnRule("Folding", CoverStatements::folding)),
          new Statement(
              """
              Let *k* ≥ 3 columns form a clique. Let each lie in just one more row, its exit, \
              which holds one or more other columns, none of them in the clique. Drop the \
              clique and its rows, add one row with the other columns of all exits, and add \
              *k* − 1 to the offset. To lift a solution, add the whole clique but for one \
              column whose exit is hit.""",
              columnRule("ClauseGadget", CoverStatements::clauseGadget)),
          new Statement(
              """
              Suppose that column *v* is out. If all columns of a row but one are out, that \
              one is forced. Take a forced column *u* and a column *s* that is out, and find \
              the rows of *u* that hold neither *s* nor another forced column. If there is \
              just one such row, its columns other than *u* are out too. If there is none, \
              select *v*.""",
              columnRule("Unconfined", CoverStatements::unconfined)),
          new Statement(
              """
              Let column *v* lie in a window. Take each set of the window's columns that holds \
              *v* and hits all enclosed rows. If each has a replacement in the window that \
              lacks *v*, is no larger, and hits all rows that the set hits, drop *v*.""",
              columnRule("Exchange", CoverStatements::exchangeColumn)),
          new Statement(
              """
              Let *r* be an enclosed row of a window. Take each set of the window's columns \
              that misses *r* but hits the other enclosed rows. If each has a replacement in \
              the window that hits *r*, is no larger, and hits all rows that the set hits, \
              drop *r*. To lift a solution that misses *r*, make that exchange.""",
              rowRule("Exchange", CoverStatements::exchangeRow)));

  private CoverStatements() {}

  private static void unitRow(CoverState cover, int row) {
    if (cover.rowSize(row) == 1) {
      cover.select(cover.columnOf(row, 0));
    }
  }

  private static void rowDominance(CoverState cover, int row) {
    if (IntStream.of(without(cover.rows(), row))
        .anyMatch(other -> within(cover.columnsOf(other), cover.columnsOf(row)))) {
      cover.dropRow(row);
    }
  }

  private static void columnDominance(CoverState cover, int u) {
    if (IntStream.of(without(cover.columns(), u))
        .anyMatch(v -> within(cover.rowsOf(u), cover.rowsOf(v)))) {
      cover.dropColumn(u);
    }
  }

  private static void folding(CoverState cover, int v) {
    int[] rows = cover.rowsOf(v);
    for (int i = 0; i < 2 && rows.length == 2; i++) {
      int a = cover.partner(rows[i], v);
      int[] b = without(cover.columnsOf(rows[1 - i]), v);
      if (a >= 0 && b.length > 0 && !has(b, a)) {
        cover.dropRow(rows).extend(cover.rowsOf(a), b).dropColumn(v, a);
        cover.lift(1, set -> set.add(IntStream.of(b).anyMatch(set::contains) ? a : v));
        return;
      }
    }
  }

  private static void clauseGadget(CoverState cover, int v) {
    for (int exit : cover.rowsOf(v)) {
      int[] clique =
          IntStream.of(cover.rowsOf(v))
              .map(r -> r == exit ? v : cover.partner(r, v))
              .distinct()
              .toArray();
      if (clique.length < 3 || has(clique, -1)) {
        continue;
      }
      Map<Integer, int[]> exits = new LinkedHashMap<>();
      for (int c : clique) {
        exitOf(cover, c, clique).ifPresent(others -> exits.put(c, others));
      }
      if (exits.size() == clique.length) {
        cover.dropRow(rowsOf(cover, clique)).dropColumn(clique);
        cover.addRow(exits.values().stream().flatMapToInt(IntStream::of).distinct().toArray());
        cover.lift(
            clique.length - 1,
            set -> {
              int spared =
                  IntStream.of(clique)
                      .filter(c -> IntStream.of(exits.get(c)).anyMatch(set::contains))
                      .findFirst()
                      .orElseThrow();
              IntStream.of(without(clique, spared)).forEach(set::add);
            });
        return;
      }
    }
  }

  /** The other columns of the exit, if this column is as the statement asks. */
  private static Optional<int[]> exitOf(CoverState cover, int c, int[] clique) {
    int[] rows = cover.rowsOf(c);
    int[] partners = IntStream.of(rows).map(r -> cover.partner(r, c)).toArray();
    if (rows.length != clique.length || !within(without(clique, c), partners)) {
      return Optional.empty();
    }
    return IntStream.of(rows)
        .mapToObj(r -> without(cover.columnsOf(r), c))
        .filter(others -> others.length > 0 && without(others, clique).length == others.length)
        .findFirst();
  }

  private static void unconfined(CoverState cover, int v) {
    Set<Integer> out = new TreeSet<>(Set.of(v));
    for (int known = 0; known < out.size(); ) {
      known = out.size();
      int[] outNow = out.stream().mapToInt(c -> c).toArray();
      int[] forced =
          IntStream.of(cover.rows())
              .mapToObj(r -> without(cover.columnsOf(r), outNow))
              .filter(rest -> rest.length == 1)
              .mapToInt(rest -> rest[0])
              .distinct()
              .toArray();
      for (int u : forced) {
        int[] needingU = without(cover.rowsOf(u), rowsOf(cover, without(forced, u)));
        for (int s : outNow) {
          int[] left = without(needingU, cover.rowsOf(s));
          if (left.length == 0) {
            cover.select(v);
            return;
          } else if (left.length == 1) {
            IntStream.of(without(cover.columnsOf(left[0]), u)).forEach(out::add);
          }
        }
      }
    }
  }

  private static void exchangeColumn(CoverState cover, int v) {
    int[] window = windowAround(cover, v);
    int[] enclosed = enclosed(cover, window);
    if (subsets(window)
        .filter(set -> has(set, v) && within(enclosed, rowsOf(cover, set)))
        .allMatch(set -> replacement(cover, window, set, other -> !has(other, v)).isPresent())) {
      cover.dropColumn(v);
    }
  }

  private static void exchangeRow(CoverState cover, int r) {
    int[] window = windowAround(cover, cover.columnsOf(r));
    int[] enclosed = enclosed(cover, window);
    if (!has(enclosed, r)) {
      return;
    }
    Predicate<int[]> hitsR = set -> has(rowsOf(cover, set), r);
    List<int[]> sets =
        subsets(window)
            .filter(hitsR.negate())
            .filter(set -> within(without(enclosed, r), rowsOf(cover, set)))
            .toList();
    List<int[]> replacements =
        sets.stream().flatMap(set -> replacement(cover, window, set, hitsR).stream()).toList();
    if (replacements.size() == sets.size()) {
      cover.dropRow(r);
      cover.lift(
          0,
          solution -> {
            int[] part = IntStream.of(window).filter(solution::contains).toArray();
            for (int i = 0; i < sets.size(); i++) {
              if (within(part, sets.get(i)) && within(sets.get(i), part)) {
                IntStream.of(part).forEach(solution::remove);
                IntStream.of(replacements.get(i)).forEach(solution::add);
              }
            }
          });
    }
  }

  private static int[] windowAround(CoverState cover, int... columns) {
    Stream<int[]> near = IntStream.of(rowsOf(cover, columns)).mapToObj(cover::columnsOf);
    return IntStream.concat(IntStream.of(columns), near.flatMapToInt(IntStream::of))
        .distinct()
        .limit(WINDOW)
        .toArray();
  }

  private static int[] enclosed(CoverState cover, int[] window) {
    return IntStream.of(rowsOf(cover, window))
        .filter(r -> within(cover.columnsOf(r), window))
        .toArray();
  }

  private static Optional<int[]> replacement(
      CoverState cover, int[] window, int[] set, Predicate<int[]> wish) {
    int[] hit = rowsOf(cover, set);
    return subsets(window)
        .filter(other -> other.length <= set.length && wish.test(other))
        .filter(other -> within(hit, rowsOf(cover, other)))
        .findFirst();
  }

  private static int[] rowsOf(CoverState cover, int[] columns) {
    return union(columns, cover::rowsOf);
  }
}
