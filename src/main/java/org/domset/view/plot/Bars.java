package org.domset.view.plot;

import java.util.ArrayList;
import java.util.List;
import org.domset.view.Picture;
import org.domset.view.svg.Box;
import org.domset.view.svg.Legend;
import org.domset.view.svg.Sheet;
import org.domset.view.svg.Svg;
import org.domset.view.svg.Text;

/** A chart with a pair of level bars, for columns and for rows, beside each name. */
final class Bars {
  private static final double PITCH = 28;
  private static final double THICKNESS = 11;

  private record Pair(String name, long columns, long rows) {}

  private final List<Pair> pairs = new ArrayList<>();

  void add(String name, long columns, long rows) {
    pairs.add(new Pair(Text.shorten(name, 32), columns, rows));
  }

  Picture draw(String title, String note) {
    Legend legend = new Legend();
    Sheet sheet = new Sheet(Chart.WIDTH).title(title);
    if (!pairs.isEmpty()) {
      legend.add(
          "columns (vertices that may be selected)",
          (svg, box) -> svg.rectangle(box, 0, Svg.fill(Chart.colour(0))));
      legend.add(
          "rows (vertices that must be dominated)",
          (svg, box) -> svg.rectangle(box, 0, Svg.fill(Chart.colour(1))));
      sheet.figure(Chart.WIDTH, PITCH * pairs.size(), this::draw);
    }
    return sheet.legend(legend).note(note).finish();
  }

  private void draw(Svg svg) {
    double left =
        10 + pairs.stream().mapToDouble(pair -> Text.width(pair.name(), 12)).max().orElse(0);
    long largest =
        pairs.stream().mapToLong(pair -> Math.max(pair.columns(), pair.rows())).max().orElse(0);
    double unit = (Chart.WIDTH - left - 60) / Math.max(1, largest);
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      double top = i * PITCH + 2;
      svg.textUpTo(left - 8, top + THICKNESS + 4, pair.name(), Svg.font(12, Svg.INK));
      bar(svg, left, top, unit, pair.columns(), Chart.colour(0));
      bar(svg, left, top + THICKNESS, unit, pair.rows(), Chart.colour(1));
    }
    svg.line(left, 0, left, PITCH * pairs.size(), Svg.stroke(Svg.MUTED, 1));
  }

  private static void bar(
      Svg svg, double left, double top, double unit, long value, String colour) {
    double right = left + (value > 0 ? Math.max(1.5, unit * value) : 0);
    svg.rectangle(new Box(left, top, right, top + THICKNESS - 1), 0, Svg.fill(colour));
    svg.text(right + 4, top + 8.7, Text.count(value), Svg.font(10, Svg.MUTED));
  }
}
