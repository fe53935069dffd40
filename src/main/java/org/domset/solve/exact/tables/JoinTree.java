package org.domset.solve.exact.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.domset.cover.Cover;

/**
 * The plan of the joins: a binary forest whose leaves are the columns. A node stands for the
 * columns below it, and its <em>open</em> rows are those that also have columns elsewhere. The
 * width is the largest number of open rows.
 *
 * <p>Nodes below {@code columnCount} are the leaves. The forest is complete if no root has an open
 * row; otherwise it still yields a lower bound.
 */
final class JoinTree {
  /** How much the work on a table grows with each open row, as measured on street networks. */
  static final double GROWTH = 1.35;

  /** Tables with up to so many open rows are small. */
  private static final int NARROW = 30;

  final Cover cover;
  final int[] left;
  final int[] right;

  /** The sorted open rows of each node. */
  final int[][] open;

  final IntArrayList roots = new IntArrayList();
  private int count;

  /** Joins, for each row of the order in turn, all trees in which that row is open. */
  JoinTree(Cover cover, int[] order) {
    this.cover = cover;
    count = cover.columnCount();
    left = new int[2 * count];
    right = new int[2 * count];
    open = new int[2 * count][];
    int[] above = new int[2 * count];
    int[][] inside = new int[2 * count][];
    Arrays.setAll(above, node -> node);
    for (int column = 0; column < count; column++) {
      open[column] = sharedRows(column);
      inside[column] = new int[open[column].length];
      Arrays.fill(inside[column], 1);
    }
    for (int row : order) {
      long[] trees = new long[cover.rowSize(row)];
      for (int i = 0; i < trees.length; i++) {
        int root = find(above, cover.columnOf(row, i));
        trees[i] = ((long) open[root].length << 32) | root;
      }
      Arrays.sort(trees);
      int joined = (int) trees[0];
      for (int i = 1; i < trees.length; i++) {
        if (trees[i] != trees[i - 1]) {
          above[joined] = count;
          above[(int) trees[i]] = count;
          joined = join(joined, (int) trees[i], inside);
        }
      }
    }
    for (int node = 0; node < count; node++) {
      if (above[node] == node) {
        roots.add(node);
      }
    }
  }

  int nodeCount() {
    return count;
  }

  boolean isLeaf(int node) {
    return node < cover.columnCount();
  }

  boolean isComplete() {
    return roots.intStream().allMatch(root -> open[root].length == 0);
  }

  int width() {
    int width = 0;
    for (int node = 0; node < count; node++) {
      width = Math.max(width, open[node].length);
    }
    return width;
  }

  /** An estimate of the work for all tables, for comparing trees. */
  double cost() {
    double sum = 0;
    for (int node = 0; node < count; node++) {
      sum += Math.pow(GROWTH, open[node].length);
    }
    return sum;
  }

  /** The share of the columns that small tables can join to others. */
  double narrowShare() {
    int narrow = 0;
    for (int node = cover.columnCount(); node < count; node++) {
      narrow += open[node].length <= NARROW ? 1 : 0;
    }
    return (double) narrow / cover.columnCount();
  }

  /** All nodes, each after its children, and the left subtree before the right one. */
  int[] postOrder() {
    int[] order = new int[count];
    IntArrayList stack = new IntArrayList(roots);
    for (int at = count - 1; at >= 0; at--) {
      order[at] = stack.popInt();
      if (!isLeaf(order[at])) {
        stack.push(left[order[at]]);
        stack.push(right[order[at]]);
      }
    }
    return order;
  }

  /**
   * Moves each root to the middle of the work, so that the widest joins come last, when the bounds
   * are best. Then puts the wider child of each node on the left, where pruning is stronger.
   */
  void arrange() {
    double[] below = new double[count];
    for (int node : postOrder()) {
      below[node] = Math.pow(GROWTH, open[node].length);
      below[node] += isLeaf(node) ? 0 : below[left[node]] + below[right[node]];
    }
    for (int root : roots) {
      if (!isLeaf(root) && open[root].length == 0) {
        centre(root, below);
      }
    }
    for (int node = cover.columnCount(); node < count; node++) {
      if (open[left[node]].length < open[right[node]].length) {
        swapChildren(node);
      }
    }
  }

  void swapChildren(int node) {
    int other = left[node];
    left[node] = right[node];
    right[node] = other;
  }

  private void centre(int root, double[] below) {
    if (below[left[root]] < below[right[root]]) {
      swapChildren(root);
    }
    while (!isLeaf(left[root])) {
      int heavy = left[root];
      if (below[left[heavy]] < below[right[heavy]]) {
        swapChildren(heavy);
      }
      int next = left[heavy];
      if (below[next] <= below[right[heavy]] + below[right[root]]) {
        return;
      }
      left[heavy] = right[root];
      open[heavy] = open[next]; // the two sides of a cut have the same open rows
      below[heavy] = below[left[heavy]] + below[right[heavy]] + Math.pow(GROWTH, open[next].length);
      left[root] = next;
      right[root] = heavy;
    }
  }

  private int[] sharedRows(int column) {
    int[] rows = cover.rowsOf(column);
    int kept = 0;
    for (int row : rows) {
      if (cover.rowSize(row) > 1) {
        rows[kept++] = row;
      }
    }
    return kept == rows.length ? rows : Arrays.copyOf(rows, kept);
  }

  /** Makes a node. {@code inside} counts, for each open row, its columns below the node. */
  private int join(int a, int b, int[][] inside) {
    int[] rows = new int[open[a].length + open[b].length];
    int[] counts = new int[rows.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < open[a].length || j < open[b].length) {
      int inA = i < open[a].length ? open[a][i] : Integer.MAX_VALUE;
      int inB = j < open[b].length ? open[b][j] : Integer.MAX_VALUE;
      rows[size] = Math.min(inA, inB);
      counts[size] = (inA <= inB ? inside[a][i++] : 0) + (inB <= inA ? inside[b][j++] : 0);
      size += counts[size] < cover.rowSize(rows[size]) ? 1 : 0;
    }
    left[count] = a;
    right[count] = b;
    open[count] = Arrays.copyOf(rows, size);
    inside[count] = counts;
    inside[a] = open[a]; // no longer read; this frees the counts
    inside[b] = open[b];
    return count++;
  }

  private static int find(int[] above, int start) {
    int node = start;
    while (above[node] != node) {
      above[node] = above[above[node]];
      node = above[node];
    }
    return node;
  }
}
