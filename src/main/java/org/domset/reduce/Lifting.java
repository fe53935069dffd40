package org.domset.reduce;

import java.util.Set;

/** Turns a solution of the state after a step into one of the state before it. */
@FunctionalInterface
public interface Lifting {
  /**
   * Changes the set of vertices or columns in place. It must grow by no more than the offset that
   * came with this lifting. Liftings run last in, first out, possibly many times, and must not use
   * the state.
   */
  void lift(Set<Integer> solution);
}
