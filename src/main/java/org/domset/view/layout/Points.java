package org.domset.view.layout;

import java.util.Arrays;
import org.domset.graph.Graph;

/** The positions of the vertices of a graph, while they are being worked on. */
final class Points {
  final double[] x;
  final double[] y;

  Points(int count) {
    x = new double[count];
    y = new double[count];
  }

  Points copy() {
    Points copy = new Points(x.length);
    System.arraycopy(x, 0, copy.x, 0, x.length);
    System.arraycopy(y, 0, copy.y, 0, y.length);
    return copy;
  }

  double distance(int u, int v) {
    double dx = x[u] - x[v];
    double dy = y[u] - y[v];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Moves a point by a multiple of (dx, dy). */
  void move(int v, double dx, double dy, double multiple) {
    x[v] += multiple * dx;
    y[v] += multiple * dy;
  }

  /** Moves u so, and v the opposite way. */
  void part(int u, int v, double dx, double dy, double multiple) {
    move(u, dx, dy, multiple);
    move(v, dx, dy, -multiple);
  }

  double width() {
    return max(x) - min(x);
  }

  double height() {
    return max(y) - min(y);
  }

  /**
   * Turns the drawing so that it lies flat, with many edges level or upright, and the first vertex
   * towards the top left. The corner of its bounding box is then at the origin.
   */
  void straighten(Graph graph, boolean alignEdges) {
    int turns = alignEdges ? 720 : 60;
    double diameter = Math.max(1e-9, Math.max(width(), height()));
    double bestAngle = 0;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int turn = 0; turn < turns; turn++) {
      double angle = Math.PI * turn / turns;
      Points turned = turned(angle);
      double score = (alignEdges ? turned.alignment(graph) : 0) - turned.height() / diameter;
      if (score > bestScore) {
        bestScore = score;
        bestAngle = angle;
      }
    }
    Points best = turned(bestAngle);
    settle(best.x, x);
    settle(best.y, y);
  }

  /** Moves the corner of the bounding box to the origin. */
  void moveToOrigin() {
    double left = min(x);
    double top = min(y);
    Arrays.setAll(x, v -> x[v] - left);
    Arrays.setAll(y, v -> y[v] - top);
  }

  private Points turned(double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    Points turned = new Points(x.length);
    for (int v = 0; v < x.length; v++) {
      turned.x[v] = cos * x[v] - sin * y[v];
      turned.y[v] = sin * x[v] + cos * y[v];
    }
    return turned;
  }

  /** Roughly the share of the edges that are level or upright. */
  private double alignment(Graph graph) {
    double sum = 0;
    for (int u = 0; u < x.length; u++) {
      for (int i = 0; i < graph.degree(u); i++) {
        int v = graph.neighbour(u, i);
        double slope = Math.min(Math.abs(x[u] - x[v]), Math.abs(y[u] - y[v]));
        sum += Math.max(0, 1 - 6 * slope / (distance(u, v) + 1e-9));
      }
    }
    return sum / Math.max(1, 2 * graph.edgeCount());
  }

  private static void settle(double[] from, double[] to) {
    double low = min(from);
    double high = max(from);
    boolean mirror = false;
    for (double value : from) {
      if (Math.abs(value - (low + high) / 2) > 0.1) {
        mirror = value > (low + high) / 2;
        break;
      }
    }
    for (int v = 0; v < from.length; v++) {
      to[v] = mirror ? high - from[v] : from[v] - low;
    }
  }

  private static double min(double[] values) {
    return Arrays.stream(values).min().orElse(0);
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElse(0);
  }
}
