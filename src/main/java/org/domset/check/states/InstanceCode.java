package org.domset.check.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.graph.InputException;
import org.domset.question.Amounts;

/** Writes a small instance as an expression for a cell. Each vertex keeps its index. */
public final class InstanceCode {
  private static final String NUMBER = "0|[1-9]\\d{0,6}";

  /** {@code Map.of} takes no more. */
  private static final int MOST_PAIRS = 10;

  private InstanceCode() {}

  /** Whether {@link #of} gives the same problem, with its vertices in the same order. */
  public static boolean canRebuild(Instance instance) {
    if (instance.problem() == Instance.Problem.HITTING_SET) {
      return true;
    }
    List<String> labels = labels(instance.graph(), v -> true);
    return instance.question().isDomination()
        && labels.stream().allMatch(label -> label.matches("\\w+"))
        && labels(Graph.parse(String.join(" ", labels)), v -> true).equals(labels);
  }

  public static String of(Instance instance) {
    if (instance.problem() == Instance.Problem.HITTING_SET) {
      return "Instance.of(" + instance.cover().code() + ")";
    }
    Graph graph = instance.graph();
    IntPredicate fills =
        v -> graph.degree(v) == 0 && instance.isCovered(v) && instance.isRedundant(v);
    int n = graph.vertexCount();
    boolean scattered =
        IntStream.range(0, n).anyMatch(fills)
            && !fills.test(n - 1)
            && IntStream.range(0, n).allMatch(v -> graph.label(v).equals(Integer.toString(v)));
    IntPredicate shown = scattered ? fills.negate() : v -> true;
    String code =
        "graph(\""
            + text(graph, shown)
            + "\")"
            + call("withCovered", labels(graph, shown.and(instance::isCovered)))
            + call("withRedundant", labels(graph, shown.and(instance::isRedundant)))
            + call("withSelected", labels(graph, instance::isSelected))
            + costs(instance, shown);
    return scattered ? "org.domset.check.Counterexample.atIndices(" + code + ")" : code;
  }

  /** The instance with each vertex at the index that its label names. */
  public static Instance atIndices(Instance given) {
    Graph graph = given.graph();
    List<String> labels = labels(graph, v -> true);
    if (!given.question().isDomination()
        || !labels.stream().allMatch(label -> label.matches(NUMBER))) {
      throw new InputException(
          given.name()
              + " cannot be moved to indices. Give a plain graph whose labels are numbers of up to 7 digits, such as graph(\"0-64\").");
    }
    int[] index = labels.stream().mapToInt(Integer::parseInt).toArray();
    int width = Arrays.stream(index).max().orElse(-1) + 1;
    GraphBuilder builder = Graph.builder(width);
    graph.forEachEdge((u, v) -> builder.addEdge(index[u], index[v]));
    List<String> all = IntStream.range(0, width).mapToObj(Integer::toString).toList();
    List<String> gaps = all.stream().filter(label -> !graph.hasLabel(label)).toList();
    Instance moved = Instance.of(given.name(), builder.build().withLabels(all));
    ToDoubleFunction<String> cost = label -> graph.hasLabel(label) ? given.cost(label) : 1;
    return (given.hasCosts() ? moved.withCosts(cost) : moved)
        .withCovered(gaps, labels(graph, given::isCovered))
        .withRedundant(gaps, labels(graph, given::isRedundant))
        .withSelected(labels(graph, given::isSelected));
  }

  /** The edges and isolated vertices; after all vertices, if these would not come in order. */
  private static String text(Graph graph, IntPredicate shown) {
    List<String> items = new ArrayList<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      if (graph.degree(u) == 0 && shown.test(u)) {
        items.add(graph.label(u));
      }
      for (int v : graph.neighbours(u)) {
        if (u < v) {
          items.add(graph.label(u) + "-" + graph.label(v));
        }
      }
    }
    String edges = String.join(" ", items);
    List<String> order = labels(graph, shown);
    return labels(Graph.parse(edges), v -> true).equals(order)
        ? edges
        : String.join(" ", order) + " " + edges;
  }

  private static String call(String method, List<String> labels) {
    String arguments = labels.stream().map(InstanceCode::literal).collect(Collectors.joining(", "));
    return labels.isEmpty() ? "" : "." + method + "(" + arguments + ")";
  }

  private static String costs(Instance instance, IntPredicate shown) {
    if (!instance.hasCosts()) {
      return "";
    }
    Amounts costs = instance.question().costs();
    List<String> pairs = new ArrayList<>();
    for (String label : labels(instance.graph(), shown)) {
      String cost = costs.text(costs.of(instance.graph().vertex(label)));
      boolean isLong = instance.cost(label) > Integer.MAX_VALUE && !cost.contains(".");
      pairs.add(literal(label) + ", " + cost + (isLong ? "L" : ""));
    }
    return pairs.size() <= MOST_PAIRS
        ? ".withCosts(Map.of(" + String.join(", ", pairs) + "))"
        : ".withCosts(Map.ofEntries(Map.entry(" + String.join("), Map.entry(", pairs) + ")))";
  }

  private static String literal(String label) {
    return label.matches(NUMBER) ? label : '"' + label + '"';
  }

  private static List<String> labels(Graph graph, IntPredicate member) {
    return IntStream.range(0, graph.vertexCount()).filter(member).mapToObj(graph::label).toList();
  }
}
