package org.domset.view.explorer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.domset.Explanation;
import org.domset.Reduction;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Decision;
import org.domset.reduce.chain.Decisions;
import org.domset.reduce.chain.Names;

/** What a click says: {@code why(v)} for a vertex, and the like for rows and added vertices. */
final class Reasons {
  private final Film film;
  private final Names names;
  private final Decisions decisions;

  Reasons(Film film, Reduction reduction) {
    this.film = film;
    names = reduction.chain().names();
    decisions = reduction.decisions();
  }

  /** The pieces of the text, in which the reason of a step is the number of its frame. */
  List<Object> why(int id, Function<String, Explanation> ofVertex) {
    Optional<Decision> decision = decisions.on(id);
    String text =
        names.isInput(id) ? ofVertex.apply(names.label(id)).toString() : ofOther(id, decision);
    OptionalInt frame =
        film.frameOfStep(decision.flatMap(Decision::step).map(Step::number).orElse(0));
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

  private String ofOther(int id, Optional<Decision> decision) {
    String kind =
        names.isRow(id) ? "A row: one of its columns must be selected. " : "A rule added it. ";
    if (decision.isEmpty()) {
      return kind + "It is in the kernel. " + decisions.describeInKernel(id);
    }
    boolean known = decision.get().step().isPresent();
    return kind + (known ? decision.get().account() : "It is not in the kernel.");
  }
}
