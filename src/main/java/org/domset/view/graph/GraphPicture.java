package org.domset.view.graph;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.domset.graph.Components;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.graph.InputException;
import org.domset.view.Picture;
import org.domset.view.layout.Layout;
import org.domset.view.svg.Box;
import org.domset.view.svg.Legend;
import org.domset.view.svg.Sheet;
import org.domset.view.svg.Svg;
import org.domset.view.svg.Text;

/** Draws a subject in one panel: all of it if that can be read and is quick, or else a part. */
public final class GraphPicture {
  private static final int MOST_VERTICES = 9000;
  private static final int VERTICES_OF_A_PART = 2500;
  private static final int MOST_EDGES_LAID_OUT = 100_000;
  private static final int MOST_EDGES_OF_A_MAP = 13_000;
  private static final int MOST_ON_POSITIONS = 40_000;
  private static final int MOST_EDGES_ON_POSITIONS = 60_000;
  private static final int MOST_EDGES_OF_A_TANGLE = 3000;
  private static final Box ROOM = new Box(0, 0, 780, 540);
  private static final Box SMALL_ROOM = new Box(0, 0, 620, 420);

  /**
   * A graph that is ready to be painted, with its top left corner at the origin.
   *
   * @param legend is complete once it has been painted
   */
  public record Figure(
      double width, double height, Consumer<Svg> paint, Supplier<Legend> legend, String note) {}

  private GraphPicture() {}

  /** A picture for a card, which has the title already. */
  public static Picture forCard(Drawable subject, String description) {
    return whole(subject, "", description, SMALL_ROOM);
  }

  public static Picture whole(Drawable subject, String title) {
    return whole(subject, title, "", ROOM);
  }

  private static Picture whole(Drawable subject, String title, String description, Box room) {
    Graph graph = subject.graph();
    int n = graph.vertexCount();
    int most =
        (int)
            Math.min(
                VERTICES_OF_A_PART,
                Math.max(450, (long) MOST_EDGES_LAID_OUT * n / Math.max(1, graph.edgeCount())));
    if (n <= most || fitsAMap(graph) || fitsItsPositions(graph)) {
      return draw(subject, Excerpt.all(graph), Roles.none(), title, description, "", room);
    }
    Components components = Components.of(graph);
    int centre = 0;
    for (int v = 0; v < n; v++) {
      boolean larger =
          components.size(components.componentOf(v))
              > components.size(components.componentOf(centre));
      centre = larger ? v : centre;
    }
    int[] part = Excerpt.nearest(graph, new int[] {centre}, n, most, v -> true);
    String note =
        "Too large to draw in full. This is a part: the %s nearest to %s, of %s."
            .formatted(
                Text.count(part.length, "vertex"), subject.labels().apply(centre), Text.count(n));
    return draw(subject, new Excerpt(part, graph), pointAt(centre), title, description, note, room);
  }

  public static Picture around(Drawable subject, String name, int centre, int radius) {
    if (radius < 0) {
      throw new InputException("The radius is " + radius + ". Use 0 or more.");
    }
    Graph graph = subject.graph();
    int[] near =
        Excerpt.nearest(graph, new int[] {centre}, radius, VERTICES_OF_A_PART + 1, v -> true);
    boolean cut = near.length > VERTICES_OF_A_PART;
    int[] shown = IntStream.of(near).limit(VERTICES_OF_A_PART).toArray();
    String title =
        name + ": within " + Text.count(radius, "edge") + " of " + subject.labels().apply(centre);
    String note =
        cut ? "Only the nearest " + Text.count(shown.length, "vertex") + " are drawn." : "";
    return draw(subject, new Excerpt(shown, graph), pointAt(centre), title, "", note, ROOM);
  }

  /** Whether a graph is small and sparse enough to be drawn in full. */
  public static boolean fitsAMap(Graph graph) {
    return graph.vertexCount() <= MOST_VERTICES && graph.edgeCount() <= MOST_EDGES_OF_A_MAP;
  }

  /** A graph with positions takes no time to lay out, and its outline tells much. */
  private static boolean fitsItsPositions(Graph graph) {
    return !graph.positions().isEmpty()
        && graph.vertexCount() <= MOST_ON_POSITIONS
        && (graph.edgeCount() <= MOST_EDGES_ON_POSITIONS || isTangle(graph));
  }

  private static boolean isTangle(Graph graph) {
    return graph.edgeCount() > 4L * graph.vertexCount();
  }

  /** All of a small subject, for a picture that has other parts too. */
  public static Figure figure(Drawable subject) {
    return figure(subject, Excerpt.all(subject.graph()), Roles.none(), SMALL_ROOM);
  }

  /** All edges of a graph if they are few, or else a fair sample of about this many. */
  static Graph sample(Graph graph, int most) {
    if (graph.edgeCount() <= most) {
      return graph;
    }
    SplittableRandom random = new SplittableRandom(1);
    GraphBuilder builder = Graph.builder(graph.vertexCount());
    graph.forEachEdge(
        (u, v) -> {
          if (random.nextInt(graph.edgeCount()) < most) {
            builder.addEdge(u, v);
          }
        });
    return builder.build().withPositions(graph.positions());
  }

  /** Says that a sample is one. */
  static String sampleNote(Graph sample, Graph all) {
    return sample.edgeCount() == all.edgeCount()
        ? ""
        : "A sample of %s of the %s edges is drawn."
            .formatted(Text.count(sample.edgeCount()), Text.count(all.edgeCount()));
  }

  private static Roles pointAt(int vertex) {
    return new Roles("the centre of this part", Map.of("", List.of(vertex)));
  }

  private static Picture draw(
      Drawable subject,
      Excerpt excerpt,
      Roles roles,
      String title,
      String description,
      String note,
      Box room) {
    Figure figure = figure(subject, excerpt, roles, room);
    double wording = Math.min(520, 1.1 * Text.room(title, 14) + 4);
    Sheet sheet =
        new Sheet(Math.max(Math.max(figure.width(), wording), note.isEmpty() ? 280 : 440));
    if (!description.isEmpty()) {
      sheet.describe(description);
    }
    return sheet
        .title(title)
        .figure(figure.width(), figure.height(), figure.paint())
        .legend(figure.legend().get())
        .note(
            excerpt.size() == 0
                ? "There is nothing to draw."
                : (note + " " + figure.note()).strip())
        .finish();
  }

  private static Figure figure(Drawable subject, Excerpt excerpt, Roles roles, Box room) {
    Graph shown = excerpt.graph();
    Graph ground = excerpt.size() == subject.graph().vertexCount() ? subject.ground() : shown;
    Layout layout = Layout.of(sample(ground, MOST_EDGES_LAID_OUT)).extendedTo(shown);
    Frame frame = new Frame(excerpt, layout, subject.scene(), subject.labels(), roles, room);
    int most = layout.isGiven() ? MOST_EDGES_ON_POSITIONS : MOST_EDGES_OF_A_MAP;
    Graph edges = sample(shown, isTangle(shown) ? MOST_EDGES_OF_A_TANGLE : most);
    Painter painter = new Painter(edges);
    return new Figure(
        frame.bounds.width(),
        frame.bounds.height(),
        svg -> {
          svg.groupAt(-frame.bounds.left(), -frame.bounds.top());
          painter.paint(svg, frame, subject.scene(), new Overlay());
          svg.end();
        },
        () -> painter.legend(subject.meanings()),
        sampleNote(edges, shown));
  }
}
