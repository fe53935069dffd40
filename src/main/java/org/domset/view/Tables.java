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
import org.domset.reduce.RuleEffect;
import org.domset.reduce.Step;
import org.domset.run.Internal;
import org.domset.run.Progress;
import org.domset.solve.ComponentReport;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.Table;

/**
 * Results as tablesaw tables. Each call makes a new table, whose columns do not depend on the data.
 *
 * <p>Labels and names are text, counts are integers, and {@code seconds} is a double. A column has
 * the same name wherever it means the same, so that tables can be joined on it.
 */
@Internal
public final class Tables {
  private record Effect(Reduction reduction, RuleEffect effect, double percent) {}

  private Tables() {}

  /** A row per vertex: vertex, degree, component, covered, redundant, selected. */
  public static Table vertices(Instance instance) {
    Structure structure = new Structure(instance);
    return TableBuilder.upTo("Vertices of " + instance.name(), structure.vertices)
        .text("vertex", instance.graph()::label)
        .count("degree", structure::degree)
        .count("component", v -> structure.components.componentOf(v) + 1)
        .flag("covered", instance::isCovered)
        .flag("redundant", instance::isRedundant)
        .flag("selected", instance::isSelected)
        .table();
  }

  /** A row per vertex: vertex, selected, dominator, distance. The last two may be missing. */
  public static Table vertices(Solution solution) {
    Graph graph = solution.instance().graph();
    return TableBuilder.upTo("Solution of " + solution.instance().name(), graph.vertexCount())
        .text("vertex", graph::label)
        .flag("selected", v -> solution.contains(graph.label(v)))
        .text("dominator", v -> solution.dominator(graph.label(v)).orElse(""))
        .countIfAny("distance", v -> solution.distanceToDominator(graph.label(v)))
        .table();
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
   * where none was sought), method, size, bound, optimal, seconds.
   */
  public static Table components(Solution solution) {
    List<ComponentReport> reports =
        solution.components().stream()
            .sorted(
                Comparator.comparingInt(ComponentReport::columns)
                    .thenComparingInt(ComponentReport::rows)
                    .reversed())
            .toList();
    return new TableBuilder<>("Components of the kernel of " + solution.instance().name(), reports)
        .numbered("component")
        .count("columns", ComponentReport::columns)
        .count("rows", ComponentReport::rows)
        .countIfAny("width", ComponentReport::width)
        .text("method", ComponentReport::method)
        .count("size", ComponentReport::size)
        .count("bound", ComponentReport::lowerBound)
        .flag("optimal", ComponentReport::isOptimal)
        .number("seconds", ComponentReport::seconds)
        .table();
  }

  /** A row per change of the size or the lower bound: seconds, phase, size, bound. */
  public static Table history(Solution solution) {
    return new TableBuilder<>("History of " + solution.instance().name(), solution.history())
        .number("seconds", Progress::seconds)
        .text("phase", Progress::phase)
        .count("size", Progress::size)
        .count("bound", Progress::lowerBound)
        .table();
  }

  /**
   * The kernel as MaxSAT, with a hard clause per row and a soft one of weight 1 per column: kind,
   * literals (how many), clause (in labels).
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
    return TableBuilder.upTo(
            "Clauses of " + reduction.instance().name(), hard + kernel.columnCount())
        .text("kind", i -> i < hard ? "hard" : "soft")
        .count("literals", i -> i < hard ? kernel.rowSize(i) : 1)
        .text("clause", clause)
        .table();
  }

  /**
   * A row per solve: instance, solver, rules, size, bound, optimal, seconds, status, budget,
   * threads, seed.
   */
  public static Table compare(List<Solution> solutions) {
    return new TableBuilder<>("Comparison", solutions)
        .text("instance", s -> s.instance().name())
        .text("solver", s -> s.settings().solver().name())
        .text("rules", s -> s.settings().rules().name())
        .count("size", Solution::size)
        .count("bound", Solution::lowerBound)
        .flag("optimal", Solution::isOptimal)
        .number("seconds", Solution::seconds)
        .text("status", s -> s.status().describe())
        .text("budget", s -> s.settings().budget().toString())
        .count("threads", s -> s.settings().threads())
        .column(LongColumn.create("seed"), s -> s.settings().seed())
        .table();
  }

  /**
   * A row per instance: instance, rule, hits, columns_without, columns_saved, rows_without,
   * rows_saved, seconds (in the rule), total_seconds (of the reduction), optimum_without,
   * optimum_with (both missing unless proved), note. "Without" is the kernel that the other rules
   * leave. What is saved is negative if the rule gets in their way, and missing if it is wrong.
   */
  public static Table measurements(List<Measurement> measurements) {
    return new TableBuilder<>("What the rule adds to the others", measurements)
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
        .countIfAny("optimum_with", Measurement::optimumWith)
        .text("note", Measurement::note)
        .table();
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
