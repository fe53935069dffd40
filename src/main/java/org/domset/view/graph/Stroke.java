package org.domset.view.graph;

import java.util.List;
import java.util.stream.Stream;
import org.domset.view.svg.Svg;

/** How an edge looks. Later ones are drawn on top. */
public enum Stroke {
  ABSENT("", Svg.PAPER, 0, ""),
  DROPPED("edge dropped", "#b4bcc4", 1.1, "2 3"),
  FAINT("other edge", "#b4bcc4", 1.1, ""),
  PLAIN("", "#66727e", 1.4, ""),
  LEFT("edge that is left", Svg.INK, 2.2, ""),
  SERVING("joins a vertex to its dominator", "#0b3c6f", 2.2, ""),
  WITHIN("edge within the set", "#0b3c6f", 6, ""),
  REMOVED("edge removed by the rule", "#d55e00", 2.2, "5 4"),
  ADDED("edge added by a rule", "#009e73", 3, "");

  /**
   * A stroke for those who draw it themselves.
   *
   * @param exists whether it stands for an edge that is still there
   * @param faint whether it belongs to the background
   */
  public record Style(
      String meaning,
      String colour,
      double width,
      List<Integer> dashes,
      boolean exists,
      boolean faint) {}

  /** Its entry in a legend; empty if it needs none. */
  final String meaning;

  private final String colour;
  private final double width;
  private final String dashes;

  Stroke(String meaning, String colour, double width, String dashes) {
    this.meaning = meaning;
    this.colour = colour;
    this.width = width;
    this.dashes = dashes;
  }

  public Style style() {
    List<Integer> lengths =
        Stream.of(dashes.split(" ", -1)).filter(s -> !s.isEmpty()).map(Integer::valueOf).toList();
    boolean exists = this != ABSENT && this != DROPPED && this != REMOVED;
    return new Style(meaning, colour, width, lengths, exists, this == DROPPED || this == FAINT);
  }

  /** The attributes of a path, at a multiple of the usual width. */
  public String style(double weight) {
    return " fill='none'"
        + Svg.stroke(colour, weight * width)
        + (dashes.isEmpty() ? "" : " stroke-dasharray='" + dashes + "'");
  }

  /** The same for a picture without labels, in which dashes would be noise. */
  String mapStyle(double weight) {
    return " fill='none' stroke-linejoin='round'"
        + Svg.stroke(this == DROPPED ? Svg.RULE : colour, weight * width);
  }
}
