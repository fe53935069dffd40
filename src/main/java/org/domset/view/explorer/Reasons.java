package org.domset.view.explorer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.reduce.Change;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Decision;
import org.domset.reduce.chain.Names;
import org.domset.reduce.chain.Stage;
import org.domset.view.svg.Text;
import org.jspecify.annotations.Nullable;

/**
 * What {@code why(v)} says, for all that a film has. It takes one pass over the steps, where a call
 * of {@code why} takes one for each vertex. Rows and added vertices get words of their own.
 */
final class Reasons {
  private static final String IN_KERNEL = "It is in the kernel, where a solver has to decide.";

  private final Film film;
  private final Instance instance;
  private final Stage stage;
  private final Names names;
  private final BitSet inKernel = new BitSet();
  private final BitSet settled = new BitSet();
  private final @Nullable Decision[] decisions;

  Reasons(Film film, Reduction reduction) {
    this.film = film;
    instance = reduction.instance();
    stage = reduction.chain();
    names = stage.names();
    decisions = new Decision[names.count()];
    IntStream.of(stage.namedKernel().ids()).forEach(inKernel::set);
    stage.steps().forEach(this::read);
  }

  /** The pieces of the text, in which the reason of a step is the number of its frame. */
  List<Object> why(int id, Optional<Solution> solution) {
    String text = names.isInput(id) ? ofVertex(id, solution) : ofOther(id);
    Optional<Step> step = Optional.ofNullable(decisions[id]).flatMap(Decision::step);
    OptionalInt frame = film.frameOfStep(step.map(Step::number).orElse(0));
    if (frame.isPresent()) {
      String reason = film.frames().get(frame.getAsInt()).text();
      int at = text.indexOf(reason);
      if (at >= 0) {
        return List.of(
            text.substring(0, at), frame.getAsInt(), text.substring(at + reason.length()));
      }
    }
    return List.of(text);
  }

  /** The first change that settles something counts; until then, the latest that touches it. */
  private void read(Step step) {
    Map<Change.Kind, Decision> byKind = new EnumMap<>(Change.Kind.class);
    for (Change change : step.allChanges()) {
      for (int id : new int[] {change.other(), change.vertex()}) {
        if (film.has(id) && !settled.get(id)) {
          decisions[id] = byKind.computeIfAbsent(change.kind(), kind -> Decision.in(step, kind));
        }
      }
      boolean settles =
          switch (change.kind()) {
            case SELECT, FORBID -> true;
            case COVER, EXEMPT -> names.isRow(change.vertex());
            case ADD_EDGE, REMOVE_EDGE, DROP_EDGE -> false;
          };
      settled.set(change.vertex(), settles || settled.get(change.vertex()));
    }
  }

  private String ofVertex(int v, Optional<Solution> result) {
    String label = names.label(v);
    Solution solution = result.orElse(null);
    List<String> sentences = new ArrayList<>(List.of("Vertex " + label + "."));
    if (solution == null) {
      sentences.add(fate(v).orElse(IN_KERNEL));
      return String.join(" ", sentences);
    }
    String solver = solution.settings().solver().name();
    sentences.add(solution.contains(label) ? "It is in the set." : "It is not in the set.");
    sentences.add(fate(v).orElse("No rule settled it, so the solver " + solver + " did."));
    String dominator = solution.dominator(label).orElse(null);
    if (dominator != null) {
      sentences.add(
          label.equals(dominator)
              ? "It dominates itself."
              : "It is dominated by " + dominator + ".");
    } else if (instance.isCovered(v)) {
      sentences.add("It does not have to be dominated.");
    }
    return String.join(" ", sentences);
  }

  private String ofOther(int id) {
    if (!names.isRow(id)) {
      return "A rule added it. " + fate(id).orElse(IN_KERNEL);
    }
    String row = "A row: one of its columns must be selected. ";
    Decision decision = decisions[id];
    if (inKernel.get(id) || decision == null) {
      return row + (inKernel.get(id) ? "It is in the kernel." : "It is not in the kernel.");
    }
    Step step = decision.step().orElseThrow();
    return row
        + "%s removed it in step %s. %s"
            .formatted(step.rule(), Text.count(step.number()), step.reason());
  }

  /** What took a vertex out of the choices, if anything did. */
  private Optional<String> fate(int id) {
    if (names.isInput(id) && instance.isSelected(id)) {
      return Optional.of("It was given as selected already.");
    } else if (names.isInput(id) && instance.isRedundant(id)) {
      return Optional.of("It was given as one that must not be selected.");
    } else if (inKernel.get(id)) {
      return Optional.empty();
    } else if (!stage.isRecorded()) {
      return Optional.of("A rule settled it; run with recording(true) to see which.");
    }
    Decision decision = decisions[id];
    return Optional.of(decision == null ? "It has nothing to dominate." : decision.account());
  }
}
