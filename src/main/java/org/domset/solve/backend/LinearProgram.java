package org.domset.solve.backend;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Variables between 0 and 1, whose cost is to be least, and rows that each ask for a sum of at
 * least some number. All numbers are whole. It only grows.
 */
public final class LinearProgram {
  public final IntArrayList costs = new IntArrayList();

  /** Row r has the entries from {@code rowStart[r]} to the next row's. */
  public final IntArrayList rowStart = IntArrayList.of(0);

  public final IntArrayList variables = new IntArrayList();
  public final IntArrayList factors = new IntArrayList();
  public final LongArrayList needs = new LongArrayList();

  /** Adds a variable, and returns its number. */
  public int addVariable(int cost) {
    costs.add(cost);
    return costs.size() - 1;
  }

  /** Adds a term to the row under construction, which must not have this variable yet. */
  public void add(int variable, int factor) {
    if (factor != 0) {
      variables.add(variable);
      factors.add(factor);
    }
  }

  /** Ends the row under construction. It is dropped if it always holds. */
  public void atLeast(long need) {
    long least = 0;
    for (int i = rowStart.topInt(); i < factors.size(); i++) {
      least += Math.min(0, factors.getInt(i));
    }
    if (least >= need) {
      variables.size(rowStart.topInt());
      factors.size(rowStart.topInt());
    } else {
      rowStart.add(variables.size());
      needs.add(need);
    }
  }

  public int variableCount() {
    return costs.size();
  }

  public int rowCount() {
    return needs.size();
  }

  public int entryCount() {
    return variables.size();
  }
}
