package org.domset.question;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.graph.Graph;
import org.domset.graph.InputException;

/**
 * A question that is no cover, in the arrays that a search needs. Column i is vertex i. To make one
 * is to check that a solution exists, except for an independent set, where that is NP-hard.
 */
public final class Task {
  /** For each vertex that counts, the allowed vertices that have it in reach; with the costs. */
  public final Cover cover;

  /** Row v holds v and its neighbours. There are no rows unless the edges matter. */
  public final Cover links;

  public final int times;
  public final boolean isConnected;
  public final boolean isIndependent;
  public final boolean isCoverage;

  /** The vertices that a best set may hold. */
  public final boolean[] allowed;

  /** Those that each set holds. A solver may add to them before it searches. */
  public final boolean[] fixed;

  /** What each row counts. It is 1 or more. */
  public final int[] demands;

  /** The pieces of the graph, if the set must be connected. */
  public final Islands islands;

  private final String name;
  private final Question question;
  private final int[] subjects;

  Task(String name, Question question) {
    this.name = name;
    this.question = question;
    times = question.times();
    isConnected = question.isConnected();
    isIndependent = question.isIndependent();
    isCoverage = question.limit().isPresent();
    Graph graph = question.graph();
    allowed = new boolean[graph.vertexCount()];
    fixed = new boolean[graph.vertexCount()];
    for (int v = 0; v < allowed.length; v++) {
      allowed[v] = !question.isRedundant(v);
      fixed[v] = question.isSelected(v);
    }
    CoverEncoder encoder = new CoverEncoder(name, question);
    Cover rows = encoder.buildNeeds();
    subjects = IntStream.range(0, rows.rowCount()).map(encoder::subjectOf).toArray();
    demands = IntStream.of(subjects).map(question.demands()::of).toArray();
    if (isConnected || isIndependent) {
      boolean isSame = question.hasPlainRows();
      links = isSame ? rows : CoverEncoder.closedNeighbourhoods(graph);
    } else {
      links = Cover.of(0);
    }
    islands = new Islands(isConnected ? links : Cover.of(0), allowed);
    if (isConnected) {
      islands.keepThoseThatSuffice(rows, this);
    } else if (isIndependent) {
      banNeighboursOfFixed(rows);
    } else if (isCoverage) {
      requireAffordable();
    }
    boolean hasNewBans = vertices(v -> !allowed[v] && !question.isRedundant(v)).length > 0;
    cover = question.priced(hasNewBans ? allowedPartOf(rows) : rows);
  }

  public int vertexCount() {
    return allowed.length;
  }

  /** The vertices that pass a test, in rising order. */
  public int[] vertices(IntPredicate test) {
    return IntStream.range(0, allowed.length).filter(test).toArray();
  }

  /** Whether a vertex must be dominated, and only it and its neighbours can do that. */
  public boolean needsANeighbour(int vertex) {
    return question.distance() == 1 && question.radius().isEmpty() && !question.isCovered(vertex);
  }

  /** Whether the sets that hit all rows are just the dominating sets, apart from the choice. */
  public boolean isByNeighbours() {
    return question.isByNeighbours() && cover.rowCount() == vertexCount();
  }

  /** The vertex that a row stands for. */
  public int subjectOf(int row) {
    return subjects[row];
  }

  /** The error for a search that has no independent set, and whose best try missed these rows. */
  public InputException failure(int[] missedRows, boolean isProved) {
    String missed = labels(IntStream.of(missedRows).map(this::subjectOf).toArray());
    String fix = "allow more vertices to be selected, or leave these out of those to dominate.";
    return isProved
        ? impossible(
            "no independent set dominates all vertices. The best try misses %s. Let them reach further, %s"
                .formatted(missed, fix))
        : new InputException(
            "%s: no independent set that dominates all vertices was found within the budget, and there may be none. The best try misses %s. Raise the budget, %s"
                .formatted(name, missed, fix));
  }

  InputException impossible(String why) {
    return new InputException(name + " has no solution: " + why);
  }

  String labels(int[] vertices) {
    List<String> all = Arrays.stream(vertices).mapToObj(question.graph()::label).toList();
    return LabelLists.abridge(all);
  }

  private void requireAffordable() {
    int[] given = vertices(v -> fixed[v]);
    long excess = question.verify(given).excess();
    if (excess > 0) {
      throw impossible(
          "those that are selected already, %s, are over the limit by %s. Raise the limit, or select fewer."
              .formatted(labels(given), question.costs().text(excess)));
    }
  }

  private void banNeighboursOfFixed(Cover rows) {
    for (int v : vertices(v -> fixed[v])) {
      for (int other : question.graph().neighbours(v)) {
        allowed[other] = false;
      }
    }
    int[] adjacent = vertices(v -> fixed[v] && !allowed[v]);
    if (adjacent.length > 0) {
      throw impossible(
          "the set must be independent, but edges join %s, which are selected already. Select fewer."
              .formatted(labels(adjacent)));
    }
    int[] lost =
        IntStream.range(0, question.restrictsTheChoice() ? rows.rowCount() : 0)
            .filter(row -> IntStream.of(rows.columnsOf(row)).noneMatch(v -> allowed[v]))
            .map(this::subjectOf)
            .toArray();
    if (lost.length > 0) {
      throw impossible(
          "%s cannot be dominated, as each selectable vertex in reach is next to one that is selected already. Select fewer, or allow more vertices to be selected."
              .formatted(labels(lost)));
    }
  }

  private Cover allowedPartOf(Cover rows) {
    CoverBuilder builder = Cover.builder(rows.columnCount());
    for (int row = 0; row < rows.rowCount(); row++) {
      for (int i = rows.rowStart(row); i < rows.rowStart(row + 1); i++) {
        if (allowed[rows.columnAt(i)]) {
          builder.add(rows.columnAt(i));
        }
      }
      builder.endRow();
    }
    return builder.build();
  }
}
