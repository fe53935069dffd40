package org.domset.cover.bounds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.domset.cover.Cover;
import org.domset.cover.PairGraph;
import org.domset.run.Run;

/**
 * Disjoint groups of columns that each need some of the set. Rows of two columns are the edges of a
 * graph, and a clique of k columns in it needs k − 1; a longer row needs one. The sum of the needs
 * is a lower bound, and a set that meets it has exactly the need in each group and nothing outside.
 *
 * <p>The packing is greedy: first cliques of three or more, those on the columns of least degree
 * first; then a matching, grown by augmenting paths; then longer rows. Time is near-linear for
 * bounded degrees.
 */
public final class CliquePacking {
  private static final int FREE = -1;
  private static final int IN_GROUP = -2;

  private final Cover cover;
  private final Run run;
  private final int[][] neighbours;

  /** For each column its partner in the matching, or FREE, or IN_GROUP. */
  private final int[] mate;

  private final int[] mark;
  private final List<int[]> cliques = new ArrayList<>();
  private final List<int[]> rows = new ArrayList<>();
  private int stamp;

  private CliquePacking(Cover cover, Run run) {
    this.cover = cover;
    this.run = run;
    neighbours = PairGraph.of(cover);
    mate = new int[cover.columnCount()];
    mark = new int[cover.columnCount()];
    Arrays.fill(mate, FREE);
  }

  /** A packing, with ties broken by the run's random numbers. It is valid if cut short. */
  public static CliquePacking of(Cover cover, Run run) {
    CliquePacking packing = new CliquePacking(cover, run);
    int[] order = packing.byDegree(run.random());
    run.tick(cover.entryCount() / 32);
    for (int i = 0; i < order.length && run.tick(0); i++) {
      packing.growClique(order[i]);
    }
    packing.match(order);
    packing.addRows();
    return packing;
  }

  /** The cliques; all columns of each but one are needed. */
  public List<int[]> cliques() {
    return cliques;
  }

  /** The longer rows, as lists of columns; one column of each is needed. */
  public List<int[]> rows() {
    return rows;
  }

  /** The sum of the needs. */
  public int bound() {
    return rows.size() + cliques.stream().mapToInt(clique -> clique.length - 1).sum();
  }

  private int[] byDegree(SplittableRandom random) {
    int[] order = new int[mate.length];
    int[] keys = new int[mate.length];
    for (int column = 0; column < order.length; column++) {
      order[column] = column;
      keys[column] = (Math.min(neighbours[column].length, 1 << 20) << 8) | random.nextInt(256);
    }
    IntArrays.radixSort(keys, order);
    return order;
  }

  /** Grows a clique by the candidate that keeps the most other candidates. */
  private void growClique(int seed) {
    if (mate[seed] != FREE || neighbours[seed].length < 2) {
      return;
    }
    IntArrayList clique = IntArrayList.of(seed);
    int[] candidates = Arrays.stream(neighbours[seed]).filter(c -> mate[c] == FREE).toArray();
    while (candidates.length > 0) {
      int best = candidates[0];
      int most = -1;
      for (int i = 0; i < Math.min(candidates.length, 64) && most < candidates.length - 1; i++) {
        int kept = common(candidates, candidates[i]).length;
        best = kept > most ? candidates[i] : best;
        most = Math.max(most, kept);
      }
      clique.add(best);
      candidates = common(candidates, best);
    }
    if (clique.size() > 2) {
      clique.forEach(column -> mate[column] = IN_GROUP);
      cliques.add(clique.toIntArray());
    }
  }

  private int[] common(int[] candidates, int column) {
    int[] kept = new int[candidates.length];
    int count = 0;
    for (int candidate : candidates) {
      kept[count] = candidate;
      count += Arrays.binarySearch(neighbours[column], candidate) >= 0 ? 1 : 0;
    }
    run.tick(candidates.length / 32);
    return Arrays.copyOf(kept, count);
  }

  private void match(int[] order) {
    for (int column : order) {
      for (int i = 0; i < neighbours[column].length && mate[column] == FREE; i++) {
        int other = neighbours[column][i];
        if (mate[other] == FREE) {
          mate[other] = column;
          mate[column] = other;
        }
      }
    }
    int[] from = new int[mate.length];
    boolean grown = true;
    for (int phase = 0; grown && phase < 30; phase++) {
      stamp++;
      grown = false;
      for (int i = 0; i < order.length && run.tick(0); i++) {
        grown |= mate[order[i]] == FREE && mark[order[i]] != stamp && augment(order[i], from);
      }
    }
    for (int column = 0; column < mate.length; column++) {
      if (mate[column] > column) {
        cliques.add(new int[] {column, mate[column]});
      }
    }
  }

  /** Seeks an alternating path to another free column, breadth first and blind to odd cycles. */
  private boolean augment(int root, int[] from) {
    IntArrayList queue = IntArrayList.of(root);
    mark[root] = stamp;
    for (int head = 0; head < queue.size(); head++) {
      int column = queue.getInt(head);
      for (int other : neighbours[column]) {
        if (mate[other] == FREE && other != root) {
          from[other] = column;
          flip(other, from);
          return true;
        }
        if (mate[other] >= 0 && mark[other] != stamp) {
          from[other] = column;
          mark[other] = stamp;
          mark[mate[other]] = stamp;
          queue.add(mate[other]);
        }
      }
    }
    run.tick(queue.size() / 16);
    return false;
  }

  private void flip(int end, int[] from) {
    mark[end] = stamp;
    int column = end;
    while (column != FREE) {
      int next = mate[from[column]];
      mate[column] = from[column];
      mate[from[column]] = column;
      column = next;
    }
  }

  private void addRows() {
    for (int longest : new int[] {3, 4, 6, Integer.MAX_VALUE}) {
      for (int row = 0; row < cover.rowCount(); row++) {
        if (cover.rowSize(row) <= longest && isFree(row)) {
          int[] columns = cover.columnsOf(row);
          Arrays.stream(columns).forEach(column -> mate[column] = IN_GROUP);
          rows.add(columns);
        }
      }
    }
  }

  private boolean isFree(int row) {
    for (int i = 0; i < cover.rowSize(row); i++) {
      if (mate[cover.columnOf(row, i)] != FREE) {
        return false;
      }
    }
    return true;
  }
}
