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
  private final List<String> hopeless = new ArrayList<>();
  private final IntArrayList subjects = new IntArrayList();

  CoverEncoder(String name, Question question) {
    this.name = name;
    this.question = question;
    this.graph = question.graph();
    this.builder = Cover.builder(graph.vertexCount());
  }

  Cover build() {
    return build(true);
  }

  /** The same without the rows of the selected vertices. */
  Cover buildNeeds() {
    return build(false);
  }

  /** The vertex, or the set, that a row of {@link #buildNeeds} stands for. */
  int subjectOf(int row) {
    return subjects.isEmpty() ? row : subjects.getInt(row);
  }

  private Cover build(boolean withSelected) {
    Optional<Cover> sets = question.sets();
    boolean dropsNoRow = question.times() == 1 && !question.demands().differ();
    if (question.hasPlainRows() && dropsNoRow) {
      return closedNeighbourhoods(graph);
    } else if (sets.isPresent()
        && sets.get().origin().isEmpty()
        && !question.restrictsTheChoice()
        && dropsNoRow) {
      return sets.get();
    }
    sets.ifPresentOrElse(this::addSets, this::addNeighbourhoods);
    if (!hopeless.isEmpty() && question.limit().isEmpty()) {
      throw new InputException(impossibility());
    }
    for (int v = 0; withSelected && v < graph.vertexCount(); v++) {
      if (question.isSelected(v)) {
        builder.addRow(v);
      }
    }
    return builder.build();
  }

  /** The rows and the columns of plain domination are the same lists, so they are stored once. */
  static Cover closedNeighbourhoods(Graph graph) {
    int[] start = new int[graph.vertexCount() + 1];
    int[] entries = new int[Math.addExact(graph.vertexCount(), 2 * graph.edgeCount())];
    for (int v = 0; v < graph.vertexCount(); v++) {
      start[v + 1] = graph.copyClosedNeighbourhood(v, entries, start[v]);
    }
    return Cover.ofNeighbourhoods(start, entries);
  }

  private void addSets(Cover sets) {
    for (int row = 0; row < sets.rowCount(); row++) {
      if (!addRow(row, IntArrayList.wrap(sets.columnsOf(row)), 0)) {
        hopeless.add("set " + (row + 1));
      }
    }
  }

  private void addNeighbourhoods() {
    Ball ball = new Ball(new Reach(question));
    boolean isFar = question.distance() > 1 || question.radius().isPresent();
    long entries = 0;
    long limit =
        Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY);
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (question.isCovered(v) || question.demands().of(v) == 0) {
        continue;
      }
      IntArrayList candidates = ball.around(v);
      entries += candidates.size();
      if (isFar && entries > limit) {
        throw new InputException(
            "%s: more than %d pairs of vertices lie within %s, too many for this heap. Use a smaller %s, or a larger heap (-Xmx)."
                .formatted(
                    name,
                    limit,
                    reachInWords(),
                    question.radius().isPresent() ? "radius" : "distance"));
      }
      if (!addRow(v, candidates, question.isTotal() ? 1 : 0)) {
        hopeless.add(graph.label(v));
      }
    }
  }

  private String reachInWords() {
    return question.radius().isPresent()
        ? "the radius " + question.radius().getAsDouble()
        : "distance " + question.distance();
  }

  /** Adds the row of the selectable candidates from a position on. False if they are too few. */
  private boolean addRow(int subject, IntArrayList candidates, int from) {
    int count = 0;
    for (int i = from; i < candidates.size(); i++) {
      if (!question.isRedundant(candidates.getInt(i))) {
        builder.add(candidates.getInt(i));
        count++;
      }
    }
    if (count > 0) {
      builder.endRow();
      subjects.add(subject);
    }
    return count >= question.times();
  }

  private String impossibility() {
    String why;
    String reach = question.radius().isPresent() ? "radius" : "distance";
    int times = question.times();
    if (question.sets().isPresent()) {
      why =
          times > 1
              ? "fewer than "
                  + times
                  + " elements of %s may be selected. Allow more elements, or ask for fewer times."
              : "no element of %s may be selected. Allow more elements.";
    } else if (times > 1) {
      why =
          "%%s cannot be dominated %d times, as too few selectable vertices are in reach. Ask for fewer times, allow more vertices to be selected, raise the %s, or leave these out of those to dominate."
              .formatted(times, reach);
    } else if (question.isTotal()) {
      why =
          "%s cannot be dominated, as no other selectable vertex is in reach. Allow more vertices to be selected, or leave these out of those to dominate.";
    } else {
      why =
          "%s cannot be dominated, as no selectable vertex is in reach. Allow more vertices to be selected, raise the "
              + reach
              + ", or leave these out of those to dominate.";
    }
    return name + " has no solution: " + why.formatted(LabelLists.abridge(hopeless));
  }
}
