package org.domset.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Reduction;
import org.domset.graph.Generators;
import org.domset.io.Inputs;
import org.domset.reduce.rules.Registry;
import org.domset.reduce.shapes.Pieces;
import org.domset.solve.exact.SmallSolver;
import org.domset.testing.RealInstances;
import org.junit.jupiter.api.Test;

/** A reduction without a time limit gives the same kernel however fast the machine is. */
class RepeatTest {
  @Test
  void theSmallSolvesOfRulesNeverLookAtTheClock() {
    List<Boolean> pacedBySteps = new ArrayList<>();
    Pieces.ExactMethod spy =
        (cover, run) -> {
          pacedBySteps.add(run.slice(0.5).isPacedBySteps());
          return SmallSolver.optimum(cover, run);
        };
    Pipeline.reduce(
        Instance.of("road", Generators.roadLike(2000, 1)),
        new RuleSet("paper", Registry.paper(spy)));
    assertThat(pacedBySteps).isNotEmpty().containsOnly(true);
  }

  /** Here SmallExact needs about as many steps as it has, so any change of pace shows. */
  @Test
  void aKernelOnTheEdgeRepeats() {
    Instance unsteady = Inputs.read(RealInstances.path("relabelled/unsteady.gr"));
    assertThat(
            Stream.generate(() -> Pipeline.reduce(unsteady))
                .limit(8)
                .map(Reduction::toString)
                .distinct())
        .hasSize(1);
  }
}
