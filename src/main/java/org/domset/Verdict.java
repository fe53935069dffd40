package org.domset;

import java.util.List;
import org.domset.question.LabelLists;
import org.domset.question.Question;

/** The result of checking a set against an instance. It says nothing about being smallest. */
public final class Verdict {
  private final int size;
  private final Question.Faults faults;

  Verdict(Instance instance, int[] vertices) {
    this.size = vertices.length;
    this.faults = instance.question().verify(vertices);
  }

  /** Whether the set solves the instance. */
  public boolean isValid() {
    return faults.undominated().isEmpty()
        && faults.forbidden().isEmpty()
        && faults.missing().isEmpty();
  }

  /** The number of distinct vertices in the set. */
  public int size() {
    return size;
  }

  /** The labels of the vertices that are not dominated; or "set 3" for a set that is not hit. */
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

  @Override
  public String toString() {
    if (isValid()) {
      return "A valid set of size " + size + ".";
    }
    return "Not a valid set."
        + complaint(faults.undominated(), "Not dominated")
        + complaint(faults.forbidden(), "Selected against the rules")
        + complaint(faults.missing(), "Selected already, but missing");
  }

  private static String complaint(List<String> labels, String what) {
    return labels.isEmpty()
        ? ""
        : " " + what + " (" + labels.size() + "): " + LabelLists.abridge(labels) + ".";
  }
}
