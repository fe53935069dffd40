package org.domset.view.explorer;

import java.util.ArrayList;
import java.util.List;
import org.domset.question.LabelLists;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.chain.WatchedLift;
import org.domset.view.explorer.Frame.Phase;
import org.domset.view.svg.Text;

/** Films how a set of the kernel is lifted: one frame for each lifting that changes it. */
final class WayBack {
  private final Film film;
  private final Stage stage;
  private final WatchedLift lift;
  private int size;

  /** The way back for these columns of the kernel. */
  WayBack(Film film, Stage stage, int[] columns) {
    this.film = film;
    this.stage = stage;
    this.lift = new WatchedLift(stage, columns);
  }

  /**
   * Begins on the drawing of the kernel, and returns the size of the lifted set.
   *
   * @param background draws the input as it looks behind the liftings
   */
  int shoot(Runnable background) {
    size = lift.members().length;
    int byRules = stage.selected().length;
    film.markAll(lift.members(), Look.SELECTED);
    String text =
        "The solver selects %s, beside the %s that the rules selected."
            .formatted(Text.count(size - byRules, "column"), Text.count(byRules));
    film.shoot(Phase.LIFTING, "", "The kernel is solved", text, size);
    if (stage.isRecorded() && !stage.repairs().isEmpty()) {
      background.run();
      film.markAll(lift.members(), Look.SELECTED);
      text =
          "Some steps left a choice open. Their liftings now make it, from the last to the first.";
      film.shoot(Phase.LIFTING, "", "The way back", text, size);
    }
    return lift.run(this::shootLifting).members().length;
  }

  private void shootLifting(int[] flipped, int number) {
    if (!stage.isRecorded()) {
      return;
    }
    Step step = stage.steps().get(number - 1);
    List<String> in = new ArrayList<>();
    List<String> out = new ArrayList<>();
    for (int id : flipped) {
      (lift.holds(id) ? in : out).add(stage.names().label(id));
      film.mark(id, lift.holds(id) ? Look.SELECTED : Look.UNSELECTED);
      film.highlight(id);
    }
    size += in.size() - out.size();
    step.roles().forEach(film::highlight);
    String text =
        (out.isEmpty() ? "" : "Take " + LabelLists.inWords(out) + " out. ")
            + (in.isEmpty() ? "" : "Put " + LabelLists.inWords(in) + " in. ")
            + "The step was: "
            + step.reason();
    String heading = "Lifting of step " + Text.count(step.number()) + ", " + step.rule();
    film.shoot(Phase.LIFTING, step.rule(), heading, text, size);
  }
}
