package org.domset.io.table;

import java.io.IOException;
import org.domset.graph.InputException;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a file or a table, in order. */
public interface RowSource {
  /** The next row that is not empty, or null at the end. */
  @Nullable Row next() throws IOException;

  /** The name of the file or table. */
  String name();

  /** Where a row stands, such as "line 3". */
  default String place(Row row) {
    return place(row.number());
  }

  /** The same for the row with a number. */
  String place(int number);

  /** What stands between the cells; a zero for a sheet or a table in memory. */
  char separator();

  /** Whether the rows come from a text, and not from a sheet or a table in memory. */
  default boolean isText() {
    return separator() != 0;
  }

  /** Whether they are those of a tablesaw table, which has a header and no titles. */
  default boolean isInMemory() {
    return false;
  }

  /** Whether blanks separate the cells, so that a label with a space falls apart. */
  default boolean isSplitAtBlanks() {
    return separator() == Splitter.BLANKS;
  }

  /** An error at a row. */
  default InputException error(Row row, String template, Object... values) {
    return Words.error(name() + ", " + place(row), template, values);
  }
}
