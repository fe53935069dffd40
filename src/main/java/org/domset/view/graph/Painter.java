package org.domset.view.graph;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.domset.graph.Graph;
import org.domset.view.graph.Frame.Detail;
import org.domset.view.svg.Box;
import org.domset.view.svg.Legend;
import org.domset.view.svg.Svg;
import org.domset.view.svg.Trail;

/** Paints scenes into frames, and collects the symbols that the legend has to explain. */
final class Painter {
  static final String TAG_COLOUR = "#7b2d8e";
  private static final String OUTLINED =
      " stroke='#fff' stroke-width='3' stroke-linejoin='round' paint-order='stroke'";
  private static final String TAG_STYLE =
      Svg.font(Frame.TAG_SIZE, TAG_COLOUR) + " font-weight='bold' font-style='italic'";
  private static final String NUMBER_STYLE =
      Svg.font(Frame.NUMBER_SIZE, "#00704f") + " font-weight='bold'";
  private static final String LENGTH_STYLE =
      Svg.font(Frame.NUMBER_SIZE - 1, Svg.MUTED) + " font-style='italic'";

  /** Where dots differ in size, the selected ones stand out since the others are pale. */
  private static final String PALE = " stroke-opacity='.45'";

  /** Maps are written in whole numbers of this fraction of a pixel, which keeps them short. */
  private static final int MAP_UNITS = 2;

  private static final List<Mark> LEGEND_ORDER =
      List.of(
          Mark.FREE,
          Mark.COVERED,
          Mark.REDUNDANT,
          Mark.BOTH,
          Mark.MISSED,
          Mark.SELECTED,
          Mark.SOMETIMES,
          Mark.SETTLED,
          Mark.GONE,
          Mark.GONE_REDUNDANT);

  private final Graph edges;
  private final Set<Mark> marksUsed = EnumSet.noneOf(Mark.class);
  private final Set<Stroke> strokesUsed = EnumSet.noneOf(Stroke.class);
  private final Legend extras = new Legend();
  private Detail detail = Detail.SHAPES;
  private boolean isMap = true;
  private boolean hasSizes;

  /** A painter of these edges of an excerpt. */
  Painter(Graph edges) {
    this.edges = edges;
  }

  /** Paints a scene at the frame's own coordinates. */
  void paint(Svg svg, Frame frame, Scene scene, Overlay overlay) {
    detail = frame.detail;
    isMap = frame.isMap();
    hasSizes = isMap && !frame.givens.meaningOfSize().isEmpty();
    overlay.paintBelow(svg, frame, extras);
    paintHalos(svg, frame);
    if (detail == Detail.DOTS) {
      svg.group(" transform='scale(" + 1.0 / MAP_UNITS + ")'");
      trails(frame, scene, MAP_UNITS)
          .forEach(
              (stroke, trail) ->
                  svg.path(trail.data(), style(stroke, MAP_UNITS * 0.5 * thinning())));
      paintDots(svg, frame, scene);
      svg.end();
    } else {
      double weight = (detail == Detail.SHAPES ? 0.8 : 1) * thinning();
      trails(frame, scene, 1)
          .forEach((stroke, trail) -> svg.path(trail.data(), style(stroke, weight)));
      frame.stubs.forEach((v, stubs) -> stubs.draw(svg, frame.excerpt.edgesOut(scene.graph(), v)));
      paintShapes(svg, frame, scene);
    }
    paintArrows(svg, frame);
    paintNumbers(svg, frame);
    if (!frame.stubs.isEmpty()) {
      extras.add(
          "edges that leave the picture",
          (key, box) ->
              key.path(
                  "M" + Svg.point(box.right(), box.y() - 4) + "l-11 4 11 4",
                  " fill='none'" + Stubs.STYLE));
    }
    overlay.paintAbove(svg, frame, extras);
    frame.captions.forEach(caption -> paintCaption(svg, caption));
  }

  /** The legend of what has been painted, with other words for some marks. */
  Legend legend(Map<Mark, String> meanings) {
    Legend legend = new Legend();
    boolean plain = Set.of(Mark.FREE, Mark.MISSED, Mark.SELECTED).containsAll(marksUsed);
    String other = marksUsed.contains(Mark.MISSED) ? "dominated" : "other vertex";
    for (Mark mark : LEGEND_ORDER) {
      if (marksUsed.contains(mark) && !marksUsed.equals(Set.of(Mark.FREE))) {
        legend.add(
            plain && mark == Mark.FREE ? other : meanings.getOrDefault(mark, mark.meaning),
            detail == Detail.DOTS
                ? (svg, box) ->
                    svg.path(
                        "M" + Svg.point(box.x(), box.y()) + mark.dotStroke(), dotStyle(mark, 6))
                : mark::draw);
      }
    }
    if (!strokesUsed.equals(Set.of(Stroke.FAINT))) {
      strokesUsed.forEach(stroke -> legend.addLine(stroke.meaning, style(stroke, 1)));
    }
    legend.addAll(extras);
    return legend;
  }

  private void paintHalos(Svg svg, Frame frame) {
    String fill = Svg.fill(Roles.HALO);
    for (int v = 0; v < frame.excerpt.size(); v++) {
      int original = frame.excerpt.original(v);
      if (frame.roles.hasHalo(original)
          && (detail != Detail.DOTS || frame.roles.tag(original).isPresent())) {
        Box halo = frame.halo(v);
        svg.rectangle(halo, halo.height() / 2, fill);
        extras.add(
            frame.roles.meaning, (key, box) -> key.rectangle(box.grown(2), box.height(), fill));
      }
    }
  }

  private String style(Stroke stroke, double weight) {
    return isMap ? stroke.mapStyle(weight) : stroke.style(weight);
  }

  private String dotStyle(Mark mark, double diameter) {
    return mark.dotStyle(diameter) + (hasSizes && mark == Mark.FREE ? PALE : "");
  }

  /** Where edges are many, they are drawn thinner. */
  private double thinning() {
    return edges.edgeCount() > 4 * edges.vertexCount() && edges.edgeCount() > 100 ? 0.45 : 1;
  }

  /** The edges of each look, joined into long walks, as a pen that is seldom lifted writes less. */
  private Map<Stroke, Trail> trails(Frame frame, Scene scene, int units) {
    Excerpt excerpt = frame.excerpt;
    Map<Stroke, Trail> trails = new EnumMap<>(Stroke.class);
    int[] next = new int[edges.vertexCount()];
    for (int start = 0; start < next.length; start++) {
      while (next[start] < edges.degree(start)) {
        for (int u = start; next[u] < edges.degree(u); ) {
          int v = edges.neighbour(u, next[u]++);
          if (next[v] > 0 && edges.neighbour(v, next[v] - 1) >= u) {
            continue; // it was drawn from the other end
          }
          Stroke stroke = scene.strokes().of(excerpt.original(u), excerpt.original(v));
          if (stroke == Stroke.SERVING && detail == Detail.DOTS) {
            stroke =
                Stroke.FAINT; // among thousands of dots, dark edges would hide the selected ones
          }
          if (stroke != Stroke.ABSENT) {
            strokesUsed.add(stroke);
            trails
                .computeIfAbsent(stroke, s -> new Trail(units))
                .line(frame.vertices.get(u), frame.vertices.get(v));
          }
          u = v;
        }
      }
    }
    return trails;
  }

  private void paintDots(Svg svg, Frame frame, Scene scene) {
    Excerpt excerpt = frame.excerpt;
    Map<Mark, Map<Double, Trail>> trails = new EnumMap<>(Mark.class);
    for (int v = 0; v < excerpt.size(); v++) {
      Mark mark = scene.marks().apply(excerpt.original(v));
      if (mark.isGone()) {
        continue;
      }
      marksUsed.add(mark);
      double size = frame.givens.size(excerpt.original(v));
      trails
          .computeIfAbsent(mark, m -> new TreeMap<>())
          .computeIfAbsent(size, s -> new Trail(MAP_UNITS))
          .dot(frame.vertices.get(v), mark.dotStroke());
    }
    double usual = frame.vertices.get(0).height() / frame.givens.size(excerpt.original(0));
    trails.forEach(
        (mark, bySize) ->
            bySize.forEach(
                (size, trail) -> svg.path(trail.data(), dotStyle(mark, MAP_UNITS * usual * size))));
  }

  /** An edge that leads one way only gets an arrowhead, just before its end. */
  private void paintArrows(Svg svg, Frame frame) {
    if (!frame.givens.isDirected()) {
      return;
    } else if (detail == Detail.DOTS) {
      extras.add("directions show only in a smaller part", (key, box) -> {});
      return;
    }
    StringBuilder heads = new StringBuilder();
    for (int u = 0; u < edges.vertexCount(); u++) {
      for (int v : edges.neighbours(u)) {
        if (frame.givens.isOneWay(frame.excerpt.original(u), frame.excerpt.original(v))) {
          heads.append(arrowhead(frame.vertices.get(u), frame.vertices.get(v), isMap ? 5 : 9));
        }
      }
    }
    svg.path(heads, Svg.fill(Svg.INK));
    if (!heads.isEmpty()) {
      extras.add(
          "one way only",
          (key, box) ->
              key.path(
                  "M" + Svg.point(box.left() - 3, box.y() - 0.7) + "h9v-3l9 3.7-9 3.7v-3h-9z",
                  Svg.fill(Svg.INK)));
    }
  }

  private static String arrowhead(Box from, Box to, double length) {
    double span = Math.hypot(from.x() - to.x(), from.y() - to.y()) + 1e-9;
    double dx = (from.x() - to.x()) / span;
    double dy = (from.y() - to.y()) / span;
    double gap = Math.min(to.reach(dx, dy), to.width() / 2) + 0.1 * to.height();
    return "M%sl%sl%sz"
        .formatted(
            Svg.point(to.x() + gap * dx, to.y() + gap * dy),
            Svg.point(length * (dx + 0.45 * dy), length * (dy - 0.45 * dx)),
            Svg.point(-0.9 * length * dy, 0.9 * length * dx));
  }

  private void paintNumbers(Svg svg, Frame frame) {
    write(svg, frame.numbers, NUMBER_STYLE, frame.givens.meaningOfText());
    write(svg, frame.lengths, LENGTH_STYLE, "length");
    if (hasSizes) {
      extras.add(
          "size: " + frame.givens.meaningOfSize(),
          (key, box) -> {
            key.rectangle(Box.around(box.left(), box.y(), 2, 2), 2, Svg.fill(Svg.MUTED));
            key.rectangle(Box.around(box.x() + 4, box.y(), 5, 5), 5, Svg.fill(Svg.MUTED));
          });
    }
  }

  private void write(Svg svg, List<Frame.Numeral> numerals, String style, String meaning) {
    for (Frame.Numeral numeral : numerals) {
      Box place = numeral.place();
      svg.centredText(place.x(), place.y() + 3.8, numeral.text(), style + OUTLINED);
      extras.add(meaning, (key, box) -> key.centredText(box.x(), box.y() + 4, "12", style));
    }
  }

  private void paintShapes(Svg svg, Frame frame, Scene scene) {
    Excerpt excerpt = frame.excerpt;
    for (int v = 0; v < excerpt.size(); v++) {
      Mark mark = scene.marks().apply(excerpt.original(v));
      Box box = frame.vertices.get(v);
      if (mark.isGone() && isMap) {
        continue;
      }
      marksUsed.add(mark);
      mark.draw(svg, box);
      if (frame.detail == Detail.LABELS_INSIDE) {
        svg.centredText(
            box.x(), box.y() + 4.2, frame.labels.get(v), Svg.font(Frame.LABEL_SIZE, mark.ink()));
      }
    }
  }

  private void paintCaption(Svg svg, Frame.Caption caption) {
    Box place = caption.place();
    double baseline = place.y() + 4;
    if (!caption.tag().isEmpty()) {
      extras.add(
          "its part in the argument",
          (key, box) -> key.centredText(box.x(), box.y() + 4, "x", TAG_STYLE));
    }
    String tagStyle = TAG_STYLE + OUTLINED;
    String labelStyle = Svg.font(Frame.LABEL_SIZE, Svg.INK) + OUTLINED;
    if (caption.label().isEmpty()) {
      svg.centredText(place.x(), baseline, caption.tag(), tagStyle);
    } else if (caption.tag().isEmpty()) {
      svg.centredText(place.x(), baseline, caption.label(), labelStyle);
    } else {
      double joint = place.left() + 1 + Frame.tagWidth(caption.tag());
      svg.textUpTo(joint, baseline, caption.tag(), tagStyle);
      svg.text(joint + 5, baseline, caption.label(), labelStyle);
    }
  }
}
