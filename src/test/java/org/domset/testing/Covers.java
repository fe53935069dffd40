package org.domset.testing;

import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.graph.Graph;

/** Small covers for property tests, and their optima by plain enumeration. */
public final class Covers {
  private Covers() {}

  /** A cover whose rows each draw between {@code least} and {@code most} columns. */
  public static Cover random(SplittableRandom random, int columns, int rows, int least, int most) {
    CoverBuilder builder = Cover.builder(columns);
    for (int row = 0; row < rows; row++) {
      builder.addRow(random.ints(random.nextInt(least, most + 1), 0, columns).toArray());
    }
    return builder.build();
  }

  /** A cover of at most 14 columns, of varying density. */
  public static Cover small(SplittableRandom random) {
    int least = random.nextInt(1, 4);
    int columns = random.nextInt(1, 15);
    return random(
        random, columns, random.nextInt(2 * columns + 4), least, least + random.nextInt(3));
  }

  /** The dominating set problem of a graph. */
  public static Cover of(Graph graph) {
    CoverBuilder builder = Cover.builder(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      builder.add(v).addRow(graph.neighbours(v));
    }
    return builder.build();
  }

  /** The covers side by side. */
  public static Cover beside(Cover... parts) {
    CoverBuilder builder = Cover.builder(Stream.of(parts).mapToInt(Cover::columnCount).sum());
    int first = 0;
    for (Cover part : parts) {
      for (int row = 0; row < part.rowCount(); row++) {
        for (int column : part.columnsOf(row)) {
          builder.add(first + column);
        }
        builder.endRow();
      }
      first += part.columnCount();
    }
    return builder.build();
  }

  /** The vertex cover problem of a cycle. If it is odd, a packing shows one less than it needs. */
  public static Cover cycle(int length) {
    CoverBuilder builder = Cover.builder(length);
    IntStream.range(0, length).forEach(i -> builder.addRow(i, (i + 1) % length));
    return builder.build();
  }

  /** Domination of a grid within a distance, with one entry in six left out. */
  public static Cover strip(SplittableRandom random, int height, int length, int reach) {
    CoverBuilder builder = Cover.builder(height * length);
    for (int u = 0; u < height * length; u++) {
      for (int v = 0; v < height * length; v++) {
        int distance = Math.abs(u % height - v % height) + Math.abs(u / height - v / height);
        if (u == v || (distance <= reach && random.nextInt(6) > 0)) {
          builder.add(v);
        }
      }
      builder.endRow();
    }
    return builder.build();
  }

  /** A row for each variable's two literals, and one for each clause of three. */
  public static Cover formula(SplittableRandom random, int variables, int clauses) {
    CoverBuilder builder = Cover.builder(2 * variables);
    for (int v = 0; v < variables; v++) {
      builder.addRow(2 * v, 2 * v + 1);
    }
    for (int i = 0; i < clauses; i++) {
      builder.addRow(random.ints(3, 0, 2 * variables).toArray());
    }
    return builder.build();
  }

  /** A dense core of two-column rows, a few of which also hold one of the outer columns. */
  public static Cover linkedCore(SplittableRandom random, int core, int outer) {
    CoverBuilder builder = Cover.builder(core + outer);
    for (int u = 0; u < core; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextInt(10) < 7) {
          builder.addRow(u, v, random.nextInt(10) == 0 ? random.nextInt(core, core + outer) : v);
        }
      }
      builder.addRow(random.ints(3, core, core + outer).toArray());
    }
    return builder.build();
  }

  /** Two cliques beside a few columns. Exits may lead anywhere, and stray rows spoil some. */
  public static Cover cliquesWithExits(SplittableRandom random) {
    int outside = random.nextInt(2, 6);
    int size = random.nextInt(3, 5);
    int columns = outside + 2 * size;
    CoverBuilder builder = Cover.builder(columns);
    for (int column = outside; column < columns; column++) {
      for (int other = column - (column - outside) % size; other < column; other++) {
        builder.addRow(other, column);
      }
      int reach = random.nextInt(5) == 0 ? columns : outside;
      builder.add(column).addRow(random.ints(random.nextInt(1, 3), 0, reach).toArray());
    }
    for (int stray = random.nextInt(4); stray > 0; stray--) {
      builder.addRow(random.ints(2, 0, random.nextInt(4) == 0 ? columns : outside).toArray());
    }
    return builder.build();
  }

  /** The same cover with further columns, each in so many random rows. */
  public static Cover withHubs(SplittableRandom random, Cover cover, int hubs, int rowsEach) {
    CoverBuilder builder = Cover.builder(cover.columnCount() + hubs);
    for (int row = 0; row < cover.rowCount(); row++) {
      for (int hub = 0; hub < hubs; hub++) {
        if (random.nextInt(cover.rowCount()) < rowsEach) {
          builder.add(cover.columnCount() + hub);
        }
      }
      builder.addRow(cover.columnsOf(row));
    }
    return builder.build();
  }

  /** Costs of one of several kinds: with zeros and ties, spread out, close together, or huge. */
  public static int[] costs(SplittableRandom random, int count) {
    int[][] ranges = {
      {0, 4}, {1, 3}, {1, 201}, {20, 30}, {1, 1 << 22}, {1 << 30, Integer.MAX_VALUE}
    };
    int[] range = ranges[random.nextInt(ranges.length)];
    return random.ints(count, range[0], range[1]).toArray();
  }

  /** The same cover with such costs. */
  public static Cover withCosts(SplittableRandom random, Cover cover) {
    return cover.withCosts(costs(random, cover.columnCount()));
  }

  /** The optimum, found by trying every subset of at most 24 columns. */
  public static int optimum(Cover cover) {
    return (int) leastCost(cover, Integer::bitCount);
  }

  /** The same with costs. */
  public static long optimum(Cover cover, int[] costs) {
    return leastCost(
        cover,
        set -> {
          long cost = 0;
          for (int left = set; left != 0; left &= left - 1) {
            cost += costs[Integer.numberOfTrailingZeros(left)];
          }
          return cost;
        });
  }

  private static long leastCost(Cover cover, IntToLongFunction cost) {
    if (cover.columnCount() > 24) {
      throw new IllegalArgumentException("too large for enumeration: " + cover);
    }
    int[] masks = new int[cover.rowCount()];
    for (int row = 0; row < masks.length; row++) {
      for (int column : cover.columnsOf(row)) {
        masks[row] |= 1 << column;
      }
    }
    long best = Long.MAX_VALUE;
    for (int set = 0; set < 1 << cover.columnCount(); set++) {
      if (cost.applyAsLong(set) < best && hitsAll(set, masks)) {
        best = cost.applyAsLong(set);
      }
    }
    return best;
  }

  private static boolean hitsAll(int set, int[] masks) {
    for (int mask : masks) {
      if ((mask & set) == 0) {
        return false;
      }
    }
    return true;
  }
}
