package org.domset.io.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.Heading;
import org.domset.io.table.Row;
import org.domset.io.table.Sample;
import org.domset.io.text.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Where the names and the entries of a matrix stand. Its columns may have names, and so may its
 * rows; of these four layouts, that which makes the first rows most like a matrix wins.
 */
public final class MatrixLayout {
  /** How the rows and the columns belong together, the least sure first. */
  enum Fit {
    /** An entry is a text, or names repeat. */
    MALFORMED,
    /** It could be a matrix, but nothing speaks for that. */
    NONE,
    /** The entries are those of a matrix, but its rows are not its columns. */
    TWO_KINDS,
    /** Row i and column i are one vertex. */
    BY_POSITION,
    /** A row and a column with the same name are one vertex. */
    BY_NAME
  }

  /** Up to this width, a short list of weighted edges may be square and symmetric by chance. */
  private static final int NARROW = 4;

  /** Unless the names give a matrix away, so many cells may be no entries. They are reported. */
  private static final int MAX_SLIPS = 2;

  /** The first rows of entries. */
  final List<Row> rows;

  /** The column of the rows' names, or -1. */
  final int nameColumn;

  /** The first column of entries. */
  final int left;

  /** The names of the columns of entries; empty if they have none. */
  final List<String> names;

  final int width;
  final Fit fit;
  private final List<String> rowNames;

  /** How many rows have the name of a column. */
  private final long matches;

  private MatrixLayout(List<Row> all, int margin, boolean headed, boolean named, boolean whole) {
    rows = all.subList(headed ? 1 : 0, all.size());
    nameColumn = named ? margin : -1;
    left = named ? margin + 1 : margin;
    Row top = all.get(0);
    int right = all.stream().mapToInt(Row::width).max().orElse(0);
    boolean noCorner = named && top.width() + 1 == right && !top.cell(margin).isEmpty();
    width = right - left;
    names =
        IntStream.range(0, headed ? width : 0)
            .mapToObj(j -> top.cell((noCorner ? margin : left) + j))
            .toList();
    rowNames = named ? rows.stream().map(row -> row.cell(margin)).toList() : List.of();
    matches = rowNames.stream().filter(new HashSet<>(names)::contains).count();
    fit =
        isWellFormed()
            ? judge(whole, named && headed && !noCorner ? top.cell(margin) : "")
            : Fit.MALFORMED;
  }

  /** The layout of a table, or null if it is no matrix. {@code whole} says if that is all of it. */
  public static @Nullable MatrixLayout find(Sample sample, boolean whole, Request request) {
    List<Row> all = sample.rows();
    int start = 0;
    while (start < Math.min(Heading.MAX_TITLES, all.size() - 2) && all.get(start).filled() == 1) {
      start++;
    }
    all = all.subList(start, all.size());
    List<Integer> used = new Sample(all).usedColumns();
    if (all.size() < 2 || used.size() < 2) {
      return null;
    }
    Sample below = new Sample(all.subList(1, all.size()));
    boolean indexed = below.rises(used.get(0)) && !below.all(used.get(1), Cells::isEntry);
    int margin = used.get(indexed ? 1 : 0);
    List<MatrixLayout> layouts = new ArrayList<>();
    for (boolean headed : new boolean[] {true, false}) {
      if (request.header == null || request.header == headed) {
        layouts.add(new MatrixLayout(all, margin, headed, true, whole));
        layouts.add(new MatrixLayout(all, margin, headed, false, whole));
      }
    }
    layouts.removeIf(layout -> layout.fit == Fit.MALFORMED);
    return layouts.stream()
        .max((one, other) -> one.fit.compareTo(other.fit))
        .filter(best -> best.fit != Fit.NONE || request.format == Format.MATRIX)
        .orElse(null);
  }

  /** Whether the entries that were seen are the same on both sides of the diagonal. */
  boolean isSymmetric() {
    return IntStream.range(0, side())
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> entry(i, j).equals(entry(j, i))));
  }

  /** Whether the names of the rows say more than those of the columns, which may be V1, V2. */
  boolean prefersRowNames() {
    return nameColumn >= 0 && (names.isEmpty() || !isCounting(rowNames) || isCounting(names));
  }

  private boolean isWellFormed() {
    long slips = entries().filter(cell -> !Cells.isEntry(cell)).limit(MAX_SLIPS + 1).count();
    boolean labelled =
        matches >= 3
            && 2 * matches > width
            && !names.stream().allMatch(Cells::isEntry)
            && 2 * entries().filter(Cells::isEntry).count() > entries().count();
    return width >= 2
        && (labelled || slips <= Math.min(MAX_SLIPS, (side() - 1) / 2))
        && areDistinct(names)
        && areDistinct(rowNames);
  }

  /** A text may repeat by a slip, which the reader reports. Numbers that repeat are no names. */
  private static boolean areDistinct(List<String> names) {
    int repeats = names.size() - Set.copyOf(names).size();
    return repeats == 0
        || (3 * repeats <= names.size() && !names.stream().allMatch(Cells::isEntry));
  }

  private Fit judge(boolean whole, String corner) {
    boolean bits = entries().allMatch(cell -> Cells.isBit(cell) || !Cells.isNumber(cell));
    boolean hollow = IntStream.range(0, side()).allMatch(i -> Cells.isNoEdge(entry(i, i)));
    boolean likeEdges = bits || hollow || (width > NARROW && isSymmetric());

    boolean texts = names.stream().anyMatch(name -> !Cells.isEntry(name));
    if (Cells.isNumber(corner) && !(bits && isCounting(names))) {
      return Fit.NONE; // distances, whose first row and column are alike too
    } else if (matches == rows.size() && matches >= (texts ? 2 : 3)) {
      boolean counted = isCounting(names) && !texts;
      if (!counted || ((likeEdges || width > NARROW) && (matches == width || !whole))) {
        return Fit.BY_NAME;
      }
    } else if (texts
        && !isCounting(names)
        && (isSparse()
            ? 3 * matches >= rows.size()
            : matches >= 3 && 2 * matches > Math.max(rows.size(), width))) {
      return Fit.BY_NAME;
    }
    if (width < 3 || ColumnNames.nameTheEnds(names) || !areNames(names) || !areNames(rowNames)) {
      return Fit.NONE;
    }
    boolean square = whole ? rows.size() == width : rows.size() <= width;
    boolean apart = texts && nameColumn >= 0 && !isCounting(names) && !isCounting(rowNames);
    if (square && likeEdges && (!apart || isSymmetric())) {
      return Fit.BY_POSITION;
    }
    return (bits && rows.size() > 1) || (width > NARROW && isSparse()) ? Fit.TWO_KINDS : Fit.NONE;
  }

  /** Numbers name rows or columns only if they count them. */
  private static boolean areNames(List<String> cells) {
    return !cells.stream().allMatch(Cells::isEntry)
        || cells.isEmpty()
        || isCounting(cells)
        || (cells.size() > NARROW && cells.stream().allMatch(cell -> Cells.natural(cell) > 0));
  }

  /** Whether names are 0, 1, 2 or 1, 2, 3, or V1, V2, V3. */
  private static boolean isCounting(List<String> names) {
    return IntStream.of(0, 1)
        .anyMatch(
            first ->
                IntStream.range(0, names.size())
                    .allMatch(
                        i -> Cells.natural(names.get(i).replaceFirst("^[VX]", "")) == first + i));
  }

  /** Whether most entries are no edges, in the first two columns too, where ends would stand. */
  private boolean isSparse() {
    long[] gaps = new long[width];
    for (int j = 0; j < width; j++) {
      int column = left + j;
      gaps[j] = rows.stream().filter(row -> Cells.isNoEdge(row.cell(column))).count();
    }
    return 3 * Math.min(gaps[0], gaps[1]) >= rows.size()
        && 3 * Arrays.stream(gaps).sum() >= (long) width * rows.size();
  }

  private Stream<String> entries() {
    return rows.stream().flatMap(row -> row.cells().stream().skip(left)).map(Cells::trim);
  }

  private String entry(int i, int j) {
    return Cells.trim(rows.get(i).cell(left + j));
  }

  private int side() {
    return Math.min(rows.size(), width);
  }
}
