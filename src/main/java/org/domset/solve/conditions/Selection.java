package org.domset.solve.conditions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.domset.cover.Cover;
import org.domset.question.Task;

/**
 * A set that changes one vertex at a time, in time linear in that vertex's rows. A row is
 * <em>lacking</em> if it has too few members. The <em>loss</em> of a member is the weight of its
 * rows that would be lacking without it, and the <em>gain</em> of another vertex that of its
 * lacking rows.
 */
final class Selection {
  private static final int ENTRIES_PER_STEP = 120;

  /** Some numbers below a bound, in no order. */
  static final class Bag {
    private final int[] items;
    private final int[] place;
    private int size;

    Bag(int bound) {
      items = new int[bound];
      place = new int[bound];
    }

    void add(int item) {
      place[item] = size;
      items[size++] = item;
    }

    void remove(int item) {
      int last = items[--size];
      items[place[item]] = last;
      place[last] = place[item];
    }

    int get(int index) {
      return items[index];
    }

    int size() {
      return size;
    }

    boolean isEmpty() {
      return size == 0;
    }

    int[] toArray() {
      return Arrays.copyOf(items, size);
    }
  }

  final Task task;
  final Cover cover;
  final Cover links;
  final boolean[] member;
  final long[] loss;
  final Bag lacking;

  /** The members that are not fixed. */
  final Bag loose;

  /** For each vertex, how many of its neighbours are members, if the edges matter. */
  final int[] beside;

  /** The members whose loss has fallen in the last {@link #add}, some of them repeatedly. */
  final IntArrayList relieved = new IntArrayList();

  /** The entries that were visited since {@link #takeSteps}. */
  long work;

  private final int times;
  private final int[] weight;
  private final int[] hits;

  /** The exclusive or of the members of each row, which names the member if there is only one. */
  private final int[] owner;

  private long cost;
  private long lackingWeight;

  /** The fixed vertices and some more. */
  Selection(Task task, int... more) {
    this.task = task;
    cover = task.cover;
    links = task.links;
    times = task.times;
    member = new boolean[task.vertexCount()];
    loss = new long[member.length];
    loose = new Bag(member.length);
    beside = new int[links.rowCount()];
    weight = task.demands.clone();
    hits = new int[weight.length];
    owner = new int[weight.length];
    lacking = new Bag(weight.length);
    for (int row = 0; row < weight.length; row++) {
      lacking.add(row);
      lackingWeight += weight[row];
    }
    for (int v = 0; v < member.length; v++) {
      if (task.fixed[v]) {
        add(v);
        loose.remove(v);
      }
    }
    for (int v : more) {
      if (!member[v]) {
        add(v);
      }
    }
  }

  boolean holds(int vertex) {
    return member[vertex];
  }

  long cost() {
    return cost;
  }

  /** What {@link Best} judges it by. */
  long value() {
    return task.isCoverage ? lackingWeight : cost;
  }

  boolean lacks(int row) {
    return hits[row] < times;
  }

  /** Whether a vertex is a member that is not fixed, and that no row needs. */
  boolean isSpare(int vertex) {
    return member[vertex] && loss[vertex] == 0 && !task.fixed[vertex];
  }

  void add(int vertex) {
    relieved.clear();
    long own = 0;
    for (int i = cover.columnStart(vertex), end = cover.columnStart(vertex + 1); i < end; i++) {
      int row = cover.rowAt(i);
      int before = hits[row]++;
      if (before < times) {
        own += weight[row];
        if (before == times - 1) {
          lacking.remove(row);
          lackingWeight -= weight[row];
        }
      } else if (before == times) {
        charge(row, -weight[row]);
      }
      owner[row] ^= vertex;
    }
    loss[vertex] = own;
    member[vertex] = true;
    loose.add(vertex);
    count(vertex, 1);
  }

  void remove(int vertex) {
    member[vertex] = false;
    loose.remove(vertex);
    for (int i = cover.columnStart(vertex), end = cover.columnStart(vertex + 1); i < end; i++) {
      int row = cover.rowAt(i);
      int after = --hits[row];
      owner[row] ^= vertex;
      if (after == times) {
        charge(row, weight[row]);
      } else if (after == times - 1) {
        lacking.add(row);
        lackingWeight += weight[row];
      }
    }
    count(vertex, -1);
  }

  /** Takes back the changes of these vertices, the last one first. */
  void undo(IntArrayList changed) {
    for (int i = changed.size() - 1; i >= 0; i--) {
      if (member[changed.getInt(i)]) {
        remove(changed.getInt(i));
      } else {
        add(changed.getInt(i));
      }
    }
  }

  long gain(int vertex) {
    long gain = 0;
    for (int i = cover.columnStart(vertex), end = cover.columnStart(vertex + 1); i < end; i++) {
      int row = cover.rowAt(i);
      gain += weight[row] & ((hits[row] - times) >> 31);
    }
    work += cover.columnSize(vertex) / 2 + 2;
    return gain;
  }

  /** The gain of a vertex that takes the place of its neighbours, less what is lost with them. */
  long gainAlone(int vertex) {
    long gain = gain(vertex);
    if (beside[vertex] > 0) {
      for (int i = links.rowStart(vertex); i < links.rowStart(vertex + 1); i++) {
        gain -= member[links.columnAt(i)] ? loss[links.columnAt(i)] : 0;
      }
      for (int i = cover.columnStart(vertex); i < cover.columnStart(vertex + 1); i++) {
        int row = cover.rowAt(i);
        gain += hits[row] == 1 && links.holds(vertex, owner[row]) ? weight[row] : 0;
      }
      work += 3L * cover.columnSize(vertex);
    }
    return gain;
  }

  /** Removes the neighbours of a vertex, and lists them. */
  void evictAround(int vertex, IntArrayList evicted) {
    for (int i = links.rowStart(vertex); beside[vertex] > 0; i++) {
      int other = links.columnAt(i);
      if (member[other] && other != vertex) {
        remove(other);
        evicted.add(other);
      }
    }
  }

  /** The vertex of a row that gains most for its cost and fits in; negative if none does. */
  int bestOf(int row, boolean[] usable) {
    int best = -1;
    double most = -1;
    for (int i = cover.rowStart(row); i < cover.rowStart(row + 1); i++) {
      int v = cover.columnAt(i);
      if (!member[v] && usable[v] && !(task.isIndependent && beside[v] > 0)) {
        double worth = perCost(gain(v), v);
        if (worth > most) {
          most = worth;
          best = v;
        }
      }
    }
    return best;
  }

  /** An amount for each unit of a vertex's cost. One that is free counts as very cheap. */
  double perCost(long amount, int vertex) {
    return amount / (cover.cost(vertex) + 1e-3);
  }

  /** Makes each lacking row weigh 1 more. */
  void stressLacking() {
    for (int i = 0; i < lacking.size(); i++) {
      int row = lacking.get(i);
      weight[row]++;
      if (hits[row] > 0) {
        charge(row, 1);
      }
    }
    lackingWeight += lacking.size();
    work += lacking.size();
  }

  /** The work since the last call, in steps. */
  long takeSteps() {
    long steps = work / ENTRIES_PER_STEP;
    work %= ENTRIES_PER_STEP;
    return steps;
  }

  /** Changes the loss of each member of a row. */
  private void charge(int row, int change) {
    if (times == 1) {
      chargeMember(owner[row], change);
      return;
    }
    for (int i = cover.rowStart(row), end = cover.rowStart(row + 1); i < end; i++) {
      if (member[cover.columnAt(i)]) {
        chargeMember(cover.columnAt(i), change);
      }
    }
    work += cover.rowSize(row);
  }

  private void chargeMember(int vertex, int change) {
    loss[vertex] += change;
    if (change < 0) {
      relieved.add(vertex);
    }
  }

  private void count(int vertex, int change) {
    cost += (long) change * cover.cost(vertex);
    work += cover.columnSize(vertex) + 4;
    if (beside.length > 0) {
      for (int i = links.rowStart(vertex), end = links.rowStart(vertex + 1); i < end; i++) {
        beside[links.columnAt(i)] += change;
      }
      beside[vertex] -= change;
      work += links.rowSize(vertex) / 2;
    }
  }
}
