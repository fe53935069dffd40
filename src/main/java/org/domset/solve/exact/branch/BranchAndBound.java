package org.domset.solve.exact.branch;

import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.bounds.Relaxation;
import org.domset.question.Amounts;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheapest set of a cover with costs, by a {@link Tree} for each of some rising targets.
 *
 * <p>A tree that is exhausted raises the lower bound. Its size grows some fifteenfold with each
 * column by which its target lies above the linear bound. So the early trees cost little, and they
 * measure that growth, which tells how long a proof will take.
 */
public final class BranchAndBound {
  /** After more rounds, ρ would be too high for prices that must adapt to each branch. */
  private static final int ROUNDS_AT_ROOT = 6;

  /** Until a tree has more nodes than this, the growth is taken to be twice the mean row. */
  private static final int FEW_NODES = 12;

  private static final int SWEEPS_PER_NODE = 25;

  private final Relaxation root;

  /** All costs are multiples of this. */
  private final long divisor;

  private int rounds;
  private int[] best = {};
  private volatile long bestCost = Long.MAX_VALUE;
  private long lowerBound;
  private long target;
  private @Nullable Tree tree;
  private double growth;
  private double seconds;
  private long finishedNodes;

  /** Starts from a valid set. */
  public BranchAndBound(Cover cover, int[] set) {
    root = Relaxation.of(cover);
    divisor = Amounts.divisorOf(root.costs);
    growth = 2.0 * cover.entryCount() / Math.max(1, cover.rowCount());
    offer(set);
  }

  /** Keeps a valid set if it is cheaper than the best. */
  public synchronized void offer(int[] set) {
    long cost = IntStream.of(set).mapToLong(column -> root.costs[column]).sum();
    if (cost < bestCost) {
      best = set;
      bestCost = cost;
    }
  }

  /** Takes note of a cost below which there is no set. */
  public void raiseLowerBound(long bound) {
    lowerBound = Math.max(lowerBound, -Math.floorDiv(-bound, divisor) * divisor);
  }

  public synchronized int[] best() {
    return best.clone();
  }

  public long lowerBound() {
    return lowerBound;
  }

  public boolean isOptimal() {
    return lowerBound == bestCost;
  }

  /** How many nodes all trees have had. */
  public long nodes() {
    return finishedNodes + (tree == null ? 0 : tree.nodes());
  }

  /** What the branches that wait hold. */
  public long bytes() {
    return tree == null ? 0 : tree.bytes();
  }

  /** Frees the tree under way. */
  public void forget() {
    finishedNodes = nodes();
    tree = null;
  }

  /** Works on all the run's threads until a tree ends, the run does, or it holds too many bytes. */
  public void advance(long mostBytes, Run run) {
    for (; rounds < ROUNDS_AT_ROOT && !run.isOver(); rounds++) {
      root.round(run);
      raiseLowerBound(root.leastCost());
    }
    if (isOptimal() || run.isOver()) {
      return;
    }
    if (tree == null || target < lowerBound) {
      forget();
      target = nextTarget();
      tree = new Tree(root, usualCost(), () -> Math.min(target, bestCost - divisor), this::offer);
    }
    Tree now = tree;
    Run turn = run.slice(1);
    turn.inParallel(run.threads(), (worker, index) -> now.search(mostBytes, worker));
    seconds += turn.secondsUsed();
    if (now.isExhausted()) {
      growth = now.nodes() > FEW_NODES ? growthOf(now.nodes()) : growth;
      raiseLowerBound(Math.min(target + divisor, bestCost));
      forget();
    }
  }

  /** An estimate of the time until the best set is proved optimal. */
  public double secondsToProve() {
    return secondsFor(bestCost - divisor);
  }

  /** The same until the lower bound rises. */
  public double secondsToRise() {
    return secondsFor(tree == null ? nextTarget() : target);
  }

  private double secondsFor(long cost) {
    if (rounds < ROUNDS_AT_ROOT) {
      return 0;
    }
    long done = tree == null ? 0 : tree.nodes();
    // A tree that has outgrown its estimate is taken to be half done.
    double rate = done > 1 && growthOf(done) > growth ? growthOf(2 * done) : growth;
    double nodeSeconds =
        nodes() > FEW_NODES * FEW_NODES
            ? seconds / nodes()
            : (double) SWEEPS_PER_NODE * root.sweepSteps() / Run.STEPS_PER_SECOND;
    return nodeSeconds * (Math.pow(rate, height(cost)) - done);
  }

  /** The growth at which the tree for the target would have so many nodes. */
  private double growthOf(long nodes) {
    return Math.pow((double) nodes, 1 / height(target));
  }

  /** By how many columns a cost lies above the linear bound, and a half for the top of the tree. */
  private double height(long cost) {
    return 0.5 + Math.max(0, cost - (double) root.bound() / root.unit()) / usualCost();
  }

  /** The highest target below the cost of one more column. */
  private long nextTarget() {
    long stride = (long) Math.max(0, usualCost() - 1) / divisor * divisor;
    return Math.min(lowerBound + stride, bestCost - divisor);
  }

  private synchronized double usualCost() {
    return Math.max(1, (double) bestCost / Math.max(1, best.length));
  }
}
