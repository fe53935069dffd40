package org.domset.graph;

import org.domset.run.Internal;

/**
 * Where the vertices of a graph lie, with x to the east and y to the north. Only pictures use it.
 * Some vertices may have no position.
 */
@Internal
public final class Positions {
  /** No vertex has a position. */
  public static final Positions NONE = new Positions(new double[0], new double[0], false);

  private final double[] xs;
  private final double[] ys;
  private final boolean degrees;

  /**
   * Takes over the arrays, in which NaN stands for no position.
   *
   * @param degrees whether x is a longitude and y a latitude
   */
  public Positions(double[] xs, double[] ys, boolean degrees) {
    this.xs = xs;
    this.ys = ys;
    this.degrees = degrees;
  }

  public boolean isEmpty() {
    return xs.length == 0;
  }

  public boolean has(int vertex) {
    return vertex >= 0 && vertex < xs.length && !Double.isNaN(xs[vertex] + ys[vertex]);
  }

  public double x(int vertex) {
    return xs[vertex];
  }

  public double y(int vertex) {
    return ys[vertex];
  }

  /** Whether x is a longitude and y a latitude. */
  public boolean areDegrees() {
    return degrees;
  }
}
