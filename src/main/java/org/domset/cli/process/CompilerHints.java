package org.domset.cli.process;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;
import org.domset.Settings;

/**
 * Keeps HotSpot's optimising compiler away from code that a process runs through only once.
 *
 * <p>Reading and reducing wait for memory, so they gain nothing from that compiler; yet on a large
 * graph it spends more time on them than they take. A jar cannot carry JVM options, so the hint is
 * given at run time. That takes a few tenths of a second, and so pays only for large inputs.
 */
public final class CompilerHints {
  /** For a process that will not search, and so has no use for that compiler at all. */
  public static final List<String> EVERYTHING = List.of("*");

  // A name that ends in a slash is a package with those below it. A test holds all to the classes.
  public static final List<String> READING_AND_REDUCING =
      List.of(
          "org/domset/reduce/",
          "org/domset/graph/",
          "org/domset/io/",
          "org/domset/question/",
          "org/tukaani/");

  /** What the heuristic runs for a second or two, while its inner loops wait to be compiled. */
  static final List<String> BESIDE_THE_SEARCH =
      List.of(
          "org/domset/solve/exact/tables/",
          "org/domset/solve/exact/WordSearch",
          "org/domset/cover/Completion",
          "org/domset/cover/Part",
          "org/domset/solve/search/Window",
          "org/domset/solve/search/Regions",
          "java/util/DualPivotQuicksort");

  private static final double SHORT_SEARCH_SECONDS = 60;
  private static final long LARGE_FILE_BYTES = 1 << 20;

  private CompilerHints() {}

  /** Gives a hint if the command has the process, and its file is large enough for that to pay. */
  public static void giveFor(Terminal terminal, String file, List<String> names) {
    if (terminal.isWholeProcess() && new File(file).length() >= LARGE_FILE_BYTES) {
      give(names);
    }
  }

  /** A further hint for the heuristic on a large file, if it has too little time for a proof. */
  public static void giveForSearch(Terminal terminal, String file, Settings settings) {
    double seconds = settings.budget().timeLimit().orElse(Double.POSITIVE_INFINITY);
    boolean searches = List.of("auto", "heuristic").contains(settings.solver().name());
    if (searches && seconds <= SHORT_SEARCH_SECONDS) {
      giveFor(terminal, file, BESIDE_THE_SEARCH);
    }
  }

  /** Gives a hint, and says whether this JVM took it. Results are the same either way. */
  public static boolean give(List<String> names) {
    String directives =
        names.stream()
            .map(name -> '"' + name + (name.endsWith("/") ? "*.*" : ".*") + '"')
            .collect(Collectors.joining(", ", "[{match: [", "], c2: {Exclude: true}}]"));
    try {
      Path file = Files.createTempFile("domset", ".json");
      try {
        Files.writeString(file, directives);
        Object answer =
            ManagementFactory.getPlatformMBeanServer()
                .invoke(
                    new ObjectName("com.sun.management:type=DiagnosticCommand"),
                    "compilerDirectivesAdd",
                    new Object[] {new String[] {'"' + file.toString() + '"'}},
                    new String[] {String[].class.getName()});
        return String.valueOf(answer).contains("added");
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException | JMException | JMRuntimeException | LinkageError e) {
      return false;
    }
  }
}
