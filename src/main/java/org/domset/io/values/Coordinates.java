package org.domset.io.values;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.graph.Graph;
import org.domset.io.text.Words;

/**
 * Collects the positions that a reader finds, and gives the graph the best kind of them: degrees,
 * else x and y, else the places in a drawing. Only pictures use them, so a fault gives a note.
 */
public final class Coordinates {
  private static final int MOST_NAMES = 1000;

  /** A better kind of position wins even if it is known for only this share of the vertices. */
  private static final double ENOUGH = 0.75;

  private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)";

  /** The first two numbers, as Graphviz, Python, WKT and GeoJSON write a point. */
  private static final Pattern POINT =
      Pattern.compile(
          "(?i)(?:\\{.{0,40}coordinates\\W:|(?:SRID=\\d+;)?POINT ?Z?|array|c)?[\\s(\\[]*"
              + NUMBER
              + "[,;\\s]+"
              + NUMBER);

  private static final Pattern NUMPY = Pattern.compile("(?i)np\\.\\w+\\(([^()]*)\\)");

  private final PointList degrees = new PointList(true);
  private final PointList plane = new PointList(false);
  private final PointList points = new PointList(false);
  private final PointList drawing = new PointList(false);
  private final Map<String, Axis> axes = new HashMap<>();
  private final Map<Axis, String> names = new EnumMap<>(Axis.class);

  /** Whether an attribute of this name holds a coordinate, or a whole point. */
  public boolean takes(String name) {
    return axis(name) != Axis.NONE;
  }

  /** Takes a value, if it is a coordinate. Of two names for one axis, the first counts. */
  public void offer(int vertex, String name, String value) {
    Axis axis = axis(name);
    if (axis == Axis.NONE || !names.computeIfAbsent(axis, unused -> name).equals(name)) {
      return;
    }
    switch (axis) {
      case LONGITUDE -> degrees.setX(vertex, value);
      case LATITUDE -> degrees.setY(vertex, value);
      case X -> plane.setX(vertex, value);
      case Y -> plane.setY(vertex, value);
      default -> point(vertex, value.strip());
    }
  }

  /** Takes the place of a vertex in the drawing that an editor has saved. */
  public void drawAt(int vertex, String x, String y) {
    drawing.setX(vertex, x);
    drawing.setY(vertex, y);
  }

  /** The format's y grows downwards, as on a screen. Latitudes still grow to the north. */
  public void growDownwards() {
    plane.growDownwards();
    points.growDownwards();
    drawing.growDownwards();
  }

  /** The same for {@link #drawAt} alone. */
  public void drawDownwards() {
    drawing.growDownwards();
  }

  /**
   * The file names its reference system, as osmnx does, and so says whether x and y are degrees.
   */
  public void declareSystem(String crs) {
    boolean areDegrees = crs.matches("(?is).*(epsg\\W+(4\\d{3})\\b|longlat|crs84).*|wgs ?84");
    plane.declareDegrees(areDegrees);
    points.declareDegrees(areDegrees);
  }

  private Axis axis(String name) {
    return axes.size() < MOST_NAMES || axes.containsKey(name)
        ? axes.computeIfAbsent(name, Axis::of)
        : Axis.NONE;
  }

  private void point(int vertex, String value) {
    Matcher point =
        POINT.matcher(value.contains("(") ? NUMPY.matcher(value).replaceAll("$1") : value);
    if (point.lookingAt()) {
      points.setX(vertex, point.group(1));
      points.setY(vertex, point.group(2));
    }
  }

  /** The graph with its positions, if it has any. What the user should know joins the notes. */
  public Graph addTo(Graph graph, List<String> notes) {
    drawing.declareDegrees(false);
    List<PointList> kinds =
        List.of(degrees, plane, points, drawing).stream().filter(PointList::hasBothAxes).toList();
    int most = kinds.stream().mapToInt(PointList::usable).max().orElse(0);
    for (PointList kind : kinds) {
      if (kind.usable() >= ENOUGH * most) {
        return kind.addTo(graph, origin(kind), notes);
      }
    }
    return graph;
  }

  private String origin(PointList kind) {
    if (kind.equals(drawing)) {
      return "the file's drawing";
    } else if (kind.equals(points)) {
      return quoted(Axis.POINT);
    }
    return kind.equals(degrees)
        ? quoted(Axis.LONGITUDE) + " and " + quoted(Axis.LATITUDE)
        : quoted(Axis.X) + " and " + quoted(Axis.Y);
  }

  private String quoted(Axis axis) {
    return Words.quote(names.getOrDefault(axis, ""));
  }
}
