package org.domset.reduce.chain;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.domset.reduce.Lifting;

/**
 * A lifting in its place.
 *
 * @param ids the id for each index that the lifting speaks of
 * @param step the number of its step; 0 if steps were not recorded
 */
public record Repair(Lifting lifting, IntList ids, int step) {
  /** Lifts a set of ids, in place. */
  public void apply(BitSet set) {
    lifting.lift(new IdView(set, ids));
  }
}
