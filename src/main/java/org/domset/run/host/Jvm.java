package org.domset.run.host;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The command that starts another JVM with this Java and this domset. */
public final class Jvm {
  private Jvm() {}

  /** The words up to the name of the main class. */
  public static List<String> command() {
    return List.of(
        java(),
        "--enable-native-access=ALL-UNNAMED",
        // For the command line's compiler hints, as in the jar's manifest.
        "--add-opens=jdk.management/com.sun.management.internal=ALL-UNNAMED",
        "-cp",
        String.join(File.pathSeparator, classPath()));
  }

  /** The path of this Java. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** A kernel or a build tool may have loaded domset from outside the class path. */
  private static Set<String> classPath() {
    List<URL> urls = new ArrayList<>();
    CodeSource own = Jvm.class.getProtectionDomain().getCodeSource();
    if (own != null && own.getLocation() != null) {
      urls.add(own.getLocation());
    }
    if (Jvm.class.getClassLoader() instanceof URLClassLoader loader) {
      urls.addAll(List.of(loader.getURLs()));
    }
    Set<String> entries = new LinkedHashSet<>();
    urls.stream()
        .filter(url -> url.getProtocol().equals("file"))
        .forEach(u -> entries.add(path(u)));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry).toAbsolutePath().normalize().toString());
    }
    return entries;
  }

  private static String path(URL url) {
    try {
      return Path.of(url.toURI()).toString();
    } catch (URISyntaxException notEscaped) {
      return url.getPath();
    }
  }
}
