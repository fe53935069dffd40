package org.domset.reduce.chain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.graph.Graph;

/**
 * Gives everything in one reduction an <em>id</em> and a label. The vertices of the input are the
 * ids 0 to n − 1, and a column has the id of its vertex. Rows, and whatever rules add, follow.
 */
public final class Names {
  private enum Kind {
    ADDED_VERTEX,
    ADDED_ROW,
    ROW_OF_VERTEX,
    SET
  }

  private final Graph input;

  /** How many ids after the input are the rows of its vertices, in order: all or none. */
  private int plainRows;

  // For each later id: what it is, and its vertex or its place among its like.
  private final List<Kind> kinds = new ArrayList<>();
  private final IntArrayList numbers = new IntArrayList();
  private int added;

  /** Whether any stage has had costs. A later one may be left with costs that are all 1. */
  private volatile boolean hasCosts;

  /** The latest graph that was given labels. Pictures ask for the same ones again and again. */
  private volatile Graph labelled;

  public Names(Graph input) {
    this.input = input;
    this.labelled = input;
  }

  public Graph input() {
    return input;
  }

  /** Takes note of whether a stage starts with costs. */
  public void noteCosts(boolean present) {
    if (present) {
      hasCosts = true;
    }
  }

  /** Whether the offsets of liftings are costs, and say nothing about the number of vertices. */
  public boolean hasCosts() {
    return hasCosts;
  }

  /** How many ids there are so far. */
  public int count() {
    return input.vertexCount() + plainRows + kinds.size();
  }

  public boolean isInput(int id) {
    return id < input.vertexCount();
  }

  public boolean isRow(int id) {
    return !isInput(id) && kind(id) != Kind.ADDED_VERTEX;
  }

  /** An id for a vertex or column that a rule adds. */
  public int addVertex() {
    return add(Kind.ADDED_VERTEX, ++added);
  }

  /** An id for a row that a rule adds. */
  public int addRow() {
    return add(Kind.ADDED_ROW, ++added);
  }

  /** An id for the row that says that a vertex must be dominated. A row stays itself. */
  public int rowOf(int id) {
    return isRow(id) ? id : add(Kind.ROW_OF_VERTEX, id);
  }

  /** The same for all vertices at once, before any other id is added. It takes no memory. */
  void addRowsOfAllVertices() {
    plainRows = input.vertexCount();
  }

  /** An id for a set of a hitting set problem, counted from 0. */
  int rowOfSet(int set) {
    return add(Kind.SET, set + 1);
  }

  /**
   * "+1" is the first thing added, and "[v]" the row of v. Primes keep them apart from the input.
   */
  public String label(int id) {
    if (isInput(id)) {
      return input.label(id);
    }
    StringBuilder label =
        new StringBuilder(
            switch (kind(id)) {
              case ADDED_VERTEX -> "+" + number(id);
              case ADDED_ROW -> "[+" + number(id) + "]";
              case ROW_OF_VERTEX -> "[" + label(number(id)) + "]";
              case SET -> "r" + number(id);
            });
    while (input.hasLabel(label)) {
      label.append('′');
    }
    return label.toString();
  }

  /** The vertex whose row this id is. Any other id stays itself. */
  public int vertexOf(int id) {
    return !isInput(id) && kind(id) == Kind.ROW_OF_VERTEX ? number(id) : id;
  }

  /** A graph on the first ids, under their labels and on their positions. */
  public Graph labelled(Graph graph) {
    int size = graph.vertexCount();
    Graph known = size == input.vertexCount() ? input : labelled;
    if (known.vertexCount() != size) {
      known = graph.withLabels(IntStream.range(0, size).mapToObj(this::label).toList());
      labelled = known;
    }
    return graph.withLabelsOf(known).withPositions(input.positions());
  }

  private int add(Kind kind, int number) {
    kinds.add(kind);
    numbers.add(number);
    return count() - 1;
  }

  private Kind kind(int id) {
    int place = id - input.vertexCount();
    return place < plainRows ? Kind.ROW_OF_VERTEX : kinds.get(place - plainRows);
  }

  private int number(int id) {
    int place = id - input.vertexCount();
    return place < plainRows ? place : numbers.getInt(place - plainRows);
  }
}
