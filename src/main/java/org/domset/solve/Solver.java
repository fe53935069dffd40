package org.domset.solve;

import org.domset.question.Question;
import org.domset.run.Internal;
import org.domset.run.Option;
import org.domset.run.Run;

/**
 * A method that looks for a smallest set of columns that hits every row of a cover.
 *
 * <p>A solver keeps no state between calls and returns nothing. It hands each better set and each
 * better bound to the {@link Incumbent} as soon as it has one, so an answer exists whenever the
 * work is stopped.
 *
 * <p>Its sets are verified, but nothing can verify a bound. So a solve is called optimal on its
 * word only if it is {@link #trusted}.
 */
public interface Solver extends Option {
  /** The name in tables, in stored experiments and on the command line. */
  String name();

  /**
   * Improves the incumbent until it is optimal, the run is over, or the method has nothing left to
   * try. It takes all randomness from the run, and ticks it at least every few milliseconds.
   */
  void solve(Incumbent incumbent, Run run);

  /** Whether its bounds are known to be true. */
  default boolean isTrusted() {
    return false;
  }

  /** This solver with your word that its bounds are true, so that proofs may rest on them. */
  default Solver trusted() {
    return this instanceof TrustedSolver ? this : new TrustedSolver(this);
  }

  /** Whether it is written for columns of different costs. If not, it sits out where they are. */
  default boolean takesCosts() {
    return false;
  }

  /** Whether this solver is written for a question. If not, it sits out, with a note. */
  @Internal
  default boolean supports(Question question) {
    return question.isCover() && (takesCosts() || !question.costs().differ());
  }
}
