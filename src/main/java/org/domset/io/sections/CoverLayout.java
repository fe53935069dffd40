package org.domset.io.sections;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.domset.io.text.Words;

/**
 * One way to divide the numbers of a set cover file into lists, followed as far as it goes. The
 * files do not say which form they have.
 */
final class CoverLayout {
  /** What follows the two numbers of the header. */
  enum Form {
    /** After "rows columns": all costs, then for each row a count and its columns. */
    ROWS,
    /** After "rows columns": for each column a cost, a count and its rows. */
    COLUMNS,
    /** After "columns rows": three columns for each row. */
    TRIPLES
  }

  private static final int TRIPLE = 3;

  /** So many lists in a row do not end with their lines by chance. */
  private static final int TELLING_LISTS = 8;

  final Form form;
  final int rows;
  final int columns;

  /** Where the entries of each list begin, and where they end. */
  final IntArrayList starts = new IntArrayList();

  final IntArrayList ends = new IntArrayList();

  /** How many lists from the first on have lines of their own. */
  int aligned;

  /** Why the layout does not fit, and at which number; "" if it does. */
  String fault = "";

  int position;

  private final NumberList numbers;

  CoverLayout(Form form, NumberList numbers) {
    this.form = form;
    this.numbers = numbers;
    this.rows = numbers.get(form == Form.TRIPLES ? 1 : 0);
    this.columns = numbers.get(form == Form.TRIPLES ? 0 : 1);
    position = (int) Math.min(numbers.size(), form == Form.ROWS ? 2L + columns : 2);
    while (fault.isEmpty() && starts.size() < lists()) {
      fault = nextList();
    }
    if (fault.isEmpty() && position < numbers.size()) {
      fault =
          Words.fill(
              "numbers follow the %s that the header promises. Correct the header, or delete them.",
              Words.count(lists(), list()));
    } else if (fault.isEmpty() && form == Form.ROWS && numbers.size() < 2L + columns) {
      fault = "the file ends within the costs. It may be cut off; fetch it again.";
    }
  }

  int lists() {
    return form == Form.COLUMNS ? columns : rows;
  }

  /** How many parts have lines of their own. The costs in front of rows are one. */
  int progress() {
    return aligned
        + (form == Form.ROWS && columns + 2L <= numbers.size() && numbers.isBorder(2 + columns)
            ? 1
            : 0);
  }

  private String list() {
    return form == Form.COLUMNS ? "column" : "row";
  }

  private String nextList() {
    int first = position;
    int start = first + (form == Form.COLUMNS ? 2 : form == Form.ROWS ? 1 : 0);
    long count = form == Form.TRIPLES || start > numbers.size() ? TRIPLE : numbers.get(start - 1);
    if (start + count > numbers.size()) {
      position = numbers.size();
      return Words.fill(
          "the header promises %s, but the file ends after %d. It may be cut off; fetch it again.",
          Words.count(lists(), list()), starts.size());
    }
    int most = form == Form.COLUMNS ? rows : columns;
    for (position = start; position < start + count; position++) {
      if (numbers.get(position) < 1 || numbers.get(position) > most) {
        return Words.fill(
            "%s %d lists %d, which is outside the range 1..%d. Correct that, or the count before it.",
            list(), starts.size() + 1, numbers.get(position), most);
      }
    }
    if (aligned == starts.size()
        && count > 0
        && numbers.isBorder(first)
        && numbers.isBorder(position)) {
      aligned++;
    }
    starts.add(start);
    ends.add(position);
    return "";
  }

  /** The cost of a column, in a layout that fits. */
  int cost(int column) {
    return switch (form) {
      case ROWS -> numbers.get(2 + column);
      case COLUMNS -> numbers.get(starts.getInt(column) - 2);
      case TRIPLES -> 1;
    };
  }

  /** Whether the lists so far cannot well be those of a graph in another format. */
  boolean isTelling() {
    boolean whole = fault.isEmpty() && aligned == lists();
    return (whole ? aligned > 1 : aligned >= TELLING_LISTS)
        && switch (form) {
          case ROWS -> true;
          case COLUMNS -> !costsCountUp();
          case TRIPLES -> isSteinerSystem();
        };
  }

  /** Lines "vertex degree neighbours" have the shape of columns. */
  private boolean costsCountUp() {
    for (int column = 1; column < starts.size(); column++) {
      if (cost(column) != cost(column - 1) + 1) {
        return false;
      }
    }
    return true;
  }

  /** Each pair lies in exactly one triple. Edges with weights have the same shape, but not that. */
  private boolean isSteinerSystem() {
    if (columns < 7 || 6L * rows != (long) columns * (columns - 1)) {
      return false;
    }
    LongOpenHashSet pairs = new LongOpenHashSet();
    for (int list = 0; list < starts.size(); list++) {
      for (int i = 0; i < TRIPLE; i++) {
        long a = numbers.get(starts.getInt(list) + i);
        long b = numbers.get(starts.getInt(list) + (i + 1) % TRIPLE);
        if (a == b || !pairs.add(Math.min(a, b) << Integer.SIZE | Math.max(a, b))) {
          return false;
        }
      }
    }
    return true;
  }
}
