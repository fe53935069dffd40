package org.domset.view.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.domset.graph.Graph;
import org.domset.graph.Positions;
import org.domset.view.Picture;
import org.domset.view.layout.Layout;
import org.domset.view.svg.Box;
import org.domset.view.svg.Sheet;
import org.domset.view.svg.Svg;
import org.domset.view.svg.Text;

/** Scenes of one graph in one layout, in rows of panels as in a comic. */
public final class Strip {
  private static final double WIDEST_TWO = 960;
  private static final double WIDEST_THREE = 800;
  private static final double NARROWEST_PANEL = 230;
  private static final double WIDEST_PANEL = 450;
  private static final double HEADING = 22;
  private static final double PADDING = 8;
  private static final double GAP = 22;
  private static final double CAPTION_SIZE = 12;
  private static final double CAPTION_LINE = 16;
  private static final int MOST_EDGES = 2500;
  private static final int MOST_IN_A_SMALL_ROOM = 40;
  private static final Box ROOM = new Box(0, 0, 370, 400);
  private static final Box SMALL_ROOM = new Box(0, 0, 230, 260);
  private static final Box WIDE_ROOM = new Box(0, 0, 780, 330);

  /**
   * One scene with what is said about it.
   *
   * @param caption stands below the scene; a line break in it begins a new line
   */
  public record Panel(String heading, Scene scene, Roles roles, Overlay overlay, String caption) {}

  private final Excerpt excerpt;
  private final IntFunction<String> labels;
  private final Map<Mark, String> meanings;
  private final List<Panel> panels = new ArrayList<>();
  private final Graph edges;
  private Graph ground;
  private boolean inSequence;

  /** An empty strip. Some marks may get other words in the legend. */
  public Strip(Excerpt excerpt, IntFunction<String> labels, Map<Mark, String> meanings) {
    this.excerpt = excerpt;
    this.labels = labels;
    this.meanings = meanings;
    edges = GraphPicture.sample(excerpt.graph(), Math.max(MOST_EDGES, 2 * excerpt.size()));
    ground = edges;
  }

  /** Takes the layout from a graph on the first vertices, to match other pictures of that. */
  public Strip laidOutAs(Graph graph) {
    ground = graph;
    return this;
  }

  /** Computes a layout. The rows and columns of a cover are not on the map. */
  public Strip withoutPositions() {
    return laidOutAs(ground.withPositions(Positions.NONE));
  }

  /** Puts an arrow between the panels, to say that each follows from the last. */
  public Strip inSequence() {
    inSequence = true;
    return this;
  }

  public Strip add(Panel panel) {
    panels.add(panel);
    return this;
  }

  /** The picture, with a title and a reason above the panels, and an outcome below them. */
  public Picture draw(String title, String reason, String outcome, String note) {
    List<Frame> frames = frames();
    Box bounds = bounds(frames);
    double width = Math.max(bounds.width() + 2 * PADDING, NARROWEST_PANEL);
    int fitting = 3 * width + 2 * GAP <= WIDEST_THREE ? 3 : 2 * width + GAP <= WIDEST_TWO ? 2 : 1;
    int rows = (panels.size() + fitting - 1) / fitting;
    int across = (panels.size() + rows - 1) / rows;
    List<Box> places = places(across, width, HEADING + bounds.height() + PADDING);
    Box all = places.stream().reduce(Box::union).orElseThrow();
    Painter painter = new Painter(edges);
    Sheet sheet =
        new Sheet(Math.max(all.width(), 2 * NARROWEST_PANEL)).title(title).paragraph(reason);
    for (Panel panel : panels) {
      if (!panel.caption().isEmpty()) {
        sheet.describe(panel.heading() + ": " + panel.caption().replace('\n', ' '));
      }
    }
    return sheet
        .figure(
            all.width(),
            all.height(),
            svg -> {
              for (int i = 0; i < panels.size(); i++) {
                paint(svg, painter, panels.get(i), frames.get(i), bounds, places.get(i));
                if (inSequence && i > 0 && (across == 1 || i % across > 0)) {
                  paintArrow(svg, places.get(i), across == 1);
                }
              }
            })
        .paragraph(outcome)
        .legend(painter.legend(meanings))
        .note((note + " " + GraphPicture.sampleNote(edges, excerpt.graph())).strip())
        .finish();
  }

  /**
   * A long and flat graph gets the whole width. One that is a little too wide is turned, unless it
   * has a north.
   */
  private List<Frame> frames() {
    Layout layout = Layout.of(ground).extendedTo(edges);
    if (layout.width() > 7.5 && layout.width() > 2.4 * layout.height()) {
      return frames(layout, WIDE_ROOM);
    }
    Box room = panels.size() > 2 && excerpt.size() <= MOST_IN_A_SMALL_ROOM ? SMALL_ROOM : ROOM;
    List<Frame> frames = frames(layout, room);
    if (!layout.isGiven()
        && bounds(frames).width() > WIDEST_PANEL
        && bounds(frames).height() > 220) {
      List<Frame> upright = frames(layout.upright(), room);
      return bounds(upright).width() <= WIDEST_PANEL ? upright : frames;
    }
    return frames;
  }

  private List<Frame> frames(Layout layout, Box room) {
    Scene whole = panels.get(0).scene();
    return panels.stream()
        .map(panel -> new Frame(excerpt, layout, whole, labels, panel.roles(), room))
        .toList();
  }

  private Box bounds(List<Frame> frames) {
    double margin = panels.stream().mapToDouble(p -> p.overlay().margin()).max().orElse(0);
    return frames.stream()
        .map(frame -> frame.bounds)
        .reduce(Box::union)
        .orElseThrow()
        .grown(margin);
  }

  /** Each row is as high as its longest caption needs. */
  private List<Box> places(int across, double width, double heightOfScene) {
    List<Box> places = new ArrayList<>();
    double top = 0;
    for (int first = 0; first < panels.size(); first += across) {
      List<Panel> row = panels.subList(first, Math.min(panels.size(), first + across));
      int lines = row.stream().mapToInt(panel -> lines(panel, width).size()).max().orElse(0);
      double bottom = top + heightOfScene + lines * CAPTION_LINE;
      for (int i = 0; i < row.size(); i++) {
        places.add(new Box(i * (width + GAP), top, i * (width + GAP) + width, bottom));
      }
      top = bottom + GAP;
    }
    return places;
  }

  private static List<String> lines(Panel panel, double width) {
    return panel
        .caption()
        .lines()
        .flatMap(line -> Text.wrap(line, CAPTION_SIZE, width - 2 * PADDING).stream())
        .toList();
  }

  private static void paint(
      Svg svg, Painter painter, Panel panel, Frame frame, Box bounds, Box place) {
    double left = place.left() + PADDING;
    svg.rectangle(place, 5, " fill='none'" + Svg.stroke(Svg.RULE, 1));
    svg.text(
        left, place.top() + 16, panel.heading(), Svg.font(11.5, Svg.MUTED) + " font-weight='bold'");
    svg.groupAt(place.x() - bounds.x(), place.top() + HEADING - bounds.top());
    painter.paint(svg, frame, panel.scene(), panel.overlay());
    svg.end();
    double y = place.top() + HEADING + bounds.height() + CAPTION_SIZE;
    for (String line : lines(panel, place.width())) {
      svg.text(left, y, line, Svg.font(CAPTION_SIZE, Svg.INK));
      y += CAPTION_LINE;
    }
  }

  private static void paintArrow(Svg svg, Box next, boolean down) {
    svg.path(
        down
            ? "M" + Svg.point(next.x(), next.top() - GAP / 2) + "m-7 -3 7 7 7 -7"
            : "M" + Svg.point(next.left() - GAP / 2, next.y()) + "m-3 -7 7 7 -7 7",
        " fill='none'" + Svg.stroke(Svg.MUTED, 2));
  }
}
