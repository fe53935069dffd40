package org.domset.solve.exact.branch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.domset.cover.bounds.Relaxation;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on prices: a depth-first search for a set that costs at most a <em>target</em>.
 *
 * <p>Each {@link Node} sweeps its relaxation a few times, from its parent's prices. It is cut if
 * the bound passes the target. Otherwise it drops each column that would lift the bound past the
 * target, and branches on a doubtful one. The branches that wait lie on one stack, from which all
 * threads draw, and from which a later call goes on.
 */
final class Tree {
  // Fewer sweeps make more nodes; with these, the total work is least on all families tried.
  private static final int LEAST_SWEEPS = 15;
  private static final int MOST_SWEEPS = 80;

  /** Fractions that cost this share of a column less than is left show that sweeps will not cut. */
  private static final double MARGIN = 0.1;

  /**
   * What a row counts in the choice of a column beyond its price, as a share of that one's cost.
   */
  private static final double ROW_WORTH = 0.05;

  private static final long NAP_NANOS = 50_000;

  private final double margin;
  private final LongSupplier target;
  private final Consumer<int[]> finder;
  private final Deque<Branch> waiting = new ArrayDeque<>();
  private int busy;
  private long nodes;
  private long bytes;

  /** The fates that make a child of a node. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Branch(Node parent, byte[] fate) {}

  /**
   * A search from good prices.
   *
   * @param usualCost that of a column in a good set
   * @param target must not rise, and must fall below the cost of each set that is found
   * @param finder gets those sets, from any thread
   */
  Tree(Relaxation whole, double usualCost, LongSupplier target, Consumer<int[]> finder) {
    margin = MARGIN * usualCost;
    this.target = target;
    this.finder = finder;
    push(new Node(whole), new byte[whole.columnCount()]);
  }

  /** Whether it is proved that no set meets the target. */
  synchronized boolean isExhausted() {
    return waiting.isEmpty() && busy == 0;
  }

  synchronized long nodes() {
    return nodes;
  }

  /** What the waiting branches hold. */
  synchronized long bytes() {
    return bytes;
  }

  /** Searches until the tree is exhausted, the run is over or it holds more than so many bytes. */
  void search(long mostBytes, Run run) {
    while (!isExhausted() && bytes() <= mostBytes && run.tick(0)) {
      Branch branch = pop();
      if (branch == null) {
        LockSupport.parkNanos(NAP_NANOS); // another thread is about to branch
        run.tick();
      } else {
        run.tick(Node.SWEEPS_TO_MAKE * branch.parent().rest.sweepSteps());
        visit(branch.parent().child(branch.fate()), run);
        synchronized (this) {
          busy--;
        }
      }
    }
  }

  private synchronized void push(Node parent, byte[] fate) {
    waiting.push(new Branch(parent, fate));
    bytes += parent.bytes();
  }

  private synchronized @Nullable Branch pop() {
    Branch branch = waiting.poll();
    if (branch != null) {
      busy++;
      nodes++;
      bytes -= branch.parent().bytes();
    }
    return branch;
  }

  private void visit(@Nullable Node node, Run run) {
    long left = node == null ? -1 : target.getAsLong() - node.spent;
    if (node == null || left < 0) {
      return;
    } else if (node.rest.rowCount() == 0) {
      finder.accept(node.selected());
      return;
    }
    long slack = tighten(node.rest, left, run);
    if (slack < 0) {
      return;
    }
    byte[] fate = new byte[node.rest.columnCount()];
    for (int column = 0; column < fate.length; column++) {
      long surplus = node.rest.surplus(column);
      fate[column] = -surplus > slack ? Node.DROPPED : surplus > slack ? Node.SELECTED : Node.OPEN;
    }
    int column = mostDoubtful(node.rest, fate);
    if (column >= 0) {
      byte[] without = fate.clone();
      without[column] = Node.DROPPED;
      push(node, without);
      fate[column] = Node.SELECTED;
    }
    push(node, fate);
  }

  /** Sweeps while that may cut the node. Returns the money between the bound and what is left. */
  private long tighten(Relaxation rest, long left, Run run) {
    long slack = 0;
    for (int sweeps = 1; sweeps <= MOST_SWEEPS && slack >= 0; sweeps++) {
      rest.sweep();
      slack = left * rest.unit() - rest.bound();
      if (!run.tick(rest.sweepSteps())
          || (sweeps >= LEAST_SWEEPS && rest.fractionalCost() < left - margin)) {
        break;
      }
    }
    return slack;
  }

  /** The open column whose fraction is nearest to a half and whose rows are dearest; or -1. */
  private static int mostDoubtful(Relaxation rest, byte[] fate) {
    int[] sizes = new int[fate.length];
    for (int column : rest.entries) {
      sizes[column]++;
    }
    int best = -1;
    double most = -1;
    for (int column = 0; column < fate.length; column++) {
      double x = Math.min(1, (double) rest.fraction(column) / Relaxation.ONE);
      double load = rest.costs[column] + (double) rest.surplus(column) / rest.unit();
      double score =
          (x * (1 - x) + 1e-6 * x) * (load + ROW_WORTH * rest.costs[column] * sizes[column]);
      if (fate[column] == Node.OPEN && score > most) {
        most = score;
        best = column;
      }
    }
    return best;
  }
}
