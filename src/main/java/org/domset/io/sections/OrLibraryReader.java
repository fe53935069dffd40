package org.domset.io.sections;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.io.formats.Format;
import org.domset.io.sections.CoverLayout.Form;
import org.domset.io.source.Head;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.values.Details;
import org.domset.question.Amounts;

/**
 * Reads the set cover files of Beasley's OR-Library, and Steiner triple problems. The columns are
 * the elements of a hitting set problem, and the rows are its sets.
 */
public final class OrLibraryReader {

  private OrLibraryReader() {}

  /** Whether the counts in a text divide its numbers just as its lines do. */
  public static boolean fits(Head head) {
    List<String> lines = head.lines().stream().filter(line -> !line.isEmpty()).toList();
    if (lines.size() < 3 || !lines.get(0).matches("\\d{1,9}\\s+\\d{1,9}")) {
      return false;
    }
    NumberList numbers = new NumberList();
    IntArrayList widths = new IntArrayList();
    for (String line : lines) {
      numbers.beginLine(widths.size() + 1);
      int before = numbers.size();
      for (String word : line.replace('\t', ' ').split(" ", -1)) {
        long value = Cells.natural(word);
        if (value >= 0 && value <= Integer.MAX_VALUE) {
          numbers.add((int) value);
        } else if (!word.isEmpty()) {
          return false;
        }
      }
      widths.add(numbers.size() - before);
    }
    boolean likeEdges =
        widths.intStream().allMatch(width -> width <= 3)
            && widths.intStream().skip(1).distinct().count() == 1;
    boolean likeMetis =
        head.whole()
            && lines.size() - 1 <= numbers.get(0)
            && numbers.size() - 2 == 2L * numbers.get(1);
    boolean named = head.extension().equals("scp") || Places.stem(head.file()).matches("(?i)scp.*");
    if (named
        && !head.whole()
        && numbers.size() < numbers.get(1)
        && widths.intStream().skip(1).noneMatch(width -> width == 2 || width == 3)) {
      return true; // only costs are in sight
    }
    return !likeMetis
        && layouts(numbers).stream()
            .filter(layout -> !likeEdges || layout.form == Form.TRIPLES)
            .anyMatch(CoverLayout::isTelling);
  }

  private static List<CoverLayout> layouts(NumberList numbers) {
    return Stream.of(Form.values()).map(form -> new CoverLayout(form, numbers)).toList();
  }

  public static Instance read(Lines lines, Details details) throws IOException {
    details.refuseEdges(Format.ORLIB.title());
    NumberList numbers = numbers(lines);
    CoverLayout layout = layout(numbers, lines);
    Instance plain = Instance.hittingSet("sets", cover(layout, numbers, lines));
    String note =
        Words.fill(
            "The file lists %s. Its %s are the elements, and its %s the sets to hit",
            switch (layout.form) {
              case ROWS -> "the columns of each row";
              case COLUMNS -> "the rows of each column";
              case TRIPLES -> "triples";
            },
            Words.count(layout.columns, "column"),
            Words.count(layout.rows, "row"));
    if (IntStream.range(0, layout.columns).allMatch(column -> layout.cost(column) == 1)) {
      return plain.withNote(note + "; each column costs 1.");
    }
    BigDecimal[] costs = new BigDecimal[layout.columns];
    Arrays.setAll(costs, column -> BigDecimal.valueOf(layout.cost(column)));
    Amounts amounts =
        Amounts.of(costs, column -> lines.file() + ": the cost of column " + (column + 1));
    return plain
        .asking(plain.question().withCosts(amounts))
        .withNote(note + "; the costs are the file's.");
  }

  private static NumberList numbers(Lines lines) throws IOException {
    NumberList numbers = new NumberList();
    while (lines.next()) {
      if (lines.hasWord() && lines.peek() != '#' && lines.peek() != '%') {
        numbers.beginLine(lines.number());
        while (lines.hasWord()) {
          long value = lines.natural("a number");
          if (value > Integer.MAX_VALUE) {
            throw lines.error("%d is too large. Use numbers up to %d.", value, Integer.MAX_VALUE);
          }
          numbers.add((int) value);
          if (numbers.size() == 2) {
            Limits.requireRoom(lines, (long) numbers.get(0) + numbers.get(1), 0);
          }
        }
      }
    }
    if (numbers.size() < 2) {
      throw lines.error("the file ends without a header. Begin with \"ROWS COLUMNS\".");
    }
    return numbers;
  }

  /** The one layout that fits; the lines decide between two. The nearest miss names the fault. */
  private static CoverLayout layout(NumberList numbers, Lines lines) {
    Comparator<CoverLayout> fit =
        Comparator.<CoverLayout, Boolean>comparing(layout -> layout.fault.isEmpty())
            .thenComparing(layout -> layout.aligned == layout.lists())
            .thenComparing(layout -> layout.fault.isEmpty() ? 0 : layout.progress());
    List<CoverLayout> layouts = new ArrayList<>(layouts(numbers));
    layouts.sort(fit.reversed());
    CoverLayout best = layouts.get(0);
    if (!best.fault.isEmpty()) {
      throw lines.errorAt(numbers.lineOf(best.position), "%s", best.fault);
    } else if (fit.compare(best, layouts.get(1)) == 0) {
      throw Words.error(
          lines.file(),
          "its numbers fit two forms of set cover. Begin a new line for each row or column, or save the sets as .hgr.");
    }
    return best;
  }

  private static Cover cover(CoverLayout layout, NumberList numbers, Lines lines) {
    int[] rowEnds = new int[layout.rows + 1];
    forEachEntry(layout, numbers, (row, column) -> rowEnds[row + 1]++);
    Arrays.parallelPrefix(rowEnds, Integer::sum);
    int[] entries = new int[rowEnds[layout.rows]];
    forEachEntry(layout, numbers, (row, column) -> entries[rowEnds[row]++] = column);
    CoverBuilder sets = Cover.builder(layout.columns);
    for (int row = 0, next = 0; row < layout.rows; row++) {
      if (next == rowEnds[row]) {
        throw Words.error(
            lines.file(),
            "no column covers row %d, so there is no solution. Give it one.",
            row + 1);
      }
      while (next < rowEnds[row]) {
        sets.add(entries[next++]);
      }
      sets.endRow();
    }
    return sets.build();
  }

  /** Takes a row and a column that covers it, both from 0. */
  @FunctionalInterface
  private interface Entries {
    void accept(int row, int column);
  }

  private static void forEachEntry(CoverLayout layout, NumberList numbers, Entries entries) {
    for (int list = 0; list < layout.lists(); list++) {
      for (int i = layout.starts.getInt(list); i < layout.ends.getInt(list); i++) {
        if (layout.form == Form.COLUMNS) {
          entries.accept(numbers.get(i) - 1, list);
        } else {
          entries.accept(list, numbers.get(i) - 1);
        }
      }
    }
  }
}
