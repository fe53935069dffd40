package org.domset.io.text;

/** What the text of one cell looks like. */
public final class Cells {
  private Cells() {}

  /**
   * The cell without the blanks around it, no-break spaces and stray byte-order marks among them.
   */
  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  public static boolean isBlank(char c) {
    return c == ' '
        || c == '\t'
        || (c > 127 && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
  }

  /** Whether R, pandas, a database or Excel writes this for a missing value. */
  public static boolean isMissingMark(String cell) {
    return switch (cell) {
      case "NA", "NaN", "nan", "<NA>", "NULL", "\\N", "#N/A" -> true;
      case "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!" -> true;
      default -> false;
    };
  }

  /** Whether people write this among numbers where there is none. */
  public static boolean isPlaceholder(String cell) {
    return isMissingMark(cell) || cell.matches("(?i)-?inf(inity)?|none|null|n/a|[-?]");
  }

  /** The value of a cell of up to 18 digits, or -1 for any other. */
  public static long natural(String cell) {
    long value = cell.isEmpty() || cell.length() > 18 ? -1 : 0;
    for (int i = 0; i < cell.length() && value >= 0; i++) {
      char c = cell.charAt(i);
      value = c >= '0' && c <= '9' ? 10 * value + (c - '0') : -1;
    }
    return value;
  }

  /** Whether it is 0, however a program writes that. */
  public static boolean isZero(String cell) {
    return isNumber(cell) && cell.chars().takeWhile(c -> (c | ' ') != 'e').allMatch(c -> c <= '0');
  }

  /** Whether it is a number as programs write them, with a decimal point or comma. */
  public static boolean isNumber(String cell) {
    boolean digit = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean afterExponent = i > 0 && (cell.charAt(i - 1) | ' ') == 'e';
      if (c >= '0' && c <= '9') {
        digit = true;
      } else if ((c | ' ') == 'e' && digit) {
        digit = false;
      } else if (c != '.' && c != ',' && !((c == '-' || c == '+') && (i == 0 || afterExponent))) {
        return false;
      }
    }
    return digit;
  }
}
