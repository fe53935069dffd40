package org.domset.check.states;

import java.util.Random;
import java.util.stream.IntStream;
import org.domset.check.states.Sketch.Kind;

/** Random states. Uniform ones seldom hold what rules look for, so these are built of shapes. */
public final class RandomStates {
  /** The most vertices of a small graph, and the most columns of a small cover. */
  public static final int SMALL = 18;

  /** The same for a larger one. */
  public static final int LARGER = 80;

  private static final int DECORATIONS = 6;

  private RandomStates() {}

  /** A random core, decorated with chains, cycles, leaves, twins and links. */
  public static Sketch graph(Random random) {
    Sketch state = core(random.nextInt(3, 11), Math.pow(random.nextDouble(), 2) * 0.7, random);
    return decorated(state, random.nextInt(7), SMALL, random);
  }

  /** A vertex cover problem, cliques or pairs under further rows, or just random rows. */
  public static Sketch cover(boolean onCover, Random random) {
    Sketch cover =
        switch (random.nextInt(6)) {
          case 0, 1 -> linked(core(random.nextInt(4, 12), random.nextDouble() * 0.5, random));
          case 2 -> linked(graph(random));
          case 3 -> cliques(random);
          default -> {
            int columns = random.nextInt(3, 13);
            yield withRows(
                new Sketch(columns, Kind.COLUMN), random.nextInt(2, 2 * columns), random);
          }
        };
    withRows(cover, random.nextBoolean() ? 0 : random.nextInt(4), random);
    return (onCover || random.nextInt(4) > 0 ? cover : withTriangles(cover)).shuffled(random);
  }

  /**
   * Equal petals of one or two sorts around a small centre. A rule that counts meets each count and
   * each tie here, which chance alone would hardly ever arrange.
   */
  public static Sketch flower(boolean onCover, Random random) {
    int centre = random.nextInt(1, 7);
    Sketch bare = random.nextBoolean() ? new Sketch(centre, Kind.FREE) : core(centre, 0.3, random);
    Sketch state = withRandomKinds(bare, random);
    for (int sorts = random.nextInt(1, 3); sorts > 0; sorts--) {
      Sketch petal = withRandomKinds(core(random.nextInt(1, 4), 0.3, random), random);
      int[] ends = random.ints(random.nextInt(1, 2 * centre + 1), 0, petal.size()).toArray();
      int[] anchors = random.ints(ends.length, 0, centre).toArray();
      for (int copies = random.nextInt(1, 8);
          copies > 0 && state.choices() + petal.choices() <= SMALL;
          copies--) {
        int first = state.addCopyOf(petal);
        IntStream.range(0, ends.length).forEach(i -> state.join(first + ends[i], anchors[i]));
      }
    }
    return (random.nextInt(onCover ? 2 : 4) == 0 ? linked(state) : state).shuffled(random);
  }

  /** A state beyond brute force, with long chains, hubs or long rows. */
  public static Sketch larger(Random random) {
    int size = random.nextInt(SMALL, LARGER / 2);
    Sketch state = core(size, random.nextDouble() * 2 / size, random);
    for (int hubs = random.nextInt(4); hubs > 0; hubs--) {
      state.add(Kind.FREE, random.ints(random.nextInt(5, 2 * size), 0, size).toArray());
    }
    return random.nextInt(4) == 0
        ? withRows(linked(state), random.nextInt(size), random).shuffled(random)
        : decorated(state, random.nextInt(20), LARGER, random);
  }

  /** A cover whose rows of two have become triangles, as in the paper's vertex cover gadget. */
  static Sketch withTriangles(Sketch cover) {
    Sketch graph = cover.copy();
    for (int row : cover.vertices(v -> cover.kind(v) == Kind.ROW)) {
      int[] ends = cover.neighbours(row);
      if (ends.length == 2) {
        graph.classify(ends[0], Kind.FREE).classify(ends[1], Kind.FREE).join(ends[0], ends[1]);
      }
    }
    return graph;
  }

  private static Sketch core(int size, double density, Random random) {
    Sketch state = new Sketch(1, Kind.FREE);
    while (state.size() < size) {
      int v = state.add(Kind.FREE, random.nextInt(state.size()));
      for (int u = 0; u < v; u++) {
        if (random.nextDouble() < density) {
          state.join(u, v);
        }
      }
    }
    return state;
  }

  private static Sketch withRandomKinds(Sketch state, Random random) {
    for (int v : state.vertices(u -> random.nextBoolean())) {
      state.classify(v, Kind.ALL.get(random.nextInt(Kind.ALL.size())));
    }
    return state;
  }

  private static Sketch decorated(Sketch state, int decorations, int most, Random random) {
    double coveredChance = random.nextInt(3) * 0.15;
    double redundantChance = random.nextInt(3) * 0.15;
    int classified = random.nextBoolean() ? state.size() : most;
    int favourite = random.nextInt(DECORATIONS);
    for (int i = 0; i < decorations && state.size() < most; i++) {
      decorate(state, random.nextBoolean() ? favourite : random.nextInt(DECORATIONS), most, random);
    }
    for (int v : state.vertices(u -> u < classified && state.kind(u) == Kind.FREE)) {
      double draw = random.nextDouble();
      if (draw < coveredChance || draw > 1 - redundantChance) {
        state.classify(v, draw < coveredChance ? Kind.COLUMN : Kind.ROW);
      }
    }
    return state.shuffled(random);
  }

  private static void decorate(Sketch state, int shape, int most, Random random) {
    int u = random.nextInt(state.size());
    int[] around = state.neighbours(u);
    int neighbour = around[random.nextInt(around.length)];
    int anyOther = random.nextInt(state.size());
    int length = Math.min(random.nextInt(1, most / 2 + 1), most - state.size());
    switch (shape) {
      case 0 -> state.add(Kind.FREE, u);
      case 1 -> addChain(state.cut(u, neighbour), u, neighbour, length);
      case 2 -> addChain(state, u, random.nextBoolean() ? u : anyOther, length);
      case 3 -> state.add(Kind.ROW, u, neighbour);
      case 4 -> state.add(Kind.ROW, u, anyOther);
      default -> state.join(state.add(Kind.FREE, around), random.nextBoolean() ? u : neighbour);
    }
  }

  private static void addChain(Sketch state, int from, int to, int length) {
    int end = from;
    for (int i = 0; i < length; i++) {
      end = state.add(Kind.FREE, end);
    }
    state.join(end, to);
  }

  /** The vertex cover problem of a graph. */
  private static Sketch linked(Sketch graph) {
    Sketch cover = new Sketch(graph.size(), Kind.COLUMN);
    for (int u = 0; u < graph.size(); u++) {
      for (int v : graph.neighbours(u)) {
        if (u < v) {
          cover.add(Kind.ROW, u, v);
        }
      }
    }
    return cover;
  }

  /** Cliques of rows of two beside a few columns. Each member has a row that leads out. */
  private static Sketch cliques(Random random) {
    int outside = random.nextInt(2, 6);
    int size = random.nextInt(2, 5);
    int columns = outside + size * random.nextInt(1, 8 / size + 1);
    Sketch cover = new Sketch(columns, Kind.COLUMN);
    for (int column = outside; column < columns; column++) {
      for (int other = column - (column - outside) % size; other < column; other++) {
        cover.add(Kind.ROW, other, column);
      }
      int reach = random.nextInt(5) == 0 ? columns : outside;
      cover.join(
          column, cover.add(Kind.ROW, random.ints(random.nextInt(1, 3), 0, reach).toArray()));
    }
    return cover;
  }

  private static Sketch withRows(Sketch cover, int count, Random random) {
    int columns = cover.choices();
    int least = random.nextInt(1, 4);
    int most = least + random.nextInt(4);
    IntStream.generate(() -> random.nextInt(least, most + 1))
        .limit(count)
        .forEach(size -> cover.add(Kind.ROW, random.ints(size, 0, columns).toArray()));
    return cover;
  }
}
