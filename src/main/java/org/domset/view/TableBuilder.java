package org.domset.view;

import java.util.AbstractList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Builds a table with a row for each item, one typed column at a time. */
final class TableBuilder<T> {
  private final List<T> items;
  private final Table table;

  TableBuilder(String title, List<T> items) {
    this.items = items;
    this.table = Table.create(title);
  }

  /** Rows for the numbers {@code 0..count-1}. */
  static TableBuilder<Integer> upTo(String title, int count) {
    return new TableBuilder<>(
        title,
        new AbstractList<>() {
          @Override
          public Integer get(int index) {
            return index;
          }

          @Override
          public int size() {
            return count;
          }
        });
  }

  /** Adds a column that counts the rows from 1. */
  TableBuilder<T> numbered(String name) {
    table.addColumns(IntColumn.indexColumn(name, items.size(), 1));
    return this;
  }

  /** Adds a column of texts, in which the empty one is a missing value. */
  TableBuilder<T> text(String name, Function<T, String> value) {
    StringColumn column = StringColumn.create(name);
    items.forEach(item -> column.append(value.apply(item)));
    table.addColumns(column);
    return this;
  }

  TableBuilder<T> count(String name, ToIntFunction<T> value) {
    table.addColumns(IntColumn.create(name, items.stream().mapToInt(value).toArray()));
    return this;
  }

  TableBuilder<T> countIfAny(String name, Function<T, OptionalInt> value) {
    IntColumn column = IntColumn.create(name);
    items.forEach(item -> value.apply(item).ifPresentOrElse(column::append, column::appendMissing));
    table.addColumns(column);
    return this;
  }

  TableBuilder<T> longs(String name, ToLongFunction<T> value) {
    table.addColumns(LongColumn.create(name, items.stream().mapToLong(value).toArray()));
    return this;
  }

  TableBuilder<T> number(String name, ToDoubleFunction<T> value) {
    table.addColumns(DoubleColumn.create(name, items.stream().mapToDouble(value).toArray()));
    return this;
  }

  TableBuilder<T> flag(String name, Predicate<T> value) {
    BooleanColumn column = BooleanColumn.create(name);
    items.forEach(item -> column.append(value.test(item)));
    table.addColumns(column);
    return this;
  }

  Table table() {
    return table;
  }
}
