package org.domset.view.graph;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.view.layout.Layout;
import org.domset.view.svg.Box;
import org.domset.view.svg.Captions;
import org.domset.view.svg.Text;

/**
 * An excerpt fitted into a room: the size and place of each vertex, stub and caption, in pixels.
 * Several {@link Scene}s can be painted into one frame, and then differ only where they differ.
 */
final class Frame {
  static final double LABEL_SIZE = 12;
  static final double TAG_SIZE = 12.5;
  static final double NUMBER_SIZE = 11;
  private static final int MOST_WITH_LABELS = 100;
  private static final int MOST_EDGES_WITH_LENGTHS = 150;
  private static final int MOST_WITH_LABELS_BESIDE = 60;
  private static final int MOST_WITH_SHAPES = 320;
  private static final int LONGEST_LABEL = 32;
  private static final double WIDEST_LABEL_INSIDE = 50;
  private static final double GAP_FOR_LABELS = 22;

  /** So long an edge has room for its length, and for the numbers of its ends. */
  private static final double SCALE_FOR_NUMBERS = 76;

  /** How much is shown of a vertex. The more there are, the less. */
  enum Detail {
    LABELS_INSIDE,
    LABELS_BESIDE,
    SHAPES,
    DOTS
  }

  /** A text beside a vertex: its roles, its label, or both. */
  record Caption(String tag, String label, Box place) {}

  /** The cost or demand beside a vertex, or the length on an edge. */
  record Numeral(String text, Box place) {}

  final Excerpt excerpt;
  final Roles roles;
  final Givens givens;
  final Detail detail;
  final List<String> labels;
  final List<Box> vertices = new ArrayList<>();
  final Map<Integer, Stubs> stubs = new LinkedHashMap<>();
  final List<Caption> captions = new ArrayList<>();
  final List<Numeral> numbers = new ArrayList<>();
  final List<Numeral> lengths = new ArrayList<>();
  final Box bounds;

  /**
   * Fits a layout of the excerpt into a room, or a larger one if labels need that.
   *
   * @param whole has the givens, and the graph whose edges out of the excerpt get stubs
   */
  Frame(
      Excerpt excerpt,
      Layout layout,
      Scene whole,
      IntFunction<String> names,
      Roles roles,
      Box room) {
    this.excerpt = excerpt;
    this.roles = roles;
    givens = whole.givens();
    int n = excerpt.size();
    labels =
        IntStream.range(0, n)
            .mapToObj(v -> Text.shorten(names.apply(excerpt.original(v)), LONGEST_LABEL))
            .toList();
    double fitting =
        Math.min(room.width() / (layout.width() + 1e-9), room.height() / (layout.height() + 1e-9));
    double widest =
        labels.stream().mapToDouble(label -> Text.width(label, LABEL_SIZE)).max().orElse(0);
    double scale =
        n <= MOST_WITH_LABELS && widest <= WIDEST_LABEL_INSIDE
            ? scaleForLabels(layout)
            : Double.POSITIVE_INFINITY;
    double radius;
    if (scale * layout.width() <= 960 && scale * layout.height() <= 720) {
      detail = Detail.LABELS_INSIDE;
      scale = Math.max(scale, Math.min(fitting, Math.max(60, 46 + widest)));
      if (givens.hasTexts()) {
        double most = Math.min(840 / (layout.width() + 1e-9), 680 / (layout.height() + 1e-9));
        scale = Math.max(scale, Math.min(SCALE_FOR_NUMBERS, most));
      }
      radius = 12;
    } else if (n <= MOST_WITH_LABELS_BESIDE) {
      detail = Detail.LABELS_BESIDE;
      scale =
          Math.min(
              Math.min(130, 50 + 0.6 * widest),
              Math.min(840 / (layout.width() + 1e-9), 680 / (layout.height() + 1e-9)));
      radius = Math.max(3.5, Math.min(7.5, scale / 5));
    } else {
      scale = Math.min(fitting, n <= MOST_WITH_SHAPES ? 40 : 240);
      double even = scale * Math.sqrt((layout.width() + 1) * (layout.height() + 1) / n);
      // Places on the globe come in crowds, so their dots need not be as small as their gaps.
      double spacing = Math.max(Math.min(scale, even), layout.isGiven() ? even / 2 : 0);
      boolean shapes = n <= MOST_WITH_SHAPES && Math.min(scale, even) >= 10;
      detail = shapes ? Detail.SHAPES : Detail.DOTS;
      radius =
          shapes
              ? Math.max(3.2, Math.min(6, spacing / 5))
              : Math.max(0.9, Math.min(2.4, spacing / 5.5));
    }
    boolean mayOverlap = layout.isGiven() && detail != Detail.DOTS;
    double gap = isMap() ? 2 * radius + 2 : GAP_FOR_LABELS;
    Layout places = mayOverlap ? layout.parted(gap / scale) : layout;
    for (int v = 0; v < n; v++) {
      double half = isMap() ? radius * givens.size(excerpt.original(v)) : radius;
      double halfWidth = detail == Detail.LABELS_INSIDE ? halfWidth(v) : half;
      vertices.add(Box.around(scale * places.x(v), scale * places.y(v), halfWidth, half));
    }
    if (detail != Detail.DOTS) {
      placeStubs(whole.graph());
    }
    if (!isMap() && excerpt.graph().edgeCount() <= MOST_EDGES_WITH_LENGTHS) {
      excerpt.graph().forEachEdge(this::placeLength);
    }
    placeCaptions();
    bounds = measure();
  }

  /** A map has no labels, and leaves out the vertices that are gone. */
  boolean isMap() {
    return detail == Detail.DOTS || detail == Detail.SHAPES;
  }

  /** The places of those of some vertices of the whole graph that are shown. */
  List<Box> placesOf(Set<Integer> originals) {
    return IntStream.range(0, vertices.size())
        .filter(v -> originals.contains(excerpt.original(v)))
        .mapToObj(vertices::get)
        .toList();
  }

  /** The halo behind a vertex that has a role. */
  Box halo(int v) {
    return vertices.get(v).grown(detail == Detail.SHAPES ? 4 : 6.5);
  }

  private double halfWidth(int v) {
    double text = Text.width(labels.get(v), LABEL_SIZE);
    return text <= 14 ? 12 : text / 2 + 6;
  }

  /** The least scale at which no two labelled shapes touch. */
  private double scaleForLabels(Layout layout) {
    double[] half = IntStream.range(0, labels.size()).mapToDouble(this::halfWidth).toArray();
    double scale = 44;
    for (int u = 0; u < half.length; u++) {
      for (int v = 0; v < u; v++) {
        double dx = Math.abs(layout.x(u) - layout.x(v)) / (1.15 * (half[u] + half[v]) + 7);
        double dy = Math.abs(layout.y(u) - layout.y(v)) / 34;
        scale = Math.max(scale, 1 / (Math.sqrt(dx * dx + dy * dy) + 1e-9));
      }
    }
    return scale;
  }

  private void placeStubs(Graph whole) {
    for (int v = 0; v < vertices.size(); v++) {
      int edges = excerpt.edgesOut(whole, v);
      if (edges > 0) {
        List<Box> neighbours =
            Arrays.stream(excerpt.graph().neighbours(v)).mapToObj(vertices::get).toList();
        List<Box> others = new ArrayList<>(vertices);
        stubs.values().forEach(earlier -> others.add(earlier.room()));
        stubs.put(v, Stubs.of(vertices.get(v), edges, neighbours, others));
      }
    }
  }

  private void placeLength(int u, int v) {
    String text = givens.lengthText(excerpt.original(u), excerpt.original(v));
    if (!text.isEmpty()) {
      Box both = vertices.get(u).union(vertices.get(v));
      lengths.add(
          new Numeral(text, Box.around(both.x(), both.y(), Text.width(text, NUMBER_SIZE) / 2, 6)));
    }
  }

  private void placeCaptions() {
    Captions placer = new Captions();
    List<Caption> wanted = new ArrayList<>();
    stubs.values().forEach(stub -> placer.avoid(stub.room()));
    lengths.forEach(length -> placer.avoid(length.place()));
    for (int v = 0; v < vertices.size(); v++) {
      var tag = roles.tag(excerpt.original(v));
      Box shape = shape(v);
      boolean named =
          detail == Detail.LABELS_BESIDE || (tag.isPresent() && detail != Detail.LABELS_INSIDE);
      String role = tag.filter(not(labels.get(v)::equals)).orElse(""); // u needs no tag "u"
      Caption caption = new Caption(role, named ? labels.get(v) : "", shape);
      double width = tagWidth(caption.tag()) + Text.width(caption.label(), LABEL_SIZE);
      if (width > 0) {
        wanted.add(caption);
        placer.request(shape, width + (named && !caption.tag().isEmpty() ? 7 : 2), 14);
      }
      if (detail != Detail.DOTS || tag.isPresent()) {
        placer.avoid(shape);
        for (int w : excerpt.graph().neighbours(v)) {
          if (v < w) {
            placer.avoid(shape.x(), shape.y(), vertices.get(w).x(), vertices.get(w).y());
          }
        }
      }
    }
    List<String> texts = new ArrayList<>();
    for (int v = 0; v < vertices.size() && !isMap(); v++) {
      String text = givens.text(excerpt.original(v));
      if (!text.isEmpty()) {
        texts.add(text);
        placer.request(shape(v), Text.width(text, NUMBER_SIZE) + 8, 13);
      }
    }
    List<Box> places = placer.place();
    for (int i = 0; i < texts.size(); i++) {
      numbers.add(new Numeral(texts.get(i), places.get(wanted.size() + i)));
    }
    for (int i = 0; i < wanted.size(); i++) {
      captions.add(new Caption(wanted.get(i).tag(), wanted.get(i).label(), places.get(i)));
    }
  }

  /** The room of a vertex, which texts keep clear of. */
  private Box shape(int v) {
    boolean tagged = roles.tag(excerpt.original(v)).isPresent();
    return tagged ? halo(v).grown(-1.5) : vertices.get(v).grown(2);
  }

  static double tagWidth(String tag) {
    return 1.1 * Text.room(tag, TAG_SIZE);
  }

  private Box measure() {
    Box all = vertices.stream().reduce(Box::union).orElse(new Box(0, 0, 0, 0)).grown(8);
    all = stubs.values().stream().map(Stubs::room).reduce(all, Box::union);
    all = numbers.stream().map(Numeral::place).reduce(all, Box::union);
    return captions.stream().map(Caption::place).reduce(all, Box::union).grown(2);
  }
}
