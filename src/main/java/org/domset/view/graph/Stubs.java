package org.domset.view.graph;

import java.util.List;
import org.domset.view.svg.Box;
import org.domset.view.svg.Svg;
import org.domset.view.svg.Text;

/** The short lines that hint at the edges from one vertex to vertices that are not shown. */
record Stubs(Box vertex, double direction, int edges) {
  static final String STYLE = Svg.stroke("#8d98a3", 1.3) + " stroke-linecap='round'";
  private static final int MOST_DRAWN = 3;
  private static final double LENGTH = 11;
  private static final double SPREAD = 0.42;

  /** Stubs that point where there is most room, given the neighbours and all other vertices. */
  static Stubs of(Box vertex, int edges, List<Box> neighbours, List<Box> all) {
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < 36; turn++) {
      double angle = Math.PI * turn / 18;
      double dx = StrictMath.cos(angle);
      double dy = StrictMath.sin(angle);
      double cost = 0;
      for (Box other : neighbours) {
        double ox = other.x() - vertex.x();
        double oy = other.y() - vertex.y();
        double alike = 1 + (ox * dx + oy * dy) / (Math.sqrt(ox * ox + oy * oy) + 1e-9);
        cost += alike * alike * alike * alike / 8;
      }
      double reach = vertex.reach(dx, dy) + 2 * LENGTH;
      for (Box other : all) {
        double ox = other.x() - vertex.x() - reach * dx;
        double oy = other.y() - vertex.y() - reach * dy;
        cost += other.equals(vertex) ? 0 : 600 / (100 + ox * ox + oy * oy);
      }
      if (cost < least) {
        least = cost;
        best = angle;
      }
    }
    return new Stubs(vertex, best, edges);
  }

  /** The room that they take, with their count. */
  Box room() {
    Box tips = tip(direction, LENGTH / 2).grown(edges > 1 ? 8 : 5);
    return edges > MOST_DRAWN ? tips.union(countPlace()) : tips;
  }

  /** Draws them as they are when this many of the edges are left. */
  void draw(Svg svg, int left) {
    int drawn = Math.min(edges, MOST_DRAWN);
    for (int i = 0; i < drawn; i++) {
      Box tip = tip(direction + SPREAD * (i - (drawn - 1) / 2.0), LENGTH);
      svg.line(
          vertex.x(), vertex.y(), tip.x(), tip.y(), i < left ? STYLE : Stroke.DROPPED.style(1));
    }
    if (left > MOST_DRAWN) {
      Box place = countPlace();
      svg.centredText(place.x(), place.y() + 3.5, "+" + left, Svg.font(10, Svg.MUTED));
    }
  }

  private Box countPlace() {
    Box size = Box.around(0, 0, Text.width("+" + edges, 10) / 2 + 1, 6);
    Box centre =
        tip(
            direction,
            LENGTH + 1 + size.reach(StrictMath.cos(direction), StrictMath.sin(direction)));
    return Box.around(centre.x(), centre.y(), size.right(), size.bottom());
  }

  private Box tip(double angle, double beyond) {
    double dx = StrictMath.cos(angle);
    double dy = StrictMath.sin(angle);
    double reach =
        vertex.height() / 2 + (vertex.width() - vertex.height()) / 2 * Math.abs(dx) + 2 + beyond;
    return Box.around(vertex.x() + reach * dx, vertex.y() + reach * dy, 0, 0);
  }
}
