package org.domset.reduce.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.reduce.Change.Kind;
import org.domset.reduce.RuleException;
import org.domset.reduce.chain.Account;
import org.domset.reduce.chain.Journal;
import org.domset.reduce.chain.Kernel;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.chain.Trace;
import org.domset.reduce.engine.Workbench;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The data behind a {@code CoverState}. Every change passes through here, which keeps the lists,
 * the agenda, the rule's account and the trace in step.
 */
public final class CoverBench {
  public final SparseLists rows;
  public final SparseLists columns;
  public final Supersets supersets;
  public final Journal journal;
  public final IntArrayList rowIds;
  public final BitSet selected = new BitSet();
  public final boolean hasCosts;
  final Agenda agenda;

  /** Who is charged for the changes being made. */
  public Account account = new Account("");

  public boolean stepHasReason;
  public boolean stepHasRoles;

  /** How many changes have been made. */
  long changes;

  private final @Nullable Trace trace;

  /** The cost of each column, if they have costs. */
  private final IntArrayList costs;

  private final IntArrayList emptied = new IntArrayList();
  private long changesBeforeStep;
  private int stepOffset;

  CoverBench(Stage before, List<CoverRule> rules, Run run) {
    Kernel start = before.namedKernel();
    Cover cover = start.cover();
    int idCount = before.names().count();
    journal = new Journal(before, start.columnIds(), true, () -> start.asState(idCount));
    trace = journal.trace;
    rowIds = new IntArrayList(start.rowIds());
    rows = new SparseLists(cover, true);
    columns = new SparseLists(cover, false);
    SparseLists.link(rows, columns);
    hasCosts = cover.hasCosts();
    costs = IntArrayList.wrap(hasCosts ? cover.costs() : new int[0]);
    supersets = new Supersets(rows, columns, this::cost, cover.entryCount(), run);
    agenda = new Agenda(rules, rows, columns, hasCosts);
    for (CoverRule rule : rules) {
      journal.account(rule.name());
    }
  }

  public int cost(int column) {
    return hasCosts ? costs.getInt(column) : 1;
  }

  /** The column may now replace others, so those that share a short row with it are due again. */
  public void lowerCost(int column, int cost) {
    costs.set(column, cost);
    changes++;
    for (int i = columns.size(column) <= Agenda.SHORT_LIST ? columns.tidy(column) - 1 : -1;
        i >= 0;
        i--) {
      columnsChanged(columns.get(column, i));
    }
  }

  private void columnsChanged(int row) {
    for (int i = rows.size(row) <= Agenda.SHORT_LIST ? rows.tidy(row) - 1 : -1; i >= 0; i--) {
      agenda.columnChanged(rows.get(row, i));
    }
  }

  public void select(int column) {
    int[] hit = columns.entries(column);
    for (int i = hit.length - 1; i >= 0; i--) {
      removeRow(hit[i], Kind.COVER, journal.id(column));
    }
    selected.set(column);
    journal.select(column);
    addOffset(1, cost(column));
    removeColumn(column, Kind.SELECT);
  }

  public void dropRow(int row) {
    removeRow(row, Kind.EXEMPT, rowIds.getInt(row));
  }

  public void dropColumn(int column) {
    removeColumn(column, Kind.FORBID);
  }

  /** Adds a row that is still empty. */
  public int addRow() {
    rowIds.add(journal.names.addRow());
    int row = rows.add();
    SparseLists.link(rows, columns);
    account.rows--;
    emptied.add(row);
    noteBirth(rowIds.getInt(row), Workbench.REDUNDANT);
    return row;
  }

  /** Adds a column that is still in no row. */
  public int addColumn() {
    journal.ids.add(journal.names.addVertex());
    int column = columns.add();
    costs.add(1);
    SparseLists.link(rows, columns);
    account.columns--;
    agenda.columnChanged(column);
    noteBirth(journal.id(column), Workbench.COVERED);
    return column;
  }

  /** Adds columns to each of some rows, where they are missing. */
  public void extend(int[] someRows, int[] someColumns) {
    long before = changes;
    for (int row : someRows) {
      for (int column : someColumns) {
        if (!rows.contains(row, column)) {
          rows.insert(row, column);
          columns.insert(column, row);
          record(Kind.ADD_EDGE, journal.id(column), rowIds.getInt(row));
        }
      }
    }
    if (changes > before) {
      for (int row : someRows) {
        rowChanged(row);
        columnsChanged(row);
      }
      for (int c : someColumns) {
        for (int i = columns.size(c) <= Agenda.SHORT_LIST ? columns.tidy(c) - 1 : -1; i >= 0; i--) {
          rowChanged(columns.get(c, i));
        }
      }
    }
  }

  public void addOffset(int vertices, int cost) {
    account.offset += vertices;
    account.cost += cost;
    stepOffset += vertices;
    changes++;
  }

  public String rowLabel(int row) {
    return journal.names.label(rowIds.getInt(row));
  }

  /** Ends the open step: counts the hit, records it, and refuses a row that was left empty. */
  public void endStep() {
    boolean acted = changes > changesBeforeStep;
    if (!acted && !stepHasReason && !stepHasRoles) {
      return;
    }
    account.hits += acted ? 1 : 0;
    if (trace != null) {
      trace.endStep(account.rule, acted, stepOffset);
    }
    changesBeforeStep = changes;
    stepHasReason = false;
    stepHasRoles = false;
    stepOffset = 0;
    while (!emptied.isEmpty()) {
      int row = emptied.popInt();
      if (rows.isAlive(row) && rows.size(row) == 0) {
        throw new RuleException(
            "After a step of %s, the row %s has no column left."
                .formatted(account.rule, rowLabel(row)));
      }
    }
  }

  /** The rows and columns that are alive, as a cover. */
  Kernel kernel() {
    int[] alive = columns.alive();
    int[] renumbered = new int[columns.count()];
    for (int column = 0; column < alive.length; column++) {
      renumbered[alive[column]] = column;
    }
    int[] rowsAlive = rows.alive();
    int[] start = new int[rowsAlive.length + 1];
    int[] ids = new int[rowsAlive.length];
    for (int i = 0; i < ids.length; i++) {
      start[i + 1] = start[i] + rows.size(rowsAlive[i]);
      ids[i] = rowIds.getInt(rowsAlive[i]);
    }
    int[] entries = new int[start[ids.length]];
    for (int i = 0; i < ids.length; i++) {
      rows.copyRenumbered(rowsAlive[i], renumbered, entries, start[i]);
    }
    Cover cover = Cover.ofSorted(alive.length, start, entries);
    if (hasCosts) {
      cover = cover.withCosts(IntStream.of(alive).map(this::cost).toArray());
    }
    return new Kernel(cover, journal.ids(alive), ids);
  }

  private void removeRow(int row, Kind kind, int cause) {
    int size = rows.tidy(row);
    rows.remove(row);
    account.rows++;
    record(kind, rowIds.getInt(row), cause);
    for (int i = 0; i < size; i++) {
      int column = rows.get(row, i);
      columns.shrink(column);
      recordLoss(row, column);
      agenda.columnChanged(column);
    }
  }

  private void removeColumn(int column, Kind kind) {
    int size = columns.tidy(column);
    columns.remove(column);
    account.columns++;
    account.settled.add(journal.id(column));
    record(kind, journal.id(column), journal.id(column));
    for (int i = 0; i < size; i++) {
      int row = columns.get(column, i);
      rows.shrink(row);
      recordLoss(row, column);
      if (rows.size(row) == 0) {
        emptied.add(row);
      }
      rowChanged(row);
    }
  }

  private void rowChanged(int row) {
    supersets.rowChanged(row);
    agenda.rowChanged(row);
  }

  private void record(Kind kind, int id, int other) {
    changes++;
    if (trace != null) {
      trace.add(kind, id, other);
    }
  }

  private void recordLoss(int row, int column) {
    if (trace != null) {
      trace.add(Kind.DROP_EDGE, journal.id(column), rowIds.getInt(row));
    }
  }

  private void noteBirth(int id, byte classes) {
    changes++;
    if (trace != null) {
      trace.addVertex(id, classes);
    }
  }
}
