package org.domset.view.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.domset.graph.Graph;
import org.domset.view.svg.Box;
import org.domset.view.svg.Legend;
import org.domset.view.svg.Svg;

/** What an argument adds to a scene: shaded sets, arrows, and rings around what a set misses. */
public final class Overlay {
  /** How a set of vertices is shaded. Later ones are narrower, and lie on top. */
  public enum Shade {
    GROUP("#e9e6df", "#b9b3a6", 10),
    NEED("#d9f2e1", "#7cc49a", 13),
    CORE("#cbc4b4", "#7d7564", 8),
    INNER_NEED("#94d8ae", "#3f9e69", 7),
    CANDIDATES("#f9d3e4", "#cc79a7", 7);

    private final String fill;
    private final String rim;
    private final double margin;

    Shade(String fill, String rim, double margin) {
      this.fill = fill;
      this.rim = rim;
      this.margin = margin;
    }
  }

  private static final double BEND = 38;
  private static final String RING = " fill='none'" + Svg.stroke("#d01c1f", 2.2);
  private static final String ARROW =
      " fill='none' stroke-linecap='round'" + Svg.stroke(Painter.TAG_COLOUR, 2);

  private record Area(Shade shade, String meaning, Set<Integer> members) {}

  private record Arrow(int from, int to) {}

  private final List<Area> areas = new ArrayList<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private Set<Integer> missed = Set.of();
  private String missedMeaning = "";

  /** Shades some vertices, and the edges among them. */
  public Overlay shade(Shade shade, String meaning, Collection<Integer> members) {
    if (!members.isEmpty()) {
      areas.add(new Area(shade, meaning, Set.copyOf(members)));
      areas.sort(Comparator.comparing(Area::shade));
    }
    return this;
  }

  /** Draws arrows from the vertices that leave a set to those that take their place. */
  public Overlay exchange(List<Integer> out, List<Integer> in) {
    for (int i = 0; i < Math.max(out.size(), in.size()) && !out.isEmpty() && !in.isEmpty(); i++) {
      arrows.add(
          new Arrow(out.get(Math.min(i, out.size() - 1)), in.get(Math.min(i, in.size() - 1))));
    }
    return this;
  }

  /** A copy with a red ring around each of these vertices. Panels differ in what they miss. */
  public Overlay withMissed(String meaning, Collection<Integer> vertices) {
    Overlay copy = new Overlay();
    copy.areas.addAll(areas);
    copy.arrows.addAll(arrows);
    copy.missed = Set.copyOf(vertices);
    copy.missedMeaning = meaning;
    return copy;
  }

  public boolean isShaded() {
    return !areas.isEmpty();
  }

  /** How far it reaches beyond the bounds of a frame. */
  double margin() {
    return areas.isEmpty() && arrows.isEmpty() ? 0 : 6;
  }

  void paintBelow(Svg svg, Frame frame, Legend legend) {
    for (Area area : areas) {
      Shade shade = area.shade();
      paint(svg, frame, area, shade.margin + 1.2, shade.rim);
      paint(svg, frame, area, shade.margin, shade.fill);
      String style = Svg.fill(shade.fill) + Svg.stroke(shade.rim, 1);
      legend.add(area.meaning(), (key, box) -> key.rectangle(box.grown(2), box.height(), style));
    }
  }

  void paintAbove(Svg svg, Frame frame, Legend legend) {
    for (Box box : frame.placesOf(missed)) {
      Box ring = box.grown(0.2 * box.height());
      svg.rectangle(ring, ring.height() / 2, RING);
      legend.add(missedMeaning, (key, at) -> key.rectangle(at, at.height(), RING));
    }
    for (Arrow arrow : arrows) {
      List<Box> from = frame.placesOf(Set.of(arrow.from()));
      List<Box> to = frame.placesOf(Set.of(arrow.to()));
      if (!from.isEmpty() && !to.isEmpty()) {
        svg.path(bow(from.get(0), to.get(0), frame.vertices), ARROW);
        legend.add(
            "is exchanged for",
            (key, at) ->
                key.path("M" + Svg.point(at.left() - 2, at.y()) + "h16m-5-4 5 4-5 4", ARROW));
      }
    }
  }

  private static void paint(Svg svg, Frame frame, Area area, double margin, String colour) {
    Graph shown = frame.excerpt.graph();
    double scale = frame.vertices.get(0).height() / 24;
    StringBuilder bands = new StringBuilder();
    shown.forEachEdge(
        (u, v) -> {
          if (area.members().contains(frame.excerpt.original(u))
              && area.members().contains(frame.excerpt.original(v))) {
            Box from = frame.vertices.get(u);
            Box to = frame.vertices.get(v);
            bands.append("M" + Svg.point(from.x(), from.y()) + "L" + Svg.point(to.x(), to.y()));
          }
        });
    svg.path(bands, " fill='none'" + Svg.stroke(colour, scale * (8 + 2 * margin)));
    for (Box box : frame.placesOf(area.members())) {
      Box disc = box.grown(scale * margin);
      svg.rectangle(disc, disc.height() / 2, Svg.fill(colour));
    }
  }

  /** An arrow that bends to the side with more room, so that it hides no edge or vertex. */
  private static String bow(Box from, Box to, List<Box> vertices) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double unit = 1 / (Math.sqrt(dx * dx + dy * dy) + 1e-9);
    DoubleFunction<Box> aside =
        d -> Box.around(from.x() + dx / 2 + d * unit * dy, from.y() + dy / 2 - d * unit * dx, 0, 0);
    // The curve goes half as far to the side as the point that pulls it.
    Box middle =
        aside.apply(
            room(aside.apply(BEND / 2), vertices) >= room(aside.apply(-BEND / 2), vertices)
                ? BEND
                : -BEND);
    Box start = towards(from, middle, from.width() / 2 + 4);
    Box tip = towards(to, middle, to.width() / 2 + 4);
    Box back = towards(tip, middle, 7);
    double sideX = 0.6 * (back.y() - tip.y());
    double sideY = 0.6 * (tip.x() - back.x());
    return "M%sQ%s %sM%sL%sL%s"
        .formatted(
            Svg.point(start.x(), start.y()),
            Svg.point(middle.x(), middle.y()),
            Svg.point(tip.x(), tip.y()),
            Svg.point(back.x() + sideX, back.y() + sideY),
            Svg.point(tip.x(), tip.y()),
            Svg.point(back.x() - sideX, back.y() - sideY));
  }

  private static double room(Box at, List<Box> vertices) {
    return vertices.stream()
        .mapToDouble(v -> Math.hypot(v.x() - at.x(), v.y() - at.y()))
        .min()
        .orElse(0);
  }

  /** The point at a distance from the centre of one box, on the way to that of another. */
  private static Box towards(Box from, Box to, double distance) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double share = distance / (Math.sqrt(dx * dx + dy * dy) + 1e-9);
    return Box.around(from.x() + share * dx, from.y() + share * dy, 0, 0);
  }
}
