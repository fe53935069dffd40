package org.domset.io.vertices;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.io.table.Row;

/** All rows of a table in one text, which takes 4 bytes for a cell beside its characters. */
final class StoredRows {
  private final StringBuilder text = new StringBuilder();
  private final IntArrayList cellStarts = IntArrayList.of(0);
  private final IntArrayList rowStarts = IntArrayList.of(0);
  private final IntArrayList numbers = new IntArrayList();
  private int widest;

  void add(Row row) {
    int width = row.width();
    for (int column = 0; column < width; column++) {
      cellStarts.add(text.append(row.cell(column)).length());
    }
    rowStarts.add(cellStarts.size() - 1);
    numbers.add(row.number());
    widest = Math.max(widest, width);
  }

  int count() {
    return numbers.size();
  }

  /** The number of cells of a row, up to the last that is not empty. */
  int width(int row) {
    return rowStarts.getInt(row + 1) - rowStarts.getInt(row);
  }

  int widest() {
    return widest;
  }

  /** The line that a row begins on. */
  int number(int row) {
    return numbers.getInt(row);
  }

  String cell(int row, int column) {
    int cell = rowStarts.getInt(row) + column;
    return column >= width(row)
        ? ""
        : text.substring(cellStarts.getInt(cell), cellStarts.getInt(cell + 1));
  }

  Row row(int row) {
    List<String> cells = IntStream.range(0, width(row)).mapToObj(c -> cell(row, c)).toList();
    return new Row(number(row), cells, new BitSet(), "", "");
  }
}
