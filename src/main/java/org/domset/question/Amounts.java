package org.domset.question;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.domset.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A number of at least 0 for each vertex, such as its cost. All are held as whole multiples of one
 * <em>unit</em>, their greatest common divisor, so that sums and bounds are exact.
 */
public final class Amounts {
  /** What holds if none are given: 1 for each vertex. */
  public static final Amounts ONES = new Amounts(null, BigDecimal.ONE);

  private static final int MOST_DIGITS = 18;

  /** A number of units with so many digits always fits an int. */
  private static final int SAFE_DIGITS = 9;

  /** Up to this sum, a double holds each number of units exactly. */
  private static final long MOST_IN_ALL = 1L << 53;

  /** Null if each is 1. */
  private final int @Nullable [] units;

  private final BigDecimal unit;

  private Amounts(int @Nullable [] units, BigDecimal unit) {
    this.units = units;
    this.unit = unit;
  }

  /** So many units for each vertex. It keeps the array. */
  public static Amounts of(int[] units, BigDecimal unit) {
    return new Amounts(Arrays.stream(units).allMatch(each -> each == 1) ? null : units, unit);
  }

  /**
   * Finds the unit of some numbers.
   *
   * @param subject names a number for an error, as in "costs.txt, line 3: the cost of Bonn"
   * @throws InputException if one is negative, or is too many units
   */
  public static Amounts of(BigDecimal[] values, IntFunction<String> subject) {
    int finest = 0;
    int decimals = 0;
    for (int v = 0; v < values.length; v++) {
      BigDecimal value = values[v].stripTrailingZeros();
      if (value.signum() < 0) {
        throw error(subject, values, v, "Use 0 or more.");
      } else if ((long) value.precision() - value.scale() > MOST_DIGITS) {
        throw error(subject, values, v, "That is too large. Use a larger unit for all.");
      } else if (value.scale() > MOST_DIGITS) {
        throw error(subject, values, v, "That has too many decimals. Round it.");
      } else if (value.scale() > decimals) {
        decimals = value.scale();
        finest = v;
      }
    }
    BigInteger divisor = BigInteger.ZERO;
    for (int v = 0; v < values.length && !divisor.equals(BigInteger.ONE); v++) {
      divisor = divisor.gcd(values[v].movePointRight(decimals).toBigInteger());
    }
    BigDecimal unit = new BigDecimal(divisor.max(BigInteger.ONE), decimals);
    int[] units = new int[values.length];
    long sum = 0;
    for (int v = 0; v < values.length; v++) {
      BigInteger count =
          values[v].movePointRight(decimals).toBigInteger().divide(unit.unscaledValue());
      sum += count.longValue();
      if (count.bitLength() >= Integer.SIZE || sum > MOST_IN_ALL) {
        throw tooManyUnits(subject, values, finest, unit);
      }
      units[v] = count.intValue();
    }
    return of(units, unit);
  }

  /** Blames the number with the most decimals if fewer would do, and otherwise the largest. */
  private static InputException tooManyUnits(
      IntFunction<String> subject, BigDecimal[] values, int finest, BigDecimal unit) {
    int largest =
        IntStream.range(0, values.length)
            .boxed()
            .max(Comparator.comparing(v -> values[v]))
            .orElseThrow();
    int decimals = SAFE_DIGITS - (values[largest].precision() - values[largest].scale());
    if (decimals >= 0 && decimals < unit.scale()) {
      String fix =
          "Beside %s, that has too many decimals to count exactly. Round all to %d decimals or fewer.";
      return error(
          subject, values, finest, fix.formatted(values[largest].toPlainString(), decimals));
    }
    String step =
        BigDecimal.ONE.movePointLeft(Math.min(decimals, unit.scale() - 1)).toPlainString();
    String fix = "That is too many steps of %s to count exactly. Round all to multiples of %s.";
    return error(subject, values, largest, fix.formatted(unit.toPlainString(), step));
  }

  private static InputException error(
      IntFunction<String> subject, BigDecimal[] values, int vertex, String fix) {
    return new InputException(subject.apply(vertex) + " is " + values[vertex] + ". " + fix);
  }

  /** The greatest common divisor of some numbers of 0 or more; 1 if all are 0. */
  public static int divisorOf(int[] numbers) {
    int divisor = 0;
    for (int i = 0; i < numbers.length && divisor != 1; i++) {
      for (int rest = numbers[i]; rest != 0; ) {
        int next = divisor % rest;
        divisor = rest;
        rest = next;
      }
    }
    return Math.max(1, divisor);
  }

  /** Whether the vertices do not all have one unit. */
  public boolean differ() {
    return units != null;
  }

  /** The units of a vertex. */
  public int of(int vertex) {
    return units == null ? 1 : units[vertex];
  }

  /** The units of some vertices together. */
  public long sum(int[] vertices) {
    return Arrays.stream(vertices).mapToLong(this::of).sum();
  }

  /** The units of the first so many vertices, in a new array. */
  public int[] toArray(int count) {
    int[] all = new int[count];
    Arrays.setAll(all, this::of);
    return all;
  }

  public BigDecimal unit() {
    return unit;
  }

  /** The number that so many units make, without needless zeros. */
  public BigDecimal exact(long count) {
    BigDecimal value = unit.multiply(BigDecimal.valueOf(count)).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  /** The same as the nearest double. */
  public double value(long count) {
    return exact(count).doubleValue();
  }

  /** The same in plain digits. */
  public String text(long count) {
    return exact(count).toPlainString();
  }
}
