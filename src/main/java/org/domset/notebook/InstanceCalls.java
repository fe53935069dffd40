package org.domset.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.domset.Instance;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.io.Catalogue;
import org.domset.io.Inputs;
import org.domset.io.ReadOption;
import org.domset.run.Internal;
import tech.tablesaw.api.Table;

/** The part of {@link Domset} that makes instances. */
@Internal
public abstract class InstanceCalls extends ReadCalls {
  InstanceCalls() {}

  /**
   * An instance of PACE 2025, such as "exact_017" or "hs/exact_001". It comes from the cache, from
   * the folder that {@code DOMSET_INSTANCES} names, or by download. If all fail, the error says
   * where to put the file.
   *
   * <pre>{@code
   * var g = pace("exact_017");
   * }</pre>
   */
  public static Instance pace(String name) {
    return pace(List.of(name)).get(0);
  }

  /** Several instances of PACE 2025. */
  public static List<Instance> pace(String... names) {
    return pace(List.of(names));
  }

  /** The instances of PACE 2025 named in a list, or in a column of the {@link #catalogue}. */
  public static List<Instance> pace(Iterable<String> names) {
    return fetchEach(names, Catalogue::pace);
  }

  /**
   * The PACE instance if it can be had. Otherwise a generated graph of its family, under a visible
   * notice and a name that says so. It lets a tutorial run offline; use {@link #pace(String)} for
   * results that you report.
   *
   * <pre>{@code
   * var g = paceOrStandIn("exact_017");
   * }</pre>
   */
  public static Instance paceOrStandIn(String name) {
    return paceOrStandIn(List.of(name)).get(0);
  }

  /** Several PACE instances, with a stand-in for each that cannot be had. */
  public static List<Instance> paceOrStandIn(String... names) {
    return paceOrStandIn(List.of(names));
  }

  /** The PACE instances named in a list or column, with a stand-in for each that cannot be had. */
  public static List<Instance> paceOrStandIn(Iterable<String> names) {
    List<Instance> instances = fetchEach(names, Catalogue::paceOrStandIn);
    List<String> notices =
        instances.stream()
            .filter(instance -> instance.name().contains("stand-in"))
            .map(instance -> instance.notes().get(0))
            .toList();
    if (!notices.isEmpty() && !Work.isStopped()) {
      Jupyter.screen().notice(String.join("\n", notices));
    }
    return instances;
  }

  /**
   * All instances of PACE 2025, a row each: name, track, family, size and best known value.
   *
   * <pre>{@code
   * var all = catalogue();
   * all.where(all.stringColumn("track").isEqualTo("exact"));
   * }</pre>
   */
  public static Table catalogue() {
    return Catalogue.table();
  }

  /**
   * A small graph from its edges, as in {@code "a-b b-c d"}. A label alone is a lone vertex.
   *
   * <pre>{@code
   * graph("a-b b-c c-a c-d e");
   * }</pre>
   */
  public static Instance graph(String edges) {
    return Instance.of("graph", Graph.parse(edges));
  }

  /**
   * A small hitting set problem from its rows, with commas between them. Each row lists columns, of
   * which one must be selected. Pictures call the rows r1, r2 and so on.
   *
   * <pre>{@code
   * hittingSet("a b, b c d, a d");
   * }</pre>
   */
  public static Instance hittingSet(String rows) {
    return Instance.parseSets(rows);
  }

  /** The graph of a table with one edge a row. The two columns are found as in a CSV file. */
  public static Instance graph(Table edges) {
    return Inputs.of(edges);
  }

  /** The graph of a table, with options such as {@link #directed} and {@link #lengths}. */
  public static Instance graph(Table edges, ReadOption... options) {
    return Inputs.of(edges, options);
  }

  /** The graph of a table whose columns {@code from} and {@code to} hold the ends of each edge. */
  public static Instance graph(Table edges, String from, String to) {
    return Inputs.of(edges, columns(from, to));
  }

  /** A copy of a JGraphT graph, without directions and weights. A vertex's text is its label. */
  public static <V, E> Instance graph(org.jgrapht.Graph<V, E> graph) {
    return Inputs.of(graph);
  }

  /**
   * A copy of a JGraphT graph that is {@link #directed}, or has its weights as {@link #lengths}.
   */
  public static <V, E> Instance graph(org.jgrapht.Graph<V, E> graph, ReadOption... options) {
    return Inputs.of(graph, options);
  }

  /**
   * A path with the vertices 1 to n.
   *
   * <pre>{@code
   * path(7);
   * }</pre>
   */
  public static Instance path(int n) {
    return generated("path", Generators.path(n), n);
  }

  /**
   * A cycle with the vertices 1 to n.
   *
   * <pre>{@code
   * cycle(9);
   * }</pre>
   */
  public static Instance cycle(int n) {
    return generated("cycle", Generators.cycle(n), n);
  }

  /**
   * A star with the vertices 1 to n, of which 1 is the centre.
   *
   * <pre>{@code
   * star(6);
   * }</pre>
   */
  public static Instance star(int n) {
    return generated("star", Generators.star(n), n);
  }

  /**
   * A rectangular grid, numbered row by row from 1.
   *
   * <pre>{@code
   * grid(4, 6);
   * }</pre>
   */
  public static Instance grid(int rows, int columns) {
    return generated("grid", Generators.grid(rows, columns), rows, columns);
  }

  /**
   * A connected planar graph like a street network. The same seed gives the same graph.
   *
   * <pre>{@code
   * roadLike(200, 1);
   * }</pre>
   */
  public static Instance roadLike(int n, long seed) {
    return generated("roadLike", Generators.roadLike(n, seed), n, seed);
  }

  /**
   * A graph with n vertices and m edges, drawn uniformly.
   *
   * <pre>{@code
   * randomGraph(30, 45, 1);
   * }</pre>
   */
  public static Instance randomGraph(int n, int m, long seed) {
    return generated("randomGraph", Generators.random(n, m, seed), n, m, seed);
  }

  /**
   * A random graph whose degrees are {@code degree} or slightly less. Rules do little on it.
   *
   * <pre>{@code
   * nearRegular(30, 3, 1);
   * }</pre>
   */
  public static Instance nearRegular(int n, int degree, long seed) {
    return generated("nearRegular", Generators.nearRegular(n, degree, seed), n, degree, seed);
  }

  /**
   * A graph from the literature, such as "petersen". An unknown name lists the known ones.
   *
   * <pre>{@code
   * namedGraph("petersen");
   * }</pre>
   */
  public static Instance namedGraph(String name) {
    return Instance.of(name, Generators.named(name));
  }

  /** A generated graph is named by the call that makes it again. */
  private static Instance generated(String call, Graph graph, long... arguments) {
    StringJoiner name = new StringJoiner(", ", call + "(", ")");
    for (long argument : arguments) {
      name.add(Long.toString(argument));
    }
    return Instance.of(name.toString(), graph);
  }

  private static List<Instance> fetchEach(Iterable<String> names, Function<String, Instance> load) {
    List<Instance> instances = new ArrayList<>();
    for (String name : names) {
      instances.add(Work.run(name + ": fetching", line -> load.apply(name)));
    }
    return List.copyOf(instances);
  }
}
