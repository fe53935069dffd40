package org.domset.experiment.store;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.domset.experiment.store.StoredRun.Answer;
import org.domset.experiment.store.StoredRun.Kernel;
import org.domset.io.write.CsvWriter;
import org.jspecify.annotations.Nullable;

/** The columns of results.csv. */
public final class Columns {
  /** A column of a table whose rows are made from values of the type T. Null is a missing cell. */
  public record Field<T>(String name, Class<?> type, Function<T, @Nullable Object> value) {}

  private static final List<Field<StoredRun>> STORED =
      List.of(
          text("instance", row -> row.instance().name()),
          text("solver", row -> row.settings().solver()),
          text("rules", row -> row.settings().rules()),
          new Field<>("seed", Long.class, StoredRun::seed),
          answer("size", Answer::size),
          answer("lower_bound", Answer::lowerBound),
          new Field<>("optimal", Boolean.class, row -> row.outcome().isOptimal()),
          text("status", row -> row.outcome().status()),
          new Field<>("seconds", Double.class, row -> round(row.outcome().seconds(), 3)),
          text("family", row -> row.instance().family()),
          answer("n", Answer::n),
          answer("m", Answer::m),
          kernel("kernel_columns", Integer.class, Kernel::columns),
          kernel("kernel_rows", Integer.class, Kernel::rows),
          kernel("reduce_seconds", Double.class, kernel -> round(kernel.seconds(), 3)),
          new Field<>("time_limit", Double.class, row -> row.settings().timeLimit()),
          new Field<>("step_limit", Long.class, row -> row.settings().stepLimit()),
          new Field<>("threads", Integer.class, row -> row.settings().threads()),
          new Field<>("child_jvm", Boolean.class, row -> row.settings().childJvm()),
          text("heap", row -> row.settings().heap()),
          new Field<>("relabelled", Boolean.class, row -> row.settings().relabelled()),
          text("code", row -> row.settings().code()),
          text("checksum", row -> row.instance().checksum()),
          text("version", row -> row.origin().version()),
          text("java", row -> row.origin().java()),
          text("host", row -> row.origin().host()),
          text("machine", row -> row.origin().machine()),
          text("finished", row -> row.origin().finished()),
          text("id", StoredRun::id),
          text("solution", row -> row.outcome().answer() == null ? "" : Folder.solutionFile(row)),
          text("note", row -> row.outcome().note()));

  private Columns() {}

  /** The columns that some rows need. Those of the further questions appear only with them. */
  public static List<Field<StoredRun>> of(List<StoredRun> rows) {
    List<Field<StoredRun>> fields = new ArrayList<>(STORED);
    insert(fields, "kernel_columns", value("best_known", rows, row -> row.instance().known()));
    if (rows.stream().anyMatch(row -> row.instance().question() != null)) {
      insert(fields, "solver", text("question", row -> row.instance().words()));
    }
    if (anyHas(rows, Answer::cost)) {
      insert(fields, "optimal", amount("cost", Answer::price));
      insert(fields, "optimal", amount("cost_bound", Answer::priceBound));
    }
    if (anyHas(rows, Answer::covered)) {
      insert(fields, "optimal", amount("covered", Answer::covered));
      insert(fields, "optimal", amount("covered_bound", Answer::coveredBound));
    }
    return fields;
  }

  /** Puts a column before the one with a name. */
  private static void insert(List<Field<StoredRun>> fields, String next, Field<StoredRun> field) {
    fields.add(fields.stream().map(Field::name).toList().indexOf(next), field);
  }

  /** A column in the unit that runs are judged by. It holds whole numbers where those are sizes. */
  public static Field<StoredRun> value(
      String name, List<StoredRun> rows, Function<StoredRun, @Nullable BigDecimal> value) {
    boolean sizes =
        !anyHas(rows, Answer::cost)
            && !anyHas(rows, Answer::covered)
            && rows.stream()
                .map(row -> row.instance().known())
                .allMatch(known -> known == null || (known.scale() <= 0 && known.precision() <= 9));
    return sizes
        ? new Field<>(name, Integer.class, row -> part(value.apply(row), BigDecimal::intValue))
        : new Field<>(name, Double.class, row -> part(value.apply(row), BigDecimal::doubleValue));
  }

  private static boolean anyHas(List<StoredRun> rows, Function<Answer, @Nullable Object> value) {
    return rows.stream().anyMatch(row -> part(row.outcome().answer(), value) != null);
  }

  private static Field<StoredRun> amount(
      String name, Function<Answer, @Nullable BigDecimal> value) {
    return new Field<>(
        name,
        Double.class,
        row ->
            part(
                row.outcome().answer(),
                answer -> part(value.apply(answer), BigDecimal::doubleValue)));
  }

  /** Whether a row that was read has all its parts, and all its texts. */
  static boolean isComplete(StoredRun row) {
    return Stream.of(row.instance(), row.settings(), row.outcome(), row.origin())
            .allMatch(Objects::nonNull)
        && STORED.stream()
            .allMatch(field -> field.type() != String.class || field.value().apply(row) != null);
  }

  static String csv(List<StoredRun> rows) {
    List<Field<StoredRun>> fields = of(rows);
    StringBuilder text = new StringBuilder();
    text.append(CsvWriter.row(fields.stream().map(Field::name).toList())).append('\n');
    for (StoredRun row : rows) {
      text.append(CsvWriter.row(fields.stream().map(f -> cell(f.value().apply(row))).toList()));
      text.append('\n');
    }
    return text.toString();
  }

  /** A value as text; a number has neither an exponent nor needless zeros. */
  public static String cell(@Nullable Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Objects.toString(value, "");
  }

  public static double round(double value, int digits) {
    double scale = Math.pow(10, digits);
    return Math.rint(value * scale) / scale;
  }

  private static Field<StoredRun> text(String name, Function<StoredRun, @Nullable Object> value) {
    return new Field<>(name, String.class, value);
  }

  private static Field<StoredRun> answer(String name, Function<Answer, Object> value) {
    return new Field<>(name, Integer.class, row -> part(row.outcome().answer(), value));
  }

  private static Field<StoredRun> kernel(
      String name, Class<?> type, Function<Kernel, Object> value) {
    return new Field<>(name, type, row -> part(row.outcome().kernel(), value));
  }

  private static <T> @Nullable Object part(
      @Nullable T whole, Function<T, ? extends @Nullable Object> value) {
    return whole == null ? null : value.apply(whole);
  }
}
