package org.domset;

import java.math.BigDecimal;
import java.util.List;
import org.domset.question.Faults;
import org.domset.question.LabelLists;
import org.domset.question.Question;
import org.domset.run.Internal;

/** The result of checking a set against an instance. It says nothing about being smallest. */
public final class Verdict {
  private final int size;
  private final long cost;
  private final Question question;
  private final Faults faults;

  Verdict(Instance instance, int[] vertices) {
    this.size = vertices.length;
    this.question = instance.question();
    this.cost = question.costs().sum(vertices);
    this.faults = question.verify(vertices);
  }

  /** Whether the set solves the instance. */
  public boolean isValid() {
    return faults.isEmpty();
  }

  /** The number of distinct vertices in the set. */
  public int size() {
    return size;
  }

  /** What the set costs. Without costs, that is its size. */
  public double cost() {
    return question.costs().value(cost);
  }

  /** How many of the vertices to dominate it dominates; with demands, the sum of theirs. */
  public double covered() {
    return question.demands().value(faults.covered());
  }

  /**
   * The labels of the vertices that are not dominated often enough; or "set 3" for a set that is
   * not hit.
   */
  public List<String> undominated() {
    return List.copyOf(faults.undominated());
  }

  /** The labels of the members that must not be selected. */
  public List<String> forbidden() {
    return List.copyOf(faults.forbidden());
  }

  /** The labels of the vertices that count as selected already, but are not in the set. */
  public List<String> missing() {
    return List.copyOf(faults.missing());
  }

  /** The labels of the members that have a neighbour in a set that must be independent. */
  public List<String> adjacent() {
    return List.copyOf(faults.adjacent());
  }

  /** In a set that must be connected, those cut off from the first member of their component. */
  public List<String> disconnected() {
    return List.copyOf(faults.disconnected());
  }

  /** The cost with all its digits. */
  @Internal
  public BigDecimal exactCost() {
    return question.costs().exact(cost);
  }

  /** The same for what it covers. */
  @Internal
  public BigDecimal exactCovered() {
    return question.demands().exact(faults.covered());
  }

  /** By how much it costs more than the limit allows. */
  @Internal
  public BigDecimal overLimit() {
    return question.costs().exact(faults.excess());
  }

  @Override
  public String toString() {
    if (isValid()) {
      String price = question.hasCosts() ? " and cost " + question.costs().text(cost) : "";
      String reach =
          question.limit().isPresent()
              ? ", which covers " + question.demands().text(faults.covered())
              : "";
      return "A valid set of size " + size + price + reach + ".";
    }
    String often = question.times() > 1 ? " " + question.times() + " times" : "";
    return "Not a valid set."
        + complaint(faults.undominated(), "Not dominated" + often)
        + complaint(faults.forbidden(), "Selected against the rules")
        + complaint(faults.missing(), "Selected already, but missing")
        + complaint(faults.adjacent(), "Adjacent to another member")
        + complaint(faults.disconnected(), "Cut off from the first member of their component")
        + (faults.excess() == 0
            ? ""
            : " It is over the limit by " + question.costs().text(faults.excess()) + ".");
  }

  private static String complaint(List<String> labels, String what) {
    return labels.isEmpty()
        ? ""
        : " " + what + " (" + labels.size() + "): " + LabelLists.abridge(labels) + ".";
  }
}
