package org.domset.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.domset.graph.InputException;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.text.Words;

/**
 * A cursor over the lines of a text and the words of a line. It allocates nothing for a line of
 * numbers. A line ends with LF, CR or CRLF.
 */
public final class Lines {
  private static final int MAX_DIGITS = 18;
  private static final int PLAIN_DIGITS = 9;
  private static final int LONGEST_PLAIN_EDGE = 2 * PLAIN_DIGITS + 2;
  private static final byte DOS_END_OF_FILE = 0x1a;

  private final InputStream in;
  private final String file;
  private final Encoding encoding;
  private byte[] buffer = new byte[1 << 16];
  private int filled;
  private int start;
  private int cursor;
  private int end;
  private int nextStart;
  private int number;
  private int returns;

  public Lines(InputStream in, String file, Encoding encoding) {
    this.in = in;
    this.file = file;
    this.encoding = encoding;
  }

  /** Moves to the next line, if there is one. */
  public boolean next() throws IOException {
    start = nextStart;
    if (returns > 0) {
      skipRestOfLineEnd();
    }
    int length = 0;
    do {
      byte[] bytes = buffer;
      int limit = filled;
      for (int i = start + length; i < limit; i++) {
        byte b = bytes[i];
        if (b <= '\r' && (b == '\n' || b == '\r')) {
          returns = b == '\r' ? 1 : 0;
          return begin(i, i + 1);
        }
      }
      length = filled - start;
    } while (fill());
    nextStart = filled;
    int last = length > 0 && buffer[filled - 1] == DOS_END_OF_FILE ? filled - 1 : filled;
    return last > start && begin(last, filled);
  }

  /**
   * The fast way through PACE graphs. It passes on the next lines, in one sweep, for as long as
   * they are in the buffer and are exactly "u v" with both in 1..n. All else is left to {@link
   * #next}.
   */
  public void takePlainEdges(int n, EdgeCollector tally) {
    byte[] bytes = buffer;
    int i = nextStart;
    while (returns == 0 && i < filled - LONGEST_PLAIN_EDGE) {
      int u = 0;
      for (int stop = i + PLAIN_DIGITS; i < stop && isDigit(bytes[i]); i++) {
        u = 10 * u + (bytes[i] - '0');
      }
      boolean spaced = bytes[i++] == ' ';
      int v = 0;
      for (int stop = i + PLAIN_DIGITS; i < stop && isDigit(bytes[i]); i++) {
        v = 10 * v + (bytes[i] - '0');
      }
      if (!spaced || bytes[i++] != '\n' || u == 0 || v == 0 || u > n || v > n) {
        return;
      }
      tally.edge(u - 1, v - 1);
      nextStart = i;
      number++;
    }
  }

  /** The number of the current line, from 1. */
  public int number() {
    return number;
  }

  public String file() {
    return file;
  }

  /** The first byte of the next word, or -1 at the end of the line. */
  public int peek() {
    while (cursor < end && isBlank(buffer[cursor])) {
      cursor++;
    }
    if (cursor < end && buffer[cursor] < 0 && skipWideBlank()) {
      return peek();
    }
    return cursor < end ? buffer[cursor] & 0xff : -1;
  }

  /** Whether the line has another word. */
  public boolean hasWord() {
    return peek() >= 0;
  }

  /** The next word, or "" at the end of the line. It is for keywords and messages, not labels. */
  public String word() {
    int from = hasWord() ? cursor : end;
    while (cursor < end && !isBlank(buffer[cursor])) {
      cursor++;
    }
    return new String(buffer, from, cursor - from, UTF_8);
  }

  /** The next word as a whole number that is not negative; {@code what} names it in errors. */
  public long natural(String what) {
    if (!hasWord()) {
      throw error("%s is missing in %s. Complete the line.", what, shown());
    }
    byte[] bytes = buffer;
    int i = cursor;
    long value = 0;
    while (i < end && isDigit(bytes[i])) {
      value = value * 10 + (bytes[i++] - '0');
    }
    if (i == cursor || i - cursor > MAX_DIGITS || (i < end && !isBlank(bytes[i]) && !isNbsp(i))) {
      throw error(
          "%s is %s. Write a whole number of up to %d digits, without sign or punctuation.",
          what, Words.quote(word()), MAX_DIGITS);
    }
    cursor = i;
    return value;
  }

  /** The whole line, decoded. */
  public String text() {
    return encoding.decode(buffer, start, end, this);
  }

  /** The line as it is quoted in a message. */
  public String shown() {
    return Words.quote(new String(buffer, start, Math.min(end - start, 400), UTF_8).strip());
  }

  /** An error at the current line. */
  public InputException error(String template, Object... values) {
    return errorAt(number, template, values);
  }

  public InputException errorAt(int line, String template, Object... values) {
    return Words.error(file + ", line " + line, template, values);
  }

  private boolean begin(int lineEnd, int following) {
    cursor = start;
    end = lineEnd;
    nextStart = following;
    number++;
    return true;
  }

  /** Skips the LF of CRLF; also of CR CR LF, which Python's csv module writes on Windows. */
  private void skipRestOfLineEnd() throws IOException {
    returns = 0;
    boolean more = true;
    while (more && filled - start < 2) {
      more = fill();
    }
    if (start < filled && buffer[start] == '\n') {
      start++;
    } else if (start + 1 < filled && buffer[start] == '\r' && buffer[start + 1] == '\n') {
      start += 2;
    }
  }

  /** Moves the unfinished line to the front, and reads on behind it. */
  private boolean fill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      start = 0;
    }
    if (filled == buffer.length) {
      if (filled >= Limits.MAX_LINE_BYTES) {
        throw errorAt(
            number + 1,
            "the line is longer than the limit of %d MB. Check that this is a graph's file.",
            Limits.MAX_LINE_BYTES >> 20);
      }
      buffer = Arrays.copyOf(buffer, 4 * filled);
    }
    int read = in.read(buffer, filled, buffer.length - filled);
    filled += Math.max(read, 0);
    return read >= 0;
  }

  /** Skips no-break spaces, which text pasted from a web page holds. */
  private boolean skipWideBlank() {
    int from = cursor;
    while (cursor < end && (isBlank(buffer[cursor]) || isNbsp(cursor))) {
      cursor += isBlank(buffer[cursor]) ? 1 : 2;
    }
    return cursor > from;
  }

  private boolean isNbsp(int at) {
    return at + 1 < end && buffer[at] == (byte) 0xc2 && buffer[at + 1] == (byte) 0xa0;
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t';
  }
}
