package org.domset.view.svg;

/** The data of one SVG path, in whole numbers and relative moves: about 7 bytes per line or dot. */
public final class Trail {
  private final StringBuilder data = new StringBuilder();
  private final int unitsPerPixel;
  private long x;
  private long y;
  private int dots;

  public Trail(int unitsPerPixel) {
    this.unitsPerPixel = unitsPerPixel;
  }

  public void line(Box from, Box to) {
    if (data.isEmpty() || units(from.x()) != x || units(from.y()) != y) {
      go('m', from);
    }
    go(' ', to); // further pairs after a move are lines
  }

  /** Adds a stroke of next to no length. */
  public void dot(Box at, String stroke) {
    if (dots++ % 8 == 0) { // an absolute move, before the strokes add up to a visible drift
      x = 0;
      y = 0;
      go('M', at);
    } else {
      go('m', at);
    }
    data.append(stroke);
  }

  public CharSequence data() {
    return data;
  }

  private void go(char command, Box to) {
    long dx = units(to.x()) - x;
    long dy = units(to.y()) - y;
    if (command != ' ' || dx >= 0) {
      data.append(command);
    }
    data.append(dx).append(dy < 0 ? "" : " ").append(dy);
    x += dx;
    y += dy;
  }

  private long units(double pixels) {
    return Math.round(pixels * unitsPerPixel);
  }
}
