package org.domset.io.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.Rules;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.io.Inputs;
import org.domset.io.Outputs;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.RuleSet;
import org.domset.run.Budget;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A saved kernel lifts each solution to the very set that its reduction does. */
class RoundTripTest {
  private static final List<String> ODD =
      List.of(
          "two\nlines",
          "\r",
          " a  b ",
          "\"q\" \"r\"",
          "back\\",
          "Köln",
          "c",
          "p hs 1 1",
          "v 1",
          "+1",
          "|",
          "3",
          "007",
          "\ud83d\ude00",
          "ACGT ".repeat(300),
          "ü".repeat(300));

  @TempDir Path folder;

  private final SplittableRandom random = new SplittableRandom(11);
  private final Set<String> acted = new HashSet<>();

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private void assertRoundTrip(Reduction reduction) throws IOException {
    Cover kernel = reduction.kernel();
    String file = file(random.nextInt(4) == 0 ? "kernel.wcnf" : "kernel.hgr");
    Outputs.save(kernel, file);
    if (file.endsWith(".hgr")) {
      assertThat(Inputs.read(file).cover().hasSameRows(kernel)).isTrue();
    }
    assertThat(Files.readAllLines(Path.of(file)))
        .filteredOn(line -> line.startsWith("c"))
        .allMatch(line -> line.matches("[ -~]{1,100}"));
    for (int i = 0; i < 3; i++) {
      int[] columns = anySolution(kernel);
      List<Integer> numbers = Arrays.stream(columns).mapToObj(c -> c + 1).toList();
      assertThat(Inputs.lift(reduction.instance(), file, numbers))
          .isEqualTo(reduction.lift(columns));
    }
    reduction.effects().stream()
        .filter(e -> e.hits() > 0)
        .map(RuleEffect::rule)
        .forEach(acted::add);
  }

  /** Seldom a minimal one. */
  private int[] anySolution(Cover cover) {
    Set<Integer> chosen = new HashSet<>();
    for (int row = 0; row < cover.rowCount(); row++) {
      if (Arrays.stream(cover.columnsOf(row)).noneMatch(chosen::contains)) {
        chosen.add(cover.columnOf(row, random.nextInt(cover.rowSize(row))));
      }
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }

  private RuleSet anyRules() {
    return List.of(Rules.all(), Rules.paper(), Rules.all().minus("SmallExact"), Rules.none())
        .get(random.nextInt(4));
  }

  private Instance oddlyLabelled(Graph graph) {
    List<String> labels = new ArrayList<>(ODD);
    IntStream.range(ODD.size(), graph.vertexCount()).forEach(v -> labels.add("" + v));
    Collections.shuffle(labels, new Random(random.nextLong()));
    return Instance.of("odd \"name\"\n", graph.withLabels(labels));
  }

  @Test
  void graphsUnderEveryQuestion() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Instance plain =
          oddlyLabelled(
              seed % 2 == 0 ? Generators.roadLike(150, seed) : Generators.nearRegular(30, 3, seed));
      Instance asked =
          switch (seed % 5) {
            case 0 -> plain.withCovered("c", "3", "|").withRedundant("+1").withSelected("v 1");
            case 1 -> seed % 2 == 0 ? plain : plain.total();
            case 2 -> plain.withinDistance(2).withSelected("Köln");
            default -> plain;
          };
      assertRoundTrip(Pipeline.reduce(asked, anyRules()));
    }
    assertThat(acted).contains("LongPaths", "Folding");
  }

  @Test
  void hittingSets() throws IOException {
    for (int i = 0; i < 60; i++) {
      Cover sets =
          i % 2 == 0 ? Covers.cliquesWithExits(random) : Covers.random(random, 40, 45, 2, 3);
      RuleSet rules = i % 4 == 0 ? Rules.named("ClauseGadget") : anyRules();
      assertRoundTrip(Pipeline.reduce(Instance.hittingSet("sets", sets), rules));
    }
    assertThat(acted).contains("ClauseGadget", "Folding");
  }

  @Test
  void rulesThatWereCutShort() throws IOException {
    Instance roads = Instance.of("roads", Generators.roadLike(2000, 1));
    Thread.currentThread().interrupt();
    Reduction stopped = Pipeline.reduce(roads, Budget.unlimited());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.isComplete()).isFalse();
    assertRoundTrip(stopped);
  }

  @Test
  void rulesOfOnesOwnThatAddColumnsAndVertices() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Set<String> done = new HashSet<>();
      Rule twin =
          Rule.atEachVertex(
              "Twin",
              (state, v) -> {
                if (!state.isCovered(v) && !state.isRedundant(v) && done.add("twin")) {
                  int[] closed =
                      IntStream.concat(IntStream.of(v), IntStream.of(state.neighbours(v)))
                          .toArray();
                  int added = state.addVertex(closed);
                  state.lift(0, set -> replace(added, v, set));
                }
              });
      Rule copy =
          Rule.atEachColumn(
              "Copy",
              (cover, column) -> {
                if (done.size() < 9 && cover.columnSize(column) > 0 && done.add("" + column)) {
                  int added = cover.addColumn(cover.rowsOf(column));
                  cover.dropColumn(column).lift(0, set -> replace(added, column, set));
                }
              });
      Instance instance = oddlyLabelled(Generators.nearRegular(40, 4, seed));
      assertRoundTrip(Pipeline.reduce(instance, anyRules().plusFirst(twin).plus(copy)));
    }
    assertThat(acted).contains("Twin", "Copy");
  }

  private static void replace(int added, int original, Set<Integer> set) {
    if (set.remove(added)) {
      set.add(original);
    }
  }

  @Test
  void aVeryLongPathTakesLinearRoom() throws IOException {
    int n = 30_000;
    var builder = Graph.builder(n);
    IntStream.range(1, n).forEach(v -> builder.addEdge(v - 1, v));
    builder.addEdge(0, 2).addEdge(0, 3).addEdge(n - 1, n - 3).addEdge(n - 1, n - 4);
    assertRoundTrip(
        Pipeline.reduce(Instance.of("long", builder.build()), Rules.named("LongPaths")));
    assertThat(acted).contains("LongPaths");
    assertThat(folder.toFile().listFiles()[0].length()).isBetween(5L * n, 8L * n);
  }

  @Test
  void aSolutionLiftsUnderEitherNamesOfTheColumns() {
    Instance instance = oddlyLabelled(Generators.roadLike(100, 5));
    Reduction reduction = Pipeline.reduce(instance, Rules.named("Folding", "ColumnDominance"));
    Outputs.save(reduction, file("kernel.hgr"));
    Outputs.save(Instance.of(reduction.kernel()), file("same.hgr"));
    assertThat(folder.resolve("same.hgr")).hasSameTextualContentAs(folder.resolve("kernel.hgr"));
    Solution numbered = Pipeline.solve(Inputs.read(file("kernel.hgr")));
    Solution labelled = Pipeline.solve(Instance.of(reduction.kernel()));
    int optimum = Pipeline.solve(instance).size();
    assertThat(numbered.size()).isPositive();
    assertThat(Inputs.lift(instance, file("kernel.hgr"), numbered)).hasSize(optimum);
    assertThat(Inputs.lift(instance, file("kernel.hgr"), labelled)).hasSize(optimum);
    for (String name : List.of("set.sol", "set.csv", "set.json")) {
      Outputs.save(numbered, file(name));
      assertThat(Inputs.lift(instance, file("kernel.hgr"), file(name))).hasSize(optimum);
    }
  }

  @Test
  void everyLabelIsReadBack() throws IOException {
    Outputs.save(Pipeline.reduce(oddlyLabelled(Generators.cycle(20)), Rules.none()), file("k.hgr"));
    try (var in = Files.newInputStream(folder.resolve("k.hgr"))) {
      Graph labels = KernelReader.read(in, "k.hgr").labels;
      assertThat(IntStream.range(0, 20).mapToObj(labels::label)).containsAll(ODD);
    }
  }

  @Test
  void theOrderInWhichAFileListsTheEdgesDoesNotMatter() {
    Instance roads = Instance.of("roads", Generators.roadLike(100, 5));
    Reduction reduction = Pipeline.reduce(roads, Rules.named("Folding", "ColumnDominance"));
    Outputs.save(reduction, file("kernel.hgr"));
    Outputs.save(roads, file("roads.csv"));
    Instance reordered = Inputs.read(file("roads.csv"));
    assertThat(IntStream.range(0, 100))
        .anyMatch(v -> !reordered.graph().label(v).equals(roads.graph().label(v)));
    Solution solution = Pipeline.solve(Inputs.read(file("kernel.hgr")));
    assertThat(Inputs.lift(reordered, file("kernel.hgr"), solution))
        .containsExactlyInAnyOrderElementsOf(reduction.lift(solution));
  }

  @Test
  void aCoverThatIsNoKernelIsSavedBare() {
    Cover cover = Cover.of(3, new int[] {0, 2});
    Outputs.save(cover, file("a.hgr"));
    Outputs.save(cover, file("a.wcnf"));
    assertThat(folder.resolve("a.hgr")).hasContent("p hs 3 1\n1 3");
    assertThat(folder.resolve("a.wcnf")).hasContent("c offset 0\nh 1 3 0\n1 -1 0\n1 -2 0\n1 -3 0");
  }
}
