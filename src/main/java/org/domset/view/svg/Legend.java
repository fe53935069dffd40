package org.domset.view.svg;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Symbols with their meanings, in as few lines as fit. */
public final class Legend {
  private static final double SIZE = 11.5;
  private static final double LINE = 20;
  private static final double SYMBOL = 24;

  private final Map<String, BiConsumer<Svg, Box>> entries = new LinkedHashMap<>();

  /** Adds an entry, whose symbol is drawn around a small square. */
  public void add(String meaning, BiConsumer<Svg, Box> symbol) {
    if (!meaning.isEmpty()) {
      entries.putIfAbsent(meaning, symbol);
    }
  }

  public void addAll(Legend other) {
    other.entries.forEach(this::add);
  }

  public void addLine(String meaning, String style) {
    add(meaning, (svg, box) -> svg.line(box.left() - 3, box.y(), box.right() + 3, box.y(), style));
  }

  /** Draws it, and returns its height. */
  double draw(Svg svg, double left, double top, double width) {
    double x = 0;
    double y = 0;
    for (var entry : entries.entrySet()) {
      double length = SYMBOL + Text.room(entry.getKey(), SIZE);
      if (x > 0 && x + length > width) {
        x = 0;
        y += LINE;
      }
      entry.getValue().accept(svg, Box.around(left + x + 9, top + y + LINE / 2, 6, 6));
      svg.text(
          left + x + SYMBOL, top + y + LINE / 2 + 4, entry.getKey(), Svg.font(SIZE, Svg.MUTED));
      x += length + 10;
    }
    return entries.isEmpty() ? 0 : y + LINE;
  }
}
