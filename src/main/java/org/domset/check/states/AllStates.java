package org.domset.check.states;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.check.states.Sketch.Kind;

/** Families of small connected states of which none is left out, the smallest first. */
public final class AllStates {
  public static final int VERTICES = 5;
  public static final int VERTEX_COVER_VERTICES = 6;

  /** Covers of so many columns have any number of distinct rows. */
  public static final int COLUMNS = 4;

  /** Covers of one more column have up to so many. */
  public static final int ROWS = 5;

  /** A rule may depend on the order of the vertices, so each shape comes in several. */
  private static final int ORDERS_OF_A_GRAPH = 8;

  private static final int ORDERS_OF_A_COVER = 2;

  private static final List<Sketch> GRAPH_SHAPES =
      IntStream.rangeClosed(2, VERTEX_COVER_VERTICES)
          .boxed()
          .flatMap(n -> shapes(n, row -> Integer.bitCount(row) == 2, n * n))
          .toList();

  private static final List<Sketch> COVER_SHAPES =
      IntStream.rangeClosed(1, COLUMNS + 1)
          .boxed()
          .flatMap(n -> shapes(n, row -> true, n > COLUMNS ? ROWS : 1 << n))
          .toList();

  private AllStates() {}

  /** All graphs with all kinds of vertex, in every order of the vertices. */
  public static Stream<Sketch> graphs() {
    return IntStream.rangeClosed(2, VERTICES)
        .boxed()
        .flatMap(n -> IntStream.range(0, (int) Math.pow(3, n)).mapToObj(code -> kinds(n, code)))
        .flatMap(AllStates::graphsOn);
  }

  /**
   * All graphs as vertex cover problems: each edge is a row of two columns. In a graph, an edge is
   * also tried as a triangle with a redundant tip.
   */
  public static Stream<Sketch> vertexCovers(boolean onCover, Random random) {
    return inOrders(
        GRAPH_SHAPES.stream()
            .flatMap(s -> onCover ? Stream.of(s) : Stream.of(s, RandomStates.withTriangles(s))),
        ORDERS_OF_A_GRAPH,
        random);
  }

  /** All covers whose rows differ. */
  public static Stream<Sketch> covers(Random random) {
    return inOrders(COVER_SHAPES.stream(), ORDERS_OF_A_COVER, random);
  }

  private static Stream<Sketch> inOrders(Stream<Sketch> shapes, int count, Random random) {
    return shapes.flatMap(shape -> Stream.generate(() -> shape.shuffled(random)).limit(count));
  }

  private static Sketch kinds(int n, int code) {
    Sketch sketch = new Sketch(n, Kind.FREE);
    for (int v = 0, digits = code; v < n; v++, digits /= 3) {
      sketch.classify(v, Kind.ALL.get(digits % 3));
    }
    return sketch;
  }

  private static Stream<Sketch> graphsOn(Sketch kinds) {
    List<int[]> pairs = new ArrayList<>();
    for (int u = 0; u < kinds.size(); u++) {
      for (int v = 0; v < u; v++) {
        if (kinds.wouldMatter(u, v)) {
          pairs.add(new int[] {u, v});
        }
      }
    }
    return IntStream.range(1, 1 << pairs.size())
        .mapToObj(
            edges -> {
              Sketch sketch = kinds.copy();
              for (int i : bits(edges)) {
                sketch.join(pairs.get(i)[0], pairs.get(i)[1]);
              }
              return sketch;
            })
        .filter(Sketch::isConnected);
  }

  /**
   * One cover of each shape. A row is a set of columns as the bits of an int, and a cover is a set
   * of such numbers as the bits of a long. Each level adds a row to the covers of the last.
   */
  private static Stream<Sketch> shapes(int columns, IntPredicate allowed, int mostRows) {
    List<int[]> renamings = renamings(columns);
    int[] rows = IntStream.range(1, 1 << columns).filter(allowed).toArray();
    List<Sketch> found = new ArrayList<>();
    LongSet level = LongSet.of(0);
    for (int count = 0; count < mostRows; count++) {
      LongSet next = new LongLinkedOpenHashSet();
      for (long cover : level.toLongArray()) {
        for (int row : rows) {
          if ((cover >> row & 1) == 0) {
            next.add(leastRenaming(cover | 1L << row, renamings));
          }
        }
      }
      next.forEach((long cover) -> found.add(sketchOf(columns, cover)));
      level = next;
    }
    return found.stream().filter(Sketch::isConnected);
  }

  private static long leastRenaming(long cover, List<int[]> renamings) {
    int[] rows = bits(cover);
    long least = cover;
    for (int[] renaming : renamings) {
      long renamed = 0;
      for (int row : rows) {
        renamed |= 1L << renaming[row];
      }
      least = Math.min(least, renamed);
    }
    return least;
  }

  /** For each order of the columns, what becomes of each row. */
  private static List<int[]> renamings(int columns) {
    List<int[]> all = new ArrayList<>(List.of(IntStream.range(0, 1 << columns).toArray()));
    for (int high = 1; high < columns; high++) {
      for (int[] known : List.copyOf(all)) {
        for (int low = 0; low < high; low++) {
          int both = 1 << low | 1 << high;
          all.add(
              IntStream.of(known)
                  .map(r -> Integer.bitCount(r & both) == 1 ? r ^ both : r)
                  .toArray());
        }
      }
    }
    return all;
  }

  private static Sketch sketchOf(int columns, long cover) {
    Sketch sketch = new Sketch(columns, Kind.COLUMN);
    for (int row : bits(cover)) {
      sketch.add(Kind.ROW, bits(row));
    }
    return sketch;
  }

  private static int[] bits(long mask) {
    int[] bits = new int[Long.bitCount(mask)];
    long rest = mask;
    for (int i = 0; i < bits.length; i++, rest &= rest - 1) {
      bits[i] = Long.numberOfTrailingZeros(rest);
    }
    return bits;
  }
}
