package org.domset.run;

/**
 * Where a solve stands at one moment.
 *
 * @param phase what is being done, in a few words
 * @param size the size of the best set so far. Where costs differ, it lacks until the end the
 *     vertices that only lifting chooses
 * @param lowerBound a size below which no set exists
 * @param seconds the time since the start
 * @param objective what the set is judged by: its cost or, in best coverage, what it covers
 * @param objectiveBound a value of that which no set beats
 */
public record Progress(
    String phase,
    int size,
    int lowerBound,
    double seconds,
    double objective,
    double objectiveBound) {
  /** A moment of a solve that judges sets by their size. */
  public Progress(String phase, int size, int lowerBound, double seconds) {
    this(phase, size, lowerBound, seconds, size, lowerBound);
  }
}
