package org.domset.experiment.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.domset.Options;
import org.domset.Rules;
import org.domset.Settings;
import org.domset.Solvers;
import org.domset.experiment.store.StoredRun.Setup;
import org.domset.graph.InputException;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleSet;
import org.domset.run.Budget;
import org.domset.run.Option;
import org.domset.solve.Solver;

/** Spreads options out into the settings that compete, and those into runs. */
public final class Grid {
  private static final List<Class<? extends Option>> COMPETING =
      List.of(Solver.class, RuleSet.class, Settings.class);
  private static final long MOST_RUNS = 1_000_000;

  /** An option that only experiments know. */
  sealed interface Own extends Option {}

  /** Each run is made with so many seeds. */
  public record Seeds(int count) implements Own {}

  /** Each run gets a child JVM with this heap. */
  public record Children(String heap) implements Own {}

  /** Each run gets a shuffled copy. */
  public record Relabelled() implements Own {}

  private final List<Option> options;

  public Grid(Option... options) {
    Settings.of(
        Stream.of(options)
            .filter(o -> !(o instanceof Own))
            .toArray(Option[]::new)); // refuses bad ones
    this.options = List.of(options);
  }

  /** Every way to pick one solver, one rule set and one Settings, on top of the other options. */
  public static List<Settings> contestants(Option... options) {
    Option[] shared =
        Stream.of(options)
            .filter(option -> COMPETING.stream().noneMatch(kind -> kind.isInstance(option)))
            .toArray(Option[]::new);
    List<Settings> all = List.of(Settings.of(shared));
    for (Class<? extends Option> kind : COMPETING) {
      List<Option> picks = Stream.of(options).filter(kind::isInstance).toList();
      if (!picks.isEmpty()) {
        all = all.stream().flatMap(base -> picks.stream().map(pick -> base.with(pick))).toList();
      }
    }
    return all;
  }

  /** The runs, instance by instance and without repeats. */
  public List<Job> jobs(List<Subject> subjects) {
    List<Settings> contestants =
        contestants(options.stream().filter(o -> !(o instanceof Own)).toArray(Option[]::new));
    boolean children = usesChildren(contestants);
    List<Setup> setups = contestants.stream().map(settings -> setup(settings, children)).toList();
    int seeds = last(Seeds.class).map(Seeds::count).orElse(1);
    long count = (long) subjects.size() * setups.size() * seeds;
    if (count < 1 || count > MOST_RUNS) {
      throw new InputException(
          "%d instances, %d settings and %d seeds make %d runs. An experiment has 1 to %d."
              .formatted(subjects.size(), setups.size(), seeds, count, MOST_RUNS));
    }
    Map<String, Job> jobs = new LinkedHashMap<>();
    for (Subject subject : subjects) {
      for (int i = 0; i < setups.size(); i++) {
        Settings settings = contestants.get(i);
        for (int s = 0; s < seeds; s++) {
          Job job =
              Job.of(subject, setups.get(i), settings.with(Options.seed(settings.seed() + s)));
          jobs.putIfAbsent(job.id(), job);
        }
      }
    }
    return List.copyOf(jobs.values());
  }

  /** Shuffled copies go to child JVMs only if all can, so that the times can be compared. */
  private boolean usesChildren(List<Settings> contestants) {
    List<String> obstacles = contestants.stream().flatMap(Grid::obstacles).distinct().toList();
    boolean asked = last(Children.class).isPresent();
    if (asked && !obstacles.isEmpty()) {
      throw new InputException(
          "A child JVM cannot be given %s. Leave out childJvms, so that the runs stay in this JVM."
              .formatted(String.join(" or ", obstacles)));
    }
    return asked || (last(Relabelled.class).isPresent() && obstacles.isEmpty());
  }

  /** What a child JVM could not rebuild from names, in words. */
  private static Stream<String> obstacles(Settings settings) {
    Map<String, Object> own = ownParts(settings);
    RuleSet rules = settings.rules();
    if (own.isEmpty()
        && !rules.rules().isEmpty()
        && !Rules.named(String.join(",", rules.order())).rules().equals(rules.rules())) {
      return Stream.of("the rules " + rules.name() + " in their order");
    }
    return own.keySet().stream();
  }

  private Setup setup(Settings settings, boolean children) {
    Map<String, Object> own = ownParts(settings);
    RuleSet rules = settings.rules();
    List<String> order = rules.order();
    Budget budget = settings.budget();
    return new Setup(
        settings.solver().name(),
        rules.name(),
        order,
        own.isEmpty() ? "" : Fingerprint.of(List.copyOf(own.values())),
        budget.timeLimit().isPresent() ? budget.timeLimit().getAsDouble() : null,
        budget.stepLimit().isPresent() ? budget.stepLimit().getAsLong() : null,
        settings.threads(),
        children,
        last(Children.class).map(Children::heap).orElse("").toLowerCase(Locale.ROOT),
        last(Relabelled.class).isPresent());
  }

  /** The parts that a name does not describe, each under the words for it. */
  private static Map<String, Object> ownParts(Settings settings) {
    Map<String, Object> own = new LinkedHashMap<>();
    Solver solver = settings.solver();
    if (!Solvers.names().contains(solver.name()) || !Solvers.named(solver.name()).equals(solver)) {
      own.put("your solver " + solver.name(), solver);
    }
    for (Rule rule : settings.rules().rules()) {
      if (!isBuiltIn(rule)) {
        own.put("your rule " + rule.name(), rule);
      }
    }
    settings.start().ifPresent(labels -> own.put("a set to start from", labels));
    return own;
  }

  private static boolean isBuiltIn(Rule rule) {
    try {
      return Rules.named(rule.name()).rules().contains(rule);
    } catch (InputException unknownName) {
      return false;
    }
  }

  private <T> Optional<T> last(Class<T> kind) {
    return options.stream().filter(kind::isInstance).map(kind::cast).reduce((a, b) -> b);
  }
}
