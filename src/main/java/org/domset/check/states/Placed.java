package org.domset.check.states;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.check.states.Sketch.Kind;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.question.Amounts;
import org.domset.reduce.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * A sketch as a rule meets it: a graph or a cover, with an index for each vertex, column and row.
 * It has a solution, since every edge matters and every vertex has one. It is immutable.
 *
 * <p>The indices ascend, and may leave gaps. In a graph, vertices that are dealt with fill them. In
 * a cover, empty columns do, and rows that hold nothing but one spare column.
 */
public final class Placed implements Specimen {
  private static final String NAME = "counterexample";

  /** Masks of bits, bytes and tables of a fixed size confuse indices that are so far apart. */
  private static final int[] STRIDES = {32, 64, 64, 64, 128, 256};

  final Sketch sketch;
  private final boolean onCover;
  private final int[] index;
  private @Nullable Cover cover;

  private Placed(Sketch sketch, boolean onCover, int[] index) {
    this.sketch = sketch;
    this.onCover = onCover;
    this.index = index;
  }

  /** A sketch with indices that leave no gaps. */
  public static Placed of(Sketch sketch, boolean onCover) {
    return withGaps(sketch, onCover).packed(1);
  }

  /** A sketch in which the vertices without an edge leave gaps. */
  public static Placed withGaps(Sketch sketch, boolean onCover) {
    Sketch fitting = onCover ? sketch.asCover() : sketch;
    return new Placed(fitting, onCover, new int[fitting.size()]).packed(1).edited(fitting);
  }

  @Override
  public int size() {
    return index.length;
  }

  /** Whether the indices leave gaps. */
  public boolean hasGaps() {
    return !hasIndicesOf(packed(1));
  }

  boolean hasIndicesOf(Placed other) {
    return Arrays.equals(index, other.index);
  }

  /**
   * Overlapping pieces of so many vertices, in which each vertex lies well inside at least once.
   */
  public Stream<Placed> pieces(int size) {
    boolean[] inside = new boolean[size()];
    return IntStream.range(0, size())
        .filter(centre -> !inside[centre])
        .mapToObj(
            centre -> {
              int[] near = sketch.around(centre, size);
              Arrays.stream(near, 0, Math.min(near.length, size / 2))
                  .forEach(v -> inside[v] = true);
              Arrays.sort(near);
              return of(sketch.keeping(near), onCover);
            });
  }

  /** A changed copy of the sketch, whose vertices keep their indices. */
  Placed edited(Sketch changed) {
    Sketch trimmed = changed.trimmed();
    int[] kept = trimmed.vertices(v -> trimmed.neighbours(v).length > 0);
    return kept.length == size()
        ? new Placed(trimmed, onCover, index)
        : new Placed(trimmed.keeping(kept), onCover, indicesOf(kept));
  }

  /** Only these vertices, given in ascending order, under their indices. */
  Placed keeping(int[] kept) {
    Sketch part = sketch.keeping(kept);
    return new Placed(part, onCover, indicesOf(kept)).edited(part);
  }

  /** The smallest indices that keep their order, and their remainders by a modulus. */
  Placed packed(int modulus) {
    int[] next = new int[2];
    int[] packed = new int[size()];
    for (int v = 0; v < size(); v++) {
      packed[v] = next[range(v)] + Math.floorMod(index[v] - next[range(v)], modulus);
      next[range(v)] = packed[v] + 1;
    }
    return new Placed(sketch, onCover, packed);
  }

  /** The same with the gap before a vertex closed. */
  Placed withoutGapBefore(int v) {
    int[] before = sketch.vertices(u -> u < v && range(u) == range(v));
    int gap = index[v] - (before.length == 0 ? 0 : index[before[before.length - 1]] + 1);
    int[] closer = new int[size()];
    Arrays.setAll(closer, u -> u >= v && range(u) == range(v) ? index[u] - gap : index[u]);
    return new Placed(sketch, onCover, closer);
  }

  /** The same state under large indices, many of which are a power of two apart. */
  public Placed scattered(Random random) {
    int[] far = index.clone();
    int spared = onCover ? random.nextInt(3) : 1;
    for (int range : IntStream.of(0, 1).filter(r -> r != spared).toArray()) {
      int[] members = sketch.vertices(v -> range(v) == range);
      int stride = STRIDES[random.nextInt(range == 0 ? STRIDES.length : 2)];
      int laps = random.nextInt(2, 5);
      int width = Math.min(stride, members.length / laps + random.nextInt(1, 4));
      int first = random.nextInt(3) == 0 ? random.nextInt(160) : 0;
      int[] slots = IntStream.range(0, Math.max(members.length, laps * width)).toArray();
      Arrays.sort(IntArrays.shuffle(slots, random), 0, members.length);
      for (int i = 0; i < members.length; i++) {
        far[members[i]] = first + slots[i] / width * stride + slots[i] % width;
      }
    }
    return new Placed(sketch, onCover, far);
  }

  boolean isOnCover() {
    return onCover;
  }

  @Override
  public Snapshot snapshot() {
    @Nullable Kind[] kinds = new Kind[width()];
    GraphBuilder builder = Graph.builder(kinds.length);
    for (int u = 0; u < size(); u++) {
      kinds[index[u]] = sketch.kind(u);
      for (int v : sketch.neighbours(u)) {
        if (u < v) {
          builder.addEdge(index[u], index[v]);
        }
      }
    }
    Snapshot state =
        Snapshot.of(
            builder.build(),
            v -> kinds[v] == null || kinds[v] == Kind.COLUMN,
            v -> kinds[v] == null || kinds[v] == Kind.ROW,
            v -> false);
    return hasCosts() ? state.withCosts(costs(width())) : state;
  }

  @Override
  public Cover cover() {
    if (cover == null) {
      int[] rows = sketch.vertices(v -> sketch.kind(v) != Kind.COLUMN);
      boolean padded = onCover && rows.length > 0 && index[rows[rows.length - 1]] >= rows.length;
      int spare = width();
      CoverBuilder builder = Cover.builder(padded ? spare + 1 : spare);
      int count = 0;
      for (int w : rows) {
        for (; padded && count < index[w]; count++) {
          builder.addRow(spare);
        }
        addRow(w, builder);
        count++;
      }
      Cover plain = builder.build();
      cover = sketch.hasCosts() ? plain.withCosts(costs(plain.columnCount())) : plain;
    }
    return cover;
  }

  @Override
  public boolean isRedundant(int column) {
    int v = onCover ? 0 : Arrays.binarySearch(index, column);
    return !onCover && (v < 0 || sketch.kind(v) == Kind.ROW);
  }

  /** On a graph, the labels are the indices that the rule sees. */
  @Override
  public Instance instance() {
    if (onCover) {
      return Instance.hittingSet(NAME, cover());
    }
    Snapshot state = snapshot();
    List<String> labels = IntStream.range(0, width()).mapToObj(Integer::toString).toList();
    Instance plain =
        Instance.of(NAME, state.graph().withLabels(labels))
            .withCovered(where(state::isCovered))
            .withRedundant(where(state::isRedundant));
    return hasCosts()
        ? plain.asking(plain.question().withCosts(Amounts.of(costs(width()), BigDecimal.ONE)))
        : plain;
  }

  /** Whether the rule meets a cost other than 1. */
  public boolean hasCosts() {
    return sketch.hasCosts() && cover().hasCosts();
  }

  /**
   * The cost at each index; 1 in the gaps. Those of a graph lose their common divisor, as they do
   * in the instance that rebuilds it.
   */
  private int[] costs(int count) {
    int[] costs = new int[count];
    Arrays.fill(costs, 1);
    for (int v : sketch.vertices(u -> range(u) == 0)) {
      costs[index[v]] = sketch.cost(v);
    }
    int divisor = onCover ? 1 : Amounts.divisorOf(costs);
    return IntStream.of(costs).map(cost -> cost / divisor).toArray();
  }

  private Object where(IntPredicate test) {
    return IntStream.range(0, width()).filter(test).toArray();
  }

  private void addRow(int w, CoverBuilder builder) {
    if (sketch.kind(w) == Kind.FREE) {
      builder.add(index[w]);
    }
    for (int v : sketch.neighbours(w)) {
      if (sketch.kind(v) != Kind.ROW) {
        builder.add(index[v]);
      }
    }
    builder.endRow();
  }

  /** One more than the largest index of a vertex or a column. */
  private int width() {
    int last = size() - 1;
    while (last >= 0 && range(last) != 0) {
      last--;
    }
    return last < 0 ? 0 : index[last] + 1;
  }

  /** The rows of a cover count in a range of their own. */
  private int range(int v) {
    return onCover && sketch.kind(v) == Kind.ROW ? 1 : 0;
  }

  private int[] indicesOf(int[] vertices) {
    int[] indices = new int[vertices.length];
    Arrays.setAll(indices, i -> index[vertices[i]]);
    return indices;
  }
}
