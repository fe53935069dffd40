package org.domset.solve.backend;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.SolveWrapper;
import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.run.Watchdog;

/** The native libraries of OR-Tools: loaded at first need, once, and kept from huge models. */
final class Natives {
  /** Set this system property to {@code false} to keep native code out of the process. */
  static final String PROPERTY = "domset.natives";

  static final Optional<String> SWITCHED_OFF = Optional.of(PROPERTY + " is false");

  /** Native memory lies outside {@code -Xmx}, and neither library honours a limit on it. */
  static final long MAX_MODEL_SIZE = 3_000_000;

  private Natives() {}

  private static final class Once {
    static final Optional<String> FAILURE = load();
  }

  /** Why the libraries cannot be used; empty if they can. The first call loads them. */
  static Optional<String> failure() {
    return isSwitchedOff() ? SWITCHED_OFF : Once.FAILURE;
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

  static boolean isSwitchedOff() {
    return "false".equals(System.getProperty(PROPERTY));
  }

  private static Optional<String> load() {
    try {
      Loader.loadNativeLibraries();
      SolveWrapper probe = new SolveWrapper(); // the loader can fail without saying so
      probe.setParameters(CpSat.parse(CpSatSearch.CORE).build());
      probe.solve(CpModelProto.getDefaultInstance());
      probe.delete();
      return Optional.empty();
    } catch (LinkageError | RuntimeException e) {
      return Optional.of(e.toString());
    }
  }
}
