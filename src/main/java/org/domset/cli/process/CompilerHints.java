package org.domset.cli.process;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import org.domset.Settings;

/**
 * Keeps HotSpot's optimising compiler for the code that gains from it: the searches, and a few
 * short loops over the whole input.
 *
 * <p>The rest of reading and reducing waits for memory, and that compiler spends more time on it
 * than it takes. On a single core, this is time that the work does not get. A jar cannot carry JVM
 * options, so the hints are given at run time. Results are the same with and without them.
 */
public final class CompilerHints {
  // A name that ends in a slash is a package with those below it. A test holds all to the classes.
  static final List<String> SEARCHES =
      List.of(
          "org/domset/solve/",
          "org/domset/cover/",
          "org/domset/run/",
          "org/domset/graph/GraphBuilder",
          "org/domset/io/source/PlainEdges",
          "org/logicng/",
          "it/unimi/",
          "java/util/Arrays",
          "java/util/BitSet",
          "java/util/DualPivotQuicksort");

  /** What lies among the searches, but only sweeps the input once or twice. */
  static final List<String> SWEEPS = List.of("org/domset/cover/Splitter");

  /** What the heuristic runs for a second or two, while its inner loops wait to be compiled. */
  static final List<String> BESIDE_THE_HEURISTIC =
      List.of(
          "org/domset/solve/exact/tables/",
          "org/domset/solve/exact/WordSearch",
          "org/domset/cover/Completion",
          "org/domset/solve/search/Window",
          "org/domset/solve/search/Regions",
          "java/util/DualPivotQuicksort");

  private static final String EVERYTHING = directive(List.of("*"), true);
  private static final double SHORT_SEARCH_SECONDS = 60;
  private static final long LARGE_FILE_BYTES = 1 << 20;

  private CompilerHints() {}

  /** The hint for a command that will not search. Like all, it holds only for a whole process. */
  public static void giveForReducing(Terminal terminal) {
    if (terminal.isWholeProcess()) {
      give(EVERYTHING);
    }
  }

  /** The hint for a command that reads, reduces and searches. */
  public static void giveForSolving(Terminal terminal) {
    if (terminal.isWholeProcess()) {
      give(String.join(", ", directive(SWEEPS, true), directive(SEARCHES, false), EVERYTHING));
    }
  }

  /** A further hint for the heuristic on a large file, if it has too little time for a proof. */
  public static void giveForSearch(Terminal terminal, String file, Settings settings) {
    double seconds = settings.budget().timeLimit().orElse(Double.POSITIVE_INFINITY);
    if (terminal.isWholeProcess()
        && List.of("auto", "heuristic").contains(settings.solver().name())
        && seconds <= SHORT_SEARCH_SECONDS
        && new File(file).length() >= LARGE_FILE_BYTES) {
      give(directive(BESIDE_THE_HEURISTIC, true));
    }
  }

  static String directive(List<String> names, boolean excluded) {
    return names.stream()
        .map(name -> '"' + name + (name.endsWith("/") ? "*.*" : ".*") + '"')
        .collect(Collectors.joining(", ", "{match: [", "], c2: {Exclude: " + excluded + "}}"));
  }

  /** Gives directives, of which the first that matches holds. Says whether this JVM took them. */
  static boolean give(String directives) {
    try {
      // Files.createTempFile would first spend a tenth of a second on seeding a SecureRandom.
      Path file =
          Path.of(System.getProperty("java.io.tmpdir"), "domset-" + System.nanoTime() + ".json");
      Files.writeString(file, "[" + directives + "]", StandardOpenOption.CREATE_NEW);
      try {
        return tellTheJvm("Compiler.directives_add \"" + file + '"').contains("added");
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException
        | ReflectiveOperationException
        | InaccessibleObjectException
        | LinkageError e) {
      return false;
    }
  }

  /**
   * Runs a command of jcmd. The public way, through the MBean server, takes a quarter of a second
   * to start. This one takes a millisecond, and needs the package that the jar's manifest opens.
   */
  private static String tellTheJvm(String command) throws ReflectiveOperationException {
    ManagementFactory.getRuntimeMXBean(); // loads the native library
    Class<?> commands = Class.forName("com.sun.management.internal.DiagnosticCommandImpl");
    Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
    Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
    Method.setAccessible(new Method[] {instance, execute}, true);
    Object bean = instance.invoke(null);
    return bean == null ? "" : String.valueOf(execute.invoke(bean, command));
  }
}
