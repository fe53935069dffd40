package org.domset.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.domset.graph.InputException;
import org.domset.reduce.cover.CoverRule;
import org.domset.run.Internal;
import org.domset.run.Option;

/**
 * The rules of a reduction, in order: rules on the graph, then rules on the cover that is left. It
 * is immutable; {@link #plus} and {@link #minus} make new sets.
 */
public final class RuleSet implements Option {
  private final String name;
  private final List<Rule> graphRules;
  private final List<CoverRule> coverRules;

  /** A set under a name. A graph rule may be listed more than once. */
  @Internal
  public RuleSet(String name, List<Rule> graphRules, List<CoverRule> coverRules) {
    this.name = name;
    this.graphRules = List.copyOf(graphRules);
    this.coverRules = List.copyOf(coverRules);
  }

  /** The set of just these rules. */
  public static RuleSet of(Rule... rules) {
    return new RuleSet("none", List.of(), List.of()).plus(rules);
  }

  /** How the set was made, such as {@code paper-RuleOne+Mine}. */
  public String name() {
    return name;
  }

  /** The names of its rules, in order. */
  public List<String> names() {
    return order().stream().distinct().toList();
  }

  /** The same with a name for each time that a rule is listed. */
  @Internal
  public List<String> order() {
    return Stream.concat(
            graphRules.stream().map(Rule::name), coverRules.stream().map(CoverRule::name))
        .toList();
  }

  /** The rules that work on the graph, in the order of a round. */
  public List<Rule> graphRules() {
    return graphRules;
  }

  /** The rules that work on the cover. */
  @Internal
  public List<CoverRule> coverRules() {
    return coverRules;
  }

  /** This set with further rules, which come last in each round. */
  public RuleSet plus(Rule... rules) {
    RuleSet result = this;
    for (Rule rule : rules) {
      if (result.names().contains(rule.name())) {
        throw new InputException(
            "The rule set %s already has a rule named \"%s\". Rename yours, or remove that one first with minus."
                .formatted(result.name, rule.name()));
      }
      List<Rule> longer = new ArrayList<>(result.graphRules);
      longer.add(rule);
      String prefix = result.names().isEmpty() ? "" : result.name + "+";
      result = new RuleSet(prefix + rule.name(), longer, coverRules);
    }
    return result;
  }

  /** This set without the rules of these names. */
  public RuleSet minus(String... names) {
    RuleSet result = this;
    for (String unwanted : names) {
      if (!names().contains(unwanted)) {
        throw new InputException(
            "The rule set %s has no rule \"%s\". Its rules are %s."
                .formatted(name, unwanted, String.join(", ", names())));
      }

      result =
          new RuleSet(
              result.name + "-" + unwanted,
              result.graphRules.stream().filter(rule -> !rule.name().equals(unwanted)).toList(),
              result.coverRules.stream().filter(rule -> !rule.name().equals(unwanted)).toList());
    }
    return result;
  }

  @Override
  public String toString() {
    return names().isEmpty() ? name : name + ": " + String.join(", ", names());
  }
}
