package org.domset.view.explorer;

import java.util.Map;

/**
 * One position of the slider.
 *
 * @param rule the rule whose step or lifting this is, or empty
 * @param tally the offset so far; with costs, and from the lifting on, the size of the set
 * @param marks pairs of a vertex and its new look
 * @param strokes pairs of an edge and its new look
 * @param place the vertices to highlight
 * @param removed the ends of the edges that the rule removed
 * @param added the ends of those that it added
 */
@SuppressWarnings("ArrayRecordComponent") // written out once, and never compared
record Frame(
    Phase phase,
    String rule,
    String heading,
    String text,
    int tally,
    int[] marks,
    int[] strokes,
    int[] place,
    int[] removed,
    int[] added,
    Map<String, int[]> roles) {
  /** The parts of the way. Steps on the graph and on the cover may alternate. */
  enum Phase {
    INPUT,
    GRAPH,
    COVER,
    KERNEL,
    LIFTING,
    RESULT
  }
}
