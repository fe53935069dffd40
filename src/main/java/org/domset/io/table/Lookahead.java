package org.domset.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows whose first can be looked at before they are read. */
public final class Lookahead implements RowSource {
  private static final int MOST_CELLS = 200_000;
  private static final int FEWEST_ROWS = 10;

  private final RowSource rows;
  private final List<Row> first = new ArrayList<>();
  private int data;
  private long cells;
  private int next;
  private boolean whole;

  Lookahead(RowSource rows) {
    this.rows = rows;
  }

  /** The first so many rows and the comments among them; fewer, if they are very wide. */
  public List<Row> peek(int count) throws IOException {
    while (!whole && data < count && (cells < MOST_CELLS || first.size() < FEWEST_ROWS)) {
      Row row = rows.next();
      whole = row == null;
      if (row != null) {
        first.add(row);
        data += row.isMarked() ? 0 : 1;
        cells += row.size() + 1;
      }
    }
    return first;
  }

  /** Whether it is known that no row follows those that were looked at. */
  boolean isWhole() {
    return whole;
  }

  @Override
  public @Nullable Row next() throws IOException {
    return next < first.size() ? first.get(next++) : whole ? null : rows.next();
  }

  @Override
  public String name() {
    return rows.name();
  }

  @Override
  public String place(int number) {
    return rows.place(number);
  }

  @Override
  public char separator() {
    return rows.separator();
  }

  @Override
  public boolean isInMemory() {
    return rows.isInMemory();
  }
}
