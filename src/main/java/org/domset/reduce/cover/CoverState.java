package org.domset.reduce.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.domset.cover.Cover;
import org.domset.reduce.Change;
import org.domset.reduce.Lifting;
import org.domset.reduce.Trace;
import org.domset.reduce.engine.Account;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link CoverRule} works on. It reads the two kinds of list, begins each step with {@link
 * #because}, and acts through the other methods, which keep the account, the trace and the agenda.
 */
final class CoverState {
  /** Extending rewrites lists, and so leaves those alone that are longer than this. */
  static final int LONGEST_EXTENDED_LIST = 1000;

  final SparseLists rows;
  final SparseLists columns;
  final Supersets supersets;
  final Agenda agenda;
  final IntArrayList selected = new IntArrayList();
  final List<Lifting> liftings = new ArrayList<>();

  /** For each column, the account of the rule that removed it. */
  final @Nullable Account[] removedBy;

  final @Nullable Trace trace;
  private Account account = new Account("");
  private int stepOffset;
  private boolean inStep;

  CoverState(Cover cover, List<CoverRule> rules, @Nullable Trace trace, Run run) {
    this.trace = trace;
    rows = new SparseLists(cover.rowCount(), cover.entryCount(), cover::rowSize, cover::columnOf);
    columns =
        new SparseLists(cover.columnCount(), cover.entryCount(), cover::columnSize, cover::rowOf);
    SparseLists.link(rows, columns);
    supersets = new Supersets(rows, columns, cover.entryCount(), run);
    agenda = new Agenda(rules, rows, columns);
    removedBy = new Account[cover.columnCount()];
  }

  /** Lets a rule act at an item, on its own account, and says whether it did. */
  boolean apply(CoverRule rule, int item, Account own) {
    account = own;
    rule.applyAt(this, item);
    return endStep();
  }

  /** Begins a step. The roles in braces are played by the columns, in order of first mention. */
  CoverState because(String reason, int... roles) {
    endStep();
    inStep = true;
    account.hits++;
    if (trace != null) {
      trace.explain(reason, roles);
    }
    return this;
  }

  /** Puts a column into the set for good, which drops its rows. */
  void select(int column) {
    int[] hit = columns.entries(column);
    for (int i = hit.length - 1; i >= 0; i--) {
      dropRow(hit[i]);
    }
    selected.add(column);
    account.offset++;
    stepOffset++;
    remove(column, Change.Kind.SELECT);
  }

  CoverState dropRow(int row) {
    int size = rows.tidy(row);
    rows.remove(row);
    account.rows++;
    for (int i = 0; i < size; i++) {
      columns.shrink(rows.get(row, i));
      agenda.columnChanged(rows.get(row, i));
    }
    return this;
  }

  CoverState dropColumn(int column) {
    remove(column, Change.Kind.FORBID);
    return this;
  }

  /** Whether all these lists are short enough to be extended. */
  boolean canExtend(int[] someRows, int[] newColumns) {
    return Math.max(rows.longest(someRows), columns.longest(newColumns)) <= LONGEST_EXTENDED_LIST;
  }

  /** Adds columns to each of some rows, where they are missing. */
  CoverState extend(int[] someRows, int[] newColumns) {
    for (int row : someRows) {
      for (int column : newColumns) {
        if (!rows.contains(row, column)) {
          rows.insert(row, column);
          columns.insert(column, row);
        }
      }
      for (int i = rows.size(row) <= Agenda.SHORT_LIST ? rows.tidy(row) - 1 : -1; i >= 0; i--) {
        agenda.columnChanged(rows.get(row, i));
      }
    }
    for (int c : newColumns) {
      for (int i = columns.size(c) <= Agenda.SHORT_LIST ? columns.tidy(c) - 1 : -1; i >= 0; i--) {
        rowChanged(columns.get(c, i));
      }
    }
    return this;
  }

  /** Declares that the step lowered the optimum by an offset, and how to repair a set for it. */
  void lift(int offset, Lifting lifting) {
    account.offset += offset;
    stepOffset += offset;
    liftings.add(lifting);
  }

  private void remove(int column, Change.Kind kind) {
    int size = columns.tidy(column);
    columns.remove(column);
    account.columns++;
    removedBy[column] = account;
    if (trace != null) {
      trace.add(kind, column, column);
    }
    for (int i = 0; i < size; i++) {
      rows.shrink(columns.get(column, i));
      rowChanged(columns.get(column, i));
    }
  }

  private void rowChanged(int row) {
    supersets.rowChanged(row);
    agenda.rowChanged(row);
  }

  private boolean endStep() {
    boolean acted = inStep;
    if (acted && trace != null) {
      trace.endStep(account.rule, true, stepOffset);
    }
    inStep = false;
    stepOffset = 0;
    return acted;
  }
}
