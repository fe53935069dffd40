package org.domset.solve.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.question.Arcs;

/** A small random question, and its answer by brute force on bit masks, without the library. */
final class Puzzle {
  /** The ways in which a question can depart from plain domination. */
  enum Twist {
    BACKUP,
    CONNECTED,
    INDEPENDENT,
    COVERAGE,
    SETS,
    TOTAL,
    DISTANCE,
    DIRECTED,
    RADIUS,
    COSTS,
    SELECT_ONLY,
    DOMINATE_ONLY,
    SELECTED
  }

  static final long NONE = Long.MAX_VALUE;
  private static final int FAR = 1000;

  final int n;
  final Set<Twist> twists;
  private final int[] neighbours;
  private final int[][] length;
  private final int[] costs;
  private final int[] demands;

  /** For each vertex or set, who can serve it. */
  final int[] servers;

  private final int times;
  private final int radius;
  private final int limit;
  private final int selected;
  private final int selectable;
  private final int wanted;

  Puzzle(Set<Twist> twists, int n, SplittableRandom random) {
    this.n = n;
    this.twists = twists;
    neighbours = new int[n];
    length = new int[n][n];
    Arrays.stream(length).forEach(row -> Arrays.fill(row, FAR));
    double density = random.nextInt(5) == 0 ? 0.8 : random.nextDouble(2, 4.5) / n;
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextDouble() < density) {
          neighbours[u] |= 1 << v;
          neighbours[v] |= 1 << u;
          int way = has(Twist.DIRECTED) ? random.nextInt(3) : 2;
          length[u][v] = way == 0 ? FAR : random.nextInt(5);
          length[v][u] = way == 1 ? FAR : has(Twist.DIRECTED) ? random.nextInt(5) : length[u][v];
        }
      }
    }
    int dearest = random.nextInt(4) == 0 ? 100_000_000 : 6;
    costs = has(Twist.COSTS) ? random.ints(n, 0, dearest).toArray() : ones();
    boolean hasDemands = has(Twist.COVERAGE) && !has(Twist.SETS) && random.nextBoolean();
    demands = hasDemands ? random.ints(n, 0, random.nextBoolean() ? 5 : dearest).toArray() : ones();
    times = has(Twist.BACKUP) ? 2 + random.nextInt(4) / 3 : 1;
    radius = has(Twist.RADIUS) ? random.nextInt(7) : has(Twist.DISTANCE) ? random.nextInt(2, 4) : 1;
    limit = has(Twist.COSTS) ? random.nextInt(3 * dearest / 2) : random.nextInt(4);
    selected = has(Twist.SELECTED) ? mask(v -> random.nextInt(6) == 0) : 0;
    selectable = selected | mask(v -> !has(Twist.SELECT_ONLY) || random.nextInt(5) > 0);
    wanted = mask(v -> !has(Twist.DOMINATE_ONLY) || random.nextBoolean());
    servers = has(Twist.SETS) ? random.ints(n, 1, 1 << n).toArray() : inReach();
  }

  boolean has(Twist twist) {
    return twists.contains(twist);
  }

  Instance instance() {
    Instance all = has(Twist.SETS) ? hittingSet() : onGraph();
    all = has(Twist.TOTAL) ? all.total() : all;
    all = has(Twist.DISTANCE) ? all.withinDistance(Math.max(2, radius)) : all;
    all = has(Twist.RADIUS) ? all.withinRadius(radius / 10.0) : all;
    all = has(Twist.COSTS) ? all.withCosts(byLabel(costs)) : all;
    all = has(Twist.SELECT_ONLY) ? all.selectOnly(labels(selectable & ~selected)) : all;
    all = has(Twist.DOMINATE_ONLY) ? all.dominateOnly(labels(wanted)) : all;
    all = all.withSelected(labels(selected)).dominatedTimes(times);
    all = has(Twist.CONNECTED) ? all.connected() : all;
    all = has(Twist.INDEPENDENT) ? all.independent() : all;
    if (has(Twist.COVERAGE)) {
      all = has(Twist.COSTS) ? all.spendingAtMost(limit) : all.atMost(limit);
    }
    return Arrays.equals(demands, ones()) ? all : all.withDemands(byLabel(demands));
  }

  boolean isValid(int set) {
    return (set & ~selectable) == 0
        && (selected & ~set) == 0
        && (has(Twist.COVERAGE) ? cost(set) <= limit : served(set) == wanted)
        && (!has(Twist.INDEPENDENT) || members(set).allMatch(v -> (neighbours[v] & set) == 0))
        && (!has(Twist.CONNECTED)
            || members(set).allMatch(v -> joined(v, set) == (joined(v, -1) & set)));
  }

  long cost(int set) {
    return members(set).mapToLong(v -> costs[v]).sum();
  }

  long covered(int set) {
    return members(served(set)).mapToLong(v -> demands[v]).sum();
  }

  /** The cost, or the negative of what is covered. */
  long value(int set) {
    return has(Twist.COVERAGE) ? -covered(set) : cost(set);
  }

  IntStream validSets() {
    return IntStream.range(0, 1 << n).filter(this::isValid);
  }

  long optimum() {
    return validSets().mapToLong(this::value).min().orElse(NONE);
  }

  /** Whether a member could go, at no loss. */
  boolean hasSpare(int set) {
    return members(set)
        .map(v -> set ^ (1 << v))
        .anyMatch(less -> isValid(less) && covered(less) == covered(set));
  }

  List<Integer> labels(int set) {
    return members(set).mapToObj(v -> v + 1).toList();
  }

  static int maskOf(int[] vertices) {
    return IntStream.of(vertices).map(v -> 1 << v).sum();
  }

  IntStream members(int set) {
    return IntStream.range(0, n).filter(v -> (set >> v & 1) == 1);
  }

  private int served(int set) {
    return wanted & mask(v -> Integer.bitCount(servers[v] & set) >= times);
  }

  private int joined(int vertex, int within) {
    int reached = 1 << vertex;
    for (int before = 0; before != reached; ) {
      before = reached;
      for (int v = 0; v < n; v++) {
        reached |= (reached >> v & 1) == 1 ? neighbours[v] & within : 0;
      }
    }
    return reached;
  }

  /** By the method of Floyd and Warshall. */
  private int[] inReach() {
    int[][] far = new int[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        far[u][v] = u == v ? 0 : has(Twist.RADIUS) || length[u][v] == FAR ? length[u][v] : 1;
      }
    }
    for (int via = 0; via < n; via++) {
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++) {
          far[u][v] = Math.min(far[u][v], far[u][via] + far[via][v]);
        }
      }
    }
    return IntStream.range(0, n)
        .map(v -> mask(u -> far[u][v] <= radius && !(u == v && has(Twist.TOTAL))))
        .toArray();
  }

  private Instance hittingSet() {
    int[][] sets =
        IntStream.of(servers).mapToObj(set -> members(set).toArray()).toArray(int[][]::new);
    return Instance.hittingSet("puzzle", Cover.of(n, sets));
  }

  private Instance onGraph() {
    GraphBuilder builder = Graph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v : members(neighbours[u] & ((1 << u) - 1)).toArray()) {
        builder.addEdge(u, v);
      }
    }
    Instance plain = Instance.of("puzzle", builder.build());
    Arcs arcs = new Arcs(plain.graph());
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (length[u][v] < FAR) {
          arcs.add(u, v, length[u][v] / 10.0);
        }
      }
    }
    return plain.asking(plain.question().along(arcs, has(Twist.DIRECTED), true));
  }

  private Map<Integer, Integer> byLabel(int[] numbers) {
    Map<Integer, Integer> map = new HashMap<>();
    IntStream.range(0, n).forEach(v -> map.put(v + 1, numbers[v]));
    return map;
  }

  private int[] ones() {
    return IntStream.range(0, n).map(v -> 1).toArray();
  }

  private int mask(IntPredicate test) {
    int mask = 0;
    for (int v = 0; v < n; v++) {
      mask |= test.test(v) ? 1 << v : 0;
    }
    return mask;
  }

  /** The pairs that make no sense together. */
  static boolean clash(Twist one, Twist other) {
    return !one.equals(other)
        && (refusedWith(one).contains(other) || refusedWith(other).contains(one));
  }

  private static List<Twist> refusedWith(Twist twist) {
    return switch (twist) {
      case CONNECTED -> List.of(Twist.SETS, Twist.DIRECTED, Twist.INDEPENDENT, Twist.COVERAGE);
      case INDEPENDENT ->
          List.of(Twist.SETS, Twist.DIRECTED, Twist.TOTAL, Twist.BACKUP, Twist.COVERAGE);
      case COVERAGE -> List.of(Twist.BACKUP);
      case DISTANCE -> List.of(Twist.RADIUS);
      case SETS ->
          List.of(Twist.TOTAL, Twist.DISTANCE, Twist.DIRECTED, Twist.RADIUS, Twist.DOMINATE_ONLY);
      default -> List.of();
    };
  }

  /** A condition, and by chance some further twists that go with it. */
  static Puzzle around(Twist condition, int n, SplittableRandom random) {
    List<Twist> twists = new ArrayList<>(List.of(condition));
    for (Twist twist : Twist.values()) {
      if (random.nextInt(4) == 0 && twists.stream().noneMatch(other -> clash(twist, other))) {
        twists.add(twist);
      }
    }
    return new Puzzle(Set.copyOf(twists), n, random);
  }

  @Override
  public String toString() {
    return twists + " on " + Arrays.toString(neighbours);
  }
}
