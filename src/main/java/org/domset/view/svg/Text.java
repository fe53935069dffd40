package org.domset.view.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Escapes, measures and words text. Widths are estimates, so that no font has to be installed. */
public final class Text {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;
  private static final int FIRST_WIDE = 0x2E80;

  /** The reader's font may be so much wider than the one that is measured. */
  private static final double WIDER_FONT = 1.15;

  private Text() {}

  /** Text for HTML or SVG, also within double quotes. What XML forbids becomes a visible sign. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.appendCodePoint(visible(c));
      }
    }
    return escaped.toString();
  }

  private static int visible(int c) {
    if (c < ' ') {
      return CONTROL_PICTURES + c;
    }
    boolean broken = c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE;
    return broken || Character.isISOControl(c) ? REPLACEMENT : c;
  }

  /** About how many pixels wide a text is in Helvetica or Arial. */
  public static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(Text::width).sum();
  }

  /** The room to leave for a text, whatever font the reader has. */
  public static double room(String text, double size) {
    return WIDER_FONT * width(text, size);
  }

  private static double width(int c) {
    if (c < ' ' || c >= FIRST_WIDE || "mwMW@%…→".indexOf(c) >= 0) {
      return c == 'w' ? 0.74 : 0.98;
    } else if (" ijlftI.,:;'!|/".indexOf(c) >= 0) {
      return 0.28;
    } else if ("r-()[]\"{}".indexOf(c) >= 0) {
      return 0.35;
    }
    return Character.isUpperCase(c) || c == '&' || c > 0xFF ? 0.72 : 0.56;
  }

  /** At most this many characters. The middle gives way, as names often differ at the end. */
  public static String shorten(String text, int most) {
    if (text.codePointCount(0, text.length()) <= most) {
      return text;
    }
    int tail = most / 3;
    return text.substring(0, text.offsetByCodePoints(0, most - tail - 1))
        + "…"
        + text.substring(text.offsetByCodePoints(text.length(), -tail));
  }

  /** Breaks a text into lines of at most this many pixels, at spaces where it can. */
  public static List<String> wrap(String text, double size, double room) {
    double width = room / WIDER_FONT;
    List<String> lines = new ArrayList<>();
    int start = 0;
    int space = -1;
    double used = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      space = text.charAt(i) == ' ' ? i : space;
      used += size * width(text.codePointAt(i));
      if (used > width && i > start) {
        lines.add(text.substring(start, space > start ? space : i));
        start = space > start ? space + 1 : i;
        used = width(text.substring(start, i + 1), size);
      }
    }
    if (start < text.length()) {
      lines.add(text.substring(start));
    }
    return lines;
  }

  /** A count with its digits in groups. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** A count with its noun, such as "1 edge" or "2,172 edges". */
  public static String count(long count, String noun) {
    String plural = noun.endsWith("vertex") ? noun.replace("vertex", "vertices") : noun + "s";
    return count(count) + " " + (count == 1 ? noun : plural);
  }

  public static String decimal(double value, int digits) {
    return String.format(Locale.ROOT, "%." + digits + "f", value);
  }

  /** A number with all its digits, and no needless zeros. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** The same with four digits, or more if they stand before the point. */
  public static String rounded(double value) {
    return plain(
        Math.abs(value) >= 1000
            ? Math.rint(value)
            : BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
  }

  public static String seconds(double seconds) {
    return seconds < 0.005 ? "under 0.01 s" : decimal(seconds, seconds < 10 ? 2 : 1) + " s";
  }
}
