package org.domset.io.values;

import org.jspecify.annotations.Nullable;

/**
 * What is to be read beside the graph.
 *
 * @param directed whether the directions of the edges count
 * @param lengths the column or attribute with the length of each edge
 * @param costs the attribute with the cost of each vertex
 * @param besideTable whether a table of vertices follows, which may have the costs instead
 */
public record Wanted(
    boolean directed, @Nullable String lengths, @Nullable String costs, boolean besideTable) {
  /** The graph alone. */
  public static final Wanted NOTHING = new Wanted(false, null, null);

  /** Without a table of vertices. */
  public Wanted(boolean directed, @Nullable String lengths, @Nullable String costs) {
    this(directed, lengths, costs, false);
  }

  /** This, overridden by what a later one says. */
  public Wanted and(Wanted later) {
    return new Wanted(
        directed || later.directed,
        later.lengths == null ? lengths : later.lengths,
        later.costs == null ? costs : later.costs,
        besideTable || later.besideTable);
  }

  public boolean isNothing() {
    return !directed && lengths == null && costs == null && !besideTable;
  }
}
