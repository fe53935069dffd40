package org.domset.question;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.graph.Graph;
import org.domset.graph.InputException;

/** Writes any question as a cover. A vertex that is selected already gets a row of its own. */
public final class CoverEncoder {
  /** What one entry costs in the copies that reducing and solving make, roughly. */
  private static final int BYTES_PER_ENTRY = 40;

  private final String name;
  private final Question question;
  private final Graph graph;
  private final CoverBuilder builder;
  private final IntArrayList candidates = new IntArrayList();
  private final List<String> hopeless = new ArrayList<>();

  CoverEncoder(String name, Question question) {
    this.name = name;
    this.question = question;
    this.graph = question.graph();
    this.builder = Cover.builder(graph.vertexCount());
  }

  Cover build() {
    if (question.isGraphAlone()) {
      return closedNeighbourhoods();
    }
    Optional<Cover> sets = question.sets();
    if (sets.isPresent() && sets.get().origin().isEmpty() && !question.restrictsTheChoice()) {
      return sets.get();
    }
    sets.ifPresentOrElse(this::addSets, this::addNeighbourhoods);
    if (!hopeless.isEmpty()) {
      throw new InputException(impossibility());
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (question.isSelected(v)) {
        builder.addRow(v);
      }
    }
    return builder.build();
  }

  /** The rows and the columns of plain domination are the same lists, so they are stored once. */
  private Cover closedNeighbourhoods() {
    int[] start = new int[graph.vertexCount() + 1];
    int[] entries = new int[Math.addExact(graph.vertexCount(), 2 * graph.edgeCount())];
    for (int v = 0; v < graph.vertexCount(); v++) {
      start[v + 1] = graph.copyClosedNeighbourhood(v, entries, start[v]);
    }
    return Cover.ofNeighbourhoods(start, entries);
  }

  private void addSets(Cover sets) {
    for (int row = 0; row < sets.rowCount(); row++) {
      candidates.clear();
      candidates.addElements(0, sets.columnsOf(row));
      if (!addRow(0)) {
        hopeless.add("set " + (row + 1));
      }
    }
  }

  private void addNeighbourhoods() {
    int[] seenFrom = new int[question.distance() > 1 ? graph.vertexCount() : 0];
    long entries = 0;
    long limit =
        Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY);
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (question.isCovered(v)) {
        continue;
      }
      collectBall(v, seenFrom);
      entries += candidates.size();
      if (question.distance() > 1 && entries > limit) {
        throw new InputException(
            "%s: more than %d pairs of vertices lie within distance %d, too many for this heap. Use a smaller distance, or a larger heap (-Xmx)."
                .formatted(name, limit, question.distance()));
      }
      if (!addRow(question.isTotal() ? 1 : 0)) {
        hopeless.add(graph.label(v));
      }
    }
  }

  /** Lists the centre, then the other vertices within the distance. */
  private void collectBall(int centre, int[] seenFrom) {
    boolean mayRepeat = seenFrom.length > 0;
    candidates.clear();
    candidates.add(centre);
    int head = 0;
    for (int step = 0; step < question.distance() && head < candidates.size(); step++) {
      for (int end = candidates.size(); head < end; head++) {
        int v = candidates.getInt(head);
        for (int i = 0; i < graph.degree(v); i++) {
          int next = graph.neighbour(v, i);
          if (!mayRepeat) {
            candidates.add(next);
          } else if (next != centre && seenFrom[next] != centre + 1) {
            seenFrom[next] = centre + 1;
            candidates.add(next);
          }
        }
      }
    }
  }

  /** Adds the row of the selectable candidates from a position on, unless there are none. */
  private boolean addRow(int from) {
    boolean any = false;
    for (int i = from; i < candidates.size(); i++) {
      if (!question.isRedundant(candidates.getInt(i))) {
        builder.add(candidates.getInt(i));
        any = true;
      }
    }
    if (any) {
      builder.endRow();
    }
    return any;
  }

  private String impossibility() {
    String why;
    if (question.sets().isPresent()) {
      why = "no element of %s may be selected. Allow more elements.";
    } else if (question.isTotal()) {
      why =
          "%s cannot be dominated, as no other selectable vertex is in reach. Allow more vertices to be selected, or leave these out of those to dominate.";
    } else {
      why =
          "%s cannot be dominated, as no selectable vertex is in reach. Allow more vertices to be selected, raise the distance, or leave these out of those to dominate.";
    }
    return name + " has no solution: " + why.formatted(LabelLists.abridge(hopeless));
  }
}
