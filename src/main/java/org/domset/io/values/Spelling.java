package org.domset.io.values;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.io.text.Cells;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it: with a decimal point or comma, and perhaps marks between thousands.
 *
 * @param mark the decimal mark that it has or implies, or {@link #NO_MARK}
 * @param doubtful whether that mark may as well stand between thousands, as in 1,234
 */
record Spelling(BigDecimal value, char mark, boolean doubtful) {
  static final char NO_MARK = 0;

  /** Parsing takes time that grows with the square of the length. */
  private static final int LONGEST = 100;

  private static final Pattern DOUBTFUL = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([.,'’ \u00a0\u202f])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

  /** What a text spells, or null if it is no number. */
  static @Nullable Spelling of(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    String text = cell.replace('\u2212', '-');
    boolean doubtful = DOUBTFUL.matcher(text).matches();
    char mark = text.contains(",") ? ',' : text.contains(".") ? '.' : NO_MARK;
    Matcher grouped = GROUPED.matcher(text);
    if (!doubtful && grouped.matches()) {
      String between = grouped.group(1);
      text = text.replace(between, "");
      mark = between.equals(",") ? '.' : between.equals(".") ? ',' : mark;
    }
    try {
      return Cells.isNumber(text)
          ? new Spelling(
              new BigDecimal(text.replace(',', '.')).stripTrailingZeros(), mark, doubtful)
          : null;
    } catch (NumberFormatException | ArithmeticException e) {
      return null;
    }
  }

  static boolean isNumber(String cell) {
    return Cells.isNumber(cell) || (cell.length() > 1 && of(cell) != null);
  }
}
