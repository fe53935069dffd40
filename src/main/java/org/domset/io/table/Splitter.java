package org.domset.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Cuts a line into cells. It follows quotes strictly, since a stray one would swallow rows. */
public final class Splitter {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  private static final int MAX_CELLS = 5_000_000;
  private static final int MAX_QUOTED_LINES = 1000;
  private static final int MAX_TUPLE_LENGTH = 200;

  private final char separator;
  private final String place;
  private final @Nullable Lines following;
  private String text = "";
  private int at;
  private int number;

  /** A quoted cell goes on in the {@code following} lines, if there are any. */
  public Splitter(char separator, String place, @Nullable Lines following) {
    this.separator = separator;
    this.place = place;
    this.following = following;
  }

  public Row split(String line, int lineNumber) throws IOException {
    text = line;
    number = lineNumber;
    at = 0;
    List<String> cells = new ArrayList<>(4);
    BitSet quoted = new BitSet();
    do {
      skipBlanks();
      boolean inQuotes = at < text.length() && text.charAt(at) == '"';
      if (cells.size() >= 2 && isDictionary()) {
        return new Row(number, cells, quoted, Cells.trim(text.substring(at)), "");
      } else if (separator == BLANKS
          && (at == text.length() || (cells.size() >= 2 && isRemark()))) {
        break;
      } else if (cells.size() == Math.min(MAX_CELLS, Limits.heap() >> 8)) {
        throw Words.error(where(), "the line has more than the limit of %d cells.", cells.size());
      }
      quoted.set(cells.size(), inQuotes);
      cells.add(inQuotes ? quotedCell() : plainCell());
    } while (at++ < text.length());
    return new Row(number, cells, quoted);
  }

  private boolean isDictionary() {
    return text.startsWith("{", at)
        && (text.startsWith("{}", at) || text.startsWith("{'", at) || text.startsWith("{\"", at))
        && Cells.trim(text).endsWith("}");
  }

  private boolean isRemark() {
    return text.startsWith("# ", at);
  }

  private String plainCell() {
    int from = at;
    at = afterTuple();
    while (at < text.length() && !isSeparator(text.charAt(at))) {
      at++;
    }
    return Cells.trim(text.substring(from, at));
  }

  /** networkx writes a vertex such as (0, 1) without quotes, so brackets keep a cell whole. */
  private int afterTuple() {
    boolean opens = at < text.length() && (text.charAt(at) == '(' || text.charAt(at) == '[');
    int depth = 0;
    for (int i = at; opens && i < Math.min(text.length(), at + MAX_TUPLE_LENGTH); i++) {
      depth += "([".indexOf(text.charAt(i)) >= 0 ? 1 : ")]".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return at;
  }

  private String quotedCell() throws IOException {
    StringBuilder cell = new StringBuilder();
    int spanned = 0;
    at++;
    while (true) {
      int quote = text.indexOf('"', at);
      if (quote < 0) {
        cell.append(text, at, text.length()).append('\n');
        nextLine(++spanned, cell.length());
      } else if (isEscapedAsInR(quote)) {
        cell.append(text, at, quote - 1).append('"');
        at = quote + 1;
      } else if (text.startsWith("\"\"", quote)) {
        cell.append(text, at, quote + 1);
        at = quote + 2;
      } else {
        cell.append(text, at, quote);
        at = quote + 1;
        requireEndOfCell(cell);
        return cell.toString();
      }
    }
  }

  /** R's write.table puts a backslash before a quote; in CSV a backslash is plain text. */
  private boolean isEscapedAsInR(int quote) {
    return separator == BLANKS
        && quote > at
        && text.charAt(quote - 1) == '\\'
        && quote + 1 < text.length()
        && text.indexOf('"', quote + 1) >= 0
        && !text.startsWith(" \"", quote + 1);
  }

  private void nextLine(int spanned, int length) throws IOException {
    if (following == null
        || spanned > MAX_QUOTED_LINES
        || length > Limits.MAX_LINE_BYTES / 16
        || !following.next()) {
      throw Words.error(
          where(),
          "a quote is opened and not closed. Close it; a quote inside a label is written twice.");
    }
    text = following.text();
    at = 0;
  }

  private void requireEndOfCell(StringBuilder cell) {
    if (separator != BLANKS) {
      skipBlanks();
    }
    if (at < text.length() && !isSeparator(text.charAt(at))) {
      throw Words.error(
          where(),
          "%s follows the closing quote of %s. Put the whole label in quotes, and write a quote inside it twice.",
          Words.quote(text.substring(at)),
          Words.quote(cell.toString()));
    }
  }

  private void skipBlanks() {
    while (at < text.length()
        && Cells.isBlank(text.charAt(at))
        && (separator == BLANKS || text.charAt(at) != separator)) {
      at++;
    }
  }

  private boolean isSeparator(char c) {
    return c == separator || (separator == BLANKS && c == '\t');
  }

  private String where() {
    return following == null ? place : place + ", line " + number;
  }
}
