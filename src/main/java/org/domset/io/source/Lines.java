package org.domset.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.domset.graph.InputException;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.text.Words;
import org.domset.run.Parallel;

/**
 * A cursor over the lines of a text and the words of a line. It allocates nothing for a line of
 * numbers. A line ends with LF, CR or CRLF.
 */
public final class Lines {
  private static final int MAX_DIGITS = 18;

  // Starting a thread takes as long as parsing some 20 kB.
  private static final int LEAST_SHARE = 1 << 18;
  private static final int SHARED_BUFFER = 1 << 22;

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
  private final List<PlainEdges> parsers = new ArrayList<>();

  /** Whether the last run of plain edges went on to the end of the buffer. */
  private boolean wasPlain;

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
   * The fast way through PACE graphs. It passes on the next lines for as long as they are in the
   * buffer and are {@link PlainEdges}. All else is left to {@link #next}.
   */
  public void takePlainEdges(int n, EdgeCollector tally, int threads) {
    int end = filled - PlainEdges.LONGEST_LINE;
    if (returns > 0 || nextStart >= end) {
      return;
    }
    // What follows a line that is not plain is parsed in vain, so only plain text is shared.
    int shares = wasPlain ? Math.max(1, Math.min(threads, (end - nextStart) / LEAST_SHARE)) : 1;
    int[] borders = bordersOfShares(shares, end);
    while (parsers.size() < shares) {
      parsers.add(new PlainEdges());
    }
    Parallel.each(shares, i -> parsers.get(i).parse(buffer, borders[i], borders[i + 1], n));
    for (int i = 0; i < shares && nextStart == borders[i]; i++) {
      PlainEdges parsed = parsers.get(i);
      tally.edges(parsed.ends, parsed.edges);
      nextStart = parsed.next;
      number += parsed.edges;
    }
    wasPlain = nextStart >= end;
    if (wasPlain && threads > 1 && buffer.length < SHARED_BUFFER) {
      buffer = Arrays.copyOf(buffer, SHARED_BUFFER);
    }
  }

  /**
   * The fast way through a table of numbers. It takes the next line if that is in the buffer and is
   * two plain numbers around a separator, and returns the first in the upper half of a long and the
   * second in the lower. Otherwise it returns -1, and leaves the line to {@link #next}.
   */
  public long takePlainPair(char separator) {
    if (returns > 0 || nextStart >= filled - PlainEdges.LONGEST_LINE) {
      return -1;
    }
    long pair = 0;
    int i = nextStart;
    for (int half = 0; half < 2; half++) {
      int from = i;
      int value = 0;
      for (; i < from + PlainEdges.DIGITS && PlainEdges.isDigit(buffer[i]); i++) {
        value = 10 * value + (buffer[i] - '0');
      }
      if (i == from
          || (buffer[from] == '0' && i > from + 1)
          || buffer[i++] != (half == 0 ? separator : '\n')) {
        return -1;
      }
      pair = pair << Integer.SIZE | value;
    }
    nextStart = i;
    number++;
    return pair;
  }

  /** Divides the text from the next line up to a position into shares that begin with a line. */
  private int[] bordersOfShares(int shares, int end) {
    int[] borders = new int[shares + 1];
    for (int i = 0; i <= shares; i++) {
      borders[i] = nextStart + Parallel.border(end - nextStart, i, shares);
      while (i > 0 && borders[i] < end && buffer[borders[i] - 1] != '\n') {
        borders[i]++;
      }
    }
    return borders;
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
    while (i < end && PlainEdges.isDigit(bytes[i])) {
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

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t';
  }
}
