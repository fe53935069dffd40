package org.domset.view.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.domset.graph.Components;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;

/**
 * Positions for the vertices of a graph, in which an edge is about 1 long. The same graph gets the
 * same positions on every machine.
 *
 * <p>A graph that has positions of its own is drawn on them, by {@link Projection}. Otherwise each
 * component is placed by stress, and the components are packed in rows. Beyond a few hundred
 * vertices, time and memory are O(n + m), with about 2 KB per vertex: cut a part out of a graph
 * with more than a hundred thousand.
 */
public final class Layout {
  private static final int MOST_TIDIED = 100;
  private static final int MOST_WITH_ALL_PAIRS = 320;
  private static final int PIVOTS = 48;
  private static final long TIDYING_WORK = 12_000_000;
  private static final double ASPECT = 1.6;
  private static final double ROOM_FOR_MORE = 1.3;

  private static final double GAP_ON_A_MAP = 0.35;

  private final Points points;
  private final boolean given;

  private record Piece(IntArrayList vertices, Points points, double width, double height) {}

  private Layout(Points points, boolean given) {
    this.given = given;
    this.points = points;
  }

  /** Lays out a graph. */
  public static Layout of(Graph graph) {
    return Projection.of(graph)
        .map(points -> new Layout(points, true))
        .orElseGet(() -> of(graph, Layout::place));
  }

  /**
   * Lays out a graph to be seen from near: distances are less true, but no vertex hides another.
   */
  public static Layout untangled(Graph graph) {
    Points given = Projection.of(graph).orElse(null);
    if (given != null) {
      return new Layout(given, true).parted(GAP_ON_A_MAP);
    }
    Layout layout =
        of(
            graph,
            piece -> Springs.suit(piece) ? Springs.place(piece, Layout::place) : place(piece));
    Spreader.spread(layout.points);
    layout.points.moveToOrigin();
    return layout;
  }

  private static Layout of(Graph graph, Function<Graph, Points> placer) {
    Components components = Components.of(graph);
    List<IntArrayList> members = new ArrayList<>();
    int[] local = new int[graph.vertexCount()];
    for (int v = 0; v < local.length; v++) {
      if (components.componentOf(v) == members.size()) {
        members.add(new IntArrayList());
      }
      local[v] = members.get(components.componentOf(v)).size();
      members.get(components.componentOf(v)).add(v);
    }
    List<Piece> pieces = new ArrayList<>();
    for (IntArrayList vertices : members) {
      Graph piece = induced(graph, vertices, local);
      boolean tidy = local.length <= MOST_TIDIED;
      Points points =
          tidy
              ? placeTidily(piece, TIDYING_WORK * vertices.size() / local.length)
              : placer.apply(piece);
      points.straighten(piece, tidy);
      pieces.add(new Piece(vertices, points, points.width(), points.height()));
    }
    return new Layout(pack(pieces, local.length), false);
  }

  /** Whether the vertices are on the graph's own positions, so that it must not be turned. */
  public boolean isGiven() {
    return given;
  }

  /** The same drawing, in which vertices that are closer than a gap have stepped aside. */
  public Layout parted(double gap) {
    Points moved = points.copy();
    Spreader.push(moved, 0, gap);
    moved.moveToOrigin();
    return new Layout(moved, given);
  }

  /** How far right a vertex is, in {@code 0..width()}. */
  public double x(int vertex) {
    return points.x[vertex];
  }

  /** How far down a vertex is, in {@code 0..height()}. */
  public double y(int vertex) {
    return points.y[vertex];
  }

  /** The distance from the leftmost vertex to the rightmost. */
  public double width() {
    return points.width();
  }

  /** The distance from the top vertex to the bottom one. */
  public double height() {
    return points.height();
  }

  /** The same drawing with x and y exchanged. */
  public Layout upright() {
    Points exchanged = new Points(points.x.length);
    System.arraycopy(points.x, 0, exchanged.y, 0, points.x.length);
    System.arraycopy(points.y, 0, exchanged.x, 0, points.x.length);
    return new Layout(exchanged, given);
  }

  /**
   * This drawing, for a graph that has its vertices and then more. Each new vertex goes amid those
   * of its neighbours that have a place by then, and steps aside if it would hide another.
   */
  public Layout extendedTo(Graph larger) {
    int n = larger.vertexCount();
    Points all = new Points(n);
    int old = points.x.length;
    double room = n > old ? ROOM_FOR_MORE : 1;
    for (int v = 0; v < old; v++) {
      all.move(v, points.x[v], points.y[v], room);
    }
    BitSet placed = new BitSet(n);
    placed.set(0, old);
    for (int before = -1; before < placed.cardinality(); ) {
      before = placed.cardinality();
      for (int v = placed.nextClearBit(0); v < n; v = placed.nextClearBit(v + 1)) {
        int[] anchors = Arrays.stream(larger.neighbours(v)).filter(placed::get).toArray();
        all.x[v] = Arrays.stream(anchors).mapToDouble(u -> all.x[u]).average().orElse(0);
        all.y[v] = Arrays.stream(anchors).mapToDouble(u -> all.y[u]).average().orElse(0);
        placed.set(v, anchors.length > 0);
      }
    }
    Spreader.push(all, old);
    all.moveToOrigin();
    return new Layout(all, given);
  }

  private static Graph induced(Graph graph, IntArrayList vertices, int[] local) {
    GraphBuilder builder = Graph.builder(vertices.size());
    for (int u = 0; u < vertices.size(); u++) {
      for (int v : graph.neighbours(vertices.getInt(u))) {
        if (u < local[v]) {
          builder.addEdge(u, local[v]);
        }
      }
    }
    return builder.build();
  }

  private static Points place(Graph graph) {
    int n = graph.vertexCount();
    SplittableRandom random = new SplittableRandom(1);
    Pivots pivots = new Pivots(graph, Math.min(n, PIVOTS));
    Points points = pivots.sketch(random);
    Stress stress =
        n <= MOST_WITH_ALL_PAIRS
            ? Stress.ofAllPairs(distances(graph))
            : Stress.sparse(graph, pivots);
    stress.relax(points, 30, 0.01, random);
    return points;
  }

  /** The best of several starts, each both as it is and tidied. */
  private static Points placeTidily(Graph graph, long work) {
    int n = graph.vertexCount();
    int[][] distance = distances(graph);
    Stress stress = Stress.ofAllPairs(distance);
    Pivots pivots = new Pivots(graph, n);
    SplittableRandom random = new SplittableRandom(1);
    List<Points> starts = new ArrayList<>();
    for (int start = 0; start < (n <= 30 ? 10 : 3); start++) {
      Points points = pivots.sketch(random);
      stress.relax(points, n <= 30 ? 200 : 60, start == 0 ? 0 : 1, random);
      starts.add(points);
    }
    Comparator<Points> byEnergy =
        Comparator.comparingDouble(points -> new Tidier(graph, distance, points).energy());
    starts.sort(byEnergy);
    int tries = n <= 30 ? 3 : 1;
    for (int start = 0; start < tries; start++) {
      Points copy = starts.get(start).copy();
      new Tidier(graph, distance, copy).tidy(work / tries, random);
      starts.add(copy);
    }
    return starts.stream().min(byEnergy).orElseThrow();
  }

  private static int[][] distances(Graph graph) {
    int[][] distance = new int[graph.vertexCount()][];
    for (int v = 0; v < distance.length; v++) {
      distance[v] = Pivots.distances(graph, v);
    }
    return distance;
  }

  /** Fills rows with the components, tallest first. Flat ones are stacked beside a tall one. */
  private static Points pack(List<Piece> pieces, int vertexCount) {
    pieces.sort(Comparator.comparingLong(piece -> -Math.round(2 * piece.height())));
    double gap = vertexCount <= MOST_TIDIED ? 1.1 : 1.6;
    double area = pieces.stream().mapToDouble(p -> (p.width() + gap) * (p.height() + gap)).sum();
    double widest = pieces.stream().mapToDouble(Piece::width).max().orElse(0);
    double rowWidth = Math.max(Math.max(widest, 7), Math.sqrt(area * ASPECT));
    Points all = new Points(vertexCount);
    double rowTop = 0;
    double rowBottom = 0;
    double left = 0;
    double right = 0;
    double top = 0;
    for (Piece piece : pieces) {
      if (top + piece.height() > rowBottom || left + piece.width() > rowWidth) {
        left = right;
        top = rowTop;
      }
      if (left + piece.width() > rowWidth) {
        rowTop = rowBottom + gap;
        top = rowTop;
        left = 0;
        right = 0;
      }
      for (int v = 0; v < piece.vertices().size(); v++) {
        all.x[piece.vertices().getInt(v)] = left + piece.points().x[v];
        all.y[piece.vertices().getInt(v)] = top + piece.points().y[v];
      }
      rowBottom = Math.max(rowBottom, top + piece.height());
      right = Math.max(right, left + piece.width() + gap);
      top += piece.height() + gap;
    }
    return all;
  }
}
