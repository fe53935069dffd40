package org.domset.io.edges;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.domset.io.table.EndNames;
import org.domset.io.table.Row;
import org.domset.io.table.Sample;
import org.domset.io.text.Cells;

/** One column in the first rows of a table, and how much it looks like labels of vertices. */
final class Column {
  static final int MISSING = -1;

  private static final int TYPED_CELLS = 200;
  private static final Pattern FRACTION = Pattern.compile("-?\\d*[.,]\\d*[1-9]0*");
  private static final Pattern MEASURE =
      Pattern.compile(
          "(?i)\\d{4}[-/]\\d\\d?[-/]\\d\\d?([ T].*)?|\\d\\d?[-/.]\\d\\d?[-/.](19|20)\\d\\d( .*)?"
              + "|\\d\\d?:\\d\\d(:[\\d.]+)?( ?[ap]m)?|true|false|yes|no|[\\d.,]+ ?(%|km|kg|min|€)"
              + "|-?\\d*[.,]\\d*[1-9]0*|-?\\d(\\.\\d+)?e-\\d+");
  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d([01]\\d[0-3]\\d)?");

  /** Seconds or milliseconds from 1989 to 2033. */
  private static final Pattern TIMESTAMP = Pattern.compile("([6-9]|1\\d)\\d{8}(\\d{3})?(\\.0)?");

  final int index;
  final String name;

  /** The cell of each row as a number, which is the same for the same text in any column. */
  final int[] codes;

  /** How many rows have each code. */
  final Int2IntOpenHashMap counts = new Int2IntOpenHashMap();

  final boolean numbers;
  final boolean fractions;

  /** Whether its cells are fractions, dates, times of day or truth values. */
  final boolean measures;

  final boolean timestamps;
  final boolean years;

  /** Whether it has small numbers or years, which unrelated columns have too. */
  final boolean common;

  /** Whether it could number the rows, as 1, 2, 5 or e1, e2, e5 do. */
  final boolean rises;

  /** The chance that two rows have the same cell. */
  final double sameness;

  /** The points for its name and its cells, whatever the other column is. */
  final double points;

  Column(Sample sample, int index, String name, Object2IntMap<String> dictionary) {
    this.index = index;
    this.name = name;
    List<Row> rows = sample.rows();
    codes = new int[rows.size()];
    int filled = 0;
    for (int i = 0; i < codes.length; i++) {
      String cell = rows.get(i).cell(index);
      boolean missing = cell.isEmpty() || cell.equals("-") || Cells.isMissingMark(cell);
      codes[i] = missing ? MISSING : dictionary.computeIfAbsent(cell, text -> dictionary.size());
      if (!missing) {
        counts.addTo(codes[i], 1);
        filled++;
      }
    }
    double pairs = counts.values().intStream().mapToDouble(count -> count * (count - 1.0)).sum();
    sameness = pairs / Math.max(1, codes.length * (codes.length - 1.0));
    List<String> cells = sample.cells(index).stream().limit(TYPED_CELLS).toList();
    numbers = share(cells, Cells::isNumber) == 1;
    fractions = numbers && share(cells, FRACTION.asMatchPredicate()) >= 0.5;
    measures = share(cells, MEASURE.asMatchPredicate()) >= 0.5;
    timestamps = share(cells, TIMESTAMP.asMatchPredicate()) == 1;
    rises = codes.length > 2 && labels() == codes.length && rises(rows);
    years = share(cells, YEAR.asMatchPredicate()) == 1;
    common = years || share(cells, cell -> Cells.isNumber(cell) && cell.length() < 3) > 0;
    boolean signed = numbers && share(cells, cell -> cell.startsWith("-")) > 0;
    points =
        (measures ? -5 : years || signed ? -2 : 0)
            + (EndNames.isMeasure(name) ? -4 : EndNames.isKey(name) ? -2 : 0)
            + (labels() <= 3 && codes.length >= 4 * labels() ? -1.5 : 0)
            - 4.0 * (codes.length - filled) / Math.max(1, codes.length);
  }

  /** How many distinct cells it has. */
  int labels() {
    return counts.size();
  }

  boolean isCopyOf(Column other) {
    return Arrays.equals(codes, other.codes);
  }

  private boolean rises(List<Row> rows) {
    long last = -1;
    for (Row row : rows) {
      String cell = row.cell(index);
      int start = cell.length();
      while (start > 0 && Character.isDigit(cell.charAt(start - 1))) {
        start--;
      }
      long number = Cells.natural(cell.substring(start));
      if (number <= last) {
        return false;
      }
      last = number;
    }
    return true;
  }

  private static double share(List<String> cells, Predicate<String> test) {
    return (double) cells.stream().filter(test).count() / Math.max(1, cells.size());
  }
}
