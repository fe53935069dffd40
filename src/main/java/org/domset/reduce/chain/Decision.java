package org.domset.reduce.chain;

import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.reduce.Change;
import org.domset.reduce.Step;

/** Who took a vertex out of the choices, in a word and in sentences, and in which step. */
public record Decision(String by, String account, Optional<Step> step) {
  /** What became of a vertex of the input; empty if it is in the kernel. It takes linear time. */
  public static Optional<Decision> on(Stage stage, int vertex) {
    if (IntStream.of(stage.namedKernel().columnIds()).anyMatch(id -> id == vertex)) {
      return Optional.empty();
    } else if (!stage.isRecorded()) {
      return Optional.of(unrecorded(stage.settledBy(vertex)));
    }
    Decision decision =
        new Decision("the question", "It has nothing to dominate.", Optional.empty());
    for (Step step : stage.steps()) {
      Change.Kind kind = null;
      for (Change change : step.allChanges()) {
        if (change.vertex() == vertex && decides(change.kind())) {
          return Optional.of(in(step, change.kind()));
        } else if (change.vertex() == vertex || change.other() == vertex) {
          kind = change.kind();
        }
      }
      decision = kind == null ? decision : in(step, kind);
    }
    return Optional.of(decision);
  }

  /** The decision that a step made by the last change to a vertex. */
  public static Decision in(Step step, Change.Kind kind) {
    long selections =
        step.allChanges().stream().filter(c -> c.kind() == Change.Kind.SELECT).count();
    String what = "left it nothing to dominate";
    if (kind == Change.Kind.SELECT) {
      what = "selected it";
    } else if (kind == Change.Kind.FORBID && step.offset() > selections) {
      what = "took it out, leaving the choice to its lifting,";
    } else if (kind == Change.Kind.FORBID) {
      what = step.isOnCover() ? "dropped it" : "forbade it";
    }
    String place = step.number() + (step.isOnCover() ? ", on the cover" : "");
    String account = "%s %s in step %s. %s".formatted(step.rule(), what, place, step.reason());
    return new Decision(step.rule(), account, Optional.of(step));
  }

  private static boolean decides(Change.Kind kind) {
    return kind == Change.Kind.SELECT || kind == Change.Kind.FORBID;
  }

  private static Decision unrecorded(Optional<String> onCover) {
    String account =
        onCover
            .map(rule -> rule + " settled it, on the cover. Run with recording(true) to see why.")
            .orElse("A graph rule settled it; run with recording(true) to see which.");
    return new Decision(onCover.orElse("the graph rules"), account, Optional.empty());
  }
}
