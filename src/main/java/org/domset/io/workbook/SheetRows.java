package org.domset.io.workbook;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.domset.graph.Graph;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet. None is narrower than one above it, as a sheet has no line ends. */
public final class SheetRows implements RowSource {
  private final String file;
  private final String sheet;
  private final Sheet.Cursor cursor;
  private final RowBuilder builder;
  private final List<String> notes = new ArrayList<>();

  /** The cells that are merged with those below them, by the number of their row. */
  private final Int2ObjectMap<List<CellRangeAddress>> merges = new Int2ObjectOpenHashMap<>();

  private final List<Merged> open = new ArrayList<>();
  private boolean belowTop;
  private int width;
  private long hidden;
  private long repeated;

  /** A cell that reaches down to a row. */
  private record Merged(int column, String text, boolean quoted, int lastRow) {}

  SheetRows(String file, Sheet sheet, List<CellRangeAddress> ranges, boolean exact) {
    this.file = file;
    this.sheet = "sheet " + Words.quote(sheet.name());
    this.cursor = Workbook.guarded(file + ", " + this.sheet, sheet::open);
    this.builder = new RowBuilder(sheet.countsFrom1904(), exact);
    for (CellRangeAddress range : ranges) {
      merges.computeIfAbsent(range.getFirstRow() + 1, unused -> new ArrayList<>()).add(range);
    }
  }

  @Override
  public @Nullable Row next() {
    return Workbook.guarded(file, this::advance) ? builder.row() : null;
  }

  private boolean advance() {
    while (cursor.next(builder)) {
      Row row = builder.row();
      if (row.size() > 0) {
        repeatMerged(row);
        width = Math.max(width, row.size());
        builder.widen(width);
        hidden += builder.isHidden() ? 1 : 0;
        return true;
      }
    }
    return false;
  }

  /**
   * A merged cell holds for each of its rows, as pandas means it. Titles and a header of two lines
   * are not repeated, which would make an edge of them.
   */
  private void repeatMerged(Row row) {
    open.removeIf(merged -> merged.lastRow < row.number());
    for (Merged merged : open) {
      builder.put(merged.column, merged.text, merged.quoted);
      repeated++;
    }
    if (belowTop) {
      for (CellRangeAddress range : merges.getOrDefault(row.number(), List.of())) {
        int column = Math.max(0, range.getFirstColumn());
        open.add(
            new Merged(column, row.cell(column), row.quoted().get(column), range.getLastRow() + 1));
      }
    }
    belowTop |= row.filled() > 1;
  }

  /** Refuses a graph that has a formula without a value for a label. */
  public void requireComputed(Graph graph) {
    for (int v = 0; v < graph.vertexCount() && !builder.uncomputed.isEmpty(); v++) {
      String cell = builder.uncomputed.get(graph.label(v));
      if (cell != null) {
        throw Words.error(
            file + ", " + sheet + ", cell " + cell,
            "the formula %s has never been computed. Open the workbook in a spreadsheet program,"
                + " recalculate it, and save it.",
            Words.quote(graph.label(v)));
      }
    }
  }

  void note(String note) {
    notes.add(note);
  }

  /** Which sheet this is, and what the user should know about the rows so far. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (hidden > 0) {
      all.add("Read " + Words.count(hidden, "hidden or filtered row") + " too.");
    }
    if (repeated > 0) {
      all.add("A merged cell counts for each of its rows.");
    }
    if (!builder.uncomputed.isEmpty()) {
      all.add("Some formulas have never been computed, so their values are not known.");
    }
    if (!builder.rounded.isEmpty()) {
      all.add(
          "The number in "
              + builder.rounded
              + " has more than the 15 digits that Excel keeps. If it is an id, store it as text.");
    }
    return all;
  }

  @Override
  public String name() {
    return file;
  }

  @Override
  public String place(int number) {
    return sheet + ", row " + number;
  }

  @Override
  public char separator() {
    return 0;
  }
}
