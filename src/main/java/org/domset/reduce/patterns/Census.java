package org.domset.reduce.patterns;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.domset.cover.Cover;
import org.domset.reduce.CoverState;
import org.domset.reduce.Rule;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.cover.CoverReducer;
import org.domset.reduce.cover.rules.Exchange;
import org.domset.reduce.cover.rules.ExchangeSearch;
import org.domset.reduce.cover.rules.Window;
import org.domset.run.Run;

/**
 * Tests each column and row of a cover as Exchange does, but changes nothing. Each that could be
 * dropped counts once, for the shape of the smallest window that shows it.
 */
public final class Census {
  /** The places of one shape. */
  public static final class Group {
    /** The columns, or the rows, that could be dropped. */
    public final IntArrayList places = new IntArrayList();

    /** The smallest of its shapes, which differ in the number of twins. */
    public Shape shape;

    Group(Shape shape) {
      this.shape = shape;
    }
  }

  private final Window window = new Window();
  private final ExchangeSearch search = new ExchangeSearch(window);
  private final BitSet foundColumns = new BitSet();
  private final BitSet foundRows = new BitSet();
  private final Map<Likeness, Group> groups = new LinkedHashMap<>();

  private Census() {}

  /** The groups, most frequent first, and of those the smallest. */
  public static List<Group> of(Cover cover, Run run) {
    Census census = new Census();
    List<Rule> reader = List.of(Rule.onWholeCover("Patterns", census::count));
    new CoverReducer(Stage.of(cover), reader, run).reduce();
    return census.groups.values().stream()
        .sorted(
            Comparator.comparingInt((Group group) -> -group.places.size())
                .thenComparingInt(group -> group.shape.size()))
        .toList();
  }

  /** Where Exchange itself has had its turn, only a larger window than its own finds anything. */
  private void count(CoverState cover) {
    Exchange.LIMITS.forEach((int limit) -> sweep(cover, limit));
    if (groups.isEmpty()) {
      sweep(cover, Window.MOST_COLUMNS);
    }
  }

  private void sweep(CoverState cover, int limit) {
    for (int column : cover.columns()) {
      if (!cover.run().tick(window.rowCount / 8 + search.takeSteps() / 8 + 1)) {
        return;
      } else if (cover.columnSize(column) > 0 && window.start(cover, column)) {
        Exchange.LIMITS
            .intStream()
            .filter(size -> size < limit)
            .forEach(size -> window.grow(cover, size));
        if (window.grow(cover, limit)) {
          test();
        }
      }
    }
  }

  private void test() {
    if (!foundColumns.get(window.columns[0]) && search.sparesColumn()) {
      foundColumns.set(window.columns[0]);
      note(Shrinker.shrink(window, Shape.COLUMN), window.columns[0]);
    }
    for (long rest = window.rowsOf[0] & window.enclosed; rest != 0; rest &= rest - 1) {
      int row = Long.numberOfTrailingZeros(rest);
      if (!foundRows.get(window.rows[row]) && search.sparesRow(row)) {
        foundRows.set(window.rows[row]);
        note(Shrinker.shrink(window, row), window.rows[row]);
      }
    }
  }

  private void note(Shape shape, int place) {
    Group group = groups.computeIfAbsent(new Likeness(shape), key -> new Group(shape));
    group.places.add(place);
    group.shape = shape.size() < group.shape.size() ? shape : group.shape;
  }
}
