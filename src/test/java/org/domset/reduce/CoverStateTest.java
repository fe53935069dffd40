package org.domset.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.Rules;
import org.domset.cover.Cover;
import org.domset.graph.Generators;
import org.domset.graph.InputException;
import org.domset.run.Budget;
import org.domset.testing.Covers;
import org.domset.view.graph.Drawable;
import org.junit.jupiter.api.Test;

/** Rules on the cover as a user writes them, and their place among the others. */
class CoverStateTest {
  private static final Instance RING = Instance.of(Covers.cycle(5));
  private static final Budget STEPS = Budget.steps(200_000);

  /** Reduces the ring with a rule that acts once. */
  private static Reduction once(Consumer<CoverState> body) {
    Rule rule =
        Rule.onWholeCover(
            "Mine",
            cover -> {
              if (cover.hasColumn(0)) {
                body.accept(cover);
              }
            });
    return Pipeline.reduce(RING, rule, Options.recording(true));
  }

  /** Folds column 0 and its partners 1 and 4 into a new column. */
  private static void fold(CoverState cover) {
    cover.because("Fold {v}.", 0).rowRole("gone", 0, 4).dropRow(0, 4);
    int both = cover.addColumn(1, 3);
    cover.dropColumn(0, 1, 4);
    cover.lift(1, set -> set.addAll(set.remove(both) ? List.of(1, 4) : List.of(0)));
  }

  @Test
  void anAddedColumnHasALabelAndIsLiftedAway() {
    Reduction reduction = once(CoverStateTest::fold);
    assertThat(reduction.offset()).isEqualTo(1);
    assertThat(reduction.label(2)).isEqualTo("+1");
    assertThat(reduction.lift(0, 1)).containsExactly("1", "3", "4");
    assertThat(reduction.lift(0, 2)).containsExactly("2", "3", "5");
    assertThat(reduction.lift(Pipeline.solve(Instance.of(reduction.kernel()), STEPS))).hasSize(3);
    assertThatThrownBy(() -> reduction.label(3)).hasMessageContaining("no column 3");
  }

  @Test
  void aStepHasItsReasonAndBothStates() {
    Step step = once(CoverStateTest::fold).steps().get(0);
    assertThat(step).hasToString("Step 1, Mine: Fold 1.");
    assertThat(step.isOnCover()).isTrue();
    assertThat(step.roles()).containsOnlyKeys("v");
    assertThat(step.before().graph().edgeCount()).isEqualTo(10);
    assertThat(step.after().graph().edgeCount()).isEqualTo(6);
  }

  @Test
  void anAddedRowBindsTheSolver() {
    Cover kernel = once(cover -> cover.dropColumn(0).addRow(2, 3, 4)).kernel();
    assertThat(kernel.rowCount()).isEqualTo(6);
    assertThat(kernel.columnsOf(5)).containsExactly(1, 2, 3);
  }

  @Test
  void aSlipNamesTheRuleAndThePlace() {
    assertThatThrownBy(() -> once(cover -> cover.dropColumn(0, 1)))
        .hasMessageContaining("After a step of Mine, the row r1 has no column left");
    assertThatThrownBy(() -> once(cover -> cover.dropColumn(0).select(0)))
        .hasMessageContaining("Mine selected the column 1, which has been dropped");
    assertThatThrownBy(() -> once(cover -> cover.rowsOf(cover.partner(1, 0))))
        .hasMessageContaining("Mine used -1 as a column");
    assertThatThrownBy(() -> once(cover -> cover.dropColumn(0).addColumn(0, 1)).lift(1, 2, 3, 4))
        .hasMessageContaining("still holds +1");
  }

  @Test
  void aSolutionOfAnotherCoverIsRefused() {
    Reduction reduction = once(CoverStateTest::fold);
    assertThatThrownBy(() -> reduction.lift(Pipeline.solve(RING, STEPS)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not of the kernel");
  }

  @Test
  void aRuleRunsWhereItIsPut() {
    Instance star = Instance.of("star", Generators.star(5));
    Rule mine =
        Rule.atEachColumn(
            "Mine",
            (cover, c) -> {
              if (cover.columnSize(c) == cover.rows().length && cover.columnSize(c) > 0) {
                cover.select(c);
              }
            });
    RuleSet before = Rules.named("UnitRow", "ColumnDominance").plusBefore("ColumnDominance", mine);
    assertThat(before.names()).containsExactly("UnitRow", "Mine", "ColumnDominance");
    for (RuleSet rules : List.of(Rules.all().plusFirst(mine), before)) {
      assertThat(Pipeline.reduce(star, rules, Options.recording(true)).steps().get(0).rule())
          .isEqualTo("Mine");
    }
    assertThat(Pipeline.reduce(star, Rules.all().plus(mine), Options.recording(true)).steps("Mine"))
        .isEmpty();
    assertThatThrownBy(() -> Rules.all().plusBefore("Nobody", mine))
        .hasMessageContaining("no rule \"Nobody\"");
  }

  @Test
  void allRulesEndAtAFixpoint() {
    int left = 0;
    for (int seed = 0; seed < 4; seed++) {
      Reduction first = Pipeline.reduce(Instance.of("sparse", Generators.random(1500, 3300, seed)));
      Instance asGraph = asGraph(first.kernel());
      Reduction again = Pipeline.reduce(asGraph, Rules.all().minus("SmallExact"));
      assertThat(again.kernel().columnCount()).isEqualTo(first.kernel().columnCount());
      assertThat(again.kernel().rowCount()).isEqualTo(first.kernel().rowCount());
      left += first.kernel().columnCount();
    }
    assertThat(left).isPositive();
  }

  private static Instance asGraph(Cover cover) {
    int columns = cover.columnCount();
    return Instance.of("kernel", Drawable.incidence(cover))
        .withCovered(IntStream.rangeClosed(1, columns).toArray())
        .withRedundant(IntStream.rangeClosed(columns + 1, columns + cover.rowCount()).toArray());
  }
}
