package org.domset.view.explorer;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.question.LabelLists;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Repair;
import org.domset.reduce.chain.Stage;
import org.domset.view.explorer.Frame.Phase;
import org.domset.view.svg.Text;

/** Films how a set of the kernel is lifted: one frame for each lifting that changes it. */
final class WayBack {
  /** A set that knows what has changed, so that a lifting costs no more than its own work. */
  @SuppressWarnings("serial") // never stored
  private static final class WatchedSet extends BitSet {
    final IntSet flipped = new IntLinkedOpenHashSet();

    @Override
    public void set(int id) {
      note(id, true);
      super.set(id);
    }

    @Override
    public void clear(int id) {
      note(id, false);
      super.clear(id);
    }

    private void note(int id, boolean member) {
      if (get(id) != member && !flipped.remove(id)) {
        flipped.add(id);
      }
    }
  }

  private final Film film;
  private final Stage stage;
  private final WatchedSet set = new WatchedSet();
  private int size;

  WayBack(Film film, Stage stage) {
    this.film = film;
    this.stage = stage;
  }

  /**
   * Begins on the drawing of the kernel, and returns the size of the lifted set.
   *
   * @param background draws the input as it looks behind the liftings
   */
  int shoot(int[] columns, Runnable background) {
    IntStream.of(columns).map(stage::original).forEach(set::set);
    IntStream.of(stage.selected()).forEach(set::set);
    size = set.cardinality();
    film.markAll(set.stream().toArray(), Look.SELECTED);
    String text =
        "The solver selects %s, beside the %s that the rules selected."
            .formatted(Text.count(columns.length, "column"), Text.count(size - columns.length));
    film.shoot(Phase.LIFTING, "", "The kernel is solved", text, size);
    if (stage.isRecorded() && !stage.repairs().isEmpty()) {
      background.run();
      film.markAll(set.stream().toArray(), Look.SELECTED);
      text =
          "Some steps left a choice open. Their liftings now make it, from the last to the first.";
      film.shoot(Phase.LIFTING, "", "The way back", text, size);
    }
    for (int i = stage.repairs().size() - 1; i >= 0; i--) {
      Repair repair = stage.repairs().get(i);
      set.flipped.clear();
      repair.apply(set);
      if (stage.isRecorded() && !set.flipped.isEmpty()) {
        shootLifting(stage.steps().get(repair.step() - 1));
      }
    }
    return set.cardinality();
  }

  private void shootLifting(Step step) {
    List<String> in = new ArrayList<>();
    List<String> out = new ArrayList<>();
    for (int id : set.flipped.toIntArray()) {
      (set.get(id) ? in : out).add(stage.names().label(id));
      film.mark(id, set.get(id) ? Look.SELECTED : Look.UNSELECTED);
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
