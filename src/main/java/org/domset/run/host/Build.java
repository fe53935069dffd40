package org.domset.run.host;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells builds of domset apart by their code, as many share one version number. */
public final class Build {
  /** These files show results, or describe the jar. No result depends on them. */
  private static final Pattern WITHOUT_EFFECT =
      Pattern.compile("(META-INF|org/domset/(view|notebook|kernels))/.*|.*/");

  private static final String OWN_FILE = Build.class.getName().replace('.', '/') + ".class";

  /** The version number and a digest of the code, such as "1.0.0+3fa2c1d9". */
  public static final String VERSION =
      Objects.toString(Build.class.getPackage().getImplementationVersion(), "unpackaged")
          + "+"
          + digest(Objects.requireNonNull(Build.class.getResource("/" + OWN_FILE)));

  private Build() {}

  /** The digest of the jar or the folder in which this class has the given address. */
  static String digest(URL ownFile) {
    try {
      return Checksums.digest(checksums(ownFile));
    } catch (IOException | URISyntaxException | RuntimeException unreadable) {
      return "unknown-" + UUID.randomUUID(); // equal to no other, so no old run passes as new
    }
  }

  private static SortedMap<String, Long> checksums(URL ownFile)
      throws IOException, URISyntaxException {
    SortedMap<String, Long> checksums = new TreeMap<>();
    if (ownFile.openConnection() instanceof JarURLConnection jar) {
      jar.getJarFile().stream().forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
    } else {
      addFolder(Path.of(ownFile.toURI().resolve("../../../..")), checksums);
    }
    checksums.keySet().removeIf(WITHOUT_EFFECT.asMatchPredicate());
    return checksums;
  }

  private static void addFolder(Path root, Map<String, Long> checksums) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve("org/domset"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '/');
        checksums.put(name, Checksums.of(file));
      }
    }
  }
}
