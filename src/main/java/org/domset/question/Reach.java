package org.domset.question;

import org.domset.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * How far a selected vertex dominates: along a path whose <em>steps</em> add up to at most a limit.
 * A step is 1, or with a radius the length of its arc. Lengths are rounded to the 14th digit of the
 * radius, so that 0.1 + 0.2 is within 0.3, whichever end the sum begins at.
 */
final class Reach {
  /** The step along an arc that does not exist, or is too long. */
  static final long BLOCKED = Long.MAX_VALUE / 2;

  private static final int DIGITS = 14;

  final Graph graph;
  final long limit;

  /** Whether all steps are 1, so that a breadth-first search finds the shortest paths. */
  final boolean countsEdges;

  private final @Nullable Arcs arcs;
  private final double scale;

  Reach(Question question) {
    graph = question.graph();
    countsEdges = question.radius().isEmpty();
    arcs = question.isDirected() || !countsEdges ? question.arcs().orElseThrow() : null;
    double radius = question.radius().orElse(1);
    double first = Math.ceil(Math.log10(Math.max(radius, 1e-200)));
    scale = countsEdges ? 1 : Math.pow(10, DIGITS - first);
    limit = countsEdges ? question.distance() : Math.round(radius * scale);
  }

  /** The step from a vertex to its neighbour at a position. */
  long out(int vertex, int position) {
    return arcs == null ? 1 : step(arcs.out(vertex, position));
  }

  /** The step from that neighbour to the vertex. */
  long in(int vertex, int position) {
    return arcs == null ? 1 : step(arcs.in(vertex, position));
  }

  /** The length that some steps add up to. */
  double length(long steps) {
    return steps / scale;
  }

  private long step(double length) {
    return countsEdges && length != Arcs.NONE ? 1 : Math.min(BLOCKED, Math.round(length * scale));
  }
}
