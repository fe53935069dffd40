package org.domset.experiment;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.domset.experiment.plan.Fingerprint;
import org.domset.experiment.store.Columns;
import org.domset.experiment.store.Columns.Field;
import org.domset.experiment.store.Folder;
import org.domset.experiment.store.StoredRun;
import org.domset.experiment.store.StoredRun.Answer;
import org.domset.experiment.store.StoredRun.Outcome;
import org.domset.experiment.store.StoredRun.Setup;
import org.domset.graph.InputException;
import org.domset.io.write.TableBuilder;
import org.domset.run.host.Build;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * The finished runs of an experiment. It is immutable, and each call makes a new table.
 *
 * <p>The <em>best</em> size of an instance is the smallest among these runs and the catalogue. The
 * <em>gap</em> of a run is (size − lower bound) / size. Its <em>PACE score</em> is ((u − size) / (u
 * − best))² with u = min(n, 2 · best), and 0 for a run without a set. Both are given in percent.
 *
 * <p>With costs, the cost takes the place of the size; in best coverage, what is covered does.
 */
public final class Results {
  private final Path folder;
  private final List<StoredRun> rows;
  private final int missing;
  private final Scores scores;
  private final Map<Setup, String> labels;

  Results(Path folder, List<StoredRun> rows, int missing) {
    this.folder = folder;
    this.rows = List.copyOf(rows);
    this.missing = missing;
    this.scores = new Scores(rows);
    this.labels = SettingNames.of(rows);
  }

  /** All finished runs in a folder, whoever made them. Work on it may still be going on. */
  public static Results read(Path folder) {
    try {
      return new Results(folder, Folder.open(folder).rows(), 0);
    } catch (IOException e) {
      throw Folder.unusable(folder, e);
    }
  }

  /** Where the runs are stored. The column "solution" has paths that start here. */
  public Path folder() {
    return folder;
  }

  /** How many planned runs are not finished. It is 0 after {@link #read}, which knows no plan. */
  public int missing() {
    return missing;
  }

  /** The names of the settings. They hold only the parts in which the settings differ. */
  public List<String> settings() {
    return rows.stream().map(this::label).distinct().toList();
  }

  /**
   * A row for each run: the columns of results.csv, and setting, excess (over the best size), gap,
   * pace_score and disagrees.
   */
  public Table table() {
    return table("runs", runFields(), rows);
  }

  /**
   * A row for each setting: how many runs it has, and how many of them are proved, have the best
   * size or failed; the mean gap and PACE score; and the median and longest time of those that gave
   * a set.
   */
  public Table summary() {
    return table("summary", summaryFields(), grouped(rows, this::label));
  }

  /** The {@link #summary} for each family of instances. */
  public Table byFamily() {
    List<Field<List<StoredRun>>> fields = summaryFields();
    fields.add(0, new Field<>("family", String.class, group -> family(group.get(0))));
    Map<String, List<StoredRun>> families =
        rows.stream()
            .collect(Collectors.groupingBy(Results::family, TreeMap::new, Collectors.toList()));
    return table(
        "by family",
        fields,
        families.values().stream()
            .flatMap(family -> grouped(family, this::label).stream())
            .toList());
  }

  /**
   * A row for each instance, with its name and family, and a column for each setting. A cell is the
   * mean over the seeds of a column of {@link #table}, such as "size" or "seconds". If some run has
   * costs or a further question, a last column names that.
   */
  public Table byInstance(String column) {
    List<Field<StoredRun>> numeric =
        runFields().stream().filter(field -> Number.class.isAssignableFrom(field.type())).toList();
    Field<StoredRun> chosen =
        numeric.stream()
            .filter(field -> field.name().equals(column))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "No column of numbers is named \"%s\". Use one of %s."
                            .formatted(
                                column,
                                numeric.stream()
                                    .map(Field::name)
                                    .collect(Collectors.joining(", ")))));
    List<Field<List<StoredRun>>> fields = new ArrayList<>();
    fields.add(new Field<>("instance", String.class, group -> group.get(0).instance().name()));
    fields.add(new Field<>("family", String.class, group -> family(group.get(0))));

    for (String setting : settings()) {
      fields.add(
          mean(
              setting,
              row ->
                  label(row).equals(setting) && chosen.value().apply(row) instanceof Number number
                      ? number.doubleValue()
                      : null));
    }
    if (rows.stream().anyMatch(row -> row.instance().question() != null)) {
      fields.add(new Field<>("question", String.class, group -> group.get(0).instance().words()));
    }
    return table(column, fields, grouped(rows, row -> row.instance().key()));
  }

  /**
   * What must not be overlooked: missing and failed runs, contradictions, proofs that rest on
   * untrusted rules, and runs that another version of domset made.
   */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (missing > 0) {
      warnings.add(missing + " of the runs are missing. Start the experiment again to make them.");
    }
    List<StoredRun> failed = rows.stream().filter(Results::hasFailed).toList();
    if (!failed.isEmpty()) {
      StoredRun first = failed.get(0);
      warnings.add(
          "%d of the runs ended without a set. The first is %s, %s: %s"
              .formatted(failed.size(), first.instance().name(), label(first), first.outcome()));
    }
    rows.stream().filter(scores::disagrees).map(this::disagreement).forEach(warnings::add);
    for (List<StoredRun> setting : grouped(rows, this::label)) {
      proviso(setting).ifPresent(warnings::add);
    }
    rows.stream()
        .filter(row -> Fingerprint.isFleeting(row.settings().code()))
        .map(this::label)
        .distinct()
        .forEach(
            label ->
                warnings.add(
                    "The code of "
                        + label
                        + " cannot be recognised later, so its runs may be made again. Define each rule in a statement of its own, and let it read only plain values."));
    otherBuilds().ifPresent(warnings::add);
    return warnings;
  }

  private Optional<String> otherBuilds() {
    List<StoredRun> old = rows.stream().filter(StoredRun::isFromOtherBuild).toList();
    if (old.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "%d of the runs, %d of them proved, come from another version of domset (%s; this is %s). They keep any fault that was mended since. To make them again, add --redo on the command line, or give the experiment a new folder."
            .formatted(
                old.size(),
                old.stream().filter(row -> row.outcome().isOptimal()).count(),
                old.stream()
                    .map(row -> row.origin().version())
                    .distinct()
                    .collect(Collectors.joining(", ")),
                Build.VERSION));
  }

  private String disagreement(StoredRun row) {
    Outcome outcome = row.outcome();
    Answer answer = Objects.requireNonNull(outcome.answer());
    BigDecimal known = row.instance().known();
    boolean sized = answer.cost() == null && answer.covered() == null;
    if (row.settings().code().isEmpty()
        || !scores.isBoundBeaten(row, answer)
        || answer.covered() != null) {
      return "%s, %s DISAGREES with another run or the known %s, %s: %s"
          .formatted(
              row.instance().name(),
              label(row),
              sized ? "size" : "value",
              known == null ? "none" : known.toPlainString(),
              outcome);
    }
    return "%s, %s DISAGREES about the optimum: it needs at least %s %s, but %s suffice. So a rule or solver of yours changes the optimum; check(rule, instance) finds a small case."
        .formatted(
            row.instance().name(),
            label(row),
            outcome.boundIfSafe().toPlainString(),
            sized ? "vertices" : "in costs",
            scores.best(row, answer).toPlainString());
  }

  /** Why a setting with an untrusted rule shows fewer proofs and a wider gap than it earned. */
  private Optional<String> proviso(List<StoredRun> setting) {
    List<StoredRun> resting = setting.stream().filter(Results::restsOnUntrustedRules).toList();
    if (resting.isEmpty() || setting.stream().anyMatch(scores::disagrees)) {
      return Optional.empty();
    }
    return Optional.of(
        "%s: in %d of %d runs the lower bound rests on a rule that is not trusted, and %d of them are \"optimal if your rules are safe\". A wrong rule would give a wrong bound, so proved and gap leave these bounds out. Test the rule with check(rule); once you have a proof, pass rule.trusted()."
            .formatted(
                label(setting.get(0)),
                resting.size(),
                setting.size(),
                resting.stream().filter(row -> row.outcome().isOptimalIfSafe()).count()));
  }

  private static boolean restsOnUntrustedRules(StoredRun row) {
    Answer answer = row.outcome().answer();
    return answer != null && answer.isWorse(row.outcome().boundIfSafe(), answer.bound());
  }

  private List<Field<StoredRun>> runFields() {
    List<Field<StoredRun>> fields = Columns.of(rows);
    fields.add(1, new Field<>("setting", String.class, this::label));
    fields.addAll(
        fields.stream().map(Field::name).toList().indexOf("family"),
        List.of(
            Columns.value("excess", rows, scores::excess),
            new Field<>("gap", Double.class, row -> rounded(Scores.gap(row), 3)),
            new Field<>("pace_score", Double.class, row -> rounded(scores.pace(row), 4)),
            new Field<>("disagrees", Boolean.class, scores::disagrees)));
    return fields;
  }

  private List<Field<List<StoredRun>>> summaryFields() {
    return new ArrayList<>(
        List.of(
            new Field<>("setting", String.class, group -> label(group.get(0))),
            count("runs", row -> true),
            count("proved", row -> row.outcome().isOptimal()),
            count("best", scores::isBest),
            count("failed", Results::hasFailed),
            mean("gap", Scores::gap),
            mean("pace_score", scores::pace),
            time("median_seconds", 0.5),
            time("max_seconds", 1)));
  }

  private static Field<List<StoredRun>> count(String name, Predicate<StoredRun> test) {
    return new Field<>(name, Integer.class, group -> (int) group.stream().filter(test).count());
  }

  private static Field<List<StoredRun>> mean(
      String name, Function<StoredRun, @Nullable Double> value) {
    return new Field<>(
        name,
        Double.class,
        group -> {
          List<Double> values = group.stream().map(value).filter(Objects::nonNull).toList();
          double sum = values.stream().mapToDouble(Double::doubleValue).sum();
          return values.isEmpty() ? null : rounded(sum / values.size(), 3);
        });
  }

  private static Field<List<StoredRun>> time(String name, double quantile) {
    return new Field<>(
        name,
        Double.class,
        group -> {
          double[] times =
              group.stream()
                  .filter(row -> !hasFailed(row))
                  .mapToDouble(row -> row.outcome().seconds())
                  .sorted()
                  .toArray();
          double at = quantile * (times.length - 1);
          return times.length == 0
              ? null
              : rounded((times[(int) at] + times[(int) Math.ceil(at)]) / 2, 2);
        });
  }

  private static Collection<List<StoredRun>> grouped(
      List<StoredRun> some, Function<StoredRun, String> key) {
    return some.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private String label(StoredRun row) {
    return Objects.requireNonNull(labels.get(row.settings()));
  }

  private static String family(StoredRun row) {
    return row.instance().family().isEmpty() ? "unknown" : row.instance().family();
  }

  private static boolean hasFailed(StoredRun row) {
    return row.outcome().answer() == null;
  }

  private static @Nullable Double rounded(@Nullable Double value, int digits) {
    return value == null ? null : Columns.round(value, digits);
  }

  private static <T> Table table(String name, List<Field<T>> fields, Collection<T> items) {
    TableBuilder<T> builder = new TableBuilder<>(name, List.copyOf(items));
    fields.forEach(field -> builder.column(column(field.name(), field.type()), field.value()));
    return builder.table();
  }

  private static Column<?> column(String name, Class<?> type) {
    return switch (type.getSimpleName()) {
      case "Integer" -> IntColumn.create(name);
      case "Long" -> LongColumn.create(name);
      case "Double" -> DoubleColumn.create(name);
      case "Boolean" -> BooleanColumn.create(name);
      default -> StringColumn.create(name);
    };
  }

  @Override
  public String toString() {
    long ifSafe = rows.stream().filter(row -> row.outcome().isOptimalIfSafe()).count();
    return "%s: %d finished, %d proved%s, %d failed%s"
        .formatted(
            folder,
            rows.size(),
            rows.stream().filter(row -> row.outcome().isOptimal()).count(),
            ifSafe == 0 ? "" : ", " + ifSafe + " optimal if your rules are safe",
            rows.stream().filter(Results::hasFailed).count(),
            missing == 0 ? "" : ", " + missing + " missing");
  }
}
