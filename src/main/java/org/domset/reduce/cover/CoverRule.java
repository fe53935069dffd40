package org.domset.reduce.cover;

import org.domset.question.Question;

/**
 * A reduction rule on a cover. It is named after its class, whose comment argues why it is safe,
 * and it keeps nothing between calls.
 */
public abstract class CoverRule {
  /** What a rule is called with: all such rows or columns at first, and again when they change. */
  enum Trigger {
    ROW,
    ROW_OF_ONE,
    COLUMN,
    /** A column in just two rows; also when something near it has become short. */
    COLUMN_IN_TWO_ROWS,
    /** A column; also when one of its rows has become a pair. */
    COLUMN_OR_ITS_PAIRS
  }

  /** The name in tables and on the command line. */
  public final String name() {
    return getClass().getSimpleName();
  }

  /** Whether this rule is written for a question. If not, it sits out, with a note. */
  public boolean supports(Question question) {
    return question.isPlainCover();
  }

  abstract Trigger trigger();

  /** Whether the rules before this one go first again after each of its steps. */
  boolean yields() {
    return false;
  }

  /**
   * Acts at a row or a column, if it can. That is alive, but may have changed since its trigger.
   */
  abstract void applyAt(CoverState state, int item);
}
