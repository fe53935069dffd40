package org.domset.optima;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.question.Arcs;
import org.domset.question.Question;
import org.domset.testing.Covers;

/** Small seeded instances with the features that optima supports, and their optima. */
final class Questions {
  private static final List<String> FEATURES =
      List.of(
          "plain",
          "sets",
          "costs",
          "zeros",
          "total",
          "distance",
          "radius",
          "directed",
          "covered",
          "forbidden",
          "selected");

  private static final Set<String> ON_SETS = Set.of("costs", "zeros", "forbidden", "selected");

  private Questions() {}

  /** Each feature alone, as a pair with "plain", and each pair that can be asked. */
  static List<List<String>> pairs() {
    List<List<String>> pairs = new ArrayList<>(List.of(List.of("plain")));
    for (int i = 0; i < FEATURES.size(); i++) {
      for (String other : FEATURES.subList(i + 1, FEATURES.size())) {
        pairs.add(List.of(FEATURES.get(i), other));
      }
    }
    pairs.remove(List.of("distance", "radius"));
    pairs.removeIf(pair -> pair.get(0).equals("sets") && !ON_SETS.contains(pair.get(1)));
    return pairs;
  }

  static Instance solvable(List<String> features, SplittableRandom random) {
    while (true) {
      Instance instance = draw(features, random);
      try {
        instance.cover();
        return instance;
      } catch (InputException e) {
        if (!String.valueOf(e.getMessage()).contains("has no solution")) {
          throw e;
        }
      }
    }
  }

  /** All optima, by asking the verifier about every subset. */
  static List<List<String>> optima(Instance instance) {
    Question question = instance.question();
    int n = instance.graph().vertexCount();
    List<List<String>> found = new ArrayList<>();
    long least = Long.MAX_VALUE;
    for (int bits = 0; bits < 1 << n; bits++) {
      int mask = bits;
      int[] set = IntStream.range(0, n).filter(v -> (mask >> v & 1) == 1).toArray();
      long cost = question.costs().sum(set);
      if (cost <= least && question.verify(set).isEmpty()) {
        if (cost < least) {
          found.clear();
        }
        least = cost;
        found.add(IntStream.of(set).mapToObj(instance.graph()::label).toList());
      }
    }
    return found;
  }

  private static Instance draw(List<String> features, SplittableRandom random) {
    int n = random.nextInt(5, 12);
    Instance instance =
        features.contains("sets")
            ? Instance.of(Covers.random(random, n, random.nextInt(1, 2 * n), 2, 4))
            : Instance.of(
                "g", Generators.random(n, random.nextInt(n - 2, 2 * n), random.nextLong()));
    if (features.contains("directed") || features.contains("radius")) {
      instance = withArcs(instance, features.contains("directed"), random);
    }
    for (String feature : features) {
      int[] some = random.ints(2, 1, n + 1).toArray();
      int[] costs =
          feature.equals("zeros") ? random.ints(n, 0, 3).toArray() : Covers.costs(random, n);
      instance =
          switch (feature) {
            case "costs", "zeros" -> instance.withCosts(v -> costs[Integer.parseInt(v) - 1]);
            case "total" -> instance.total();
            case "distance" -> instance.withinDistance(2);
            case "radius" -> instance.withinRadius(3);
            case "covered" -> instance.withCovered((Object) some);
            case "forbidden" -> instance.withRedundant((Object) some);
            case "selected" -> instance.withSelected((Object) some);
            default -> instance;
          };
    }
    return instance;
  }

  private static Instance withArcs(Instance instance, boolean directed, SplittableRandom random) {
    Graph graph = instance.graph();
    Arcs arcs = new Arcs(graph);
    graph.forEachEdge(
        (u, v) -> {
          int length = random.nextInt(1, 5);
          int way = directed ? random.nextInt(3) : 0;
          arcs.add(u, v, way == 1 ? Arcs.NONE : length);
          arcs.add(v, u, way == 2 ? Arcs.NONE : length);
        });
    return instance.asking(instance.question().along(arcs, directed, true));
  }
}
