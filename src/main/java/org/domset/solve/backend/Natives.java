package org.domset.solve.backend;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.SolveWrapper;
import com.sun.jna.Platform;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.run.Watchdog;
import org.domset.run.host.Environment;

/** The native libraries of OR-Tools: loaded at first need, once, and kept from huge models. */
final class Natives {
  /**
   * Set this system property to {@code false} to keep native code out of the process, to {@code
   * probe} to try it in a child JVM first, or to {@code true} to skip that trial on Windows.
   */
  static final String PROPERTY = "domset.natives";

  /** The folder of this platform's libraries in their jar. */
  static final String FOLDER = "ortools-" + Platform.RESOURCE_PREFIX + "/";

  /** Windows does not look beside a library for those it needs, so each comes after them. */
  static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools",
          "jniortools");

  private static final String ENTRY_LIBRARY = "jniortools";

  /** Native memory lies outside {@code -Xmx}, and neither library honours a limit on it. */
  static final long MAX_MODEL_SIZE = 3_000_000;

  private Natives() {}

  private static final class Once {
    static final Optional<String> FAILURE = load();
  }

  private static final class Trial {
    static final Optional<String> DANGER =
        NativeProbe.danger(Environment.current(), NativeProbe::command);
  }

  /** Why no native code may be loaded at all; empty if it may. */
  static Optional<String> ban() {
    return Environment.current().get("DOMSET_NATIVES").equals("false")
        ? Optional.of(PROPERTY + " is false")
        : Trial.DANGER;
  }

  /** Why the libraries cannot be used; empty if they can. The first call loads them. */
  static Optional<String> failure() {
    return ban().or(() -> Once.FAILURE);
  }

  /**
   * Loads the libraries on another thread, where neither an interrupt can break the unpacking nor
   * the unpacking delay a stop.
   *
   * @return false if the run ended first
   */
  static boolean awaitLoading(Run run) {
    return Watchdog.awaitNative(Natives::failure, run::isOver, () -> {}).isPresent();
  }

  /** Whether a model is small enough to be built. If not, the run gets a note. */
  static boolean admits(Cover cover, String solver, Run run) {
    if ((long) cover.columnCount() + cover.entryCount() <= MAX_MODEL_SIZE) {
      return true;
    }
    run.note(
        solver
            + " left out a component with more than "
            + MAX_MODEL_SIZE
            + " columns and entries, which could exhaust the memory. Use a heuristic solver.");
    return false;
  }

  /** Loads the libraries and solves an empty model. Returns what went wrong, if anything. */
  static Optional<String> load() {
    try {
      URL library = Loader.class.getResource("/" + FOLDER + System.mapLibraryName(ENTRY_LIBRARY));
      if (new NativeFiles().load("ortools", library, FOLDER, Natives::loadFrom).isEmpty()) {
        Loader.loadNativeLibraries(); // from java.library.path, or from a copy for this JVM alone
      }
      SolveWrapper probe = new SolveWrapper(); // the loader can fail without saying so
      probe.setParameters(CpSat.parse(CpSatSearch.CORE).build());
      probe.solve(CpModelProto.getDefaultInstance());
      probe.delete();
      return Optional.empty();
    } catch (LinkageError | RuntimeException e) {
      return Optional.of(e.toString());
    }
  }

  private static Path loadFrom(Path folder) {
    for (String name : Platform.isWindows() ? WINDOWS_ORDER : List.of(ENTRY_LIBRARY)) {
      System.load(folder.resolve(System.mapLibraryName(name)).toString());
    }
    return folder;
  }
}
