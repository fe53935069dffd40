package org.domset.view.html;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.domset.view.svg.Text;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Writes a table as HTML. It sets no colours, so that the notebook's theme applies. */
final class HtmlTable {
  private static final int MOST_ROWS = 50;
  private static final int ROWS_OF_A_LONG_TABLE = 20;
  private static final int MOST_COLUMNS = 40;
  private static final int LONGEST_CELL = 400;
  private static final int MOST_DECIMALS = 3;

  /** With more columns, a last one named "note" would be out of sight. So it goes below its row. */
  private static final int WIDE = 8;

  private static final String NOTE =
      "<tr><td colspan=\"%d\" style=\"text-align:left\"><em>%s</em></td></tr>\n";

  private HtmlTable() {}

  /** The table, and a line that says how much of it is hidden, if anything is. */
  static String of(Table table) {
    int rows = table.rowCount() <= MOST_ROWS ? table.rowCount() : ROWS_OF_A_LONG_TABLE;
    List<Column<?>> shown = table.columns().stream().limit(MOST_COLUMNS).toList();
    Column<?> notes =
        shown.size() > WIDE && shown.get(shown.size() - 1).name().equals("note")
            ? shown.get(shown.size() - 1)
            : null;
    List<Column<?>> columns = notes == null ? shown : shown.subList(0, shown.size() - 1);
    List<IntFunction<String>> texts = columns.stream().map(column -> texts(column, rows)).toList();
    StringBuilder html = new StringBuilder("<table style=\"margin:4px 0\">\n<thead><tr>");
    columns.forEach(
        column -> html.append(cell("th", column, column.name()).replace("_", "_<wbr/>")));
    html.append("</tr></thead>\n<tbody>\n");
    for (int row = 0; row < rows; row++) {
      html.append("<tr>");
      for (int c = 0; c < columns.size(); c++) {
        Column<?> column = columns.get(c);
        html.append(cell("td", column, column.isMissing(row) ? "" : texts.get(c).apply(row)));
      }
      html.append("</tr>\n");
      if (notes != null && !notes.isMissing(row)) {
        html.append(
            NOTE.formatted(
                columns.size(), Text.escape(Text.shorten(notes.getString(row), LONGEST_CELL))));
      }
    }
    html.append("</tbody></table>\n");
    if (rows == 0) {
      html.append(Card.small("No rows."));
    } else if (rows < table.rowCount()) {
      html.append(
          Card.small(
              "The first %s of %s rows; %s are hidden."
                  .formatted(
                      rows, Text.count(table.rowCount()), Text.count(table.rowCount() - rows))));
    }
    if (shown.size() < table.columnCount()) {
      html.append(
          Card.small(
              "Hidden on the right: "
                  + Text.count(table.columnCount() - shown.size(), "column")
                  + "."));
    }
    return html.toString();
  }

  private static String cell(String tag, Column<?> column, String text) {
    boolean spaced = text.contains("  ") || !text.equals(text.strip());
    String style =
        (column instanceof NumericColumn ? "text-align:right" : "text-align:left")
            + (spaced ? ";white-space:pre-wrap" : "");
    return "<%s style=\"%s\">%s</%s>"
        .formatted(tag, style, Text.escape(Text.shorten(text, LONGEST_CELL)), tag);
  }

  /** All fractions of a column get the same number of decimals, so that they line up. */
  private static IntFunction<String> texts(Column<?> column, int rows) {
    if (!(column instanceof DoubleColumn || column instanceof FloatColumn)) {
      return row -> String.valueOf(column.get(row));
    }
    NumericColumn<?> numbers = (NumericColumn<?>) column;
    double[] values =
        IntStream.range(0, rows)
            .mapToDouble(numbers::getDouble)
            .filter(Double::isFinite)
            .map(Math::abs)
            .toArray();
    double largest = Arrays.stream(values).max().orElse(0);
    if (largest >= 1e15 || (largest > 0 && largest < 0.001 && !column.name().endsWith("seconds"))) {
      return row -> String.format(Locale.ROOT, "%.2e", numbers.getDouble(row));
    }
    int decimals = Arrays.stream(values).mapToInt(HtmlTable::decimals).max().orElse(0);
    return row -> Text.decimal(numbers.getDouble(row), decimals);
  }

  private static int decimals(double value) {
    int decimals = 0;
    for (double shifted = value;
        decimals < MOST_DECIMALS && Math.abs(shifted - Math.rint(shifted)) > 1e-6;
        shifted *= 10) {
      decimals++;
    }
    return decimals;
  }
}
