package org.domset.io.write;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Builds a table with a row for each item, one typed column at a time. */
public final class TableBuilder<T> {
  private final List<T> items;
  private final Table table;

  public TableBuilder(String title, List<T> items) {
    this.items = items;
    this.table = Table.create(title);
  }

  /** Rows for the numbers {@code 0..count-1}. */
  public static TableBuilder<Integer> upTo(String title, int count) {
    return new TableBuilder<>(title, IntList.of(IntStream.range(0, count).toArray()));
  }

  /** Adds a column that counts the rows from 1. */
  public TableBuilder<T> numbered(String name) {
    table.addColumns(IntColumn.indexColumn(name, items.size(), 1));
    return this;
  }

  /** Adds a column of texts, in which the empty one is a missing value. */
  public TableBuilder<T> text(String name, Function<T, String> value) {
    return column(StringColumn.create(name), value);
  }

  public TableBuilder<T> count(String name, ToIntFunction<T> value) {
    table.addColumns(IntColumn.create(name, items.stream().mapToInt(value).toArray()));
    return this;
  }

  public TableBuilder<T> countIfAny(String name, Function<T, OptionalInt> value) {
    return column(IntColumn.create(name), value.andThen(n -> n.isPresent() ? n.getAsInt() : null));
  }

  public TableBuilder<T> number(String name, Function<T, Double> value) {
    return column(DoubleColumn.create(name), value);
  }

  public TableBuilder<T> flag(String name, Function<T, Boolean> value) {
    return column(BooleanColumn.create(name), value);
  }

  /** Fills an empty column and adds it. Null is a missing value. */
  public TableBuilder<T> column(Column<?> column, Function<T, ? extends @Nullable Object> value) {
    for (T item : items) {
      Optional.ofNullable(value.apply(item))
          .ifPresentOrElse(column::appendObj, column::appendMissing);
    }
    table.addColumns(column);
    return this;
  }

  public Table table() {
    return table;
  }
}
