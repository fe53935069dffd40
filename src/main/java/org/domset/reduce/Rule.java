package org.domset.reduce;

import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.domset.question.Question;
import org.domset.reduce.cover.SimpleCoverRule;
import org.domset.reduce.cover.Trigger;
import org.domset.run.Internal;
import org.domset.run.Option;

/**
 * A reduction rule: it makes a {@link State} or a {@link CoverState} smaller without losing the
 * optimum.
 *
 * <p>A rule is <em>safe</em> if two things hold whenever it acts. The optimum before equals the
 * vertices it selects, plus the offset it adds, plus the optimum after. And any solution of the new
 * state, joined with the selected vertices and lifted, solves the old state.
 *
 * <p>A rule keeps nothing between calls, so one object can serve many reductions at once.
 */
public interface Rule extends Option {
  /** When the reducer calls a rule. */
  enum Turn {
    /** In every round. */
    EVERY_ROUND,
    /** Only after a round in which no other rule changed anything. */
    WHEN_STUCK,
    /** Once, after all other rules on the graph are done. */
    ONCE_AT_END
  }

  /** The name in tables and steps. */
  String name();

  /**
   * Makes one pass over the state. The reducer repeats passes until no rule changes anything. A
   * rule on the cover refuses this call.
   */
  void apply(State state);

  /** When the reducer calls this rule. */
  default Turn turn() {
    return Turn.EVERY_ROUND;
  }

  /** Whether it also runs after each rule that changed something, until it is stuck. */
  @Internal
  default boolean followsEveryRule() {
    return false;
  }

  /** Whether it also gets what the rules on the cover made of its result. */
  @Internal
  default boolean runsAgain() {
    return turn() != Turn.ONCE_AT_END;
  }

  /** Whether this rule is written for a question. If not, it sits out, with a note. */
  @Internal
  default boolean supports(Question question) {
    return question.isDomination() && (takesCosts() || !question.costs().differ());
  }

  /** Whether it is written for vertices of different costs. If not, it sits out where they are. */
  default boolean takesCosts() {
    return false;
  }

  /**
   * This rule with your word that it heeds the costs, so that it runs with them and is checked so.
   */
  default Rule forCosts() {
    return takesCosts() ? this : new SimpleRule(name(), this::apply, turn(), false).heedingCosts();
  }

  /**
   * Whether this rule is known to be safe. A solve in which an untrusted rule acted is never called
   * optimal on that rule's word.
   */
  default boolean isTrusted() {
    return false;
  }

  /** This rule with your word that it is safe, so that proofs may rest on it. */
  default Rule trusted() {
    SimpleRule safe = new SimpleRule(name(), this::apply, turn(), true);
    return isTrusted() ? this : takesCosts() ? safe.heedingCosts() : safe;
  }

  /** A rule that looks at one vertex at a time; it is called for each vertex that has an edge. */
  static Rule atEachVertex(String name, ObjIntConsumer<State> body) {
    return onWholeGraph(name, state -> state.forEach(state.vertices(), u -> body.accept(state, u)));
  }

  /** A rule that is given the whole state once in each round. */
  static Rule onWholeGraph(String name, Consumer<State> body) {
    return new SimpleRule(name, body, Turn.EVERY_ROUND, false);
  }

  /** A rule on the cover that looks at one column at a time. */
  static Rule atEachColumn(String name, ObjIntConsumer<CoverState> body) {
    return new SimpleCoverRule(name, Trigger.EVERY_COLUMN, body, false);
  }

  /** A rule on the cover that looks at one row at a time. */
  static Rule atEachRow(String name, ObjIntConsumer<CoverState> body) {
    return new SimpleCoverRule(name, Trigger.EVERY_ROW, body, false);
  }

  /** A rule that is given the whole cover, and again whenever that has changed and is stuck. */
  static Rule onWholeCover(String name, Consumer<CoverState> body) {
    return new SimpleCoverRule(
        name, Trigger.WHOLE_COVER, (cover, none) -> body.accept(cover), false);
  }
}
