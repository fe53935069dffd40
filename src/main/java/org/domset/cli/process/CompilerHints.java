package org.domset.cli.process;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  private static final String DIRECTIVES =
      """
      [{match: ["org/domset/reduce/*.*", "org/domset/graph/*.*", "org/domset/io/*.*",
                "org/domset/cover/internal/CoverReduc*.*", "org/domset/InstanceCover.*",
                "org/domset/Coverage.*", "org/domset/Verdict.*", "org/tukaani/*.*"],
        c2: {Exclude: true}}]
      """;

  /** What the heuristic runs for a second or two, while its inner loops wait to be compiled. */
  private static final String DIRECTIVES_FOR_A_SHORT_SEARCH =
      """
      [{match: ["org/domset/solve/exact/tables/*.*", "org/domset/solve/exact/WordSearch.*",
                "org/domset/cover/internal/Completion.*", "org/domset/cover/internal/Part.*",
                "org/domset/cover/internal/RowPacking.*", "org/domset/cover/internal/HubPairs.*",
                "org/domset/solve/heuristic/Window.*", "org/domset/solve/heuristic/Regions.*",
                "org/domset/solve/heuristic/Clauses.*", "java/util/DualPivotQuicksort.*"],
        c2: {Exclude: true}}]
      """;

  private static final double SHORT_SEARCH_SECONDS = 60;
  private static final long LARGE_FILE_BYTES = 1 << 20;

  private CompilerHints() {}

  /** Gives the hint if a file is large enough for it to pay. */
  public static void giveFor(String file) {
    if (new File(file).length() >= LARGE_FILE_BYTES) {
      give();
    }
  }

  /** The same for a process that will not search, and so has no use for that compiler at all. */
  public static void giveForAllCode(String file) {
    if (new File(file).length() >= LARGE_FILE_BYTES) {
      give("[{match: \"*.*\", c2: {Exclude: true}}]");
    }
  }

  /** A further hint for the heuristic on a large file, if it has too little time for a proof. */
  public static void giveForSearch(String file, Settings settings) {
    double seconds = settings.budget().timeLimit().orElse(Double.POSITIVE_INFINITY);
    boolean searches = List.of("auto", "heuristic").contains(settings.solver().name());
    if (searches
        && seconds <= SHORT_SEARCH_SECONDS
        && new File(file).length() >= LARGE_FILE_BYTES) {
      give(DIRECTIVES_FOR_A_SHORT_SEARCH);
    }
  }

  /** Gives the hint, and says whether this JVM took it. Results are the same either way. */
  public static boolean give() {
    return give(DIRECTIVES);
  }

  private static boolean give(String directives) {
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
