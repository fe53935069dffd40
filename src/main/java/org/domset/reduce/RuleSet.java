package org.domset.reduce;

import java.util.ArrayList;
import java.util.List;
import org.domset.graph.InputException;
import org.domset.reduce.cover.CoverRule;
import org.domset.run.Internal;
import org.domset.run.Option;

/**
 * The rules of a reduction, in order. They are applied until none can act. A set is immutable;
 * {@link #plus} and {@link #minus} make new ones.
 */
public final class RuleSet implements Option {
  private final String name;
  private final List<Rule> rules;

  /** A set under a name. A rule may be listed more than once. */
  @Internal
  public RuleSet(String name, List<? extends Rule> rules) {
    this.name = name;
    this.rules = List.copyOf(rules);
  }

  /** The set of just these rules. */
  public static RuleSet of(Rule... rules) {
    return new RuleSet("none", List.of()).plus(rules);
  }

  /** How the set was made: {@code paper-RuleOne+Mine} is the paper's without RuleOne, plus Mine. */
  public String name() {
    return name;
  }

  /** The same rules under another name, for tables and plots. */
  public RuleSet withName(String other) {
    if (other.isBlank()) {
      throw new InputException("The name for the rule set " + name + " is blank. Give it a word.");
    }
    return new RuleSet(other, rules);
  }

  /** The name with "without" for each minus sign that stands for it. */
  @Internal
  public String inWords() {
    boolean ambiguous = order().stream().anyMatch(rule -> rule.contains("-"));
    return ambiguous ? name : name.replaceAll("-(?=[A-Z])", " without ");
  }

  /** The names of its rules, in order. */
  public List<String> names() {
    return order().stream().distinct().toList();
  }

  /** The same with a name for each time that a rule is listed. */
  @Internal
  public List<String> order() {
    return rules.stream().map(Rule::name).toList();
  }

  /** All its rules, in order. */
  @Internal
  public List<Rule> rules() {
    return rules;
  }

  /** The rules that work on the graph, in order, each once. */
  public List<Rule> graphRules() {
    return rules.stream().filter(rule -> !(rule instanceof CoverRule)).distinct().toList();
  }

  /** This set with further rules. Each comes last among those of its kind: graph or cover. */
  public RuleSet plus(Rule... further) {
    RuleSet result = this;
    for (Rule rule : further) {
      int place = result.rules.size();
      while (!(rule instanceof CoverRule)
          && place > 0
          && result.rules.get(place - 1) instanceof CoverRule) {
        place--;
      }
      result = result.with(rule, place, result.name + "+" + rule.name());
    }
    return result;
  }

  /**
   * This set with a further rule that goes before all others. After a rule on the cover has acted,
   * the rules on the graph get that cover in the form of a graph.
   */
  public RuleSet plusFirst(Rule rule) {
    return with(rule, 0, rule.name() + "+" + name);
  }

  /** This set with a further rule that goes just before the one with this name. */
  public RuleSet plusBefore(String other, Rule rule) {
    require(other);
    return with(rule, order().indexOf(other), name + "+" + rule.name() + " before " + other);
  }

  /** This set without the rules of these names. */
  public RuleSet minus(String... names) {
    RuleSet result = this;
    for (String unwanted : names) {
      require(unwanted);
      result =
          new RuleSet(
              result.name + "-" + unwanted,
              result.rules.stream().filter(rule -> !rule.name().equals(unwanted)).toList());
    }
    return result;
  }

  private RuleSet with(Rule rule, int place, String newName) {
    if (order().contains(rule.name())) {
      throw new InputException(
          "The rule set %s already has a rule named \"%s\". Rename yours, or remove that one first with minus."
              .formatted(name, rule.name()));
    }
    List<Rule> longer = new ArrayList<>(rules);
    longer.add(place, rule);
    return new RuleSet(rules.isEmpty() ? rule.name() : newName, longer);
  }

  private void require(String rule) {
    if (!order().contains(rule)) {
      throw new InputException(
          "The rule set %s has no rule \"%s\". Its rules are %s."
              .formatted(name, rule, String.join(", ", names())));
    }
  }

  @Override
  public String toString() {
    return rules.isEmpty() ? name : name + ": " + String.join(", ", names());
  }
}
