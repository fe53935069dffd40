package org.domset.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;

/** A stream that can be looked into, counts its bytes, and ends at an interrupt. */
public class Source extends InputStream {
  private static final int CHUNK = 1 << 16;

  private final InputStream in;
  private final byte[] buffer = new byte[CHUNK];
  private int position;
  private int limit;
  private long fetched;

  Source(InputStream in) {
    this.in = in;
  }

  /** The first bytes, at most 64 KiB. It must be called before any reading. */
  public final byte[] peek(int count) throws IOException {
    while (limit < Math.min(count, CHUNK)) {
      int read = fetch(buffer, limit, CHUNK - limit);
      if (read < 0) {
        break;
      }
      limit += read;
    }
    return Arrays.copyOf(buffer, Math.min(count, limit));
  }

  /** How many bytes were taken from the stream below. */
  final long fetched() {
    return fetched;
  }

  /** Called after each chunk, to refuse a stream that has grown too long. */
  void check() {}

  @Override
  public final int read() throws IOException {
    return position < limit || refill() ? buffer[position++] & 0xff : -1;
  }

  @Override
  public final int read(byte[] target, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    } else if (position == limit && length >= CHUNK / 2) {
      return fetch(target, offset, Math.min(length, CHUNK)); // spares a copy in each layer
    } else if (position == limit && !refill()) {
      return -1;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count;
  }

  private boolean refill() throws IOException {
    position = 0;
    limit = 0;
    while (limit == 0) {
      limit = fetch(buffer, 0, CHUNK);
    }
    limit = Math.max(limit, 0);
    return limit > 0;
  }

  private int fetch(byte[] target, int offset, int length) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    int read = in.read(target, offset, length);
    fetched += Math.max(read, 0);
    check();
    return read;
  }
}
