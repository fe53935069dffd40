package org.domset.io.json;

import java.io.IOException;
import java.io.Reader;

/** Hands on at most one line at a time, and so knows the line that Gson has come to. */
final class LineFeeder extends Reader {
  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int limit;
  private int line;
  private char last = '\n';

  LineFeeder(Reader in) {
    this.in = in;
  }

  int line() {
    return line;
  }

  boolean hasEnded() {
    return limit < 0;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (position >= limit) {
      position = 0;
      limit = in.read(buffer);
      if (limit < 0) {
        return -1;
      }
    }
    line += last == '\n' || (last == '\r' && buffer[position] != '\n') ? 1 : 0;
    int count = 0;
    do {
      last = buffer[position++];
      target[offset + count++] = last;
    } while (last != '\n' && last != '\r' && count < length && position < limit);
    return count;
  }

  @Override
  public void close() {}
}
