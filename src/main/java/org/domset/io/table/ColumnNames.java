package org.domset.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.domset.io.table.EndNames.Match;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/** The names that people and programs give to the columns of a table of edges. */
public final class ColumnNames {
  /** Pairs that are hardly ever an edge, the most telling first. */
  private static final List<String> SURE =
      EndNames.list(
          "source/target from/to src/dst src/dest src/tgt src/trg source/destination source/dest"
              + " origin/destination origin/dest");

  /** Pairs that name the ends if they stand in a header, but may also be an edge. */
  private static final List<String> LIKELY = EndNames.list("u/v 1/2 a/b");

  private static final List<String> USUAL =
      EndNames.list(
          "node vertex id name label start end head tail parent child sender receiver recipient user"
              + " person friend follower followee employee manager city town station site item gene"
              + " protein neighbour neighbor neighbours neighbors friends left right first second von nach quelle ziel column col"
              + " var u v x y i j");

  private static final int MAX_NAMES = 1000;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern AFFIX = Pattern.compile("node|vertex|name|label|id");
  private static final Pattern COUNTER = Pattern.compile("(\\d+|[ab])$");
  private static final Pattern INDEX = Pattern.compile("|unnamed\\d+|index|level\\d|rownames?");

  private ColumnNames() {}

  /** Whether a row holds a pair such as source and target, or "From Bus" and "To Bus". */
  public static boolean isSurelyHeader(List<String> cells) {
    if (!pairs(cells, SURE).isEmpty()) {
      return true;
    }
    List<String> ends = cells.stream().limit(MAX_NAMES).filter(EndNames::isEnd).toList();
    return cells.stream().noneMatch(Cells::isNumber)
        && anyTwo(
            ends, (from, to) -> from.matches("\\D{6,}") && EndNames.match(from, to) == Match.ENDS);
  }

  /** Whether two of its cells are like protein1 and protein2. */
  static boolean haveTwins(List<String> cells) {
    return anyTwo(cells, (one, other) -> EndNames.match(one, other) != Match.NONE);
  }

  /** Whether a header names two ends, and is no mere series such as a, b, c. */
  public static boolean nameTheEnds(List<String> header) {
    return ends(header).stream()
        .anyMatch(two -> !EndNames.isSeries(header.get(two[0]), header.get(two[1]), header));
  }

  private static boolean anyTwo(List<String> cells, BiPredicate<String, String> test) {
    List<String> first = cells.subList(0, Math.min(cells.size(), Sample.EXAMINED_COLUMNS));
    return first.stream().anyMatch(one -> first.stream().anyMatch(other -> test.test(one, other)));
  }

  /** Whether two cells are like the names of two ends, such as "person" and "friend". */
  public static boolean areUsual(String first, String second) {
    String one = COUNTER.matcher(plain(first)).replaceFirst("");
    String two = COUNTER.matcher(plain(second)).replaceFirst("");
    return (first + " " + second).equalsIgnoreCase("a b") || (isUsual(one) && isUsual(two));
  }

  /** The pairs of columns whose names say that they hold the ends. More than one is a doubt. */
  public static List<int[]> ends(List<String> header) {
    List<int[]> pairs = pairs(header, SURE);
    return pairs.isEmpty() ? pairs(header, LIKELY) : pairs;
  }

  /** Whether pandas or R gives this name to row numbers. */
  public static boolean isIndex(String name) {
    return INDEX.matcher(plain(name)).matches() || name.equals("...1");
  }

  /** Whether these are the first two columns of a list of vertices, such as Gephi's. */
  public static boolean describeVertices(String first, String second) {
    return plain(first).matches("id|node|nodeid|vertex|name")
        && plain(second).matches("label|name|type|group|class|x|xcoord|lat|latitude|lon|longitude");
  }

  /** A column by its name, or by its position if it has none. */
  public static String describe(List<String> names, int column) {
    return column >= names.size() || names.get(column).isEmpty()
        ? Integer.toString(column + 1)
        : Words.quote(names.get(column));
  }

  public static boolean isWeight(String name) {
    return plain(name).matches("weights?|value");
  }

  /**
   * The column that the user has given by its name, or by its position from 1.
   *
   * @param preferName whether a number that is a name too counts as that
   * @param top the first row, as it is shown in an error
   */
  public static int choose(
      List<String> header, String name, boolean preferName, int width, String file, String top) {
    List<Integer> found = find(header, name);
    long position = Cells.natural(name.startsWith("#") ? name.substring(1) : name);
    if (found.size() == 1 && (preferName || position < 0)) {
      return found.get(0);
    } else if (position >= 1 && position <= width) {
      return (int) position - 1;
    }
    throw Words.error(
        file,
        "there is %s column %s. The first row is %s; give names from it, or positions in 1..%d.",
        found.isEmpty() ? "no" : "more than one",
        position < 0 ? Words.quote(name) : position,
        top,
        width);
  }

  /** The columns with a name; one in other letter case counts only if none fits exactly. */
  public static List<Integer> find(List<String> header, String name) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> loose = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      String cell = header.get(column).strip();
      if (cell.equalsIgnoreCase(name)) {
        (cell.equals(name) ? exact : loose).add(column);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }

  /** The bare names come before those with an affix, such as "source_id" or "FromNodeId". */
  private static List<int[]> pairs(List<String> header, List<String> known) {
    List<String> names = header.stream().limit(MAX_NAMES).map(ColumnNames::plain).toList();
    List<String> stems = names.stream().map(name -> AFFIX.matcher(name).replaceAll("")).toList();
    List<int[]> withAffix = new ArrayList<>();
    for (String pair : known) {
      String from = pair.substring(0, pair.indexOf('/'));
      String to = pair.substring(pair.indexOf('/') + 1);
      List<int[]> bare = new ArrayList<>();
      for (int a : find(stems, from)) {
        for (int b : find(stems, to)) {
          boolean plain = names.get(a).equals(from) && names.get(b).equals(to);
          if (plain && !Cells.isNumber(from)) {
            bare.add(new int[] {a, b});
          } else if (!plain
              && names.get(a).replace(from, "").equals(names.get(b).replace(to, ""))) {
            withAffix.add(new int[] {a, b});
          }
        }
      }
      if (!bare.isEmpty()) {
        return bare;
      }
    }
    return withAffix;
  }

  private static boolean isUsual(String name) {
    return USUAL.contains(name) || USUAL.contains(AFFIX.matcher(name).replaceAll(""));
  }

  /** A name in lower case, with only its letters and digits. */
  public static String plain(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
