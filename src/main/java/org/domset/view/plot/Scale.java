package org.domset.view.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.domset.view.svg.Text;

/** The range of one axis of a plot, widened to round numbers, and its ticks. */
final class Scale {
  private final boolean log;
  private final List<Double> ticks = new ArrayList<>();

  /** A scale for the finite ones among some values. Whole numbers get whole ticks. */
  Scale(DoubleStream values, boolean log) {
    this.log = log;
    double[] usable = values.filter(v -> Double.isFinite(v) && (!log || v > 0)).toArray();
    DoubleSummaryStatistics range =
        DoubleStream.of(usable.length > 0 ? usable : new double[] {1}).summaryStatistics();
    if (log) {
      logTicks(range.getMin(), range.getMax());
    } else {
      linearTicks(
          range.getMin(), range.getMax(), DoubleStream.of(usable).allMatch(v -> v == Math.rint(v)));
    }
  }

  List<Double> ticks() {
    return ticks;
  }

  /** How far along the axis a value lies, from 0 to 1. What lies beyond is put at the end. */
  double share(double value) {
    double low = ticks.get(0);
    double high = ticks.get(ticks.size() - 1);
    double kept = Math.max(low, Math.min(high, value));
    return log
        ? StrictMath.log(kept / low) / StrictMath.log(high / low)
        : (kept - low) / (high - low);
  }

  static String label(double tick) {
    BigDecimal rounded = new BigDecimal(tick, new MathContext(12)).stripTrailingZeros();
    if (tick != 0 && (Math.abs(tick) >= 1e10 || Math.abs(tick) < 1e-6)) {
      return rounded.toString();
    }
    return rounded.scale() <= 0 ? Text.count(rounded.longValue()) : rounded.toPlainString();
  }

  private void linearTicks(double low, double high, boolean whole) {
    double span =
        high - low > 1e-9 * Math.abs(high) ? high - low : Math.max(1, 1e-6 * Math.abs(high));
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(span / 6)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(f -> f * power)
            .filter(s -> 7 * s >= span)
            .findFirst()
            .orElseThrow();
    step = whole ? Math.max(1, step) : step;
    long first = (long) Math.floor(low / step + 1e-9);
    long last = Math.max(first + 1, (long) Math.ceil(high / step - 1e-9));
    for (long i = first; i <= last; i++) {
      ticks.add(i * step);
    }
  }

  private void logTicks(double low, double high) {
    int first = (int) Math.floor(StrictMath.log10(low) + 1e-9);
    int last = Math.max(first + 1, (int) Math.ceil(StrictMath.log10(high) - 1e-9));
    int stride = 1 + (last - first) / 9;
    for (int exponent = first; exponent < last + stride; exponent += stride) {
      double power = StrictMath.pow(10, exponent);
      ticks.add(power);
      if (last - first <= 2 && exponent < last) {
        ticks.add(2 * power);
        ticks.add(5 * power);
      }
    }
    while (ticks.size() > 2 && ticks.get(1) <= low) {
      ticks.remove(0);
    }
    while (ticks.size() > 2 && ticks.get(ticks.size() - 2) >= high) {
      ticks.remove(ticks.size() - 1);
    }
  }
}
