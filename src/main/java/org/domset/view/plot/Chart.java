package org.domset.view.plot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.domset.view.Picture;
import org.domset.view.plot.Plots.Series;
import org.domset.view.svg.Box;
import org.domset.view.svg.Legend;
import org.domset.view.svg.Sheet;
import org.domset.view.svg.Svg;
import org.domset.view.svg.Text;

/** A pair of axes with a grid, and the ways to draw a series between them. */
final class Chart {
  static final double WIDTH = 620;
  private static final double HEIGHT = 300;

  /** Okabe and Ito's colours, which stay apart for the colour-blind. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#1f2933");

  /** A circle, square, triangle, diamond and inverted triangle, each around the current point. */
  private static final List<String> MARKERS =
      List.of(
          "m-3.4 0a3.4 3.4 0 1 0 0-.1z",
          "m-3-3h6v6h-6z",
          "m0-4.3 4 7h-8z",
          "m0-4.4 4.4 4.4-4.4 4.4-4.4-4.4z",
          "m0 4.3-4-7h8z");

  final Legend legend = new Legend();
  private final Scale x;
  private final Scale y;
  private final Box area;

  Chart(Scale x, Scale y, boolean square) {
    this.x = x;
    this.y = y;
    double left =
        28
            + y.ticks().stream()
                .mapToDouble(tick -> Text.width(Scale.label(tick), 11))
                .max()
                .orElse(0);
    area = square ? new Box(left, 6, left + 380, 386) : new Box(left, 6, WIDTH - 24, HEIGHT - 40);
  }

  static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  double x(double value) {
    return area.left() + x.share(value) * area.width();
  }

  double y(double value) {
    return area.bottom() - y.share(value) * area.height();
  }

  /** The picture, with the data drawn by a callback. */
  Picture draw(String title, String xTitle, String yTitle, String note, Consumer<Svg> data) {
    return new Sheet(area.right() + 24)
        .title(title)
        .figure(
            area.right() + 24,
            area.bottom() + 40,
            svg -> {
              axes(svg, Text.shorten(xTitle, 60), Text.shorten(yTitle, 42));
              data.accept(svg);
            })
        .legend(legend)
        .note(note)
        .finish();
  }

  /** Joins the points in order, straight or level first. Points on the same pixel count once. */
  void line(Svg svg, Series series, int index, boolean steps, boolean dashed) {
    StringBuilder path = new StringBuilder();
    String last = "";
    for (int i = 0; i < series.size(); i++) {
      double px = x(series.x(i));
      double py = y(series.y(i));
      String pixel = Math.round(px) + " " + Math.round(py);
      if (!pixel.equals(last)) {
        path.append(
            i == 0
                ? "M" + Svg.point(px, py)
                : steps ? "H" + Svg.number(px) + "V" + Svg.number(py) : "L" + Svg.point(px, py));
      }
      last = pixel;
    }
    String style =
        " fill='none' stroke-linejoin='round'"
            + Svg.stroke(colour(index), dashed ? 1.5 : 2)
            + (dashed ? " stroke-dasharray='5 3'" : "");
    svg.path(path, style);
    if (series.size() > 0 && !dashed) {
      int end = series.size() - 1;
      marker(svg, x(series.x(end)), y(series.y(end)), index);
    }
    legend.add(
        name(series),
        (key, box) -> {
          key.line(box.left() - 4, box.y(), box.right() + 4, box.y(), style);
          if (!dashed) {
            marker(key, box.x(), box.y(), index);
          }
        });
  }

  /** Draws a marker at each point, leaving out those that an earlier one all but hides. */
  void points(Svg svg, Series series, int index) {
    StringBuilder path = new StringBuilder();
    Set<Long> taken = new HashSet<>();
    double cell = series.size() > 1000 ? 6 : 1;
    for (int i = 0; i < series.size(); i++) {
      double px = x(series.x(i));
      double py = y(series.y(i));
      if (taken.add(Math.round(px / cell) << 32 | Math.round(py / cell))) {
        path.append('M').append(Svg.point(px, py)).append(MARKERS.get(index % MARKERS.size()));
      }
    }
    svg.path(path, Svg.fill(colour(index)) + " fill-opacity='.75'");
    legend.add(name(series), (key, box) -> marker(key, box.x(), box.y(), index));
  }

  void diagonal(Svg svg) {
    svg.line(
        area.left(),
        area.bottom(),
        area.right(),
        area.top(),
        Svg.stroke(Svg.MUTED, 1) + " stroke-dasharray='4 3'");
  }

  /** Draws a bar up from the x axis, as wide as most of one unit of it. */
  void bar(Svg svg, double at, double value) {
    double half = Math.max(0.6, Math.min(18, 0.4 * Math.max(x(at + 1) - x(at), x(at) - x(at - 1))));
    double top = Math.min(y(value), area.bottom() - 1);
    svg.rectangle(new Box(x(at) - half, top, x(at) + half, area.bottom()), 0, Svg.fill(colour(0)));
    if (2.5 * half >= Text.width(Scale.label(value), 10)) {
      svg.centredText(x(at), top - 4, Scale.label(value), Svg.font(10, Svg.INK));
    }
  }

  private static String name(Series series) {
    return Text.shorten(series.name(), 70);
  }

  private static void marker(Svg svg, double px, double py, int index) {
    svg.path(
        "M" + Svg.point(px, py) + MARKERS.get(index % MARKERS.size()), Svg.fill(colour(index)));
  }

  private void axes(Svg svg, String xTitle, String yTitle) {
    String grid = Svg.stroke("#e9edf0", 1);
    String font = Svg.font(11, Svg.MUTED);
    for (double tick : y.ticks()) {
      svg.line(area.left(), y(tick), area.right(), y(tick), grid);
      svg.textUpTo(area.left() - 6, y(tick) + 4, Scale.label(tick), font);
    }
    for (double tick : x.ticks()) {
      svg.line(x(tick), area.top(), x(tick), area.bottom(), grid);
      svg.centredText(x(tick), area.bottom() + 16, Scale.label(tick), font);
    }
    svg.line(area.left(), area.bottom(), area.right(), area.bottom(), Svg.stroke(Svg.MUTED, 1));
    svg.centredText(area.x(), area.bottom() + 34, xTitle, Svg.font(12, Svg.INK));
    svg.centredText(-area.y(), 10, yTitle, Svg.font(12, Svg.INK) + " transform='rotate(-90)'");
  }
}
