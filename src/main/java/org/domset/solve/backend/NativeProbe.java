package org.domset.solve.backend;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.domset.run.host.Environment;
import org.domset.run.host.Jvm;

/**
 * Tries the native solvers in a child JVM, where a crash does no harm. On Windows they use the
 * msvcp140.dll that the JDK brings along, and with an old one they end the whole process.
 */
final class NativeProbe {
  private static final long MOST_SECONDS = 120;

  private NativeProbe() {}

  /** The child. It only has to survive: the parent will meet any lesser failure itself. */
  public static void main(String[] args) {
    Natives.load();
    System.exit(0);
  }

  /** The command of the child. It leaves no crash report in the user's folder. */
  static List<String> command() {
    List<String> words = new ArrayList<>(Jvm.command());
    words.addAll(List.of("-XX:+SuppressFatalErrorMessage", "-XX:-CreateCoredumpOnCrash"));
    words.add("-Ddomset.cache=" + Environment.current().get("DOMSET_CACHE"));
    words.add(NativeProbe.class.getName());
    return words;
  }

  /** Why native code must stay out of this process; empty if it may be loaded. */
  static Optional<String> danger(Environment environment, Supplier<List<String>> command) {
    String choice = environment.get("DOMSET_NATIVES");
    if (!choice.equals("probe") && (!environment.isWindows() || choice.equals("true"))) {
      return Optional.empty();
    }
    String advice =
        environment.isWindows()
            ? "; the usual cause is an old msvcp140.dll in %s\\bin, so install a newer JDK"
                .formatted(System.getProperty("java.home"))
            : "";
    return failure(command.get()).map(what -> "a trial in a child JVM " + what + advice);
  }

  private static Optional<String> failure(List<String> command) {
    Process child;
    try {
      child =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      return Optional.of("did not start: " + e.getMessage());
    }
    // Unlike waitFor, this is deaf to interrupts, whose result would stand for the whole process.
    child.onExit().completeOnTimeout(child, MOST_SECONDS, TimeUnit.SECONDS).join();
    if (child.isAlive()) {
      child.destroyForcibly();
      return Optional.of("did not end in " + MOST_SECONDS + " seconds");
    }
    int status = child.exitValue();
    return status == 0 ? Optional.empty() : Optional.of("crashed with exit status " + status);
  }
}
