package org.domset.view.explorer;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.BitSet;
import org.domset.reduce.Change;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Stroke;

/** Draws the steps of one stage on a film, in time linear in their changes. */
final class Replay {
  private final Film film;
  private final BitSet selected = new BitSet();
  private final BitSet covered = new BitSet();
  private final BitSet redundant = new BitSet();
  private final Int2IntOpenHashMap degree = new Int2IntOpenHashMap();

  /** Draws the state in which the stage begins. */
  Replay(Film film, Snapshot start) {
    this.film = film;
    film.wipe();
    start.graph().forEachEdge((u, v) -> film.join(u, v, Stroke.PLAIN));
    for (int v = 0; v < start.graph().vertexCount(); v++) {
      selected.set(v, start.isSelected(v));
      covered.set(v, start.isCovered(v));
      redundant.set(v, start.isRedundant(v));
      degree.put(v, start.graph().degree(v));
      mark(v);
    }
  }

  void draw(Step step) {
    for (Change change : step.changes()) {
      int v = change.vertex();
      switch (change.kind()) {
        case SELECT -> selected.set(v);
        case COVER, EXEMPT -> covered.set(v);
        case FORBID -> redundant.set(v);
        case ADD_EDGE, REMOVE_EDGE, DROP_EDGE -> flip(change);
      }
      mark(v);
      if (change.kind() != Change.Kind.COVER && change.kind() != Change.Kind.DROP_EDGE) {
        film.highlight(v);
      }
    }
    step.roles().forEach(film::highlight);
  }

  private void flip(Change edge) {
    boolean added = edge.kind() == Change.Kind.ADD_EDGE;
    degree.addTo(edge.vertex(), added ? 1 : -1);
    degree.addTo(edge.other(), added ? 1 : -1);
    film.join(edge.vertex(), edge.other(), added ? Stroke.PLAIN : Stroke.ABSENT);
    mark(edge.other());
    if (edge.kind() != Change.Kind.DROP_EDGE) {
      film.highlight(edge.vertex(), edge.other(), added);
    }
  }

  private void mark(int v) {
    Mark mark = Mark.of(selected.get(v), covered.get(v), redundant.get(v), degree.get(v));
    film.mark(v, Look.of(mark));
  }
}
