package org.domset.reduce.cover;

import org.domset.question.Question;
import org.domset.reduce.CoverState;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleException;
import org.domset.reduce.State;

/**
 * A rule that works on a {@link CoverState}. It is a {@link Rule} so that it goes wherever a rule
 * goes, but it is called through {@link #applyAt}.
 */
public interface CoverRule extends Rule {
  /** Which rows or columns it wants to see. */
  Trigger trigger();

  /** Acts at a row or column, if it can. That is alive, but may have changed since its trigger. */
  void applyAt(CoverState cover, int item);

  /** Whether the rules before this one go first again after each of its steps. */
  default boolean yields() {
    return false;
  }

  /** Whether a solve should stop calling it when it finds too little for the steps it takes. */
  default boolean isCostly() {
    return false;
  }

  @Override
  default boolean supports(Question question) {
    return question.isCover() && (takesCosts() || !question.costs().differ());
  }

  @Override
  default Rule forCosts() {
    return takesCosts()
        ? this
        : new SimpleCoverRule(name(), trigger(), this::applyAt, false).heedingCosts();
  }

  @Override
  default Rule trusted() {
    SimpleCoverRule safe = new SimpleCoverRule(name(), trigger(), this::applyAt, true);
    return isTrusted() ? this : takesCosts() ? safe.heedingCosts() : safe;
  }

  @Override
  default void apply(State state) {
    throw new RuleException(
        name()
            + " works on the cover, so a rule on the graph cannot call it. Put both into a rule set.");
  }
}
