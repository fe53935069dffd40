package org.domset.io.write;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.domset.io.table.TableRows;
import org.domset.io.text.Cells;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Writes CSV that a spreadsheet opens without running anything: a text that would be a formula gets
 * an apostrophe in front, which {@link #unguard} takes off again.
 */
public final class CsvWriter {
  private static final String FORMULA_STARTS = "=+-@";

  private CsvWriter() {}

  /** Saves CSV. Excel takes it for UTF-8 only if it has a byte-order mark; ASCII needs none. */
  public static void save(Path file, AtomicFile.Content content) {
    AtomicFile.write(
        file,
        out -> {
          StringWriter text = new StringWriter();
          content.writeTo(text);
          String all = text.toString();
          out.append(all.chars().allMatch(c -> c < 128) ? "" : "\ufeff").append(all);
        });
  }

  /** Writes the header and all rows. Numbers keep all their digits, whatever their print format. */
  public static void write(Table table, Appendable out) throws IOException {
    out.append(row(table.columnNames())).append('\n');
    for (int r = 0; r < table.rowCount(); r++) {
      List<String> cells = new ArrayList<>();
      for (Column<?> column : table.columns()) {
        cells.add(TableRows.cell(column, r));
      }
      out.append(row(cells)).append('\n');
    }
  }

  /** One row, without a line end. */
  public static String row(List<String> cells) {
    return row(cells, CsvWriter::needsQuotes);
  }

  /** A row of labels. All but letters and digits stands in quotes, and so raises no doubt. */
  static String labels(String... labels) {
    return row(
        List.of(labels),
        text -> needsQuotes(text) || !text.chars().allMatch(Character::isLetterOrDigit));
  }

  private static String row(List<String> cells, Predicate<String> quoted) {
    StringJoiner row = new StringJoiner(",");
    for (String cell : cells) {
      String text = needsGuard(cell) ? "'" + cell : cell;
      row.add(quoted.test(text) ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }
    return row.length() == 0 ? "\"\"" : row.toString();
  }

  /** The text that a cell was written from. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /**
   * Also true behind apostrophes, so that guarding can be undone. A negative number is harmless.
   */
  private static boolean needsGuard(String cell) {
    int i = 0;
    while (i < cell.length() && (cell.charAt(i) == '\'' || cell.charAt(i) <= ' ')) {
      i++;
    }
    return i < cell.length()
        && FORMULA_STARTS.indexOf(cell.charAt(i)) >= 0
        && !(cell.charAt(i) == '-' && Cells.isNumber(cell.substring(i)));
  }

  private static boolean needsQuotes(String text) {
    return !text.equals(Cells.trim(text))
        || (!text.isEmpty() && "#%([{".indexOf(text.charAt(0)) >= 0)
        || Cells.isMissingMark(text)
        || text.chars().anyMatch(c -> ",;\"\t\n\r".indexOf(c) >= 0);
  }
}
