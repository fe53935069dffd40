package org.domset.question;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.cover.Flags;
import org.domset.graph.Graph;
import org.domset.graph.InputException;

/**
 * A question that is no cover, in the arrays that a search needs. To make one is to check that a
 * solution exists, except for an independent set, where that is NP-hard.
 *
 * <p>It numbers the vertices anew, so that neighbours lie close in memory. On a large graph that
 * makes all work several times faster. Column i is the vertex with the number i.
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

  /** The vertex of the graph for each number, and the other way round. */
  private final int[] originals;

  private final int[] numbers;

  Task(String name, Question question) {
    this.name = name;
    this.question = question;
    times = question.times();
    isConnected = question.isConnected();
    isIndependent = question.isIndependent();
    isCoverage = question.limit().isPresent();
    Graph graph = question.graph();
    originals = breadthFirst(graph);
    numbers = new int[originals.length];
    allowed = new boolean[originals.length];
    fixed = new boolean[originals.length];
    for (int v = 0; v < originals.length; v++) {
      numbers[originals[v]] = v;
      allowed[v] = !question.isRedundant(originals[v]);
      fixed[v] = question.isSelected(originals[v]);
    }
    CoverEncoder encoder = new CoverEncoder(name, question);
    Cover needs = encoder.buildNeeds();
    boolean hasSets = question.sets().isPresent();
    int[] rowOf = new int[hasSets ? question.m() : originals.length];
    Arrays.fill(rowOf, -1);
    IntStream.range(0, needs.rowCount()).forEach(row -> rowOf[encoder.subjectOf(row)] = row);
    IntUnaryOperator original = subject -> hasSets ? subject : originals[subject];
    subjects =
        IntStream.range(0, rowOf.length).filter(v -> rowOf[original.applyAsInt(v)] >= 0).toArray();
    demands = IntStream.of(subjects).map(original).map(question.demands()::of).toArray();
    boolean isPlain = question.hasPlainRows() && subjects.length == originals.length;
    Cover rows =
        renumbered(
            needs, IntStream.of(subjects).map(original).map(v -> rowOf[v]).toArray(), isPlain);
    if (isConnected || isIndependent) {
      links =
          isPlain ? rows : renumbered(CoverEncoder.closedNeighbourhoods(graph), originals, true);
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
    boolean hasNewBans =
        vertices(v -> !allowed[v] && !question.isRedundant(originals[v])).length > 0;
    cover =
        (hasNewBans ? allowedPartOf(rows) : rows)
            .withCosts(IntStream.of(originals).map(question.costs()::of).toArray());
  }

  /** The numbers that vertices of the graph have here. */
  public int[] fromGraph(int[] vertices) {
    return IntStream.of(vertices).map(v -> numbers[v]).toArray();
  }

  /** The way back, in rising order. */
  public int[] toGraph(int[] vertices) {
    BitSet all = new BitSet(originals.length);
    IntStream.of(vertices).forEach(v -> all.set(originals[v]));
    return Flags.listed(all);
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
    return question.distance() == 1
        && question.radius().isEmpty()
        && !question.isCovered(originals[vertex]);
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
    List<String> all = Arrays.stream(toGraph(vertices)).mapToObj(question.graph()::label).toList();
    return LabelLists.abridge(all);
  }

  private void requireAffordable() {
    int[] given = vertices(v -> fixed[v]);
    long excess = question.verify(toGraph(given)).excess();
    if (excess > 0) {
      throw impossible(
          "those that are selected already, %s, are over the limit by %s. Raise the limit, or select fewer."
              .formatted(labels(given), question.costs().text(excess)));
    }
  }

  private void banNeighboursOfFixed(Cover rows) {
    for (int v : vertices(v -> fixed[v])) {
      for (int other : question.graph().neighbours(originals[v])) {
        allowed[numbers[other]] = false;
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

  private static int[] breadthFirst(Graph graph) {
    int[] order = new int[graph.vertexCount()];
    BitSet seen = new BitSet(order.length);
    for (int head = 0, tail = 0, first = 0; head < order.length; head++) {
      if (head == tail) {
        first = seen.nextClearBit(first);
        seen.set(first);
        order[tail++] = first;
      }
      for (int i = 0; i < graph.degree(order[head]); i++) {
        int next = graph.neighbour(order[head], i);
        if (!seen.get(next)) {
          seen.set(next);
          order[tail++] = next;
        }
      }
    }
    return order;
  }

  /** These rows in turn, with the new numbers. Closed neighbourhoods are stored once. */
  private Cover renumbered(Cover rows, int[] order, boolean areNeighbourhoods) {
    int[] start = new int[order.length + 1];
    int[] entries = new int[rows.entryCount()];
    for (int row = 0; row < order.length; row++) {
      start[row + 1] = start[row] + rows.rowSize(order[row]);
      for (int i = start[row]; i < start[row + 1]; i++) {
        entries[i] = numbers[rows.columnOf(order[row], i - start[row])];
      }
      Arrays.sort(entries, start[row], start[row + 1]);
    }
    return areNeighbourhoods
        ? Cover.ofNeighbourhoods(start, entries)
        : Cover.ofSorted(numbers.length, start, entries);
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
