package org.domset.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.domset.CoverPattern;
import org.domset.Instance;
import org.domset.Patterns;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.check.Measurement;
import org.domset.cover.Cover;
import org.domset.cover.Part;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.write.TableBuilder;
import org.domset.question.Amounts;
import org.domset.question.Dominators;
import org.domset.question.Question;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.Step;
import org.domset.run.Internal;
import org.domset.run.Progress;
import org.domset.solve.ComponentReport;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.Table;

/**
 * Results as tablesaw tables. Each call makes a new table, whose columns depend only on the
 * question.
 *
 * <p>Labels and names are text, counts are integers, and {@code seconds} is a double. A column has
 * the same name wherever it means the same, so that tables can be joined on it.
 */
@Internal
public final class Tables {
  private record Effect(Reduction reduction, RuleEffect effect, double percent) {}

  private Tables() {}

  /**
   * A row per vertex: vertex, degree, component, covered, redundant, selected; and cost and demand,
   * if they are given.
   */
  public static Table vertices(Instance instance) {
    Structure structure = new Structure(instance);
    TableBuilder<Integer> rows =
        TableBuilder.upTo("Vertices of " + instance.name(), structure.vertices)
            .text("vertex", instance.graph()::label)
            .count("degree", structure::degree)
            .count("component", v -> structure.components.componentOf(v) + 1)
            .flag("covered", instance::isCovered)
            .flag("redundant", instance::isRedundant)
            .flag("selected", instance::isSelected);
    return withAmounts(rows, instance.question());
  }

  /**
   * A row per vertex: vertex, selected, dominator, distance. The last two may be missing. Where the
   * question has them, length (with a radius), servers (with backup, the nearest first), cost and
   * demand follow.
   */
  public static Table vertices(Solution solution) {
    Graph graph = solution.instance().graph();
    Question question = solution.instance().question();
    Dominators dominators = solution.dominators();
    TableBuilder<Integer> rows =
        TableBuilder.upTo("Solution of " + solution.instance().name(), graph.vertexCount())
            .text("vertex", graph::label)
            .flag("selected", v -> solution.contains(graph.label(v)))
            .text("dominator", v -> solution.dominator(graph.label(v)).orElse(""))
            .countIfAny("distance", v -> solution.distanceToDominator(graph.label(v)));
    if (question.radius().isPresent()) {
      rows.number(
          "length", v -> dominators.dominator(v) < 0 ? Double.NaN : dominators.length(v, 0));
    }
    if (question.times() > 1 && question.sets().isEmpty()) {
      rows.text(
          "servers",
          v ->
              Arrays.stream(dominators.dominators(v))
                  .mapToObj(graph::label)
                  .collect(Collectors.joining(", ")));
    }
    return withAmounts(rows, question);
  }

  /**
   * A row per instance: instance, vertices, edges, components, largest (the vertices in the largest
   * component), min_degree, mean_degree, max_degree, leaves. Sets to hit count as edges.
   */
  public static Table structure(List<Instance> instances) {
    return new TableBuilder<>("Structure", instances.stream().map(Structure::new).toList())
        .text("instance", s -> s.instance.name())
        .count("vertices", s -> s.vertices)
        .count("edges", s -> s.edges)
        .count("components", s -> s.components.count())
        .count("largest", Structure::largest)
        .count("min_degree", Structure::minDegree)
        .number("mean_degree", s -> s.degrees.getAverage())
        .count("max_degree", Structure::maxDegree)
        .count("leaves", Structure::leaves)
        .table();
  }

  /**
   * A row per rule: rule, hits, offset, and the vertices, edges, columns and rows that it removed,
   * percent (of all columns and rows), seconds.
   */
  public static Table rules(Reduction reduction) {
    return withEffects(
        new TableBuilder<>("Rules on " + reduction.instance().name(), effectsOf(reduction)));
  }

  /** A row per instance and rule: instance, then the columns of {@link #rules}. */
  public static Table effects(List<Reduction> reductions) {
    return acrossInstances(
        "Effects of the rules", reductions.stream().flatMap(r -> effectsOf(r).stream()).toList());
  }

  /**
   * The same for one rule, with a row of zeros where it achieved nothing.
   *
   * @throws InputException if the rule took part in none of the reductions
   */
  public static Table effects(List<Reduction> reductions, String rule) {
    List<String> known = new ArrayList<>();
    List<Effect> rows = new ArrayList<>();
    for (Reduction reduction : reductions) {
      known.addAll(reduction.rules().names());
      reduction.effects().forEach(effect -> known.add(effect.rule()));
      rows.add(
          effectsOf(reduction).stream()
              .filter(row -> row.effect().rule().equals(rule))
              .findAny()
              .orElse(new Effect(reduction, new RuleEffect(rule, 0, 0, 0, 0, 0, 0, 0), 0)));
    }
    if (!reductions.isEmpty() && !known.contains(rule)) {
      throw new InputException(
          "No rule named \"%s\" took part. These did: %s."
              .formatted(
                  rule,
                  known.isEmpty()
                      ? "none"
                      : String.join(", ", known.stream().distinct().toList())));
    }
    return acrossInstances("Effect of " + rule, rows);
  }

  /** A row per step: step, rule, offset, changes, reason. */
  public static Table steps(List<Step> steps) {
    return new TableBuilder<>("Steps", steps)
        .count("step", Step::number)
        .text("rule", Step::rule)
        .count("offset", Step::offset)
        .count("changes", step -> step.changes().size())
        .text("reason", Step::reason)
        .table();
  }

  /** A row per component of the kernel, largest first: component, columns, rows, entries. */
  public static Table components(Reduction reduction) {
    return new TableBuilder<>(
            "Components of the kernel of " + reduction.instance().name(), parts(reduction))
        .numbered("component")
        .count("columns", Cover::columnCount)
        .count("rows", Cover::rowCount)
        .count("entries", Cover::entryCount)
        .table();
  }

  /**
   * A row per component of the kernel, largest first: component, columns, rows, width (missing
   * where none was sought), method, size, bound, optimal, seconds. With costs, cost and cost_bound
   * follow the bound.
   */
  public static Table components(Solution solution) {
    List<ComponentReport> reports =
        solution.components().stream()
            .sorted(
                Comparator.comparingInt(ComponentReport::columns)
                    .thenComparingInt(ComponentReport::rows)
                    .reversed())
            .toList();
    TableBuilder<ComponentReport> rows =
        new TableBuilder<>("Components of the kernel of " + solution.instance().name(), reports)
            .numbered("component")
            .count("columns", ComponentReport::columns)
            .count("rows", ComponentReport::rows)
            .countIfAny("width", ComponentReport::width)
            .text("method", ComponentReport::method)
            .count("size", ComponentReport::size)
            .count("bound", ComponentReport::lowerBound);
    if (solution.instance().hasCosts()) {
      rows.number("cost", ComponentReport::cost).number("cost_bound", ComponentReport::costBound);
    }
    return rows.flag("optimal", ComponentReport::isOptimal)
        .number("seconds", ComponentReport::seconds)
        .table();
  }

  /**
   * A row per change of the best set or its bound: seconds, phase, size, bound. If sets are not
   * judged by their size, cost and cost_bound follow, or covered and covered_bound.
   */
  public static Table history(Solution solution) {
    TableBuilder<Progress> rows =
        new TableBuilder<>("History of " + solution.instance().name(), solution.history())
            .number("seconds", Progress::seconds)
            .text("phase", Progress::phase)
            .count("size", Progress::size)
            .count("bound", Progress::lowerBound);
    Objective objective = Objective.of(solution.instance());
    if (objective != Objective.SIZE) {
      rows.number(objective.word, Progress::objective)
          .number(objective.word + "_bound", Progress::objectiveBound);
    }
    return rows.table();
  }

  /**
   * The kernel as MaxSAT, with a hard clause per row and a soft one per column: kind, literals (how
   * many), clause (in labels). A soft one has the weight 1, or that in the column cost.
   */
  public static Table clauses(Reduction reduction) {
    Cover kernel = reduction.kernel();
    int hard = kernel.rowCount();
    Function<Integer, String> clause =
        i ->
            i < hard
                ? Arrays.stream(kernel.columnsOf(i))
                    .mapToObj(reduction::label)
                    .collect(Collectors.joining(" ∨ "))
                : "¬" + reduction.label(i - hard);
    TableBuilder<Integer> rows =
        TableBuilder.upTo("Clauses of " + reduction.instance().name(), hard + kernel.columnCount())
            .text("kind", i -> i < hard ? "hard" : "soft")
            .count("literals", i -> i < hard ? kernel.rowSize(i) : 1)
            .text("clause", clause);
    if (reduction.instance().hasCosts()) {
      Amounts costs = reduction.instance().question().costs();
      rows.number("cost", i -> i < hard ? Double.NaN : costs.value(kernel.cost(i - hard)));
    }
    return rows.table();
  }

  /**
   * A row per solve: instance, solver, rules, size, bound, optimal, seconds, status, budget,
   * threads, seed. If some solve has them, also cost, cost_bound, covered, covered_bound and the
   * question in words.
   */
  public static Table compare(List<Solution> solutions) {
    List<Instance> instances = solutions.stream().map(Solution::instance).toList();
    TableBuilder<Solution> rows =
        new TableBuilder<>("Comparison", solutions).text("instance", s -> s.instance().name());
    if (instances.stream().anyMatch(Asked::isFurtherQuestion)) {
      rows.text("question", s -> Asked.inWords(s.instance()));
    }
    rows.text("solver", s -> s.settings().solver().name())
        .text("rules", s -> s.settings().rules().name())
        .count("size", Solution::size)
        .count("bound", Solution::lowerBound);
    if (instances.stream().anyMatch(Instance::hasCosts)) {
      rows.number("cost", Solution::cost).number("cost_bound", Solution::costBound);
    }
    if (instances.stream().map(Objective::of).anyMatch(Objective.COVERED::equals)) {
      rows.number("covered", Solution::covered).number("covered_bound", Solution::coveredBound);
    }
    return rows.flag("optimal", Solution::isOptimal)
        .number("seconds", Solution::seconds)
        .text("status", s -> s.status().describe())
        .text("budget", s -> s.settings().budget().toString())
        .count("threads", s -> s.settings().threads())
        .column(LongColumn.create("seed"), s -> s.settings().seed())
        .table();
  }

  /**
   * A row per limit of best coverage: k, covered, covered_bound, percent (of all that there is to
   * cover), optimal, labels (of the set).
   */
  public static Table coverage(Instance instance, List<Solution> curve) {
    double all = Objective.allToCover(instance).doubleValue();
    return new TableBuilder<>("Best coverage of " + instance.name(), curve)
        .count("k", s -> Math.toIntExact(s.instance().question().limit().orElseThrow()))
        .number("covered", Solution::covered)
        .number("covered_bound", Solution::coveredBound)
        .number("percent", s -> all == 0 ? 100 : Math.floor(1000 * s.covered() / all + 1e-9) / 10)
        .flag("optimal", Solution::isOptimal)
        .text("labels", s -> String.join(", ", s.labels()))
        .table();
  }

  /**
   * A row per instance: instance, rule, hits, columns_without, columns_saved, rows_without,
   * rows_saved, seconds (in the rule), total_seconds (of the reduction), optimum_without,
   * optimum_with (both missing unless proved; with costs, cost_without and cost_with take their
   * place), note. "Without" is the kernel that the other rules leave. What is saved is negative if
   * the rule gets in their way, and missing if it is wrong.
   */
  public static Table measurements(List<Measurement> measurements) {
    TableBuilder<Measurement> rows =
        new TableBuilder<>("What the rule adds to the others", measurements)
            .text("instance", Measurement::instance)
            .text("rule", Measurement::rule)
            .count("hits", Measurement::hits)
            .count("columns_without", Measurement::columnsWithout)
            .countIfAny("columns_saved", m -> saved(m, m.columnsWithout() - m.columnsWith()))
            .count("rows_without", Measurement::rowsWithout)
            .countIfAny("rows_saved", m -> saved(m, m.rowsWithout() - m.rowsWith()))
            .number("seconds", Measurement::ruleSeconds)
            .number("total_seconds", Measurement::totalSeconds)
            .countIfAny("optimum_without", Measurement::optimumWithout)
            .countIfAny("optimum_with", Measurement::optimumWith);
    if (measurements.stream()
        .anyMatch(m -> m.costWithout().isPresent() || m.costWith().isPresent())) {
      rows.number("cost_without", m -> m.costWithout().orElse(Double.NaN))
          .number("cost_with", m -> m.costWith().orElse(Double.NaN));
    }
    return rows.text("note", Measurement::note).table();
  }

  /** A row for each pattern, most frequent first. */
  public static Table patterns(Patterns patterns) {
    return new TableBuilder<>("Patterns that can be reduced", patterns)
        .count("index", CoverPattern::index)
        .count("places", p -> p.places().size())
        .text("drops", p -> p.shape().dropsColumn() ? "column" : "row")
        .count("columns", p -> p.shape().columnCount())
        .count("rows", p -> p.shape().rows().size())
        .count("cases", p -> p.shape().exchanges().size() / 2)
        .text("known_as", p -> p.knownAs().orElse(""))
        .text("first_place", p -> p.places().get(0))
        .text("code", CoverPattern::code)
        .table();
  }

  /** The components of the kernel, largest first. */
  public static List<Cover> parts(Reduction reduction) {
    return Part.split(reduction.kernel()).stream()
        .map(Part::cover)
        .sorted(
            Comparator.comparingInt(Cover::columnCount)
                .thenComparingInt(Cover::rowCount)
                .reversed())
        .toList();
  }

  private static Table withAmounts(TableBuilder<Integer> vertices, Question question) {
    if (question.hasCosts()) {
      vertices.number("cost", v -> question.costs().value(question.costs().of(v)));
    }
    if (question.hasDemands()) {
      vertices.number("demand", v -> question.demands().value(question.demands().of(v)));
    }
    return vertices.table();
  }

  private static OptionalInt saved(Measurement measurement, int count) {
    return measurement.refuted() ? OptionalInt.empty() : OptionalInt.of(count);
  }

  private static List<Effect> effectsOf(Reduction reduction) {
    List<RuleEffect> effects = reduction.effects();
    long removed = effects.stream().mapToLong(e -> (long) e.columns() + e.rows()).sum();
    long all =
        Math.max(1, removed + reduction.kernel().columnCount() + reduction.kernel().rowCount());
    return effects.stream()
        .map(
            e ->
                new Effect(
                    reduction, e, Math.round(1000.0 * (e.columns() + e.rows()) / all) / 10.0))
        .toList();
  }

  private static Table acrossInstances(String title, List<Effect> effects) {
    return withEffects(
        new TableBuilder<>(title, effects)
            .text("instance", row -> row.reduction().instance().name()));
  }

  private static Table withEffects(TableBuilder<Effect> rows) {
    return rows.text("rule", row -> row.effect().rule())
        .count("hits", row -> row.effect().hits())
        .count("offset", row -> row.effect().offset())
        .count("vertices", row -> row.effect().vertices())
        .count("edges", row -> row.effect().edges())
        .count("columns", row -> row.effect().columns())
        .count("rows", row -> row.effect().rows())
        .number("percent", Effect::percent)
        .number("seconds", row -> row.effect().seconds())
        .table();
  }
}
