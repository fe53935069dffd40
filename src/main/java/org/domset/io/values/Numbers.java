package org.domset.io.values;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.domset.graph.InputException;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.question.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * A number of at least 0 for each vertex or edge, with its line. Only all of them together tell
 * what 1,234 means, so they are {@link #settle settled} before they are used.
 */
final class Numbers {
  private static final int MOST_DIGITS = 18;
  private static final int GROUP = 3;

  private static final long EXACT_IN_A_DOUBLE = 1L << 53;

  private static final long[] TENS = new long[MOST_DIGITS + 1];

  static {
    Arrays.setAll(TENS, power -> (long) Math.pow(10, power));
  }

  private record Entry(int item, String text) {}

  /** The numbers that have one decimal mark. */
  private static final class Mark {
    final BitSet doubtful = new BitSet();
    @Nullable Entry firstDoubtful;
    @Nullable Entry firstSure;
  }

  // A number is its digits, with the point so many places from their end; or else it is rare.
  private long[] digits;
  private byte[] decimals;
  private final Map<Integer, BigDecimal> rare = new HashMap<>();

  private int[] lines;
  private final BitSet given = new BitSet();
  private final Mark point = new Mark();
  private final Mark comma = new Mark();
  private @Nullable Entry firstFaulty;

  Numbers(int expected) {
    digits = new long[expected];
    decimals = new byte[expected];
    lines = new int[expected];
  }

  /** Says where an item stands, whether it has a number or not. */
  void locate(int item, int line) {
    if (item >= lines.length) {
      digits = LongArrays.grow(digits, item + 1);
      decimals = ByteArrays.grow(decimals, item + 1);
      lines = IntArrays.grow(lines, item + 1);
    }
    lines[item] = line;
  }

  int line(int item) {
    return item < lines.length ? lines[item] : 0;
  }

  boolean has(int item) {
    return given.get(item);
  }

  /** The first item from one on that has no number. */
  int nextMissing(int item) {
    return given.nextClearBit(item);
  }

  /** Gives an item its number. A fault waits for {@link #settle}, when the labels are known. */
  void set(int item, String text, int line) {
    locate(item, line);
    if (given.get(item)) {
      rare.remove(item);
      point.doubtful.clear(item);
      comma.doubtful.clear(item);
    }
    given.set(item);
    if (setPlain(item, text)) {
      return;
    }
    Spelling number = Spelling.of(text);
    if (number == null
        || number.value().signum() < 0
        || Double.isInfinite(number.value().doubleValue())) {
      firstFaulty = firstFaulty == null ? new Entry(item, text) : firstFaulty;
    } else {
      rare.put(item, number.value());
      saw(number.mark(), number.doubtful(), item, text);
    }
  }

  /** The same for a whole number, and an item that has none yet. */
  void set(int item, int value, int line) {
    locate(item, line);
    given.set(item);
    digits[item] = value;
  }

  /** The fast way, for digits with at most one mark among them. */
  private boolean setPlain(int item, String text) {
    long value = 0;
    int at = -1;
    int length = text.length();
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && i <= MOST_DIGITS - (at < 0 ? 1 : 0)) {
        value = 10 * value + (c - '0');
      } else if ((c == '.' || c == ',') && at < 0 && i > 0) {
        at = i;
      } else {
        return false;
      }
    }
    digits[item] = value;
    decimals[item] = (byte) (at < 0 ? 0 : length - 1 - at);
    if (at >= 0) {
      boolean doubtful = decimals[item] == GROUP && at <= GROUP && text.charAt(0) != '0';
      saw(text.charAt(at), doubtful, item, text);
    }
    return length > 0;
  }

  private void saw(char sign, boolean doubtful, int item, String text) {
    Mark mark = sign == ',' ? comma : point;
    if (doubtful) {
      mark.doubtful.set(item);
      mark.firstDoubtful = mark.firstDoubtful == null ? new Entry(item, text) : mark.firstDoubtful;
    } else if (sign != Spelling.NO_MARK && mark.firstSure == null) {
      mark.firstSure = new Entry(item, text);
    }
  }

  /**
   * Refuses what is no number of 0 or more, or has two readings.
   *
   * @param subject names a number, as in "costs.txt, line 3: the cost of Bonn"
   * @param commasAreUsual whether the file looks as if it came from where commas mark decimals
   * @return what the user should know
   */
  List<String> settle(IntFunction<String> subject, boolean commasAreUsual) {
    if (firstFaulty != null) {
      throw fault(subject, firstFaulty);
    }
    Entry sure = comma.firstSure == null ? point.firstSure : comma.firstSure;
    Entry doubt = comma.firstSure == null ? comma.firstDoubtful : point.firstDoubtful;
    if (comma.firstSure != null && point.firstSure != null) {
      throw error(
          subject,
          comma.firstSure,
          ", but another is %s. Use decimal points or decimal commas, and not both.",
          point.firstSure.text);
    } else if (doubt != null && sure == null) {
      throw error(
          subject,
          doubt,
          ". The comma may mark decimals or thousands; write %s or %s.",
          doubt.text.replace(',', '.'),
          doubt.text.replace(",", ""));
    } else if (doubt != null) {
      (comma.firstSure == null ? comma : point).doubtful.stream().forEach(this::dropMark);
      return List.of(
          Words.fill(
              "Read %s as %s, and others like it in the same way.",
              doubt.text, doubt.text.replaceAll("[.,]", "")));
    }
    Entry pointed = point.firstDoubtful;
    if (pointed != null && sure == null && commasAreUsual) {
      throw error(
          subject,
          pointed,
          ". Between semicolons, the point may mark thousands or decimals; write %s or %s0.",
          pointed.text.replace(".", ""),
          pointed.text);
    }
    return List.of();
  }

  private void dropMark(int item) {
    decimals[item] = 0;
    rare.computeIfPresent(item, (unused, value) -> value.movePointRight(GROUP));
  }

  private static InputException fault(IntFunction<String> subject, Entry entry) {
    Spelling number = Spelling.of(entry.text);
    if (number != null) {
      boolean negative = number.value().signum() < 0;
      return error(subject, entry, negative ? ". Use 0 or more." : ". Use a larger unit for all.");
    }
    String shown = entry.text.isEmpty() ? "missing" : Words.quote(entry.text);
    boolean absent = entry.text.isEmpty() || Cells.isPlaceholder(entry.text);
    return error(
        subject,
        new Entry(entry.item, shown),
        ". Give a number of 0 or more%s.",
        absent ? "" : ", such as 12 or 0.5, without a unit");
  }

  private static InputException error(
      IntFunction<String> subject, Entry entry, String rest, Object... values) {
    return new InputException(
        subject.apply(entry.item) + " is " + entry.text + Words.fill(rest, values));
  }

  double value(int item) {
    BigDecimal number = rare.isEmpty() ? null : rare.get(item);
    if (number == null && digits[item] <= EXACT_IN_A_DOUBLE) {
      return (double) digits[item] / TENS[decimals[item]];
    }
    return (number == null ? BigDecimal.valueOf(digits[item], decimals[item]) : number)
        .doubleValue();
  }

  /** The first so many as whole units. */
  Amounts amounts(int count, IntFunction<String> subject) {
    Amounts plain = rare.isEmpty() ? plainAmounts(count) : null;
    if (plain != null) {
      return plain;
    }
    BigDecimal[] values = new BigDecimal[count];
    Arrays.setAll(values, v -> rare.getOrDefault(v, BigDecimal.valueOf(digits[v], decimals[v])));
    return Amounts.of(values, subject);
  }

  /** The same without an object for each, or null if they may be too large. */
  private @Nullable Amounts plainAmounts(int count) {
    int finest = 0;
    for (int v = 0; v < count; v++) {
      finest = Math.max(finest, decimals[v]);
    }
    int[] units = new int[count];
    long sum = 0;
    for (int v = 0; v < count; v++) {
      long factor = TENS[finest - decimals[v]];
      sum += digits[v] * factor;
      if (digits[v] > Integer.MAX_VALUE / factor || sum > EXACT_IN_A_DOUBLE) {
        return null;
      }
      units[v] = (int) (digits[v] * factor);
    }
    int divisor = Amounts.divisorOf(units);
    for (int v = 0; v < count && divisor > 1; v++) {
      units[v] /= divisor;
    }
    return Amounts.of(units, BigDecimal.valueOf(divisor, finest));
  }
}
