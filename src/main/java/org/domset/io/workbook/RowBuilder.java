package org.domset.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.domset.io.table.Row;
import org.domset.io.text.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of one row after the other into text. Only those that were text count as quoted.
 */
final class RowBuilder {
  /** Excel keeps 15 digits; what follows them is the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final int MAX_EXPONENT = 400;
  private static final int MAX_COLUMNS = 16_384;
  private static final double LAST_DAY = 2_958_465;

  /** The formulas without a value, as they stand in the rows, and the first cell of each. */
  final Map<String, String> uncomputed = new HashMap<>();

  /** The first cell with a whole number that Excel may have rounded, or "". */
  String rounded = "";

  private final boolean from1904;
  private final boolean exact;
  private List<String> cells = new ArrayList<>();
  private BitSet quoted = new BitSet();
  private int number;
  private boolean hidden;

  /** With {@code exact}, the blanks around a text are kept. */
  RowBuilder(boolean from1904, boolean exact) {
    this.from1904 = from1904;
    this.exact = exact;
  }

  /** Begins a row. Where the file gives it no number, it follows the one before. */
  void begin(int rowNumber, boolean isHidden) {
    number = Math.max(rowNumber, number + 1);
    hidden = isHidden;
    cells = new ArrayList<>();
    quoted = new BitSet();
  }

  void text(int column, String text) {
    put(column, exact && !text.isBlank() ? text : Cells.trim(text.strip()), true);
  }

  void truth(int column, boolean value) {
    put(column, value ? "TRUE" : "FALSE", false);
  }

  void error(int column) {
    put(column, "#N/A", false);
  }

  void uncomputed(int column, String formula) {
    uncomputed.putIfAbsent("=" + formula, address(column));
    put(column, "=" + formula, true);
  }

  /** A number, which its format may show as a date, or with zeros in front as a postcode. */
  void number(int column, BigDecimal value, int formatId, @Nullable String format) {
    if (Math.abs((long) value.scale()) > MAX_EXPONENT) {
      error(column);
      return;
    } else if (formatId != 0
        && isDate(formatId, format)
        && value.signum() >= 0
        && value.doubleValue() <= LAST_DAY) {
      put(column, date(value.doubleValue()), false);
      return;
    }
    BigDecimal bare = value.stripTrailingZeros();
    boolean whole = bare.scale() <= 0;
    String text = (whole ? bare : bare.round(DIGITS).stripTrailingZeros()).toPlainString();
    if (whole && rounded.isEmpty() && bare.precision() - bare.scale() > DIGITS.getPrecision()) {
      rounded = address(column);
    }
    if (whole
        && value.signum() >= 0
        && format != null
        && format.startsWith("00")
        && Cells.natural(format) == 0) {
      text = "0".repeat(Math.max(0, format.length() - text.length())) + text;
    }
    put(column, text, false);
  }

  /**
   * The formats 27 to 36 and 50 to 58 are the dates of East Asia, which a file does not spell out.
   */
  private static boolean isDate(int id, @Nullable String format) {
    return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || DateUtil.isADateFormat(id, format);
  }

  private String date(double days) {
    LocalDateTime moment = DateUtil.getLocalDateTime(days, from1904, true);
    if (days < 1) {
      return moment.toLocalTime().toString();
    }
    boolean midnight = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
    return midnight ? moment.toLocalDate().toString() : moment.toString();
  }

  void put(int column, String text, boolean isText) {
    if (column >= MAX_COLUMNS) {
      throw new IllegalStateException("a cell lies beyond the last column");
    } else if (!text.isEmpty()) {
      widen(column + 1);
      cells.set(column, text);
      quoted.set(column, isText);
    }
  }

  /** Adds empty cells up to a width. */
  void widen(int width) {
    while (cells.size() < width) {
      cells.add("");
    }
  }

  boolean isHidden() {
    return hidden;
  }

  /** The current row. It shows the cells that are put later too. */
  Row row() {
    return new Row(number, cells, quoted, "", "");
  }

  private String address(int column) {
    return CellReference.convertNumToColString(column) + number;
  }
}
