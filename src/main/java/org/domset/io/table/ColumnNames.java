package org.domset.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/** The names that people and programs give to the columns of a table of edges. */
public final class ColumnNames {
  /** Pairs that are hardly ever an edge, the most telling first. */
  private static final List<String> SURE =
      words(
          "source/target from/to src/dst src/dest src/tgt src/trg source/destination source/dest"
              + " origin/destination origin/dest");

  /** Pairs that name the ends if they stand in a header, but may also be an edge. */
  private static final List<String> LIKELY = words("u/v 1/2 a/b");

  private static final List<String> USUAL =
      words(
          "node vertex id name label start end head tail parent child sender receiver recipient user"
              + " person friend follower followee employee manager city town station site item gene"
              + " protein neighbour neighbor left right first second von nach quelle ziel column col"
              + " var u v x y i j");

  private static final int MAX_NAMES = 1000;
  private static final Pattern MEASURE =
      Pattern.compile("weight|value|count|cost|length|distance|year|date|time|timestamp");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern AFFIX = Pattern.compile("node|vertex|name|label|id");
  private static final Pattern COUNTER = Pattern.compile("(\\d+|[ab])$");
  private static final Pattern INDEX = Pattern.compile("|unnamed\\d+|index|level\\d|rownames?");

  private ColumnNames() {}

  /** Whether a row holds a pair such as source and target. */
  public static boolean isSurelyHeader(List<String> cells) {
    return !pairs(cells, SURE).isEmpty();
  }

  /** Whether two cells are like the names of two ends, such as "person" and "friend". */
  static boolean areUsual(String first, String second) {
    String one = COUNTER.matcher(plain(first)).replaceFirst("");
    String two = COUNTER.matcher(plain(second)).replaceFirst("");
    return (first + " " + second).equalsIgnoreCase("a b") || (isUsual(one) && isUsual(two));
  }

  /** The pairs of columns whose names say that they hold the ends. More than one is a doubt. */
  static List<int[]> ends(List<String> header) {
    List<int[]> pairs = pairs(header, SURE);
    return pairs.isEmpty() ? pairs(header, LIKELY) : pairs;
  }

  /** Whether pandas or R gives this name to row numbers. */
  public static boolean isIndex(String name) {
    return INDEX.matcher(plain(name)).matches() || name.equals("...1");
  }

  /** Whether these are the first two columns of a list of vertices, such as Gephi's. */
  static boolean describeVertices(String first, String second) {
    return plain(first).matches("id|node|nodeid|vertex|name")
        && plain(second).matches("label|name|type|group|class|x|lat|latitude|lon|longitude");
  }

  /**
   * Whether a header speaks against two of its columns: one is a measure, or has a twin elsewhere.
   */
  static boolean speakAgainst(List<String> header, int from, int to) {
    List<String> names = header.stream().limit(MAX_NAMES).map(ColumnNames::plain).toList();
    List<String> stems =
        names.stream().map(name -> COUNTER.matcher(name).replaceFirst("")).toList();
    if (to >= names.size() || stems.get(from).equals(stems.get(to))) {
      return false;
    }
    return Stream.of(from, to)
        .anyMatch(
            column ->
                MEASURE.matcher(names.get(column)).matches()
                    || Collections.frequency(stems, stems.get(column)) > 1);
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
  static List<Integer> find(List<String> header, String name) {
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

  private static String plain(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
