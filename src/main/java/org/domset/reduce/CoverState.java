package org.domset.reduce;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.domset.reduce.chain.Journal;
import org.domset.reduce.cover.CoverBench;
import org.domset.reduce.cover.SparseLists;
import org.domset.reduce.cover.Supersets;
import org.domset.run.Internal;
import org.domset.run.Run;

/**
 * What a rule on the cover works on. A <em>column</em> is a vertex that may be selected. A
 * <em>row</em> is a set of columns, one of which must be selected.
 *
 * <p>A rule asks questions, then acts through {@link #select}, {@link #dropColumn}, {@link
 * #dropRow} and the operations that add. What it does at one place is a <em>step</em>. At the end
 * of a step no row may be empty.
 *
 * <p>Columns are indices from 0, and so are rows; {@link #label} translates a column. An index
 * keeps its meaning when others are dropped, and what has been dropped holds nothing. All arrays
 * returned are sorted copies.
 */
public final class CoverState {
  private final CoverBench bench;
  private final Journal journal;
  private final SparseLists rows;
  private final SparseLists columns;
  private final Run run;
  private volatile boolean closed;

  @Internal
  public CoverState(CoverBench bench, Run run) {
    this.bench = bench;
    this.journal = bench.journal;
    this.rows = bench.rows;
    this.columns = bench.columns;
    this.run = run;
  }

  // Questions

  /** The columns that are left. */
  public int[] columns() {
    requireOpen();
    return columns.alive();
  }

  /** The rows that are left. */
  public int[] rows() {
    requireOpen();
    return rows.alive();
  }

  /** Whether a column is left: it has been neither selected nor dropped. */
  public boolean hasColumn(int column) {
    return isAlive(columns, column);
  }

  /** Whether a row is left: it has been neither hit nor dropped. */
  public boolean hasRow(int row) {
    return isAlive(rows, row);
  }

  /** The user's name for a column. Those that rules added are called +1, +2 and so on. */
  public String label(int column) {
    requireIndex(columns, column);
    return journal.names.label(journal.id(column));
  }

  /** What it costs to select a column, in a unit that makes all costs whole. Without costs, 1. */
  public int cost(int column) {
    requireIndex(columns, column);
    return bench.cost(column);
  }

  /** Whether the columns have costs. */
  @Internal
  public boolean hasCosts() {
    return bench.hasCosts;
  }

  /** The rows in which a column lies. */
  public int[] rowsOf(int column) {
    return hasColumn(column) ? columns.entries(column) : new int[0];
  }

  /** The columns of a row. */
  public int[] columnsOf(int row) {
    return hasRow(row) ? rows.entries(row) : new int[0];
  }

  /** In how many rows a column lies, in constant time. */
  public int columnSize(int column) {
    return hasColumn(column) ? columns.size(column) : 0;
  }

  /** How many columns a row holds, in constant time. */
  public int rowSize(int row) {
    return hasRow(row) ? rows.size(row) : 0;
  }

  /** The row at a position in {@code 0..columnSize-1}. Unlike the list, it copies nothing. */
  public int rowOf(int column, int position) {
    return columns.get(
        column, Objects.checkIndex(position, hasColumn(column) ? columns.tidy(column) : 0));
  }

  /** The column at a position in {@code 0..rowSize-1}. Unlike the list, it copies nothing. */
  public int columnOf(int row, int position) {
    return rows.get(row, Objects.checkIndex(position, hasRow(row) ? rows.tidy(row) : 0));
  }

  /** Whether a row holds a column. */
  public boolean holds(int row, int column) {
    return hasRow(row) && hasColumn(column) && rows.contains(row, column);
  }

  /** If a row holds just this column and one other, that other one. Otherwise -1. */
  public int partner(int row, int column) {
    return rowSize(row) == 2 && holds(row, column) ? rows.other(row, column) : -1;
  }

  /** The budget of this reduction, for a rule that has long loops of its own or calls a solver. */
  public Run run() {
    return run;
  }

  /** An index that finds rows and columns that contain others. */
  @Internal
  public Supersets supersets() {
    return bench.supersets;
  }

  /** What a rule keeps for the whole reduction. It must not hold indices between two calls. */
  @Internal
  public <T> T memory(Class<T> kind, Supplier<T> first) {
    return journal.memory(kind, first);
  }

  // Acting

  /**
   * Gives the reason for a step. Roles in braces, such as {@code "{v} can replace {u}"}, are played
   * by the given columns in order of first mention, and are shown as labels. If the open step
   * already has a reason, it is ended first.
   */
  public CoverState because(String reason, int... columns) {
    requireOpen();
    if (bench.stepHasReason) {
      bench.endStep();
    }
    bench.stepHasReason = true;
    requireIndices(this.columns, columns);
    if (journal.trace != null) {
      journal.trace.explain(reason, journal.ids(columns));
    }
    return this;
  }

  /** Names a role of the open step that any number of columns play. Its reason may mention it. */
  public CoverState role(String name, int... columns) {
    bench.stepHasRoles = true;
    requireIndices(this.columns, columns);
    if (journal.trace != null) {
      journal.trace.addRole(name, journal.ids(columns));
    }
    return this;
  }

  /** Names a role of the open step that rows play. The row of a vertex v is shown as [v]. */
  public CoverState rowRole(String name, int... rows) {
    bench.stepHasRoles = true;
    requireIndices(this.rows, rows);
    if (journal.trace != null) {
      journal.trace.addRole(name, Arrays.stream(rows).map(bench.rowIds::getInt).toArray());
    }
    return this;
  }

  /** Makes columns part of the answer, which removes them and their rows. None may be dropped. */
  public CoverState select(int... columns) {
    for (int column : columns) {
      if (hasColumn(column)) {
        bench.select(column);
      } else if (!bench.selected.get(column)) {
        throw fault("selected the column " + label(column) + ", which has been dropped");
      }
    }
    return this;
  }

  /** Takes columns out of the choices, and so out of their rows. None may be selected. */
  public CoverState dropColumn(int... columns) {
    for (int column : columns) {
      if (hasColumn(column)) {
        bench.dropColumn(column);
      } else if (bench.selected.get(column)) {
        throw fault("dropped the column " + label(column) + ", which is selected");
      }
    }
    return this;
  }

  /** Removes rows, so that they no longer have to be hit. */
  public CoverState dropRow(int... rows) {
    for (int row : rows) {
      if (hasRow(row)) {
        bench.dropRow(row);
      }
    }
    return this;
  }

  /** Makes a column cheaper, in a cover with costs. The step's offset must pay the difference. */
  public CoverState lowerCost(int column, int by) {
    if (!bench.hasCosts || !hasColumn(column) || by < 0 || by > cost(column)) {
      throw fault(
          "lowered the cost of %s by %d. That needs a cover with costs, a column that is left, and a number in 0..%d"
              .formatted(label(column), by, cost(column)));
    }
    bench.lowerCost(column, cost(column) - by);
    return this;
  }

  /** Adds a row that holds these columns, and returns it. */
  public int addRow(int... columns) {
    requireOpen();
    int row = bench.addRow();
    extend(row, columns);
    return row;
  }

  /**
   * Adds a column that lies in these rows, and returns it. As it is no vertex of the input, the
   * step needs a {@link #lift lifting} that takes it out of a solution again.
   */
  public int addColumn(int... rows) {
    requireOpen();
    int column = bench.addColumn();
    extend(rows, new int[] {column});
    return column;
  }

  /** Adds columns to a row, where they are missing. */
  public CoverState extend(int row, int... columns) {
    return extend(new int[] {row}, columns);
  }

  /** Adds columns to each of some rows, where they are missing. */
  public CoverState extend(int[] rows, int... columns) {
    for (int row : rows) {
      if (!hasRow(row)) {
        throw fault("added a column to the row " + bench.rowLabel(row) + ", which is gone");
      }
    }
    for (int column : columns) {
      if (!hasColumn(column)) {
        throw fault("added the column " + label(column) + " to a row, although it is gone");
      }
    }
    bench.extend(rows, columns);
    return this;
  }

  /**
   * Declares that the open step lowered the optimum by {@code offset} beyond what it selected, and
   * says how to turn a solution of the new cover back into one of the old.
   */
  public CoverState lift(int offset, Lifting lifting) {
    requireOpen();
    bench.addOffset(journal.names.hasCosts() ? 0 : offset, offset);
    journal.add(lifting);
    return this;
  }

  /** Makes every later call fail, which also ends a rule that loops on another thread. */
  @Internal
  public void close() {
    closed = true;
  }

  private boolean isAlive(SparseLists side, int item) {
    requireIndex(side, item);
    return side.isAlive(item);
  }

  private void requireIndices(SparseLists side, int[] items) {
    for (int item : items) {
      requireIndex(side, item);
    }
  }

  private void requireIndex(SparseLists side, int item) {
    if (closed || item < 0 || item >= side.count()) {
      refuse(side, item);
    }
  }

  private void refuse(SparseLists side, int item) {
    requireOpen();
    String kind = side == rows ? "row" : "column";
    throw fault(
        "used %d as a %s, but the %ss are 0..%d. Perhaps it is a %s, or the -1 of partner"
            .formatted(item, kind, kind, side.count() - 1, side == rows ? "column" : "row"));
  }

  private void requireOpen() {
    if (closed) {
      throw new RuleException(
          "The cover was used after its reduction ended. In a lifting, use only columns that the"
              + " rule looked up beforehand.");
    }
  }

  private RuleException fault(String complaint) {
    return new RuleException(bench.account.rule + " " + complaint + ".");
  }
}
