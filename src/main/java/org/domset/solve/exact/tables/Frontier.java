package org.domset.solve.exact.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The tables that are computed and not yet joined; together they hold every column. Joining moves
 * the frontier up the tree, and it is finished when only the roots are left.
 *
 * <p>As long as no join had a beam, this holds: if some set costs at most {@code target}, then a
 * cheapest set is made of one state of each table. The target may only fall.
 *
 * <p><b>Why.</b> A state stands for one choice among the columns below its node. States go in two
 * ways: a join <em>replaces</em> one by another that it keeps, with {@link Repairs}, and {@link
 * Prices} rule one out. Joins may come in any order, so take all of them as done, and mark each
 * cheapest set with the first node in post-order at which its state was replaced, if there is one.
 *
 * <ol>
 *   <li>Some cheapest set has no mark. Take a marked one, and make the replacement at its mark t.
 *       That cannot save anything, so it is a tie, whose repairs use only columns after t. The new
 *       set is a cheapest one too. At t and below, its states are ones that their joins kept; at
 *       the other nodes before t, nothing has changed. So its mark is later, and repeating this
 *       ends.
 *   <li>Prices never rule out a state of that set. Take the first time that they would. Until then
 *       it has a state in each table, so its cost is at least the bound plus the excess of any of
 *       them. Its cost is within the target, so that excess is within the slack.
 * </ol>
 *
 * <p>Prices may well rule out a state that replaced another. That does no harm: the set of step 1
 * needs no replacement.
 */
final class Frontier {
  /** The size of a trace without its states, in units of the 8 bytes that a state takes. */
  private static final int TRACE_OVERHEAD = 10;

  private final JoinTree tree;
  private final Money money;
  private final Joiner joiner;
  private final @Nullable Table[] tables;
  private final IntArrayList pending;
  private @Nullable Prices prices;
  private long bound;
  private long stored;
  private boolean refuted;

  /** The frontier of the leaves. No column may lie in more than 64 rows. */
  Frontier(JoinTree tree) {
    this.tree = tree;
    tables = new Table[tree.nodeCount()];
    pending = new IntArrayList();
    int[] position = new int[tree.nodeCount()];
    int count = 0;
    for (int node : tree.postOrder()) {
      position[node] = count++;
      if (tree.isLeaf(node)) {
        tables[node] = Table.leaf(tree.cover, node, tree.open[node]);
      } else {
        pending.add(node);
      }
    }
    money = new Money(tree.cover);
    joiner = new Joiner(new Repairs(tree.cover, position, money), money);
  }

  /** A copy that can go ahead on its own. */
  Frontier(Frontier other) {
    tree = other.tree;
    money = other.money;
    joiner = other.joiner;
    tables = other.tables.clone();
    pending = other.pending.clone();
    prices = other.prices == null ? null : other.prices.copy();
    bound = other.bound;
    stored = other.stored;
  }

  /** Whether no set within the target is left. */
  boolean isRefuted() {
    return refuted;
  }

  boolean isFinished() {
    return !refuted && pending.isEmpty() && tree.isComplete();
  }

  /** The memory of all traces, in states. */
  long stored() {
    return stored;
  }

  /** A cost below which there is no set, unless it is above the target. */
  long lowerBound() {
    return Math.max(0, (bound + money.unit - 1) / money.unit);
  }

  /** The best set of a finished frontier. */
  int[] columns() {
    IntArrayList columns = new IntArrayList();
    for (Table table : live()) {
      table.collect(0, columns);
    }
    return columns.toIntArray();
  }

  /**
   * Does every join whose two sides have at most {@code largest} states and that fits the limits,
   * until {@code mostStored} states are stored.
   */
  void advance(long target, int largest, Joiner.Limits limits, long mostStored, Run run) {
    int waiting = 0;
    for (int i = 0; i < pending.size(); i++) {
      int node = pending.getInt(i);
      if (refuted || stored > mostStored || !tryJoin(node, target, largest, limits, run)) {
        pending.set(waiting++, node);
      }
    }
    pending.size(waiting);
  }

  /** Finds better prices, and drops the states that they rule out. */
  void reprice(long target, int rounds, double firstStep, double lastStep, Run run) {
    if (prices == null) {
      prices = new Prices(money);
    }
    List<Table> live = live();
    int[] openRows = openRows(live);
    prices.improve(live, openRows, rounds, firstStep, lastStep, run);
    long[] excess = new long[live.stream().mapToInt(Table::size).max().orElse(0)];
    bound = 0;
    for (int row : openRows) {
      bound += prices.of(row);
    }
    for (Table table : live) {
      bound += prices.excess(table, excess);
    }
    refuted |= slack(target) < 0;
    for (int node = 0; node < tables.length && !refuted; node++) {
      Table table = tables[node];
      if (table != null) {
        prices.excess(table, excess);
        int[] states = Prices.statesUpTo(excess, table.size(), slack(target));
        tables[node] = states.length < table.size() ? table.select(states) : table;
        stored -= table.size() - states.length;
      }
    }
  }

  private long slack(long target) {
    return prices == null ? 0 : target * money.unit - bound;
  }

  private boolean tryJoin(int node, long target, int largest, Joiner.Limits limits, Run run) {
    Table a = tables[tree.left[node]];
    Table b = tables[tree.right[node]];
    int[] rows = tree.open[node];
    if (a == null
        || b == null
        || rows.length > Long.SIZE
        || Math.max(a.size(), b.size()) > largest
        || !run.tick(0)) {
      return false;
    }
    Table joined = joiner.join(node, rows, a, b, prices, slack(target), limits, run);
    if (joined == null) {
      return false;
    }
    if (joined.size() == 0) {
      refuted = true;
      return false;
    }
    bound += joiner.lift();
    stored += joined.size() + TRACE_OVERHEAD;
    tables[node] = joined;
    tables[tree.left[node]] = null;
    tables[tree.right[node]] = null;
    return true;
  }

  private List<Table> live() {
    List<Table> live = new ArrayList<>();
    for (Table table : tables) {
      if (table != null) {
        live.add(table);
      }
    }
    return live;
  }

  private int[] openRows(List<Table> live) {
    boolean[] seen = new boolean[tree.cover.rowCount()];
    IntArrayList rows = new IntArrayList();
    for (Table table : live) {
      for (int row : table.rows) {
        if (!seen[row]) {
          seen[row] = true;
          rows.add(row);
        }
      }
    }
    return rows.toIntArray();
  }
}
