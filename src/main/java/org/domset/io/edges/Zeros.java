package org.domset.io.edges;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.Heading;
import org.domset.io.table.Row;
import org.domset.io.table.Sample;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/**
 * Holds back the rows with the value 0 while a table may be a melted matrix, which has a row for
 * every pair of vertices. There, 0 means no edge; in any other table it is a weight.
 */
final class Zeros {
  private static final int ENOUGH_ROWS = 10;

  private final EndColumns ends;
  private final EdgeCollector tally;

  /** The column of the values, or -1 if the table is no such matrix. */
  private final int column;

  /** The two ends and the line of each row. */
  private final IntArrayList held = new IntArrayList();

  private long rows;
  private long zeroLoops;
  private boolean onlyBits = true;

  Zeros(Heading heading, EndColumns ends, EdgeCollector tally) {
    this.ends = ends;
    this.tally = tally;
    Sample body = heading.body();
    List<Integer> others = heading.dataColumns();
    others.removeIf(
        c ->
            c == ends.from()
                || c == ends.to()
                || 10 * body.cells(c).stream().filter(Cells::isEntry).count()
                    <= 8L * body.cells(c).size());
    if (others.size() > 1) {
      others.removeIf(c -> !ColumnNames.isWeight(ends.name(c)));
    }
    boolean dense =
        others.size() == 1
            && (long) body.values(ends.from()).size() * body.values(ends.to()).size()
                <= 3L * body.rows().size();
    boolean measured = tally.details().lengths().isWanted();
    this.column = dense && (!measured || others.contains(ends.lengths())) ? others.get(0) : -1;
  }

  /** Takes note of a row, and says whether it is held back. */
  boolean holds(Row row, int u, int v) {
    if (column < 0) {
      return false;
    }
    rows++;
    boolean zero = Cells.isZero(row.cell(column)) || row.cell(column).equalsIgnoreCase("false");
    onlyBits &= Cells.isBit(row.cell(column));
    if (zero) {
      held.addElements(held.size(), new int[] {u, v, row.number()});
      zeroLoops += u == v ? 1 : 0;
    }
    return zero;
  }

  /** Drops the rows, or makes edges of them after all. A few zeros among distances are edges. */
  void settle(Sides sides, String file) {
    long zeros = held.size() / 3;
    boolean many = zeros > zeroLoops + 1 && (onlyBits || 10 * (zeros - zeroLoops) >= rows);
    if (many && zeros < rows && sides.areAllPairs(rows)) {
      tally.note(
          Words.fill(
              "The table lists every pair of vertices, so the %d with 0 in column %s are no edges."
                  + " To keep them, give %s.",
              zeros, ends.describe(column), Words.option("format", "edges")));
      return;
    } else if (2 * zeros > rows
        && zeros < rows
        && rows >= ENOUGH_ROWS
        && sides.areMostPairs(rows)) {
      throw Words.error(
          file,
          "it lists nearly every pair of vertices, most with 0 in column %s. If 0 means no edge, delete those rows; if it is a weight, give %s.",
          ends.describe(column),
          Words.option("format", "edges"));
    }
    for (int i = 0; i < held.size(); i += 3) {
      tally.edge(held.getInt(i), held.getInt(i + 1));
      tally.weight("0");
      tally.details().lengths().set(tally.details().lastEdge(), "0", held.getInt(i + 2));
    }
  }
}
