package org.domset.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/** Counts what the rows of a table hold beside the ends of their edges. */
final class Extras {
  private static final int SHOWN_COLUMNS = 10;

  private final EndColumns ends;
  private final EdgeCollector tally;
  private final int weight;
  private final BitSet ignored = new BitSet();
  private long dictionaries;

  Extras(EndColumns ends, EdgeCollector tally) {
    this.ends = ends;
    this.tally = tally;
    List<String> names = ends.names();
    this.weight =
        names.isEmpty()
            ? Math.max(ends.from(), ends.to()) + 1
            : IntStream.range(0, names.size())
                .filter(column -> ColumnNames.isWeight(names.get(column)))
                .findFirst()
                .orElse(-1);
  }

  void count(Row row) {
    for (int column = 0; column < row.size(); column++) {
      String cell = row.cell(column);
      if (column == ends.from() || column == ends.to() || cell.isEmpty()) {
        continue;
      }
      ignored.set(column);
      if (column == weight && Cells.isNumber(cell)) {
        tally.weight(cell);
      } else if (cell.equalsIgnoreCase("directed")) {
        tally.directed(1); // Gephi's column "Type"
      }
    }
    dictionaries += row.dictionary().length() > "{}".length() ? 1 : 0;
    tally.weighted(row.dictionary().contains("weight") ? 1 : 0);
  }

  void finish() {
    if (!ignored.isEmpty()) {
      tally.note(
          Words.fill(
              "Ignored %s: %s%s.",
              Words.count(ignored.cardinality(), "other column"),
              ignored.stream()
                  .limit(SHOWN_COLUMNS)
                  .mapToObj(ends::describe)
                  .collect(Collectors.joining(", ")),
              ignored.cardinality() > SHOWN_COLUMNS ? " and more" : ""));
    }
    if (dictionaries > 0) {
      tally.note("Ignored the attributes of " + Words.count(dictionaries, "edge") + ".");
    }
  }
}
