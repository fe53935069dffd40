package org.domset.solve.conditions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.question.Task;
import org.domset.run.Run;

/**
 * Simulated annealing on a spanning tree, whose inner vertices are a connected dominating set. A
 * move puts in an edge, and takes out one of the cycle that this closes. It needs no search for cut
 * vertices, and so suits sparse graphs with long cycles, such as street networks.
 */
final class Rewiring {
  // Temperatures, in mean costs of a member.
  private static final double HOT = 0.25;
  private static final double COLD = 0.08;

  private static final int NONE = -1;
  private static final int LONGEST_WALK = 300;
  private static final int NOISES = 4096;
  private static final int VERTICES_PER_STEP = 120;

  /** So dear that a vertex which is not allowed stays a leaf. */
  private static final double FORBIDDEN = 0x1p40;

  private final Best best;
  private final Task task;
  private final Run run;
  private final SplittableRandom random;
  private final int[] parent;
  private final int[] degree;
  private final float[] cost;
  private final double scale;

  /** The ends of the edges outside the tree, in pairs. */
  private final IntArrayList chords = new IntArrayList();

  /** The last move whose walk has passed each vertex. */
  private final int[] seenIn;

  /** Gumbel noise: the greatest of some noisy gains is drawn as in a heat bath. */
  private final double[] noise = new double[NOISES];

  private int move;
  private int drawn;
  private long work;

  // Of the edges on the cycle so far, the lower end of the best one to take out.
  private int victim;
  private double victimGain;

  Rewiring(Best best, Run run) {
    this.best = best;
    this.run = run;
    task = best.task;
    random = run.random();
    parent = new int[task.vertexCount()];
    degree = new int[parent.length];
    seenIn = new int[parent.length];
    cost = new float[parent.length];
    for (int v = 0; v < cost.length; v++) {
      cost[v] = task.fixed[v] ? 0 : task.allowed[v] ? task.cover.cost(v) : (float) FORBIDDEN;
    }
    int[] members = best.standing().set();
    scale = Math.max(1e-3, (double) task.cover.costOf(members) / Math.max(1, members.length));
    Arrays.setAll(noise, i -> -Math.log(-Math.log((i + 0.5) / NOISES)));
    span(members);
  }

  /** Whether the sets of a task are the inner vertices of spanning trees. */
  static boolean suits(Task task) {
    return Model.isSparselyConnected(task) && task.isByNeighbours();
  }

  /** The run must have a limit. */
  void search() {
    double temperature = scale * HOT;
    for (int at = 0; !chords.isEmpty() && run.tick(work / VERTICES_PER_STEP); at %= chords.size()) {
      work %= VERTICES_PER_STEP;
      if (move % 64 == 0) {
        temperature = scale * Search.cooled(HOT, COLD, run.fractionUsed());
      }
      swap(at, temperature);
      at += 2;
    }
    best.offer(task.vertices(v -> degree[v] > 1));
  }

  /** Grows a tree from the first member of each component, in which the others are leaves. */
  private void span(int[] members) {
    Cover links = task.links;
    boolean[] member = Flags.of(parent.length, members);
    boolean[] reached = new boolean[parent.length];
    int[] queue = new int[parent.length];
    Arrays.fill(parent, NONE);
    for (int root : members) {
      int tail = reached[root] ? 0 : 1;
      queue[0] = root;
      reached[root] = true;
      for (int head = 0; head < tail; head++) {
        int v = queue[head];
        for (int i = links.rowStart(v); member[v] && i < links.rowStart(v + 1); i++) {
          int next = links.columnAt(i);
          if (!reached[next]) {
            reached[next] = true;
            parent[next] = v;
            degree[next]++;
            degree[v]++;
            queue[tail++] = next;
          }
        }
      }
    }
    for (int v = 0; v < parent.length; v++) {
      for (int i = links.rowStart(v); i < links.rowStart(v + 1); i++) {
        int other = links.columnAt(i);
        if (other > v && parent[v] != other && parent[other] != v) {
          chords.add(v);
          chords.add(other);
        }
      }
    }
  }

  private void swap(int at, double temperature) {
    int one = chords.getInt(at);
    int other = chords.getInt(at + 1);
    int top = meeting(one, other);
    if (top == NONE) {
      return;
    }
    degree[one]++;
    degree[other]++;
    drawn = random.nextInt();
    victim = NONE;
    victimGain = gain(one) + gain(other) + temperature * nextNoise();
    weigh(one, top, temperature);
    int onFirstSide = victim;
    weigh(other, top, temperature);
    if (victim != NONE) {
      chords.set(at, victim);
      chords.set(at + 1, parent[victim]);
      boolean isFirst = victim == onFirstSide;
      int above = isFirst ? other : one;
      for (int v = isFirst ? one : other; above != victim; ) {
        int next = parent[v];
        parent[v] = above;
        above = v;
        v = next;
      }
    }
    degree[chords.getInt(at)]--;
    degree[chords.getInt(at + 1)]--;
  }

  /** Where the ways up from two vertices meet; none if that is far. */
  private int meeting(int one, int other) {
    if (++move == Integer.MAX_VALUE) {
      Arrays.fill(seenIn, 0);
      move = 1;
    }
    int walker = one;
    int waiter = other;
    work += 8;
    for (int i = 0; i < 2 * LONGEST_WALK; i++) {
      if (walker != NONE) {
        if (seenIn[walker] == move) {
          work += 2L * i;
          return walker;
        }
        seenIn[walker] = move;
        walker = parent[walker];
      }
      int next = waiter;
      waiter = walker;
      walker = next;
    }
    work += LONGEST_WALK;
    return NONE;
  }

  private void weigh(int from, int top, double temperature) {
    for (int v = from; v != top; v = parent[v]) {
      double gain = gain(v) + gain(parent[v]) + temperature * nextNoise();
      if (gain > victimGain) {
        victimGain = gain;
        victim = v;
      }
    }
  }

  /** What is saved if a vertex loses an edge. */
  private double gain(int vertex) {
    return degree[vertex] == 2 ? cost[vertex] : 0;
  }

  private double nextNoise() {
    drawn = drawn * 1664525 + 1013904223;
    return noise[drawn >>> 20];
  }
}
