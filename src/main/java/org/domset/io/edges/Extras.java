package org.domset.io.edges;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.Row;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.io.values.Attribute;

/** Takes or counts what the rows of a table hold beside the ends of their edges. */
final class Extras {
  private static final int SHOWN_COLUMNS = 10;

  /** One attribute as networkx writes it, such as 'km': 2.5 or 'km': np.float64(2.5). */
  private static final Pattern ENTRY =
      Pattern.compile("[{,] *['\"]([^'\"]*+)['\"] *: *(?:np\\.\\w++\\()?['\"]?([^,}'\")]*+)");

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
    if (ends.lengths() >= 0) {
      tally.details().lengths().isIn("the column " + ends.describe(ends.lengths()));
    }
  }

  void count(Row row) {
    if (tally.details().lengths().isWanted()) {
      takeLength(row);
    }
    for (int column = 0; column < row.size(); column++) {
      String cell = row.cell(column);
      if (column == ends.from()
          || column == ends.to()
          || column == ends.lengths()
          || cell.isEmpty()) {
        continue;
      }
      ignored.set(column);
      if (column == weight && Cells.isNumber(cell)) {
        tally.weight(cell);
      } else if (cell.equalsIgnoreCase("directed")) {
        tally.directed(1); // Gephi's column "Type"
      } else if (cell.equalsIgnoreCase("undirected")) {
        tally.details().point(1, false);
      }
    }
    dictionaries += row.dictionary().length() > "{}".length() ? 1 : 0;
    tally.weighted(row.dictionary().contains("weight") ? 1 : 0);
  }

  private void takeLength(Row row) {
    Attribute lengths = tally.details().lengths();
    int edge = tally.details().lastEdge();
    if (ends.lengths() >= 0) {
      lengths.set(edge, row.cell(ends.lengths()), row.number());
      return;
    }
    lengths.locate(edge, row.number());
    for (Matcher entry = ENTRY.matcher(row.dictionary()); entry.find(); ) {
      lengths.offer(edge, entry.group(1), entry.group(2), row.number());
    }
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
    if (dictionaries > 0 && !tally.details().lengths().isWanted()) {
      tally.note("Ignored the attributes of " + Words.count(dictionaries, "edge") + ".");
    }
  }
}
