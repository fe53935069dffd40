package org.domset.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jgrapht.generate.NamedGraphGenerator;

/** Graphs to try things on. Labels count from 1, and the same seed always gives the same graph. */
public final class Generators {
  private static final Map<String, Supplier<org.jgrapht.Graph<Integer, ?>>> NAMED =
      new TreeMap<>(
          Map.of(
              "bull", NamedGraphGenerator::bullGraph,
              "butterfly", NamedGraphGenerator::butterflyGraph,
              "desargues", NamedGraphGenerator::desarguesGraph,
              "dodecahedron", NamedGraphGenerator::dodecahedronGraph,
              "frucht", NamedGraphGenerator::fruchtGraph,
              "heawood", NamedGraphGenerator::heawoodGraph,
              "kite", NamedGraphGenerator::krackhardtKiteGraph,
              "petersen", NamedGraphGenerator::petersenGraph,
              "tutte", NamedGraphGenerator::tutteGraph));

  private Generators() {}

  /** A path with n vertices. */
  public static Graph path(int n) {
    return grid(1, n);
  }

  /** A cycle with n vertices. */
  public static Graph cycle(int n) {
    require("vertices", n, 3, Integer.MAX_VALUE);
    GraphBuilder builder = Graph.builder(n);
    for (int v = 0; v < n; v++) {
      builder.addEdge(v, (v + 1) % n);
    }
    return builder.build();
  }

  /** A star with n vertices; the first is its centre. */
  public static Graph star(int n) {
    GraphBuilder builder = Graph.builder(n);
    for (int v = 1; v < n; v++) {
      builder.addEdge(0, v);
    }
    return builder.build();
  }

  /** A rectangular grid, numbered row by row. */
  public static Graph grid(int rows, int columns) {
    require("rows", rows, 1, Integer.MAX_VALUE);
    require("columns", columns, 0, Integer.MAX_VALUE / 4 / rows);
    GraphBuilder builder = Graph.builder(rows * columns);
    for (int v = 0; v < rows * columns; v++) {
      if (v % columns > 0) {
        builder.addEdge(v - 1, v);
      }
      if (v >= columns) {
        builder.addEdge(v - columns, v);
      }
    }
    return builder.build();
  }

  /** A graph with n vertices and m edges, drawn uniformly. */
  public static Graph random(int n, int m, long seed) {
    GraphBuilder builder = Graph.builder(n);
    require("edges", m, 0, (long) n * (n - 1) / 2);
    Random random = new Random(seed);
    LongOpenHashSet edges = new LongOpenHashSet(m);
    while (edges.size() < m) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      if (u != v && edges.add((long) Math.min(u, v) * n + Math.max(u, v))) {
        builder.addEdge(u, v);
      }
    }
    return builder.build();
  }

  /** A random graph in which all degrees are {@code degree} or slightly less. */
  public static Graph nearRegular(int n, int degree, long seed) {
    require("vertices", n, 1, Integer.MAX_VALUE);
    require("neighbours", degree, 0, Math.min(n - 1, Integer.MAX_VALUE / 2 / n));
    int[] ends = IntStream.range(0, n * degree).map(i -> i % n).toArray();
    IntArrays.shuffle(ends, new Random(seed));
    GraphBuilder builder = Graph.builder(n);
    for (int i = 0; i + 1 < ends.length; i += 2) {
      builder.addEdge(ends[i], ends[i + 1]);
    }
    return builder.build();
  }

  /** A connected planar graph like a street network, with n vertices and about 1.35 n edges. */
  public static Graph roadLike(int n, long seed) {
    require("vertices", n, 1, Integer.MAX_VALUE / 4);
    return Streets.generate(n, new Random(seed));
  }

  /**
   * The graph with a new vertex beside each edge, joined to both its ends. If the graph has no
   * isolated vertex, the optimum of the result is the size of its smallest vertex cover.
   */
  public static Graph vertexCoverGadget(Graph graph) {
    GraphBuilder builder = Graph.builder(graph.vertexCount());
    graph.forEachEdge(
        (u, v) -> {
          int link = builder.addVertex();
          builder.addEdge(u, v).addEdge(u, link).addEdge(v, link);
        });
    return builder.build();
  }

  /** A graph from the literature, such as "petersen". An unknown name lists the known ones. */
  public static Graph named(String name) {
    Supplier<org.jgrapht.Graph<Integer, ?>> known = NAMED.get(name.toLowerCase(Locale.ROOT));
    if (known == null) {
      throw new InputException(
          "No graph is named \""
              + name
              + "\". Use one of "
              + String.join(", ", NAMED.keySet())
              + ".");
    }
    Graph graph = JGraphT.toGraph(known.get());
    return graph.withLabelsOf(Graph.builder(graph.vertexCount()).build());
  }

  /** The same graph with its vertices in a random order, labelled from 1 in that order. */
  public static Graph shuffled(Graph graph, long seed) {
    int[] place = IntStream.range(0, graph.vertexCount()).toArray();
    IntArrays.shuffle(place, new Random(seed));
    GraphBuilder builder = Graph.builder(place.length);
    for (int u = 0; u < place.length; u++) {
      for (int i = 0; i < graph.degree(u) && graph.neighbour(u, i) < u; i++) {
        builder.addEdge(place[u], place[graph.neighbour(u, i)]);
      }
    }
    return builder.build();
  }

  private static void require(String what, long value, long least, long most) {
    if (value < least || value > most) {
      throw new InputException(
          "The number of "
              + what
              + " is "
              + value
              + ". Use a number in "
              + least
              + ".."
              + most
              + ".");
    }
  }
}
