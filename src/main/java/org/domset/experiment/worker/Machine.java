package org.domset.experiment.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.domset.experiment.store.StoredRun.Origin;
import org.domset.run.host.Build;

/** Describes this computer and this domset, without asking the network. */
final class Machine {
  private static final String HOST =
      line("/proc/sys/kernel/hostname", "")
          .or(() -> Optional.ofNullable(System.getenv("COMPUTERNAME")))
          .orElse(System.getenv().getOrDefault("HOSTNAME", "unknown"));
  private static final String HARDWARE =
      "%s, cores: %d, %s"
          .formatted(
              line("/proc/cpuinfo", "model name").orElse(System.getProperty("os.arch")),
              Runtime.getRuntime().availableProcessors(),
              System.getProperty("os.name"));

  private Machine() {}

  static Origin now() {
    return new Origin(
        Build.VERSION,
        System.getProperty("java.version"),
        HOST,
        HARDWARE,
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
  }

  /** The value in the first line of a Linux system file that starts with a key. */
  private static Optional<String> line(String file, String key) {
    try {
      return Files.readAllLines(Path.of(file)).stream()
          .filter(line -> line.startsWith(key))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
