package org.domset.io.table;

import java.util.BitSet;
import java.util.List;
import org.domset.io.text.Words;

/**
 * One row of a table.
 *
 * @param number the line that it begins on
 * @param cells its cells, without quotes and the blanks around them
 * @param quoted which cells stood in quotes
 * @param dictionary the attributes in braces that networkx writes after the cells, or ""
 * @param remark the whole line if it begins with a comment mark, or else ""
 */
public record Row(int number, List<String> cells, BitSet quoted, String dictionary, String remark) {
  Row(int number, List<String> cells, BitSet quoted) {
    this(number, cells, quoted, "", "");
  }

  /** The cell in a column, or "" if the row ends before it. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  public int size() {
    return cells.size();
  }

  /** The number of cells up to the last that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** How many cells are not empty. */
  public int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** Whether it begins with a comment mark. It may still be an edge, as between hashtags. */
  public boolean isMarked() {
    return !remark.isEmpty();
  }

  /** The row as it is quoted in a message. */
  public String shown() {
    return Words.quote(String.join(", ", cells.subList(0, Math.min(width(), 30))));
  }
}
