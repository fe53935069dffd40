package org.domset.io.text;

import java.util.regex.Pattern;

/** What the text of one cell looks like. */
public final class Cells {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)-?inf(inity)?|none|null|n/a|[-?∞]");
  private static final Pattern ONE_OR_TRUTH = Pattern.compile("(?i)1[.,]0*(e\\+00)?|true|false");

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
    return isMissingMark(cell) || PLACEHOLDER.matcher(cell).matches();
  }

  /** Whether it can stand in a matrix: a number, a truth value, a cross, or nothing. */
  public static boolean isEntry(String cell) {
    return isNumber(cell) || isNoEdge(cell) || isBit(cell) || cell.equalsIgnoreCase("x");
  }

  /** Whether a matrix has this where there is no edge. */
  public static boolean isNoEdge(String cell) {
    return isNumber(cell)
        ? isZero(cell)
        : cell.isEmpty()
            || cell.equals(".")
            || cell.equalsIgnoreCase("false")
            || isPlaceholder(cell);
  }

  /** Whether it is 0 or 1, or false or true. */
  public static boolean isBit(String cell) {
    return cell.equals("1") || isZero(cell) || ONE_OR_TRUTH.matcher(cell).matches();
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
    for (int i = 0; i < cell.length() && (cell.charAt(i) | ' ') != 'e'; i++) {
      if (cell.charAt(i) > '0') {
        return false;
      }
    }
    return isNumber(cell);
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
