package org.domset.io.source;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** Parses a run of lines that are exactly "u v", with two different vertices in 1..n. */
final class PlainEdges {
  static final int DIGITS = 9;

  /** So many bytes must follow the start of a line, so that no digit needs a check of the range. */
  static final int LONGEST_LINE = 2 * DIGITS + 2;

  /** The ends of the edges, counted from 0. */
  int[] ends = new int[0];

  int edges;

  /** Where the first line begins that was not taken. */
  int next;

  /** Takes the lines that begin at one position and before another, until one is not plain. */
  void parse(byte[] bytes, int from, int to, int n) {
    ends = IntArrays.grow(ends, Math.max(0, to - from) / 2 + 2, 0);
    int[] found = ends;
    int count = 0;
    int line = from;
    for (int i = from; i < to; line = i) {
      int u = 0;
      for (; i < line + DIGITS && isDigit(bytes[i]); i++) {
        u = 10 * u + (bytes[i] - '0');
      }
      boolean spaced = bytes[i++] == ' ';
      int v = 0;
      for (int stop = i + DIGITS; i < stop && isDigit(bytes[i]); i++) {
        v = 10 * v + (bytes[i] - '0');
      }
      if (!spaced || bytes[i++] != '\n' || u == 0 || v == 0 || u > n || v > n || u == v) {
        break;
      }
      found[count++] = u - 1;
      found[count++] = v - 1;
    }
    edges = count / 2;
    next = line;
  }

  static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
