package org.domset.view.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.domset.view.Picture;

/** A picture that is filled from top to bottom with text, figures and a legend. */
public final class Sheet {
  static final double MARGIN = 16;
  private static final int LONGEST_TEXT = 900;

  private final Svg svg = new Svg();
  private final double width;
  private final List<String> words = new ArrayList<>();
  private double y = MARGIN - 6;

  /** A sheet with this much room between its margins. */
  public Sheet(double width) {
    this.width = width;
  }

  double width() {
    return width;
  }

  public Sheet title(String text) {
    return write(text, 14, 1.1, Svg.font(14, Svg.INK) + " font-weight='bold'");
  }

  public Sheet paragraph(String text) {
    return write(text, 13.5, 1, Svg.font(13.5, Svg.INK));
  }

  public Sheet note(String text) {
    return write(text, 11.5, 1, Svg.font(11.5, Svg.MUTED));
  }

  /** Adds words for those who cannot see the picture, without showing them. */
  public Sheet describe(String text) {
    words.add(text);
    return this;
  }

  /** Adds a centred figure, which draws itself with its top left corner at the origin. */
  public Sheet figure(double figureWidth, double height, Consumer<Svg> figure) {
    svg.groupAt(MARGIN + (width - figureWidth) / 2, y + 6);
    figure.accept(svg);
    svg.end();
    y += height + 12;
    return this;
  }

  public Sheet legend(Legend legend) {
    y += legend.draw(svg, MARGIN, y, width);
    return this;
  }

  public Picture finish() {
    return svg.finish(width + 2 * MARGIN, y + MARGIN - 6, String.join(" ", words));
  }

  private Sheet write(String whole, double size, double boldness, String style) {
    if (whole.isEmpty()) {
      return this;
    }
    String text = Text.shorten(whole, LONGEST_TEXT);
    words.add(text.endsWith(".") ? text : text + ".");
    for (String line : Text.wrap(text, size * boldness, width)) {
      svg.text(MARGIN, y + 1.1 * size, line, style);
      y += 1.4 * size;
    }
    y += 3;
    return this;
  }
}
