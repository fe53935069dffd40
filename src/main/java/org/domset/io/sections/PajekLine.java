package org.domset.io.sections;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;

/** The words of a line of Pajek, and which of them stood in quotes. */
record PajekLine(List<String> words, BitSet quoted) {
  /** Splits the current line. A comment may end it. */
  static PajekLine of(Lines lines) {
    String text = lines.text();
    PajekLine line = new PajekLine(new ArrayList<>(), new BitSet());
    for (int i = 0; i < text.length(); i++) {
      char first = text.charAt(i);
      if (first == '%' && line.size() > 1) {
        break;
      } else if (first == '"') {
        int end = closingQuote(text, i);
        if (end < 0) {
          throw lines.error("a quote is not closed in %s. Close it.", lines.shown());
        }
        line.quoted.set(line.size());
        line.words.add(text.substring(i + 1, end).replace("\\\"", "\"").replace("&#34;", "\""));
        i = end;
      } else if (!Cells.isBlank(first)) {
        int from = i;
        while (i < text.length() && !Cells.isBlank(text.charAt(i))) {
          i++;
        }
        line.words.add(text.substring(from, i));
      }
    }
    return line;
  }

  /** Most writers leave a quote within a label as it is, so only one before a blank closes it. */
  private static int closingQuote(String text, int start) {
    int escaped = -1;
    for (int i = text.indexOf('"', start + 1); i >= 0; i = text.indexOf('"', i + 1)) {
      if (i + 1 == text.length() || Cells.isBlank(text.charAt(i + 1))) {
        if (text.charAt(i - 1) != '\\') {
          return i;
        }
        escaped = i;
      }
    }
    return escaped;
  }

  int size() {
    return words.size();
  }

  /** The word at a position, or "" beyond the end. */
  String word(int position) {
    return position < words.size() ? words.get(position) : "";
  }

  boolean isNumber(int position) {
    return !quoted.get(position) && Cells.isNumber(word(position));
  }
}
