package org.domset.io.source;

/** How much input is accepted. The manual states the same numbers. */
public final class Limits {
  static final int MAX_VERTICES = 500_000_000;
  static final int MAX_EDGES = 1_000_000_000;
  public static final int MAX_LINE_BYTES = 64 << 20;
  static final long MAX_FILE_BYTES = 64L << 30;
  static final int MAX_PACKING_DEPTH = 4;

  /** Graphs pack about 5 to 1, and very regular ones up to about 100 to 1. */
  static final int MAX_PACKING_RATIO = 200;

  /** Up to this unpacked size, any ratio is accepted. */
  static final long HARMLESS_BYTES = 32 << 20;

  private static final int BYTES_PER_VERTEX = 8;
  private static final int BYTES_PER_EDGE = 24;
  private static final int BYTES_PER_LABEL = 100;

  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private Limits() {}

  public static long heap() {
    return HEAP;
  }

  /** A text larger than the heap holds a graph that does not fit it either. */
  static long maxUnpackedBytes() {
    return Math.min(heap(), MAX_FILE_BYTES);
  }

  /** Refuses a header that promises more than can be read, before anything is allocated. */
  public static void requireRoom(Lines lines, long vertices, long edges) {
    requireRoom(lines, vertices, BYTES_PER_VERTEX, edges);
  }

  /** The same for vertices that each get a label. */
  public static void requireRoomForLabels(Lines lines, long vertices) {
    requireRoom(lines, vertices, BYTES_PER_LABEL, 0);
  }

  private static void requireRoom(Lines lines, long vertices, int bytesPerVertex, long edges) {
    if (vertices > MAX_VERTICES || edges > MAX_EDGES) {
      throw lines.error(
          "this asks for %d vertices and %d edges, but the limit is %d vertices and %d edges,"
              + " whatever the heap. Check the header.",
          vertices, edges, MAX_VERTICES, MAX_EDGES);
    }
    long needed = bytesPerVertex * vertices + BYTES_PER_EDGE * edges;
    if (needed > heap()) {
      throw lines.error(
          "this asks for %d vertices and %d edges, which do not fit the heap of %d MB."
              + " Start Java with -Xmx%dg to read them, or correct the header.",
          vertices, edges, heap() >> 20, (needed >> 29) + 1);
    }
  }
}
