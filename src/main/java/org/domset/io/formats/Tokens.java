package org.domset.io.formats;

import java.io.IOException;
import org.domset.graph.InputException;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/** A cursor over the words, quoted texts and signs of GML and DOT. It skips comments. */
final class Tokens {
  /** What a token is. */
  enum Kind {
    WORD,
    QUOTED,
    SIGN,
    END
  }

  private final Lines lines;
  private final boolean dot;
  private String line = "";
  private int at;
  private Kind kind = Kind.END;
  private String text = "";

  /** Only DOT has backslashes in texts, texts in angle brackets, and the comments of C. */
  Tokens(Lines lines, boolean dot) throws IOException {
    this.lines = lines;
    this.dot = dot;
    take();
  }

  Kind kind() {
    return kind;
  }

  /** Whether the current token is this sign, or this keyword in any letter case. */
  boolean is(String token) {
    return kind != Kind.QUOTED && text.equalsIgnoreCase(token);
  }

  /** Moves past a sign or keyword, if it is there. */
  boolean skip(String token) throws IOException {
    boolean there = is(token);
    if (there) {
      take();
    }
    return there;
  }

  void require(String token) throws IOException {
    if (!skip(token)) {
      throw unexpected("\"" + token + "\"");
    }
  }

  /** Moves past a word or quoted text, and returns it; {@code what} names it in errors. */
  String value(String what) throws IOException {
    if (kind != Kind.WORD && kind != Kind.QUOTED) {
      throw unexpected(what);
    }
    return take();
  }

  InputException unexpected(String expected) {
    return kind == Kind.END
        ? lines.error(
            "the file ends where %s should follow. It may be cut off, or lack a closing bracket.",
            expected)
        : lines.error(
            "%s stands where %s should. Correct it%s.",
            Words.quote(text),
            expected,
            expected.startsWith("\"") ? "" : "; a label with signs needs quotes");
  }

  private String take() throws IOException {
    String taken = text;
    if (!skipSpace()) {
      kind = Kind.END;
      text = "";
    } else if (line.charAt(at) == '"' || (dot && line.charAt(at) == '<')) {
      kind = Kind.QUOTED;
      text = enclosed(line.charAt(at++) == '"');
    } else {
      int from = at;
      boolean edgeSign = isEdgeSign();
      kind =
          !edgeSign && (isInWord(line.charAt(at)) || line.charAt(at) == '-')
              ? Kind.WORD
              : Kind.SIGN;
      at += edgeSign ? 2 : 1;
      while (kind == Kind.WORD
          && at < line.length()
          && (isInWord(line.charAt(at)) || isExponentSign(from))) {
        at++;
      }
      text = line.substring(from, at);
      if (kind == Kind.WORD && line.startsWith("-", at) && !isEdgeSign()) {
        throw lines.error(
            "a single hyphen follows %s. Write an edge as a -- b, and put a name with a hyphen in"
                + " quotes.",
            Words.quote(text));
      }
    }
    return taken;
  }

  private boolean isEdgeSign() {
    return dot && (line.startsWith("--", at) || line.startsWith("->", at));
  }

  private boolean isInWord(char c) {
    if (Cells.isBlank(c)) {
      return false;
    }
    return dot
        ? c > 127 || c == '_' || c == '.' || Character.isLetterOrDigit(c)
        : "[]\"".indexOf(c) < 0;
  }

  private boolean isExponentSign(int from) {
    return (line.charAt(at) == '-' || line.charAt(at) == '+')
        && at + 1 < line.length()
        && Cells.isNumber(line.substring(from, at + 2));
  }

  /** The text up to the closing quote, or up to the matching angle bracket. */
  private String enclosed(boolean quotes) throws IOException {
    int opened = lines.number();
    StringBuilder value = new StringBuilder();
    int depth = 1;
    while (true) {
      if (at == line.length()) {
        boolean continued = dot && line.endsWith("\\");
        if (value.length() > Limits.MAX_LINE_BYTES / 16 || !nextLine()) {
          throw lines.errorAt(opened, "a text is opened and not closed. Close it.");
        }
        value.append('\n').setLength(value.length() - (continued ? 2 : 0));
        continue;
      }
      char c = line.charAt(at++);
      depth += quotes ? c == '"' ? -1 : 0 : c == '<' ? 1 : c == '>' ? -1 : 0;
      if (depth == 0) {
        return value.toString();
      } else if (dot && quotes && c == '\\' && at < line.length()) {
        value.append(line.charAt(at) == '"' ? "" : "\\").append(line.charAt(at++));
      } else {
        value.append(c);
      }
    }
  }

  /** Moves to the next token, if there is one. */
  private boolean skipSpace() throws IOException {
    boolean inComment = false;
    int opened = 0;
    while (at < line.length() || nextLine()) {
      if (inComment) {
        int end = line.indexOf("*/", at);
        inComment = end < 0;
        at = inComment ? line.length() : end + 2;
      } else if (line.startsWith("#", at) || (dot && line.startsWith("//", at))) {
        at = line.length();
      } else if (dot && line.startsWith("/*", at)) {
        inComment = true;
        opened = lines.number();
        at += 2;
      } else if (at < line.length()) {
        if (!Cells.isBlank(line.charAt(at))) {
          return true;
        }
        at++;
      }
    }
    if (inComment && !text.equals("}")) {
      throw lines.errorAt(opened, "a comment is opened and not closed. Close it with */.");
    }
    return false;
  }

  private boolean nextLine() throws IOException {
    boolean more = lines.next();
    line = more ? lines.text() : "";
    at = 0;
    return more;
  }
}
