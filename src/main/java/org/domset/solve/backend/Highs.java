package org.domset.solve.backend;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.jspecify.annotations.Nullable;

/**
 * One instance of HiGHS, through its C interface. The library is the copy that comes with OR-Tools,
 * whose own wrapper can neither be interrupted nor report before the end, and prints a banner.
 */
final class Highs implements AutoCloseable {
  /** The event of a better solution. */
  static final int IMPROVED = 4;

  /** The regular event at which the search may be told to stop. */
  static final int MAY_STOP = 6;

  private static final int STATUS_ERROR = -1;
  private static final int MODEL_OPTIMAL = 7;
  private static final int ROW_WISE = 2;
  private static final int MINIMISE = 1;
  private static final int INTEGER = 1;

  /** RTLD_LAZY without RTLD_GLOBAL, which keeps this copy apart from that of OR-Tools. */
  private static final int PRIVATE_SYMBOLS = 1;

  private final NativeLibrary library;
  private final Pointer handle;

  /** The C type {@code HighsCCallbackType}. */
  public interface Listener extends Callback {
    /** Called on the thread of {@link #run}. It must not throw. */
    void invoke(int event, Pointer message, Pointer out, Pointer in, Pointer unused);
  }

  private record Loading(@Nullable NativeLibrary library, Optional<String> failure) {
    static final Loading ONCE = load();
  }

  /** A silent instance. There must be no {@link #failure}. */
  Highs() {
    NativeLibrary loaded = Loading.ONCE.library();
    if (loaded == null) {
      throw new IllegalStateException("HiGHS is not loaded: " + failure());
    }
    library = loaded;
    handle = library.getFunction("Highs_create").invokePointer(new Object[0]);
    call("Highs_setBoolOptionValue", handle, "output_flag", 0);
  }

  /** Why HiGHS cannot be used; empty if it can. The first call loads it. */
  static Optional<String> failure() {
    return Natives.ban().or(() -> Loading.ONCE.failure());
  }

  void set(String option, int value) {
    call("Highs_setIntOptionValue", handle, option, value);
  }

  void set(String option, double value) {
    call("Highs_setDoubleOptionValue", handle, option, value);
  }

  /** Minimise the cost of binary variables, one per column, so that each row sums to 1 or more. */
  void setModel(Cover cover) {
    int columns = cover.columnCount();
    int rows = cover.rowCount();
    int[] start = IntStream.rangeClosed(0, rows).map(cover::rowStart).toArray();
    int[] index = IntStream.range(0, cover.entryCount()).map(cover::columnAt).toArray();
    int[] types = IntStream.range(0, columns).map(column -> INTEGER).toArray();
    double offset = 0;
    double[] costs = IntStream.of(cover.costs()).asDoubleStream().toArray();
    double[] columnLow = filled(columns, 0);
    double[] columnHigh = filled(columns, 1);
    double[] rowLow = filled(rows, 1);
    double[] rowHigh = filled(rows, Double.POSITIVE_INFINITY);
    double[] coefficients = filled(index.length, 1);
    call(
        "Highs_passMip",
        handle,
        columns,
        rows,
        index.length,
        ROW_WISE,
        MINIMISE,
        offset,
        costs,
        columnLow,
        columnHigh,
        rowLow,
        rowHigh,
        start,
        index,
        coefficients,
        types);
  }

  /** Gives the search a first solution. */
  void setStart(double[] values) {
    call("Highs_setSolution", handle, values, null, null, null);
  }

  /** Searches, and says whether the optimum was proved. */
  boolean run(Listener listener) {
    call("Highs_setCallback", handle, listener, null);
    call("Highs_startCallback", handle, IMPROVED);
    call("Highs_startCallback", handle, MAY_STOP);
    try {
      call("Highs_run", handle);
    } finally {
      Reference.reachabilityFence(listener); // native code holds it only weakly
    }
    return call("Highs_getModelStatus", handle) == MODEL_OPTIMAL;
  }

  /** The value of each variable, after a run that proved the optimum. */
  double[] solution(int columns) {
    double[] values = new double[columns];
    call("Highs_getSolution", handle, values, null, null, null);
    return values;
  }

  /** A figure about the finished run. */
  double info(String name) {
    double[] value = new double[1];
    call("Highs_getDoubleInfoValue", handle, name, value);
    return value[0];
  }

  /** A named item of the data that a listener gets. */
  Pointer item(Pointer out, String name) {
    return library
        .getFunction("Highs_getCallbackDataOutItem")
        .invokePointer(new Object[] {out, name});
  }

  /** Answers the event {@link #MAY_STOP}. The flag is the first field of the listener's reply. */
  static void setInterrupt(Pointer in, boolean stop) {
    in.setInt(0, stop ? 1 : 0);
  }

  @Override
  public void close() {
    library.getFunction("Highs_destroy").invokeVoid(new Object[] {handle});
  }

  private int call(String function, @Nullable Object... arguments) {
    int status = library.getFunction(function).invokeInt(arguments);
    if (status == STATUS_ERROR) {
      throw new IllegalStateException(function + " failed");
    }
    return status;
  }

  private static double[] filled(int length, double value) {
    return IntStream.range(0, length).mapToDouble(i -> value).toArray();
  }

  private static NativeLibrary open(File file) {
    Map<String, ?> options =
        Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, PRIVATE_SYMBOLS);
    return NativeLibrary.getInstance(file.getAbsolutePath(), options);
  }

  private static Loading load() {
    try {
      String name =
          Platform.isWindows()
              ? "highs.dll"
              : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
      String path = Natives.FOLDER + name;
      Optional<NativeLibrary> kept =
          new NativeFiles()
              .load(
                  "highs",
                  Highs.class.getResource("/" + path),
                  path,
                  in -> open(in.resolve(name).toFile()));
      NativeLibrary library =
          kept.isPresent()
              ? kept.get()
              : open(Native.extractFromResourcePath("/" + path, Highs.class.getClassLoader()));
      int intBytes = library.getFunction("Highs_getSizeofHighsInt").invokeInt(new Object[] {null});
      return intBytes == Integer.BYTES
          ? new Loading(library, Optional.empty())
          : new Loading(null, Optional.of("its integers have " + intBytes + " bytes"));
    } catch (IOException | LinkageError | RuntimeException e) {
      return new Loading(null, Optional.of(e.toString()));
    }
  }
}
