package org.domset.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.io.formats.Format;
import org.domset.io.formats.Request;
import org.domset.io.source.Head;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/** Finds what stands between the cells of a table. */
public final class Separators {
  /** The line by which a file tells Excel its separator. */
  static final Pattern DECLARATION = Pattern.compile("(?i) *\"?sep=(.)\"?[\\s,;]*");

  private static final int SAMPLED_LINES = 200;
  private static final int SAMPLED_CHARACTERS = 2000;
  private static final int HEADER_LINES = 30;
  private static final Pattern DICTIONARY = Pattern.compile("[,;|\\s]\\{(['\"].*)?}\\s*$");
  private static final Pattern ENCLOSED =
      Pattern.compile("(?<![^,;|\\s])(?:(?:\"[^\"]*+\")++|\\([^()]*+\\)|\\[[^\\[\\]]*+])");
  private static final Pattern BLANKS = Pattern.compile("[ \t]+");
  private static final Pattern NUMBERS = Pattern.compile("\\d+ +\\d[\\d .]*");

  /** A decimal comma, or one in a name such as "Köln, Süd". */
  private static final Pattern COMMA_IN_CELL = Pattern.compile("(?<=\\d),(?=\\d)|, ");

  private final Head head;

  /** The lines, with a letter in the place of all that quotes or brackets enclose. */
  private final List<String> skeletons = new ArrayList<>();

  private final List<String> lines;

  private Separators(Head head) {
    this.head = head;
    this.lines =
        head.text()
            .lines()
            .filter(line -> !line.matches("[\\s,;|]*") && !Head.isMarked(Cells.trim(line)))
            .limit(SAMPLED_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), SAMPLED_CHARACTERS)))
            .toList();
    for (String line : lines) {
      String bare = DICTIONARY.matcher(line).replaceFirst("");
      int remark = bare.indexOf(" # ");
      boolean remarked = remark > 0 && words(bare.substring(0, remark)).size() >= 2;
      skeletons.add(ENCLOSED.matcher(remarked ? bare.substring(0, remark) : bare).replaceAll("x"));
    }
  }

  public static char of(Head head, Request request) {
    if (request.separator != null) {
      return request.separator;
    }
    if (request.format == null
        ? Format.SIF.isCalled(head.extension())
        : request.format == Format.SIF) {
      if (head.firstLine().matches(".*\\s.*\\s.*")) {
        return head.text().lines().anyMatch(line -> line.strip().contains("\t"))
            ? '\t'
            : Splitter.BLANKS;
      }
    }
    Matcher declared = DECLARATION.matcher(head.text().lines().findFirst().orElse(""));
    return declared.matches() ? declared.group(1).charAt(0) : new Separators(head).detect();
  }

  private char detect() {
    for (String line : lines.subList(0, Math.min(lines.size(), HEADER_LINES))) {
      for (char separator : ";,|".toCharArray()) {
        if (ColumnNames.isSurelyHeader(cells(line, separator))) {
          return separator;
        }
      }
    }
    if (splitLines('\t') > 0) {
      return tabsAreBlanks() ? Splitter.BLANKS : '\t';
    }
    char best = Splitter.BLANKS;
    int mostLines = 0;
    for (char separator : ";|,".toCharArray()) {
      int count = splitLines(separator);
      if (count > mostLines) {
        best = separator;
        mostLines = count;
      } else if (count > 0 && count == mostLines && !isInsideCells(separator, best)) {
        throw Words.error(
            head.file(),
            "both '%c' and '%c' could separate the cells of %s. Name one, as in separator('%c') or"
                + " --separator '%c'.",
            best,
            separator,
            Words.quote(lines.get(0)),
            best,
            best);
      }
    }
    return best == ',' && commasFollowTheEnds() ? Splitter.BLANKS : best;
  }

  /** How many lines a separator cuts into likely cells; 0 unless that is at least half of them. */
  private int splitLines(char separator) {
    int count = 0;
    for (String skeleton : skeletons) {
      List<String> cells = cells(skeleton, separator);
      boolean cut = cells.stream().filter(cell -> !cell.isEmpty()).count() >= 2;
      if (cut && !isLeftOver(cells.get(0)) && !isLeftOver(cells.get(1))) {
        count++;
      }
    }
    return 2 * count >= skeletons.size() ? count : 0;
  }

  /** Whether a cell shows that another separator is the true one. */
  private static boolean isLeftOver(String cell) {
    return NUMBERS.matcher(cell).matches()
        || (!cell.isEmpty() && ",;|".indexOf(cell.charAt(cell.length() - 1)) >= 0)
        || (!cell.isEmpty() && ",;|".indexOf(cell.charAt(0)) >= 0);
  }

  /** Whether tabs were typed for looks, doubled or mixed with spaces, between single words. */
  private boolean tabsAreBlanks() {
    boolean tidy = true;
    boolean spaceInCell = false;
    for (String skeleton : skeletons) {
      List<String> cells = cells(skeleton, '\t');
      tidy &= cells.size() >= 2 && !cells.get(0).isEmpty() && !cells.get(1).isEmpty();
      spaceInCell |=
          skeleton.strip().contains("\t") && cells.stream().anyMatch(cell -> cell.contains(" "));
    }
    return !tidy && !spaceInCell && hasEvenWords();
  }

  private boolean isInsideCells(char inner, char outer) {
    return inner == ','
        && skeletons.stream()
            .flatMap(skeleton -> cells(skeleton, outer).stream())
            .noneMatch(cell -> COMMA_IN_CELL.matcher(cell).replaceAll("").contains(","));
  }

  /** Whether the lines are like "a b 0,5". */
  private boolean commasFollowTheEnds() {
    return hasEvenWords()
        && skeletons.stream()
            .map(Separators::words)
            .allMatch(
                words ->
                    words.size() >= 3
                        && !(words.get(0) + words.get(1)).contains(",")
                        && words.stream()
                            .allMatch(word -> !word.contains(",") || Cells.isNumber(word)));
  }

  private boolean hasEvenWords() {
    return skeletons.stream().map(skeleton -> words(skeleton).size()).distinct().count() == 1;
  }

  private static List<String> words(String line) {
    return List.of(BLANKS.split(line.strip(), -1));
  }

  private static List<String> cells(String line, char separator) {
    return Arrays.stream(line.split("\\" + separator, -1)).map(Cells::trim).toList();
  }
}
