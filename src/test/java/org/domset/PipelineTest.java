package org.domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import org.domset.Solution.Status;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.catalogue.StandIns;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.RuleException;
import org.domset.reduce.RuleSet;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.exact.SmallSolver;
import org.domset.testing.Covers;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static final Settings EXACT =
      Settings.of(new SmallSolver().trusted(), Budget.steps(50_000_000));
  private static final Instance GRID = Instance.of("grid", Generators.grid(12, 12));

  private static Solver solver(BiConsumer<Incumbent, Run> body) {
    return new Solver() {
      @Override
      public String name() {
        return "test";
      }

      @Override
      public void solve(Incumbent incumbent, Run run) {
        body.accept(incumbent, run);
      }
    };
  }

  /** Some of the rules, so that no strong rule hides the interplay of the others. */
  private static RuleSet someRules(SplittableRandom random) {
    RuleSet rules = Rules.all();
    for (String name : Rules.all().names()) {
      rules = random.nextInt(name.equals("SmallExact") ? 1 : 2) == 0 ? rules.minus(name) : rules;
    }
    return rules;
  }

  @Test
  void anyMixOfRulesKeepsTheOptimum() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 400; i++) {
      int n = random.nextInt(6, 14);
      Graph graph = Generators.random(n, random.nextInt(n - 2, 2 * n), i);
      Solution solution = Pipeline.solve(Instance.of("g" + i, graph), EXACT, someRules(random));
      assertThat(solution.isOptimal()).isTrue();
      assertThat(solution.size()).as("%s", solution).isEqualTo(Covers.optimum(Covers.of(graph)));
    }
  }

  @Test
  void rulesKeepTheOptimumBeyondBruteForce() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 60; i++) {
      Graph graph =
          i % 3 == 0
              ? Generators.vertexCoverGadget(Generators.random(30, 45, i))
              : Generators.shuffled(Generators.roadLike(150, i), i);
      Instance instance = Instance.of("g" + i, graph);
      Solution plain = Pipeline.solve(instance, EXACT, Rules.none());
      Solution reduced = Pipeline.solve(instance, EXACT, someRules(random));
      assertThat(plain.isOptimal() && reduced.isOptimal()).isTrue();
      assertThat(reduced.size()).isEqualTo(plain.size());
    }
  }

  @Test
  void theTableOfRulesAddsUp() {
    Graph graph = StandIns.graph("road", 3);
    int n = graph.vertexCount();
    Reduction reduction =
        Pipeline.reduce(Instance.of("road", graph), Rules.all().minus("SmallExact"));
    List<RuleEffect> effects = reduction.effects();
    assertThat(reduction.kernel().columnCount())
        .isPositive()
        .isEqualTo(n - effects.stream().mapToInt(RuleEffect::columns).sum());
    assertThat(reduction.kernel().rowCount())
        .isEqualTo(n - effects.stream().mapToInt(RuleEffect::rows).sum());
    assertThat(reduction.offset()).isEqualTo(effects.stream().mapToInt(RuleEffect::offset).sum());
    assertThat(reduction.remainder().graph().edgeCount())
        .isEqualTo(graph.edgeCount() - effects.stream().mapToInt(RuleEffect::edges).sum());
  }

  @Test
  void aLongPathAndALargeStarNeedNoDeepStack() {
    Settings settings = EXACT.with(Rules.paper());
    assertThat(Pipeline.solve(Instance.of("path", Generators.path(60_000)), settings).size())
        .isEqualTo(20_000);
    assertThat(Pipeline.solve(Instance.of("star", Generators.star(60_000)), settings).size())
        .isEqualTo(1);
    Reduction blocks =
        Pipeline.reduce(
            Instance.of("path", Generators.path(30_000)), Rules.named("ArticulationPoint"));
    assertThat(blocks.kernel().columnCount()).isLessThan(5);
  }

  @Test
  void theEmptyGraphHasTheEmptySolution() {
    Solution solution = Pipeline.solve(Instance.of("empty", Graph.parse("")));
    assertThat(solution.labels()).isEmpty();
    assertThat(solution.isOptimal()).isTrue();
  }

  @Test
  void withoutStepsTheAnswerIsValidButNotCalledOptimal() {
    Solution solution = Pipeline.solve(GRID, Budget.steps(0), Rules.none());
    assertThat(GRID.verify(solution.labels()).isValid()).isTrue();
    assertThat(solution.status()).isEqualTo(Status.OUT_OF_BUDGET);
    assertThat(solution.lowerBound()).isBetween(1, 35);
  }

  @Test
  void anInterruptGetsAnAnswerFromASolverThatIgnoresIt() {
    Thread caller = Thread.currentThread();
    Semaphore release = new Semaphore(0);
    Solver deaf =
        solver(
            (incumbent, run) -> {
              caller.interrupt();
              release.acquireUninterruptibly();
            });
    Solution solution = Pipeline.solve(GRID, deaf, Budget.unlimited(), Rules.none());
    release.release();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(GRID.verify(solution.labels()).isValid()).isTrue();
  }

  @Test
  void runningOutOfHeapStillGivesASet() {
    Solver greedyForMemory =
        solver(
            (incumbent, run) -> {
              throw new OutOfMemoryError();
            });
    Solution solution = Pipeline.solve(GRID, greedyForMemory, Rules.none());
    assertThat(solution.status()).isEqualTo(Status.UNPROVED);
    assertThat(solution.notes()).singleElement().asString().contains("-Xmx");
  }

  @Test
  void progressIsReportedOnTheCallingThread() {
    List<Thread> threads = new ArrayList<>();
    Pipeline.solve(
        GRID,
        Budget.steps(0),
        Rules.none(),
        Options.onProgress(p -> threads.add(Thread.currentThread())));
    assertThat(threads).isNotEmpty().containsOnly(Thread.currentThread());
  }

  @Test
  void theResultIsNeverWorseThanTheStart() {
    Solution good =
        Pipeline.solve(GRID, Solvers.localSearch(), Budget.steps(100_000), Rules.none());
    Settings idle = Settings.of(Budget.steps(0), Rules.paper().minus("SmallExact"));
    assertThat(Pipeline.solve(GRID, idle).size()).isGreaterThan(good.size());
    assertThat(Pipeline.solve(GRID, idle, Options.startFrom(good)).size())
        .isLessThanOrEqualTo(good.size());
    assertThat(Pipeline.solve(GRID, idle, Options.startFrom(List.of(1, 2))).notes())
        .anyMatch(note -> note.contains("repaired"));
  }

  @Test
  void aProofDoesNotRestOnAnUntrustedRule() {
    Instance petersen = Instance.of("petersen", Generators.named("petersen"));
    Rule mine = Rule.onWholeGraph("Mine", Rules.get("SmallExact")::apply);
    Instance desargues = Instance.of("desargues", Generators.named("desargues"));
    Solution doubted = Pipeline.solve(desargues, mine);
    assertThat(doubted.status()).isEqualTo(Status.OPTIMAL_IF_RULES_ARE_SAFE);
    assertThat(doubted.lowerBound()).isLessThan(doubted.size());
    assertThat(Pipeline.solve(desargues, mine.trusted()).isOptimal()).isTrue();
    Rule wrong = Rule.onWholeGraph("Wrong", s -> s.select(s.vertices()));
    assertThatThrownBy(() -> Pipeline.solve(petersen, wrong))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining("check(rule)");
  }

  @Test
  void aRuleThatLetsAWrongSetThroughIsCaught() {
    Rule wrong = Rule.atEachVertex("Careless", (state, u) -> state.exempt(u));
    assertThatThrownBy(() -> Pipeline.solve(GRID, wrong))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining("Not dominated");
  }

  @Test
  void aJGraphTGraphIsAnsweredInItsOwnVertices() {
    org.jgrapht.Graph<Object, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    List.<Object>of("7", 7, "x").forEach(graph::addVertex);
    graph.addEdge("7", 7);
    graph.addEdge("x", 7);
    assertThat(Pipeline.solve(graph)).isEqualTo(Set.of(7));
  }

  @Test
  void laterOptionsOverrideEarlierOnesOfTheirKind() {
    Settings settings =
        Settings.of(Budget.seconds(5), Budget.steps(9), Options.seed(1))
            .with(Budget.seconds(7), Options.seed(2));
    assertThat(settings).hasToString("auto, rules all, 7 s or 9 steps, seed 2");
    assertThat(Settings.of(Budget.steps(9)).budget().timeLimit()).isEmpty();
    assertThat(settings.with(Budget.unlimited()).budget()).isEqualTo(Budget.unlimited());
  }

  @Test
  void unknownNamesListTheKnownOnes() {
    assertThatThrownBy(() -> Solvers.named("magic"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("local-search");
    assertThatThrownBy(() -> Rules.named("RuleOne,Magic"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("LongPaths");
    assertThat(Rules.named("ruleone, folding").names()).containsExactly("RuleOne", "Folding");
  }
}
