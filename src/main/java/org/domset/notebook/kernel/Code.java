package org.domset.notebook.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds words and brackets in a cell, which may be unfinished and need not compile. */
final class Code {
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\\n]++|\\\\.)*+\"?|'\\\\?.'|//[^\n]*|/\\*.*?\\*/");

  private final String text;

  /** The text with a filler in place of literals and comments, at the same positions. */
  private final String bare;

  Code(String text) {
    this.text = text;
    this.bare =
        LITERAL_OR_COMMENT.matcher(text).replaceAll(found -> "#".repeat(found.group().length()));
  }

  /** The text before a position. */
  String upTo(int position) {
    return text.substring(0, position);
  }

  /** The end of the word that a position touches, or that position. */
  int wordEnd(int position) {
    int end = position;
    while (end < bare.length() && Character.isJavaIdentifierPart(bare.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The word that ends at a position, or "". */
  String wordBefore(int end) {
    int start = end;
    while (start > 0 && Character.isJavaIdentifierPart(bare.charAt(start - 1))) {
      start--;
    }
    return bare.substring(start, end);
  }

  /** Whether the word that ends at a position follows a dot. */
  boolean isMember(int end) {
    return bare.startsWith(".", end - wordBefore(end).length() - 1);
  }

  /** Whether a parenthesis opens at a position. */
  boolean opensAt(int position) {
    return bare.startsWith("(", position);
  }

  /** Where the parentheses open that are not closed before a position, the innermost first. */
  List<Integer> openParentheses(int position) {
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < position; i++) {
      if (opensAt(i)) {
        open.add(0, i);
      } else if (bare.charAt(i) == ')' && !open.isEmpty()) {
        open.remove(0);
      }
    }
    return open;
  }

  /** The items of the first list in parentheses from a position on. */
  List<String> arguments(int position) {
    List<String> items = new ArrayList<>();
    int start = bare.indexOf('(', position) + 1;
    int depth = 0;
    for (int i = start; i < bare.length() && depth >= 0; i++) {
      char c = bare.charAt(i);
      if ("({[".indexOf(c) >= 0) {
        depth++;
      } else if (")}]".indexOf(c) >= 0) {
        depth--;
      }
      if (depth < 0 || (depth == 0 && c == ',')) {
        items.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    return items.equals(List.of("")) ? List.of() : items;
  }

  /** The line that holds a position. */
  String lineAt(int position) {
    int start = text.lastIndexOf('\n', position - 1) + 1;
    return text.substring(start).lines().findFirst().orElse("").strip();
  }
}
