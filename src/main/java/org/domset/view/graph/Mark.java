package org.domset.view.graph;

import static org.domset.view.svg.Svg.point;

import org.domset.reduce.Snapshot;
import org.domset.view.svg.Box;
import org.domset.view.svg.Svg;

/**
 * How a vertex looks. Each class has a shape of its own, so that colour is never the only cue; the
 * hues are blue and orange, which all common kinds of colour blindness tell apart.
 */
public enum Mark {
  GONE("gone", "#fff", "#a3adb6", "#cfd5db"),
  GONE_REDUNDANT("gone: redundant and covered", "#fff", "#c9a15c", "#cfd5db"),
  /** Selected, but in the background: for pictures of what is left. */
  SETTLED("selected by a rule, and gone", "#c5cfdb", "#a9b6c6", "#a9b6c6"),
  FREE("free: nothing is decided", "#fff", Svg.INK, "#46525e"),
  COVERED("covered: needs no dominator", "#c3e2f7", "#2b7bb3", "#56b4e9"),
  REDUNDANT("redundant: may not be selected", "#fbd28b", "#a86400", "#e69f00"),
  BOTH("covered and redundant", "#c3e2f7", "#a86400", "#a86400"),
  /** What a set leaves out in best coverage. */
  MISSED("not dominated", "#fde3e0", "#d01c1f", "#f08a80"),
  SOMETIMES("in some optima", "#9fe0c8", "#00704f", "#00b386"),
  SELECTED("selected", "#0b3c6f", "#0b3c6f", "#0b3c6f");

  /** A mark for those who draw it themselves. From afar, it is a dot of the colour {@code dot}. */
  public record Style(
      String meaning, String shape, String fill, String outline, String dot, boolean gone) {}

  public final String meaning;
  private final String fill;
  private final String outline;
  private final String dot;

  Mark(String meaning, String fill, String outline, String dot) {
    this.meaning = meaning;
    this.fill = fill;
    this.outline = outline;
    this.dot = dot;
  }

  public static Mark of(boolean selected, boolean covered, boolean redundant) {
    if (selected) {
      return SELECTED;
    } else if (redundant) {
      return covered ? BOTH : REDUNDANT;
    }
    return covered ? COVERED : FREE;
  }

  /** A covered vertex without edges is gone: it asks for nothing and can do nothing. */
  public static Mark of(boolean selected, boolean covered, boolean redundant, int degree) {
    if (!selected && covered && degree == 0) {
      return redundant ? GONE_REDUNDANT : GONE;
    }
    return of(selected, covered, redundant);
  }

  public static Mark of(Snapshot state, int v) {
    return of(
        state.isSelected(v), state.isCovered(v), state.isRedundant(v), state.graph().degree(v));
  }

  /** This mark, with these words in the legend. */
  public Style style(String words) {
    String round = this == SELECTED ? "ring" : this == FREE || this == MISSED ? "circle" : "square";
    return new Style(words, isPointed() ? "diamond" : round, fill, outline, dot, isGone());
  }

  public boolean isGone() {
    return this == GONE || this == GONE_REDUNDANT;
  }

  /** Whether a vertex with this mark may still be selected. */
  public boolean isColumn() {
    return this == FREE || this == COVERED;
  }

  /** Whether a vertex with this mark must still be dominated. */
  public boolean isRow() {
    return this == FREE || this == REDUNDANT;
  }

  private boolean isPointed() {
    return this == REDUNDANT || this == BOTH || this == GONE_REDUNDANT;
  }

  /** The colour of a label inside the shape. */
  String ink() {
    return this == SELECTED ? Svg.PAPER : isGone() ? "#737e88" : Svg.INK;
  }

  /** Draws the shape; in a wide box it is stretched. */
  public void draw(Svg svg, Box box) {
    double radius = box.height() / 2;
    double line = radius < 6 ? 1 : 1.4;
    String style =
        Svg.fill(fill)
            + Svg.stroke(outline, isGone() ? 1 : line)
            + (isGone() ? " stroke-dasharray='" + (radius < 8 ? "2 1.5'" : "3 2'") : "");
    if (this == SELECTED) {
      svg.rectangle(
          box.grown(0.2 * radius), 1.2 * radius, Svg.fill(Svg.PAPER) + Svg.stroke(outline, line));
      svg.rectangle(box.grown(-0.04 * radius), radius, Svg.fill(fill));
    } else if (isPointed()) {
      svg.path(diamond(box), style + " stroke-linejoin='round'");
    } else if (this == MISSED) {
      svg.rectangle(box, radius, style + " stroke-dasharray='" + (radius < 8 ? "2 1'" : "5 2'"));
    } else if (this == FREE || this == SETTLED) {
      svg.rectangle(box, radius, style);
    } else {
      svg.rectangle(box.grown(-0.1 * radius), radius / 8, style);
    }
  }

  private static String diamond(Box box) {
    double high = 0.65 * box.height();
    double wide = 0.65 * box.width();
    return "M"
        + String.join(
            "L",
            point(box.x() - wide, box.y()),
            point(box.x(), box.y() - high),
            point(box.x() + wide, box.y()),
            point(box.x(), box.y() + high))
        + "z";
  }

  /**
   * On a map a vertex is a stroke too short to see, of which only the round or square cap shows.
   */
  String dotStroke() {
    return isPointed() && !isGone()
        ? "l.1 .1"
        : this == COVERED || this == SOMETIMES ? "h.1" : "h0";
  }

  /** The style that turns such strokes into dots, where a free vertex has this diameter. */
  String dotStyle(double diameter) {
    boolean square = !dotStroke().equals("h0");
    double size = this == SELECTED ? 1.75 : square ? 1.1 : 1;
    return Svg.stroke(dot, size * diameter) + " stroke-linecap='" + (square ? "square'" : "round'");
  }
}
