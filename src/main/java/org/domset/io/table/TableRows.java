package org.domset.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The rows of a tablesaw table, after a row with the names of its columns. */
public final class TableRows implements RowSource {
  private final Table table;
  private final BitSet allQuoted = new BitSet();
  private int next = -1;

  public TableRows(Table table) {
    this.table = table;
    allQuoted.set(0, table.columnCount());
  }

  /** A value as text, whatever the column's print format; "" if it is missing. */
  public static String cell(Column<?> column, int row) {
    Object value = column.isMissing(row) ? "" : column.get(row);
    if ((value instanceof Double || value instanceof Float)
        && Double.isFinite(((Number) value).doubleValue())) {
      return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
    }
    return String.valueOf(value);
  }

  @Override
  public @Nullable Row next() {
    if (next < 0) {
      next = 0;
      return new Row(-1, table.columnNames(), allQuoted);
    }
    while (next < table.rowCount()) {
      List<String> cells = new ArrayList<>();
      for (Column<?> column : table.columns()) {
        cells.add(cell(column, next));
      }
      Row row = new Row(next++, cells, allQuoted);
      if (row.filled() > 0) {
        return row;
      }
    }
    return null;
  }

  @Override
  public String name() {
    return table.name() == null || table.name().isBlank() ? "table" : table.name();
  }

  @Override
  public String place(int number) {
    return number < 0 ? "the names of the columns" : "row " + number;
  }

  @Override
  public char separator() {
    return 0;
  }

  @Override
  public boolean isInMemory() {
    return true;
  }
}
