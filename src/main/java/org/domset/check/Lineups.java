package org.domset.check;

import java.util.List;
import org.domset.Rules;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.RuleSet;
import org.domset.reduce.cover.CoverRule;

/** The rule sets with and without a rule that is under test. */
final class Lineups {
  private Lineups() {}

  static RuleSet without(Rule rule, RuleSet base) {
    return base.names().contains(rule.name()) ? base.minus(rule.name()) : base;
  }

  /**
   * The base with a rule that does nothing in the place of the given one. Any rule on the cover
   * gives those on the graph one more turn, and it should get no credit for that.
   */
  static RuleSet withIdle(Rule rule, RuleSet base) {
    Rule idle = Rule.onWholeCover(rule.name(), cover -> {});
    return rule instanceof CoverRule
        ? with(rule.takesCosts() ? idle.forCosts() : idle, base)
        : without(rule, base);
  }

  /** The base with the rule in the place of its namesake, or else last. */
  static RuleSet with(Rule rule, RuleSet base) {
    if (base.rules().contains(rule)) {
      return base;
    } else if (!base.names().contains(rule.name())) {
      return base.plus(rule);
    }
    return new RuleSet(
        base.name(),
        base.rules().stream().map(old -> old.name().equals(rule.name()) ? rule : old).toList());
  }

  /** The rules that may help to find a true optimum. */
  static RuleSet ofOracle(Rule rule) {
    return without(rule, Rules.all());
  }

  static RuleEffect effectOf(Rule rule, List<RuleEffect> effects) {
    for (RuleEffect effect : effects) {
      if (effect.rule().equals(rule.name())) {
        return effect;
      }
    }
    return new RuleEffect(rule.name(), 0, 0, 0, 0, 0, 0, 0);
  }
}
