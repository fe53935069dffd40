package org.domset.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.reduce.Rule;
import org.domset.reduce.Snapshot;
import org.domset.reduce.State;
import org.domset.reduce.engine.GraphStage;
import org.domset.reduce.engine.Reducer;
import org.domset.run.Budget;
import org.domset.run.Run;

/** Small states written as text, and what a rule does to them. */
public final class States {
  private States() {}

  /** A state such as {@code "0-1 1-2 C=0 R=1,2"}, whose labels are its indices. */
  public static Instance state(String text) {
    Instance instance = Instance.of("state", Graph.parse(text.replaceAll("[CR]=\\S+", "")));
    for (String word : text.split(" ", -1)) {
      if (word.contains("=")) {
        List<String> labels = Arrays.asList(word.substring(2).split(",", -1));
        instance =
            word.startsWith("C") ? instance.withCovered(labels) : instance.withRedundant(labels);
      }
    }
    return instance;
  }

  /** One recorded pass of a rule. */
  public static GraphStage once(String state, Rule rule) {
    Reducer reducer =
        new Reducer(state(state).snapshot(), List.of(rule), true, Run.start(Budget.unlimited()));
    reducer.passOnce();
    return reducer.finish();
  }

  /** One recorded pass of some code. */
  public static GraphStage once(String state, Consumer<State> body) {
    return once(state, Rule.onWholeGraph("Test", body));
  }

  /** The vertices that ended up selected. */
  public static int[] selected(GraphStage kernel) {
    return where(kernel.snapshot(), kernel.snapshot()::isSelected);
  }

  /** The vertices that ended up redundant. */
  public static int[] redundant(GraphStage kernel) {
    return where(kernel.snapshot(), kernel.snapshot()::isRedundant);
  }

  private static int[] where(Snapshot state, IntPredicate test) {
    return IntStream.range(0, state.graph().vertexCount()).filter(test).toArray();
  }
}
