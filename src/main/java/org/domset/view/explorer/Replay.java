package org.domset.view.explorer;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.domset.Reduction;
import org.domset.cover.Cover;
import org.domset.reduce.Change;
import org.domset.reduce.Rule;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Kernel;
import org.domset.reduce.chain.Names;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.cover.CoverRule;
import org.domset.view.explorer.Frame.Phase;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Stroke;
import org.domset.view.svg.Text;

/** Films the steps of a reduction, and its kernel. Each stage takes linear time. */
final class Replay {
  private static final String ENCODING =
      "A column is a vertex that may be selected. A row is joined to the columns of which one must be.";

  private final Film film;
  private final Stage stage;
  private final Names names;
  private final Set<String> coverRules;
  private final BitSet known = new BitSet();
  private final BitSet selected = new BitSet();
  private final BitSet covered = new BitSet();
  private final BitSet redundant = new BitSet();
  private final int[] degree;
  private final boolean countsSelected;
  private boolean onCover;
  private boolean byCoverRules;

  Replay(Film film, Reduction reduction) {
    this.film = film;
    stage = reduction.chain();
    names = stage.names();
    countsSelected = reduction.instance().question().costs().differ();
    degree = new int[names.count()];
    coverRules =
        reduction.rules().rules().stream()
            .filter(CoverRule.class::isInstance)
            .map(Rule::name)
            .collect(Collectors.toSet());
  }

  void shootSteps() {
    // Vertices that the question selects count before any step.
    int offset = tally() - stage.steps().stream().mapToInt(this::tally).sum();
    for (Step step : stage.steps()) {
      boolean encodes = step.isOnCover() && !onCover;
      if (step.number() == 1 || encodes || byCoverRules != coverRules.contains(step.rule())) {
        onCover = step.isOnCover();
        byCoverRules = coverRules.contains(step.rule());
        begin(step.before());
      }
      if (encodes) {
        film.shoot(Phase.COVER, "", "As a cover", ENCODING, offset);
      }
      offset += tally(step);
      step.allChanges().forEach(this::draw);
      step.allRoles().forEach(film::highlight);
      String heading = "Step " + Text.count(step.number()) + ", " + step.rule();
      Phase phase = onCover ? Phase.COVER : Phase.GRAPH;
      if (film.shoot(phase, step.rule(), heading, step.reason(), offset)) {
        film.noteStep(step.number());
      }
    }
  }

  /** Draws the kernel itself, whatever the steps have shown. */
  void shootKernel(String outlook) {
    Kernel kernel = stage.namedKernel();
    Cover cover = kernel.cover();
    film.wipe();
    for (int row = 0; row < cover.rowCount(); row++) {
      for (int column : cover.columnsOf(row)) {
        film.join(kernel.columnIds()[column], kernel.rowIds()[row], Stroke.PLAIN);
      }
    }
    film.markAll(kernel.rowIds(), Look.ROW);
    film.markAll(kernel.columnIds(), Look.COLUMN);
    film.markAll(stage.selected(), Look.SELECTED);
    String text =
        "The rules leave %s and %s. %s"
            .formatted(
                Text.count(cover.columnCount(), "column"),
                Text.count(cover.rowCount(), "row"),
                outlook);
    film.shoot(Phase.KERNEL, "", "The kernel", text.strip(), tally());
  }

  /** The offset of the kernel. With costs that is no sum of steps, so selected vertices count. */
  private int tally() {
    return countsSelected ? stage.selected().length : stage.offset();
  }

  private int tally(Step step) {
    return countsSelected
        ? (int) step.allChanges().stream().filter(c -> c.kind() == Change.Kind.SELECT).count()
        : step.offset();
  }

  /** Draws the state in which a stage begins. What earlier stages selected stays so. */
  private void begin(Snapshot start) {
    film.wipe();
    start.graph().forEachEdge((u, v) -> film.join(u, v, Stroke.PLAIN));
    for (int id = 0; id < start.graph().vertexCount(); id++) {
      selected.set(id, selected.get(id) || start.isSelected(id));
      covered.set(id, start.isCovered(id));
      redundant.set(id, start.isRedundant(id));
      degree[id] = start.graph().degree(id);
      known.set(id, known.get(id) || names.isInput(id) || degree[id] > 0);
      mark(id);
    }
  }

  private void draw(Change change) {
    int id = change.vertex();
    meet(id);
    meet(change.other());
    switch (change.kind()) {
      case SELECT -> selected.set(id);
      case COVER, EXEMPT -> covered.set(id);
      case FORBID -> redundant.set(id);
      case ADD_EDGE, REMOVE_EDGE, DROP_EDGE -> flip(change);
    }
    mark(id);
    mark(change.other());
    if (change.kind() != Change.Kind.COVER && change.kind() != Change.Kind.DROP_EDGE) {
      film.highlight(id);
      film.highlight(change.other());
    }
  }

  /** Gives what a rule has just added its first classes. */
  private void meet(int id) {
    if (!known.get(id)) {
      known.set(id);
      covered.set(id, byCoverRules && !names.isRow(id));
      redundant.set(id, names.isRow(id));
    }
  }

  private void flip(Change edge) {
    boolean added = edge.kind() == Change.Kind.ADD_EDGE;
    degree[edge.vertex()] += added ? 1 : -1;
    degree[edge.other()] += added ? 1 : -1;
    film.join(edge.vertex(), edge.other(), added ? Stroke.PLAIN : Stroke.ABSENT);
    if (onCover || edge.kind() != Change.Kind.DROP_EDGE) {
      film.highlight(edge.vertex(), edge.other(), added);
    }
  }

  private void mark(int id) {
    Mark mark = Mark.of(selected.get(id), covered.get(id), redundant.get(id), degree[id]);
    film.mark(id, onCover ? Look.onCover(mark) : Look.of(mark));
  }
}
