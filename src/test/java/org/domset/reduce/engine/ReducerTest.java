package org.domset.reduce.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.domset.testing.States.once;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Rules;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.reduce.Change;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.junit.jupiter.api.Test;

class ReducerTest {
  private static final List<Rule> RULES = Rules.paper().minus("SmallExact").rules();

  private static GraphStage reduce(Snapshot start, boolean recording, Run run) {
    return new Reducer(start, RULES, recording, run).reduce();
  }

  private static Snapshot road(int n, long seed) {
    return Instance.of("road", Generators.roadLike(n, seed)).snapshot();
  }

  private static List<String> describe(Snapshot state) {
    List<String> lines = new ArrayList<>();
    for (int v = 0; v < state.graph().vertexCount(); v++) {
      lines.add(
          List.of(state.isCovered(v), state.isRedundant(v), state.isSelected(v))
              + Arrays.toString(state.graph().neighbours(v)));
    }
    return lines;
  }

  @Test
  void lookingOnlyAtChangesMissesNothing() {
    for (int seed = 0; seed < 4; seed++) {
      Snapshot stage = reduce(road(4000, seed), false, Run.start(Budget.unlimited())).snapshot();
      assertThat(stage.graph().edgeCount()).isPositive();
      assertThat(new Reducer(stage, RULES, false, Run.start(Budget.unlimited())).passOnce())
          .isFalse();
    }
  }

  @Test
  void theStepsReplayToTheKernel() {
    GraphStage recorded = reduce(road(Numbering.LARGE, 1), true, Run.start(Budget.unlimited()));
    GraphStage silent = reduce(road(Numbering.LARGE, 1), false, Run.start(Budget.unlimited()));
    List<Step> steps = recorded.steps();
    assertThat(describe(steps.get(steps.size() - 1).after()))
        .isEqualTo(describe(silent.snapshot()));
    assertThat(steps.stream().mapToInt(Step::offset).sum()).isEqualTo(silent.offset());
    assertThat(steps)
        .hasSize(
            silent.effects().stream()
                .filter(e -> !e.rule().equals("Encoding"))
                .mapToInt(RuleEffect::hits)
                .sum());
    assertThat(steps).noneMatch(step -> step.reason().contains("{"));
    assertThat(silent.steps()).isEmpty();
    int witness = steps.get(0).roles().get("witness").get(0);
    assertThat(steps.get(0).changes())
        .anyMatch(c -> c.kind() == Change.Kind.COVER && c.vertex() == witness);
  }

  @Test
  void aReductionThatIsCutShortIsStillValid() {
    Instance road = Instance.of("road", Generators.roadLike(300, 2));
    for (int steps = 0; steps < 3000; steps += 47) {
      Run run = Run.start(Budget.steps(steps));
      GraphStage stage = reduce(road.snapshot(), false, run);
      int[] all = IntStream.range(0, stage.kernel().columnCount()).toArray();
      assertThat(run.isOver()).isTrue();
      assertThat(road.cover().isCoveredBy(stage.lift(all))).isTrue();
    }
  }

  @Test
  void reasonsShowLabelsAndRoles() {
    Step step =
        once(
                "0-1 1-2 2-3",
                s ->
                    s.because("{v} serves {all}, so {v} is in; {x} is no role", 1)
                        .role("all", 0, 1, 2)
                        .select(1))
            .steps()
            .get(0);
    assertThat(step.reason()).isEqualTo("1 serves 0, 1 and 2, so 1 is in; {x} is no role");
    assertThat(step.roles()).containsOnlyKeys("v", "all");
  }

  @Test
  void misuseNamesTheRuleAndTheVertex() {
    assertThatThrownBy(() -> once("0-1 R=0", s -> s.select(0)))
        .hasMessage("Test selected vertex 0, which is redundant.");
    assertThatThrownBy(() -> once("0-1", s -> s.forbid(0, 1)))
        .hasMessageContaining("has no candidate left");
    assertThatThrownBy(() -> once("0-1", s -> s.lift(0, set -> s.degree(0))).lift(new int[] {0}))
        .hasMessageContaining("In a lifting");
  }

  @Test
  void adjacencyAgreesWithAMatrix() {
    int n = 45;
    Graph graph = Generators.random(n, 400, 1);
    Adjacency adjacency = new Adjacency(graph, new Numbering(graph, false));
    boolean[][] flipped = new boolean[n][n];
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      int u = random.nextInt(n);
      int v = (u + random.nextInt(1, n)) % n;
      boolean present = graph.hasEdge(u, v) != flipped[u][v];
      assertThat(adjacency.hasEdge(u, v)).isEqualTo(present);
      if (present) {
        adjacency.removeAt(u, adjacency.positionOf(u, v));
      } else {
        adjacency.add(u, v);
      }
      flipped[u][v] = !flipped[u][v];
      flipped[v][u] = flipped[u][v];
    }
  }
}
