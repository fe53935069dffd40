package org.domset.reduce.chain;

import java.util.List;
import java.util.Set;
import org.domset.reduce.Lifting;

/** A lifting that is mere data. Of its cases, the first that matches applies. */
public record Cases(List<Case> cases) implements Lifting {
  /** If the set holds all of {@code needs}, take {@code removes} out and put {@code adds} in. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Case(int[] needs, int[] removes, int[] adds) {}

  @Override
  public void lift(Set<Integer> solution) {
    for (Case one : cases) {
      if (holdsAll(solution, one.needs)) {
        for (int v : one.removes) {
          solution.remove(v);
        }
        for (int v : one.adds) {
          solution.add(v);
        }
        return;
      }
    }
  }

  private static boolean holdsAll(Set<Integer> solution, int[] vertices) {
    for (int v : vertices) {
      if (!solution.contains(v)) {
        return false;
      }
    }
    return true;
  }
}
