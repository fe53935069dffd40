package org.domset.reduce.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.domset.testing.States.once;
import static org.domset.testing.States.redundant;
import static org.domset.testing.States.selected;

import java.util.List;
import org.domset.reduce.Change;
import org.domset.reduce.RuleException;
import org.domset.reduce.engine.GraphStage;
import org.domset.reduce.shapes.Chain;
import org.domset.solve.exact.SmallSolver;
import org.junit.jupiter.api.Test;

/** What each rule does on the state that illustrates it. */
class ExamplesTest {
  @Test
  void deletionDropsEdgesWithinAClass() {
    GraphStage kernel = once("0-1 1-2 2-3 3-4 4-0 C=0,1 R=2,3", state -> {});
    assertThat(kernel.steps().get(0).changes())
        .containsExactly(
            new Change(Change.Kind.DROP_EDGE, 0, 1), new Change(Change.Kind.DROP_EDGE, 2, 3));
  }

  @Test
  void coveredLeafForbidsOrSelects() {
    assertThat(redundant(once("0-1 1-2 C=0", new CoveredLeaf()))).containsExactly(0);
    assertThat(selected(once("0-1 C=0 R=1", new CoveredLeaf()))).containsExactly(0);
  }

  @Test
  void coveredLeafSkipsSelectedVertices() {
    GraphStage kernel =
        once("0-1 1-2 2-3", state -> new CoveredLeaf().apply(state.select(0).exempt(3)));
    assertThat(selected(kernel)).contains(0);
    assertThat(redundant(kernel)).doesNotContain(0);
  }

  @Test
  void subsetRuleLooksBeyondTheNeighboursOfACoveredVertex() {
    GraphStage kernel = once("0-1 0-2 1-3 2-3 C=0", state -> SubsetRule.applyAt(state, 0));
    assertThat(redundant(kernel)).containsExactly(0);
    assertThat(kernel.steps().get(0).roles()).containsEntry("v", List.of(3));
  }

  @Test
  void ruleOnePicksTheHigherTwin() {
    assertThat(selected(once("0-1 0-2 0-3 1-2 2-3 3-4", new RuleOne()))).containsExactly(2, 3);
  }

  @Test
  void subsetRuleTwoForbidsAndMaySelect() {
    GraphStage square = once("0-2 0-3 1-2 1-3", state -> SubsetRuleTwo.applyAt(state, 0, 1));
    assertThat(redundant(square)).containsExactly(2, 3);
    assertThat(selected(square)).isEmpty();

    GraphStage house = once("0-2 0-3 0-4 1-2 1-3 2-4", state -> SubsetRuleTwo.applyAt(state, 0, 1));
    assertThat(redundant(house)).containsExactly(2, 3, 4);
    assertThat(house.steps().get(0).roles()).containsEntry("forced", List.of(0));
  }

  @Test
  void redundantTwinsKeepsOne() {
    GraphStage kernel = once("0-2 0-3 1-2 1-3 R=2,3", new RedundantTwins());
    assertThat(kernel.snapshot().isCovered(3)).isTrue();
    assertThat(kernel.snapshot().isCovered(2)).isFalse();
  }

  @Test
  void isolatedSelectsAllAtOnce() {
    assertThat(selected(once("0-1 0-2 1-3 2-3 R=1,2", new Isolated()))).containsExactly(0, 3);
  }

  @Test
  void aStateWithoutSolutionFailsLoudly() {
    assertThatThrownBy(() -> once("0-1 R=0,1", new Isolated()))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining("no candidate");
  }

  @Test
  void redundantCoverCutsTheCoveredNeighbourOff() {
    GraphStage kernel = once("0-1 0-2 1-2 1-3 3-4 C=3 R=0", new RedundantCover());
    assertThat(kernel.steps()).hasSize(1);
    assertThat(kernel.steps().get(0).changes())
        .containsExactly(new Change(Change.Kind.REMOVE_EDGE, 3, 1));
  }

  @Test
  void vertexCoverSelectsTheClique() {
    String state = "0-1 0-2 1-2 0-3 1-3 0-4 2-4 1-5 2-5 R=3,4,5";
    assertThat(selected(once(state, s -> VertexCover.applyAt(s, 0)))).containsExactly(1, 2);
  }

  @Test
  void smallExactNeedsNoRowsForTheBase() {
    String state = "0-1 0-2 1-2 1-3 2-3 R=0";
    assertThat(once(state, s -> {}).kernel().rowCount()).isEqualTo(2);
    assertThat(selected(once(state, new SmallExact(SmallSolver::optimum)))).containsExactly(1);
  }

  @Test
  void articulationPointLeavesTheCutVertexUncovered() {
    ArticulationPoint rule = new ArticulationPoint(SmallSolver::optimum);
    GraphStage kernel = once("0-1 1-2 2-3 3-0 0-4", state -> rule.applyAt(state, 0, 1, v -> true));
    assertThat(selected(kernel)).containsExactly(2);
    assertThat(kernel.snapshot().isCovered(0)).isFalse();
  }

  @Test
  void longPathsSolvesAPendantPath() {
    String state = "0-1 1-2 2-3 3-4 3-5 4-5";
    assertThat(selected(once(state, s -> LongPaths.applyTo(s, Chain.through(s, 0)))))
        .containsExactly(1);
  }

  @Test
  void longPathsSolvesACycle() {
    String state = "0-1 1-2 2-3 3-0 0-4";
    assertThat(selected(once(state, s -> LongPaths.applyTo(s, Chain.through(s, 2)))))
        .containsExactly(2);
  }

  @Test
  void longPathsSelectsTheMiddleOfAnEnclosedTriple() {
    String state = "0-1 1-2 2-3 3-4 4-5 5-0 C=0,4";
    int[] chain = {5, 0, 1, 2, 3, 4, 5};
    assertThat(selected(once(state, s -> LongPaths.selectEnclosed(s, chain)))).containsExactly(2);
  }

  @Test
  void longPathsShortensAndLifts() {
    GraphStage kernel = once("0-1 1-2 2-3 3-4 4-5 5-6 0-7 0-8 6-7 6-8", new LongPaths());
    assertThat(redundant(kernel)).containsExactly(2, 3, 4);
    assertThat(kernel.snapshot().graph().hasEdge(1, 5)).isTrue();
    assertThat(kernel.liftVertices(new int[] {0, 6})).containsExactly(0, 3, 6);
  }

  @Test
  void liftingMakesUpForTheShortcut() {
    GraphStage kernel =
        once("0-1 1-2 2-3 3-4 4-5 5-0", s -> LongPaths.shorten(s, new int[] {1, 2, 3, 4, 5}));
    assertThat(kernel.liftVertices(new int[] {5})).containsExactly(2, 5);
  }

  @Test
  void liftingsRunLastInFirstOut() {
    GraphStage kernel =
        once(
            "0-1 1-2 2-3 3-4 4-5 5-6 6-7 7-8 8-0",
            state -> {
              LongPaths.shorten(state, new int[] {1, 2, 3, 4, 5});
              LongPaths.shorten(state, new int[] {0, 1, 5, 6, 7});
            });
    assertThat(kernel.liftVertices(new int[] {7})).containsExactly(1, 4, 7);
  }
}
