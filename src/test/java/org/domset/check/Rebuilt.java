package org.domset.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.graph.Graph;

/** Does what a cell would do with the code of a counterexample, without starting a compiler. */
final class Rebuilt {
  private static final Pattern COVER =
      Pattern.compile("Instance\\.of\\(Cover\\.of\\((\\d+), new int\\[]\\[] \\{\\{(.*)}}\\)\\)");
  private static final Pattern GRAPH =
      Pattern.compile(
          "graph\\(\"(.*)\"\\)(?:\\.withCovered\\(([^)]*)\\))?(?:\\.withRedundant\\(([^)]*)\\))?");
  private static final Pattern COSTS_OF_COLUMNS =
      Pattern.compile("(Instance.*)\\.withCosts\\((.*)\\)\\)");
  private static final Pattern COSTS_OF_VERTICES =
      Pattern.compile("(graph.*)\\.withCosts\\(Map\\.of(?:Entries)?\\((.*)\\)\\)");
  private static final String AT_INDICES = "org.domset.check.Counterexample.atIndices(";

  private Rebuilt() {}

  static Instance from(String code) {
    Matcher cover = COVER.matcher(code);
    Matcher graph = GRAPH.matcher(code);
    Matcher ofColumns = COSTS_OF_COLUMNS.matcher(code);
    Matcher ofVertices = COSTS_OF_VERTICES.matcher(code);
    if (ofColumns.matches()) {
      Cover plain = from(ofColumns.group(1) + ")").cover();
      return Instance.of(plain.withCosts(numbers(ofColumns.group(2))));
    } else if (ofVertices.matches()) {
      int[] pairs = numbers(ofVertices.group(2).replaceAll("Map\\.entry|[()]", ""));
      Map<Integer, Integer> costs = new HashMap<>();
      IntStream.range(0, pairs.length / 2).forEach(i -> costs.put(pairs[2 * i], pairs[2 * i + 1]));
      return from(ofVertices.group(1)).withCosts(costs);
    } else if (cover.matches()) {
      int[][] rows =
          Arrays.stream(cover.group(2).split("}, \\{", -1))
              .map(Rebuilt::numbers)
              .toArray(int[][]::new);
      return Instance.of(Cover.of(Integer.parseInt(cover.group(1)), rows));
    } else if (graph.matches()) {
      return Instance.of("graph", Graph.parse(graph.group(1)))
          .withCovered((Object) numbers(graph.group(2) == null ? "" : graph.group(2)))
          .withRedundant((Object) numbers(graph.group(3) == null ? "" : graph.group(3)));
    } else if (code.startsWith(AT_INDICES)) {
      return Counterexample.atIndices(from(code.substring(AT_INDICES.length(), code.length() - 1)));
    }
    throw new AssertionError("Unknown code: " + code);
  }

  /** How many vertices are worth selecting. */
  static long choices(Instance instance) {
    Cover cover = instance.cover();
    return IntStream.range(0, cover.columnCount()).filter(c -> cover.columnSize(c) > 0).count();
  }

  private static int[] numbers(String text) {
    return text.isEmpty()
        ? new int[0]
        : Arrays.stream(text.split(", ", -1)).mapToInt(Integer::parseInt).toArray();
  }
}
