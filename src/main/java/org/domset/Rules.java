package org.domset;

import java.util.List;
import java.util.stream.Stream;
import org.domset.graph.InputException;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleSet;
import org.domset.reduce.cover.CoverRule;
import org.domset.reduce.engine.Reducer;
import org.domset.reduce.rules.Registry;
import org.domset.solve.exact.SmallSolver;

/** The rules that come with domset. */
public final class Rules {
  private static final List<Rule> PAPER = Registry.paper(SmallSolver::optimum);
  private static final List<Rule> ON_GRAPH =
      Stream.concat(PAPER.stream(), Registry.FURTHER_ON_GRAPH.stream()).toList();
  private static final List<Rule> ON_COVER =
      Stream.concat(Registry.CHEAP_ON_COVER.stream(), Registry.FURTHER_ON_COVER.stream()).toList();
  private static final List<Rule> ALL =
      Stream.concat(ON_GRAPH.stream(), ON_COVER.stream()).toList();

  /** Stands for the deletion scheme alone, which runs with any rule on the graph. */
  private static final Rule DELETION =
      Rule.onWholeGraph(Reducer.DELETION, state -> {}).forCosts().trusted();

  private Rules() {}

  /** The paper's rules and the rules on the cover, in turn until none can act. The default. */
  public static RuleSet all() {
    return new RuleSet("all", ALL);
  }

  /** The eleven rules of PaceYourself, in the paper's order. */
  public static RuleSet paper() {
    return new RuleSet("paper", PAPER);
  }

  /** No rules: the solver gets the instance as it is. */
  public static RuleSet none() {
    return RuleSet.of();
  }

  /**
   * The set "all", "paper" or "none"; or the rules of the given names, in any letter case. One text
   * may hold several names, separated by commas. "Deletion" is the deletion scheme alone. A minus
   * sign means "without", as in "paper-SmallExact".
   */
  public static RuleSet named(String... names) {
    List<String> parts = List.of(String.join(",", names).trim().split("\\s*-\\s*", -1));
    return listed(parts.get(0))
        .minus(parts.stream().skip(1).map(name -> get(name).name()).toArray(String[]::new));
  }

  private static RuleSet listed(String names) {
    List<String> words = List.of(names.split("\\s*,\\s*", -1));
    for (RuleSet set : List.of(all(), paper(), none())) {
      if (words.size() == 1 && set.name().equalsIgnoreCase(words.get(0))) {
        return set;
      }
    }
    List<Rule> asked = words.stream().map(Rules::get).toList();
    List<String> askedNames = asked.stream().map(Rule::name).toList();
    List<Rule> rules =
        Stream.concat(
                asked.stream().filter(rule -> !(rule instanceof CoverRule)),
                ON_COVER.stream().filter(rule -> askedNames.contains(rule.name())))
            .toList();
    return new RuleSet(String.join(",", new RuleSet("", rules).names()), rules);
  }

  /** The rule that has this name, in any letter case. */
  public static Rule get(String name) {
    for (Rule rule : ALL) {
      if (rule.name().equalsIgnoreCase(name)) {
        return rule;
      }
    }
    if (DELETION.name().equalsIgnoreCase(name)) {
      return DELETION;
    }
    throw new InputException(
        "No rule is named \"%s\". Use one of the sets all, paper and none, or names from: %s."
            .formatted(name, String.join(", ", all().names())));
  }
}
