package org.domset.view.svg;

import java.util.ArrayList;
import java.util.List;

/** Finds places beside vertices for texts, clear of vertices, edges and each other. */
public final class Captions {
  private static final int DIRECTIONS = 16;
  private static final int PASSES = 3;
  private static final double[] GAPS = {1, 7, 15};

  private final List<Box> shapes = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();

  private record Segment(double x1, double y1, double x2, double y2) {}

  private record Request(Box anchor, double width, double height) {}

  public void avoid(Box shape) {
    shapes.add(shape);
  }

  public void avoid(double x1, double y1, double x2, double y2) {
    segments.add(new Segment(x1, y1, x2, y2));
  }

  public void request(Box anchor, double width, double height) {
    requests.add(new Request(anchor, width, height));
  }

  /** A place for each request, in order. Later passes let the early ones give way. */
  public List<Box> place() {
    List<Box> places = new ArrayList<>();
    for (int pass = 0; pass < PASSES; pass++) {
      for (int i = 0; i < requests.size(); i++) {
        if (pass > 0) {
          places.remove(i);
        }
        places.add(i, best(requests.get(i), places));
      }
    }
    return places;
  }

  private Box best(Request request, List<Box> taken) {
    Box anchor = request.anchor();
    Box best = anchor;
    double least = Double.POSITIVE_INFINITY;
    for (double gap : GAPS) {
      Box track =
          Box.around(
                  0,
                  0,
                  (anchor.width() + request.width()) / 2,
                  (anchor.height() + request.height()) / 2)
              .grown(gap);
      for (int turn = 0; turn < DIRECTIONS && gap * 3 < least; turn++) {
        double angle = 2 * Math.PI * turn / DIRECTIONS;
        double dx = StrictMath.sin(angle);
        double dy = -StrictMath.cos(angle);
        double reach = track.reach(dx, dy);
        Box place =
            Box.around(
                anchor.x() + reach * dx,
                anchor.y() + reach * dy,
                request.width() / 2,
                request.height() / 2);
        double cost = gap * 3 + (turn % 4 == 0 ? 0 : 4) + clutter(place, anchor, taken);
        if (cost < least) {
          least = cost;
          best = place;
        }
      }
    }
    return best;
  }

  private double clutter(Box place, Box anchor, List<Box> taken) {
    double cost = 0;
    Box aura = place.grown(7); // next to another vertex, it could be taken for that one's
    for (Box shape : shapes) {
      cost +=
          shape.overlap(anchor) >= 0.99 * shape.width() * shape.height()
              ? 0
              : 3 * place.overlap(shape) + 0.2 * aura.overlap(shape);
    }
    for (Box other : taken) {
      cost += 6 * place.overlap(other) + 0.05 * aura.overlap(other);
    }
    for (Segment s : segments) {
      cost += place.isCutBy(s.x1(), s.y1(), s.x2(), s.y2()) ? 40 : 0;
    }
    return cost;
  }
}
