package org.domset.view.svg;

/** An upright rectangle, in pixels. */
public record Box(double left, double top, double right, double bottom) {
  public static Box around(double x, double y, double halfWidth, double halfHeight) {
    return new Box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double x() {
    return (left + right) / 2;
  }

  public double y() {
    return (top + bottom) / 2;
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  /** The area that both cover. */
  public double overlap(Box other) {
    return Math.max(0, Math.min(right, other.right) - Math.max(left, other.left))
        * Math.max(0, Math.min(bottom, other.bottom) - Math.max(top, other.top));
  }

  /** Whether the segment between two points passes through it. */
  public boolean isCutBy(double x1, double y1, double x2, double y2) {
    if (Math.max(x1, x2) < left
        || Math.min(x1, x2) > right
        || Math.max(y1, y2) < top
        || Math.min(y1, y2) > bottom) {
      return false;
    }
    double offCentre = Math.abs((x2 - x1) * (y() - y1) - (y2 - y1) * (x() - x1));
    return 2 * offCentre <= Math.abs(x2 - x1) * height() + Math.abs(y2 - y1) * width();
  }

  /** How far the border is from the centre, in the direction of a unit vector. */
  public double reach(double dx, double dy) {
    return Math.min(width() / (2 * Math.abs(dx) + 1e-9), height() / (2 * Math.abs(dy) + 1e-9));
  }
}
