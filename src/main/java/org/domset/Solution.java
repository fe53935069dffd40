package org.domset;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.domset.question.Dominators;
import org.domset.question.Question;
import org.domset.reduce.chain.WatchedLift;
import org.domset.run.Internal;
import org.domset.run.Progress;
import org.domset.solve.ComponentReport;
import org.jspecify.annotations.Nullable;

/**
 * A set that was verified on the input graph, and from which no vertex can be dropped; with a lower
 * bound and an account of the work. It is immutable.
 */
public final class Solution {
  /** What is known about the set, and why the work ended. */
  public enum Status {
    /** No better set exists: none smaller, or cheaper, or that covers more. */
    OPTIMAL("proved optimal"),
    /** No better set exists, provided that the untrusted rules that acted are safe. */
    OPTIMAL_IF_RULES_ARE_SAFE("optimal if your rules are safe"),
    /** The time or the steps ran out. */
    OUT_OF_BUDGET("out of budget"),
    /** The work was interrupted. */
    INTERRUPTED("interrupted"),
    /** The solver had nothing more to try, or ran out of memory. */
    UNPROVED("not proved");

    private final String words;

    Status(String words) {
      this.words = words;
    }

    /** The status in a few words. */
    public String describe() {
      return words;
    }
  }

  /** The account of the work. {@code liftedFrom} is the set of the kernel that it came from. */
  record Work(
      Settings settings,
      Optional<Reduction> reduction,
      Optional<int[]> liftedFrom,
      List<ComponentReport> components,
      List<Progress> history,
      List<String> notes,
      double seconds) {}

  /**
   * What is proved, in whole units: no set has fewer vertices, costs less or covers more.
   *
   * @param covered only in best coverage
   */
  record Bounds(int size, long cost, OptionalLong covered) {}

  private final Instance instance;
  private final int[] vertices;
  private final Bounds bounds;
  private final Status status;
  private final Work work;
  private volatile @Nullable BigDecimal covered;
  private volatile @Nullable Dominators dominators;
  private volatile @Nullable WatchedLift lift;

  Solution(Instance instance, int[] sortedVertices, Bounds bounds, Status status, Work work) {
    this.instance = instance;
    this.vertices = sortedVertices;
    this.bounds = bounds;
    this.status = status;
    this.work = work;
  }

  /** What was solved. */
  public Instance instance() {
    return instance;
  }

  /** The number of selected vertices. */
  public int size() {
    return vertices.length;
  }

  /** A size below which no solution exists. In best coverage: none that covers as much. */
  public int lowerBound() {
    return bounds.size();
  }

  /** What the set costs. Without costs, that is its size. */
  public double cost() {
    return exactCost().doubleValue();
  }

  /** The same for the cost. */
  public double costBound() {
    return exactCostBound().doubleValue();
  }

  /** How many of the vertices to dominate it dominates; with demands, the sum of theirs. */
  public double covered() {
    return exactCovered().doubleValue();
  }

  /** In best coverage, no set within the limit covers more than this. */
  public double coveredBound() {
    return exactCoveredBound().doubleValue();
  }

  /** The cost with all its digits. */
  @Internal
  public BigDecimal exactCost() {
    return question().costs().exact(question().costs().sum(vertices));
  }

  /** The same for its bound. */
  @Internal
  public BigDecimal exactCostBound() {
    return question().costs().exact(bounds.cost());
  }

  /** The same for what it covers. */
  @Internal
  public BigDecimal exactCovered() {
    BigDecimal known = covered;
    if (known == null) {
      known = new Verdict(instance, vertices).exactCovered();
      covered = known;
    }
    return known;
  }

  /** The same for the bound on that. */
  @Internal
  public BigDecimal exactCoveredBound() {
    return bounds.covered().isPresent()
        ? question().demands().exact(bounds.covered().getAsLong())
        : exactCovered();
  }

  /** Whether it is proved that no better set exists. */
  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }

  /** What is known about the set, and why the work ended. */
  public Status status() {
    return status;
  }

  /** The labels of the selected vertices, in the order of the graph. */
  public List<String> labels() {
    return Arrays.stream(vertices).mapToObj(instance.graph()::label).toList();
  }

  /** The indices of the selected vertices, in ascending order. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** Whether the vertex with this label is selected. */
  public boolean contains(Object label) {
    return Arrays.binarySearch(vertices, instance.graph().vertex(label)) >= 0;
  }

  /** The label of a nearest selected vertex that dominates the one with this label, if any does. */
  public Optional<String> dominator(Object label) {
    int dominator = dominators().dominator(instance.graph().vertex(label));
    return dominator < 0 ? Optional.empty() : Optional.of(instance.graph().label(dominator));
  }

  /** How many edges away that {@link #dominator} is. */
  public OptionalInt distanceToDominator(Object label) {
    int v = instance.graph().vertex(label);
    return dominators().dominator(v) < 0
        ? OptionalInt.empty()
        : OptionalInt.of(dominators().distance(v));
  }

  /** Which rule or solver decided a vertex, in which step, and who dominates it. */
  public Explanation why(Object label) {
    return Explanation.of(this, instance.graph().vertex(label));
  }

  /** The options in force. */
  public Settings settings() {
    return work.settings();
  }

  /** What the rules did, unless the work ended before they were done. */
  public Optional<Reduction> reduction() {
    return work.reduction();
  }

  /** What became of each component of the kernel. */
  public List<ComponentReport> components() {
    return work.components();
  }

  /** The size and the lower bound each time that one of them was seen to change, and at the end. */
  public List<Progress> history() {
    return work.history();
  }

  /** What the user should know about this solve. */
  public List<String> notes() {
    return work.notes();
  }

  /** The time that reducing, solving and verifying took. */
  public double seconds() {
    return work.seconds();
  }

  /** The set of the kernel that was lifted, unless the set from the start was better. */
  @Internal
  public Optional<int[]> kernelColumns() {
    return work.liftedFrom().map(int[]::clone);
  }

  /** The reduction that the set was lifted through, unless it is the set from the start. */
  Optional<Reduction> liftedFrom() {
    return work.reduction().filter(reduction -> work.liftedFrom().isPresent());
  }

  /** What the liftings did, if the set was lifted. */
  WatchedLift lift() {
    WatchedLift known = lift;
    if (known == null) {
      known = new WatchedLift(liftedFrom().orElseThrow().chain(), work.liftedFrom().orElseThrow());
      lift = known.run((flipped, step) -> {});
    }
    return known;
  }

  private Question question() {
    return instance.question();
  }

  /** Who serves whom. */
  @Internal
  public Dominators dominators() {
    Dominators known = dominators;
    if (known == null) {
      known = new Dominators(instance.question(), vertices);
      dominators = known;
    }
    return known;
  }

  @Override
  public String toString() {
    String value = String.valueOf(size());
    String bound = ", lower bound " + exactCostBound().toPlainString();
    String vertexCount = size() + (size() == 1 ? " vertex" : " vertices");
    if (question().limit().isPresent()) {
      String price = instance.hasCosts() ? " of cost " + exactCost().toPlainString() : "";
      value = exactCovered().toPlainString() + " covered by " + vertexCount + price;
      bound = ", upper bound " + exactCoveredBound().toPlainString();
    } else if (instance.hasCosts()) {
      value = "cost " + exactCost().toPlainString() + " with " + vertexCount;
    }
    return instance.name() + ": " + value + (isOptimal() ? "" : bound) + ", " + status.describe();
  }
}
