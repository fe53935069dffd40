package org.domset.graph;

import java.util.Arrays;
import org.domset.run.Internal;

/**
 * Where the vertices of a graph lie, with x to the east and y to the north. Only pictures use it.
 * Some vertices may have no position.
 */
@Internal
public final class Positions {
  /** No vertex has a position. */
  public static final Positions NONE = new Positions(new double[0], new double[0], false);

  /** How the note begins that tells of them. */
  public static final String NOTE = "Pictures use the positions in ";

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

  /** The vertices from this one on are not of the input, as those that rules add. */
  public int count() {
    return xs.length;
  }

  /** The positions of some vertices, given in rising order, which are numbered anew. */
  public Positions of(int[] vertices) {
    int[] known = Arrays.stream(vertices).filter(v -> v < count()).toArray();
    return new Positions(
        Arrays.stream(known).mapToDouble(this::x).toArray(),
        Arrays.stream(known).mapToDouble(this::y).toArray(),
        degrees);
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
