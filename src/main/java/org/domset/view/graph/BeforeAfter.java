package org.domset.view.graph;

import java.util.Map;
import java.util.function.IntFunction;
import org.domset.graph.Graph;
import org.domset.view.Picture;
import org.domset.view.layout.Layout;
import org.domset.view.svg.Box;
import org.domset.view.svg.Sheet;
import org.domset.view.svg.Svg;

/** Two scenes in one layout: side by side, or one above the other if they are long and flat. */
public final class BeforeAfter {
  private static final double WIDEST_PANEL = 450;
  private static final double HEADING = 22;
  private static final double PADDING = 8;
  private static final double GAP = 26;
  private static final int MOST_EDGES = 2500;
  private static final Box ROOM = new Box(0, 0, 370, 400);
  private static final Box WIDE_ROOM = new Box(0, 0, 780, 330);

  private final Scene before;
  private final Scene after;
  private final Frame frame;
  private final Graph edges;
  private final boolean stacked;
  private Map<Mark, String> meanings = Map.of();

  public BeforeAfter(
      Excerpt excerpt, IntFunction<String> labels, Roles roles, Scene before, Scene after) {
    this.before = before;
    this.after = after;
    edges = GraphPicture.sample(excerpt.graph(), Math.max(MOST_EDGES, 2 * excerpt.size()));
    Layout layout = Layout.of(edges);
    boolean flat = layout.width() > 7.5 && layout.width() > 2.4 * layout.height();
    Frame fitted =
        new Frame(excerpt, layout, before.graph(), labels, roles, flat ? WIDE_ROOM : ROOM);
    if (fitted.bounds.width() > WIDEST_PANEL && fitted.bounds.height() > 220 && !flat) {
      Frame upright = new Frame(excerpt, layout.upright(), before.graph(), labels, roles, ROOM);
      fitted = upright.bounds.width() <= WIDEST_PANEL + 60 ? upright : fitted;
    }
    frame = fitted;
    stacked = frame.bounds.width() > WIDEST_PANEL + (frame.bounds.height() > 220 ? 60 : 0);
  }

  /** Gives some marks other words in the legend. */
  public BeforeAfter meaning(Map<Mark, String> words) {
    meanings = words;
    return this;
  }

  /** The picture, with a title and a reason above the panels, and an outcome below them. */
  public Picture draw(String title, String reason, String outcome, String note) {
    Painter painter = new Painter(frame, edges);
    double width = Math.max(frame.bounds.width() + 2 * PADDING, stacked ? 0 : 250);
    double height = frame.bounds.height() + HEADING + PADDING;
    double dx = stacked ? 0 : width + GAP;
    double dy = stacked ? height + GAP : 0;
    return new Sheet(width + dx)
        .title(title)
        .paragraph(reason)
        .figure(
            width + dx,
            height + dy,
            svg -> {
              panel(svg, painter, "Before", before, new Box(0, 0, width, height));
              panel(svg, painter, "After", after, new Box(dx, dy, dx + width, dy + height));
              String arrow = stacked ? "m-7 -3 7 7 7 -7" : "m-3 -7 7 7 -7 7";
              svg.path(
                  "M" + Svg.point((width + dx) / 2, (height + dy) / 2) + arrow,
                  " fill='none'" + Svg.stroke(Svg.MUTED, 2));
            })
        .paragraph(outcome)
        .legend(painter.legend(meanings))
        .note((note + " " + GraphPicture.sampleNote(edges, frame.excerpt.graph())).strip())
        .finish();
  }

  private void panel(Svg svg, Painter painter, String heading, Scene scene, Box box) {
    svg.rectangle(box, 5, " fill='none'" + Svg.stroke(Svg.RULE, 1));
    svg.text(
        box.left() + PADDING,
        box.top() + 16,
        heading,
        Svg.font(11.5, Svg.MUTED) + " font-weight='bold'");
    painter.paint(svg, scene, box.x() - frame.bounds.width() / 2, box.top() + HEADING);
  }
}
