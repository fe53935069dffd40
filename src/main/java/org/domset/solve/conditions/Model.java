package org.domset.solve.conditions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.question.Islands;
import org.domset.question.Task;
import org.domset.solve.backend.LinearProgram;

/**
 * A task as a linear program with a variable for each open vertex. Each valid set gives a solution
 * of 0s and 1s, and the same value. The converse holds too, but that a set may be disconnected.
 */
final class Model {
  private static final int NONE = -1;

  /** With more neighbours to a mean vertex, arcs add much work and little to the bound. */
  private static final int SPARSE = 6;

  private static final int MOST_TRIES = 100;

  final LinearProgram program = new LinearProgram();

  /** What a set costs beyond the program's cost. */
  final long offset;

  private final Task task;
  private final Cover cover;
  private final Cover links;

  /** The vertex of each of the first variables. */
  private final int[] open;

  private final int[] variableOf;

  /** What the fixed vertices give to the row under construction. */
  private long given;

  Model(Task task, long limit) {
    this.task = task;
    cover = task.cover;
    links = task.links;
    open = task.vertices(v -> task.allowed[v] && !task.fixed[v]);
    variableOf = new int[task.vertexCount()];
    Arrays.fill(variableOf, NONE);
    for (int v : open) {
      variableOf[v] = program.addVariable(task.isCoverage ? 0 : cover.cost(v));
    }
    offset = task.isCoverage ? 0 : cover.costOf(task.vertices(v -> task.fixed[v]));
    addRows();
    if (task.isCoverage) {
      IntStream.range(0, variableOf.length).forEach(v -> add(v, -cover.cost(v)));
      atLeast(-limit);
    } else if (task.isIndependent) {
      addCliques();
    } else if (isSparselyConnected(task)) {
      addArcs();
    } else if (task.isConnected) {
      addTreeCounts();
    }
  }

  /** About how many entries the program of a task has. */
  static long size(Task task) {
    return task.cover.entryCount()
        + (isSparselyConnected(task) ? 5L : 1L) * task.links.entryCount();
  }

  static boolean isSparselyConnected(Task task) {
    return task.isConnected && task.links.entryCount() <= (SPARSE + 1L) * task.vertexCount();
  }

  /** The open vertices among some variables. */
  int[] verticesOf(int[] variables) {
    return IntStream.of(variables).filter(each -> each < open.length).map(i -> open[i]).toArray();
  }

  /** Adds a vertex to the row under construction. */
  void add(int vertex, int factor) {
    if (variableOf[vertex] != NONE) {
      program.add(variableOf[vertex], factor);
    } else if (task.fixed[vertex]) {
      given += factor;
    }
  }

  void atLeast(long need) {
    program.atLeast(need - given);
    given = 0;
  }

  /** In best coverage, a row may instead be missed, at the cost of its demand. */
  private void addRows() {
    boolean areImplied = isSparselyConnected(task) && task.isByNeighbours();
    for (int row = 0; row < cover.rowCount(); row++) {
      if (areImplied && variableOf[task.subjectOf(row)] != NONE) {
        continue;
      }
      for (int i = cover.rowStart(row); i < cover.rowStart(row + 1); i++) {
        add(cover.columnAt(i), 1);
      }
      if (task.isCoverage && given == 0) {
        program.add(program.addVariable(task.demands[row]), 1);
      }
      atLeast(task.times);
    }
  }

  /** Each edge lies in some clique, and a clique holds at most one member. */
  private void addCliques() {
    BitSet done = new BitSet();
    IntArrayList clique = new IntArrayList();
    for (int v : open) {
      for (int i = links.rowStart(v); i < links.rowStart(v + 1); i++) {
        int other = links.columnAt(i);
        if (other > v && variableOf[other] != NONE && !done.get(i)) {
          clique.clear();
          clique.add(v);
          clique.add(other);
          grow(clique, links.rowSize(v) < links.rowSize(other) ? v : other);
          for (int one : clique) {
            add(one, -1);
            clique.forEach(two -> done.set(entryOf(one, two)));
          }
          atLeast(-1);
        }
      }
    }
  }

  /** Tries the neighbours of one of its two vertices, beginning at the other. */
  private void grow(IntArrayList clique, int from) {
    int size = links.rowSize(from);
    int first = entryOf(from, clique.getInt(0) + clique.getInt(1) - from) - links.rowStart(from);
    for (int i = 0; i < Math.min(size, MOST_TRIES); i++) {
      int v = links.columnOf(from, (first + i) % size);
      boolean fits = variableOf[v] != NONE;
      for (int j = 0; fits && j < clique.size(); j++) {
        fits = v != clique.getInt(j) && links.holds(clique.getInt(j), v);
      }
      if (fits) {
        clique.add(v);
      }
    }
  }

  /** The inequality of {@link Counting#treeShare} for each component. */
  private void addTreeCounts() {
    int[] component =
        IntStream.range(0, task.vertexCount()).map(task.islands::componentOf).toArray();
    for (int[] vertices : classes(component)) {
      IntStream.of(vertices).forEach(v -> add(v, Counting.treeShare(task, v)));
      atLeast(IntStream.of(vertices).filter(task::needsANeighbour).count() - 2);
    }
  }

  /**
   * A tree spans the members, with adjacent fixed ones as one node. Each node but the root has an
   * <em>arc</em> from its parent. A vertex outside that needs a neighbour has a <em>tie</em> to
   * one. An edge serves at most one of these ends, and only if the giving vertices are members.
   */
  private void addArcs() {
    int[] node = Islands.pieces(links, task.fixed);
    IntStream.of(open).forEach(v -> node[v] = v);
    int[] arcs = new int[links.entryCount()]; // into the vertex of the row, and likewise the ties
    int[] ties = new int[arcs.length];
    Arrays.fill(arcs, NONE);
    Arrays.fill(ties, NONE);
    int[] roots = roots(node);
    for (int[] vertices : classes(node)) {
      boolean isRoot = task.fixed[vertices[0]] && roots[vertices[0]] != NONE;
      for (int v : isRoot ? new int[0] : vertices) {
        for (int i = links.rowStart(v); i < links.rowStart(v + 1); i++) {
          if (node[links.columnAt(i)] != NONE && node[links.columnAt(i)] != node[v]) {
            arcs[i] = program.addVariable(0);
            program.add(arcs[i], 1);
          }
        }
      }
      if (!isRoot) {
        addIfAny(roots[vertices[0]], 1);
        add(vertices[0], -1);
        atLeast(0);
      }
    }
    IntStream.of(open).filter(task::needsANeighbour).forEach(v -> addTies(v, ties));
    for (int v = 0; v < node.length; v++) {
      for (int i = links.rowStart(v); node[v] != NONE && i < links.rowStart(v + 1); i++) {
        int other = links.columnAt(i);
        if (other != v && !task.fixed[v] && node[other] != NONE) {
          addIfAny(arcs[i], -1);
          addIfAny(arcs[entryOf(other, v)], -1);
          addIfAny(ties[entryOf(other, v)], -1);
          add(v, 1);
          atLeast(0);
        }
      }
    }
  }

  private void addTies(int vertex, int[] ties) {
    int from = links.rowStart(vertex);
    int to = links.rowStart(vertex + 1);
    if (IntStream.range(from, to).noneMatch(i -> task.fixed[links.columnAt(i)])) {
      for (int i = from; i < to; i++) {
        if (links.columnAt(i) != vertex && variableOf[links.columnAt(i)] != NONE) {
          ties[i] = program.addVariable(0);
          program.add(ties[i], 1);
        }
      }
      add(vertex, 1);
      atLeast(1);
    }
  }

  /**
   * The root of a component is a fixed node, which gets a mark, or else one vertex of its shortest
   * row, which each get a variable. A component with neither needs no member.
   */
  private int[] roots(int[] node) {
    int[] roots = new int[node.length];
    int[] shortest = new int[node.length];
    Arrays.fill(roots, NONE);
    Arrays.fill(shortest, NONE);
    for (int row = 0; row < cover.rowCount(); row++) {
      int component = task.islands.componentOf(task.subjectOf(row));
      if (shortest[component] == NONE || cover.rowSize(row) < cover.rowSize(shortest[component])) {
        shortest[component] = row;
      }
    }
    BitSet rooted = new BitSet();
    for (int v : task.vertices(v -> task.fixed[v])) {
      if (!rooted.get(task.islands.componentOf(v))) {
        rooted.set(task.islands.componentOf(v));
        roots[node[v]] = 0;
      }
    }
    for (int component : task.vertices(v -> shortest[v] != NONE && !rooted.get(v))) {
      for (int v : cover.columnsOf(shortest[component])) {
        roots[v] = program.addVariable(0);
        program.add(roots[v], -1);
      }
      atLeast(-1);
    }
    return roots;
  }

  private void addIfAny(int variable, int factor) {
    if (variable != NONE) {
      program.add(variable, factor);
    }
  }

  /** Where a vertex's row of the links holds a neighbour. */
  private int entryOf(int vertex, int neighbour) {
    int low = links.rowStart(vertex);
    for (int high = links.rowStart(vertex + 1) - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (links.columnAt(middle) < neighbour) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The vertices with the same name, for each name but {@link #NONE}. */
  private static int[][] classes(int[] name) {
    int[] sizes = new int[name.length];
    IntStream.of(name).filter(each -> each != NONE).forEach(each -> sizes[each]++);
    int[][] all = new int[name.length][];
    for (int v = name.length - 1; v >= 0; v--) {
      if (name[v] != NONE) {
        all[name[v]] = all[name[v]] == null ? new int[sizes[name[v]]] : all[name[v]];
        all[name[v]][--sizes[name[v]]] = v;
      }
    }
    return Arrays.stream(all).filter(each -> each != null).toArray(int[][]::new);
  }
}
