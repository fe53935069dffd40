package org.domset.view.graph;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.domset.graph.Graph;
import org.domset.view.graph.Frame.Detail;
import org.domset.view.svg.Box;
import org.domset.view.svg.Legend;
import org.domset.view.svg.Svg;

/** Paints scenes into a frame, and remembers which symbols the legend has to explain. */
final class Painter {
  private static final String TAG_COLOUR = "#7b2d8e";
  private static final String OUTLINED =
      " stroke='#fff' stroke-width='3' stroke-linejoin='round' paint-order='stroke'";

  /** Maps are written in whole numbers of this fraction of a pixel, which keeps them short. */
  private static final int MAP_UNITS = 2;

  private static final List<Mark> LEGEND_ORDER =
      List.of(
          Mark.FREE,
          Mark.COVERED,
          Mark.REDUNDANT,
          Mark.BOTH,
          Mark.SELECTED,
          Mark.GONE,
          Mark.GONE_REDUNDANT);

  private final Frame frame;
  private final Excerpt excerpt;
  private final Graph edges;
  private final Set<Mark> marksUsed = EnumSet.noneOf(Mark.class);
  private final Set<Stroke> strokesUsed = EnumSet.noneOf(Stroke.class);

  /** A painter of these edges of the frame's excerpt. */
  Painter(Frame frame, Graph edges) {
    this.frame = frame;
    this.excerpt = frame.excerpt;
    this.edges = edges;
  }

  /** Paints a scene, with the top left corner of the frame at a point. */
  void paint(Svg svg, Scene scene, double left, double top) {
    svg.groupAt(left - frame.bounds.left(), top - frame.bounds.top());
    for (int v = 0; v < excerpt.size(); v++) {
      Box glow = frame.glow(v);
      if (frame.detail != Detail.DOTS || frame.roles.tag(excerpt.original(v)).isPresent()) {
        frame
            .roles
            .glow(excerpt.original(v))
            .ifPresent(colour -> svg.rectangle(glow, glow.height() / 2, Svg.fill(colour)));
      }
    }
    if (frame.detail == Detail.DOTS) {
      svg.group(" transform='scale(" + 1.0 / MAP_UNITS + ")'");
      trails(scene, MAP_UNITS)
          .forEach(
              (stroke, trail) ->
                  svg.path(trail.data(), stroke.mapStyle(MAP_UNITS * 0.5 * thinning())));
      paintDots(svg, scene);
      svg.end();
    } else {
      double weight = (frame.detail == Detail.SHAPES ? 0.8 : 1) * thinning();
      trails(scene, 1).forEach((stroke, trail) -> svg.path(trail.data(), stroke.style(weight)));
      frame.stubs.forEach((v, stubs) -> stubs.draw(svg, excerpt.edgesOut(scene.graph(), v)));
      paintShapes(svg, scene);
    }
    frame.captions.forEach(caption -> paintCaption(svg, caption));
    svg.end();
  }

  /** The legend of what has been painted, with other words for some marks. */
  Legend legend(Map<Mark, String> meanings) {
    Legend legend = new Legend();
    boolean dots = frame.detail == Detail.DOTS;
    for (Mark mark : LEGEND_ORDER) {
      if (marksUsed.contains(mark)
          && !(marksUsed.equals(Set.of(Mark.FREE)) && meanings.isEmpty())) {
        String meaning =
            meanings.getOrDefault(mark, dots && mark.isGone() ? Mark.GONE.meaning : mark.meaning);
        legend.add(
            meaning,
            dots
                ? (svg, box) ->
                    svg.path("M" + Svg.point(box.x(), box.y()) + mark.dotStroke(), mark.dotStyle(6))
                : mark::draw);
      }
    }
    if (!dots) {
      frame.roles.explainIn(legend);
    }
    strokesUsed.forEach(
        stroke -> legend.addLine(stroke.meaning, dots ? stroke.mapStyle(1) : stroke.style(1)));
    if (!frame.stubs.isEmpty()) {
      legend.add(
          "edges leading out",
          (svg, box) ->
              svg.path(
                  "M" + Svg.point(box.right(), box.y() - 4) + "l-11 4 11 4",
                  " fill='none'" + Stubs.STYLE));
    }
    return legend;
  }

  /** Where edges are many, they are drawn thinner. */
  private double thinning() {
    return edges.edgeCount() > 4 * edges.vertexCount() && edges.edgeCount() > 100 ? 0.45 : 1;
  }

  /** The edges of each look, joined into long walks, as a pen that is seldom lifted writes less. */
  private Map<Stroke, Trail> trails(Scene scene, int units) {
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

  private void paintDots(Svg svg, Scene scene) {
    Map<Mark, Trail> trails = new EnumMap<>(Mark.class);
    for (int v = 0; v < excerpt.size(); v++) {
      Mark mark = scene.marks().apply(excerpt.original(v));
      marksUsed.add(mark);
      trails
          .computeIfAbsent(mark, m -> new Trail(MAP_UNITS))
          .dot(frame.vertices.get(v), mark.dotStroke());
    }
    trails.forEach(
        (mark, trail) ->
            svg.path(trail.data(), mark.dotStyle(MAP_UNITS * frame.vertices.get(0).height())));
  }

  private void paintShapes(Svg svg, Scene scene) {
    for (int v = 0; v < excerpt.size(); v++) {
      Mark mark = scene.marks().apply(excerpt.original(v));
      Box box = frame.vertices.get(v);
      marksUsed.add(mark);
      mark.draw(svg, box);
      if (frame.detail == Detail.LABELS_INSIDE) {
        svg.centredText(
            box.x(), box.y() + 4.2, frame.labels.get(v), Svg.font(Frame.LABEL_SIZE, mark.ink()));
      }
    }
  }

  private static void paintCaption(Svg svg, Frame.Caption caption) {
    Box place = caption.place();
    double baseline = place.y() + 4;
    String tagStyle =
        Svg.font(Frame.TAG_SIZE, TAG_COLOUR) + " font-weight='bold' font-style='italic'" + OUTLINED;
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
