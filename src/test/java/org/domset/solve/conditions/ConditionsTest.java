package org.domset.solve.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Rules;
import org.domset.Solution;
import org.domset.Solvers;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.run.Budget;
import org.domset.run.Option;
import org.domset.run.Progress;
import org.domset.run.Run;
import org.junit.jupiter.api.Test;

/** What a user sees of the questions that are no covers, and their searches on larger graphs. */
class ConditionsTest {
  private static final Budget SHORT = Budget.steps(40_000);
  private static final Instance PATH = Instance.of("path", Graph.parse("a-b b-c c-d d-e"));
  private static final Instance GRID = Instance.of("grid", Generators.grid(14, 14));
  private static final List<Instance> ON_GRID =
      List.of(GRID.dominatedTimes(2), GRID.connected(), GRID.independent(), GRID.atMost(40));

  @Test
  void anImpossibleRequestNamesTheVerticesAtFault() {
    assertRefused(PATH.dominatedTimes(3), "a, e cannot be dominated 3 times");
    assertRefused(PATH.atMost(1).withSelected("b", "e"), "b, e, are over the limit by 1");
    assertRefused(PATH.independent().withSelected("a", "c", "d"), "edges join c, d");
    assertRefused(PATH.independent().withSelected("c").withRedundant("e"), "e cannot be dominated");
    assertRefused(PATH.connected().withRedundant("c"), "connected to a cannot dominate d, e");
    assertRefused(PATH.connected().withRedundant("c").withSelected("a", "e"), "joins a and e");
  }

  @Test
  void aMissingIndependentSetIsProvedOrAdmitted() {
    Instance middle =
        Instance.of("p", Graph.parse("a-b b-c c-d")).independent().selectOnly("b", "c");
    assertRefused(
        middle, "has no solution: no independent set dominates all vertices. The best try misses");
    assertThatThrownBy(() -> Pipeline.solve(middle, Budget.steps(0)))
        .hasMessageContaining("found within the budget, and there may be none");
  }

  @Test
  void whatNeedsACoverOrALimitIsRefusedByName() {
    assertThatThrownBy(() -> Pipeline.reduce(PATH.connected()))
        .hasMessageContaining("connected domination cannot be written as a cover");
    assertThatThrownBy(PATH.atMost(1)::cover).hasMessageContaining("best coverage cannot");
    Instance wanting = PATH.withDemands(Map.of("a", 1, "b", 0, "c", 0, "d", 0, "e", 2.5));
    assertRefused(wanting, "demands count only under a limit");
    assertRefused(wanting.connected(), "demands count only under a limit");
    assertThat(Pipeline.solve(wanting.atMost(1), SHORT).covered()).isEqualTo(2.5);
  }

  @Test
  void whySaysWhatAVertexIsNeededFor() {
    assertThat(why(PATH.connected(), "c")).contains("Without it, the set would fall apart.");
    assertThat(why(PATH.dominatedTimes(2), "a"))
        .contains("a and b would lack a dominator", "dominated by itself and b");
    assertThat(why(PATH.independent().withSelected("b"), "a"))
        .contains("cannot join the set beside b");
    Instance one = PATH.atMost(1).selectOnly("b");
    assertThat(why(one, "b")).contains("would cover 3 less");
    assertThat(why(one, "e")).contains("No selected vertex reaches it.");
  }

  @Test
  void notesSayWhoSitsOut() {
    assertThat(Pipeline.solve(PATH.connected(), SHORT, Solvers.greedy()).notes())
        .satisfiesExactly(
            note -> assertThat(note).startsWith("The rules were left out").contains("connected"),
            note -> assertThat(note).startsWith("The solver greedy was left out"));
    assertThat(Pipeline.solve(PATH.connected(), SHORT, Rules.none()).notes()).isEmpty();
  }

  @Test
  void aSeedAndAStepLimitRepeatASolveThatReportsItsProgress() {
    for (Instance instance : ON_GRID) {
      List<Progress> heard = new ArrayList<>();
      Option[] options = {
        SHORT, Rules.none(), Solvers.heuristic(), Options.seed(7), Options.onProgress(heard::add)
      };
      Solution solution = Pipeline.solve(instance, options);
      assertThat(Pipeline.solve(instance, options).labels()).isEqualTo(solution.labels());
      Progress first = solution.history().get(0);
      Progress last = solution.history().get(solution.history().size() - 1);
      assertThat(heard).contains(first);
      assertThat(Math.abs(last.objective() - last.objectiveBound()))
          .isLessThan(Math.abs(first.objective() - first.objectiveBound()));
      assertThat(last.size()).isEqualTo(solution.size());
    }
  }

  @Test
  void anInterruptEndsASolveWithoutALimit() {
    Option interrupting = Options.onProgress(progress -> Thread.currentThread().interrupt());
    for (Instance instance : ON_GRID) {
      Solution solution = Pipeline.solve(instance, Budget.unlimited(), interrupting);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(solution.status()).isEqualTo(Solution.Status.INTERRUPTED);
      assertThat(instance.verify(solution.labels()).isValid()).isTrue();
    }
  }

  @Test
  void eachSearchAloneBeatsTheGreedySet() {
    for (Instance instance : ON_GRID.subList(0, 3)) {
      assertImproves(instance, best -> new Annealing(best, Run.start(SHORT)).search());
      assertImproves(instance, best -> new Weighting(best, Run.start(SHORT)).search());
    }
    assertImproves(GRID.atMost(40), best -> new Relocation(best, Run.start(SHORT)).search());
    assertImproves(GRID.connected(), best -> new Rewiring(best, Run.start(SHORT)).search());
  }

  @Test
  void aCurveRisesEvenOnATinyBudget() {
    List<Solution> curve =
        Pipeline.coverageCurve(GRID.withSelected(1, 2, 3), 60, Budget.steps(3000));
    assertThat(curve).hasSize(58);
    assertThat(curve.stream().map(Solution::covered).toList()).isSorted();
    assertThat(curve.stream().map(Solution::coveredBound).toList()).isSorted();
    assertThat(curve).allMatch(each -> each.instance().verify(each.labels()).isValid());
  }

  private static void assertImproves(Instance instance, Consumer<Best> search) {
    Best best =
        new Best(
            instance.question().task("grid"), instance.question().limit().orElse(Long.MAX_VALUE));
    best.start(new int[0]);
    long greedy = best.standing().value();
    search.accept(best);
    assertThat(best.standing().value()).as("%s", instance.question()).isLessThan(greedy);
    assertThat(instance.question().verify(best.task.toGraph(best.standing().set())).isEmpty())
        .isTrue();
  }

  private static String why(Instance instance, String label) {
    return Pipeline.solve(instance, SHORT).why(label).toString();
  }

  private static void assertRefused(Instance instance, String words) {
    assertThatThrownBy(() -> Pipeline.solve(instance, SHORT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
