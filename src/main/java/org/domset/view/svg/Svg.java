package org.domset.view.svg;

import org.domset.view.Picture;

/** Writes the elements of a picture. All styling is by attributes, and all text is escaped. */
public final class Svg {
  public static final String INK = "#1f2933";
  public static final String MUTED = "#5f6b76";
  public static final String RULE = "#dde2e7";
  public static final String PAPER = "#fff";

  private final StringBuilder body = new StringBuilder();

  /** A coordinate, to a tenth of a pixel. */
  public static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0
        ? Long.toString(tenths / 10)
        : (tenths < 0 ? "-" : "") + Math.abs(tenths / 10) + "." + Math.abs(tenths % 10);
  }

  public static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  public static String fill(String colour) {
    return " fill='" + colour + "'";
  }

  public static String stroke(String colour, double width) {
    return " stroke='" + colour + "' stroke-width='" + number(width) + "'";
  }

  public static String font(double size, String colour) {
    return " font-size='" + number(size) + "'" + fill(colour);
  }

  /** Opens a group, whose elements inherit the attributes, until {@link #end}. */
  public void group(String attributes) {
    body.append("<g").append(attributes).append('>');
  }

  /** Opens a group with its origin at a point. */
  public void groupAt(double x, double y) {
    group(" transform='translate(" + point(x, y) + ")'");
  }

  public void end() {
    body.append("</g>\n");
  }

  public void path(CharSequence data, String attributes) {
    if (!data.isEmpty()) {
      body.append("<path d='").append(data).append('\'').append(attributes).append("/>");
    }
  }

  public void line(double x1, double y1, double x2, double y2, String attributes) {
    path("M" + point(x1, y1) + "L" + point(x2, y2), attributes);
  }

  public void rectangle(Box box, double rounding, String attributes) {
    body.append("<rect x='" + number(box.left()) + "' y='" + number(box.top()))
        .append("' width='" + number(box.width()) + "' height='" + number(box.height()))
        .append(rounding > 0 ? "' rx='" + number(rounding) + "'" : "'")
        .append(attributes)
        .append("/>");
  }

  /** Text that starts at x, on the baseline y. */
  public void text(double x, double y, String text, String attributes) {
    body.append("<text x='" + number(x) + "' y='" + number(y) + "'")
        .append(attributes)
        .append('>')
        .append(Text.escape(text))
        .append("</text>\n");
  }

  public void centredText(double x, double y, String text, String attributes) {
    text(x, y, text, attributes + " text-anchor='middle'");
  }

  public void textUpTo(double x, double y, String text, String attributes) {
    text(x, y, text, attributes + " text-anchor='end'");
  }

  /** The finished picture. It brings its own paper, so it reads on a page of any colour. */
  Picture finish(double width, double height, String words) {
    long w = Math.round(width);
    long h = Math.round(height);
    String size = "width='" + w + "' height='" + h + "' viewBox='0 0 " + w + " " + h + "'";
    Svg paper = new Svg();
    paper.rectangle(new Box(0.5, 0.5, w - 0.5, h - 0.5), 6, fill(PAPER) + stroke(RULE, 1));
    return new Picture(
        "<svg xmlns='http://www.w3.org/2000/svg' "
            + size
            + " role='img' font-family='Helvetica,Arial,Liberation Sans,sans-serif'"
            + " xml:space='preserve'>\n<title>"
            + Text.escape(words)
            + "</title>\n"
            + paper.body
            + body
            + "</svg>\n",
        words);
  }
}
