package org.domset.optima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Rules;
import org.domset.Solvers;
import org.domset.cover.Cover;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.graph.InputException;
import org.domset.optima.Optima.Membership;
import org.domset.run.Budget;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OptimaTest {
  private static final Budget AMPLE = Budget.steps(20_000_000);
  private static final Instance PATH = Instance.of("path", Graph.parse("a-b b-c c-d d-e"));

  static List<List<String>> pairsOfFeatures() {
    return Questions.pairs();
  }

  @ParameterizedTest
  @MethodSource("pairsOfFeatures")
  void allAgreesWithBruteForce(List<String> features) {
    SplittableRandom random = new SplittableRandom(features.hashCode());
    for (int i = 0; i < 10; i++) {
      Instance instance = Questions.solvable(features, random);
      List<List<String>> truth = Questions.optima(instance);
      Optima optima = Optima.of(instance, AMPLE, Options.seed(i));
      assertThat(optima.undecided()).isEmpty();
      assertNothingIsWrong(optima, truth);
      assertThat(optima.count()).hasValue(BigInteger.valueOf(truth.size()));
      assertThat(optima.unique()).hasValue(truth.size() == 1);
      assertThat(optima.list(Integer.MAX_VALUE)).containsExactlyInAnyOrderElementsOf(truth);
    }
  }

  @Test
  void tinyStepLimitsLeaveVerticesUndecidedButAreNeverWrong() {
    SplittableRandom random = new SplittableRandom(1);
    int partly = 0;
    for (int i = 0; i < 50; i++) {
      Instance instance = Questions.solvable(List.of(i % 2 == 0 ? "plain" : "costs"), random);
      List<List<String>> truth = Questions.optima(instance);
      for (int steps = 0; steps < 200; steps = 3 * steps + 5) {
        Optima optima = Optima.of(instance, Budget.steps(steps));
        assertNothingIsWrong(optima, truth);
        assertThat(optima.list(5)).doesNotHaveDuplicates().isSubsetOf(truth);
        if (optima.solution().isOptimal() && !optima.undecided().isEmpty()) {
          partly++;
          assertThat(optima.notes()).anyMatch(note -> note.contains("the budget ran out"));
          assertThat(optima.list(Integer.MAX_VALUE, AMPLE)).hasSameElementsAs(truth);
        }
      }
    }
    assertThat(partly).isGreaterThan(30);
  }

  private static void assertNothingIsWrong(Optima optima, List<List<String>> truth) {
    Graph graph = optima.instance().graph();
    for (int v = 0; v < graph.vertexCount(); v++) {
      String label = graph.label(v);
      long count = truth.stream().filter(set -> set.contains(label)).count();
      Membership some = count == truth.size() ? Membership.ALWAYS : Membership.SOMETIMES;
      assertThat(optima.membership(label))
          .isIn(count == 0 ? Membership.NEVER : some, Membership.UNDECIDED);
    }
    assertThat(optima.count().map(BigInteger::intValueExact).orElse(truth.size()))
        .isEqualTo(truth.size());
    assertThat(optima.unique()).isIn(Optional.empty(), Optional.of(truth.size() == 1));
  }

  @Test
  void largerGraphsAgreeWithTwoSolvesForEachVertex() {
    for (int seed = 0; seed < 4; seed++) {
      Instance plain = Instance.of("g", Generators.random(50, 85, seed));
      // The last costs are too large to be multiplied, so each vertex gets a search of its own.
      int base = new int[] {0, 0, 1, 1 << 30}[seed];
      Instance instance = seed == 0 ? plain : plain.withCosts(v -> base + Integer.parseInt(v) % 3);
      Optima optima = Optima.of(instance, AMPLE);
      double least = optima.solution().cost();
      for (int v = 1; v <= 50; v++) {
        boolean with = Pipeline.solve(instance.withSelected(v), AMPLE).cost() == least;
        boolean without =
            instance.graph().degree(v - 1) > 0
                && Pipeline.solve(instance.withRedundant(v), AMPLE).cost() == least;
        assertThat(optima.membership(v))
            .isEqualTo(
                !with ? Membership.NEVER : without ? Membership.SOMETIMES : Membership.ALWAYS);
      }
    }
  }

  @Test
  void theTablesCountAsManyAsTheListHas() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 8; i++) {
      Optima optima = Optima.of(Instance.of(Covers.strip(random, 4, 8, 1)), AMPLE);
      assertThat(optima.sets())
          .doesNotHaveDuplicates()
          .hasSize(optima.count().orElseThrow().intValueExact());
    }
  }

  @Test
  void aPieceThatIsTooWideForTheTablesIsDivided() {
    // Each of three hubs lies in 80 rows. An optimum is any two of them.
    int[][] rows = new int[120][];
    Arrays.setAll(rows, row -> new int[] {row % 3, (row + 1) % 3, 3 + row});
    Instance hubs = Instance.of(Cover.of(123, rows));
    assertThat(Optima.of(hubs, AMPLE).count()).hasValue(BigInteger.valueOf(3));
    // In a clique of 70, the rows are the edges, and an optimum lacks any one vertex.
    List<int[]> edges = new ArrayList<>();
    IntStream.range(0, 70)
        .forEach(u -> IntStream.range(0, u).forEach(v -> edges.add(new int[] {u, v})));
    Instance clique = Instance.of(Cover.of(70, edges.toArray(int[][]::new)));
    assertThat(Optima.of(clique, AMPLE).count()).hasValue(BigInteger.valueOf(70));
  }

  @Test
  void aHugeCountIsExactAndItsListIsLazy() {
    GraphBuilder pairs = Graph.builder(400);
    IntStream.range(0, 200).forEach(i -> pairs.addEdge(2 * i, 2 * i + 1));
    Optima optima = Optima.of(Instance.of("pairs", pairs.build()), AMPLE);
    assertThat(optima.count()).hasValue(BigInteger.TWO.pow(200));
    assertThat(optima.sets().limit(20).toList()).doesNotHaveDuplicates().isEqualTo(optima.list(20));
    assertThat(optima)
        .hasToString("pairs: about 1.60e60 optima of size 200; 0 always, 400 sometimes, 0 never");
  }

  @Test
  void aVertexThatCostsNothingMayBeSpare() {
    Instance star = Instance.of("star", Graph.parse("a-b a-c"));
    Optima optima = Optima.of(star.withCosts(Map.of("a", 0.5, "b", 0, "c", 1)), AMPLE);
    assertThat(optima.sets()).containsExactly(List.of("a"), List.of("a", "b"));
    assertThat(optima).hasToString("star: 2 optima of cost 0.5; 1 always, 1 sometimes, 1 never");
  }

  @Test
  void theEmptyGraphHasOneOptimum() {
    Optima optima = Optima.of(Instance.of("empty", Graph.builder(0).build()), AMPLE);
    assertThat(optima.count()).hasValue(BigInteger.ONE);
    assertThat(optima.sets()).containsExactly(List.of());
  }

  @Test
  void withoutAProofAllIsUndecided() {
    Instance hard = Instance.of("hard", Generators.random(200, 600, 1));
    Optima optima = Optima.of(hard, Budget.steps(0), Rules.none(), Solvers.exact());
    assertThat(optima.undecided()).hasSize(200);
    assertThat(optima.unique()).isEmpty();
    assertThat(optima.list(3)).isEmpty();
    assertThat(optima.notes()).anyMatch(note -> note.contains("the optimum is not proved"));
    assertThatThrownBy(() -> optima.sets().findFirst()).isInstanceOf(CancellationException.class);
  }

  @Test
  void anInterruptKeepsWhatIsKnownAndStaysSet() {
    Optima optima =
        Optima.of(
            Instance.of("grid", Generators.grid(12, 12)),
            Budget.unlimited(),
            Options.onProgress(
                progress -> {
                  if (progress.phase().startsWith("classifying")) {
                    Thread.currentThread().interrupt();
                  }
                }));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(optima.solution().isOptimal()).isTrue();
    assertThat(optima.notes()).anyMatch(note -> note.contains("interrupted"));
  }

  @Test
  void otherQuestionsAreRefusedByName() {
    for (Instance other :
        List.of(PATH.connected(), PATH.independent(), PATH.dominatedTimes(2), PATH.atMost(1))) {
      assertThatThrownBy(() -> Optima.of(other))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("optima is not written for " + other.question());
    }
    assertThatThrownBy(() -> Optima.of(PATH, AMPLE).list(-1)).hasMessageContaining("is -1");
  }
}
