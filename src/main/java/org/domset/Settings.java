package org.domset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.domset.graph.InputException;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleSet;
import org.domset.run.Budget;
import org.domset.run.Internal;
import org.domset.run.Option;
import org.domset.run.Progress;
import org.domset.solve.Solver;

/**
 * Any number of options as one, with the defaults filled in.
 *
 * <p>A later option overrides an earlier one of its kind. Time and step limits are separate kinds.
 * A single {@link Rule} is added to the rule set given; if none is given, it runs alone.
 */
public final class Settings implements Option {
  private static final Budget DEFAULT_BUDGET = Budget.seconds(10);

  private final List<Option> options;

  private Settings(List<Option> options) {
    this.options = options;
  }

  /** The settings that these options make. */
  public static Settings of(Option... options) {
    return new Settings(List.of()).with(options);
  }

  /** These settings, overridden by further options. */
  public Settings with(Option... more) {
    List<Option> all = new ArrayList<>(options);
    for (Option option : more) {
      if (option == null) {
        throw new InputException(
            "An option is null. A notebook clears the variable of a rule when a method that it calls is redefined; run the rule's cell again.");
      } else if (option instanceof Settings nested) {
        all.addAll(nested.options);
      } else if (isKnown(option)) {
        all.add(option);
      } else {
        throw new InputException(
            option + " is not an option. Pass a budget, a solver, rules, or one of Options.");
      }
    }
    return new Settings(List.copyOf(all));
  }

  /** When a solve stops. The default is 10 seconds. */
  public Budget budget() {
    return budgetOr(DEFAULT_BUDGET);
  }

  /** The solver. The default is {@link Solvers#auto}. */
  public Solver solver() {
    return last(Solver.class).orElseGet(Solvers::auto);
  }

  /** The rules. The default is {@link Rules#all}. */
  public RuleSet rules() {
    Rule[] single = all(Rule.class).toArray(new Rule[0]);
    return last(RuleSet.class).orElseGet(single.length > 0 ? Rules::none : Rules::all).plus(single);
  }

  /** The seed of all random choices. */
  public long seed() {
    return last(Options.Seed.class).map(Options.Seed::value).orElse(0L);
  }

  /** How many threads the solver may use. */
  public int threads() {
    return last(Options.Threads.class).map(Options.Threads::count).orElse(1);
  }

  /** The labels of the set to continue from, if there is one. */
  public Optional<List<String>> start() {
    return last(Options.Start.class).map(Options.Start::labels);
  }

  /** Whether the steps of the rules are recorded. */
  public boolean isRecording() {
    return last(Options.Recording.class).map(Options.Recording::on).orElse(false);
  }

  /** Who is told where the work stands. */
  @Internal
  public Consumer<Progress> listener() {
    return last(Options.Listener.class).map(Options.Listener::listener).orElse(progress -> {});
  }

  Budget budgetOr(Budget fallback) {
    Budget time = Budget.unlimited();
    Budget steps = Budget.unlimited();
    for (Budget budget : all(Budget.class)) {
      if (budget.timeLimit().isPresent()) {
        time = Budget.seconds(budget.timeLimit().getAsDouble());
      } else if (budget.stepLimit().isEmpty()) {
        time = budget;
        steps = budget;
      }
      if (budget.stepLimit().isPresent()) {
        steps = Budget.steps(budget.stepLimit().getAsLong());
      }
    }
    return all(Budget.class).isEmpty() ? fallback : time.and(steps);
  }

  private static boolean isKnown(Option option) {
    return option instanceof Budget
        || option instanceof Solver
        || option instanceof RuleSet
        || option instanceof Rule
        || Options.class.equals(option.getClass().getEnclosingClass());
  }

  private <T> List<T> all(Class<T> kind) {
    return options.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private <T> Optional<T> last(Class<T> kind) {
    return all(kind).stream().reduce((earlier, later) -> later);
  }

  @Override
  public String toString() {
    return solver().name()
        + ", rules "
        + rules().name()
        + ", "
        + budget()
        + (threads() > 1 ? ", " + threads() + " threads" : "")
        + (seed() != 0 ? ", seed " + seed() : "");
  }
}
