package org.domset.solve.conditions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.domset.cover.bounds.Relaxation;
import org.domset.run.Run;
import org.domset.solve.backend.LinearProgram;

/**
 * The linear bound of a program, by the augmented Lagrangian method. Each row has a <em>price</em>
 * of at least 0. The <em>surplus</em> of a variable is what its rows pay for it, less its cost.
 * Whatever the prices are, no solution costs less than what the needs are worth, less all positive
 * surpluses. The prices are found in floating point, and the bound is then computed in integers.
 */
final class Prices {
  private static final int SWEEPS_PER_ROUND = 10;
  private static final int ENTRIES_PER_STEP = 100;
  private static final int LONG_ROW = 100;
  private static final int MOST_STRETCH = 24;

  /** How far a surplus of one mean cost moves a fraction at first. */
  private static final double FIRST_PACE = 2;

  /** The pace is adapted so that the prices move so much more than the fractions. */
  private static final double BALANCE = 3;

  private final int[] costs;
  private final int[] rowStart;
  private final int[] variables;
  private final int[] factors;
  private final long[] needs;
  private final double[] price;

  /** The fractions before the last sweep. */
  private final double[] anchor;

  /** Anchor plus surplus, times pace and agility. Cut to 0..1, it is the variable's fraction. */
  private final double[] pull;

  /** A variable in many rows moves slowly. */
  private final float[] agility;

  /** The rise of a row's price that adds 1 to its sum, at a pace of 1 and if no fraction is cut. */
  private final double[] rowPace;

  /** The need and the factors of each row, added up without their signs. */
  private final float[] rowMass;

  /** How often the rise of each long row is doubled at its next try. */
  private final byte[] stretch;

  private final double totalCost;

  // As they were before the last round.
  private final double[] oldPrice;
  private final float[] oldFraction;

  private double pace;
  private double bestBound = Double.NEGATIVE_INFINITY;
  private int rounds;
  private int lastGain;

  /** It copies the rows, in a random order, in which they converge several times faster. */
  Prices(LinearProgram program) {
    costs = program.costs.toIntArray();
    int[] order =
        Relaxation.rowOrder(
            program.rowCount(),
            row -> program.rowStart.getInt(row + 1) - program.rowStart.getInt(row));
    rowStart = new int[order.length + 1];
    variables = new int[program.entryCount()];
    factors = new int[variables.length];
    needs = new long[order.length];
    for (int row = 0; row < order.length; row++) {
      int from = program.rowStart.getInt(order[row]);
      int size = program.rowStart.getInt(order[row] + 1) - from;
      program.variables.getElements(from, variables, rowStart[row], size);
      program.factors.getElements(from, factors, rowStart[row], size);
      rowStart[row + 1] = rowStart[row] + size;
      needs[row] = program.needs.getLong(order[row]);
    }
    price = new double[order.length];
    oldPrice = new double[order.length];
    anchor = new double[costs.length];
    pull = new double[costs.length];
    agility = new float[costs.length];
    rowMass = new float[order.length];
    stretch = new byte[order.length];
    totalCost = Arrays.stream(costs).asDoubleStream().sum();
    rowPace = new double[order.length];
    oldFraction = new float[costs.length];
    pace = FIRST_PACE / Arrays.stream(costs).filter(cost -> cost > 0).average().orElse(1);
    for (int variable : variables) {
      agility[variable]++;
    }
    for (int v = 0; v < costs.length; v++) {
      agility[v] = 1 / Math.max(1, agility[v]);
      pull[v] = -costs[v] * pace * agility[v];
    }
    for (int row = 0; row < order.length; row++) {
      double slope = 1e-9;
      long mass = Math.abs(needs[row]);
      for (int i = rowStart[row]; i < rowStart[row + 1]; i++) {
        slope += (double) factors[i] * factors[i] * agility[variables[i]];
        mass += Math.abs(factors[i]);
      }
      rowMass[row] = (float) mass;
      rowPace[row] = 1 / slope;
    }
  }

  /** Whether the bound has long stopped rising. */
  boolean hasStalled() {
    return rounds > 20 + 1.5 * lastGain;
  }

  /** Sweeps a few times, and returns a cost that no solution beats. */
  long round(Run run) {
    for (int i = 0;
        i < SWEEPS_PER_ROUND && run.tick(1L + variables.length / ENTRIES_PER_STEP);
        i++) {
      sweep();
    }
    rounds++;
    adaptPace();
    double mass = 1 + totalCost;
    for (int row = 0; row < price.length; row++) {
      mass += rowMass[row] * price[row];
    }
    long unit = (long) (0x1p61 / mass); // so fine that all sums just fit in a long
    if (unit < 1) {
      return 0;
    }
    long money = money(unit);
    double bound = (double) money / (double) unit;
    if (bound > bestBound + 0.01 + 1e-6 * Math.abs(bound)) {
      bestBound = bound;
      lastGain = rounds;
    }
    return -Math.floorDiv(-money, unit);
  }

  /** The variables that are more than half selected. */
  int[] rounded() {
    return IntStream.range(0, costs.length).filter(v -> pull[v] > 0.5).toArray();
  }

  /** Changes the price of each row in turn, so that the fractions about meet its need. */
  private void sweep() {
    for (int v = 0; v < pull.length; v++) {
      double fraction = fraction(pull[v]);
      pull[v] += fraction - anchor[v];
      anchor[v] = fraction;
    }
    double slowness = 1 / pace;
    for (int row = 0; row < price.length; row++) {
      double lack = (double) needs[row];
      for (int i = rowStart[row], end = rowStart[row + 1]; i < end; i++) {
        lack -= factors[i] * fraction(pull[variables[i]]);
      }
      double rise = Math.max(lack * slowness * rowPace[row], -price[row]);
      if (rise != 0 && rowStart[row + 1] - rowStart[row] > LONG_ROW) {
        rise = stretched(row, rise);
      }
      if (rise != 0) {
        price[row] += rise;
        double push = rise * pace;
        for (int i = rowStart[row], end = rowStart[row + 1]; i < end; i++) {
          pull[variables[i]] += push * factors[i] * agility[variables[i]];
        }
      }
    }
  }

  /**
   * In a long row most fractions stay 0, so that the safe rise is far too small. This is a multiple
   * of it that does not yet carry the sum past the need.
   */
  private double stretched(int row, double safe) {
    for (; stretch[row] > 0; stretch[row] = (byte) Math.max(0, stretch[row] - 2)) {
      double rise = Math.max(safe * (1 << stretch[row]), -price[row]);
      double push = rise * pace;
      double lack = (double) needs[row];
      for (int i = rowStart[row], end = rowStart[row + 1]; i < end; i++) {
        int v = variables[i];
        lack -= factors[i] * fraction(pull[v] + push * factors[i] * agility[v]);
      }
      if (lack * safe >= 0) {
        stretch[row] = (byte) Math.min(MOST_STRETCH, stretch[row] + 1);
        return rise;
      }
    }
    stretch[row] = 1;
    return safe;
  }

  private static double fraction(double pull) {
    return 0.5 * (Math.abs(pull) - Math.abs(pull - 1) + 1);
  }

  private void adaptPace() {
    double ofFractions = 1e-12;
    double ofPrices = 1e-12;
    for (int v = 0; v < costs.length; v++) {
      double change = anchor[v] - oldFraction[v];
      ofFractions += change * change / (pace * agility[v]);
      oldFraction[v] = (float) anchor[v];
    }
    for (int row = 0; row < price.length; row++) {
      double change = price[row] - oldPrice[row];
      ofPrices += change * change * pace / rowPace[row];
      oldPrice[row] = price[row];
    }
    if (ofFractions + ofPrices < 1e-10) {
      return;
    }
    double factor = Math.max(0.7, Math.min(1.4, Math.pow(BALANCE * ofFractions / ofPrices, 0.15)));
    pace *= factor;
    for (int v = 0; v < pull.length; v++) {
      pull[v] = anchor[v] + (pull[v] - anchor[v]) * factor;
    }
  }

  /** The bound for the prices, rounded down to so many parts of a cost of 1. */
  private long money(long unit) {
    long[] surplus = new long[costs.length];
    long money = 0;
    for (int row = 0; row < price.length; row++) {
      long each = Math.max(0, (long) (price[row] * (double) unit));
      money += each * needs[row];
      for (int i = rowStart[row]; each > 0 && i < rowStart[row + 1]; i++) {
        surplus[variables[i]] += each * factors[i];
      }
    }
    for (int v = 0; v < costs.length; v++) {
      money -= Math.max(0, surplus[v] - costs[v] * unit);
    }
    return money;
  }
}
